"""Exact factors. A fraction carries the value; named symbols track what in it is irrational or measured.

π, ln 2 and ln 10 enter as one fixed 150-digit fraction each, so they cancel exactly, and their symbols
say when they have not.
"""

from collections.abc import Callable, Mapping
from decimal import MAX_EMAX, MIN_EMIN, Context, Decimal
from fractions import Fraction
from functools import cache
from typing import NamedTuple

from ..basics.pi import WORKING_DIGITS, pi
from ..units.terms import Exponent

CONTEXT = Context(prec=WORKING_DIGITS, Emax=MAX_EMAX, Emin=MIN_EMIN)
CONSTANTS = ("pi", "ln2", "ln10")

Powers = Mapping[str, Exponent]


def combine(first: Powers, second: Powers, times: Exponent = 1) -> Powers:
    """first × second^times, without the names that cancel."""
    powers = dict(first)
    for name, power in second.items():
        powers[name] = powers.get(name, 0) + power * times
    return {name: power for name, power in powers.items() if power}


class Factor(NamedTuple):
    value: Fraction
    irrational: Powers = {}
    measured: Powers = {}

    def times(self, other: "Factor", power: Exponent = 1) -> "Factor":
        irrational = combine(self.irrational, other.irrational, power)
        root = other.value
        if power.denominator > 1:
            root = _root(other.value, power.denominator)
            if root**power.denominator != other.value:
                irrational = combine(irrational, {f"root {hash(other.value)}": power})
        return Factor(self.value * root**power.numerator, irrational, combine(self.measured, other.measured, power))


UNITY = Factor(Fraction(1))


def approximate(function: Callable[[Decimal], Decimal], value: Fraction) -> Fraction:
    return Fraction(function(CONTEXT.divide(Decimal(value.numerator), Decimal(value.denominator))))


def _root(value: Fraction, degree: int) -> Fraction:
    root = approximate(lambda number: CONTEXT.power(number, CONTEXT.divide(1, degree)), value)
    simple = root.limit_denominator(10**60)
    return simple if simple**degree == value else root


@cache
def constant(name: str) -> Factor:
    if name != "pi":
        return Factor(Fraction(CONTEXT.ln(Decimal(name.removeprefix("ln")))), {name: 1})
    return Factor(pi(), {name: 1})
