"""What the profile has against a plain number with a unit, at a tenth of the cost of reading and evaluating it.

Choosing the unit to advise is most of the work, and is done once for each unit and power of ten. A property test holds
the result to that of the long way.
"""

from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

from ..basics.errors import UnitError
from ..basics.faults import Fault
from ..basics.patterns import lazy
from ..conversion import rounding
from ..conversion.converter import Converter
from ..conversion.precision import default_place
from ..conversion.unit_pairs import Conversion
from ..engine.compliance import Compliance
from ..engine.evaluator import Evaluator
from ..notation.readers import Readers
from ..notation.values import NO_OPTIONS, Number, Quantity, Value
from ..units.terms import Compound

_MOST_DIGITS = 7  # a longer figure may be given a power of ten
_SAMPLE = Number("", "7")
_DIGITS = f"([0-9]{{1,{_MOST_DIGITS}}}+)"
_UNIT = r"(\s?[^\d\s.,]\S*+(?>(?: [^\d\s]++)*))"


class _Route(NamedTuple):
    target: Compound
    conversion: Conversion


class _Routes(NamedTuple):
    """Those of one unit. Their targets differ by powers of ten, so any one of them can gauge a value."""

    unit: Compound
    objection: Callable[[str], Fault]
    gauge: Conversion
    by_magnitude: dict[int, _Route | None]


class Advice:
    def __init__(self, *, readers: Readers, evaluator: Evaluator, compliance: Compliance, converter: Converter) -> None:
        self._readers, self._evaluator, self._compliance, self._converter = readers, evaluator, compliance, converter
        self._plain = lazy(rf"(-?){_DIGITS}(?:[{readers.numbers.decimal}]{_DIGITS})?{_UNIT}")
        self._routes = lru_cache(maxsize=1024)(self._routes_afresh)

    def fault(self, typed: str) -> Fault | None:
        """The one that a role would have, with no value added. None where only the long way can tell."""
        match = self._plain.fullmatch(typed)
        if not match or not (routes := self._routes(match[4])):
            return None
        number = Number(match[1], match[2], match[3] or "")
        amount = number.value
        if not (size := routes.gauge.apply(amount)):
            return None
        magnitude = rounding.magnitude(size)
        if magnitude not in routes.by_magnitude:
            routes.by_magnitude[magnitude] = self._route(number, routes.unit)
        if not (route := routes.by_magnitude[magnitude]):
            return None
        (target, conversion), ties = route, self._converter.ties
        result = size if conversion is routes.gauge else conversion.apply(amount)
        place = default_place(number, amount, result, conversion, ties)
        if abs(place) > _MOST_DIGITS:
            return None
        advised = rounding.write(rounding.count(result, place, ties), place)
        is_short = len(advised.whole + advised.decimals) <= _MOST_DIGITS
        return routes.objection(self._evaluator.show_simple(advised, target)) if is_short else None

    def _routes_afresh(self, tail: str) -> _Routes | None:
        try:
            quantity = self._readers.requests.quantities.read(_SAMPLE.whole + tail)[0]
        except UnitError:
            return None
        unit = quantity.values[0].unit
        if self._evaluator.own_tests or quantity != Quantity((Value(_SAMPLE, unit),)):
            return None
        route = self._route(_SAMPLE, unit) if self._compliance.offenders(unit) else None
        return _Routes(unit, self._compliance.objection([unit]), route.conversion, {}) if route else None

    def _route(self, number: Number, unit: Compound) -> _Route | None:
        quantity = Quantity((Value(number, unit),))
        if not self._evaluator.in_si(quantity, None):
            return None
        try:
            target = self._evaluator.convert(quantity, (), NO_OPTIONS).values[0].unit
            conversion = self._converter.pairs.between(unit, target, False)
        except UnitError:
            return None
        return None if conversion.curve else _Route(target, conversion)
