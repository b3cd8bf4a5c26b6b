"""The rule prefix-choice: values from 0.1 to 1000, and no prefix in a denominator."""

from collections.abc import Callable
from fractions import Fraction

from ..conversion.rescale import auto_prefix
from ..notation.model import Quantity
from ..units.spelling import spell

_REACH_OF_PREFIXES = Fraction(10**33)


def advice(quantity: Quantity, show: Callable[[Quantity], str]) -> str:
    for value in quantity.values:
        terms = value.unit.terms
        for term in terms[1:]:
            if term.exponent < 0 and term.prefix and term.key != "kg" and not any(t.unit.is_number for t in terms):
                return f"{spell(value.unit)} has a prefix in its denominator. Keep one prefix, in the numerator."
        # Areas, volumes and hectopascals are the standard's own exceptions; nobody writes Mg or ks.
        if not terms or terms[0].exponent != 1 or terms[0].key == "hPa" or value.rest:
            continue
        size = abs(value.number.value)
        if _REACH_OF_PREFIXES > size > 1 / _REACH_OF_PREFIXES and not Fraction(1, 10) <= size <= 1000:
            better = auto_prefix(Quantity((value,)))
            if better.values[0].unit is not value.unit and better.values[0].unit.terms[0].key not in ("Mg", "ks", "kK"):
                return f"Prefer a value from 0.1 to 1000. Write {show(better)}."
    return ""
