"""Put the readers of one project together."""

from collections.abc import Iterable, Mapping
from functools import cache
from typing import NamedTuple

from ..standards.languages import Language, language
from ..units.registry import Registry, builtin
from .lexicon import Lexicon
from .number_reader import NumberReader
from .quantity_reader import QuantityReader
from .requests import RequestReader
from .unit_reader import UnitReader


class Readers(NamedTuple):
    registry: Registry
    plain: UnitReader  # for what the package itself wrote: it knows no aliases and no other language
    units: UnitReader
    numbers: NumberReader
    requests: RequestReader


def _joiners(spoken: Language) -> dict[str, str]:
    return {word: meaning for meaning, word in spoken.words.items()} | {word: word for word in ("to", "and", "or", "x")}


def plain_units(registry: Registry) -> UnitReader:
    """A reader that knows no aliases and no other language."""
    return UnitReader(Lexicon(registry, language("en"), {}, ()), _joiners(language("en")))


@cache
def builtin_units() -> UnitReader:
    return plain_units(builtin())


def project_units(plain: UnitReader, spoken: Language, aliases: Mapping[str, str], allow: Iterable[str]) -> UnitReader:
    if spoken.tag == "en" and not aliases and not allow:
        return plain
    return UnitReader(Lexicon(plain.lexicon.registry, spoken, aliases, allow), _joiners(spoken), plain)


def quantities(units: UnitReader, numbers: NumberReader) -> QuantityReader:
    return QuantityReader(numbers, units, _joiners(units.lexicon.language))
