"""What the profile has against a quantity, at a quarter of the cost where that is a plain number with a unit.

Choosing the unit to advise is most of the work, and is done once for each unit and power of ten. A property test holds
the result to that of the long way.
"""

from functools import lru_cache
from typing import NamedTuple

from ..basics.errors import UnitError
from ..basics.faults import Fault
from ..conversion import rounding
from ..conversion.converter import Converter
from ..conversion.precision import default_place
from ..conversion.unit_pairs import Conversion
from ..engine.compliance import Compliance
from ..engine.evaluator import Evaluator
from ..notation.values import NO_OPTIONS, Number, Quantity, Request, Value, one
from ..units.terms import Compound

_MOST_DIGITS = 7  # a longer figure may be given a power of ten


class _Route(NamedTuple):
    target: Compound
    conversion: Conversion


class _Routes(NamedTuple):
    """Those of one unit. Their targets differ by powers of ten, so any one of them can gauge a value."""

    gauge: Conversion
    by_magnitude: dict[int, _Route | None]


class Advice:
    def __init__(self, *, evaluator: Evaluator, compliance: Compliance, converter: Converter) -> None:
        self._evaluator, self._compliance, self._converter = evaluator, compliance, converter
        self._routes = lru_cache(maxsize=1024)(self._routes_afresh)

    def faults(self, quantity: Quantity) -> list[Fault]:
        """Those that a role would have, with no value added."""
        if self._evaluator.own_tests or not _is_plain(quantity):
            return self._evaluator.evaluate(Request(quantity), dual=False)[1]
        return self._compliance.faults(
            [quantity], None, lambda: self._by_route(quantity) or self._evaluator.in_si(quantity, None)
        )

    def _by_route(self, quantity: Quantity) -> str:
        """Empty where only the long way can tell."""
        number, unit = quantity.values[0][:2]
        routes, amount = self._routes(unit), number.value
        if not routes or not (size := routes.gauge.apply(amount)):
            return ""
        magnitude = rounding.magnitude(size)
        if magnitude not in routes.by_magnitude:
            routes.by_magnitude[magnitude] = self._route(quantity)
        if not (route := routes.by_magnitude[magnitude]):
            return ""
        conversion, ties = route.conversion, self._converter.ties
        result = size if conversion is routes.gauge else conversion.apply(amount)
        place = default_place(number, amount, result, conversion, ties)
        if abs(place) > _MOST_DIGITS:
            return ""
        advised = rounding.write(rounding.count(result, place, ties), place)
        is_short = len(advised.whole + advised.decimals) <= _MOST_DIGITS
        return self._evaluator.show(Quantity((Value(advised, route.target),))) if is_short else ""

    def _routes_afresh(self, unit: Compound) -> _Routes | None:
        route = self._route(one(unit))
        return _Routes(route.conversion, {}) if route else None

    def _route(self, quantity: Quantity) -> _Route | None:
        if not self._evaluator.in_si(quantity, None):
            return None
        try:
            target = self._evaluator.convert(quantity, (), NO_OPTIONS).values[0].unit
            conversion = self._converter.pairs.between(quantity.values[0].unit, target, False)
        except UnitError:
            return None
        return None if conversion.curve else _Route(target, conversion)


def _is_plain(quantity: Quantity) -> bool:
    (sign, whole, decimals, *_), unit = quantity.values[0][:2]
    is_bare = quantity == Quantity((Value(Number(sign, whole, decimals), unit),))
    return is_bare and sign in ("", "-") and 0 < len(whole + decimals) <= 2 * _MOST_DIGITS
