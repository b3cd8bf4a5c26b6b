"""The blocks that MyST and MkDocs add to CommonMark, as one rule for markdown-it-py."""

import re

from ..basics.patterns import lazy
from .markdown_state import State, rule, tell_of_fence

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


@rule
def flavoured(state: State, line: int, stop: int, silent: bool) -> bool:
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


def _hanging(state: State, line: int, stop: int, *, marker: int, indent: int) -> None:
    """A container whose content starts on its marker's line."""
    before = state.tShift[line], state.sCount[line]
    state.tShift[line] += marker
    state.sCount[line] = indent
    state.descend(line, stop, indent)
    state.tShift[line], state.sCount[line] = before
    state.line = max(state.line, line + 1)


def _colon_fence(state: State, line: int, stop: int, length: int) -> None:
    last, is_closed = line + 1, False
    while last < stop and (state.isEmpty(last) or state.sCount[last] >= state.blkIndent):
        text = state.src[state.first(last) : state.eMarks[last]].rstrip()
        if is_closed := len(text) >= length and not text.strip(":") and not state.is_code_block(last):
            break
        last += 1
    state.line = last + is_closed
    tell_of_fence(state, line, last)


def _raw(state: State, line: int, stop: int, opener: re.Match[str], silent: bool) -> bool:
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
