"""Sentences in which a space before a unit has been read back, so that the same with other digits need not be.

A proof compares two readings that have the same digits, so these can only count in a test that looks at them and at
the space too. Such are the evidence for a doubtful word, a rule's own test, the power in "kg-2 mA" and the model number
in "mmHg 1613V". Where any may be at work, no shape is kept. Doubts are not remembered at all. A property test holds the
result to that of the long way.
"""

from bisect import bisect_left
from collections.abc import Sequence
from typing import NamedTuple

from ..basics.faults import Fault
from ..basics.patterns import lazy
from ..typeset.marks import NBSP
from .candidate import Phrase
from .examiner import Examined
from .grammar import OPENERS, WORD_AFTER_DIGIT
from .words import Words

_SAME_DIGITS = str.maketrans("123456789", "000000000")
_MOST_KEPT = 4096
_NUMBER_NEXT = lazy(r"\S?\s*\S?[0-9]")


class Shape(NamedTuple):
    sentence: str  # with every digit a zero
    edit: int  # where in it the fix starts
    reading: tuple[object, ...]  # where each quantity is and which rules it breaks, since digits do decide that


class ProvedShapes:
    def __init__(self, words: Words, *, has_own_tests: bool) -> None:
        self._words, self._has_own_tests = words, has_own_tests
        self._kept: set[Shape] = set()

    def of(
        self, sentence: str, start: int, phrase: Phrase, fault: Fault, paragraph: Sequence[Examined]
    ) -> Shape | None:
        """Of a fix in a sentence that stands at ``start`` of its paragraph. Any other fix than a space has none."""
        if self._has_own_tests or not _only_parts_number_and_unit(phrase, fault):
            return None
        edit = fault.start - start
        if (edit and sentence[edit - 1] not in OPENERS) or _NUMBER_NEXT.match(sentence, fault.end - start):
            return None  # parted, the number could go with what it touches, and the unit with what follows
        first, stop = (bisect_left(paragraph, at, key=_end) for at in (start, start + len(sentence) + 1))
        reading = [
            (near.start - start, near.end - start, paired, *[found.rule for found in faults])
            for near, paired, faults in paragraph[first:stop]
        ]
        return Shape(sentence.translate(_SAME_DIGITS), edit, tuple(reading))

    def __contains__(self, shape: Shape | None) -> bool:
        return shape in self._kept

    def add(self, shape: Shape) -> None:
        words = map(self._words.classify, WORD_AFTER_DIGIT.findall(shape.sentence))
        if any(word and (word.rival or not word.clear) for word in words):
            return
        if len(self._kept) == _MOST_KEPT:
            self._kept.clear()
        self._kept.add(shape)


def _end(examined: Examined) -> int:
    return examined.phrase.end


def _only_parts_number_and_unit(phrase: Phrase, fault: Fault) -> bool:
    """As from 5kg to 5 kg, in a quantity of one number."""
    spot, *others = phrase.spots
    if others or spot.joiner or (fault.start, fault.end) != (spot.start, spot.end):
        return False
    number, unit = fault.text[: spot.gap - spot.start], fault.text[spot.gap - spot.start :]
    return fault.fix in (f"{number} {unit}", f"{number}{NBSP}{unit}")
