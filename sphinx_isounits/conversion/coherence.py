"""Faults that leave a quantity without a reading: parts that do not belong together."""

from itertools import pairwise

from ..basics.errors import UnitError
from ..notation.values import Quantity, Value
from ..rules import dimension
from ..units.spelling import spell
from ..units.terms import Compound
from .converter import Converter


def require_coherent(quantity: Quantity, converter: Converter) -> None:
    if quantity.joiner in ("to", "and", "or"):
        for first, second in pairwise(quantity.values):
            _require_same_kind(first.unit, second.unit, converter)
    for value in quantity.values:
        if value.rest:
            _require_falling_parts(value, converter)
        if value.tolerance and value.tolerance.unit and not converter.is_relative(value):
            is_level = value.unit.single and value.unit.single.unit.decade
            if not (is_level and spell(value.tolerance.unit) == "dB"):
                _require_same_kind(value.unit, value.tolerance.unit, converter)


def _require_same_kind(first: Compound, second: Compound, converter: Converter) -> None:
    if not converter.pairs.same_kind(first, second):
        raise UnitError(dimension.unlike_parts(spell(first), spell(second)))


def _require_falling_parts(value: Value, converter: Converter) -> None:
    measure = converter.pairs.measures.of
    for (number, unit), (following, smaller) in pairwise(value.parts):
        _require_same_kind(unit, smaller, converter)
        whole = not (number.decimals or number.fraction or number.power) and not following.sign
        if not whole or measure(unit).factor.value <= measure(smaller).factor.value or "K" in measure(unit).dimension:
            raise UnitError("Mixed units run from large to small, with decimals only in the last, as in 1 h 30.5 min.")
