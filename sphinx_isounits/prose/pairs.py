"""Two values of one quantity near each other, as in 12 ft (3.7 m)."""

import re

from ..basics.faults import Fault
from ..basics.patterns import lazy
from ..conversion.converter import Converter
from ..engine.evaluator import Evaluator
from ..notation.values import Quantity
from ..rules import conversion
from .clues import Clues
from .masks import MARKUP
from .phrases import Phrase, Phrases
from .surroundings import Surroundings

_EMPHASIS = rf"[*_{MARKUP}]{{0,12}}"
_ROUGHLY = "<roughly>|~|≈"
_BRACKET = rf"\.?{_EMPHASIS}\s{{0,40}}[(\[]{_EMPHASIS}((?:{_ROUGHLY}|<circa>) ?|<or> |= ?)?"
_CLOSING = lazy(rf"\.?{_EMPHASIS}[)\]]")
_HEDGE = rf"(?:{_ROUGHLY}|<limit>|[<>≤≥]) ?$"
_OTHER_NUMBER = r"[0-9′″'\"](?: ?[-–,/±+x×] ?| (?:<and_or>|<by>|<to>) | )$"
_NEAR = 40  # characters between a value and its equivalent, as in "12 ft tall (3.7 m)"


class Pairs:
    def __init__(
        self, *, phrases: Phrases, converter: Converter, evaluator: Evaluator, clues: Clues, decimal: str
    ) -> None:
        self._phrases, self._converter, self._evaluator, self._clues = phrases, converter, evaluator, clues
        self._bracket = clues.pattern(_BRACKET)
        grouping = "," if decimal == "." else r"\."
        self._grouping = re.compile(rf"(?<=[0-9]){grouping}(?=[0-9]{{3}}(?![0-9]))")

    def compare(self, text: str, first: Phrase, second: Phrase) -> tuple[bool, list[Fault]]:
        """Whether each excuses the other from non-si, and the finding if they disagree."""
        if second.start - first.end >= _NEAR or "\n\n" in text[first.end : second.start]:
            return False, []
        units = [text[phrase.spots[-1].unit : phrase.end] for phrase in (first, second)]
        bracket = self._bracket.fullmatch(text, first.end, second.start) if units[0] != units[1] else None
        compliant = sum(map(self._phrases.passes, units))
        if not bracket and compliant != 1:
            return False, []
        one, other, converter = self._read(text, first), self._read(text, second), self._converter
        if not (one and other and converter.pairs.same_kind(one.values[0].unit, other.values[0].unit)):
            return False, []
        around = Surroundings(text, first.start, first.end, self._clues)
        is_hedged = (bracket and bracket[1]) or around.follows(_HEDGE)
        if not conversion.disagree(one._replace(relation="≈") if is_hedged else one, other, converter):
            return compliant > 0, []
        closing = bracket and _CLOSING.match(text, second.end)
        if not closing:
            return False, []
        if around.follows(_OTHER_NUMBER) or not _are_restatements(one, other):
            return True, []
        start, end = first.start, closing.end()
        faults = self._evaluator.disagreements(one, [other], None)
        return True, [fault.at(text, start, end) for fault in faults]

    def _read(self, text: str, phrase: Phrase) -> Quantity | None:
        """To compare, 35,000 is taken as the language would have it. No fix or output rests on this."""
        typed = text[phrase.start : phrase.end]
        return self._phrases.read(typed if typed.startswith("0") else self._grouping.sub(" ", typed))


def _are_restatements(one: Quantity, other: Quantity) -> bool:
    """A bracket after "4 MB" or "1 s" in the same unit is as often a part or a default as the same value again."""
    first, second = (quantity.values[0].unit.terms[0].unit for quantity in (one, other))
    if first.kind in ("storage capacity", "ratio"):
        return False
    return first is not second or first.kind in ("length", "mass")
