"""Check the usual paragraph at a glance: each number in it is plain, and stands alone among words.

A property test holds the result to that of the long way.
"""

from ..basics.faults import Fault
from ..rules import space
from . import grammar, lookalikes
from .advice import Advice
from .candidate import Phrase, Spot
from .clues import Clues
from .digits import Digits
from .habits import NO_UNIT, Habit, Habits
from .pairs import NEAR
from .phrases import JOINS, LONGEST_JOIN, Phrases
from .plain_words import PlainWords
from .proof import Proof, unproved
from .surroundings import Surroundings

_Faulty = tuple[int, int, int, Habit]  # where it starts, where its number ends and where it ends


class Usual:
    def __init__(
        self, *, habits: Habits, digits: Digits, clues: Clues, phrases: Phrases, advice: Advice, proof: Proof
    ) -> None:
        self._habit, self._clues, self._phrases, self._advice, self._proof = habits.of, clues, phrases, advice, proof
        self._numbers = clues.pattern(grammar.next_number(digits.most_ungrouped, digits.decimal))
        self._joins, self._plain_words = clues.pattern(JOINS), PlainWords(clues)

    def faults(self, text: str) -> list[Fault] | None:
        """With their fixes proved. None if the paragraph is not a usual one."""
        quantities = self._faulty(text)
        if quantities is None:
            return None
        faults = []
        for faulty in quantities:
            start, _, end, habit = faulty
            if habit.space:
                faults.append(self._missing_space(text, faulty))
            if habit.is_non_si:
                fault = self._advice.fault(text[start:end])
                faults += [fault.at(text, start, end)] if fault else self._phrases.compliance(text, _phrase(faulty))
        return faults

    def _faulty(self, text: str) -> list[_Faulty] | None:
        faulty, previous_end = [], -NEAR
        latest: dict[object, tuple[int, str]] = {}  # by dimension, where a quantity ended and its symbol
        for match in self._numbers.finditer(text):
            number, gap, symbol, is_unusual = match.groups()
            if is_unusual:
                return None
            if not symbol or (habit := self._habit(gap, symbol)) is NO_UNIT:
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

    def _missing_space(self, text: str, faulty: _Faulty) -> Fault:
        start, gap, end, habit = faulty
        typed, number = text[start:end], text[start:gap]
        fix = number + habit.space + habit.symbol
        rule, message, clauses = space.missing(typed, f"{number} {habit.symbol}")[:3]
        fault = Fault(rule, message, clauses, fix, (), typed, start, end)
        is_safe = self._plain_words.surround(text, start, end, fix, habit.word)
        is_in_doubt = not is_safe and self._proof.is_in_doubt(text, _phrase(faulty), start, end, fix)
        return unproved(fault) if is_in_doubt else fault


def _phrase(faulty: _Faulty) -> Phrase:
    start, gap, end, habit = faulty
    spot = Spot(start, start, gap, end - len(habit.symbol), end, habit.word, sure=not habit.word.unsure)
    return Phrase(start, end, (spot,))
