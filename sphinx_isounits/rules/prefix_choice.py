"""The rule prefix-choice."""

from collections.abc import Callable
from fractions import Fraction

from ..basics.faults import Fault, Rule
from ..conversion.rescale import auto_prefix
from ..notation.values import Quantity
from ..units.spelling import spell

RULE = Rule(
    "prefix-choice",
    what="A value outside 0.1 to 1000 that another prefix would suit, or a prefix in a denominator.",
    why="Short numbers are easier to read and compare.",
    bad="12300 mm",
    good="12.3 m",
    clauses={"": "ICAO Annex 5, Attachment B, 4.1.2 and 4.2"},
    on_by_default=False,
)
_REACH_OF_PREFIXES = Fraction(10**33)


def in_quantity(quantity: Quantity, show: Callable[[Quantity], str]) -> Fault | None:
    for value in quantity.values:
        terms = value.unit.terms
        for term in terms[1:]:
            if term.exponent < 0 and term.prefix and term.key != "kg" and not any(t.unit.is_number for t in terms):
                return RULE.fault(
                    f"{spell(value.unit)} has a prefix in its denominator. Keep one prefix, in the numerator."
                )
        # Areas, volumes and hectopascals are the standard's own exceptions; nobody writes Mg or ks.
        if not terms or terms[0].exponent != 1 or terms[0].key == "hPa" or value.rest:
            continue
        size = abs(value.number.value)
        if _REACH_OF_PREFIXES > size > 1 / _REACH_OF_PREFIXES and not Fraction(1, 10) <= size <= 1000:
            better = auto_prefix(Quantity((value,)))
            if better.values[0].unit is not value.unit and better.values[0].unit.terms[0].key not in ("Mg", "ks", "kK"):
                return RULE.fault(f"Prefer a value from 0.1 to 1000. Write {show(better)}.")
    return None
