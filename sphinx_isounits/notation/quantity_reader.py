"""Read a quantity: values with their tolerances, joined into a range, list or product."""

from collections.abc import Mapping

from ..basics.errors import UnitError
from ..basics.faults import Fault
from ..basics.messages import quoted
from ..basics.patterns import lazy
from ..units.terms import ONE, compound
from . import joins
from .characters import normalize
from .number_reader import NumberReader, scan_power
from .unit_reader import UnitReader
from .value_grammar import CLOSE, OPEN, REFERENCE, SPACES, ValueScan
from .values import Number, Quantity, Target, Value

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
_STATED = lazy(r" *\( *")
_STATED_GAP = lazy(r"[;,] +")
_SIGNS = r"\.\.\.?|…|[-–—~∼～x×*/]"  # between two values
_VALUE_START = r"[-+–±(]?[.,]?[0-9¼½¾]|Mach |FL ?[0-9]|-?(?:pi|π)"
_ARC_TARGETS = {"dms": "deg arcmin arcsec", "°′″": "deg arcmin arcsec", "°′": "deg arcmin"}


class QuantityReader:
    def __init__(self, numbers: NumberReader, units: UnitReader, joiners: Mapping[str, str]) -> None:
        self.numbers, self.units, self.joiners = numbers, units, joiners
        words = "|".join(word for word in joiners if word != "x")
        self.joiner = lazy(rf"(?: *({_SIGNS}) *|,? +({words}) +|(,) +)(?={_VALUE_START})")
        self.multipliers: Mapping[str, int] = units.lexicon.language.data.get("multipliers", {})

    def assuming(self, meanings: Mapping[str, str]) -> "QuantityReader":
        return QuantityReader(self.numbers, self.units.assuming(meanings), self.joiners)

    def read(self, text: str) -> tuple[Quantity, tuple[Quantity, ...], tuple[Fault, ...]]:
        """A quantity, the equivalents stated after it in brackets, and the faults that were mended."""
        text = normalize(text).rstrip()
        # The usual case, a number and a unit, needs none of the machinery below.
        first = self.numbers.scan(text)
        if first and not first[0].fraction and text.startswith(" ", first[1]) and not self.joiner.match(text, first[1]):
            rest = text[first[1] + 1 :]
            is_usual = " re" not in rest and rest.partition(" ")[0] not in self.multipliers
            reading = self.units.scan(rest) if is_usual else None
            if reading and reading.length == len(rest) and not reading.notes:
                return Quantity((Value(first[0], reading.unit),)), (), ()
        scan = _Scan(self, text)
        scan.take(SPACES)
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


class _Scan(ValueScan):
    def __init__(self, reader: QuantityReader, text: str) -> None:
        super().__init__(text, reader.numbers, reader.units, reader.joiner, reader.multipliers)
        self._words = reader.joiners

    def quantity(self, *, in_brackets: bool = False) -> Quantity:
        relation = self.take(_RELATION)
        quantity = self._numbers_in_brackets() or joins.joined(self.text, *self._values(in_brackets), self._words)
        reference = None
        if not in_brackets and (opening := self.take(REFERENCE)):
            reference = Quantity((self.value(),))
            if "(" in opening[0]:
                self.expect(CLOSE)
        return quantity._replace(
            relation=RELATIONS.get(relation[1], relation[1]) if relation else "", reference=reference
        )

    def _values(self, in_brackets: bool) -> tuple[list[Value], list[str]]:
        values, joiners = [self.value()], []
        while joiner := self._joiner.match(self.text, self.position):
            if in_brackets and joiner[3] and values[-1].unit is not ONE:
                break  # the comma parts two stated values
            self.position = joiner.end()
            joiners.append(joiner[1] or joiner[2] or joiner[3])
            values.append(self.value())
        return _without_false_fraction(values, joiners)

    def _numbers_in_brackets(self) -> Quantity | None:
        """(1 to 10) MHz, (2..5)e3 m."""
        start, numbers, joiners = self.position, [], []
        if self.take(OPEN):
            numbers.append(self.number())
            while joiner := self.take(self._joiner):
                joiners.append(joiner[1] or joiner[2] or joiner[3])
                numbers.append(self.number())
        if not (joiners and self.take(CLOSE)):
            self.position = start
            return None
        bare = joins.joined(self.text, [Value(number, ONE) for number in numbers], joiners, self._words)
        power, self.position = scan_power(self.text, self.position)
        unit = self.unit()
        values = (value if power is None else self.raised(value, power) for value in bare.values)
        return Quantity(tuple(value._replace(unit=unit) for value in values), bare.joiner, form="bracketed")

    def stated(self) -> tuple[Quantity, ...]:
        if not self.take(_STATED):
            return ()
        stated = [self.quantity(in_brackets=True)]
        while self.take(_STATED_GAP):
            stated.append(self.quantity(in_brackets=True))
        self.expect(CLOSE)
        if any(ONE in quantity.units for quantity in stated):
            raise UnitError(f"The bracket in {quoted(self.text)} has no unit. Write an uncertainty like 2.35(3) m.")
        return tuple(stated)


def _without_false_fraction(values: list[Value], joiners: list[str]) -> tuple[list[Value], list[str]]:
    """In 10/100/1000 Mbit/s no two numbers make a fraction."""
    if set(joiners) != {"/"} or values[0].unit is not ONE:
        return values, joiners
    parted = []
    for value in values:
        number = value.number
        if number.fraction and not number.whole and not number.symbol:
            parted.append(Value(Number(number.sign, str(number.fraction[0])), ONE))
            value = value._replace(number=Number("", str(number.fraction[1])))
        parted.append(value)
    return parted, ["/"] * (len(parted) - 1)
