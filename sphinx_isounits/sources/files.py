"""Files on disk: which to check, where a table's data lies, and how to replace one safely."""

import os
import stat
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path

from ..basics import textfile
from ..basics.errors import UnitError
from ..basics.messages import either, quoted
from .scanners import format_of

_DATA_ENDINGS = (".csv", ".tsv", ".tab", ".dat", ".txt")
_NEVER_ENTERED = ("node_modules", "site-packages", "__pycache__")


def data_file(page_folder: Path, docs: Path, name: str) -> Path:
    """As in Sphinx, a name is relative to the page, or with a leading solidus to the docs."""
    name = name.replace("\\", "/")
    # These hosts have no switch against inserting files, so a page must not be able to show just any.
    if not name.lower().endswith(_DATA_ENDINGS):
        raise UnitError(f"{quoted(name)} is not a data file. Its name must end in {either(_DATA_ENDINGS)}.")
    return Path(os.path.normpath(docs / name.lstrip("/") if name.startswith("/") else page_folder / name))


def shown_path(path: str | Path) -> str:
    """Relative to the working folder, if it lies under it."""
    path = Path(path)
    return str(path.relative_to(Path.cwd()) if path.is_relative_to(Path.cwd()) else path)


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


def replace(path: Path, data: bytes) -> None:
    """Write a file whole or not at all, through any link, keeping its mode and owner."""
    path, temporary = path.resolve(), None
    try:
        before = path.stat() if path.exists() else None
        if before and not before.st_mode & stat.S_IWUSR:
            raise UnitError("The file is read-only. Make it writable to have it fixed.")
        handle, temporary = tempfile.mkstemp(dir=path.parent, prefix=f".{path.name}.")
        with os.fdopen(handle, "wb") as file:
            file.write(data)
            file.flush()
            os.fsync(handle)
        Path(temporary).chmod(stat.S_IMODE(before.st_mode) if before else 0o644)
        if before and hasattr(os, "chown"):
            with suppress(PermissionError):
                os.chown(temporary, before.st_uid, before.st_gid)
        Path(temporary).replace(path)
    except OSError as error:
        raise UnitError(f"Cannot write the file: {error.strerror}. Check its folder and permissions.") from None
    finally:
        if temporary:
            Path(temporary).unlink(missing_ok=True)
