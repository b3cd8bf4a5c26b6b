"""Read the usual paragraph at a glance: each number in it is plain, and stands alone among words.

What follows a number is examined once, the long way, with a sample number. If the sentence could have no say in the
outcome, that holds wherever it follows a plain number. A property test holds the result to that of the long way.
"""

from functools import lru_cache
from typing import NamedTuple

from ..basics.errors import UnitError
from ..conversion.measures import Measures
from ..notation.unit_reader import UnitReader
from ..rules import non_si, space
from . import evidence, grammar, lookalikes
from .candidate import Spot
from .clues import Clues
from .digits import Digits
from .examiner import Examined, Examiner
from .pairs import NEAR
from .phrases import JOINS, LONGEST_JOIN
from .words import Word, Words

_SAMPLE = "7"


class Habit(NamedTuple):
    """What comes of a gap and a word after any plain number."""

    symbol: str
    word: Word
    dimension: object
    space: str = ""  # the one that is missing, if any
    is_non_si: bool = False


_NO_UNIT = Habit("", Word(""), None)
Usual = tuple[int, int, int, Habit]  # where it starts, where its number ends and where it ends


class UsualReader:
    def __init__(
        self, *, examiner: Examiner, words: Words, digits: Digits, clues: Clues, units: UnitReader, measures: Measures
    ) -> None:
        self._examiner, self._words, self._units, self._measures = examiner, words, units, measures
        self._numbers = clues.pattern(grammar.next_number(digits.most_ungrouped, digits.decimal))
        self._joins = clues.pattern(JOINS)
        self._habit = lru_cache(maxsize=16384)(self._habit_afresh)

    def read(self, text: str) -> list[Usual] | None:
        """The quantities that have a fault. None if only the long way can tell."""
        faulty, previous_end = [], -NEAR
        latest: dict[object, tuple[int, str]] = {}  # by dimension, where a quantity ended and its symbol
        for match in self._numbers.finditer(text):
            number, gap, symbol, is_unusual = match.groups()
            if is_unusual:
                return None
            if not symbol or (habit := self._habit(gap, symbol)) is _NO_UNIT:
                continue
            start, end = match.start(1), match.end()
            if habit is None:
                return None
            if start - previous_end <= LONGEST_JOIN and self._joins.fullmatch(text, previous_end, start):
                return None
            if (like := latest.get(habit.dimension)) and start - like[0] < NEAR and like[1] != symbol:
                return None  # one may be the other's equivalent
            latest[habit.dimension], previous_end = (end, symbol), end
            if habit.space or habit.is_non_si:
                if lookalikes.has_telling_digits(number, gap, symbol):
                    return None
                faulty.append((start, match.end(1), end, habit))
        return faulty

    def _habit_afresh(self, gap: str, symbol: str) -> Habit | None:
        word = self._words.classify(symbol)
        if word is None:
            return _NO_UNIT
        is_clear = word.clear or (gap and evidence.is_clear_after_a_space(symbol))
        if not is_clear or word.glued_only or word.diagnosis or word.meant or (word.rival and word.rival.rather):
            return None
        sample = self._sample(gap, symbol)
        if sample is None:
            return None
        try:
            dimension = frozenset(self._measures.of(self._units.unit(symbol)).dimension.items())
        except UnitError:
            return None
        rules = [fault.rule for fault in sample.faults]
        if not rules:
            return Habit(symbol, word, dimension)
        is_beyond_context = word.clear and not (word.rival or word.is_abbreviation or word.latin)
        if not is_beyond_context or rules not in ([space.RULE], [non_si.RULE], [space.RULE, non_si.RULE]):
            return None
        habit = Habit(symbol, word, dimension, is_non_si=non_si.RULE in rules)
        return self._with_its_space(habit, sample) if space.RULE in rules else habit

    def _with_its_space(self, habit: Habit, sample: Examined) -> Habit | None:
        """This is the read-back that proves the fix."""
        fix = sample.faults[0].fix or ""
        gap = fix.removeprefix(_SAMPLE).removesuffix(habit.symbol)
        if sample.phrase.spots[0].gap != sample.phrase.spots[0].unit or gap not in tuple(grammar.SPACES):
            return None
        mended = self._sample(gap, habit.symbol) if fix == _SAMPLE + gap + habit.symbol else None
        holds = mended and [fault.rule for fault in mended.faults] == [fault.rule for fault in sample.faults[1:]]
        return habit._replace(space=gap) if holds else None

    def _sample(self, gap: str, symbol: str) -> Examined | None:
        text = _SAMPLE + gap + symbol
        examined = self._examiner.examine(text, None)
        is_whole = len(examined) == 1 and examined[0].phrase[:2] == (0, len(text))
        return examined[0] if is_whole else None


def spot_of(usual: Usual) -> Spot:
    start, gap, end, habit = usual
    return Spot(start, start, gap, end - len(habit.symbol), end, habit.word, sure=not habit.word.unsure)
