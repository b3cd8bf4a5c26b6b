"""Tell temperature differences from temperatures: a rise of 5 °C is 9 °F, not 41 °F."""

from collections.abc import Collection, Sequence
from typing import NamedTuple

from . import labels, roles
from .heads import Head
from .values import Column

_LONGEST_ROW_LABEL = 200


class Stated(NamedTuple):
    """What ``:difference:`` says."""

    columns: Collection[int]
    is_given: bool  # so a head that leaves it open is of temperatures
    is_whole: bool  # it says none, so no head is asked


def stated(option: str | None, heads: Sequence[Head]) -> Stated:
    names = roles.listed(option or "")
    columns = [at for name in names if name.lower() != "none" for at in roles.named("difference", name, heads)]
    return Stated(columns, is_given=option is not None, is_whole="none" in map(str.lower, names))


def marked(column: Column, at: int, given: Stated, row_labels: Sequence[str], spreads: Collection[int]) -> Column:
    """``row_labels`` are the words that begin each row, if any do. ``spreads`` are rows such as std."""
    if at not in given.columns and (given.is_whole or not _holds_temperatures(column)):
        return column
    verdict = "yes" if at in given.columns else labels.difference(column.head.label)
    verdicts = [verdict] * len(column.texts)
    if verdict == "no" and row_labels:
        verdicts = [_of_a_row(label) if value else "no" for label, value in zip(row_labels, column.values, strict=True)]
    verdicts = ["yes" if row in spreads else said for row, said in enumerate(verdicts)]
    options = [
        own._replace(difference=True) if said == "yes" else own
        for own, said in zip(column.options, verdicts, strict=True)
    ]
    are_ranges = all(quantity.joiner == "to" for quantity in column.quantities)
    is_open = "perhaps" in verdicts and not are_ranges and not given.is_given
    return column._replace(options=options, may_be_differences=is_open)


def _holds_temperatures(column: Column) -> bool:
    units = {unit for quantity in column.quantities for unit in quantity.units}
    return any(unit.single and (unit.single.unit.offset or unit.single.unit.key in ("K", "degR")) for unit in units)


def _of_a_row(label: str) -> labels.Verdict:
    """In a list of properties each row says what it holds. But it may also name a place or a test: Nile Delta."""
    if not label or len(label) > _LONGEST_ROW_LABEL or labels.difference(label) != "yes":
        return "no"
    words = labels.words(label)
    if "K" in labels.named_quantities(label) or not labels.vocabulary("differences", "sure").has_any(words):
        return "yes"
    return "perhaps" if words[-1] != "delta" and labels.difference(words[-1]) == "yes" else "no"
