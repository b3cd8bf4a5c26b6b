"""Prove a fix: nothing casts doubt on it, and the edited sentence reads back as the same quantities."""

from collections import Counter
from collections.abc import Hashable
from functools import lru_cache
from typing import NamedTuple

from ..basics.errors import UnitError
from ..basics.faults import Fault, Rule
from ..basics.patterns import lazy
from ..notation.characters import VULGAR_FRACTIONS, normalize
from ..notation.readers import Readers
from ..typeset.marks import NBSP
from . import doubts, grammar
from .candidate import Phrase, Spot
from .clues import Clues
from .examiner import Examiner
from .surroundings import REACH, Surroundings
from .words import Words

_MARGIN = REACH + 30  # so that the edited quantity keeps every clue that it had
_NUMBER = lazy(rf"(?=[0-9.{VULGAR_FRACTIONS}])(?:{grammar.NUMBER})")
_SAME_DIGITS = str.maketrans("123456789", "000000000")
_REMEMBERED_SHAPES = 4096
_NOT_A_DIGIT = lazy(r"[\s.,]")


class _Reading(NamedTuple):
    numbers: list[str]  # the digits of every number, whether or not it has a unit
    amounts: list[tuple[object, object]]  # each value with its unit
    rules: Counter[Rule]


class Proof:
    def __init__(
        self, *, examiner: Examiner, readers: Readers, words: Words, clues: Clues, has_own_tests: bool
    ) -> None:
        """``has_own_tests`` says that a rule brings a test of quantities, which may look at anything."""
        self._examiner, self._readers, self._words, self._clues = examiner, readers, words, clues
        self._has_own_tests = has_own_tests
        self._by_shape: dict[Hashable, bool] = {}
        self._value = lru_cache(maxsize=1024)(self._value_afresh)
        self._unit = lru_cache(maxsize=1024)(self._unit_afresh)

    def settle(self, text: str, phrase: Phrase, faults: list[Fault]) -> list[Fault]:
        """The faults, with each fix that is not proved made a suggestion."""
        verdicts: dict[tuple[int, int, str], bool] = {}
        settled = []
        for fault in faults:
            if fault.fix is not None:
                edit = (fault.start, fault.end, fault.fix)
                if edit not in verdicts:
                    verdicts[edit] = not self.is_in_doubt(text, phrase, *edit) and self._holds(text, phrase, fault)
                if not verdicts[edit]:
                    fault = fault._replace(fix=None, suggestions=(fault.fix,))
            settled.append(fault)
        return settled

    def is_in_doubt(self, text: str, phrase: Phrase, start: int, end: int, fix: str | None = None) -> bool:
        """Without a ``fix``, whether the span may be set as a role would set it."""
        spots = tuple(spot for spot in phrase.spots if spot.start < end and start < spot.end)
        edit = doubts.Edit(
            text=text,
            start=start,
            end=end,
            fix=fix,
            spots=spots,
            around=Surroundings(text, start, end, self._clues),
            classify=self._words.classify,
            only_spaces=fix is not None and "".join(fix.split()) == "".join(text[start:end].split()),
        )
        return any(test(edit) for test in doubts.TESTS)

    def _holds(self, text: str, phrase: Phrase, fault: Fault) -> bool:
        """Whether the fix reads back. One answer serves every sentence that has the same shape and reading.

        Both readings have the same digits, so these can only count in a test that looks at them and at the edit too.
        For a space before a unit, such are the evidence for a doubtful word and a rule's own test.
        """
        head, tail = text[max(0, fault.start - _MARGIN) : fault.start], text[fault.end : fault.end + _MARGIN]
        if self._has_own_tests or not _only_parts_number_and_unit(text, phrase, fault):
            return self._reads_back(head, fault, tail)
        sentence = head + fault.text + tail
        examined = self._examiner.examine(sentence, None)
        reading = [(one.phrase.start, one.phrase.end, one.paired, *[f.rule for f in one.faults]) for one in examined]
        shape = (sentence.translate(_SAME_DIGITS), len(head), fault.rule, *reading)
        if (verdict := self._by_shape.get(shape)) is None:
            verdict = self._reads_back(head, fault, tail)
            if not self._has_a_doubtful_word(sentence):
                if len(self._by_shape) == _REMEMBERED_SHAPES:
                    self._by_shape.clear()
                self._by_shape[shape] = verdict
        return verdict

    def _has_a_doubtful_word(self, sentence: str) -> bool:
        words = map(self._words.classify, grammar.WORD_AFTER_DIGIT.findall(sentence))
        return any(word and not word.clear for word in words)

    def _reads_back(self, head: str, fault: Fault, tail: str) -> bool:
        fix = fault.fix or ""
        before = self._read(head + fault.text + tail, None)
        # "5 amps" needed no clue, and "5 A" would.
        after = self._read(head + fix + tail, (len(head), len(head) + len(fix)))
        return (
            after.numbers == before.numbers
            and after.amounts == before.amounts
            and after.rules.keys() <= before.rules.keys()
            and after.rules[fault.rule] < before.rules[fault.rule]
        )

    def _read(self, text: str, trusted: tuple[int, int] | None) -> _Reading:
        examined = self._examiner.examine(text, trusted)
        return _Reading(
            numbers=[_NOT_A_DIGIT.sub("", number).lstrip("0") for number in _NUMBER.findall(text)],
            amounts=[amount for one in examined for spot in one.phrase.spots for amount in self._amounts(text, spot)],
            rules=Counter(fault.rule for one in examined for fault in one.faults),
        )

    def _amounts(self, text: str, spot: Spot) -> list[tuple[object, object]]:
        unit = self._unit(spot.unit_text(text))
        numbers = _NUMBER.findall(text, spot.start, spot.gap)
        is_negative = text[spot.start] in "-−"
        return [((is_negative and not at, self._value(number)), unit) for at, number in enumerate(numbers)]

    def _value_afresh(self, typed: str) -> object:
        """What cannot be read, such as 10,000, must stay as it is typed."""
        try:
            scanned = self._readers.numbers.scan(normalize(typed))
        except UnitError:
            return typed
        return scanned[0] if scanned else typed

    def _unit_afresh(self, typed: str) -> object:
        try:
            terms = self._readers.units.unit(typed).terms
        except UnitError:
            return typed
        return [(term.key, term.exponent) for term in terms]


def _only_parts_number_and_unit(text: str, phrase: Phrase, fault: Fault) -> bool:
    """As from 5kg to 5 kg, in a quantity of one number."""
    spot, *others = phrase.spots
    number, unit = text[spot.start : spot.gap], text[spot.gap : spot.end]
    return not (others or spot.joiner) and fault.fix in (f"{number} {unit}", f"{number}{NBSP}{unit}")
