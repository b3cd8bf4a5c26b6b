"""Group spots into whole quantities, and read them with the roles' own parser."""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from ..basics.errors import UnitError
from ..basics.patterns import lazy
from ..conversion.coherence import require_coherent
from ..conversion.converter import Converter
from ..engine.evaluator import Evaluator
from ..notation.readers import Readers
from ..notation.values import Quantity
from .candidate import Spot
from .spots import Spotter
from .writing import Writing

_JOINS = lazy(r" ?|[-–]| (?:to|x|×|±) ")
_SURE_JOINERS = ("", "to", "x", "×", "±", "+/-")
_MOST_SPOTS = 4


class Phrase(NamedTuple):
    """Spots that make one quantity: 5 ft 11 in, 20 Hz to 20 kHz."""

    start: int
    end: int
    spots: list[Spot]


class Phrases:
    def __init__(
        self, *, spotter: Spotter, writing: Writing, readers: Readers, converter: Converter, evaluator: Evaluator
    ) -> None:
        self._spotter, self._writing = spotter, writing
        self._readers, self._converter, self._evaluator = readers, converter, evaluator
        self.read = lru_cache(maxsize=4096)(self._read)
        self.passes = lru_cache(maxsize=4096)(self._passes)

    def find(self, text: str) -> Iterator[Phrase]:
        phrase = None
        for spot in self._spotter.find(text):
            if phrase and self._continues(text, phrase, spot):
                phrase = Phrase(phrase.start, spot.end, [*phrase.spots, spot])
                continue
            if phrase:
                yield phrase
            takes_first_number = spot.joiner.strip() in _SURE_JOINERS or self._writing.is_range(text, spot)
            phrase = Phrase(spot.start if takes_first_number else spot.number, spot.end, [spot])
        if phrase:
            yield phrase

    def _continues(self, text: str, phrase: Phrase, spot: Spot) -> bool:
        if len(phrase.spots) == _MOST_SPOTS or spot.word.kind != phrase.spots[0].word.kind:
            return False
        return bool(_JOINS.fullmatch(text, phrase.end, spot.start) and self.read(text[phrase.start : spot.end]))

    def is_hyphenated_range(self, text: str, phrase: Phrase) -> bool:
        """Two rising values with a hyphen between them. Falling ones may be a subtraction."""
        first, last = phrase.spots[0], phrase.spots[-1]
        if len(phrase.spots) != 2 or text[first.end] != "-" or first.joiner or last.joiner:
            return False
        quantity = self.read(text[phrase.start : phrase.end])
        if quantity is None or first.word.is_name or first.word.kind == "ratio":
            return False
        measure = self._converter.pairs.measures.of
        sizes = [value.number.value * measure(value.unit).factor.value for value in quantity.values]
        return sizes[0] < sizes[-1]

    def _read(self, typed: str) -> Quantity | None:
        try:
            quantity = self._readers.requests.quantities.read(typed)[0]
            require_coherent(quantity, self._converter)
        except UnitError:
            return None
        return quantity

    def _passes(self, unit: str) -> bool:
        """Whether the profile has nothing against a unit as typed."""
        try:
            return not self._evaluator.unit_faults([self._readers.units.unit(unit)], None, unit)
        except UnitError:
            return True
