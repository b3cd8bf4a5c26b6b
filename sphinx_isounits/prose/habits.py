"""What comes of a word after any plain number, where the sentence can have no say in that.

It is examined once, the long way, with a sample number, and its fix is proved on that sample.
"""

from functools import lru_cache
from typing import NamedTuple

from ..basics.errors import UnitError
from ..conversion.measures import Measures
from ..notation.unit_reader import UnitReader
from ..rules import non_si, space
from . import evidence, grammar
from .examiner import Examined, Examiner
from .proof import Proof
from .spots import NOWHERE
from .words import Rival, Word, Words

_SAMPLE = "7"
_USUAL_RULES = ([space.RULE], [non_si.RULE], [space.RULE, non_si.RULE])


class Habit(NamedTuple):
    symbol: str
    word: Word
    dimension: object
    space: str = ""  # the one that is missing, if any
    is_non_si: bool = False
    topics: tuple[str, ...] = ()  # in which the word may mean something else


NO_UNIT = Habit("", Word(""), None)


class Habits:
    def __init__(
        self, *, examiner: Examiner, proof: Proof, words: Words, units: UnitReader, measures: Measures
    ) -> None:
        self._examiner, self._proof, self._words, self._units, self._measures = examiner, proof, words, units, measures
        self.of = lru_cache(maxsize=16384)(self._of)

    def _of(self, gap: str, symbol: str) -> Habit | None:
        """None where only the long way can tell."""
        is_compound = "/" in symbol or symbol[-1] in "²³"
        if not is_compound and self._words.classify(symbol) is None:
            return NO_UNIT
        text = _SAMPLE + gap + symbol
        examined = self._proof.settle(text, self._examiner.examine(text, NOWHERE))
        if len(examined) != 1 or examined[0].phrase[:2] != (0, len(text)):
            return None
        word = examined[0].phrase.spots[0].word
        is_clear = word.clear or (gap and evidence.is_clear_after_a_space(symbol))
        if not is_clear or word.glued_only or word.diagnosis or word.meant or (word.rival and word.rival.rather):
            return None
        try:
            habit = Habit(symbol, word, frozenset(self._measures.of(self._units.unit(symbol)).dimension.items()))
        except UnitError:
            return None
        return _with_faults(habit, gap, examined[0]) if examined[0].faults else habit


def _with_faults(habit: Habit, gap: str, sample: Examined) -> Habit | None:
    word, rival, rules = habit.word, habit.word.rival or Rival(), [fault.rule for fault in sample.faults]
    if not word.clear or word.is_abbreviation or word.latin or rival.shown_by or rules not in _USUAL_RULES:
        return None
    missing = next((one for one in grammar.SPACES if sample.faults[0].fix == _SAMPLE + one + habit.symbol), "")
    if space.RULE in rules and (gap or not missing):
        return None
    topics = tuple(filter(None, (rival.doubted_by, rival.no_unit_in)))
    return habit._replace(space=missing, is_non_si=non_si.RULE in rules, topics=topics)
