"""Decide whether the word after a number is a unit."""

from functools import cached_property, lru_cache
from typing import NamedTuple

from .. import data
from ..basics.errors import UnitError
from ..notation.characters import normalize
from ..notation.misspellings import Diagnosis
from ..notation.readers import Readers
from ..rules import abbreviation, ambiguous_unit, case, mixed_name, prefix, qualifier, solidus
from ..units import cyrillic
from ..units.terms import Term


class Word(NamedTuple):
    kind: str
    clear: bool = True  # false: only with evidence from the words around it
    is_name: bool = False
    glued_only: bool = False
    is_abbreviation: bool = False
    diagnosis: Diagnosis | None = None  # a fault that only prose has


KILOBYTES = Word("storage capacity", diagnosis=Diagnosis(case.k_for_kilobytes()))


class Words:
    def __init__(self, readers: Readers) -> None:
        self._readers = readers
        self._data = {key: set(value) for key, value in data.load("prose").items() if isinstance(value, list)}
        self.classify = lru_cache(maxsize=65536)(self._classify)
        self.continues = lru_cache(maxsize=4096)(self._continues)

    @cached_property
    def _listed(self) -> set[str]:
        spellings = data.load("spellings")
        return {
            word for table in ("abbreviations", "likely_case", "unclear_case", "ambiguous") for word in spellings[table]
        }

    def _classify(self, typed: str) -> Word | None:
        word = normalize(typed)
        if word in self._data["unreported"] or len(word) > 30:
            return None
        if word in ("C", "F"):
            fault = abbreviation.bare_scale(word, self._readers.registry.units[word].name)
            return Word("temperature", clear=False, diagnosis=Diagnosis(fault))
        # Even an allowed word is judged by what it is without the allowance.
        meaning = self._readers.units.resolve(word)
        if meaning.as_typed:
            meaning = self._readers.plain.resolve(word) if meaning.reading is None or meaning.diagnosis else meaning
        if meaning.term and meaning.is_name:
            return self._name(meaning.term)
        if meaning.term:
            return self._symbol(word, meaning.term)
        if meaning.diagnosis:
            return self._misspelt(word, meaning.diagnosis)
        # A product without a dot, or an alias. Wh, Ah and Nm stand for nothing else.
        return Word("") if meaning.reading and len(word) > 1 else None

    def _name(self, term: Term) -> Word | None:
        key, unit = term.unit.key, term.unit
        if key in self._data["doubtful_names"]:
            return Word(unit.kind, clear=bool(term.prefix), is_name=True)
        if key in self._data["clear_names"] or unit.standing == "si" or key in ("min", "h", "L", "B", "deg"):
            return Word(unit.kind, is_name=True)
        return None

    def _symbol(self, word: str, term: Term) -> Word | None:
        unit, lists = term.unit, self._data
        if unit.own:
            return Word(unit.kind) if len(word) > 1 else None
        if word == "us":
            return Word(unit.kind, glued_only=True)
        if word in ("deg", "degC", "degF"):
            return Word(unit.kind, diagnosis=Diagnosis(abbreviation.not_a_symbol(word, unit.symbol), unit.symbol))
        if term.key in lists["clear_prefixed"] or (unit.key in lists["clear"] and _is_everyday(term)):
            return Word(unit.kind, is_name=word.lower() in lists["symbols_that_are_names"])
        if term.key not in lists["doubtful"]:
            return None
        if cyrillic.is_cyrillic(word):
            # The evidence is English; and one Cyrillic letter is as often a preposition, or "year" or "page".
            return Word(unit.kind) if len(word) > 1 or word in ("м", "А") else None
        return Word(unit.kind, clear=False)

    def _misspelt(self, word: str, diagnosis: Diagnosis) -> Word | None:
        if word in ("v", "w"):
            return Word("power", clear=word == "v", glued_only=True)
        term = self._readers.registry.by_symbol(diagnosis.reading or "")
        found = Word(
            term.unit.kind if term else "",
            glued_only=word == "db",
            is_abbreviation=bool(diagnosis.fault and diagnosis.fault.rule is abbreviation.RULE),
        )
        return found if word in self._listed or self._is_meant_as_unit(word, diagnosis) else None

    def _is_meant_as_unit(self, word: str, diagnosis: Diagnosis) -> bool:
        """A role's text is known to be a unit. In prose, most words that resemble one are words or acronyms."""
        lists, folded, rule = self._data, word.lower(), diagnosis.fault and diagnosis.fault.rule
        if folded in lists["unreported"] or folded in lists["words_in_any_case"]:
            return False
        if rule in (case.RULE, mixed_name.RULE) and folded.endswith(
            ("byte", "bytes", "watt", "watts", "volt", "volts")
        ):
            return word[0] in "kKMG"
        if rule is case.RULE:
            readings = self._readers.units.lexicon.misspellings.case_variants(word)
            is_acronym = word.isupper() and len(word) < 3 and word[0] != "K"
            return not is_acronym and all(reading.endswith(tuple(lists["case_endings"])) for reading in readings)
        if rule is abbreviation.RULE:
            if word.isupper():
                return word in lists["capital_abbreviations"]
            return folded in self._listed or diagnosis.reading in lists["abbreviated"]
        if rule is qualifier.RULE:
            term = self._readers.registry.by_symbol(diagnosis.reading or "")
            # Unprefixed, A and W begin too many acronyms: ADC, WAC.
            plausible = term and (
                term.prefix.symbol in "GMkm" if term.prefix else term.unit.key not in ("A", "W", "Pa")
            )
            return bool(plausible) and len(word) > 2
        return rule is prefix.RULE and ("μ" in word or (word[0] in "kM" and word[1:] in lists["wrongly_prefixed"]))

    def _continues(self, unit: str) -> bool:
        """Whether text with a solidus, dot or power is one unit, rather than a path or "5 V/GND"."""
        try:
            terms = self._readers.units.unit(unit).terms
        except UnitError as error:
            unclear = error.breaks(case.RULE, ambiguous_unit.RULE) and unit.endswith(("/s", "/h", "/mK"))
            return unclear or error.breaks(solidus.RULE)
        known = self._data["clear"] | self._data["doubtful"] | self._data["in_compounds"]
        return all(
            (term.unit.key in known or term.unit.own or not term.unit.name)
            and (not term.prefix or term.prefix.symbol in "kMmμnc" or term.key in self._data["clear_prefixed"])
            for term in terms
        )


def _is_everyday(term: Term) -> bool:
    return term.prefix is None or term.prefix.symbol in ("M", "k", "m", "μ")
