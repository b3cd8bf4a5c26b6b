"""Read a unit expression: products, quotients, powers and brackets."""

import re
from collections.abc import Mapping
from fractions import Fraction
from functools import cache, lru_cache
from typing import NamedTuple

from ..basics import limits
from ..basics.errors import UnitError
from ..basics.faults import Fault
from ..basics.messages import quoted
from ..basics.patterns import lazy
from ..rules import abbreviation, ambiguous_unit, mixed_name, solidus
from ..units.spelling import spell, spell_items
from ..units.terms import ONE, Compound, Exponent, Group, Item, Term, Unit, compound
from .characters import FROM_SUPERSCRIPT, LETTER, normalize
from .lexicon import Lexicon, Meaning

_SIGNED = r"[-+]?[0-9]+(?:\.[0-9]+)?"
_EXPONENT = lazy(
    rf" ?(?:\^|\*\*) ?(?:[({{] ?({_SIGNED}(?:/[0-9]+)?) ?[)}}]|({_SIGNED}))|([⁺⁻]?[⁰¹²³⁴-⁹]+(?:⁄[⁰¹²³⁴-⁹]+)?)"
)
_BARE_EXPONENT = lazy(r"-?[1-9](?![0-9]|[.,/][0-9]| [0-9]{3})")
_POWER_WORD = lazy(r" (squared|cubed)\b")
_POWER_LEAD = lazy(rf"(square|cubic|sq\.?|cu\.?) (?={LETTER})|√ ?|sqrt(?=\()")
_POWERS: dict[str, Exponent] = {"squared": 2, "square": 2, "sq": 2, "cubed": 3, "cubic": 3, "cu": 3}
_SCALE = lazy(rf"(10+|10{{0,2}}(?: 000)+)[ *]?(?={LETTER})")
_DIVIDE = lazy(r" */ *| +per +")
_LEADING_DIVIDE = lazy(r"1? ?/ *|per +")
_MULTIPLY = lazy(rf"(?: *[*×] *|\.)(?={LETTER}|[(°%′″√])|-(?={LETTER})| +(?={LETTER}|[°%′″√])")
_BEARING = lazy(rf" ?[NSEWTM](?!{LETTER}|[*/^])")
ANGLE_SIGNS = ("deg", "arcmin", "arcsec")


class Reading(NamedTuple):
    unit: Compound
    length: int
    notes: tuple[Fault, ...] = ()


class UnitReader:
    def __init__(self, lexicon: Lexicon, joiners: Mapping[str, str], plain: "UnitReader | None" = None) -> None:
        """``plain`` reads what a word stands for, untouched by the project's aliases."""
        self.lexicon = lexicon
        self.plain = plain or self
        self.joiner = lazy(rf" +(?:{'|'.join(joiners)}) *(?=[-+–±(]?[.,]?[0-9¼½¾])")
        self.scan = lru_cache(maxsize=4096)(self._scan)
        self.resolve = lru_cache(maxsize=4096)(lexicon.resolve)

    def _scan(self, text: str) -> Reading | None:
        """The unit that normalized text starts with."""
        scan = _Scan(self, text)
        if not (_LEADING_DIVIDE.match(text) or text.startswith("√") or self.lexicon.word_at(text.lstrip("("), 0)):
            return None
        return scan.finish(scan.quotient(0))

    def read(self, text: str) -> Reading:
        """Text that is a unit and nothing else."""
        limits.ROLE_LENGTH.check(len(text))
        text = normalize(text).strip()
        reading = Reading(ONE, 1) if text == "1" else self.scan(text)
        if reading is None or reading.length < len(text):
            raise UnitError(f"Cannot read {quoted(text)} as a unit. Write it like kg*m/s^2 or J/(mol K).")
        return reading

    def unit(self, text: str) -> Compound:
        return self.read(text).unit


@cache
def _stand_in(symbol: str, value: str, qualifier: str = "") -> Unit:
    """A unit outside the registry that is set as typed: an allowed word, a qualified symbol, or the 100 of L/100 km."""
    return Unit(symbol, {"value": value, "nature": qualifier and f"qualifier {qualifier.lower()}"})


class _Scan:
    def __init__(self, reader: UnitReader, text: str) -> None:
        self.reader, self.text, self.position = reader, text, 0
        self.notes: list[Fault] = []
        self.names = self.symbols = self.solidi = self.pers = self.count = 0

    def take(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        match = pattern.match(self.text, self.position)
        if match:
            self.position = match.end()
        return match

    def note(self, fault: Fault, start: int) -> None:
        self.notes.append(fault.at(self.text, start, self.position))

    def finish(self, unit: Compound) -> Reading:
        if self.text[self.position :] == ".":
            self.position += 1
            self.note(abbreviation.full_stop(self.text), 0)
        if (self.names and (self.symbols or self.solidi)) or (self.symbols and self.pers):
            self.note(mixed_name.words_and_symbols(self.text[: self.position], spell(unit)), 0)
        for term in unit.terms:
            limits.UNIT_EXPONENT.check(max(abs(term.exponent.numerator), term.exponent.denominator))
        return Reading(unit, self.position, tuple(self.notes))

    def quotient(self, depth: int) -> Compound:
        limits.NESTING.check(depth)
        start = self.position
        divide = self.take(_LEADING_DIVIDE)
        numerator = [] if divide else self.product(depth)
        denominator: list[Item] = []
        solidi = 0
        while divide or (divide := self.take(_DIVIDE)):
            items = self.product(depth)
            is_solidus = "/" in divide[0]
            self.pers += not is_solidus
            solidi += is_solidus
            if is_solidus and len(items) > 1:
                above, under, beside = spell_items(numerator) or "1", spell_items(items[:1]), spell_items(items[1:])
                typed = self.text[start : self.position]
                raise UnitError(solidus.product_after(typed, above=above, under=under, beside=beside))
            denominator += items
            divide = None
        self.solidi += solidi
        unit = _assemble(numerator, denominator)
        if solidi > 1:
            self.note(solidus.repeated(self.text[start : self.position], spell(unit)), start)
        return unit

    def product(self, depth: int) -> list[Item]:
        items = [self.power(depth)]
        while not self.at_end_of_product(items[-1]) and self.take(_MULTIPLY):
            items.append(self.power(depth))
        return items

    def at_end_of_product(self, last: Item) -> bool:
        text, position = self.text, self.position
        if position == len(text) or self.reader.joiner.match(text, position) or _DIVIDE.match(text, position):
            return True
        return isinstance(last, Term) and last.unit.key in ANGLE_SIGNS and bool(_BEARING.match(text, position))

    def power(self, depth: int) -> Item:
        start = self.position
        if start and (scale := self.take(_SCALE)):
            digits = scale[1].replace(" ", "")
            limits.DIGITS.check(len(digits))
            return Group(compound((Term(_stand_in(digits, digits)), self.power(depth + 1))))
        lead = self.take(_POWER_LEAD)
        item = self.atom(depth)
        word = self.text[start : self.position]
        exponent = self.exponent(item) * (
            _POWERS[lead[1].rstrip(".")] if lead and lead[1] else Fraction(1, 2) if lead else 1
        )
        if exponent == 1:
            return item
        if isinstance(item, Group) and word.endswith("m") and not lead:
            raise UnitError(ambiguous_unit.unclear_exponent(word))
        item = item._replace(exponent=item.exponent * exponent)
        if lead and lead[1] and len(lead[1]) < 4:
            self.note(abbreviation.has_no_symbol(word, spell_items([item])), start)
        return item

    def atom(self, depth: int) -> Item:
        text, start = self.text, self.position
        self.count += 1
        limits.UNIT_TERMS.check(self.count)
        if text.startswith("(", start):
            self.position += 1 + text.startswith(" ", start + 1)
            inner = self.quotient(depth + 1)
            self.position += text.startswith(" ", self.position)
            if not text.startswith(")", self.position):
                raise UnitError(f"A bracket in {quoted(text)} is not closed where its unit ends. Add the ')'.")
            self.position += 1
            return _as_item(inner)
        word = self.reader.lexicon.word_at(text, start)
        if not word:
            raise UnitError(f"A unit is missing after {quoted(text[:start])}. Write it like kg*m/s^2.")
        self.position += len(word)
        return self.item(word, self.reader.resolve(word), start)

    def item(self, word: str, meaning: Meaning, start: int) -> Item:
        diagnosis = meaning.diagnosis
        if meaning.term is None and meaning.reading is None:
            if meaning.as_typed or word in self.reader.lexicon.allowed:
                return Term(_stand_in(word, ""))
            fault = diagnosis and diagnosis.fault
            raise UnitError(fault or self.reader.lexicon.misspellings.unknown(word))
        if diagnosis and diagnosis.fault:
            self.note(diagnosis.fault, start)
        item = meaning.term or _as_item(self.reader.plain.unit(meaning.reading or ""))
        if meaning.is_name:
            self.names += 1
        elif not (isinstance(item, Term) and item.unit.name in word):  # ohm and bar are both
            self.symbols += 1
        qualifier = diagnosis.qualifier if diagnosis else ""
        if not meaning.as_typed and not qualifier:
            return item
        if isinstance(item, Term) and item.exponent == 1 and not qualifier:
            return item._replace(as_typed=word)
        return Term(_stand_in(word, f"1 {meaning.reading}", qualifier))

    def exponent(self, item: Item) -> Exponent:
        if match := self.take(_EXPONENT):
            typed = next(filter(None, match.groups())).translate(FROM_SUPERSCRIPT)
            if re.search("/0+$", typed):
                raise UnitError(f"The exponent {quoted(typed)} divides by zero. Correct it.")
            exponent = Fraction(typed)
            return int(exponent) if exponent.denominator == 1 else exponent
        if match := self.take(_POWER_WORD):
            return _POWERS[match[1]]
        match = _BARE_EXPONENT.match(self.text, self.position)
        if match is None or not self.text[self.position - 1].isalpha() or self.starts_next_value(item, match):
            return 1
        self.position = match.end()
        return int(match[0])

    def starts_next_value(self, item: Item, digit: re.Match[str]) -> bool:
        """Whether a bare digit begins a value (5V-9V, 5ft2in) rather than being an exponent (m2, s-1)."""
        if not isinstance(item, Term):
            return self.text[: self.position] == self.text[digit.end() :].strip()
        start = digit.end() + self.text.startswith(" ", digit.end())
        word = self.reader.lexicon.word_at(self.text, start)
        if not word or _BARE_EXPONENT.match(self.text, start + len(word)):
            return item.unit.key in ANGLE_SIGNS
        following = self.reader.resolve(word).term
        return word == self.text[: self.position] or bool(following and following.unit.kind == item.unit.kind)


def _as_item(unit: Compound) -> Item:
    return unit.numerator[0] if len(unit.numerator) == 1 and not unit.denominator else Group(unit)


def _assemble(numerator: list[Item], denominator: list[Item]) -> Compound:
    """Drop the brackets that change nothing, and turn 1/min into min⁻¹."""
    if not numerator:
        terms = compound((), tuple(denominator)).terms
        has_number = any(term.unit.is_number for term in terms)
        return compound((Group(compound(_unbracket(denominator)), -1),) if has_number else terms)
    first = numerator[0]
    if len(numerator) == 1 and not denominator and isinstance(first, Group) and first.exponent == 1:
        return first.inner
    return compound(_unbracket(numerator), _unbracket(denominator))


def _unbracket(items: list[Item]) -> tuple[Item, ...]:
    flat: list[Item] = []
    for item in items:
        plain = isinstance(item, Group) and item.exponent == 1 and not item.inner.denominator
        flat += item.inner.numerator if plain and isinstance(item, Group) else [item]
    return tuple(flat)
