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


class Candidate(NamedTuple):
    text: str
    start: int  # of the first number, without its sign
    end: int
    number: str  # the last one
    symbol: str  # the unit's first word
    glued: bool
    word: Word
    around: Surroundings
    previous: Spot | None
    whole: str  # with a first number that has turned out to belong to something else
