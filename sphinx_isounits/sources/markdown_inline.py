"""The spans of a Markdown paragraph that are not prose."""

import re
from bisect import bisect_left
from collections.abc import Iterator
from typing import NamedTuple

from ..basics.patterns import lazy
from ..engine.roles import ROLES
from .scan import Closers

# One of our roles in its simplest form, wherever it stands.
PLAIN_ROLE = lazy(rf"\{{({'|'.join(ROLES)})\}}`([^`]+)`")
_OPENER = lazy(
    r"(?=[\\{`$<\]:&w])(?:(?P<paren>\\[(\[])|(?P<escape>\\[^\w\s])|(?:\{(?P<role>[\w:+-]{1,60})\})?(?P<ticks>`+)"
    r"|(?P<dollars>\$\$?)|(?P<comment><!--)|<(?P<verbatim>code|pre|kbd|samp|tt|script|style|svg|math)\b"
    r"""|(?P<markup></?[A-Za-z][\w:-]{0,40}(?:\s(?>(?:[^<>"']|"[^"<]{0,2000}+"|'[^'<]{0,2000}+'){0,2000}))?/?>"""
    r"|\]\((?>(?:[^()\n]|\([^()\n]{0,200}+\)){0,2000})\)|\]\[[^\]\n]{0,200}+\]|\{[ :.#][^{}\n]{0,300}+\}"
    r"|\{\w+=[^{}\n]{0,300}+\}|&#?\w{1,10};)"
    r"|(?P<template>\{[{%])|(?P<url>://[^\s<>)]*+|www\.[^\s<>)]*+))"
)
_CLOSERS = {
    "\\(": r"\\\)",
    "\\[": r"\\\]",
    "$$": r"\$\$",
    "$": r"(?<!\\)\$",
    "<!--": "-->",
    "{{": r"\}\}",
    "{%": r"%\}",
}


class Span(NamedTuple):
    kind: str  # "role", "math", "comment", "code" or "markup"
    start: int
    end: int
    inner: tuple[int, int] = (0, 0)
    name: str = ""


def spans(text: str, start: int, end: int) -> Iterator[Span]:
    closers, runs = Closers(text, end), None
    while match := _OPENER.search(text, start, end):
        start, kind = match.end(), match.lastgroup
        if kind == "ticks":
            runs = runs or _backtick_runs(text, match.start("ticks"), end)
            same = runs.get(len(match["ticks"]), [])
            if (at := bisect_left(same, start)) < len(same):
                inner, start = (start, same[at]), same[at] + len(match["ticks"])
                yield Span("role" if match["role"] else "code", match.start(), start, inner, match["role"] or "")
        elif kind in ("markup", "url"):
            yield Span("markup" if kind == "markup" else "code", match.start(), start)
        elif kind != "escape":
            closer = closers.after(f"</{match['verbatim']}>" if kind == "verbatim" else _CLOSERS[match[0]], start)
            if closer and (match[0] != "$" or _is_formula(text, start, closer[0])):
                inner, start = (start, closer[0]), closer[1]
                yield Span(
                    "math" if kind in ("paren", "dollars") else "comment" if kind == "comment" else "code",
                    match.start(),
                    start,
                    inner,
                )


def _backtick_runs(text: str, start: int, end: int) -> dict[int, list[int]]:
    runs: dict[int, list[int]] = {}
    for run in re.compile("`+").finditer(text, start, end):
        runs.setdefault(len(run[0]), []).append(run.start())
    return runs


def _is_formula(text: str, start: int, end: int) -> bool:
    """Two prices in a sentence are not a formula."""
    return (
        end > start
        and not text[start].isspace()
        and not text[end - 1].isspace()
        and not text[end + 1 : end + 2].isdigit()
    )
