"""Look a unit up by symbol, typed spelling or name."""

from collections.abc import Iterable, Iterator
from functools import cache

from .. import data
from .terms import PREFIXES, Prefix, Term, Unit

_PREFIX_SPELLINGS = PREFIXES | {"u": PREFIXES["μ"]}
_PREFIX_NAMES = {prefix.name: prefix for prefix in PREFIXES.values()} | {"deka": PREFIXES["da"]}
_CONTRACTIONS = {"kilohm": "kiloohm", "megohm": "megaohm"}


class Registry:
    def __init__(self, units: Iterable[Unit]) -> None:
        self.units = {unit.key: unit for unit in units}
        # Keys come first, so that B stays the byte although the bel is set as B.
        self.symbols = dict(self.units)
        self.names: dict[str, Unit] = {}
        for unit in self.units.values():
            for spelling in _typed_forms(unit):
                self.symbols.setdefault(spelling, unit)
            for name in filter(None, (unit.name, unit.plural)):
                self.names.setdefault(name, unit)
                self.names.setdefault(name.replace("metre", "meter").replace("litre", "liter"), unit)

    def extended(self, units: Iterable[Unit]) -> "Registry":
        return Registry([*self.units.values(), *units])

    def by_symbol(self, word: str) -> Term | None:
        """An exact match first, then prefix + unit where that unit takes the prefix."""
        if word in self.symbols:
            return Term(self.symbols[word])
        for prefix, rest in split_prefix(word):
            unit = self.symbols.get(rest)
            if unit and prefix.symbol in unit.prefixes:
                return Term(unit, prefix)
        return None

    def by_name(self, word: str) -> Term | None:
        if word in self.names:
            return Term(self.names[word])
        for short, full in _CONTRACTIONS.items():
            word = word.replace(short, full)
        for name, prefix in _PREFIX_NAMES.items():
            unit = self.names.get(word[len(name) :]) if word.startswith(name) else None
            if unit and prefix.symbol in unit.prefixes:
                return Term(unit, prefix)
        return None


def split_prefix(word: str) -> Iterator[tuple[Prefix, str]]:
    for length in (2, 1):
        if len(word) > length and word[:length] in _PREFIX_SPELLINGS:
            yield _PREFIX_SPELLINGS[word[:length]], word[length:]


def _typed_forms(unit: Unit) -> Iterator[str]:
    yield unit.symbol
    yield from unit.spellings
    stem, _, variant = unit.key.partition("_")
    if not variant:
        return
    if "_" in unit.symbol:
        yield unit.symbol.replace("_", "")  # a subscript, copied from a web page
    for word in {stem, unit.symbol.split(" (")[0].split("_")[0]}:
        yield f"{word} ({variant})"
        yield f"{word}({variant})"
        if variant in ("US", "UK"):
            yield f"{variant} {word}"


@cache
def builtin() -> Registry:
    files = [data.read(f"units/{name}") for name in ("si", "universal", "other", "customary", "cgs")]
    return Registry(Unit(key, entry, file["standing"]) for file in files for key, entry in file["units"].items())
