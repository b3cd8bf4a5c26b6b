"""``isounits check``."""

import difflib
import re
import sys
import time
from argparse import Namespace
from collections.abc import Iterator, Sequence
from functools import partial
from pathlib import Path

from ..basics import textfile
from ..basics.errors import SettingsError, UnitError
from ..basics.findings import Finding
from ..basics.messages import printable
from ..config import toml_files
from ..sources import files, rewrite, walk
from ..sources.baseline import Baseline
from ..sources.check import check_text, fix_text
from ..sources.project import Project
from ..sources.scanners import format_of
from . import reports
from .commands import open_project

_PROGRESS_AFTER = 1.0  # seconds


def run(arguments: Namespace) -> int:
    return _Run(arguments).run()


class _Run:
    def __init__(self, arguments: Namespace) -> None:
        self._arguments = arguments
        self._by_folder: dict[Path, Project] = {}
        self._by_file: dict[Path | None, Project] = {}
        self._excludes: dict[Project, walk.Patterns] = {}
        self._failed = False
        self._fixed = 0

    def run(self) -> int:
        arguments = self._arguments
        baseline = _read_baseline(Path(arguments.baseline)) if arguments.baseline else None
        paths = list({path.resolve(): path for path in self._paths() if not self._is_excluded(path)}.values())
        findings: list[Finding] = []
        for path in _with_progress(paths):
            try:
                findings += self._check(path, baseline)
            except SettingsError:
                raise
            except UnitError as error:
                self._fail(path, str(error))
        findings = list(dict.fromkeys(findings))  # two pages may read one data file
        if arguments.write_baseline:
            target = Path(arguments.write_baseline)
            try:
                rewrite.replace(target, Baseline.of(findings, target).to_json().encode("utf-8", "backslashreplace"))
            except UnitError as error:
                raise UnitError(f"{target}: {error}") from None
            print(f"Recorded {len(findings)} finding(s) in {target}.", file=sys.stderr)
            return 2 if self._failed else 0
        if not arguments.diff:
            print(reports.FORMATS[arguments.format](findings), end="")
        closing = (f"Fixed {self._fixed} place(s).\n" if arguments.fix else "") + reports.summary(findings, len(paths))
        print(closing, end="", file=sys.stdout if arguments.format == "text" and not arguments.diff else sys.stderr)
        return 2 if self._failed else int(bool(findings))

    def _fail(self, path: Path, message: str) -> None:
        self._failed = True
        print(printable(f"isounits: {path}: {message}"), file=sys.stderr)

    def _paths(self) -> Iterator[Path]:
        for path in map(Path, self._arguments.paths):
            yield from walk.sources_under(path) if path.is_dir() else [path]

    def _project(self, path: Path) -> Project:
        """Each file follows the settings nearest to it."""
        folder = path.parent
        if folder not in self._by_folder:
            settings = None if self._arguments.config else toml_files.find(folder)
            if settings not in self._by_file:
                self._by_file[settings] = open_project(self._arguments, folder)
            self._by_folder[folder] = self._by_file[settings]
        return self._by_folder[folder]

    def _is_excluded(self, path: Path) -> bool:
        project = self._project(path)
        if project.settings.exclude and project not in self._excludes:
            self._excludes[project] = walk.Patterns(Path(project.config.folders["exclude"]), project.settings.exclude)
        return project in self._excludes and bool(self._excludes[project].verdict(path.parent.resolve() / path.name))

    def _check(self, path: Path, baseline: Baseline | None) -> list[Finding]:
        project, format = self._project(path), format_of(path.name)
        file = textfile.read(path, project.settings.encoding, project.engine.language.code)
        text = file.text
        if self._arguments.fix or self._arguments.diff:
            mended, places = fix_text(text, format, project, partial(_can_encode, file))
            if places and self._arguments.diff:
                sys.stdout.writelines(_diff(text, mended, path))
            elif places:
                try:
                    rewrite.replace(path, file.encode(mended))
                    text, self._fixed = mended, self._fixed + places
                except UnitError as error:
                    self._fail(path, str(error))
        find_file = partial(_data_file, path)
        findings = [f._replace(path=f.path or str(path)) for f in check_text(text, format, project, find_file)]
        if self._arguments.write_baseline:
            return findings
        baseline = baseline or project.baseline
        project.config.raise_problems()
        return baseline.new_among(findings) if baseline else findings


def _read_baseline(path: Path) -> Baseline:
    try:
        return Baseline.read(path)
    except UnitError as error:
        raise UnitError(f"{path}: {error}") from None


def _data_file(page: Path, name: str) -> Path:
    return files.data_file(page.parent, _docs_root(page), name)


def _docs_root(path: Path) -> Path:
    """Where a data file's name starts if it has a leading solidus."""
    folders = path.resolve().parents
    return next((f for f in folders if (f / "conf.py").exists() or (f.parent / "mkdocs.yml").exists()), path.parent)


def _can_encode(file: textfile.TextFile, finding: Finding) -> bool:
    fix = finding.fix or ""
    try:
        file.encode(fix)
    except UnicodeError:
        return False
    # In a code page that is only a guess, a new character could be the wrong byte.
    return not file.doubt or all(char.isascii() or char in "°\u00a0" or char in finding.text for char in fix)


def _diff(before: str, after: str, path: Path) -> Iterator[str]:
    old, new = (re.findall(r"[^\n]*\n|[^\n]+", text) for text in (before, after))
    for line in difflib.unified_diff(old, new, path.as_posix(), path.as_posix()):
        yield line if line.endswith("\n") else line + "\n\\ No newline at end of file\n"


def _with_progress(paths: Sequence[Path]) -> Iterator[Path]:
    due, shown = time.monotonic() + _PROGRESS_AFTER, False
    for done, path in enumerate(paths):
        if time.monotonic() > due and sys.stderr.isatty():
            print(f"\rChecked {done} of {len(paths)} files", end="", file=sys.stderr, flush=True)
            due, shown = time.monotonic() + 0.1, True
        yield path
    if shown:
        print("\r\x1b[K", end="", file=sys.stderr)
