"""The grammar of a unit expression: products, quotients, powers and brackets."""

import re
from collections.abc import Callable
from functools import cache

from .. import data
from ..basics import limits
from ..basics.errors import UnitError
from ..basics.faults import Fault
from ..basics.messages import quoted
from ..basics.patterns import lazy
from ..rules import abbreviation, ambiguous_unit, mixed_name, prefix, solidus
from ..units.spelling import spell, spell_items
from ..units.terms import Compound, Exponent, Group, Item, Term, Unit, as_item, assemble, compound
from . import exponents, products, spellings
from .characters import LETTER
from .lexicon import Lexicon
from .meaning import Meaning, Unsettled, diagnosed

_STARTS_SYMBOL = rf"{LETTER}|[°%′″√]"
_AMOUNT = lazy(
    rf"((?:[1-9][0-9]{{0,2}}(?: 000)+|[1-9][0-9]*|0(?=\.))(?:\.[0-9]+|,[0-9]{{1,2}})?)[ *]?(?={LETTER})"
)  # 100 km
_DIVIDE = lazy(r" */ *| +per +")
_LEADING_DIVIDE = lazy(r"1? ?/ *|per +")  # 1/min
_MULTIPLY = lazy(
    rf"""
    (?:\ *[*×]\ * | \.) (?={_STARTS_SYMBOL}|\()    # N*m, N.m
    | (?=√)                                        # MPa√m
    | - (?={LETTER})                               # ft-lb
    | \ + (?={_STARTS_SYMBOL})                     # N m
    | (?<=[0-9⁰¹²³⁴-⁹}}]) (?={LETTER})             # m^-2K^-1
    """,
    re.VERBOSE,
)
_BEARING = lazy(rf" ?[NSEWTM](?!{LETTER}|[*/^])")  # 48° N
ANGLE_SIGNS = ("deg", "arcmin", "arcsec")


@cache
def _stand_in(symbol: str, value: str, qualifier: str = "") -> Unit:
    """A unit outside the registry that is set as typed: an allowed word, a qualified symbol, or the 100 of L/100 km."""
    return Unit(symbol, {"value": value, "nature": qualifier and f"qualifier {qualifier.lower()}"})


class UnitScan:
    def __init__(
        self,
        text: str,
        lexicon: Lexicon,
        resolve: Callable[[str], Meaning],
        stands_for: Callable[[Meaning], Compound],
        joiner: re.Pattern[str],
        *,
        of_any_trade: bool,
    ) -> None:
        self.text, self.position = text, 0
        self.notes: list[Fault] = []
        self._lexicon, self._resolve, self._stands_for, self._joiner = lexicon, resolve, stands_for, joiner
        self._of_any_trade, self._data = of_any_trade, data.load("spellings")
        self._names = self._symbols = self._solidi = self._pers = self._count = 0
        self._above: list[Item] | None = None  # while a denominator is read, its numerator

    def unit(self) -> Compound | None:
        """None if the text does not start like a unit."""
        text = self.text
        if not (
            _LEADING_DIVIDE.match(text) or text.startswith("√") or self._word_at(len(text) - len(text.lstrip("(")))
        ):
            return None
        if text.startswith("/") and _AMOUNT.match(text.lstrip("/ ")) is None and text.lstrip("/ ")[:1].isdigit():
            return None
        unit = self._quotient(0)
        if text[self.position :] == ".":
            if re.search(rf"{LETTER}\.{LETTER}", text) and len(unit.numerator) > 1:
                raise UnitError(ambiguous_unit.dotted(text))
            self.position += 1
            self._note(abbreviation.full_stop(text), 0)
        if (self._names and (self._symbols or self._solidi)) or (self._symbols and self._pers):
            self._note(mixed_name.words_and_symbols(text[: self.position], spell(unit)), 0)
        for term in unit.terms:
            limits.UNIT_EXPONENT.check(max(abs(term.exponent.numerator), term.exponent.denominator))
        return unit

    def _take(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        match = pattern.match(self.text, self.position)
        if match:
            self.position = match.end()
        return match

    def _note(self, fault: Fault, start: int) -> None:
        self.notes.append(fault.at(self.text, start, self.position))

    def _word_at(self, position: int) -> str:
        return self._lexicon.word_at(self.text, position, of_any_trade=self._of_any_trade)

    def _term_at(self, position: int) -> tuple[Term | None, int]:
        word = self._word_at(position)
        return (self._resolve(word).term if word else None), position + len(word)

    def _quotient(self, depth: int) -> Compound:
        limits.NESTING.check(depth)
        start, outer = self.position, self._above
        divide = self._take(_LEADING_DIVIDE)
        numerator = [] if divide else self._product(depth)
        denominator: list[Item] = []
        solidi = 0
        while divide or (not self._at_second_value(numerator) and (divide := self._take(_DIVIDE))):
            self._above = numerator
            items = self._product(depth)
            is_solidus = "/" in divide[0]
            self._pers += not is_solidus
            solidi += is_solidus
            if is_solidus and len(items) > 1:
                above, under, beside = spell_items(numerator) or "1", spell_items(items[:1]), spell_items(items[1:])
                typed = self.text[start : self.position]
                raise UnitError(solidus.product_after(typed, above=above, under=under, beside=beside))
            denominator += items
            divide = None
        self._solidi, self._above = self._solidi + solidi, outer
        unit = assemble(numerator, denominator)
        if solidi > 1:
            self._note(solidus.repeated(self.text[start : self.position], spell(unit)), start)
        return unit

    def _at_second_value(self, numerator: list[Item]) -> bool:
        """Whether the solidus parts two values (5 V/2 A, 5 mm/8 mm), rather than making one unit (mg/5 mL)."""
        divide = _DIVIDE.match(self.text, self.position)
        if (
            not divide
            or "/" not in divide[0]
            or not re.match(r"[-+]?[0-9]", self.text[divide.end() : divide.end() + 2])
        ):
            return False
        amount = _AMOUNT.match(self.text, divide.end())
        if amount is None:
            return True
        meaning = self._resolve(word) if (word := self._word_at(amount.end())) else Meaning()
        terms = self._stands_for(meaning).terms if meaning.reading else (meaning.term,) if meaning.term else ()
        kind = terms[0].unit.kind if terms else ""
        if kind not in self._data["products"]["extents"] and not (
            terms and (terms[0].unit.own or (terms[0].unit.key == "W" and terms[1:]))
        ):
            return True
        is_alike = len(numerator) == 1 and isinstance(numerator[0], Term) and numerator[0].unit.kind == kind
        return is_alike and not re.fullmatch("10 ?0[0 ]*", amount[1])

    def _product(self, depth: int) -> list[Item]:
        items = self._prefixed_by_a_word() or self._power(depth)
        while not self._at_end_of_product(items[-1]) and (gap := self._take(_MULTIPLY)):
            start = self.position
            items += self._power(depth)
            if gap[0].isspace() and not depth and self._above is None:
                self._require_product(items, start)
        return items

    def _prefixed_by_a_word(self) -> list[Item]:
        """kilo ohm, k Ω: a prefix that is no unit can only belong to the unit after it."""
        start, word = self.position, self._word_at(self.position)
        gap = start + len(word)
        if (
            not word
            or self.text[gap : gap + 1] not in (" ", "-")
            or self._lexicon.is_settled(word)
            or self._resolve(word).term
        ):
            return []
        following, end = self._term_at(gap + 1)
        if following is None and (second := self._word_at(gap + 1)):
            diagnosis = self._resolve(second).diagnosis
            following = self._stands_for(diagnosed(diagnosis)).single if diagnosis and diagnosis.fixable else None
        term = following and products.rejoined(word, following)
        if not term:
            return []
        self.position = end
        self._note(prefix.detached(self.text[start:end], term.symbol), start)
        return [term._replace(exponent=self._exponent(term))]

    def _require_product(self, items: list[Item], start: int) -> None:
        """Refuse a space that may be inside a symbol (m A), or after the unit's end (10 mm min)."""
        word, before, last = self.text[start : self.position], items[-2], items[-1]
        if not isinstance(last, Term) or last.exponent != 1 or self._lexicon.is_settled(word):
            return
        if isinstance(before, Term) and "percent" in (before.key, last.key):
            raise UnitError(ambiguous_unit.percent_as_factor(self.text[: self.position]))
        is_last = self._at_end_of_product(last) or not _MULTIPLY.match(self.text, self.position)
        first = self.text[: start - 1].strip()
        term = products.rejoined(first, last) if len(items) == 2 and is_last else None
        if term and not products.is_real_product(self.text):
            raise UnitError(prefix.detached(self.text[: self.position], term.symbol, f"{first}*{word}"))
        if first == "dB" and (level := self._resolve(first + word).term):
            raise UnitError(prefix.detached(self.text[: self.position], level.symbol, f"{first}*{word}"))
        is_part = isinstance(before, Term) and before.unit.kind == last.unit.kind  # the target h min
        ends = word != "min" or not (
            _MULTIPLY.match(self.text, self.position) or _DIVIDE.match(self.text, self.position)
        )
        if word in self._data["products"]["english"] and ends and not is_part:
            raise UnitError(ambiguous_unit.word_or_factor(word, spell_items([before])))

    def _at_end_of_product(self, last: Item) -> bool:
        text, position = self.text, self.position
        if position == len(text) or self._joiner.match(text, position) or _DIVIDE.match(text, position):
            return True
        if text[position] in "x×" and text[position + 1 :].lstrip()[:1].isdigit():
            return True
        return isinstance(last, Term) and last.unit.key in ANGLE_SIGNS and bool(_BEARING.match(text, position))

    def _power(self, depth: int) -> list[Item]:
        start = self.position
        if start and (amount := self._take(_AMOUNT)):
            digits = amount[1].replace(" ", "").replace(",", ".")
            limits.DIGITS.check(len(digits))
            return [Group(compound((Term(_stand_in(digits, digits)), *self._power(depth + 1))))]
        lead = self._take(exponents.LEAD)
        *factors, item = (not lead and self._glued()) or [self._atom(depth)]
        word = self.text[start : self.position]
        exponent = self._exponent(item) * exponents.of_lead(lead)
        if exponent != 1 and isinstance(item, Group) and word.endswith("m") and not lead and not item.inner.denominator:
            raise UnitError(ambiguous_unit.unclear_exponent(word))
        if exponent != 1:
            item = item._replace(exponent=item.exponent * exponent)
        if lead and lead[1] and len(lead[1]) < 4:
            self._note(abbreviation.has_no_symbol(word, spell_items([item])), start)
        return [*factors, item]

    def _glued(self) -> list[Item]:
        """Wm^-2, kms^-1: symbols run together, which only a power after them gives away."""
        start, word = self.position, self._word_at(self.position)
        sign = exponents.sign_at(self.text, start + len(word)) if word and self._above is None else ""
        assumed = self._lexicon.usage.assumed.get(word, "")
        if not sign or (self._lexicon.is_settled(word) and "*" not in assumed):
            return []
        meaning, is_first = self._resolve(word), not self._count
        if word in self._data["products"]["before_negative_power"] and sign == "-" and not assumed and meaning.term:
            meanings = ("*".join(word), f"{meaning.term.prefix and meaning.term.prefix.name}{meaning.term.unit.name}")
            raise Unsettled(ambiguous_unit.unclear_exponent(word), word, meanings)
        is_word = meaning.term or (meaning.reading and not meaning.diagnosis and not assumed)
        factors, is_sure = ([], False) if is_word else products.glued(word)
        if assumed:
            factors, is_sure = list(self._stands_for(meaning).terms), True
        if factors and sign == "+":
            is_square = re.match(r"\^?2|²|\*\*2", self.text[start + len(word) :])
            is_sure &= bool(is_square) and factors[0].unit.key in self._data["products"]["before_square"]
        may_be_plural = meaning.reading and not assumed and (sign == "+" or not is_first)  # kms^2
        if factors and (may_be_plural or not is_sure):
            raise UnitError(ambiguous_unit.unclear_exponent(word))
        if factors:
            self.position += len(word)
            self._symbols, self._count = self._symbols + 1, self._count + len(factors)
        return list(factors)

    def _atom(self, depth: int) -> Item:
        text, start = self.text, self.position
        self._count += 1
        limits.UNIT_TERMS.check(self._count)
        if text.startswith("(", start):
            self.position += 1 + text.startswith(" ", start + 1)
            inner = self._quotient(depth + 1)
            self.position += text.startswith(" ", self.position)
            if not text.startswith(")", self.position):
                raise UnitError(f"A bracket in {quoted(text)} is not closed where its unit ends. Add the ')'.")
            self.position += 1
            return as_item(inner)
        word = self._word_at(start)
        if not word:
            raise UnitError(f"A unit is missing after {quoted(text[:start])}. Write it like kg*m/s^2.")
        self.position += len(word)
        return self._item(word, self._in_place(word, start) or self._resolve(word), start)

    def _in_place(self, word: str, start: int) -> Meaning | None:
        """What a symbol means alone or under a solidus, where that differs."""
        lone = self._lexicon.usage.trades.lone_rivals.get(word)
        if lone and word == self.text and not self._lexicon.is_settled(word):
            return diagnosed(spellings.rivals(word, lone))
        by_unit = self._data["under_solidus"].get(word)
        if not by_unit or self._above is None or self._lexicon.is_settled(word) or self.text[start - 1] in "(*":
            return None
        first = self._above[0] if self._above else None
        meanings = by_unit.get(first.unit.key if isinstance(first, Term) else "") or by_unit.get("any")
        if not meanings:
            return None
        return diagnosed(spellings.rivals(word, meanings)) if meanings[1:] else Meaning(reading=meanings[0])

    def _item(self, word: str, meaning: Meaning, start: int) -> Item:
        diagnosis = meaning.diagnosis
        if meaning.term is None and meaning.reading is None:
            if meaning.as_typed or word in self._lexicon.allowed:
                return Term(_stand_in(word, ""))
            fault = (diagnosis and diagnosis.fault) or self._lexicon.misspellings.unknown(word)
            raise (
                Unsettled(fault, word, diagnosis.candidates) if diagnosis and diagnosis.candidates else UnitError(fault)
            )
        if diagnosis and diagnosis.fault:
            self._note(self._keeping_its_grouping(diagnosis.fault, start), start)
        item = meaning.term or as_item(self._stands_for(meaning))
        if not meaning.is_symbol_too:
            self._names, self._symbols = self._names + meaning.is_name, self._symbols + (not meaning.is_name)
        if diagnosis and diagnosis.qualifier:
            return Term(_stand_in(word, f"1 {meaning.reading}", diagnosis.qualifier))
        if not meaning.as_typed:
            return item
        word = (
            "μ" + word[1:]
            if word[0] == "u" and (meaning.reading or "").startswith("μ") and not meaning.is_alias
            else word
        )
        return item._replace(as_typed=word) if item.exponent == 1 else Group(compound((item,)), as_typed=word)

    def _keeping_its_grouping(self, fault: Fault, start: int) -> Fault:
        """The fix for cfm in W/cfm needs brackets."""
        fix, rest = fault.fix or "", self.text[self.position :]
        has_power = bool(exponents.sign_at(self.text, self.position))
        is_inside = bool(start or has_power or _DIVIDE.match(rest) or _MULTIPLY.match(rest))
        if (is_inside and re.search("[/*]", fix)) or (has_power and fix.endswith(("²", "³"))):
            return fault._replace(fix=f"({fix})", message=fault.message.replace(f"Write {fix}.", f"Write ({fix})."))
        return fault

    def _exponent(self, item: Item) -> Exponent:
        if marked := exponents.marked(self.text, self.position):
            exponent, self.position = marked
            return exponent
        bare = exponents.BARE.match(self.text, self.position)
        if bare is None or not self.text[self.position - 1].isalpha() or self._starts_next_value(item, bare):
            return 1
        is_alone = self._count == 1 and not (
            _DIVIDE.match(self.text, bare.end()) or _MULTIPLY.match(self.text, bare.end())
        )
        # m2K/W is a product, and 5V2A two values.
        is_area = (
            isinstance(item, Term)
            and item.unit.kind == "length"
            and (self._above is not None or self.text[bare.end() :].startswith("K"))
        )
        if bare[0].isdigit() and self.text[bare.end() : bare.end() + 1].isalpha() and not is_area:
            return 1
        if not exponents.is_usual(int(bare[0]), item, is_alone=is_alone):
            return 1
        self.position = bare.end()
        return int(bare[0])

    def _starts_next_value(self, item: Item, digit: re.Match[str]) -> bool:
        """Whether a bare digit begins a value (5V-9V, 5ft2in) rather than being an exponent (m2, s-1)."""
        if not isinstance(item, Term):
            return self.text[: self.position] == self.text[digit.end() :].strip()
        start = digit.end() + self.text.startswith(" ", digit.end())
        following, end = self._term_at(start)
        if end == start or exponents.BARE.match(self.text, end):
            return item.unit.key in ANGLE_SIGNS and self._count == 1
        return self.text[start:end] == self.text[: self.position] or bool(
            following and following.unit.kind == item.unit.kind
        )
