"""Decide whether the word after a number is a unit."""

from functools import cached_property, lru_cache
from typing import NamedTuple

from .. import data
from ..engine.roles import Engine
from ..findings import UnitError
from ..notation.characters import normalize
from ..notation.lexicon import Meaning
from ..notation.misspellings import Diagnosis
from ..units import cyrillic
from ..units.model import Term

_EVERYDAY_PREFIXES = ("T", "G", "M", "k", "m", "μ")
# Letters that writers put for a unit they do not mean: the kind they do mean, and its symbol.
_STAND_INS = {"C": ("temperature", "°C"), "F": ("temperature", "°F")}


class Word(NamedTuple):
    kind: str
    clear: bool = True  # false: only with evidence from the words around it
    is_name: bool = False
    glued_only: bool = False
    diagnosis: Diagnosis | None = None  # a fault that only prose has


class Words:
    def __init__(self, engine: Engine) -> None:
        self._engine = engine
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
        if word in _STAND_INS:
            kind, symbol = _STAND_INS[word]
            message = (
                f"'{word}' alone is the {self._engine.registry.units[word].name}. Write {symbol} for a temperature."
            )
            return Word(kind, clear=False, diagnosis=Diagnosis("abbreviation", message))
        # Even an allowed word is judged by what it is without the allowance.
        meaning = self._engine.units.resolve(word)
        if meaning.as_typed:
            meaning = self._engine.plain.resolve(word) if meaning.reading is None or meaning.diagnosis else meaning
        if meaning.term and meaning.is_name:
            return self._name(meaning.term)
        if meaning.term:
            return self._symbol(word, meaning.term)
        if meaning.diagnosis:
            return self._misspelt(word, meaning)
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
        unit = term.unit
        if unit.own:
            return Word(unit.kind) if len(word) > 1 else None
        if cyrillic.is_cyrillic(word):
            # One Cyrillic letter is as often a preposition, or "year" or "page".
            return (
                Word(unit.kind)
                if (len(word) > 1 and word not in ("год", "мес", "нед", "об", "см.", "гг", "да", "дас", "ам"))
                or word in ("м", "В")
                else None
            )
        if word == "us":
            return Word(unit.kind, glued_only=True)
        if word in ("deg", "degC", "degF"):
            message = f"'{word}' is not a symbol. Write {unit.symbol}."
            return Word(unit.kind, diagnosis=Diagnosis("abbreviation", message, unit.symbol, fixable=True))
        if unit.key in self._data["clear"] and (not term.prefix or term.prefix.symbol in _EVERYDAY_PREFIXES):
            return Word(
                unit.kind,
                is_name=word.lower() in ("celsius", "fahrenheit", "ohm", "acre")
                or (" " in word and word.startswith("degree")),
            )
        if term.key in self._data["clear_prefixed"]:
            return Word(unit.kind)
        return Word(unit.kind, clear=False) if term.key in self._data["doubtful"] else None

    def _misspelt(self, word: str, meaning: Meaning) -> Word | None:
        assert meaning.diagnosis
        rule, misspellings = meaning.diagnosis.rule, self._engine.units.lexicon.misspellings
        if word in ("v", "w"):
            return Word("power", clear=word == "v", glued_only=True)
        if word in self._listed:
            return Word("", glued_only=word == "db")
        if rule == "case":
            readings = misspellings.case_variants(word)
            endings = tuple(self._data["case_endings"])
            shouted = word.isupper() and len(word) < 3 and word[0] != "K"
            plausible = word.lower().endswith(("byte", "bytes")) or (
                readings and all(r.endswith(endings) for r in readings)
            )
            return (
                Word("")
                if plausible and not shouted and word.lower() not in ("ah", "bit", "wh", "psi", "ohm")
                else None
            )
        if rule == "abbreviation":
            # Not bits and ohms, which are names, nor words that only look like a plural or a prefixed abbreviation.
            reading = meaning.reading or ""
            familiar = reading.rstrip("/s") in (
                "",
                "m",
                "μ",
                "n",
                "A",
                "mA",
                "kbit",
                "Mbit",
                "Gbit",
                "bit",
                "kB",
                "MB",
                "GB",
                "kohm",
                "Mohm",
            )
            capitals = word.isupper() and word not in ("RPM", "MPH", "KPH", "CFM", "GPM", "LBS")
            return (
                Word("")
                if reading
                and not capitals
                and (familiar or word.lower() in self._listed - self._data["unreported"])
                and word.lower() != "camp"
                else None
            )
        if rule == "qualifier":
            term = self._engine.registry.by_symbol(meaning.reading or "")
            known = term and (
                term.prefix.symbol in _EVERYDAY_PREFIXES if term.prefix else term.unit.key in ("V", "psi", "bar", "dB")
            )
            return Word("") if known and len(word) > 2 and "_" not in word and " " not in word else None
        if rule == "prefix":
            return (
                Word("") if "μ" in word or (word[0] in "kM" and word[1:] in ("min", "kg", "MHz", "ft", "MW")) else None
            )
        return (
            Word("")
            if rule == "mixed-name"
            and word[0] in "kKMG"
            and word.lower().endswith(("byte", "bytes", "watt", "watts", "volt", "volts"))
            else None
        )

    def _continues(self, unit: str) -> bool:
        """Whether text with a solidus, dot or power is one unit, rather than a path or "5 V/GND"."""
        try:
            reading = self._engine.units.read(unit)
        except UnitError as error:
            return error.rule == "solidus" or (
                error.rule in ("case", "ambiguous-unit") and unit.endswith(("/s", "/h", "/mK"))
            )
        known = (
            self._data["clear"]
            | self._data["doubtful"]
            | {"d", "r", "bit", "cd", "sr", "C", "S", "F", "gf", "year", "week", "month"}
        )
        everyday = all(t.unit.key in known or t.unit.own or not t.unit.name for t in reading.unit.terms)
        return everyday and all(not t.prefix or -12 <= t.prefix.power <= 40 for t in reading.unit.terms)
