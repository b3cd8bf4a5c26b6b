"""The files that pymdownx.snippets, include-markdown or a Jinja include puts into a page."""

import glob
import os.path
from collections.abc import Iterator
from pathlib import Path

from markdown import Markdown

from ...basics import textfile
from ...basics.errors import UnitError
from ...basics.patterns import lazy
from .site import snippet_options

_SCISSORS = r"-+8<-+"
_ONE_FILE = rf"""{_SCISSORS}[ \t]+["']([^"'\n]+)["']"""
_LIST_OF_FILES = rf"{_SCISSORS}[ \t\r]*\n((?:[^\n]*\n){{1,100}}?)[ \t>]*{_SCISSORS}"
_SNIPPET = lazy(f"{_ONE_FILE}|{_LIST_OF_FILES}")
# {% include-markdown "../part.md" %}, whose braces a project may change.
_INCLUDE_TAG = lazy(r"""[%!$][-+]?\s{0,20}include(?:-markdown)?\s{1,20}(["'])([^\n]{1,250}?)\1""")


def texts(md: Markdown, page: str | None, source: str, docs: Path) -> dict[str, str]:
    """Each file that may have been put into this source, directly or through another, and its text."""
    bases, appended = snippet_options(md)
    waiting = [*_named(source, Path(page or "."), docs, bases), *_snippets(appended, bases)]
    found: dict[str, str] = {}
    for path in waiting:
        if path not in found and path != page:
            try:
                found[path] = textfile.read(path).text
            except UnitError:
                continue  # the extension that includes it says so
            waiting += _named(found[path], Path(path), docs, bases)
    return found


def _named(source: str, includer: Path, docs: Path, bases: list[Path]) -> Iterator[str]:
    if "8<" in source:
        yield from _snippets(
            [name for one, many in _SNIPPET.findall(source) for name in (one or many).split("\n")], bases
        )
    for _, name in _INCLUDE_TAG.findall(source) if "include" in source else ():
        folder = includer.parent if name.startswith(("./", "../")) else docs
        for match in sorted(glob.glob(name, root_dir=folder, recursive=True)):  # noqa: PTH207
            yield os.path.normpath(folder / match)


def _snippets(names: list[str], bases: list[Path]) -> Iterator[str]:
    for name in names:
        if 0 < len(name.strip()) < 250:
            paths = (base / name.strip(" \t\r>").split(":")[0] for base in bases)
            yield from [os.path.abspath(path) for path in paths if path.is_file()][:1]  # noqa: PTH100
