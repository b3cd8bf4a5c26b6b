"""The faults of the usual paragraph, with their fixes proved."""

from ..basics.faults import Fault
from ..rules import space
from .advice import Advice
from .candidate import Phrase
from .clues import Clues
from .phrases import Phrases
from .plain_words import PlainWords
from .proof import Proof
from .usual import Habit, Usual, UsualReader, spot_of


class UsualFaults:
    def __init__(self, *, reader: UsualReader, phrases: Phrases, advice: Advice, proof: Proof, clues: Clues) -> None:
        self._reader, self._phrases, self._advice, self._proof = reader, phrases, advice, proof
        self._plain_words = PlainWords(clues)
        self._doubted_alone: dict[str, bool] = {}

    def of(self, text: str) -> list[Fault] | None:
        """None if the paragraph is not a usual one."""
        faulty = self._reader.read(text)
        if not faulty:
            return None if faulty is None else []
        faults = []
        for usual in faulty:
            start, _, end, habit = usual
            if habit.space:
                faults.append(self._missing_space(text, usual))
            if habit.is_non_si:
                fault = self._advice.fault(text[start:end])
                faults += [fault.at(text, start, end)] if fault else self._phrases.compliance(text, _phrase(usual))
        return faults

    def _missing_space(self, text: str, usual: Usual) -> Fault:
        start, gap, end, habit = usual
        typed, number = text[start:end], text[start:gap]
        fix = number + habit.space + habit.symbol
        rule, message, clauses = space.missing(typed, f"{number} {habit.symbol}")[:3]
        is_safe = not self._is_doubted_alone(habit) and self._plain_words.surround(text, start, end, fix, habit.word)
        if is_safe or not self._proof.is_in_doubt(text, _phrase(usual), start, end, fix):
            return Fault(rule, message, clauses, fix, (), typed, start, end)
        return Fault(rule, message, clauses, None, (fix,), typed, start, end)

    def _is_doubted_alone(self, habit: Habit) -> bool:
        """As 5mC and 5px are."""
        if habit.symbol not in self._doubted_alone:
            text = f"7{habit.symbol}"
            phrase = _phrase((0, 1, len(text), habit))
            self._doubted_alone[habit.symbol] = self._proof.is_in_doubt(text, phrase, 0, len(text), f"7 {habit.symbol}")
        return self._doubted_alone[habit.symbol]


def _phrase(usual: Usual) -> Phrase:
    return Phrase(usual[0], usual[2], (spot_of(usual),))
