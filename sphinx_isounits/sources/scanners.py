"""Choose the scanner for a format."""

import os.path
import re

from . import metadata
from .scan import Scan

FORMATS = ("md", "rst", "python", "text")
SUFFIXES = {
    ".md": "md",
    ".markdown": "md",
    ".rst": "rst",
    ".rest": "rst",
    ".py": "python",
    ".pyi": "python",
    ".txt": "text",
}


def format_of(path: str, default: str = "text") -> str:
    return SUFFIXES.get(os.path.splitext(path)[1].lower(), default)  # noqa: PTH122


def scan(source: str, format: str) -> Scan:
    from . import docstrings, markdown, rst  # a build without findings never needs them

    found = Scan(source)
    found.metadata, start = metadata.read(found.text, format)
    {"md": markdown.scan, "rst": rst.scan, "python": docstrings.scan, "text": _plain}[format](found, start, len(source))
    return found


def _plain(found: Scan, start: int, end: int) -> None:
    found.comment(start, end)
    for skipped in re.compile(r"://\S*+|www\.\S*+|`[^`\n]{1,200}+`").finditer(found.text, start, end):
        found.read(start, skipped.start())
        found.hide(*skipped.span())
        start = skipped.end()
    found.read(start, end)
