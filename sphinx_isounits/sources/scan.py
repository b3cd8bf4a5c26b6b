"""What a scanner finds in a source file. All positions are offsets into the whole text."""

import re
from bisect import bisect_right
from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

from .. import rules
from ..basics.findings import Finding
from ..basics.patterns import lazy
from ..prose.masks import MARKUP, OPAQUE
from ..tables.table import Call

_SWITCH = lazy(
    r"""isounits:[ ]?(off|on)\b
        ([\w, -]{0,300}?)    # the rules: space, range
        (?:$|--|[^\w, -])    # the comment's end, or a reason
    """,
    re.MULTILINE | re.VERBOSE,
)
# Directives whose content is not prose, and those whose content certainly is.
CODE_DIRECTIVE = lazy(
    r"code|literal|math|raw|include|toctree|test|plot|python|jupyter|graph|uml|mermaid|tikz|diag|prompt|console|output|"
    r"program|highlight|autosummary|productionlist|index|meta|image|bibliography|role|exec|run|config$|json|yaml|wavedrom|^dot$|^svg"
)
PROSE_DIRECTIVE = lazy(
    r"note|warning|tip|hint|important|caution|danger|attention|error|admonition|seealso|todo|topic|sidebar|rubric|figure|"
    r"table|tab|dropdown|card|grid|container|only|glossary|version|deprecated|epigraph|quote|margin|hlist|function|method|"
    r"class|data|attribute|module|exception|property|option|describe|envvar|replace|compound"
)
TITLED_DIRECTIVE = lazy(
    r"note|warning|tip|hint|important|caution|danger|attention|error|admonition|seealso|todo|topic|sidebar|rubric|"
    r"(?:list-|csv-)?table|tab|tab-item|dropdown|card|replace"
)


class Role(NamedTuple):
    name: str  # "math" for a formula
    text: str
    start: int


class Directive(NamedTuple):
    call: Call
    start: int
    body_line: int  # lines from the directive's first to its body's first


class Grid(NamedTuple):
    """A reST table, whose cells must keep their width."""

    start: int
    end: int
    edges: list[int]  # in a simple table, the column at which each cell but the last ends


class Title(NamedTuple):
    start: int
    end: int
    rules: list[tuple[int, int]]  # the overline and underline


class Scan:
    def __init__(self, source: str) -> None:
        self.source = source
        # Every line end becomes \n, at the same length.
        self.text = source.replace("\r\n", " \n").replace("\r", "\n") if "\r" in source else source
        self.roles: list[Role] = []
        self.directives: list[Directive] = []
        self.grids: list[Grid] = []
        self.titles: list[Title] = []
        self.unfixable: list[tuple[int, int]] = []
        self.metadata: dict[str, str] = {}
        self._switches: list[tuple[int, bool, set[str]]] = []
        self._shown: list[tuple[int, int, bool]] = []

    def read(self, start: int, end: int) -> None:
        """Mark a stretch as prose."""
        self._shown.append((start, end, True))

    def hide(self, start: int, end: int) -> None:
        """Mark a stretch as code, maths or a role: something unknown inside a sentence."""
        self._shown.append((start, end, False))

    def comment(self, start: int, end: int) -> None:
        for switch in _SWITCH.finditer(self.text[start:end]):
            self._switches.append(
                (
                    start + switch.start(),
                    switch[1] == "off",
                    set(switch[2].replace(",", " ").split()) or set(rules.NAMES),
                )
            )

    def lines(self, start: int, end: int) -> Iterator[tuple[int, str]]:
        for line in self.text[start:end].split("\n"):
            yield start, line
            start += len(line) + 1

    @cached_property
    def prose(self) -> str:
        """The text with everything but prose masked, so that offsets stay true."""
        pieces, done = [], 0
        for start, end, is_prose in sorted(self._shown):
            start = max(start, done)
            if end > start:
                pieces += [MARKUP * (start - done), self.text[start:end] if is_prose else OPAQUE * (end - start)]
                done = end
        return "".join(pieces)

    @cached_property
    def line_starts(self) -> list[int]:
        return [0, *(match.end() for match in re.finditer("\n", self.text))]

    def line_of(self, offset: int) -> int:
        return bisect_right(self.line_starts, offset)

    def line(self, number: int) -> str:
        starts = self.line_starts
        return (
            self.text[starts[number - 1] : starts[number] - 1 if number < len(starts) else None]
            if number <= len(starts)
            else ""
        )

    def placed(self, finding: Finding) -> Finding:
        """A finding with the line and column of its offset."""
        line = self.line_of(finding.start)
        mark = line == 1 and self.text.startswith("\ufeff")
        return finding._replace(line=line, column=finding.start - self.line_starts[line - 1] + 1 - mark)

    def in_directive(self, directive: Directive, finding: Finding) -> Finding:
        """Place a table's finding: at the directive, in its body, or in the file that it read."""
        if finding.path:
            return finding._replace(start=directive.start, end=directive.start)
        start = directive.start
        if finding.line:
            line = min(self.line_of(start) + directive.body_line + finding.line - 1, len(self.line_starts))
            start = self.line_starts[line - 1]
        at = self.text[start : start + 500].partition("\n")[0].find(finding.text)
        return self.placed(
            finding._replace(start=start + max(at, 0), end=start + at + len(finding.text) if at >= 0 else start)
        )

    @cached_property
    def anchors(self) -> set[str]:
        """The headings that this text links to, in Markdown by slug and in reST by title."""
        links = re.findall(r"#([\w-]{1,200})[)\s]|`([^`<>]{1,200})`_|<([^<>`]{1,200})_>`_", self.text)
        return {" ".join("".join(link).split()).casefold() for link in links}

    @cached_property
    def _silences(self) -> tuple[list[int], list[set[str]]]:
        offsets, states = [0], [set[str]()]
        for offset, off, names in sorted(self._switches, key=lambda switch: switch[0]):
            offsets.append(offset)
            states.append(states[-1] | names if off else states[-1] - names)
        return offsets, states

    def silenced(self, offset: int) -> set[str]:
        """The rules that comments have turned off at an offset."""
        offsets, states = self._silences
        return states[bisect_right(offsets, offset) - 1]


class Closers:
    """Finds closing delimiters, and remembers those that never come, so that no search is repeated."""

    def __init__(self, text: str, end: int) -> None:
        self._text, self._end = text, end
        self._next: dict[str, tuple[int, int]] = {}

    def after(self, pattern: str, position: int) -> tuple[int, int] | None:
        found = self._next.get(pattern)
        if found is None or 0 <= found[0] < position:
            match = re.compile(pattern).search(self._text, position, self._end)
            found = self._next[pattern] = match.span() if match else (-1, -1)
        return found if found[0] >= 0 else None
