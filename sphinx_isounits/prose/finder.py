"""Check, and optionally set, the quantities in a stretch of unmarked text."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from ..engine.result import Result, piece_of
from ..engine.roles import Engine
from ..findings import Finding, UnitError
from ..notation.model import NO_OPTIONS, Quantity, Request
from ..patterns import lazy
from ..rules import agreement
from ..rules.structure import require_coherent
from . import spots
from .context import Surroundings
from .masks import MARKUP, OPAQUE
from .spots import Spot
from .words import Words
from .writing import Writing

_JOINS = lazy(r" ?|[-–]| (?:to|x|×|±) ")
_BRACKET = lazy(
    rf"\.?[*_{MARKUP}]{{0,12}}\s{{0,40}}[(\[][*_{MARKUP}]{{0,12}}((?:about|around|approx\.?|approximately|roughly"
    rf"|ca\.|c\.|~|≈) ?|or |= ?)?"
)
_CLOSING = lazy(rf"\.?[*_{MARKUP}]{{0,12}}[)\]]")
_HEDGE = lazy(r"(?:about|around|approx\.?|approximately|roughly|nearly|over|under|than|least|most|up to|[~≈<>≤≥]) ?$")
_OTHER_NUMBER = lazy(r"[0-9′″'\"](?: ?[-–,/±+x×] ?| (?:and|or|by|to) | )$")
_UNIT_GOES_ON = lazy(rf"[/·^{OPAQUE}]|\*[\w(]|{MARKUP}+[-−0-9]| (?:per|N|m|K|s|h|lbf?|squared)\b")
_NEAR = 40  # characters between a value and its equivalent, as in "12 ft tall (3.7 m)"
# Typesetting mends these, as a role does.
_MENDED = ("space", "number", "range")


class Phrase(NamedTuple):
    """Spots that make one quantity: 5 ft 11 in, 20 Hz to 20 kHz."""

    start: int
    end: int
    spots: list[Spot]


class Setting(NamedTuple):
    start: int
    end: int
    result: Result


class Finder:
    def __init__(self, engine: Engine) -> None:
        self._engine = engine
        self._words = Words(engine)
        self._writing = Writing(engine)
        self._read = lru_cache(maxsize=4096)(self._quantity)
        self._passes = lru_cache(maxsize=4096)(self._unit_passes)

    def check(self, text: str) -> list[Finding]:
        return self._engine.reportable([finding for _, _, findings in self._examine(text) for finding in findings])

    def typeset(self, text: str) -> tuple[list[Setting], list[Finding]]:
        """The quantities whose reading is sure, set as roles, and the findings that remain."""
        settings, remaining = [], []
        for phrase, paired, findings in self._examine(text):
            made = self._set(text, phrase, dual=not paired)
            settings += made
            covered = [(setting.start, setting.end) for setting in made]
            remaining += [
                f for f in findings if f.rule not in _MENDED or not any(a <= f.start and f.end <= b for a, b in covered)
            ]
        return settings, self._engine.reportable(remaining)

    def typeset_runs(self, runs: Sequence[str]) -> list[list[str | Result]]:
        """Set a paragraph that markup has cut into runs. A quantity that markup cuts through stays as it is."""
        settings = iter(self.typeset("".join(runs))[0])
        setting, offset, parts = next(settings, None), 0, []
        for run in runs:
            pieces: list[str | Result] = []
            done = 0
            while setting and setting.start < offset + len(run):
                if setting.end <= offset + len(run):
                    pieces += [run[done : setting.start - offset], setting.result]
                    done = setting.end - offset
                setting = next(settings, None)
            parts.append([*pieces, run[done:]])
            offset += len(run)
        return parts

    def for_build(self, text: str) -> list[Finding]:
        """What a build reports under its ``prose`` setting."""
        return self.typeset(text)[1] if self._engine.config["prose"] == "typeset" else self.check(text)

    def _examine(self, text: str) -> Iterator[tuple[Phrase, bool, list[Finding]]]:
        phrases = list(self._phrases(text))
        paired = [False] * (len(phrases) + 1)
        for index, phrase in enumerate(phrases):
            findings = [finding for spot in phrase.spots for finding in self._writing.findings(text, spot)]
            if self._is_hyphenated_range(text, phrase):
                # The ends are mended first, since their fixes overlap this one.
                findings.append(self._writing.hyphenated(text, *phrase.spots, fixable=not findings))
            if index + 1 < len(phrases) and phrases[index + 1].start - phrase.end < _NEAR:
                is_pair, disagreement = self._compare(text, phrase, phrases[index + 1])
                findings += disagreement
                if is_pair:
                    paired[index] = paired[index + 1] = True
            if not paired[index]:
                findings += self._compliance(text, phrase)
            yield phrase, paired[index], findings

    def _is_hyphenated_range(self, text: str, phrase: Phrase) -> bool:
        first, last = phrase.spots[0], phrase.spots[-1]
        if len(phrase.spots) != 2 or text[first.end] != "-" or first.word.is_name or first.word.kind == "ratio":
            return False
        quantity = self._read(text[phrase.start : phrase.end])
        if quantity is None or len(quantity.values) != 2 or first.joiner or last.joiner:
            return False
        low, high = quantity.values
        sizes = [
            value.number.value * self._engine.converter.conversions.measures.of(value.unit).factor.value
            for value in (low, high)
        ]
        return sizes[0] < sizes[1]  # otherwise it may be a subtraction

    def _phrases(self, text: str) -> Iterator[Phrase]:
        phrase = None
        for spot in spots.find(text, self._words):
            joins = phrase and len(phrase.spots) < 4 and _JOINS.fullmatch(text, phrase.end, spot.start)
            if (
                phrase
                and joins
                and spot.word.kind == phrase.spots[0].word.kind
                and self._read(text[phrase.start : spot.end])
            ):
                phrase = Phrase(phrase.start, spot.end, [*phrase.spots, spot])
                continue
            if phrase:
                yield phrase
            stray = spot.joiner.strip() not in ("", "to", "x", "×", "±", "+/-") and not self._writing.is_range(
                text, spot
            )
            phrase = Phrase(spot.number if stray else spot.start, spot.end, [spot])
        if phrase:
            yield phrase

    def _quantity(self, typed: str) -> Quantity | None:
        try:
            quantity = self._engine.requests.quantities.read(typed)[0]
            require_coherent(quantity, self._engine.converter)
        except UnitError:
            return None
        return quantity

    def _unit_passes(self, typed: str) -> bool:
        try:
            unit = self._engine.units.unit(typed)
        except UnitError:
            return True
        return not self._engine.unit_findings([unit], None, typed)

    def _compliance(self, text: str, phrase: Phrase) -> list[Finding]:
        engine, typed = self._engine, text[phrase.start : phrase.end]
        # Weeks and years are outside most profiles, but no reader wants them in seconds.
        suspects = [s for s in phrase.spots if not self._passes(text[s.unit : s.end]) and s.word.kind != "time"]
        suspects = [s for s in suspects if s.word.clear or not s.word.diagnosis]
        if not suspects and ("prefix-choice" not in engine.rules or phrase.spots[0].word.is_name):
            return []
        quantity = self._read(typed)
        try:
            if quantity:
                findings = [
                    Finding(rule, message)
                    for rule, message in engine.evaluator.evaluate(Request(quantity), dual=False)[1]
                ]
            else:
                findings = (
                    engine.unit_findings([engine.units.unit(text[s.unit : s.end]) for s in suspects[:1]], None, typed)
                    if suspects
                    else []
                )
        except UnitError:
            return []
        return [finding.about_whole(typed).shifted(phrase.start) for finding in findings]

    def _compare(self, text: str, first: Phrase, second: Phrase) -> tuple[bool, list[Finding]]:
        """Whether the two state one quantity with a compliant value among them, and the finding if they disagree."""
        units = [text[phrase.spots[-1].unit : phrase.end] for phrase in (first, second)]
        bracket = _BRACKET.fullmatch(text, first.end, second.start) if units[0] != units[1] else None
        if not bracket and (
            all(map(self._passes, units))
            or not any(map(self._passes, units))
            or "\n\n" in text[first.end : second.start]
        ):
            return False, []
        one, other = (self._read(self._ungrouped(text[phrase.start : phrase.end])) for phrase in (first, second))
        converter = self._engine.converter
        if not one or not other or not converter.conversions.same_kind(one.values[0].unit, other.values[0].unit):
            return False, []
        around = Surroundings(text, first.start, first.end)
        if (bracket and bracket[1]) or _HEDGE.search(around.before):
            one = one._replace(relation="≈")
        if not agreement.disagree(one, other, converter):
            return any(map(self._passes, units)), []
        closing = _CLOSING.match(text, second.end)
        if not (bracket and closing):
            return False, []
        if (
            _OTHER_NUMBER.search(around.before)
            or not _are_restatements(one, other)
            or any(p.spots[-1].word.diagnosis and not p.spots[-1].word.clear for p in (first, second))
        ):
            return True, []
        request = Request(one._replace(relation=""), (other,))
        faults = [
            message for rule, message in self._engine.evaluator.evaluate(request, dual=False)[1] if rule == "conversion"
        ]
        return True, [
            Finding("conversion", message, text[first.start : closing.end()], first.start, closing.end())
            for message in faults
        ]

    def _ungrouped(self, typed: str) -> str:
        """To compare two values, 35,000 is taken as the language would have it; no fix or output rests on this."""
        grouping = "," if self._engine.numbers.decimal == "." else r"\."
        return (
            re.sub(rf"(?<=[0-9]){grouping}(?=[0-9]{{3}}(?![0-9]))", " ", typed) if not typed.startswith("0") else typed
        )

    def _set(self, text: str, phrase: Phrase, *, dual: bool) -> list[Setting]:
        first, last = phrase.spots[0], phrase.spots[-1]
        if any(spot.word.is_name or (spot.word.diagnosis and not spot.word.diagnosis.fixable) for spot in phrase.spots):
            return []
        start, around = phrase.start, Surroundings(text, phrase.start, phrase.end)
        is_range = self._writing.is_range(text, first) or (len(phrase.spots) > 1 and text[first.end] in "-–")
        if is_range and around.last_word.lower() == "between":
            return []
        if first.joiner and not is_range and "±" not in first.joiner and "+/-" not in first.joiner:
            start = first.number  # "set pin 3 to 5 V" is no range, and "2 x 3 m" may be two of them
        if _UNIT_GOES_ON.match(text, last.end) or re.search(r"[0-9] $", text[max(0, start - 2) : start]):
            return []
        typed = text[start : phrase.end]
        try:
            request = self._engine.requests.read(typed, NO_OPTIONS)
            result = self._engine.set_request(request, typed, dual=dual and start == phrase.start)
        except UnitError:
            return []
        return [Setting(start, phrase.end, result)] if piece_of(result).form != "typed" else []


def _are_restatements(one: Quantity, other: Quantity) -> bool:
    """A bracket after "4 MB" or "1 s" in the same unit is as often a part or a default as the same value again."""
    first, second = (quantity.values[0].unit.terms[0].unit for quantity in (one, other))
    if first.kind in ("storage capacity", "ratio"):
        return False
    return first is not second or first.kind in ("length", "mass")
