"""Find the table among a file's rows. Its header is what stands above the block of figures."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from ...basics.errors import UnitError
from ...basics.messages import quoted
from ...basics.patterns import lazy
from ...rules import syntax
from . import header
from .header import Columns, Header
from .heads import HeadReader
from .rows import FIGURES, Remark, Row, Shape, figure_columns, shape

_ROWS_SAMPLED = 20
_MOST_HEAD_ROWS_WITH_FIGURES = 3
_MOST_TITLE_LINES = 3
_WEIGHT_OF_UNITS = 10
_YEAR = lazy(r"(?:19|20)[0-9]{2}")


class Given(NamedTuple):
    """What the writer has settled."""

    start: bool = False  # the rows begin with the header, or with the data if there is none
    heads: Sequence[str] = ()
    by_hand: bool = False  # a directive's body, whose first row is a header unless it is all figures


class Sheet(NamedTuple):
    header: Header | None
    rows: list[Row]
    title: str = ""
    doubt: Remark | None = None


class _Block(NamedTuple):
    header: Header
    columns: Columns
    is_sure: bool  # not a row of words among the data above it


def find(rows: list[Row], reader: HeadReader, given: Given) -> Sheet:
    if not any(_figures([row]) for row in rows):
        rows = [row.with_its_mark() if _is_numbered_item(row) else row for row in rows]
    plain = [row for row in rows if not row.mark]
    if not plain:
        raise UnitError("The table has no data. Name a data file, or put a header and rows in the directive's body.")
    blocks = _blocks(rows, reader, given)
    if not blocks:
        return _without_header(rows, plain, given)
    ends = [*(block.header.first_line for block in blocks[1:]), rows[-1].line + 1]
    bodies = _bodies(rows, blocks, ends)
    sizes = [
        _figures(body) * (_WEIGHT_OF_UNITS if b.header.has_units else 1) for b, body in zip(blocks, bodies, strict=True)
    ]
    first = last = 0 if given.start else sizes.index(max(sizes))
    block = blocks[first]
    # A logger repeats its header after each restart or page.
    while first and blocks[first - 1].header.heads == block.header.heads:
        first -= 1
    while last + 1 < len(blocks) and blocks[last + 1].header.heads == block.header.heads:
        last += 1
    found, body = blocks[first].header, [row for own in bodies[first : last + 1] for row in own]
    above = [row for row in plain if row.line < found.first_line]
    if given.start and not given.heads and any(len(row.filled) > 1 for row in above):
        return _without_header(rows, plain, given)
    if _usual_width(body) > found.names.width + 1 or (given.heads and not _is_replaced(block, given.heads)):
        return _without_header(rows, plain, given)
    sheet = Sheet(found, _data(body, block.columns), _title(above))
    if given.start:
        return sheet
    if last + 1 < len(blocks):
        return sheet._replace(doubt=_another_table(found, ends[last]))
    if other := next((b for b, own in zip(blocks[:first], bodies, strict=False) if _is_a_table(b, own)), None):
        return sheet._replace(doubt=_another_table(found, other.header.first_line))
    is_narrower = not given.by_hand and _usual_width(body, whole=True) < len(found.names.cells) - 1
    is_settings = sum("=" in cell for cell in found.names.cells) > 1 and not _figures(body[:1])
    is_unsure = found.is_doubtful or is_settings or is_narrower or _has_data(above, block, body)
    return sheet._replace(doubt=_unsure_header(found.names)) if is_unsure else sheet


def _is_a_table(block: _Block, body: Sequence[Row]) -> bool:
    """Rather than some lines of a preamble that happen to look like one."""
    width = len(block.header.heads)
    full = sum(len(row.cells) == width and header.tally(row, block.columns)[1] == len(block.columns) for row in body)
    return full > 1 and full * 2 > len(body) and (width > 2 or block.header.has_units)


def _is_numbered_item(row: Row) -> bool:
    """Such as '#4,2.8' in a table of screws, which has no other data."""
    return row.mark.lstrip() == "#" and any(shape(cell) in FIGURES for cell in row.cells[1:])


def _blocks(rows: list[Row], reader: HeadReader, given: Given) -> list[_Block]:
    blocks: list[_Block] = []
    for at, start in _starts_of_figures(rows):
        below = _run_from(rows, at)
        columns = figure_columns(below)
        floor = blocks[-1].header.last_line if blocks else 0
        found = header.find(rows[start:at], columns, _usual_width(below), reader) if columns else None
        if not found or (blocks and found.names.line == blocks[-1].header.names.line and found.last_line <= floor):
            continue
        if found.first_line <= floor:  # what was taken for data was a further row of heads
            if found.has_units >= blocks[-1].header.has_units:
                blocks[-1] = _Block(found, columns, blocks[-1].is_sure)
            continue
        before = next(
            (row for row in reversed(rows[max(start - 50, 0) : at]) if row.line < found.first_line and not row.mark),
            None,
        )
        block = _Block(found, columns, _is_sure(found, columns, before, given))
        if (
            not blocks
            or (block.is_sure and not (found.names.mark and not found.has_units))
            or found.heads == blocks[-1].header.heads
        ):
            blocks.append(block)
    return blocks


def _starts_of_figures(rows: list[Row]) -> Iterator[tuple[int, int]]:
    """Each row of figures that has words above it, and the first of those rows of words."""
    for at, row in enumerate(rows):
        columns = (
            {} if row.mark else {column: own for column, own in enumerate(map(shape, row.cells)) if own in FIGURES}
        )
        start, with_figures = at, 0
        while columns and start and with_figures < _MOST_HEAD_ROWS_WITH_FIGURES:
            above = rows[start - 1]
            words, figures = header.tally(above, columns)
            if figures and words <= figures and not above.mark:
                break
            start -= 1
            with_figures += not above.mark and any(shape(cell) in FIGURES for cell in above.cells)
        if start < at:
            yield at, start


def _run_from(rows: list[Row], at: int) -> list[Row]:
    """The first rows of a block, up to where the next may begin."""
    run = [rows[at]]
    for row in rows[at + 1 : at + _ROWS_SAMPLED]:
        if row.mark:
            continue
        if not any(shape(cell) in FIGURES for cell in row.cells) and len(row.filled) > 1:
            break
        run.append(row)
    return run


def _is_sure(found: Header, columns: Columns, before: Row | None, given: Given) -> bool:
    names = found.names
    if found.has_units or before is None:
        return True
    all_words = len(columns) > 1 and header.tally(names, columns)[0] == len(columns)
    if given.start:
        return all_words and names.after_gap
    return (
        len(names.cells) > max(len(before.cells), 2)
        if not all_words
        else names.after_gap or len(names.cells) != len(before.cells)
    )


def _bodies(rows: list[Row], blocks: list[_Block], ends: list[int]) -> list[list[Row]]:
    bodies: list[list[Row]] = [[] for _ in blocks]
    at = 0
    for row in rows:
        while row.line >= ends[at]:
            at += 1
        if row.line > blocks[at].header.last_line:
            bodies[at].append(row)
    return bodies


def _figures(rows: Sequence[Row]) -> int:
    return sum(shape(cell) in FIGURES for row in rows if not row.mark for cell in row.cells)


def _usual_width(rows: Sequence[Row], *, whole: bool = False) -> int:
    """That of the rows which hold most figures; if ``whole``, with the empty cells at their ends."""
    weights = Counter[int]()
    for row in rows:
        weights[row.width if whole else len(row.cells)] += _figures([row])
    return max(weights, key=lambda width: (weights[width], width), default=0)


def _is_replaced(block: _Block, heads: Sequence[str]) -> bool:
    """Whether the file has a header of its own, rather than a first row with a word for its one figure."""
    names = block.header.names.cells
    is_named_again = any(
        name and head.casefold().startswith(name.casefold()) for name, head in zip(names, heads, strict=False)
    )
    return block.header.has_units or len(block.columns) > 1 or len(names) == 1 or is_named_again


def _data(body: list[Row], columns: Columns) -> list[Row]:
    """Without comments and rulers. A row that only looks like a comment, as '#4 screw' does, gets its mark back."""
    width, kept = _usual_width(body), list[Row]()
    is_ruled = bool(body) and body[0].is_ruler and not body[0].cells[0]  # between bars, as Markdown has it
    for row in body:
        if row.mark:
            is_data = width > 1 and row.width >= width and any(shape(row.cell(at)) in FIGURES for at in columns if at)
            is_disabled = 0 in columns or (row.mark.strip() != "%" and row.mark.endswith(" "))
            if is_data and not is_disabled:
                kept.append(row.with_its_mark())
        # Among the data, dashes stand for missing values.
        elif not row.is_ruler or (kept and not is_ruled and (len(row.filled) > 1 or width == 1)):
            kept.append(row)
    return _with_footer(kept, columns, width)


def _with_footer(rows: list[Row], columns: Columns, width: int) -> list[Row]:
    """Keys and values after a gap, such as 'Samples,400', are not in the units of the columns above them."""
    for at in reversed(range(1, len(rows))):
        row = rows[at]
        if len(row.cells) > 2 or width < 3 or 0 not in columns or shape(row.cells[0]) is not Shape.WORD:
            break
        if row.after_gap:
            return [*rows[:at], *(own._replace(as_typed=True) for own in rows[at:])]
    return rows


def _title(above: Sequence[Row]) -> str:
    lines = [row for row in above if not row.is_ruler]
    is_title = len(lines) <= _MOST_TITLE_LINES and all(len(row.filled) == 1 for row in lines)
    return " ".join(row.filled[0] for row in lines) if is_title else ""


def _has_data(above: Sequence[Row], block: _Block, body: Sequence[Row]) -> bool:
    """Whether a row that is passed over has the shape of those that are kept."""
    if len(block.columns) == 1 and (block.header.has_units or block.header.names.after_gap):
        return len(block.header.heads) == 1 and bool(_figures(above))  # among more columns, that is a key and a value
    width = _usual_width(body)
    return any(len(row.cells) == width and header.tally(row, block.columns)[1] == len(block.columns) for row in above)


def _without_header(rows: list[Row], plain: list[Row], given: Given) -> Sheet:
    """No row of words stands over the figures. The first row may still be a header, of years or of other figures."""
    width = _usual_width(plain[:1000]) or max(len(row.cells) for row in plain)
    least = 1 if width == 1 else 2 if given.start or not _figures(plain[:1000]) else max(2, (width * 2 + 2) // 3)
    at = next((at for at, row in enumerate(plain) if len(row.cells) >= least and not row.is_ruler), 0)
    if given.heads and (given.start or at <= 1 or any(_figures([row]) and row.width >= width for row in plain[:at])):
        at = 0 if given.start or _figures(plain[:at]) else at
    first, title = plain[at], _title(plain[:at])
    columns = figure_columns(plain[at + 1 : at + _ROWS_SAMPLED])
    body = [row for row in rows if row.line >= first.line]
    if given.heads:
        return Sheet(None, _data(body, columns), title)
    words = [column for column, cell in enumerate(first.cells) if shape(cell) is Shape.WORD]
    numbers = [cell for cell in first.cells if shape(cell) is Shape.NUMBER]
    is_plainly_header = (
        not numbers
        or (
            any(column in columns for column in words)
            and (len(numbers) == 1 or max(words) < first.cells.index(numbers[0]))
        )
        or (not first.cells[0] and bool(plain[at + 1 :]) and all(row.cells[0] for row in plain[at + 1 :]))
        or (len(numbers) > 1 and all(map(_YEAR.fullmatch, numbers)) and all(a < b for a, b in pairwise(numbers)))
    )
    if not (words or is_plainly_header or given.start):
        return Sheet(None, _data(body, columns), title, _no_header(first))
    found = Header(first, list(first.cells), first.line, first.line)
    is_settled = is_plainly_header or given.start or given.by_hand
    return Sheet(found, _data(body[1:], columns), title, None if is_settled else _unsure_header(first))


def _remark(row: Row, message: str) -> Remark:
    return Remark(syntax.RULE.fault(message).about(row.filled[0]), row.line)


def _no_header(first: Row) -> Remark:
    return _remark(
        first,
        "No header was found, so the data was taken to begin with this row. Name the columns, as in "
        f"':columns: t (s), F (N)'. If this row is the header, say ':skip: {first.line - 1}'.",
    )


def _unsure_header(names: Row) -> Remark:
    return _remark(
        names,
        f"The row {quoted(', '.join(names.cells))} was taken as the header. If that is right, say "
        f"':skip: {names.line - 1}'. If not, give ':skip:' the number of lines before the header, or name the "
        "columns with ':columns:'.",
    )


def _another_table(found: Header, line: int) -> Remark:
    return _remark(
        found.names,
        f"The table under {quoted(', '.join(found.names.cells))} was taken, and another that begins on line {line} "
        f"was left out. Choose this one with ':skip: {found.first_line - 1}', or the other with ':skip: {line - 1}'.",
    )
