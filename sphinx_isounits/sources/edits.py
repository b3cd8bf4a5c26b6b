"""Turn a finding's fix into edits that keep the markup around it valid."""

from bisect import bisect_right
from typing import Any, NamedTuple, TypeVar
from unicodedata import combining, east_asian_width

from ..basics.findings import Finding
from .scan import Scan

_Span = TypeVar("_Span", bound=tuple[Any, ...])


class Edit(NamedTuple):
    start: int
    end: int
    text: str


class Editor:
    def __init__(self, found: Scan) -> None:
        self._found = found
        self._grids, self._titles = sorted(found.grids), sorted(found.titles)
        self._frozen: list[tuple[int, int]] = []
        for start, end in sorted(found.unfixable):
            if self._frozen and start <= self._frozen[-1][1]:
                start, end = self._frozen[-1][0], max(end, self._frozen.pop()[1])
            self._frozen.append((start, end))

    def is_measured(self, finding: Finding) -> bool:
        """Whether the finding stands where the width of its line matters."""
        return bool(_around(self._titles, finding.start) or _around(self._grids, finding.start))

    def edits(self, finding: Finding) -> list[Edit]:
        """The fix first, then what makes room for it. Empty if it must be withheld."""
        found = self._found
        if (
            finding.fix is None
            or "\n" in found.text[finding.start : finding.end]
            or _around(self._frozen, finding.start)
        ):
            return []
        edit, growth = Edit(finding.start, finding.end, finding.fix), len(finding.fix) - (finding.end - finding.start)
        if title := _around(self._titles, finding.start):
            needed = title.end - title.start + growth
            return [
                edit,
                *(Edit(end, end, found.text[end - 1] * max(0, needed - (end - start))) for start, end in title.rules),
            ]
        grid = _around(self._grids, finding.start)
        if not grid or not growth:
            return [edit]
        number = found.line_of(finding.start)
        start, line = found.line_starts[number - 1], found.line(number).rstrip()
        if "\t" in line + found.line(found.line_of(grid.start)) or any(map(_is_wide_or_combining, line)):
            return []  # the columns are not where the characters are
        after = finding.end - start
        if line.lstrip().startswith("|"):
            edge, margin = self._ruled_edge(number, after), 1
        else:
            edge, margin = next((at for at in grid.edges if at >= after), None), 0
            if edge is None or len(line) + max(growth, 0) <= edge:
                return [edit]  # nothing follows that could move
        if (
            edge is None
            or growth > edge - len(line[:edge].rstrip()) - margin
            or (not margin and line[edge : edge + 1] != " ")
        ):
            return []
        return [edit, Edit(start + edge - max(growth, 0), start + edge, " " * -growth)]

    def _ruled_edge(self, number: int, after: int) -> int | None:
        """The next bar in a line that runs on above and below it. Cells may span columns, and tables may nest."""
        above, line, below = (self._found.line(at) for at in (number - 1, number, number + 1))
        ruled = (
            at for at in range(after, len(line)) if all(row[at : at + 1] in ("|", "+") for row in (above, line, below))
        )
        return next(ruled, None)


def _is_wide_or_combining(char: str) -> bool:
    return not char.isascii() and (east_asian_width(char) in "WF" or bool(combining(char)))


def _around(spans: list[_Span], offset: int) -> _Span | None:
    at = bisect_right(spans, offset, key=lambda span: span[0]) - 1
    return spans[at] if at >= 0 and offset < spans[at][1] else None
