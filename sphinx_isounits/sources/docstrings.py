"""Scan the docstrings of Python source. A pattern rather than ``ast``, which is slower and fails on newer syntax."""

import re

from ..basics.patterns import lazy
from . import rst
from .scan import Scan


def _string(quote: str) -> str:
    """A literal in three of these quotes or in one. An unclosed one runs on, so that no search is repeated."""
    long = rf"{quote * 3}(?:[^{quote}\\]++|\\.|{quote}(?!{quote * 2}))*(?:{quote * 3}|\Z)"
    return rf"{long}|{quote}(?:[^{quote}\\\n]++|\\.)*{quote}?"


_COMMENT_OR_STRING = lazy("|".join((r"#[^\n]*", _string('"'), _string("'"))), re.DOTALL)
_STATEMENT_START = lazy(r"(?:^\ufeff?|(?<!\\)\n)[ \t]*([rRuU]?)\Z")
_STATEMENT_END = lazy(r"[ \t]*(?:#|\n|\Z)")


def scan(found: Scan, start: int, end: int) -> None:
    """A docstring is a string that is a statement by itself."""
    text, depth, done, docstrings = found.text, 0, start, []
    for token in _COMMENT_OR_STRING.finditer(text, start, end):
        code, done = text[done : token.start()], token.end()
        depth += sum(map(code.count, "([{")) - sum(map(code.count, ")]}"))
        if token[0][0] == "#":
            if "isounits" in token[0]:
                found.comment(*token.span())
        elif depth <= 0 and _STATEMENT_END.match(text, done):
            line_start = _STATEMENT_START.search(code[-200:])
            if line_start and ("\n" in line_start[0] or token.start() <= start + 1):
                quote = 3 if token[0][:3] in ('"""', "'''") else 1
                docstrings.append(
                    (
                        token.start() - len(line_start[0].lstrip("\n")),
                        token.start() + quote,
                        done - quote,
                        line_start[1].lower() == "r",
                    )
                )
    # Blank the opening quotes, so that a first line is indented like the rest.
    pieces, done = [], 0
    for margin, first, _, _ in docstrings:
        pieces += [text[done:margin], " " * (first - margin)]
        done = first
    found.text = "".join([*pieces, text[done:]])
    for margin, _, last, is_raw in docstrings:
        known = len(found.roles)
        rst.scan(found, margin, last)
        if not is_raw:  # undo doubled backslashes, keeping every offset
            found.roles[known:] = [role._replace(text=role.text.replace("\\\\", " \\")) for role in found.roles[known:]]
