"""Which files of a folder to check."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path

from ..basics import textfile
from ..basics.errors import UnitError
from .scanners import format_of

_NEVER_ENTERED = ("node_modules", "site-packages", "__pycache__")


class Patterns:
    """Patterns in .gitignore's syntax, relative to a folder."""

    def __init__(self, folder: Path, lines: Sequence[str]) -> None:
        from pathspec import GitIgnoreSpec

        def is_valid(line: str) -> bool:
            with suppress(ValueError):
                return bool(GitIgnoreSpec.from_lines([line]))
            return False  # git passes over a bad pattern too

        self._folder, self._spec = folder.resolve(), GitIgnoreSpec.from_lines(filter(is_valid, lines))

    def verdict(self, path: Path) -> bool | None:
        """Whether the path is left out; None if no pattern speaks of it."""
        if not path.is_relative_to(self._folder):
            return None
        return self._spec.check_file(path.relative_to(self._folder).as_posix() + ("/" if path.is_dir() else "")).include


def _gitignore(folder: Path) -> list[Patterns]:
    try:
        return [Patterns(folder, textfile.read(folder / ".gitignore").text.splitlines())]
    except UnitError:
        return []


def sources_under(folder: Path) -> Iterator[Path]:
    """The files to check. A folder that cannot be listed is yielded too, so that reading it says why."""
    resolved, inherited = folder.resolve(), []
    if not (resolved / ".git").exists():
        for parent in resolved.parents:
            inherited += _gitignore(parent)
            if (parent / ".git").exists():
                break
        else:
            inherited = []  # outside a repository, the files above have no say
    # A folder that was asked for by name is entered even if it is ignored.
    yield from _walk(folder, resolved, [patterns for patterns in inherited if not patterns.verdict(resolved)])


def _walk(folder: Path, resolved: Path, ignores: list[Patterns]) -> Iterator[Path]:
    ignores = _gitignore(resolved) + ignores
    try:
        entries = sorted(folder.iterdir())
    except OSError:
        yield folder
        return
    for entry in entries:
        is_folder = entry.is_dir()
        if entry.name.startswith(".") or not (is_folder or format_of(entry.name, "")):
            continue
        if next(
            (verdict for patterns in ignores if (verdict := patterns.verdict(resolved / entry.name)) is not None), False
        ):
            continue
        if not is_folder:
            yield entry
        elif not (entry.is_symlink() or entry.name in _NEVER_ENTERED or (entry / "pyvenv.cfg").exists()):
            yield from _walk(entry, resolved / entry.name, ignores)
