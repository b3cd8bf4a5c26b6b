"""Numbers and quantities as typed. Digits are kept as text, so no zero is ever lost."""

from fractions import Fraction
from typing import NamedTuple

from ..basics.faults import Fault
from ..units.terms import Compound


class Number(NamedTuple):
    sign: str  # "", "+", "-" or "±"
    whole: str  # empty in a bare fraction and a bare power of ten
    decimals: str = ""
    power: int | None = None
    fraction: tuple[int, int] | None = None
    # Of a calculated value, what its digits were rounded from. In mixed units the first number has the whole of it.
    unrounded: Fraction | None = None

    @property
    def place(self) -> int:
        """The power of ten of the last digit."""
        return (self.power or 0) - len(self.decimals)

    @property
    def value(self) -> Fraction:
        if self.fraction:
            size = int(self.whole or 0) + Fraction(*self.fraction)
        else:
            digits, place = int(self.whole + self.decimals or 1), self.place
            size = Fraction(digits * 10**place) if place >= 0 else Fraction(digits, 10**-place)
        return -size if self.sign == "-" else size


class Tolerance(NamedTuple):
    form: str  # "concise", "plus-minus" or "limits"
    numbers: tuple[Number, ...]
    unit: Compound | None = None  # if not the value's own


class Value(NamedTuple):
    number: Number
    unit: Compound
    rest: tuple[tuple[Number, Compound], ...] = ()  # the 11 in of 5 ft 11 in
    tolerance: Tolerance | None = None
    bearing: str = ""  # the N of 48° N

    @property
    def parts(self) -> tuple[tuple[Number, Compound], ...]:
        return ((self.number, self.unit), *self.rest)

    @property
    def units(self) -> tuple[Compound, ...]:
        return (self.unit, *(unit for _, unit in self.rest))


class Quantity(NamedTuple):
    values: tuple[Value, ...]
    joiner: str = ""  # "to", "and", "or" or "x"
    relation: str = ""
    reference: "Quantity | None" = None  # the 20 μPa of 94 dB (re 20 μPa)

    def with_values(self, values: tuple[Value, ...]) -> "Quantity":
        return Quantity(values, self.joiner, self.relation, self.reference)

    @property
    def units(self) -> list[Compound]:
        found: list[Compound] = []
        for value in self.values:
            found.append(value.unit)
            if value.rest:
                found += [unit for _, unit in value.rest]
            if value.tolerance and value.tolerance.unit:
                found.append(value.tolerance.unit)
        return found


def one(unit: Compound) -> Quantity:
    return Quantity((Value(Number("", "1"), unit),))


class Options(NamedTuple):
    sig: int | None = None
    places: int | None = None
    exact: bool = False
    only: bool = False
    flip: bool = False
    difference: bool = False
    kind: str = ""
    names: bool = False
    prefix: str = ""
    per: str = ""
    notation: str = ""
    allow: bool = False
    spread: str = ""

    @property
    def rounds(self) -> bool:
        return self.sig is not None or self.places is not None


NO_OPTIONS = Options()

# One unit, several for a mixed target such as ft in, or none for the default target.
Target = tuple[Compound, ...]


class NamedValue(NamedTuple):
    """An entry of [values]."""

    text: str  # as the qty role takes it
    symbol: str = ""
    description: str = ""


class Request(NamedTuple):
    """Everything that a qty role says."""

    quantity: Quantity
    stated: tuple[Quantity, ...] = ()  # the bracket of 36 ft (11.0 m)
    targets: tuple[Target, ...] = ()
    options: Options = NO_OPTIONS
    notes: tuple[Fault, ...] = ()  # faults that had one reading
