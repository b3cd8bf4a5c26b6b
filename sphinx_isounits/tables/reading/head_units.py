"""Read the part of a head that may be a unit, as data files spell it, and hold it against the label."""

import re
from typing import NamedTuple

from ... import data
from ...basics.errors import UnitError
from ...basics.faults import Fault
from ...basics.patterns import lazy
from ...conversion.unit_pairs import UnitPairs
from ...notation.characters import FROM_SUPERSCRIPT, normalize
from ...notation.unit_reader import UnitReader
from ...units.terms import Compound
from . import labels

_DEGREES = lazy(
    r"(?<![^\W_])(?:(?i:deg(?:rees?|\.)?|grad)[ _]?(?i:(c|f)(?:elsius|ahrenheit)?)|(?:° |o|Â°)([CF]))(?!\w)"
)
_SCALE = lazy(
    r"""(?P<times>[x×*]\ ?)?                                     # x1000 K
    (?: (?:10\^\(?|1[eE]) (?P<power>[-+]?[0-9]{1,2}) \)?         # 10^3 K, 1e3 K
      | 10 (?P<raised>⁻?[⁰¹²³⁴-⁹]{1,2})                          # 10³ K
      | 1 (?P<zeros>(?:[ ,]?000){1,3})                           # 1000 K
    ) [ *]+ (?=\D)""",
    re.VERBOSE,
)
_LETTER_SCALES = {"C": "degC", "F": "degF", "С": "degC", "c": "degC", "f": "degF"}
_LONGEST = 60


class Spelled(NamedTuple):
    unit: Compound
    power: int = 0  # of ten, by which the figures under it are multiplied
    notes: tuple[Fault, ...] = ()
    may_be_a_value: bool = False  # as the 1000 m of 'Wind (1000 m)' is


class HeadUnits:
    def __init__(self, units: UnitReader, pairs: UnitPairs) -> None:
        self._units, self._pairs = units, pairs

    def read(self, text: str) -> Spelled:
        if len(text) > _LONGEST:
            raise UnitError("This is too long for a unit. Shorten it.")
        text = normalize(text).strip()
        if text[:1] + text[-1:] in ("()", "[]") and text.count(text[0]) == 1:
            text = text[1:-1].strip()
        power, scale = 0, _SCALE.match(text)
        if scale:
            typed = scale["power"] or (scale["raised"] or "").translate(FROM_SUPERSCRIPT)
            power, text = int(typed) if typed else scale["zeros"].count("0"), text[scale.end() :]
        text = _DEGREES.sub(lambda match: f"deg{(match[1] or match[2]).upper()}", text.removeprefix("in "))
        reading = self._units.read(data.load("tables")["spellings"].get(text.casefold(), text))
        return Spelled(reading.unit, power, reading.notes, bool(scale and scale["zeros"] and not scale["times"]))

    def attempt(self, text: str) -> Spelled | None:
        try:
            return self.read(text)
        except UnitError:
            return None

    def temperature_scale(self, text: str) -> Compound | None:
        """What C and F nearly always are in a head."""
        return self._units.plain.unit(_LETTER_SCALES[text]) if text in _LETTER_SCALES else None

    def supports(self, label: str, unit: Compound) -> bool:
        """Whether the label names, or is a usual symbol of, a quantity that the unit measures."""
        return self._measures_any(unit, (*labels.named_quantities(label), *labels.symbolized_quantities(label)))

    def contradicts(self, label: str, unit: Compound) -> bool:
        named = labels.named_quantities(label)
        return bool(named) and not self._measures_any(unit, named)

    def _measures_any(self, unit: Compound, others: tuple[str, ...]) -> bool:
        try:
            return any(self._pairs.same_kind(unit, self._units.plain.unit(other)) for other in others)
        except UnitError:
            return False

    def is_misspelt(self, label: str, text: str) -> bool:
        """Whether a word that is no unit is very near the name of one that would suit the label."""
        from difflib import get_close_matches

        near = get_close_matches(text.casefold(), self._units.lexicon.registry.names, n=3, cutoff=0.85)
        return any((spelled := self.attempt(name)) and self.supports(label, spelled.unit) for name in near)
