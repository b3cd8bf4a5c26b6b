"""Read a quantity: values with their tolerances, joined into a range, list or product."""

import re
from collections.abc import Mapping

from ..basics.errors import UnitError
from ..basics.faults import Fault
from ..basics.messages import quoted
from ..basics.patterns import lazy
from ..rules import ambiguous_number
from ..units.terms import ONE, Compound, compound
from .characters import normalize
from .number_reader import NumberReader, scan_power
from .unit_reader import ANGLE_SIGNS, UnitReader
from .values import Number, Quantity, Target, Tolerance, Value

RELATIONS = {
    "<=": "≤",
    ">=": "≥",
    "=<": "≤",
    "⩽": "≤",
    "⩾": "≥",
    "~=": "≈",
    "~": "≈",
    "∼": "≈",
    "!=": "≠",
    "<<": "≪",
    ">>": "≫",
}
_RELATION = lazy(r"(<=|>=|=<|~=|!=|<<|>>|[<>≤≥⩽⩾~∼≈≠≪≫=]) *")
_MACH = lazy(r"(?:Mach|Ma?) ?(?=[.,]?[0-9])")
_CONCISE = lazy(r"\(([0-9]{1,30})(?:[.,]([0-9]{1,30}))?\)")
_PLUS_MINUS = lazy(r" *(?:\+/?-|±) *")
_LIMIT_START = lazy(r" *(?=\+ ?[.,]?[0-9])| +(?=-[.,]?[0-9][0-9.,]* ?/? ?[-+][.,]?[0-9]|0 ?/? ?-[.,]?[0-9])")
_LIMIT_GAP = lazy(r" */? *")
_OPEN = lazy(r"\( *(?=[-+]?[.,]?[0-9])")
_CLOSE = lazy(r" *\)")
_NEXT_PART = lazy(r" *(?=[0-9])")
_BEARING = lazy(r" ?([NSEWTM])\b")
_REFERENCE = lazy(r" *\( *re[f.:]{0,2} +| +re[f.:]{0,2} +")
_STATED = lazy(r" *\( *")
_STATED_GAP = lazy(r"[;,] +")
_SPACES = lazy(r" *")
_ADJECTIVE_HYPHEN = lazy(r"-(?=[^\W\d])")
_ARC_TARGETS = {"dms": "deg arcmin arcsec", "°′″": "deg arcmin arcsec", "°′": "deg arcmin"}


class QuantityReader:
    def __init__(self, numbers: NumberReader, units: UnitReader, joiners: Mapping[str, str]) -> None:
        self.numbers, self.units, self.joiners = numbers, units, joiners
        words = "|".join(word for word in joiners if word != "x")
        self.joiner = lazy(rf"(?: *(\.\.\.?|…|[-–—x×*]) *|,? +({words}) +|(,) +)(?=[-+–±(]?[.,]?[0-9¼½¾]|Mach )")

    def read(self, text: str) -> tuple[Quantity, tuple[Quantity, ...], tuple[Fault, ...]]:
        """A quantity, the equivalents stated after it in brackets, and the faults that were mended."""
        text = normalize(text).rstrip()
        # The usual case, a number and a unit, needs none of the machinery below.
        first = self.numbers.scan(text)
        if first and text.startswith(" ", first[1]) and not self.joiner.match(text, first[1]):
            rest = text[first[1] + 1 :]
            reading = self.units.scan(rest) if " re" not in rest else None
            if reading and reading.length == len(rest) and not reading.notes:
                return Quantity((Value(first[0], reading.unit),)), (), ()
        scan = _Scan(self, text)
        scan.take(_SPACES)
        quantity = scan.quantity()
        stated = scan.stated()
        if scan.position < len(text):
            raise scan.stuck()
        return quantity, stated, tuple(scan.notes)

    def target(self, text: str) -> tuple[Target, tuple[Fault, ...]]:
        """A conversion's target. Units of one kind side by side, as in ft in, are a mixed target."""
        text = normalize(text).strip()
        reading = self.units.read(_ARC_TARGETS.get(text) or text.replace("+", " "))
        terms = reading.unit.terms
        kinds = {term.unit.kind for term in terms}
        mixed = len(terms) > 1 and len(kinds) == 1 and "" not in kinds and all(term.exponent == 1 for term in terms)
        if mixed and "*" not in text:
            return tuple(compound((term,)) for term in terms), reading.notes
        return (reading.unit,), reading.notes


class _Scan:
    def __init__(self, reader: QuantityReader, text: str) -> None:
        self.reader, self.text, self.position = reader, text, 0
        self.notes: list[Fault] = []

    def take(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        match = pattern.match(self.text, self.position)
        if match:
            self.position = match.end()
        return match

    def stuck(self) -> UnitError:
        rest = self.text[self.position :].strip()
        where = f" from {quoted(rest)} on" if rest and self.position else ""
        return UnitError(f"Cannot read {quoted(self.text.strip())}{where}. Write a number and a unit, like 9.81 m/s^2.")

    def expect(self, pattern: re.Pattern[str]) -> None:
        if not self.take(pattern):
            raise self.stuck()

    def number(self) -> Number:
        found = self.reader.numbers.scan(self.text, self.position)
        if found is None:
            raise self.stuck()
        number, self.position = found
        return number

    def unit(self) -> Compound:
        text, position = self.text, self.position
        if self.reader.joiner.match(text, position) or _REFERENCE.match(text, position):
            return ONE
        gap = _ADJECTIVE_HYPHEN.match(text, position) or _SPACES.match(text, position)
        assert gap
        start = gap.end()
        reference = _REFERENCE.search(text, start)
        reading = self.reader.units.scan(text[start : reference.start() if reference else None])
        if reading is None:
            return ONE
        self.notes += [note.shifted(start) for note in reading.notes]
        self.position = start + reading.length
        return reading.unit

    def quantity(self, *, in_brackets: bool = False) -> Quantity:
        relation = self.take(_RELATION)
        values, joiners = [self.value()], []
        while (joiner := self.reader.joiner.match(self.text, self.position)) and not (
            in_brackets and joiner[3] and values[-1].unit is not ONE
        ):
            self.position = joiner.end()
            joiners.append(joiner[1] or joiner[2] or joiner[3])
            values.append(self.value())
        reference = None
        if not in_brackets and (opening := self.take(_REFERENCE)):
            reference = Quantity((self.value(),))
            if "(" in opening[0]:
                self.expect(_CLOSE)
        sign = RELATIONS.get(relation[1], relation[1]) if relation else ""
        joined_by = self.kind_of_join(joiners, values)
        return Quantity(self.share_unit(values), joined_by, sign, reference)

    def stated(self) -> tuple[Quantity, ...]:
        if not self.take(_STATED):
            return ()
        stated = [self.quantity(in_brackets=True)]
        while self.take(_STATED_GAP):
            stated.append(self.quantity(in_brackets=True))
        self.expect(_CLOSE)
        if any(ONE in quantity.units for quantity in stated):
            raise UnitError(f"The bracket in {quoted(self.text)} has no unit. Write an uncertainty like 2.35(3) m.")
        return tuple(stated)

    def share_unit(self, values: list[Value]) -> tuple[Value, ...]:
        """A value without a unit takes that of the next one that has one."""
        if (
            values[-1].unit is ONE
            and len(values) > 1
            and values[0].unit.single
            and values[0].unit.single.unit.key == "Mach"
        ):
            values = [value._replace(unit=values[0].unit) if value.unit is ONE else value for value in values]
        if values[-1].unit is ONE and any(value.unit is not ONE for value in values):
            raise UnitError(f"The last number of {quoted(self.text)} has no unit. Add one.")
        for index in reversed(range(len(values) - 1)):
            if values[index].unit is ONE:
                values[index] = values[index]._replace(unit=values[index + 1].unit)
        return tuple(values)

    def kind_of_join(self, joiners: list[str], values: list[Value]) -> str:
        kinds = {"x" if j in "x×*" else self.reader.joiners.get(j, "," if j == "," else "to") for j in joiners}
        if "," in kinds:
            kinds = kinds - {","} if kinds & {"and", "or"} else kinds - {","} | {"and"}
        if len(kinds) > 1 or (kinds == {"to"} and len(values) > 2):
            raise UnitError(f"{quoted(self.text)} is not one range, list or product. Split it into several roles.")
        if joiners == ["-"] and values[0].unit is ONE and values[0].number.value > values[1].number.value:
            raise UnitError(ambiguous_number.falling_hyphen(self.text))
        return kinds.pop() if kinds else ""

    def value(self) -> Value:
        if self.take(_MACH):
            return Value(self.number(), self.reader.units.unit("Mach"))
        if self.take(_OPEN):
            value = self.with_tolerance(self.number(), ONE, in_brackets=True)
            self.expect(_CLOSE)
            if value.tolerance is None:
                # Accountants write a negative number this way.
                raise UnitError(
                    f"The brackets in {quoted(self.text)} hold no tolerance. Remove them, or write a minus."
                )
            return self.with_shared_power(value)._replace(unit=value.unit if value.unit is not ONE else self.unit())
        number = self.number()
        if concise := self.take(_CONCISE):
            value = Value(number, ONE, (), Tolerance("concise", (_concise(number, concise),)))
            return self.with_shared_power(value)._replace(unit=self.unit())
        unit = self.unit()
        rest = self.further_parts(unit)
        value = self.with_tolerance(number, unit, mixed=bool(rest))._replace(rest=rest)
        single = value.unit.single
        bearing = single and single.unit.key in ANGLE_SIGNS and self.take(_BEARING)
        return value._replace(bearing=bearing[1]) if bearing else value

    def further_parts(self, first: Compound) -> tuple[tuple[Number, Compound], ...]:
        parts = []
        while first.single and not _LIMIT_START.match(self.text, self.position) and self.take(_NEXT_PART):
            number, unit = self.number(), self.unit()
            if unit.single is None:
                raise UnitError(f"Each number in {quoted(self.text)} needs its own unit, as in 1 h 30 min.")
            parts.append((number, unit))
        return tuple(parts)

    def with_tolerance(
        self, number: Number, unit: Compound, *, in_brackets: bool = False, mixed: bool = False
    ) -> Value:
        if self.take(_PLUS_MINUS):
            form, numbers = "plus-minus", [self.number()]
            if numbers[0].sign:
                raise UnitError(f"The tolerance in {quoted(self.text)} has a sign after its ±. Remove it.")
        elif self.take(_LIMIT_START):
            form, numbers = "limits", [self.number()]
            self.take(_LIMIT_GAP)
            numbers.append(self.number())
            if any(limit.value and limit.sign not in ("+", "-") for limit in numbers):
                raise UnitError(f"Each limit in {quoted(self.text)} needs its sign, as in 25 +0.1 -0.2 mm.")
        else:
            return Value(number, unit)
        last = numbers[-1]
        if last.power is not None and number.power is None and not in_brackets and (last.decimals or last.power > 0):
            raise UnitError(ambiguous_number.power_after_tolerance(self.text))
        own = self.unit()
        if unit is ONE:
            return Value(number, own, (), Tolerance(form, tuple(numbers)))
        if own is ONE:
            raise UnitError(f"The tolerance in {quoted(self.text)} has no unit. Add one.")
        return Value(number, unit, (), Tolerance(form, tuple(numbers), own if own is not unit or mixed else None))

    def with_shared_power(self, value: Value) -> Value:
        power, end = scan_power(self.text, self.position)
        if power is None:
            return value
        numbers = value.tolerance.numbers if value.tolerance else ()
        if any(number.power is not None or number.fraction for number in (value.number, *numbers)):
            raise self.stuck()
        self.position = end
        tolerance = value.tolerance and value.tolerance._replace(
            numbers=tuple(n._replace(power=power) for n in numbers)
        )
        return value._replace(number=value.number._replace(power=power), tolerance=tolerance)


def _concise(number: Number, bracket: re.Match[str]) -> Number:
    """The uncertainty that a bracket gives in units of the last digit."""
    places = len(number.decimals)
    if number.fraction or not number.whole or (bracket[2] and len(bracket[2]) != places):
        raise UnitError(f"The uncertainty {bracket[0]} does not match the digits before it. Write it with +-.")
    digits = (bracket[1] + (bracket[2] or "")).rjust(places + 1, "0")
    return Number("", digits[: len(digits) - places], digits[len(digits) - places :], number.power)
