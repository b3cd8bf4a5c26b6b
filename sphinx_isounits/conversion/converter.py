"""Convert a whole quantity: its values, their tolerances, and mixed units, at one precision."""

from collections.abc import Callable, Mapping
from fractions import Fraction
from itertools import pairwise
from typing import NamedTuple

from ..basics.errors import UnitError
from ..notation.values import NO_OPTIONS, Number, Options, Quantity, Target, Tolerance, Value
from ..rules import dimension
from ..units.spelling import spell
from ..units.terms import Compound
from . import rounding
from .exact import Factor
from .precision import default_place
from .unit_pairs import Conversion, UnitPairs, linear

_REVERSED = str.maketrans("<>≤≥≪≫", "><≥≤≫≪")
# A profile's own factors: a unit, and how many of another unit it is taken to be.
Overrides = Mapping[Compound, tuple[Fraction, Compound]]
Between = Callable[[Compound, Compound, bool], Conversion]


class _Exact(NamedTuple):
    """A value converted but not yet rounded."""

    result: Fraction
    place: int
    spreads: tuple[Fraction, ...]
    irrational: bool


class Converter:
    def __init__(self, pairs: UnitPairs, ties: str) -> None:
        self.pairs = pairs
        self.ties = ties

    def amount(self, value: Value) -> Fraction:
        """A value in the last of its units. The sign of the first part covers them all."""
        if value.number.unrounded is not None:
            return value.number.unrounded
        if not value.rest:
            return value.number.value
        last = value.rest[-1][1]
        total = sum(self.pairs.between(unit, last, True).apply(abs(number.value)) for number, unit in value.parts)
        return Fraction(-total if value.number.sign == "-" else total)

    def is_relative(self, value: Value) -> bool:
        """Whether the tolerance is a share of the value, as in 100 Ω ± 5 %."""
        unit = value.tolerance and value.tolerance.unit
        return bool(
            unit and unit.single and unit.single.unit.kind == "ratio" and not self.pairs.same_kind(unit, value.unit)
        )

    def convert(
        self, quantity: Quantity, target: Target, options: Options, overrides: Overrides | None = None
    ) -> Quantity:
        """An empty ``target`` keeps each value's own units, and only rounds."""
        if options is NO_OPTIONS and not (quantity.joiner or quantity.relation or overrides):
            # The usual case: one value has no precision to share.
            value = quantity.values[0]
            item = self._exactly(value, target[-1], self.pairs.between, options, self.ties, False)
            return Quantity(
                (self._round(value, item, target, item.place, self.ties, False),), "", "", quantity.reference
            )
        exact, relation, mode = self._all_exactly(quantity, target, options, overrides)
        shared = None if options.sig else _shared_place(exact, target, options)
        # Only a power of ten can hold the last place of 1.1 × 10⁴ until the value is restyled.
        restyled = bool(options.prefix or options.notation) and options.places is None
        rounded = []
        for value, item in zip(quantity.values, exact, strict=True):
            place = self._place_for_figures(item, options.sig or 0, mode) if shared is None else shared
            rounded.append(self._round(value, item, target or value.units, place, mode, restyled))
        return Quantity(tuple(rounded), quantity.joiner, relation, quantity.reference)

    def unrounded(
        self, quantity: Quantity, target: Target, options: Options, overrides: Overrides | None
    ) -> list[Fraction]:
        return [item.result for item in self._all_exactly(quantity, target, options, overrides)[0]]

    def place(self, quantity: Quantity, target: Target, options: Options, overrides: Overrides | None) -> int:
        """The last place that ``convert`` would keep, ``sig`` aside."""
        return _shared_place(self._all_exactly(quantity, target, options, overrides)[0], target, options)

    def _all_exactly(
        self, quantity: Quantity, target: Target, options: Options, overrides: Overrides | None
    ) -> tuple[list[_Exact], str, str]:
        between, relation, values = self.between(overrides), quantity.relation, quantity.values
        if relation and target and between(values[0].units[-1], target[-1], options.difference).falls:
            relation = relation.translate(_REVERSED)
        mode = rounding.SAFE_SIDES.get(relation, self.ties)
        exact = [
            self._exactly(value, (target or value.units)[-1], between, options, mode, relation == "≈")
            for value in values
        ]
        return exact, relation, mode

    def between(self, overrides: Overrides | None) -> Between:
        if not overrides:
            return self.pairs.between

        def between(source: Compound, target: Compound, difference: bool) -> Conversion:
            source, target = source.meant, target.meant
            if source is target or (source not in overrides and target not in overrides):
                return self.pairs.between(source, target, difference)
            (size, source), (per, target) = (overrides.get(unit, (Fraction(1), unit)) for unit in (source, target))
            return linear(self.pairs.between(source, target, difference).factor.times(Factor(size / per)))

        return between

    def _exactly(
        self,
        value: Value,
        unit: Compound,
        between: Between,
        options: Options,
        mode: str,
        loose: bool,
    ) -> _Exact:
        typed, source = value.rest[-1] if value.rest else (value.number, value.unit)
        conversion = between(source, unit, options.difference or value.number.sign == "±")
        amount = self.amount(value)
        result = conversion.apply(amount)
        place = default_place(typed, amount, result, conversion, mode, loose=loose)
        spreads = []
        if value.tolerance and not self.is_relative(value):
            step = between(value.tolerance.unit or source, unit, True)
            if conversion.curve:
                raise UnitError(dimension.skewed_tolerance())
            if conversion.keeps_places:
                step = step._replace(keeps_places=True)
            for number in value.tolerance.numbers:
                spreads.append(step.apply(number.value if number.unrounded is None else number.unrounded))
                if spreads[-1]:
                    place = min(place, default_place(number, number.value, spreads[-1], step, self.ties))
        return _Exact(result, place, tuple(spreads), bool(conversion.factor.irrational and result))

    def _place_for_figures(self, item: _Exact, figures: int, mode: str) -> int:
        spread = min((abs(spread) for spread in item.spreads if spread), default=None)
        return (
            rounding.place_for_figures(spread, figures, self.ties)
            if spread
            else rounding.place_for_figures(item.result, figures, mode)
        )

    def _round(self, value: Value, item: _Exact, target: Target, place: int, mode: str, restyled: bool) -> Value:
        if len(target) > 1:
            place = min(place, 0)
        steps = rounding.count(item.result, place, mode)
        mixed, tolerance = len(target) > 1, value.tolerance
        notation = "plain" if mixed else "scientific" if restyled or value.number.power is not None else ""
        power = rounding.power_for(steps, place, notation)
        if power and abs(power) < 3 and place <= 0 and not restyled and target[0] is not value.unit:
            power = None  # 25.4 μm rather than 2.54 × 10¹ μm
        if tolerance and item.spreads:
            numbers = tuple(
                self._round_spread(*pair, place, power) for pair in zip(tolerance.numbers, item.spreads, strict=True)
            )
            form = "plus-minus" if mixed and tolerance.form == "concise" else tolerance.form
            tolerance = Tolerance(form, numbers, target[-1] if mixed else None)
        parts = self._split(steps, place, target) if mixed else [(rounding.write(steps, place, power), target[0])]
        (number, unit), *rest = parts
        if value.number.sign in ("+", "±") and steps > 0:
            number = number._replace(sign=value.number.sign)
        return Value(number, unit, tuple(rest), tolerance, value.bearing)

    def _round_spread(self, typed: Number, spread: Fraction, place: int, power: int | None) -> Number:
        # A tolerance that rounded to zero would claim a perfect value.
        steps = rounding.count(abs(spread), place, self.ties) or int(bool(spread))
        return rounding.write(steps, place, power)._replace(sign=typed.sign)

    def _split(self, steps: int, place: int, target: Target) -> list[tuple[Number, Compound]]:
        """Share out a value that is already rounded, so that 5 ft 12 in cannot arise."""
        parts: list[tuple[Number, Compound]] = []
        left = abs(steps)
        for unit, smaller in pairwise(target):
            ratios = [self.pairs.between(unit, other, True).factor.value for other in (smaller, target[-1])]
            if ratios[0] <= 1 or ratios[1].denominator != 1:
                names = " ".join(map(spell, target))
                raise UnitError(
                    f"In the mixed unit '{names}' each must be a whole multiple of the next. Part targets with commas."
                )
            whole, left = divmod(left, int(ratios[1]) * 10**-place)
            if whole or parts or unit.terms[0].unit.key == "deg":
                parts.append((rounding.write(whole, 0), unit))
        parts.append((rounding.write(left, place), target[-1]))
        parts[0] = (parts[0][0]._replace(sign="-" if steps < 0 else ""), parts[0][1])
        return parts


def _shared_place(exact: list[_Exact], target: Target, options: Options) -> int:
    if options.places is not None:
        return -options.places
    return min([_exact_place(item, target) if options.exact else item.place for item in exact])


def _exact_place(item: _Exact, target: Target) -> int:
    places = [rounding.exact_place(number) for number in (item.result, *item.spreads)]
    if (
        item.irrational
        or None in places
        or min(place or 0 for place in places) < rounding.magnitude(item.result or Fraction(1)) - 120
    ):
        where = f" in {spell(target[-1])}" if target else ""
        raise UnitError(f"The value{where} has decimals without end, so 'exact' cannot show it. Use 'sig' or 'places'.")
    return min(place or 0 for place in places)
