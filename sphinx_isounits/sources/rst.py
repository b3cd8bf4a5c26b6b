"""Scan reStructuredText. Hand-written, since docutils keeps no columns and needs every directive to be known."""

import re
from textwrap import dedent

from ..basics.patterns import lazy
from ..engine.roles import ROLES
from ..tables.directives import DIRECTIVES
from .fences import directive_call
from .scan import CODE_DIRECTIVE, PROSE_DIRECTIVE, TITLED_DIRECTIVE, Closers, Directive, Grid, Role, Scan, Title

_BULLETS = lazy(r"[ \t]*+(?:(?:[-*+•]|[0-9]{1,4}[.)]|#\.) +)*")
_EXPLICIT = lazy(
    r"""\.\.(?: [ ]+(?:\|[^|]{1,200}\|[ ]+)? ([\w:+.-]{1,60}?)[ ]?::(?:[ ]+|$)  # .. |name| directive::
              | [ ]+(\[[^\]]{1,60}\][ ])                                        # .. [1] footnote
              | (?=[ ]|$)                                                       # .. comment, or a target
    )""",
    re.VERBOSE,
)
_OPTION = lazy(r"[ \t]*:([\w -]{1,40}):(?: |$)")
_ADORNMENT = lazy(r"([^\w\s])\1{2,}+ *$")
_GRID_BORDER = lazy(r"\+[-=][-=+]*\+ *$")
_SIMPLE_BORDER = lazy(r"=++(?:[ \t]++=++)+\s*$")
_OPENER = lazy(
    r"""(?=[`:|{w$<])(?:  # lets the search pass quickly over plain words
          (?<![\w\\`]) (?: (?P<literal>``) | (?::(?P<role>[\w.+:-]{1,60}?):)?(?P<tick>`) ) (?=\S)
        | (?P<template>\{[{%])
        | \|[^\s|][^|\n]{0,60}+(?<![ ])\|    # |substitution|
        | ://[^\s<>]*+ | www\.[^\s<>]*+
        | \$[^\s$][^$\n]{0,200}+(?<![ ])\$   # $x$, which sphinx-math-dollar reads
        | <\w+[ ][^<>\n]{0,200}+>            # <img src="x">
    )""",
    re.VERBOSE,
)
_SUFFIX = lazy(r":([\w.+-]{1,60}):|__?")
_TEMPLATE_ENDS = {"{{": r"\}\}", "{%": r"%\}"}


def scan(found: Scan, start: int, end: int) -> None:
    _Scanner(found, list(found.lines(start, end))).run()


class _Scanner:
    def __init__(self, found: Scan, lines: list[tuple[int, str]]) -> None:
        self.found, self.lines = found, lines
        self.indents = [
            len(line[: len(line) - len(bare)].expandtabs()) if (bare := line.lstrip()) else -1 for _, line in lines
        ]
        self.unknown_until = 0

    def end_of(self, index: int) -> int:
        """The offset at which the lines before ``index`` end."""
        offset, line = self.lines[index - 1]
        return offset + len(line)

    def block_end(self, index: int, indent: int) -> int:
        """The first line from ``index`` on that is not indented past ``indent``."""
        while index < len(self.lines) and not 0 <= self.indents[index] <= indent:
            index += 1
        return index

    def paragraph_end(self, index: int) -> int:
        while index < len(self.lines) and self.indents[index] >= 0:
            index += 1
        return index

    def run(self) -> None:
        index = 0
        while index < len(self.lines):
            index = self.block(index) if self.indents[index] >= 0 else index + 1

    def block(self, index: int) -> int:
        line = self.lines[index][1]
        bullets = _BULLETS.match(line)
        assert bullets
        column = bullets.end()
        indent = len(line[:column].expandtabs())
        if explicit := _EXPLICIT.match(line, column):
            return self.explicit(index, explicit, indent)
        if line.startswith((">>>", "__ "), column):
            return self.paragraph_end(index)
        if line.startswith("```", column) and "`" not in line[column:].lstrip("`"):  # docstrings are often Markdown
            closing = (at for at in range(index + 1, len(self.lines)) if self.lines[at][1].lstrip().startswith("```"))
            return next(closing, len(self.lines)) + 1
        if _GRID_BORDER.match(line, column) or _SIMPLE_BORDER.match(line, column):
            return self.table(index, column)
        return self.paragraph(index, indent)

    def paragraph(self, index: int, indent: int) -> int:
        first, lines = index, self.lines
        index += 1
        while index < len(lines) and self.indents[index] >= 0:
            bare = lines[index][1].lstrip()
            if bare[0] in ".>`+=*-" and (
                bare.startswith((".. ", ">>>", "```", "* ", "- ", "+-")) or _SIMPLE_BORDER.match(bare)
            ):
                break
            if self.indents[index] > self.indents[index - 1] and lines[index - 1][1].rstrip().endswith("::"):
                break
            index += 1
            if not bare[0].isalnum() and _ADORNMENT.match(bare):
                self.title(index - 2, has_overline=index - 2 > first)
                break
        inline(self.found, lines[first][0], self.end_of(index))
        if lines[index - 1][1].rstrip().endswith("::"):
            return self.block_end(index, indent if index - 1 == first else self.indents[index - 1])
        return index

    def title(self, index: int, *, has_overline: bool) -> None:
        offset, line = self.lines[index]
        adorned = [self.lines[at] for at in (index - 1, index + 1) if at > index or has_overline]
        rules = [(start, start + len(rule.rstrip())) for start, rule in adorned if _ADORNMENT.match(rule.lstrip())]
        self.found.titles.append(Title(offset, offset + len(line.rstrip()), rules))
        if line.strip().casefold() in self.found.anchors:  # a title is also the target of references to it
            self.found.unfixable.append((offset, offset + len(line)))

    def table(self, index: int, column: int) -> int:
        start, border = self.lines[index]
        stop = self.paragraph_end(index)
        is_grid = border[column] == "+"
        # A simple table may hold blank lines, and ends at a border that a blank line follows.
        while (
            not is_grid
            and stop < len(self.lines)
            and not (stop - 1 > index and _SIMPLE_BORDER.match(self.lines[stop - 1][1].lstrip()))
        ):
            stop = self.paragraph_end(stop + 1)
        edges = [run.end() for run in re.finditer("=+", border)][:-1]
        end = self.end_of(stop)
        self.found.grids.append(Grid(start, end, edges))
        if "::" in self.found.text[start:end]:
            self.found.unfixable.append((start, end))  # a cell may hold code
        inline(self.found, start, end, in_table=True)
        return stop

    def explicit(self, index: int, match: re.Match[str], indent: int) -> int:
        found, name = self.found, (match[1] or "").lower()
        offset, line = self.lines[index]
        if match[2]:  # a footnote
            inline(found, offset + match.end(), offset + len(line))
            return index + 1
        is_skipped = not name or name in DIRECTIVES or CODE_DIRECTIVE.search(name)
        if not is_skipped:
            return self.prose_directive(index, name, match.end(), indent)
        is_empty_comment = not line[match.end() :].strip() and not name and self.paragraph_end(index) == index + 1
        stop = index + 1 if is_empty_comment else self.block_end(index + 1, indent)
        end = self.end_of(stop)
        if not name:
            found.comment(offset, end)
        elif name == "math":
            found.roles.append(Role("math", found.text[offset:end], offset))
        elif name == "parsed-literal":
            inline(found, offset, end, roles_only=True)
        elif name in DIRECTIVES:
            content = dedent("\n".join(text.rstrip() for _, text in self.lines[index + 1 : stop])).split("\n")
            call, before_body = directive_call(name, line[match.end() :], content)
            found.directives.append(Directive(call, offset + match.start(), before_body + 1))
        if name:
            self.captions(index + 1, min(self.paragraph_end(index), stop))
        return stop

    def prose_directive(self, index: int, name: str, column: int, indent: int) -> int:
        offset = self.lines[index][0]
        if not PROSE_DIRECTIVE.search(name) and index >= self.unknown_until:
            self.unknown_until = self.block_end(index + 1, indent)
            self.found.unfixable.append((offset, self.end_of(self.unknown_until)))
        stop = index + 1
        while stop < len(self.lines) and self.indents[stop] > indent and not _OPTION.match(self.lines[stop][1]):
            stop += 1
        if TITLED_DIRECTIVE.fullmatch(name):
            inline(self.found, offset + column, self.end_of(stop))
            if self.lines[stop - 1][1][column if stop - 1 == index else 0 :].rstrip().endswith("::"):
                return self.block_end(stop, max(self.indents[stop - 1], indent + 3))
        elif name.startswith(("version", "deprecated")):
            inline(self.found, offset + column, self.end_of(stop))
        options = stop
        while stop < len(self.lines) and self.indents[stop] > indent:
            stop += 1
        self.captions(options, stop)
        return stop

    def captions(self, index: int, stop: int) -> None:
        for offset, line in self.lines[index:stop]:
            option = _OPTION.match(line)
            if option and option[1] in ("caption", "header"):
                inline(self.found, offset + option.end(), offset + len(line))


def inline(found: Scan, start: int, end: int, *, roles_only: bool = False, in_table: bool = False) -> None:
    text, position, closers = found.text, start, None
    while match := _OPENER.search(text, position, end):
        position = stop = match.end()
        if match.lastgroup:
            closers = closers or Closers(text, end)
            pattern = (
                r"(?<=\S)``(?!`)"
                if match["literal"]
                else r"(?<=[^\s\\])`"
                if match["tick"]
                else _TEMPLATE_ENDS[match[0]]
            )
            closer = closers.after(pattern, position + 1)
            if closer is None:
                continue
            suffix = _SUFFIX.match(text, closer[1], end) if match["tick"] else None
            name, inner = match["role"] or (suffix and suffix[1]), text[position : closer[0]]
            stop = suffix.end() if suffix else closer[1]
            # A role that runs over two lines of a table has other cells' text in between.
            if name in (*ROLES, "math") and not (in_table and "\n" in inner):
                found.roles.append(Role(name or "", inner, position))
        if not roles_only:
            found.read(start, match.start())
            found.hide(match.start(), stop)
        start = position = stop
    if not roles_only:
        found.read(start, end)
