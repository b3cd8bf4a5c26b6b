"""Make one quantity of the values of a range, list, pair or product, or refuse a form that looks like another."""

from collections.abc import Mapping, Sequence
from fractions import Fraction
from itertools import pairwise
from math import gcd

from .. import data
from ..basics.errors import UnitError
from ..basics.messages import quoted
from ..rules import ambiguous_number
from ..units.terms import ONE, Compound
from .values import Number, Quantity, Value

_USUAL_DENOMINATORS = (2, 3, 4, 8, 16, 32, 64, 128)
_FEWEST_THREADS = 4  # per inch, on the coarsest screw


def joined(text: str, values: list[Value], joiners: list[str], words: Mapping[str, str]) -> Quantity:
    """``joiners`` are as typed, and ``words`` gives the meaning of those that are words."""
    if not joiners:
        return Quantity((with_sure_fraction(values[0]),))
    if set(joiners) == {"-"} and (mixed := _hyphenated_parts(values)):
        return Quantity((mixed,))
    joiner = kind_of_join(text, joiners, words)
    if joiners == ["-"]:
        _require_range(text, *values)
    is_shared = values[0].unit is ONE
    counts: list[Number] = []
    if joiner == "x" and not _is_length(next((value.unit for value in values if value.unit is not ONE), None)):
        while values[0].unit is ONE and not values[0].tolerance:
            counts.append(values.pop(0).number)
    _require_own_powers(text, values)
    shared = tuple(map(with_sure_fraction, _sharing_unit(text, values)))
    form = "hyphen" if joiners == ["-"] else "shared" if joiner == "/" and is_shared else ""
    return Quantity(shared, joiner if shared[1:] else "", counts=tuple(counts), form=form)


def kind_of_join(text: str, joiners: Sequence[str], words: Mapping[str, str]) -> str:
    kinds = {"x" if j in "x×*" else j if j in ",/" else words.get(j, "to") for j in joiners}
    if "," in kinds:
        kinds = kinds - {","} if kinds & {"and", "or"} else kinds - {","} | {"and"}
    if len(kinds) > 1 or (kinds == {"to"} and len(joiners) > 1):
        raise UnitError(f"{quoted(text)} is not one range, list or product. Split it into several roles.")
    return kinds.pop()


def _is_length(unit: Compound | None) -> bool:
    """True of no unit at all, since bare numbers have nothing to share."""
    return unit is None or bool(unit.single and unit.single.unit.kind == "length")


def with_sure_fraction(value: Value) -> Value:
    """3/4 in is a fraction, but 50/60 Hz and 5/12 V are set as typed and have no value."""
    number, term = value.number, value.unit.single
    if not number.fraction or number.whole or number.symbol:
        return value
    top, bottom = number.fraction
    is_reduced = gcd(top, bottom) == 1
    is_usual = is_reduced and bottom in _USUAL_DENOMINATORS and (top < bottom or (top < 10 and bottom <= 4))
    is_customary = term and term.unit.standing == "deprecated" and term.unit.kind in ("length", "volume")
    if top == 1 or is_usual or (is_customary and top < bottom and (is_reduced or bottom in _USUAL_DENOMINATORS)):
        return value
    return value._replace(number=number._replace(may_be_pair=True))


def _hyphenated_parts(values: list[Value]) -> Value | None:
    """7 ft-3 in."""
    known = data.load("spellings")["products"]["hyphenated"]
    for larger, smaller in pairwise(values):
        key, most = known.get(larger.unit.single and larger.unit.single.key, ("", 0))
        is_plain = not (larger.rest or larger.tolerance or smaller.rest or smaller.tolerance or smaller.number.sign)
        if not (is_plain and smaller.unit.single and smaller.unit.single.key == key and smaller.number.value < most):
            return None
    return values[0]._replace(
        rest=tuple((value.number, value.unit) for value in values[1:]), bearing=values[-1].bearing
    )


def _require_range(text: str, first: Value, last: Value) -> None:
    may_count_threads = first.number.fraction and last.number.is_decimal and not last.number.decimals
    if may_count_threads and last.number.value >= _FEWEST_THREADS and (last.unit is ONE or _is_length(last.unit)):
        raise UnitError(ambiguous_number.thread_size(text))
    if first.unit is ONE and first.number.value > last.number.value:
        raise UnitError(ambiguous_number.falling_hyphen(text))


def _require_own_powers(text: str, values: list[Value]) -> None:
    """In 2-5 x 10^4 Pa the power may cover the 2. In 20..2e4 Hz it cannot."""
    last = values[-1].number
    if last.power is None or not last.whole:
        return
    digits = abs(last._replace(power=None).value)
    for value in values[:-1]:
        size = abs(value.number.value) if value.unit is ONE and value.number.power is None else 0
        is_apart = size >= max(digits, Fraction(10)) or (digits == 1 and not 1 <= size * 10 < 10)
        if size and not (last.power > 0 and is_apart):
            raise UnitError(ambiguous_number.power_after_range(text))


def _sharing_unit(text: str, values: list[Value]) -> list[Value]:
    """A value without a unit takes that of the next one that has one, or that which leads the first: FL350 to 370."""
    first = values[0].unit
    if first.single and first.single.unit.leads is not None:
        values = [value._replace(unit=first) if value.unit is ONE else value for value in values]
    if values[-1].unit is ONE and any(value.unit is not ONE for value in values):
        raise UnitError(f"The last number of {quoted(text)} has no unit. Add one.")
    for index in reversed(range(len(values) - 1)):
        if values[index].unit is ONE:
            values[index] = values[index]._replace(unit=values[index + 1].unit)
    return values
