"""The files that pymdownx.snippets puts into a page."""

from pathlib import Path

from markdown import Markdown

from ...basics import textfile
from ...basics.errors import UnitError
from ...basics.patterns import lazy

_SCISSORS = r"-+8<-+"
_ONE_FILE = rf"""{_SCISSORS}[ \t]+["']([^"'\n]+)["']"""
_LIST_OF_FILES = rf"{_SCISSORS}[ \t\r]*\n((?:[^\n]*\n){{1,100}}?)[ \t>]*{_SCISSORS}"
_SNIPPET = lazy(f"{_ONE_FILE}|{_LIST_OF_FILES}")


def are_enabled(md: Markdown) -> bool:
    return "snippet" in md.preprocessors


def _options(md: Markdown) -> tuple[list[Path], list[str]]:
    """The folders searched and the files added to every page. Only the extension's private processor has them."""
    processor = md.preprocessors["snippet"] if are_enabled(md) else None
    return [*map(Path, getattr(processor, "base_path", ()))], [*getattr(processor, "auto_append", ())]


def files(md: Markdown, source: str) -> list[str]:
    """The files that may have been put into this source."""
    bases, waiting = _options(md)
    waiting += _names(source)
    found: list[str] = []
    for name in waiting:
        path = next(
            (str(path) for base in bases if (path := base / name.strip(" \t\r>").split(":")[0]).is_file()), None
        )
        if path and path not in found:
            found.append(path)
            try:
                waiting += _names(textfile.read(path).text)
            except UnitError:
                continue
    return found


def _names(source: str) -> list[str]:
    return [
        name
        for single, block in _SNIPPET.findall(source)
        for name in (single or block).split("\n")
        if 0 < len(name.strip()) < 250
    ]
