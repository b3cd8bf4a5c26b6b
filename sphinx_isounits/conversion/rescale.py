"""Show the same digits with another prefix or power of ten."""

from collections.abc import Iterable
from fractions import Fraction
from functools import lru_cache

from ..notation.values import Number, Quantity, Value
from ..units.attested import is_in_use
from ..units.terms import PREFIXES, Compound, Prefix, Term
from . import rounding


def fitting_prefix(
    size: Fraction, unit: Compound, largest: int = 99, *, in_use: bool = False
) -> tuple[Compound, Fraction]:
    """The unit whose prefix makes ``size`` smallest without falling under 1, and the factor to it."""
    first = unit.numerator[0] if unit.numerator else None
    if (
        not size
        or not isinstance(first, Term)
        or first.unit.offset
        or first.as_typed
        or first.unit.is_number
        or not isinstance(first.exponent, int)
    ):
        return unit, Fraction(1)
    choices = _prefix_choices(first, largest, in_use)
    size = abs(size)
    least, prefix = next((choice for choice in choices if size >= choice[0]), choices[-1])
    return unit.with_first_prefix(prefix), 1 / least


@lru_cache(maxsize=1024)
def _prefix_choices(term: Term, largest: int, in_use: bool) -> list[tuple[Fraction, Prefix | None]]:
    """Each prefix, after the size of one such unit in ``term``, largest first."""
    base, old = (term.prefix.base, term.prefix.size) if term.prefix else (10, Fraction(1))
    offered = map(PREFIXES.__getitem__, term.unit.prefixes)
    steps = [None, *(p for p in offered if p.base == base and (base == 2 or (p.power % 3 == 0 and p.power <= largest)))]
    if in_use:
        steps = [prefix for prefix in steps if prefix is None or is_in_use(Term(term.unit, prefix))]
    choices = [(((prefix.size if prefix else 1) / old) ** int(term.exponent), prefix) for prefix in steps]
    return sorted(choices, key=lambda choice: choice[0], reverse=True)


def auto_prefix(quantity: Quantity, *, in_use: bool = False) -> Quantity:
    def refit(value: Value) -> Value:
        if not _has_digits(value):
            return value
        unit, factor = fitting_prefix(value.number.value, value.unit, in_use=in_use)
        if unit is value.unit and value.number.power is None:
            return value
        magnitude = rounding.magnitude(value.number.value * factor) if value.number.value else 0
        power = magnitude if abs(magnitude) >= 9 else None
        return value.with_each_number(lambda number: _scaled(number, factor, power))._replace(unit=unit)

    return quantity.with_values(tuple(map(refit, quantity.values)))


def in_notation(quantity: Quantity, notation: str) -> Quantity:
    def rewrite(value: Value) -> Value:
        if not _has_digits(value):
            return value
        place = value.number.place
        power = rounding.power_for(rounding.count(value.number.value, place, "even"), place, notation)
        return value.with_each_number(lambda number: _scaled(number, Fraction(1), power))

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
    return scaled._replace(
        sign=number.sign, goes_on=number.goes_on, unrounded=number.unrounded and number.unrounded * factor
    )


def _has_digits(value: Value) -> bool:
    return not (value.rest or value.number.fraction or value.number.symbol == "π")
