"""Russian unit symbols, in and out."""

from functools import cache

from .. import data
from .registry import builtin
from .terms import PREFIXES, Term

_LOOK_ALIKES = str.maketrans("ABCEHKMOPTXacekmopx", "АВСЕНКМОРТХасекморх")


@cache
def exact_symbols() -> dict[str, str]:
    table = data.load("cyrillic")
    return {symbol: key for key, symbol in reversed(table["symbols"].items())} | dict(table["also_read"])


def is_cyrillic(word: str) -> bool:
    return not word.isascii() and any("Ѐ" <= char <= "ӿ" for char in word)


def read(word: str) -> Term | None:
    word, symbols, units = word.translate(_LOOK_ALIKES), exact_symbols(), builtin().units
    if word in symbols:
        return Term(units[symbols[word]])
    for symbol, spelling in data.load("cyrillic")["prefixes"].items():
        key = symbols.get(word[len(spelling) :]) if word.startswith(spelling) else None
        if key and symbol in units[key].prefixes:
            return Term(units[key], PREFIXES[symbol])
    return None


def symbol(term: Term) -> str | None:
    """None if the unit has no Cyrillic symbol."""
    if term.as_typed or term.unit.own or not term.unit.symbol[0].isalpha():
        return term.symbol
    table = data.load("cyrillic")
    stem: str | None = table["symbols"].get(term.unit.key)
    if stem is None or term.prefix is None:
        return stem
    prefix: str | None = table["prefixes"].get(term.prefix.symbol)
    # A teralitre would read as the tesla.
    return None if prefix is None or prefix + stem in exact_symbols() else prefix + stem
