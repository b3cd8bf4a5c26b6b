"""A number before a word that could be a unit, and the quantity that it may prove to be."""

from typing import NamedTuple

from .surroundings import Surroundings
from .words import Word


class Spot(NamedTuple):
    start: int  # with the sign
    number: int  # where the last number starts
    gap: int  # where it ends
    unit: int
    end: int
    word: Word
    joiner: str = ""  # between a first number without a unit and the last
    sure: bool = True  # false if it is only likely to be a quantity, or to be in that unit
    is_range: bool = False  # the joiner is a dash, and the numbers rise

    def unit_text(self, text: str) -> str:
        """As the reader of units would take it."""
        return self.word.meant or text[self.unit : self.end]


class Phrase(NamedTuple):
    """Spots that make one quantity: 5 ft 11 in, 20 Hz to 20 kHz."""

    start: int
    end: int
    spots: tuple[Spot, ...]

    def meant(self, text: str) -> str:
        """As the reader of quantities would take it: 3/16 in for 3/16"."""
        pieces, done = [], self.start
        for spot in self.spots:
            if spot.word.meant:
                pieces += [text[done : spot.gap], " ", spot.word.meant, " " * text[spot.end : self.end][:1].isdigit()]
                done = spot.end
        return "".join(pieces) + text[done : self.end]


class Candidate(NamedTuple):
    text: str
    start: int  # of the first number, without its sign
    end: int
    number: str  # the last one
    gap: str
    symbol: str  # the unit's first word, in Latin letters if it is a single one
    word: Word
    around: Surroundings
    previous: Spot | None

    @property
    def glued(self) -> bool:
        return not self.gap
