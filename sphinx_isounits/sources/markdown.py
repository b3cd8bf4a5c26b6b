"""Scan Markdown in its MyST and MkDocs flavours. Parsers keep no columns, and are several times slower."""

import re

from ..basics.patterns import lazy
from ..engine.roles import ROLES
from ..tables.directives import DIRECTIVES
from . import markdown_inline, rst
from .fences import Containers, Fence, directive_call
from .scan import CODE_DIRECTIVE, PROSE_DIRECTIVE, TITLED_DIRECTIVE, Closers, Directive, Role, Scan

_NOT_PROSE = lazy(
    r"""  \[(?!\^)([^\]]{1,200})\]:         # [label]: https://example.org
        | \([\w.: -]+\)=[ ]*$               # (target)=
        | -+8<-+                            # --8<-- "snippet.md"
        | :::[ ]\w                          # ::: package.module
        | \*\[                              # *[SI]: an abbreviation
        | :(?!caption|alt)[\w-]+:(?:[ ]|$)  # :class: wide
    """,
    re.VERBOSE,
)
_RAW_BLOCK = lazy(
    r"""  <!-- | <(pre|script|style)\b
        | \$\$ | \\begin\{(\w+\*?)\} | \\\[[ ]*$  # a displayed formula
        | \{%-?[ ]*(raw|highlight)\b              # {% raw %}
    """,
    re.VERBOSE,
)
_DEEPEST = 20


def scan(found: Scan, start: int, end: int, depth: int = 0) -> None:
    lines = list(found.lines(start, end))
    texts = [line for _, line in lines]
    containers, closers, labels = Containers(), Closers(found.text, end), []
    paragraph, skip_to, index = None, start, 0
    while index < len(lines):
        offset, line = lines[index]
        index += 1
        if offset + len(line) < skip_to:
            continue
        column, is_code, fence = (
            containers.enter(line)
            if offset >= skip_to
            else (len(line) - len(line[skip_to - offset :].lstrip()), False, None)
        )
        first = line[column : column + 1]
        special = _NOT_PROSE.match(line, column) if first and first in "[(-:*" else None
        raw = _RAW_BLOCK.match(line, column) if first and first in "<$\\{" and not is_code else None
        closer = raw and closers.after(_closer_of(raw), offset + raw.end())
        is_text = first.strip() and not (is_code or fence or special or closer or first == "%")
        # A table row or a list item ends whatever span the line before left open.
        if paragraph is not None and (not is_text or first in "|#" or line[:column].strip(" \t>")):
            _inline(found, paragraph, offset)
            paragraph = None
        if is_text:
            paragraph = offset + column if paragraph is None else paragraph
            if first == "#":
                _keep_anchor(found, offset, line)
        elif fence:
            index = _fenced(found, fence, lines, texts, index, depth)
        elif raw and closer:
            skip_to = closer[1]
            if raw[0] == "<!--":
                found.comment(offset, skip_to)
            elif raw[0][0] in "$\\":
                found.roles.append(Role("math", found.text[offset + column : skip_to], offset + column))
            index -= offset + len(line) > skip_to  # the rest of this line is still to be read
        elif special and special[1]:
            labels.append(special[1])
            found.comment(offset, offset + len(line))
        elif first == "%" and not is_code:
            found.comment(offset, offset + len(line))
    if paragraph is not None:
        _inline(found, paragraph, end)
    _keep_labels(found, labels, start, end)


def _closer_of(raw: re.Match[str]) -> str:
    if raw[1] or raw[3]:
        return f"</{raw[1]}>" if raw[1] else rf"end{raw[3]} *-?%\}}"
    return re.escape(rf"\end{{{raw[2]}}}" if raw[2] else {"<": "-->", "$": "$$", "\\": r"\]"}[raw[0][0]])


def _fenced(found: Scan, fence: Fence, lines: list[tuple[int, str]], texts: list[str], index: int, depth: int) -> int:
    """Deal with a fence that opened on the line before ``index``; returns the index after it."""
    (opening, first_line), first = lines[index - 1], index
    content, index = fence.content(texts, index)
    start = opening + len(first_line)
    end = lines[first + len(content) - 1][0] + len(texts[first + len(content) - 1])
    name = fence.directive or ("math" if fence.argument == "math" else "")
    if name in DIRECTIVES:
        call, before_body = directive_call(name, fence.argument, content)
        found.directives.append(Directive(call, opening + fence.column, before_body + 1))
        for offset, line in lines[first : first + before_body]:
            if ":caption:" in line:
                _inline(found, offset, offset + len(line))
    elif name == "math":
        found.roles.append(Role("math", found.text[opening:end], opening))
    elif name == "eval-rst":
        rst.scan(found, start, end)
    elif name and (not CODE_DIRECTIVE.search(name) or name == "tab-set-code") and depth < _DEEPEST:
        if TITLED_DIRECTIVE.fullmatch(name) and fence.argument:
            _inline(found, opening + first_line.rindex(fence.argument), start)
        if not PROSE_DIRECTIVE.search(name):
            found.unfixable.append((start, end))
        if fence.indent < 4:
            scan(found, start, end, depth + 1)
        else:
            _inline(found, start, end)
    return index


def _inline(found: Scan, start: int, end: int) -> None:
    for span in markdown_inline.spans(found.text, start, end):
        found.read(start, span.start)
        start = span.end
        if span.kind == "comment":
            found.comment(*span.inner)
        elif span.kind != "markup":
            found.hide(span.start, span.end)
        if span.kind == "math" or span.name in (*ROLES, "math"):
            text = found.text[slice(*span.inner)]
            if "\n" in text:
                text = re.sub(r"\n[ \t>]+", lambda quote: "\n".ljust(len(quote[0])), text)
            found.roles.append(Role(span.name or "math", text, span.inner[0]))
    found.read(start, end)


def _keep_anchor(found: Scan, offset: int, line: str) -> None:
    """A space in a heading changes its anchor, which would break this page's links to it."""
    if re.search(r"[0-9][^\W\d]", line) and len(line) < 300:
        slug = re.sub(r"\s+", "-", re.sub(r"[^\w\s-]", "", line).strip().lower())
        if slug in found.anchors:
            found.unfixable.append((offset, offset + len(line)))


def _keep_labels(found: Scan, labels: list[str], start: int, end: int) -> None:
    """In ``[5V supply]`` the text is also the label of a link definition."""
    with_digits = {label.casefold() for label in labels if re.search("[0-9]", label)}
    if with_digits:
        brackets = re.compile(r"\[([^\[\]\n]{1,200})\]").finditer(found.text, start, end)
        found.unfixable += [bracket.span() for bracket in brackets if bracket[1].casefold() in with_digits]
