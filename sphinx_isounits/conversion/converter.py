"""Convert a whole quantity: its values, their tolerances, and mixed units, at one precision."""

from collections.abc import Callable, Mapping
from fractions import Fraction
from itertools import pairwise
from typing import NamedTuple

from ..basics.errors import UnitError
from ..notation.values import Number, Options, Quantity, Target, Tolerance, Value
from ..rules import ambiguous_number, dimension
from ..units.spelling import spell
from ..units.terms import Compound
from . import rounding
from .exact import Factor
from .precision import default_place
from .rounding import Grid
from .unit_pairs import Conversion, UnitPairs, linear

_MOST_FINER_PLACES = 4  # that inward rounding adds to the default, to keep two limits apart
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
    imaginary: Fraction | None = None


class _NoRoom(UnitError):
    """Rounded inward, the limits have met or crossed."""


class Converter:
    def __init__(self, pairs: UnitPairs, ties: str, *, inward: bool = False) -> None:
        self._inward = inward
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
        first = quantity.values[0]
        if quantity.counts and target and first.unit.single and first.unit.single.unit.kind == "plane angle":
            raise UnitError(ambiguous_number.count_or_side())
        if self._inward:
            options = options._replace(inward=True)
        exact, relation, mode = self._all_exactly(quantity, target, options, overrides)
        modes = [mode] * len(exact)
        if options.inward and quantity.joiner == "to":
            modes = ["ceiling", "floor"] if exact[0].result <= exact[1].result else ["floor", "ceiling"]
        elif options.inward and first.number.sign == "±" and not relation:
            modes = ["floor"] * len(exact)
        shared = None if options.sig else _shared_place(exact, target, options)
        places = [self._place_for_figures(item, options.sig or 0, mode) if shared is None else shared for item in exact]
        for finer in range(_MOST_FINER_PLACES):
            grids = [Grid(place - finer, options.fraction) for place in places]
            try:
                return quantity._replace(
                    values=self._round_all(quantity, exact, target, grids, modes, options), relation=relation
                )
            except _NoRoom:
                if options.rounds:
                    break
        raise UnitError("Rounded inward, these limits leave no room between them. Ask for more places.")

    def _round_all(
        self,
        quantity: Quantity,
        exact: list[_Exact],
        target: Target,
        grids: list[Grid],
        modes: list[str],
        options: Options,
    ) -> tuple[Value, ...]:
        if set(modes) == {"ceiling", "floor"}:
            ends = [
                grid.steps(item.result, mode) * grid.step for item, grid, mode in zip(exact, grids, modes, strict=True)
            ]
            if ends[modes.index("ceiling")] >= ends[modes.index("floor")] and exact[0].result != exact[1].result:
                raise _NoRoom("")
        return tuple(
            self._round(value, item, target or value.units, grid, mode, options)
            for value, item, grid, mode in zip(quantity.values, exact, grids, modes, strict=True)
        )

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
        irrational = bool(result) and dict(conversion.factor.irrational) != ({"pi": -1} if typed.symbol == "π" else {})
        if not (value.tolerance or value.imaginary):
            return _Exact(result, place, (), irrational)
        is_shifted, imaginary = bool(conversion.shift or conversion.curve), None
        if value.imaginary:
            if is_shifted:
                raise UnitError(dimension.complex_point())
            part = value.imaginary.number
            imaginary = conversion.apply(part.value)
            place = min(place, default_place(part, part.value, imaginary, conversion, mode)) if imaginary else place
        spreads = []
        if value.tolerance and self.is_relative(value):
            if is_shifted:
                raise UnitError(dimension.percent_of_a_point())
            if options.inward and value.tolerance.unit:
                # The percentage of a rounded value could reach past the limit.
                share = abs(result) * self.pairs.measures.of(value.tolerance.unit).factor.value
                spreads = [number.value * share for number in value.tolerance.numbers]
                place = min([place, *(rounding.magnitude(spread) - 1 for spread in spreads if spread)])
        elif value.tolerance:
            if conversion.curve:
                raise UnitError(dimension.skewed_tolerance())
            step = between(value.tolerance.unit or source, unit, True)
            if conversion.keeps_places:
                step = step._replace(keeps_places=True)
            for number in value.tolerance.numbers:
                spreads.append(step.apply(number.value if number.unrounded is None else number.unrounded))
                if spreads[-1]:
                    place = min(place, default_place(number, number.value, spreads[-1], step, self.ties))
        return _Exact(result, place, tuple(spreads), irrational, imaginary)

    def _place_for_figures(self, item: _Exact, figures: int, mode: str) -> int:
        if not item.spreads:
            return rounding.place_for_figures(max(item.result, item.imaginary or item.result, key=abs), figures, mode)
        # With an uncertainty the figures are its own, and one of zero has none.
        spread = min((abs(spread) for spread in item.spreads if spread), default=None)
        return rounding.place_for_figures(spread, figures, self.ties) if spread else item.place

    def _round(self, value: Value, item: _Exact, target: Target, grid: Grid, mode: str, options: Options) -> Value:
        mixed, tolerance = len(target) > 1, value.tolerance
        if mixed and grid.place > 0:
            grid = grid._replace(place=0)
        steps = grid.steps(item.result, mode)
        power = None if mixed or grid.parts else _power(value, target[0], steps, grid.place, options)
        if grid.parts and any(size and not grid.steps(size, self.ties) for size in (item.result, *item.spreads)):
            raise UnitError(f"A value here is under half of 1/{grid.parts}. Give 'fraction' a larger denominator.")
        if tolerance and item.spreads:
            counts = _spread_steps(tolerance.form, item, steps, grid, self.ties, inward=options.inward)
            numbers = tuple(
                grid.write(abs(count), power)._replace(
                    sign=typed.sign and ("-" if count < 0 else "+" if count else typed.sign)
                )
                for typed, count in zip(tolerance.numbers, counts, strict=True)
            )
            form = "plus-minus" if (mixed or grid.parts) and tolerance.form == "concise" else tolerance.form
            tolerance = Tolerance(form, numbers, target[-1] if mixed else None)
        (number, unit), *rest = self._split(steps, grid, target) if mixed else [(grid.write(steps, power), target[0])]
        if value.number.sign in ("+", "±") and steps > 0:
            number = number._replace(sign=value.number.sign)
        imaginary = value.imaginary
        if imaginary and item.imaginary is not None:
            if mixed:
                raise UnitError(dimension.complex_point())
            part = grid.write(grid.steps(item.imaginary, self.ties), power)
            imaginary = imaginary._replace(number=part._replace(sign=imaginary.number.sign))
        return Value(number, unit, tuple(rest), tolerance, value.bearing, imaginary)

    def _split(self, steps: int, grid: Grid, target: Target) -> list[tuple[Number, Compound]]:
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
            whole, left = divmod(left, int(ratios[1] / grid.step))
            if whole or parts or unit.terms[0].unit.key == "deg":
                parts.append((rounding.write(whole, 0), unit))
        last = grid.write(left)
        parts.append((last._replace(whole=last.whole or "0") if parts else last, target[-1]))  # 6 ft 0 1/16 in
        parts[0] = (parts[0][0]._replace(sign="-" if steps < 0 else ""), parts[0][1])
        return parts


def _power(value: Value, target: Compound, steps: int, place: int, options: Options) -> int | None:
    """The power of ten that a result is shown with."""
    typed = value.number
    # Only a power of ten can hold the last place of 1.1 × 10⁴ until the value is restyled.
    restyled = bool(options.prefix or options.notation) and options.places is None
    has_power = (typed.power is not None and typed.symbol != "2") or (
        typed.fraction and place > 0 and not options.rounds
    )
    power = rounding.power_for(steps, place, "scientific" if restyled or has_power else "")
    if power and abs(power) < 3 and place <= 0 and not restyled and target is not value.unit:
        return None  # 25.4 μm rather than 2.54 × 10¹ μm
    return power


def _spread_steps(form: str, item: _Exact, steps: int, grid: Grid, ties: str, *, inward: bool) -> list[int]:
    """Each number of a tolerance, in steps of the grid, around a value that was rounded to ``steps``."""
    if not inward or form == "concise" or not any(item.spreads):
        # A tolerance that rounded to zero would claim a perfect value.
        sizes = [grid.steps(abs(spread), ties) or int(bool(spread)) for spread in item.spreads]
        return [-size if spread < 0 else size for size, spread in zip(sizes, item.spreads, strict=True)]
    error = item.result - steps * grid.step
    if form == "limits":
        upper = max(item.spreads)
        counts = [grid.steps(spread + error, "floor" if spread == upper else "ceiling") for spread in item.spreads]
        room = (counts[0] - counts[1]) * (1 if item.spreads[0] == upper else -1)
    else:
        counts = [grid.steps(spread - abs(error), "floor") for spread in item.spreads]
        room = min(counts)
    if room <= 0:
        raise _NoRoom("")
    return counts


def _shared_place(exact: list[_Exact], target: Target, options: Options) -> int:
    if options.places is not None:
        return -options.places
    return min([_exact_place(item, target) if options.exact else item.place for item in exact])


def _exact_place(item: _Exact, target: Target) -> int:
    places = [rounding.exact_place(number) for number in (item.result, *item.spreads, item.imaginary or item.result)]
    if (
        item.irrational
        or None in places
        or min(place or 0 for place in places) < rounding.magnitude(item.result or Fraction(1)) - 120
    ):
        where = f" in {spell(target[-1])}" if target else ""
        raise UnitError(f"The value{where} has decimals without end, so 'exact' cannot show it. Use 'sig' or 'places'.")
    return min(place or 0 for place in places)
