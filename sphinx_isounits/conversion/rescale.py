"""Show the same digits with another prefix or power of ten."""

from collections.abc import Callable, Iterable
from fractions import Fraction

from ..notation.values import Number, Quantity, Value
from ..units.terms import PREFIXES, Compound, Prefix, Term
from . import rounding


def fitting_prefix(size: Fraction, unit: Compound, largest: int = 99) -> tuple[Compound, Fraction]:
    """The unit whose prefix makes ``size`` smallest without falling under 1, and the factor to it."""
    first = unit.numerator[0] if unit.numerator else None
    if (
        not size
        or not isinstance(first, Term)
        or first.unit.offset
        or first.as_typed
        or not isinstance(first.exponent, int)
    ):
        return unit, Fraction(1)
    base = first.prefix.base if first.prefix else 10
    offered = map(PREFIXES.__getitem__, first.unit.prefixes)
    steps: list[Prefix | None] = [
        p for p in offered if p.base == base and (base == 2 or (p.power % 3 == 0 and p.power <= largest))
    ]
    old = first.prefix.size if first.prefix else Fraction(1)
    choices = [((old / (prefix.size if prefix else 1)) ** first.exponent, prefix) for prefix in (None, *steps)]
    large_enough = [choice for choice in choices if abs(size) * choice[0] >= 1]
    factor, prefix = min(large_enough, key=lambda c: c[0]) if large_enough else max(choices, key=lambda c: c[0])
    return unit.with_first_prefix(prefix), factor


def auto_prefix(quantity: Quantity) -> Quantity:
    def refit(value: Value) -> Value:
        if value.rest or value.number.fraction:
            return value
        unit, factor = fitting_prefix(value.number.value, value.unit)
        if unit is value.unit and value.number.power is None:
            return value
        magnitude = rounding.magnitude(value.number.value * factor) if value.number.value else 0
        power = magnitude if abs(magnitude) >= 9 else None
        return _each_number(value, lambda number: _scaled(number, factor, power))._replace(unit=unit)

    return quantity.with_values(tuple(map(refit, quantity.values)))


def in_notation(quantity: Quantity, notation: str) -> Quantity:
    def rewrite(value: Value) -> Value:
        if value.rest or value.number.fraction:
            return value
        place = value.number.place
        power = rounding.power_for(rounding.count(value.number.value, place, "even"), place, notation)
        return _each_number(value, lambda number: _scaled(number, Fraction(1), power))

    return quantity.with_values(tuple(map(rewrite, quantity.values)))


def _scaled(number: Number, factor: Fraction, power: int | None) -> Number:
    result = number.value * factor
    places: Iterable[int | None] = (
        rounding.exact_place(result) if result else None,
        number.place + rounding.magnitude(factor),
    )
    if factor != Fraction(10) ** rounding.magnitude(factor):
        places = (rounding.exact_place(result), 0)  # a binary prefix moves no decimal sign, so it pads no zeros
    place = min(place for place in places if place is not None)
    scaled = rounding.write(rounding.count(result, place, "even"), place, power)
    return scaled._replace(sign=number.sign, unrounded=number.unrounded and number.unrounded * factor)


def _each_number(value: Value, change: Callable[[Number], Number]) -> Value:
    tolerance = value.tolerance
    if tolerance and tolerance.unit is None:
        tolerance = tolerance._replace(numbers=tuple(map(change, tolerance.numbers)))
    return value._replace(number=change(value.number), tolerance=tolerance)
