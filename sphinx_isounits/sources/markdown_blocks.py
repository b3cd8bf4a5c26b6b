"""Markdown's blocks. markdown-it-py finds CommonMark's, and the rules here add those of MyST and MkDocs.

Its tokens keep no columns, so each rule for a leaf tells a ``Listener`` where its text stands while the parser knows.
"""

import re
from collections.abc import Callable
from functools import cache
from typing import NamedTuple, Protocol

from markdown_it import MarkdownIt, rules_block
from markdown_it.rules_block import StateBlock

from ..basics.patterns import lazy
from . import limits
from .excerpts import Span
from .scan import Closers

_Rule = Callable[[StateBlock, int, int, bool], bool]
_FLAVOURED_STARTS = frozenset("!?=:~[(*-%+/<$\\{")
_FLAVOURED = lazy(
    r"""  (?P<admonition> (?:!!!|\?\?\?\+?) [ ]* (?=[\w"]) (?:[\w -]{1,80}(?="|$))? )  # !!! note "Title"
        | (?P<tab> ===[!+]{0,2} [ ]+ (?=") )                 # === "Label"
        | (?P<footnote> \[\^[^\]]{1,200}\]:[ \t]* )          # [^1]: text
        | (?P<definition> [:~][ \t]{1,4}(?=\S) )             # : text
        | (?P<colons> :{3,}+ (?=[ ]?\{) )                    # :::{note}
        | (?P<titled> /{3,}+ (?:[ ]*[\w-]+ [ ]* \|?)? )      # /// note | Title
        | (?P<configured> :::[ ]\w )                         # ::: package.module, and its options below
        | (?P<comment> %|\[//\]: )
        | (?P<skipped> \([\w.:/ -]+\)=[ ]*$                  # (target)=
                     | -+8<-+                                # --8<-- "snippet.md"
                     | \*\[[^\]]{1,200}\][ ]?:               # *[SI]: an abbreviation
                     | \+\+\+ (?:[ ]|$) )                    # +++ {"tags": []}
        | (?P<raw> <!-- | <(?P<tag>pre|script|style|textarea)\b
                 | \$\$ | \\begin\{(?P<environment>\w+\*?)\} | \\\[[ ]*$
                 | \{%-?[ ]*(?P<template>raw|highlight)\b )
    """,
    re.VERBOSE,
)
_RAW_ENDS = {"<": "-->", "$": "$$", "\\": r"\]"}


class Fenced(NamedTuple):
    opening: Span  # from the marker to the end of its line
    content: list[tuple[int, str]]  # each line's offset and text, without the prefix of its containers
    descend: Callable[[int], None]  # parses the content as Markdown, from this line of it on


class Listener(Protocol):
    def paragraph(self, lines: list[Span]) -> None: ...
    def heading(self, lines: list[Span]) -> None: ...
    def label(self, span: Span) -> None: ...
    def comment(self, span: Span) -> None: ...
    def formula(self, span: Span) -> None: ...
    def too_deep(self, span: Span) -> None: ...
    def fence(self, fenced: Fenced) -> None: ...
    def unclosed(self) -> None: ...


class _State(StateBlock):
    def __init__(self, text: str, start: int, end: int, listener: Listener) -> None:
        super().__init__(text[start:end], _parser(), {}, [])
        self.base, self.listener, self.closers = start, listener, Closers(self.src, end - start)

    def first(self, line: int) -> int:
        return self.bMarks[line] + self.tShift[line]

    def spans(self, first: int, stop: int) -> list[Span]:
        return [(self.base + self.first(line), self.base + self.eMarks[line]) for line in range(first, stop)]

    def descend(self, first: int, stop: int, indent: int) -> None:
        """Parse the lines of a container, which ends where a line is indented less."""
        outer = self.blkIndent, self.lineMax, self.listIndent
        self.blkIndent, self.lineMax, self.listIndent, self.line = indent, stop, -1, first
        self.level += 1
        self.md.block.tokenize(self, first, stop)
        self.level -= 1
        self.blkIndent, self.lineMax, self.listIndent = outer


def parse(text: str, start: int, end: int, listener: Listener, indent: int = 0) -> None:
    state = _State(text, start, end, listener)
    while state.line < state.lineMax:
        state.descend(state.line, state.lineMax, indent)
        indent = 0


class _Parser(MarkdownIt):
    """Nothing is rendered, so any address will do."""

    def validateLink(self, url: str) -> bool:
        return True

    def normalizeLink(self, url: str) -> str:
        return url


@cache
def _parser() -> MarkdownIt:
    # HTML blocks are off, since the text inside one is prose, and MkDocs reads Markdown there.
    parser = _Parser("commonmark", {"maxNesting": limits.BLOCK_DEPTH.most + 10}).disable("html_block")
    ruler, interrupts = parser.block.ruler, ["paragraph", "reference", "blockquote", "list"]
    ruler.before("code", "plain_paragraph", _plain_paragraph)
    ruler.before("code", "too_deep", _too_deep)
    ruler.after("code", "flavoured", _flavoured, {"alt": interrupts})
    ruler.at("fence", _fence, {"alt": interrupts})
    ruler.at("heading", _heading, {"alt": interrupts[:-1]})
    ruler.at("reference", _reference)
    ruler.at("lheading", _underlined_heading)
    ruler.at("paragraph", _paragraph)
    return parser


def _rule(function: Callable[[_State, int, int, bool], bool]) -> _Rule:
    """The parser is only ever given a ``_State``."""
    return function  # type: ignore[return-value]


@_rule
def _plain_paragraph(state: _State, line: int, stop: int, silent: bool) -> bool:
    """Lines that each start with a letter, up to a blank one. No other rule can claim them, so none is tried."""
    last = line
    while last < stop and state.src[(start := state.first(last)) : start + 1].isalpha():
        last += 1
    if last == line or (last < stop and not state.isEmpty(last)) or state.sCount[line] - state.blkIndent > 3:
        return False
    state.listener.paragraph(state.spans(line, last))
    state.line = last
    return True


@_rule
def _too_deep(state: _State, line: int, stop: int, silent: bool) -> bool:
    if state.level < limits.BLOCK_DEPTH.most:
        return False
    state.listener.too_deep(state.spans(line, line + 1)[0])
    state.line = line + 1
    return True


@_rule
def _paragraph(state: _State, line: int, stop: int, silent: bool) -> bool:
    rules_block.paragraph(state, line, stop, silent)
    state.listener.paragraph(state.spans(line, state.line))
    return True


@_rule
def _heading(state: _State, line: int, stop: int, silent: bool) -> bool:
    matched = state.src.startswith("#", state.first(line)) and rules_block.heading(state, line, stop, silent)
    if matched and not silent:
        state.listener.heading(state.spans(line, line + 1))
    return matched


@_rule
def _underlined_heading(state: _State, line: int, stop: int, silent: bool) -> bool:
    # Only a heading of one line is looked for, as in MkDocs. That spares every paragraph a second reading.
    underlined = line + 1 < stop and state.src.startswith(("=", "-"), state.first(line + 1))
    matched = underlined and rules_block.lheading(state, line, line + 2, silent)
    if matched:
        state.listener.heading(state.spans(line, line + 1))
    return matched


@_rule
def _reference(state: _State, line: int, stop: int, silent: bool) -> bool:
    matched = state.src.startswith("[", state.first(line)) and rules_block.reference(state, line, stop, silent)
    if matched:
        spans = state.spans(line, state.line)
        state.listener.comment((spans[0][0], spans[-1][1]))  # [comment]: # (isounits: off)
    return matched


@_rule
def _fence(state: _State, line: int, stop: int, silent: bool) -> bool:
    matched = state.src.startswith(("```", "~~~"), state.first(line)) and rules_block.fence(state, line, stop, silent)
    if matched and not silent:
        content = state.tokens[-1].content
        _tell_of_fence(state, line, line + 1 + content.count("\n") + (content[-1:] not in ("", "\n")))
    return matched


def _tell_of_fence(state: _State, line: int, stop: int) -> None:
    after, margin = state.line, state.sCount[line]
    if stop == after == len(state.bMarks) - 1:
        state.listener.unclosed()
    filled = [at for at in range(line + 1, stop) if not state.isEmpty(at)]

    def descend(skipped: int) -> None:
        state.descend(line + 1 + skipped, stop, min([margin, *(state.sCount[at] for at in filled)]))

    content = []
    for at in range(line + 1, stop):
        start = max(state.bMarks[at], min(state.first(at) - max(state.sCount[at] - margin, 0), state.eMarks[at]))
        content.append((state.base + start, state.src[start : state.eMarks[at]]))
    state.listener.fence(Fenced(state.spans(line, line + 1)[0], content, descend))
    state.line = after


@_rule
def _flavoured(state: _State, line: int, stop: int, silent: bool) -> bool:
    start, end = state.first(line), state.eMarks[line]
    if state.src[start : start + 1] not in _FLAVOURED_STARTS or state.is_code_block(line):
        return False
    opener = _FLAVOURED.match(state.src, start, end)
    if opener is None:
        return False
    kind, rest = opener.lastgroup, (state.base + opener.end(), state.base + end)
    if kind == "raw":
        return _raw(state, line, stop, opener, silent)
    if silent:
        return True
    state.line = line + 1
    if kind == "colons":
        _colon_fence(state, line, stop, len(opener[0]))
    elif kind == "footnote":
        _hanging(state, line, stop, marker=len(opener[0]), indent=state.blkIndent + 4)
    elif kind == "definition":
        _hanging(state, line, stop, marker=len(opener[0]), indent=state.sCount[line] + len(opener[0].expandtabs(4)))
    elif kind == "comment":
        state.listener.comment(rest)
    elif kind == "tab" or (kind == "titled" and "tab" in opener[0].split()):
        state.listener.label(rest)
    elif kind in ("admonition", "titled"):
        title = state.src[opener.end() : end].rstrip()
        quotes = len(title) > 1 and title[0] == title[-1] == '"'  # which do not make it a quotation
        state.listener.paragraph([(rest[0] + quotes, rest[0] + len(title) - quotes)])
    if kind in ("admonition", "tab"):
        state.descend(line + 1, stop, state.sCount[line] + 4)
    elif kind in ("titled", "configured"):
        while state.line < stop and not state.isEmpty(state.line) and state.sCount[state.line] > state.sCount[line]:
            state.line += 1
    return True


def _hanging(state: _State, line: int, stop: int, *, marker: int, indent: int) -> None:
    """A container whose content starts on its marker's line."""
    before = state.tShift[line], state.sCount[line]
    state.tShift[line] += marker
    state.sCount[line] = indent
    state.descend(line, stop, indent)
    state.tShift[line], state.sCount[line] = before
    state.line = max(state.line, line + 1)


def _colon_fence(state: _State, line: int, stop: int, length: int) -> None:
    last, is_closed = line + 1, False
    while last < stop and (state.isEmpty(last) or state.sCount[last] >= state.blkIndent):
        text = state.src[state.first(last) : state.eMarks[last]].rstrip()
        if is_closed := len(text) >= length and not text.strip(":") and not state.is_code_block(last):
            break
        last += 1
    state.line = last + is_closed
    _tell_of_fence(state, line, last)


def _raw(state: _State, line: int, stop: int, opener: re.Match[str], silent: bool) -> bool:
    """A comment, a formula or code that runs to its closing mark, blank lines or not. Unclosed, it is text."""
    closer = state.closers.after(_closer_of(opener), opener.end())
    if closer is None:
        state.listener.unclosed()
    if closer is None or closer[1] > state.eMarks[stop - 1]:
        return False
    if silent:
        return True
    span = state.base + opener.start(), state.base + closer[1]
    if opener[0] == "<!--":
        state.listener.comment(span)
    elif opener[0][0] in "$\\":
        state.listener.formula(span)
    while state.eMarks[line] < closer[1]:
        line += 1
    state.listener.paragraph([(span[1], state.base + state.eMarks[line])])
    state.line = line + 1
    return True


def _closer_of(opener: re.Match[str]) -> str:
    if opener["tag"]:
        return f"</{opener['tag']}>"
    if opener["template"]:
        return rf"end{opener['template']} *-?%\}}"
    return re.escape(rf"\end{{{opener['environment']}}}" if opener["environment"] else _RAW_ENDS[opener[0][0]])
