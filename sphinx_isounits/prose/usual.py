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
from .spots import NOWHERE
from .surroundings import Surroundings
from .words import Rival, Word, Words

_SAMPLE = "7"


class Habit(NamedTuple):
    """What comes of a gap and a word after any plain number."""

    symbol: str
    word: Word
    dimension: object
    space: str = ""  # the one that is missing, if any
    is_non_si: bool = False
    topics: tuple[str, ...] = ()  # in which the word may mean something else


_NO_UNIT = Habit("", Word(""), None)
Usual = tuple[int, int, int, Habit]  # where it starts, where its number ends and where it ends


class UsualReader:
    def __init__(
        self, *, examiner: Examiner, words: Words, digits: Digits, clues: Clues, units: UnitReader, measures: Measures
    ) -> None:
        self._examiner, self._words, self._units, self._measures = examiner, words, units, measures
        self._numbers = clues.pattern(grammar.next_number(digits.most_ungrouped, digits.decimal))
        self._clues, self._joins = clues, clues.pattern(JOINS)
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
            is_negative = start > 0 and text[start - 1] in "-−"
            start -= is_negative
            if habit is None or (is_negative and habit.space):
                return None
            if start - previous_end <= LONGEST_JOIN and self._joins.fullmatch(text, previous_end, start):
                return None
            if (like := latest.get(habit.dimension)) and start - like[0] < NEAR and like[1] != symbol:
                return None  # one may be the other's equivalent
            latest[habit.dimension], previous_end = (end, symbol), end
            if habit.space or habit.is_non_si:
                if lookalikes.has_telling_digits(number, gap, symbol):
                    return None
                if habit.topics and any(map(Surroundings(text, start, end, self._clues).speaks_of, habit.topics)):
                    return None
                faulty.append((start, match.end(1), end, habit))
        return faulty

    def _habit_afresh(self, gap: str, symbol: str) -> Habit | None:
        is_compound = "/" in symbol or symbol[-1] in "²³"
        if not is_compound and self._words.classify(symbol) is None:
            return _NO_UNIT
        if not (sample := self._sample(gap, symbol)):
            return None
        word = sample.phrase.spots[0].word
        rival, rules = word.rival or Rival(), [fault.rule for fault in sample.faults]
        is_clear = word.clear or (gap and evidence.is_clear_after_a_space(symbol))
        if not is_clear or word.glued_only or word.diagnosis or word.meant or rival.rather:
            return None
        try:
            habit = Habit(symbol, word, frozenset(self._measures.of(self._units.unit(symbol)).dimension.items()))
        except UnitError:
            return None
        if not rules:
            return habit
        needs_context = not word.clear or rival.shown_by or word.is_abbreviation or word.latin
        if needs_context or rules not in ([space.RULE], [non_si.RULE], [space.RULE, non_si.RULE]):
            return None
        topics = tuple(filter(None, (rival.doubted_by, rival.no_unit_in)))
        habit = habit._replace(is_non_si=non_si.RULE in rules, topics=topics)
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
        examined = self._examiner.examine(text, NOWHERE)
        is_whole = len(examined) == 1 and examined[0].phrase[:2] == (0, len(text))
        return examined[0] if is_whole else None


def spot_of(usual: Usual) -> Spot:
    start, gap, end, habit = usual
    return Spot(start, start, gap, end - len(habit.symbol), end, habit.word, sure=not habit.word.unsure)
