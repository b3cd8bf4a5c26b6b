"""Work out what a word that is not a symbol was meant to be."""

from functools import cached_property
from typing import NamedTuple

from .. import data
from ..basics.faults import Fault
from ..rules import abbreviation, ambiguous_unit, case, mixed_name, qualifier, unknown_unit
from ..rules import prefix as prefix_rule
from ..units.registry import Registry, split_prefix
from ..units.terms import PREFIXES, Term

# Beyond these prefixes a wrong-case reading is far-fetched: pf is not petafarad.
_EVERYDAY = ("T", "G", "M", "k", "m", "μ", "n", "p", "Ki", "Mi", "Gi", "Ti")
_EVERYDAY_EXTRA = ("cm", "dm", "cL", "dL", "hL", "hPa", "daN", "PB", "PiB")
_FAR_FETCHED = ("Mm", "Gm", "Tm", "Gg", "Tg", "Gs", "Ts", "MS", "GS", "TS", "kS", "kG", "mG", "Ml", "GL", "Gl", "MK")


class Diagnosis(NamedTuple):
    fault: Fault | None  # none if the project allows the word
    reading: str | None = None  # the one thing it can mean
    qualifier: str = ""  # set as typed, with this attached to the reading

    @property
    def fixable(self) -> bool:
        return bool(self.fault and self.fault.fix)


class Misspellings:
    def __init__(self, registry: Registry) -> None:
        self._registry = registry
        self._data = data.load("spellings")

    def listed(self, word: str) -> Diagnosis | None:
        """A word that the data file names. It wins over a reading as prefix + unit."""
        if word in self._data["ambiguous"]:
            return Diagnosis(ambiguous_unit.several_meanings(word, self._data["ambiguous"][word]))
        if word in self._data["unclear_case"]:
            return _case(word, self._data["unclear_case"][word])
        if word in self._data["likely_case"]:
            return _case(word, [self._data["likely_case"][word]])
        return _abbreviation(word, self._data["abbreviations"].get(word))

    def diagnose(self, word: str) -> Diagnosis | None:
        """What is wrong with a word that no symbol or name matches, if it resembles one."""
        return (
            _abbreviation(word, self.with_prefix(word, self._data["prefixed_abbreviations"]))
            or self._qualified(word)
            or self._wrong_case(word)
            or self._abbreviation_in_wrong_case(word)
            or self._plural(word)
            or self._prefix_on_name(word)
            or self._bad_prefix(word)
        )

    def unknown(self, word: str) -> Fault:
        return unknown_unit.not_known(word, self._suggest(word))

    def with_prefix(self, word: str, table: dict[str, str]) -> str | None:
        """The reading of a table's word, which may carry a prefix that its first unit takes."""
        if word in table:
            return table[word]
        for prefix, rest in split_prefix(word):
            if rest in table:
                first = table[rest].replace("/", "*").split("*")[0]
                if prefix.symbol in self._registry.units[first].prefixes:
                    return prefix.symbol + table[rest]
        return None

    def _qualified(self, word: str) -> Diagnosis | None:
        stem, _, subscript = word.partition("_")
        splits = [(stem, subscript)] if subscript else []
        splits += [(word[:at].rstrip(" ("), word[at:].rstrip(")")) for at in range(len(word) - 1, 0, -1)]
        for stem, letters in splits:
            term = self._registry.by_symbol(stem)
            if term and (letters in self.qualifiers(term) or (letters == subscript and term.unit.standing == "si")):
                return Diagnosis(qualifier.attached(word, letters, term.symbol), reading=term.key, qualifier=letters)
        return None

    def qualifiers(self, term: Term) -> list[str]:
        return list(self._data["qualifiers"].get(term.unit.key, ()))

    @cached_property
    def _by_folded(self) -> dict[str, list[str]]:
        spellings = list(_EVERYDAY_EXTRA)
        joined = {word: self._registry.units[text.split("*")[0]] for word, text in self._data["joined"].items()}
        for spelling, unit in (self._registry.symbols | joined).items():
            if len(spelling) > 1 or unit.standing == "si" or unit.key in ("B", "h") or unit.own:
                spellings.append(spelling)
            if unit.key not in ("l", "o", "a", "t"):
                spellings += [prefix + spelling for prefix in _EVERYDAY if prefix in unit.prefixes]
        index: dict[str, list[str]] = {}
        for spelling in spellings:
            if spelling not in _FAR_FETCHED:
                index.setdefault(spelling.lower(), []).append(spelling)
        return index

    def case_variants(self, word: str) -> list[str]:
        folded = word.lower()
        return self._by_folded.get(folded) or self._by_folded.get("μ" + folded[1:] if folded[0] == "u" else "", [])

    def _wrong_case(self, word: str) -> Diagnosis | None:
        readings = self.case_variants(word)
        if not word.islower() and not word.isupper():
            # Mixed case shows care, so the prefix was probably meant: Mhz, mOhm.
            readings = [reading for reading in readings if reading[0] == word[0]] or readings
        return _case(word, readings) if readings else None

    def _abbreviation_in_wrong_case(self, word: str) -> Diagnosis | None:
        table = self._data["abbreviations"] | {key: self._data["prefixed_abbreviations"][key] for key in _PLAIN_WORDS}
        prefixed = self.with_prefix(word[0] + word[1:].lower(), {key: table[key] for key in _PLAIN_WORDS})
        return _abbreviation(word, table.get(word.lower()) or (None if word.isupper() else prefixed))

    def _plural(self, word: str) -> Diagnosis | None:
        stem = word[:-1]
        if not word.endswith("s") or not (
            self._registry.by_symbol(stem) or self.with_prefix(stem, self._data["joined"])
        ):
            return None
        return Diagnosis(abbreviation.plural_or_product(word, stem))

    def _prefix_on_name(self, word: str) -> Diagnosis | None:
        for prefix, rest in split_prefix("k" + word[1:] if word[0] == "K" and "byte" not in word.lower() else word):
            unit = self._registry.names.get(rest.lower())
            if unit and prefix.symbol in unit.prefixes and prefix.symbol in _EVERYDAY:
                symbol = prefix.symbol + unit.symbol
                return Diagnosis(mixed_name.prefix_on_name(word, symbol), reading=symbol)
        return _case(word, ["kB", "KiB"]) if word.lower() in ("kbyte", "kbytes") else None

    def _bad_prefix(self, word: str) -> Diagnosis | None:
        for prefix, rest in split_prefix(word):
            term = self._registry.by_symbol(rest)
            if term is None or prefix.symbol not in _EVERYDAY or (term.prefix and term.prefix.base != prefix.base):
                continue
            if term.prefix is None:
                if prefix.symbol not in ("G", "M", "k", "m", "μ"):
                    continue
                return Diagnosis(prefix_rule.not_taken(word, prefix.symbol, term.symbol))
            power = prefix.power + term.prefix.power
            merged = next((p.symbol for p in PREFIXES.values() if (p.base, p.power) == (10, power)), None)
            symbol = (merged or "") + term.unit.symbol if merged or power == 0 else None
            # mkg could as well be metre times kilogram.
            sure = prefix.symbol not in self._registry.symbols or term.prefix.symbol == "μ"
            fault = prefix_rule.doubled(word, symbol, None if sure else f"{prefix.symbol}*{rest}")
            return Diagnosis(fault, reading=symbol if sure else None)
        return None

    def _suggest(self, word: str) -> list[str]:
        from difflib import get_close_matches

        registry, word = self._registry, word[:40]
        meanings = {name: unit.key for name, unit in (registry.symbols | registry.names).items() if len(name) > 2}
        meanings |= self._data["abbreviations"] | self._data["prefixed_abbreviations"]
        for symbol in _EVERYDAY:
            takers = [
                unit for unit in registry.units.values() if unit.standing == "si" or unit.key in ("L", "B", "bit")
            ]
            meanings |= {PREFIXES[symbol].name + u.name: symbol + u.key for u in takers if symbol in u.prefixes}
        by_folded = {name.lower(): meaning for name, meaning in reversed(meanings.items())}
        near = [by_folded[name] for name in get_close_matches(word.lower(), by_folded, n=5, cutoff=0.75)]
        for at in range(1, len(word)):
            factors = registry.by_symbol(word[:at]), registry.by_symbol(word[at:])
            if all(term and (term.unit.standing == "si" or term.unit.key in ("h", "ft", "lbf")) for term in factors):
                near.insert(0 if not word.islower() else len(near), f"{word[:at]}*{word[at:]}")
        return list(dict.fromkeys(near))[:3]


_PLAIN_WORDS = ("sec", "secs", "amp", "amps", "bits", "ohms")


def as_symbols(reading: str) -> str:
    """A reading as it should stand in a text: cm³ and kΩ rather than cm^3 and kohm."""
    return reading.replace("^2", "²").replace("^3", "³").replace("ohm", "Ω").replace("deg", "°")


def _case(word: str, readings: list[str]) -> Diagnosis:
    if len(readings) > 1:
        return Diagnosis(case.unclear_case(word, readings))
    return Diagnosis(case.wrong_case(word, as_symbols(readings[0])), reading=readings[0])


def _abbreviation(word: str, reading: str | None) -> Diagnosis | None:
    if reading is None:
        return None
    return Diagnosis(abbreviation.not_a_symbol(word, as_symbols(reading)), reading=reading)
