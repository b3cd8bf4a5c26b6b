"""Resolve one word, or a phrase such as ``nautical miles``, in a project's vocabulary."""

import re
from collections.abc import Iterable, Mapping
from functools import cached_property
from typing import NamedTuple

from .. import data
from ..basics.patterns import lazy
from ..rules import abbreviation
from ..standards.languages import Language
from ..units import cyrillic
from ..units.registry import Registry
from ..units.terms import PREFIXES, Term
from .characters import LETTER, SETTLED, normalize
from .misspellings import Diagnosis, Misspellings

WORD = lazy(rf"[mμk]?°(?:[CFRKcfС](?!{LETTER}))?|′′|[′″‰℃℉]|%{LETTER}*|{LETTER}+(?:(?<=H)[2₂]O)?(?:_[A-Za-z0-9]+)?")
_OTHER_SCRIPTS = {"°С": "degC", "° С": "degC", "℃": "degC", "℉": "degF", "′′": "arcsec"}
_QUALIFIER = lazy(r" ?\((\w+)\)| (\w{2,})\b")


class Meaning(NamedTuple):
    """A word is a term, or stands for other text to be read, or has only a diagnosis."""

    term: Term | None = None
    reading: str | None = None
    is_name: bool = False
    as_typed: bool = False
    diagnosis: Diagnosis | None = None


class Lexicon:
    def __init__(
        self, registry: Registry, language: Language, aliases: Mapping[str, str], allow: Iterable[str]
    ) -> None:
        self.registry = registry
        self.language = language
        self.misspellings = Misspellings(registry)
        self._aliases = {normalize(word): target for word, target in aliases.items()}
        self.allowed = frozenset(map(normalize, allow))
        self._spellings = data.load("spellings")

    def word_at(self, text: str, position: int) -> str:
        """The longest word or known phrase at ``position``; empty if there is none."""
        match = WORD.match(text, position)
        word = match[0] if match else ""
        if position + len(word) == len(text):
            return word
        for phrase in self._phrases.get(word, ()):
            after = position + len(phrase)
            if text.startswith(phrase, position) and not (phrase[-1].isalpha() and text[after : after + 1].isalpha()):
                return phrase
        qualifier = _QUALIFIER.match(text, position + len(word))
        term = qualifier and self.registry.by_symbol(word)
        if qualifier and term and (qualifier[1] or qualifier[2]) in self.misspellings.qualifiers(term):
            return word + qualifier[0]
        return word

    @cached_property
    def _phrases(self) -> dict[str, list[str]]:
        known = [*self.registry.symbols, *self.registry.names, *self._aliases, *self.allowed, *_OTHER_SCRIPTS]
        known += [*self._spellings["abbreviations"], *self._spellings["ambiguous"], *self._spellings["likely_case"]]
        known += self._local_names
        known += ["м. миля", "м.миля", "мм рт. ст.", "мм рт.ст."]
        phrases: dict[str, list[str]] = {}
        for phrase in sorted((phrase for phrase in known if not phrase.isalpha()), key=len, reverse=True):
            first = WORD.match(phrase)
            # An allowed compound such as ft/min is read symbol by symbol.
            if not (first and first[0] == phrase) and not (phrase in self.allowed and re.search("[/*^ ]", phrase)):
                phrases.setdefault(first[0] if first else "", []).append(phrase)
        phrases[""] = [phrase for phrase in phrases.get("", ()) if not phrase[0].isdigit()]
        return phrases

    @cached_property
    def _local_names(self) -> dict[str, Term]:
        names: dict[str, Term] = {}
        if self.language.code == "en":
            return names
        for unit in self.registry.units.values():
            for form in self.language.name_forms(unit):
                names.setdefault(normalize(form), Term(unit))
                for prefix in map(PREFIXES.__getitem__, unit.prefixes):
                    names.setdefault(self.language.attach(self.language.prefix_name(prefix), form), Term(unit, prefix))
        return names

    def resolve(self, word: str) -> Meaning:
        if word.startswith(SETTLED) and (term := self.registry.by_symbol(word[1:])):
            return Meaning(term)
        if word in self._aliases:
            # An alias that settles a known symbol keeps it; any other is a shorthand for its target.
            known = word in self.registry.symbols or self.misspellings.listed(word) is not None
            return Meaning(reading=self._aliases[word], as_typed=known or word in self.allowed)
        meaning = self._resolve(word)
        if word in self.allowed and not meaning.is_name and (meaning.diagnosis or meaning.reading):
            diagnosis = meaning.diagnosis and meaning.diagnosis._replace(fault=None)
            return meaning._replace(as_typed=True, diagnosis=diagnosis)
        return meaning

    def _resolve(self, word: str) -> Meaning:
        registry = self.registry
        if word in self._spellings["without_symbol"]:
            fault = abbreviation.has_no_symbol(word, self._spellings["without_symbol"][word])
            return Meaning(registry.by_symbol(word), diagnosis=Diagnosis(fault))
        if word in registry.symbols and registry.symbols[word].own:
            return Meaning(Term(registry.symbols[word]))
        if diagnosis := self.misspellings.listed(word):
            return Meaning(reading=diagnosis.reading, diagnosis=diagnosis)
        if word in self._local_names and word not in registry.symbols:
            return Meaning(self._local_names[word], is_name=True)  # in German, Grad is no gigaradian
        if term := registry.by_symbol(_OTHER_SCRIPTS.get(word, word)):
            return Meaning(term)
        if reading := self.misspellings.with_prefix(word, self._spellings["joined"]):
            return Meaning(reading=reading)
        if cyrillic.is_cyrillic(word):
            if term := cyrillic.read(word):
                return Meaning(term)
            first = cyrillic.read(word[:-1]) if word.endswith("ч") else None
            if first and first.unit.key in ("W", "A"):
                return Meaning(reading=f"{first.key}*h")
        if term := registry.by_name(word):
            # Where the symbol is itself the word, the writer's plural stays: 2 weeks.
            keeps_plural = not term.prefix and term.unit.symbol == term.unit.name and word == term.unit.plural
            keeps_plural &= term.unit.kind in ("time", "length", "area", "volume") and self.language.code == "en"
            return Meaning(term._replace(as_typed=word) if keeps_plural else term, is_name=True)
        if word.istitle() and len(word) > 3 and (term := registry.by_name(word.lower())):
            return Meaning(term, is_name=True)
        diagnosis = self.misspellings.diagnose(word)
        return Meaning(reading=diagnosis.reading if diagnosis else None, diagnosis=diagnosis)
