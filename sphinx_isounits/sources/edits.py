"""Turn a finding's fix into edits that keep the markup around it valid."""

from bisect import bisect_right
from typing import Any, NamedTuple, TypeVar

from ..findings import Finding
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
        line_start = found.line_starts[found.line_of(finding.start) - 1]
        line = found.text[line_start : found.text.find("\n", line_start) % (len(found.text) + 1)].rstrip()
        is_ruled = line.lstrip().startswith("|")
        edges = [
            at
            for at in grid.edges
            if at >= finding.end - line_start and (not is_ruled or line[at : at + 1] in ("|", "+"))
        ]
        if not is_ruled and not edges:
            return [edit]  # the last column of a simple table has no edge
        if not edges or "\t" in line or any(char >= "\u1100" and not "\u2000" <= char < "\u2600" for char in line):
            return []  # tabs and wide characters put the columns elsewhere
        edge = edges[0]
        if not is_ruled and len(line) <= edge:
            return [edit] if len(line) + growth <= edge else []
        spare = edge - len(line[:edge].rstrip()) - is_ruled
        if growth > spare or (not is_ruled and line[edge] != " "):
            return []
        return [edit, Edit(line_start + edge - max(growth, 0), line_start + edge, " " * -growth)]


def _around(spans: list[_Span], offset: int) -> _Span | None:
    at = bisect_right(spans, offset, key=lambda span: span[0]) - 1
    return spans[at] if at >= 0 and offset < spans[at][1] else None
