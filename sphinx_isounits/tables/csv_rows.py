"""Split a writer's data into a title, a header and rows, however a spreadsheet saved it."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from ..basics import limits
from ..basics.errors import UnitError
from ..basics.messages import either, quoted
from ..basics.patterns import lazy

DELIMITERS = {"comma": ",", "semicolon": ";", "tab": "\t", "bar": "|"}
_SEP_LINE = lazy(r'"?sep=(.)"?[,;\t ]*\n', re.IGNORECASE)
_RULER = lazy(r"[ :]*-{3,}[ :]*")
_SAMPLE_ROWS = 200


class Row(NamedTuple):
    line: int
    cells: list[str]


class Sheet(NamedTuple):
    title: str
    header: Row
    rows: list[Row]
    delimiter: str


def read(text: str, delimiter: str = "") -> Sheet:
    text = text.replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a")
    if declared := _SEP_LINE.match(text):
        text = text[declared.end() - 1 :]
    if delimiter and delimiter not in DELIMITERS and len(delimiter) != 1:
        raise UnitError(f"':delimiter:' takes {either(DELIMITERS)} or one character, not {quoted(delimiter)}.")
    delimiter = DELIMITERS.get(delimiter, delimiter) or (declared[1] if declared else _detect(text))
    rows = list(islice(_rows(text, delimiter), limits.TABLE_ROWS.most + 2))
    limits.TABLE_ROWS.check(len(rows) - 1)
    if not rows:
        raise UnitError("The table has no data. Name a CSV file, or put a header and rows in the directive's body.")
    margin = min(next(index for index, cell in enumerate(row.cells) if cell) for row in rows)
    rows = [Row(row.line, row.cells[margin:]) for row in rows]
    width = max(len(row.cells) for row in rows)
    limits.TABLE_CELLS.check(width * len(rows))
    # Above a header of several cells, a row with one is a title.
    at = next((index for index, row in enumerate(rows) if len(row.cells) > 1), 0)
    if width == 1:
        at = next((index for index, row in enumerate(rows[1:]) if re.match(r"[-+−]?[.,]?\d", row.cells[0])), 0)
    elif re.match(r"[-+−]?\d", rows[at].cells[0]) and at and re.search(r"[)\]]$", rows[at - 1].cells[0]):
        at -= 1  # one column, split at its decimal commas
    return Sheet(" ".join(row.cells[0] for row in rows[:at]), rows[at], rows[at + 1 :], delimiter)


def _rows(text: str, delimiter: str) -> Iterator[Row]:
    if delimiter == " ":  # reST turns tabs into spaces
        text, delimiter = re.sub(r" {2,}", "\t", text), "\t"
    # The csv module's lenient mode would let an open quote swallow the rows after it.
    padded = re.sub(rf'" +(?={re.escape(delimiter)}|$)', '"', text, flags=re.MULTILINE) if '" ' in text else text
    reader, line = csv.reader(io.StringIO(padded), delimiter=delimiter, skipinitialspace=True, strict=True), 1
    kept = 0
    try:
        for cells in reader:
            cells = [cell.strip() for cell in cells]
            while cells and not cells[-1]:
                cells.pop()
            # Among the data, dashes stand for missing values.
            is_ruler = (kept <= 1 or delimiter == "|") and all(_RULER.fullmatch(cell) or not cell for cell in cells)
            if cells and not is_ruler:
                kept += 1
                yield Row(line, cells)
            line = reader.line_num + 1
    except csv.Error as error:
        raise UnitError(
            f'Line {line} of the data cannot be split ({error}). Close its quote, and double any " inside.'
        ) from None


def _detect(text: str) -> str:
    """The delimiter that gives most rows the header's width. Commas come last: they are also decimal signs."""
    sample, scores = "\n".join(text.split("\n", _SAMPLE_ROWS)[:_SAMPLE_ROWS]), {}
    for delimiter in ("\t", ";", "|", ","):
        try:
            widths = [
                len(cells)
                for cells in islice(
                    csv.reader(io.StringIO(sample), delimiter=delimiter, skipinitialspace=True), _SAMPLE_ROWS
                )
                if "".join(cells).strip()
            ]
        except csv.Error:
            continue
        several = [width for width in widths if width > 1]
        if several:
            scores[delimiter] = Counter(several).most_common(1)[0][1] / len(widths)
    best = max(scores, key=scores.__getitem__, default="")
    lines = [line.strip() for line in sample.split("\n") if line.strip()]
    if best in ("", ",") and lines and "," not in lines[0]:
        if all("  " in line for line in lines):
            return " "
        if all(re.fullmatch(r"[-+−]?[\d ]+(,\d+)?", line) for line in lines[1:]):
            return ";"  # one column with decimal commas
    return best or ","
