"""Prove a fix: nothing casts doubt on it, and the edited sentence reads back as the same quantities."""

from collections import Counter
from collections.abc import Sequence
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
from .edit import Edit
from .examiner import Examined, Examiner
from .surroundings import REACH, Surroundings
from .usual import UsualReader
from .words import Words

_MARGIN = REACH + 30  # so that the edited quantity keeps every clue that it had
_NUMBER = lazy(rf"(?=[0-9.{VULGAR_FRACTIONS}])(?:{grammar.NUMBER})")
_NOT_A_DIGIT = lazy(r"[\s.,]")


class _Reading(NamedTuple):
    numbers: list[str]  # the digits of every number, whether or not it has a unit
    amounts: list[tuple[object, object]]  # each value with its unit
    rules: Counter[Rule]


class Proof:
    def __init__(
        self, *, examiner: Examiner, readers: Readers, words: Words, clues: Clues, usual: UsualReader | None
    ) -> None:
        self._examiner, self._readers, self._words, self._clues = examiner, readers, words, clues
        self._usual = usual
        self._value = lru_cache(maxsize=1024)(self._value_afresh)
        self._unit = lru_cache(maxsize=1024)(self._unit_afresh)

    def settle(self, text: str, paragraph: Sequence[Examined]) -> list[Examined]:
        """The same, with each fix that is not proved made a suggestion."""
        return [Examined(one.phrase, one.paired, self._settled(text, one)) if one.faults else one for one in paragraph]

    def _settled(self, text: str, one: Examined) -> list[Fault]:
        verdicts: dict[tuple[int, int, str], bool] = {}
        settled = []
        for fault in one.faults:
            if fault.fix is not None:
                edit = (fault.start, fault.end, fault.fix)
                if edit not in verdicts:
                    is_in_doubt = self.is_in_doubt(text, one.phrase, *edit)
                    verdicts[edit] = not is_in_doubt and self._reads_back(text, one.phrase, fault)
                if not verdicts[edit]:
                    fault = fault._replace(fix=None, suggestions=(fault.fix,))
            settled.append(fault)
        return settled

    def is_in_doubt(self, text: str, phrase: Phrase, start: int, end: int, fix: str | None = None) -> bool:
        """Without a ``fix``, whether the span may be set as a role would set it."""
        spots = tuple(spot for spot in phrase.spots if spot.start < end and start < spot.end)
        edit = Edit(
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

    def _reads_back(self, text: str, phrase: Phrase, fault: Fault) -> bool:
        start, fix = max(0, fault.start - _MARGIN), fault.fix or ""
        head, tail = text[start : fault.start], text[fault.end : fault.end + _MARGIN]
        sentence = head + text[fault.start : fault.end] + tail
        if self._usual and _only_parts_number_and_unit(phrase, fault) and self._usual.read(sentence):
            return True  # no reading there depends on its neighbours, and this unit's fix has been read back
        before = self._read(sentence, None)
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


def _only_parts_number_and_unit(phrase: Phrase, fault: Fault) -> bool:
    """As from 5kg to 5 kg, in a quantity of one number."""
    spot, *others = phrase.spots
    if others or spot.joiner or (fault.start, fault.end) != (spot.start, spot.end):
        return False
    number, unit = fault.text[: spot.gap - spot.start], fault.text[spot.gap - spot.start :]
    return fault.fix in (f"{number} {unit}", f"{number}{NBSP}{unit}")
