"""Read a column's head. That a part of it can be read as a unit does not show that it is one."""

from collections.abc import Collection
from enum import IntEnum
from functools import lru_cache
from typing import NamedTuple

from ... import data
from ...basics.errors import UnitError
from ...basics.faults import Fault
from ...basics.patterns import lazy
from ...rules import ambiguous_unit, solidus, unknown_unit
from ...units.terms import ONE, Compound
from . import head_forms, labels
from .head_forms import Form, Split
from .head_units import HeadUnits, Spelled, same_unit
from .rows import Shape, shape

_LOGARITHM = lazy(r"(?i:log_?[0-9]+|ln|lg)(?:[ _(]|$)|(?i:log)(?: ?\(|[ _]\w{1,2}$)")
_POWER = lazy(r"(?:1|10+) ?/ ?\w+|(?:sqrt|√) ?\(?\w+\)?|\w+(?:\^-?[0-9]|[²³])")
_LONGEST = 300
# Quotients of single letters that are units, where t/s and m/kg are a time and a mass.
_BARE_QUOTIENTS = (
    "m/s",
    "m/s^2",
    "m/s²",
    "m/s2",
    "m/h",
    "m/min",
    "g/L",
    "g/l",
    "g/s",
    "L/s",
    "l/s",
    "L/h",
    "l/h",
    "L/min",
    "l/min",
    "r/min",
)


class Claim(IntEnum):
    """How firmly a head says that its column is in a unit."""

    NONE = 0
    IF_NO_OTHER = 1  # ``:convert:`` names the unit, and no other column has it: Phase A, Temp (min)
    IF_ASKED = 2  # ``:convert:`` names the unit: height_m
    SURE = 3


class Head(NamedTuple):
    typed: str
    label: str
    unit: Compound | None = None
    claim: Claim = Claim.NONE
    power: int = 0  # the 3 of T/(10³ K)
    notes: tuple[Fault, ...] = ()

    @property
    def is_sure(self) -> bool:
        return self.claim is Claim.SURE

    def as_typed(self) -> "Head":
        return Head(self.typed, self.typed)


class HeadReader:
    def __init__(self, units: HeadUnits, asked: Collection[Compound] = ()) -> None:
        """``asked`` are the units to be converted, which may settle a symbol with several meanings."""
        self.units, self._asked = units, asked
        self.read = lru_cache(maxsize=4096)(self._read)

    def is_unit(self, cell: str) -> bool:
        """Whether a cell could stand in a row of units."""
        is_bracketed = cell[0] + cell[-1] in ("()", "[]")
        if is_bracketed or self.units.temperature_scale(cell):
            return True
        is_missing = shape(cell) is Shape.MISSING and bool(cell.strip("-–—"))
        return cell != "1" and not is_missing and bool(self.units.attempt(cell) or self.units.other_meanings(cell))

    def suits(self, label: str, unit: str) -> bool:
        head = self.read(f"{label} ({unit})")
        return bool(head.unit and self.units.supports(label, head.unit))

    def _read(self, typed: str) -> Head:
        text = head_forms.tidy(typed)
        if not text or len(text) > _LONGEST:
            return Head(typed, typed)
        whole = self._whole(typed, text)
        if whole and whole.is_sure:
            return whole
        brackets = list(head_forms.brackets(text))
        bracketed = [head for splits in brackets if (head := self._first_claim(typed, splits))]
        found = self._one_of(bracketed)
        if not found or not found.is_sure:
            others = (self._judged(typed, split) for split in head_forms.others(text))
            found = max((*filter(None, [found, whole]), *others), key=lambda head: head.claim, default=None)
            if found and found not in bracketed and sum(head.is_sure for head in bracketed) > 1:
                found = None
        return (
            found
            if found and found.claim
            else Head(typed, typed, notes=self._complaints(brackets[-1][0]) if brackets else ())
        )

    def _first_claim(self, typed: str, splits: list[Split]) -> Head | None:
        """A remark that is a unit itself, as in (m, ft), leaves the unit open."""
        for split in splits:
            if not (split.remark and self.units.attempt(split.remark.split()[0].replace(".", ""))):
                head = self._judged(typed, split)
                if head.claim or self.units.attempt(split.unit):
                    return head if head.claim else None
        return None

    def _whole(self, typed: str, text: str) -> Head | None:
        """A head that is a unit and no more."""
        spelled = self.units.attempt(text) if text[0] not in "([" else None
        if spelled is None or spelled.unit is ONE or (" " in text and "/" not in text and not text.startswith("deg")):
            return None
        first, has_solidus, _ = text.partition("/")
        if not has_solidus:
            is_plain = (
                len(text) > 1
                and not (text.istitle() and len(text) > 3)
                and not spelled.notes
                and not self._is_like_a_word(text)
            )
            is_plain &= not self.units.supports("time", spelled.unit)  # Year, Day and Hour are parts of a date
            return _head(typed, "", spelled, Claim.IF_ASKED if is_plain else Claim.IF_NO_OTHER)
        is_symbol = labels.SYMBOL.fullmatch(first.strip()) and text not in _BARE_QUOTIENTS and "100" not in text
        if is_symbol or labels.named_quantities(first) or " " in first.strip():
            return None
        is_clean = not spelled.notes and (first[:1].islower() or len(first) == 1 or len(text) > 5)
        return _head(typed, "", spelled, Claim.SURE if is_clean else Claim.IF_NO_OTHER)

    def _one_of(self, bracketed: list[Head]) -> Head | None:
        """Of two brackets that both hold a unit, as in 'T (K) at p (bar)', neither is taken."""
        best = [head for head in bracketed if head.claim == max(other.claim for other in bracketed)]
        if len(best) > 1:
            best = [head for head in best if head.typed.endswith("]") and not head.label.endswith("]")]
        return best[0] if len(best) == 1 else None

    def _judged(self, typed: str, split: Split) -> Head:
        spelled, scale = self.units.attempt(split.unit), self.units.temperature_scale(split.unit)
        if scale and not (spelled and not spelled.notes and self._is_electrical(split.label, spelled.unit)):
            return _head(typed, split.label, Spelled(scale), self._claim_of_a_scale(split, scale))
        if not (spelled and self.units.supports(split.label, spelled.unit)):
            meanings = self.units.other_meanings(split.unit)
            suited = [unit for unit in meanings if self.units.supports(split.label, unit)]
            asked = [unit for unit in meanings if any(same_unit(unit, other) for other in self._asked)]
            if len(suited) == 1 or (len(asked) == 1 and not self.units.contradicts(split.label, asked[0])):
                spelled = Spelled((suited if len(suited) == 1 else asked)[0])
        if length := self.units.length_mark(split.label, split.unit):
            spelled = Spelled(length)
        if spelled is None or _is_function_of_a_quantity(split.label, spelled.unit):
            return Head(typed, typed)
        return _head(typed, split.label, spelled, self._claim(split, spelled))

    def _is_electrical(self, label: str, unit: Compound) -> bool:
        return self.units.supports(label, unit) and "K" not in labels.named_quantities(label)

    def _claim_of_a_scale(self, split: Split, scale: Compound) -> Claim:
        is_bracketed = split.form in (Form.BRACKET, Form.CLOSE_BRACKET)
        if not self.units.supports(split.label, scale):
            is_open = is_bracketed and not self.units.contradicts(split.label, scale)
            return Claim.IF_ASKED if is_open and split.unit.isupper() else Claim.IF_NO_OTHER
        if split.form is Form.SOLIDUS and split.unit.islower():
            return Claim.NONE  # t/c
        # 'Temp C' may stand beside 'Temp A' and 'Temp B'.
        return Claim.SURE if is_bracketed or split.form is Form.PHRASE else Claim.IF_ASKED

    def _claim(self, split: Split, spelled: Spelled) -> Claim:
        form, label, text, _ = split
        if spelled.unit is ONE:
            return Claim.SURE if form in (Form.BRACKET, Form.CLOSE_BRACKET) and text != "1" else Claim.NONE
        supported, contradicted = self.units.supports(label, spelled.unit), self.units.contradicts(label, spelled.unit)
        is_short = self._is_like_a_word(text) or (bool(spelled.notes) and text.isalpha() and text[0].isupper())
        if spelled.may_be_a_value and not supported and form is not Form.SOLIDUS:
            return Claim.NONE
        if self.units.are_alternatives(label, spelled.unit):
            return Claim.IF_NO_OTHER
        if form is Form.SOLIDUS and _means_per(label):
            return Claim.NONE
        if form in (Form.LAST_WORDS, Form.JOINED):
            return _claim_of_an_ending(split, spelled, supported=supported, is_short=is_short or contradicted)
        if supported:
            return Claim.SURE
        if text == "mm" and labels.named_quantities(label) == ("s",):
            return Claim.NONE  # the minutes of a clock
        if not is_short:
            is_repaired_word = form in (Form.SOLIDUS, Form.PHRASE) and (
                spelled.notes or (text.isalpha() and len(text) > 3)
            )
            return Claim.IF_NO_OTHER if is_repaired_word or (form is Form.SOLIDUS and contradicted) else Claim.SURE
        if contradicted or text in data.load("tables")["symbols"]["need_support"] or spelled.notes:
            return Claim.IF_NO_OTHER
        if form is Form.BRACKET or (form is Form.CLOSE_BRACKET and not _is_plural_or_function(label, text)):
            return Claim.SURE
        if form is Form.SOLIDUS and len(label) > 2:
            return Claim.SURE
        return Claim.IF_ASKED if form is Form.PHRASE else Claim.IF_NO_OTHER

    def _is_like_a_word(self, text: str) -> bool:
        is_letter = len(text) == 1 and text.isascii() and text.isalpha()
        return is_letter or text.casefold() in data.load("tables")["symbols"]["like_words"]

    def _complaints(self, split: Split) -> tuple[Fault, ...]:
        """Why a bracket that is plainly meant as a unit is not read. Any other is the writer's own business."""
        if len(split.unit) < 2 or split.unit.isupper() or not labels.named_quantities(split.label):
            return ()
        try:
            self.units.read(split.unit, explains=self.units.is_misspelt(split.label, split.unit))
        except UnitError as error:
            if error.breaks(unknown_unit.RULE, ambiguous_unit.RULE, solidus.RULE):
                return (error.fault,)
        return ()


def _head(typed: str, label: str, spelled: Spelled, claim: Claim) -> Head:
    return Head(typed=typed, label=label, unit=spelled.unit, claim=claim, power=spelled.power, notes=spelled.notes)


def _claim_of_an_ending(split: Split, spelled: Spelled, *, supported: bool, is_short: bool) -> Claim:
    form, _, text, _ = split
    has_sign = any(sign in text for sign in "/°%²³^") or (text.casefold().startswith("deg") and supported)
    if " " in text and not (supported or has_sign or text[-1].isdigit()):
        return Claim.NONE  # 'Phase A m' is not in A·m
    if " " in text and not supported and text.split()[0].isalpha() and len(text.split()[0]) != 1:
        return Claim.NONE
    if form is Form.LAST_WORDS and ((has_sign and (supported or not spelled.notes)) or (supported and not is_short)):
        return Claim.SURE
    is_label = text.isupper() and len(text) == 1 and text in "ABCD"
    return (
        Claim.IF_ASKED
        if (supported and not is_label and text not in ("min", "in")) or not is_short
        else Claim.IF_NO_OTHER
    )


def _is_function_of_a_quantity(label: str, unit: Compound) -> bool:
    """The figures under 'log p (Pa)' or '1/T (K)' are not in the unit of p or T."""
    return bool(_LOGARITHM.match(label) or (unit.single and _POWER.fullmatch(label)))


def _means_per(label: str) -> bool:
    found = labels.words(label)[-1:]
    is_plural = any(len(word) > 3 and word.endswith("s") and not word.endswith(("ss", "us", "is")) for word in found)
    is_money = any(sign in label for sign in "$€£¥")
    return is_money or labels.vocabulary("per").has_any(found) or (is_plural and not labels.named_quantities(label))


def _is_plural_or_function(label: str, text: str) -> bool:
    """Item(s), v(t) and dB(A)."""
    return text in ("s", "t") or label.endswith("dB") or len(label) == 1
