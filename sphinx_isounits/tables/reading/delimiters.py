"""Choose how a text is split into cells: the way that gives its figures a header and the rows one width."""

import re
from typing import NamedTuple

from ...basics.errors import UnitError
from ...basics.limits import TABLE_CELLS, TABLE_ROWS
from ...basics.messages import either, quoted
from ...basics.patterns import lazy
from ...rules import syntax
from .. import limits
from . import blanks, delimited, sheet
from .delimited import NO_DELIMITER
from .heads import HeadReader
from .rows import FIGURES, Remark, Row, Shape, figure_columns, shape
from .sheet import Given, Sheet

SPACE = " "
DELIMITERS = {"comma": ",", "semicolon": ";", "tab": "\t", "bar": "|", "space": SPACE}
_TRIED = "\t;|,"  # commas come last: they are also decimal signs
_SEP_LINE = lazy(r'"?sep=(.)"?[,;\t ]*', re.IGNORECASE)
_ONE_NUMBER = r"[-+−]?(?:[0-9]{1,3}(?:[.,'’\s][0-9]{3})+|[0-9]*)(?:[.,][0-9]*)?(?:[eEdD][-+]?[0-9]+)?"
_UNIT_WORD = r"[^\d\s,;|.][^\s,;|]*"
_SECOND_NUMBER = rf" ?(?:±|\+/?-|to|–) ?{_ONE_NUMBER}"
_ONE_VALUE = lazy(rf"[<>≤≥~≈= ]*{_ONE_NUMBER}(?:{_SECOND_NUMBER})?(?: ?{_UNIT_WORD}(?: {_UNIT_WORD})*)?")
_LINES_SAMPLED, _CHARACTERS_SAMPLED = 1000, 60_000
_MOST_LINES_BEFORE_THE_DATA = 1000


class _Trial(NamedTuple):
    has_header: bool
    digits: int  # in cells that hold one number
    delimiter: str
    rows: int = 0  # that it splits


def read(text: str, named: str, skip: int, reader: HeadReader, given: Given) -> tuple[Sheet, str]:
    """The table and its delimiter. ``named`` is the directive's ``:delimiter:``."""
    if named.lower() not in ("", *DELIMITERS) and (len(named) != 1 or named == '"'):
        raise UnitError(f"':delimiter:' takes {either(DELIMITERS)} or one character, not {quoted(named)}.")
    lines, delimiter = _lines(text), DELIMITERS.get(named.lower(), named)
    if declared := _SEP_LINE.fullmatch(lines[0]):
        lines[0], delimiter = "", delimiter or declared[1]
    lines[:skip] = [""] * min(skip, len(lines))
    delimiter = delimiter or _detect(_sample(lines), reader, given)
    _check_size(lines, delimiter)
    if delimiter == SPACE:
        return _at_blanks(lines, reader, given, is_named=bool(named))[0], delimiter
    return sheet.find(list(delimited.split(lines, delimiter)), reader, given), delimiter


def _lines(text: str) -> list[str]:
    text = text.replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a")
    limits.LINES.check(text.count("\n"))
    lines = text.split("\n")
    limits.LINE_LENGTH.check(max(map(len, lines)))
    return lines


def _sample(lines: list[str]) -> list[str]:
    sample, size = [], 0
    for line in lines:
        size += max(len(line), _CHARACTERS_SAMPLED // _LINES_SAMPLED) if line else 0
        sample.append(line)
        if size > _CHARACTERS_SAMPLED and len(sample) > 10:
            break
    return sample


def _check_size(lines: list[str], delimiter: str) -> None:
    """By counting, which takes no memory. The exact sizes are checked once the table is found."""
    rows = cells = 0
    for line in lines:
        unquoted = "".join(line.split('"')[::2]) if '"' in line else line
        width = len(unquoted.split()) if delimiter == SPACE else unquoted.rstrip(delimiter).count(delimiter) + 1
        rows, cells = rows + bool(line.strip(delimiter)), cells + width
        TABLE_ROWS.check(rows - _MOST_LINES_BEFORE_THE_DATA)
        TABLE_CELLS.check(cells - _MOST_LINES_BEFORE_THE_DATA)


def _detect(sample: list[str], reader: HeadReader, given: Given) -> str:
    text = "\n".join(sample)
    trials = [_try(sample, delimiter, reader, given) for delimiter in _TRIED if delimiter in text]
    is_one_column = _is_one_column(sample, reader, given)
    if headed := [trial for trial in trials if trial.has_header]:
        best = max(headed, key=lambda trial: (trial.digits, trial.rows)).delimiter
        return SPACE if best == "\t" and _is_padded_with_tabs(sample) else best
    found, share = _at_blanks(sample, reader, given, is_named=False)
    fits = share >= (1 if is_one_column else 0.5) and (_width(found, given) > 1 or bool(found.header and found.doubt))
    spaced = _Trial(fits and bool(found.header or given.heads), _digits(found.rows) if fits else 0, SPACE)
    if spaced.has_header and spaced.digits >= max((trial.digits for trial in trials), default=0):
        return SPACE
    if is_one_column:
        return NO_DELIMITER
    best_trial = max((*trials, spaced._replace(digits=_digits_between_blanks(sample))), key=lambda trial: trial.digits)
    return best_trial.delimiter if best_trial.digits else NO_DELIMITER


def _try(sample: list[str], delimiter: str, reader: HeadReader, given: Given) -> _Trial:
    rows = list(delimited.split(sample, delimiter, strict=False))
    if not any(row.width > 1 and not row.mark for row in rows):
        return _Trial(False, 0, delimiter)
    found = sheet.find(rows, reader, given._replace(heads=()))
    width = len(given.heads) or (found.header.names.width if found.header and not _has_figures(found) else 0)
    body = found.rows if found.header and found.rows else [row for row in rows if not row.mark]
    # A title or a note has one cell, whatever the delimiter.
    telling = [row for row in body if any(char.isdigit() for cell in row.cells for char in cell)] or body
    split = [row for row in telling if row.width > 1 and not row.cells[0].endswith((",", ";"))]
    fits = width > 1 and len(split) * 2 >= len(telling) and any(len(row.cells) <= width for row in split)
    if fits and delimiter == "," and found.header and _is_one_head(found, sample, reader):
        fits = False
    if not found.rows and sum(not row.mark for row in rows) > 1:
        fits = False  # only the last line is split
    return _Trial(fits, _digits(split), delimiter, sum(row.width > 1 for row in rows))


def _has_figures(found: Sheet) -> bool:
    """Whether the header is only the first row of the data, for want of another."""
    return bool(found.header and found.doubt and any(shape(cell) in FIGURES for cell in found.header.names.cells))


def _is_one_head(found: Sheet, sample: list[str], reader: HeadReader) -> bool:
    """As 'Temp, °C' is, over 21,5."""
    assert found.header
    line = sample[found.header.names.line - 1]
    bare = all(sample[row.line - 1].strip().lstrip("-").replace(",", "", 1).isdigit() for row in found.rows)
    return (
        bare
        and line.count(",") == 1
        and ", " in line
        and reader.is_unit(line.partition(",")[2].strip())
        and reader.read(line).is_sure
        and not reader.read(found.header.names.cells[0]).is_sure
    )


def _is_one_column(sample: list[str], reader: HeadReader, given: Given) -> bool:
    rows = list(delimited.split(sample, NO_DELIMITER, strict=False))
    figures = [row.cells[0] for row in rows if not row.mark and shape(row.cells[0]) in FIGURES]
    if given.heads:
        return len(given.heads) == 1
    has_head = any(shape(row.cells[0]) is Shape.WORD for row in rows[:-1])
    return (
        has_head
        and bool(figures)
        and sum(bool(_ONE_VALUE.fullmatch(cell)) for cell in figures) * 10 >= len(figures) * 9
    )


def _is_padded_with_tabs(sample: list[str]) -> bool:
    """Whether tabs line the columns up, so that two together are no empty cell."""
    rows = [row for row in delimited.split(sample, "\t", strict=False) if row.width > 1 and not row.mark]
    return len({len(row.filled) for row in rows}) == 1 and len({len(row.cells) for row in rows}) > 1


def _digits(rows: list[Row]) -> int:
    numbers = (cell for row in rows for cell in row.cells if shape(cell) in FIGURES and _ONE_VALUE.fullmatch(cell))
    return sum(char.isdigit() for cell in numbers for char in cell)


def _digits_between_blanks(sample: list[str]) -> int:
    rows = [Row(0, line.split(), 0) for line in sample]
    return _digits([row for row in rows if sum(shape(word) is Shape.NUMBER for word in row.cells) > 1])


def _at_blanks(lines: list[str], reader: HeadReader, given: Given, *, is_named: bool) -> tuple[Sheet, float]:
    """The table, and the share of its rows that fit its header. Those that do not are left as typed."""
    tried: list[tuple[bool, float, Sheet]] = []
    grouped: Sheet | None = None
    for rows, at_every_blank in blanks.ways(lines):
        found = sheet.find(rows, reader, given)
        found = _with_broken_names_marked(found) if at_every_blank else found
        has_header, share = bool(given.heads or (found.header and not _has_figures(found))), _share(found, given)
        has_groups = any(blanks.may_be_two_numbers(cell) for row in found.rows for cell in row.cells)
        if has_header and share == 1:
            if grouped and not has_groups and _width(found, given) > 1:
                return _one_number_or_two(grouped, found, reader, is_named=is_named), share
            if not has_groups and _width(found, given) > 1:
                return found, share
            grouped = grouped or (found if has_groups else None)
        share = share if _width(found, given) > 1 else 0
        tried.append((has_header and share >= 0.5, share, found))
    if grouped:
        return grouped, 1
    _, share, found = max(reversed(tried), key=lambda trial: trial[:2])
    return _with_misfits_as_typed(found, given, lines), share


def _with_broken_names_marked(found: Sheet) -> Sheet:
    """A name of two words beside a gap, as in 'East quay 40', has the right number of cells in the wrong places."""
    columns = figure_columns(found.rows[:100])

    def is_broken(row: Row) -> bool:
        pairs = ((row.cell(at - 1), row.cell(at)) for at in columns if at and at - 1 not in columns)
        return _has_digits(row) and any(
            shape(name) is shape(cell) is Shape.WORD and cell.islower() for name, cell in pairs
        )

    return found._replace(rows=[row._replace(width=0) if is_broken(row) else row for row in found.rows])


def _width(found: Sheet, given: Given) -> int:
    widths = [row.width for row in found.rows[:100]]
    return len(given.heads) or (found.header.names.width if found.header else max(widths, key=widths.count, default=0))


def _has_digits(row: Row) -> bool:
    return any(shape(word) in FIGURES for cell in row.cells for word in cell.split())


def _share(found: Sheet, given: Given) -> float:
    width, rows = _width(found, given), [row for row in found.rows if _has_digits(row)] or found.rows
    heads = found.header.heads if found.header and not given.heads else []
    # Figures under no head, beside a head over no figures, do not line up with their heads.
    if any(at and not head for at, head in enumerate(heads)) or (heads and len(heads) < width):
        return 0
    return sum(row.width == width for row in rows) / len(rows) if rows else 0


def _one_number_or_two(grouped: Sheet, parted: Sheet, reader: HeadReader, *, is_named: bool) -> Sheet:
    """Both ways fit, as they do for 'total mass' over 1 250."""
    heads = parted.header.heads if parted.header else []
    leaves_a_column_empty = len(figure_columns(grouped.rows[:100])) < len(figure_columns(parted.rows[:100]))
    if grouped.header and grouped.header.heads == heads:
        if leaves_a_column_empty:
            return parted
    elif is_named or all(reader.read(head).is_sure or len(head) <= 2 for head in heads):
        return parted
    message = (
        "A single blank between digits was taken to group them. If it parts two columns, say ':delimiter: space'. "
        "If it groups them, name the columns with ':columns:'."
    )
    line = grouped.header.names.line if grouped.header else None
    return parted if is_named else grouped._replace(doubt=Remark(syntax.RULE.fault(message), line))


def _with_misfits_as_typed(found: Sheet, given: Given, lines: list[str]) -> Sheet:
    width = _width(found, given)
    misfits = [row for row in found.rows if row.width != width]
    rows = [
        row if row.width == width else row._replace(cells=[" ".join(lines[row.line - 1].split())], as_typed=True)
        for row in found.rows
    ]
    first = next(filter(_has_digits, misfits), None)
    if first is None or found.doubt:
        return found._replace(rows=rows)
    message = (
        f"Blanks do not part this row into the header's {width} columns, so such rows are shown as typed. Line the "
        "columns up, put a dash in each gap, or part them with commas."
    )
    return found._replace(rows=rows, doubt=Remark(syntax.RULE.fault(message).about(first.filled[0]), first.line))
