"""The paths that a Markdown host needs: where a table's data lies, and how to name a file in a message."""

import os
from pathlib import Path

from ..basics.errors import UnitError
from ..basics.messages import either, quoted

_DATA_ENDINGS = (".csv", ".tsv", ".tab", ".dat", ".txt")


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
