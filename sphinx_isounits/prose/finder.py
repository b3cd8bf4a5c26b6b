"""Check, and optionally set, the quantities in a stretch of unmarked text."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ..basics.errors import UnitError
from ..basics.faults import Fault
from ..basics.findings import Finding
from ..basics.patterns import lazy
from ..engine.assembly import Engine
from ..engine.result import Result
from ..notation.values import NO_OPTIONS, Request
from ..rules import non_si, number, space
from ..rules import range as range_rule
from .clues import for_language
from .masks import MARKUP, NO_MARKS, OPAQUE, Marks
from .pairs import Pairs
from .phrases import Phrase, Phrases
from .spots import Spotter
from .surroundings import Surroundings
from .words import Words
from .writing import Writing

_UNIT_GOES_ON = lazy(rf"[/·^{OPAQUE}]|\*[\w(]|{MARKUP}+[-−0-9]| (?:per|N|m|K|s|h|lbf?|squared)\b")
_AFTER_A_NUMBER = lazy(r"(?<=[0-9] )")
# Typesetting mends these, as a role does.
_MENDED = (space.RULE, number.RULE, range_rule.RULE)


class Setting(NamedTuple):
    start: int
    end: int
    result: Result


class Finder:
    def __init__(self, engine: Engine) -> None:
        self._engine = engine
        readers, converter, evaluator = engine.readers, engine.converter, engine.evaluator
        self._clues = clues = for_language(engine.language.tag)
        self._writing = Writing(
            readers=readers,
            style=engine.layouts.style,
            clues=clues,
            is_on=engine.reporter.is_on,
            no_break=engine.settings.fix_space == "no-break",
        )
        spotter = Spotter(Words(readers), clues)
        self._phrases = Phrases(
            spotter=spotter, writing=self._writing, readers=readers, converter=converter, evaluator=evaluator
        )
        self._pairs = Pairs(
            phrases=self._phrases,
            converter=converter,
            evaluator=evaluator,
            clues=clues,
            decimal=readers.numbers.decimal,
        )

    def check(self, text: str, marks: Marks = NO_MARKS) -> list[Finding]:
        return self._engine.reporter.findings(
            [finding for _, _, findings in self._examine(text) for finding in findings]
        )

    def for_build(self, text: str, marks: Marks = NO_MARKS) -> list[Finding]:
        """What a build reports under its ``prose`` setting."""
        if self._engine.settings.prose != "typeset":
            return self.check(text, marks)
        remaining = []
        for phrase, paired, findings in self._examine(text):
            setting = self._set(text, phrase, paired) if findings else None
            if setting:
                # Under the setting dual, the value that is added answers non-si too.
                still_non_si = any(finding.rule == non_si.RULE.name for finding in setting.result.findings)
                mended = _MENDED if still_non_si else (*_MENDED, non_si.RULE)
                findings = [f for f in findings if f.rule not in mended or f.end <= setting.start]
            remaining += findings
        return self._engine.reporter.findings(remaining)

    def typeset(self, runs: Sequence[str]) -> list[list[str | Result]]:
        """Set a paragraph that markup has cut into runs. A quantity that markup cuts through stays as it is."""
        text = "".join(runs)
        settings = filter(None, (self._set(text, phrase, paired) for phrase, paired, _ in self._pair_up(text)))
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

    def _pair_up(self, text: str) -> Iterator[tuple[Phrase, bool, list[Fault]]]:
        """Each phrase, whether its equivalent stands near, and the finding if the next one contradicts it."""
        phrases, pairs_with_previous = list(self._phrases.find(text)), False
        for phrase, following in zip(phrases, [*phrases[1:], None], strict=False):
            pairs_with_next, disagreement = self._pairs.compare(text, phrase, following) if following else (False, [])
            yield phrase, pairs_with_previous or pairs_with_next, disagreement
            pairs_with_previous = pairs_with_next

    def _examine(self, text: str) -> Iterator[tuple[Phrase, bool, list[Fault]]]:
        """As ``_pair_up``, with all of a phrase's findings."""
        for phrase, paired, disagreement in self._pair_up(text):
            findings = [finding for spot in phrase.spots for finding in self._writing.findings(text, spot)]
            if self._phrases.is_hyphenated_range(text, phrase):
                # The ends are mended first, since their fixes overlap this one.
                findings.append(self._writing.hyphenated(text, *phrase.spots, fixable=not findings))
            yield phrase, paired, [*findings, *disagreement, *([] if paired else self._compliance(text, phrase))]

    def _compliance(self, text: str, phrase: Phrase) -> list[Fault]:
        engine, typed = self._engine, text[phrase.start : phrase.end]
        # Weeks and years are outside most profiles, but no reader wants them in seconds.
        units = (text[spot.unit : spot.end] for spot in phrase.spots if spot.word.kind != "time")
        suspect = next((unit for unit in units if not self._phrases.passes(unit)), None)
        if not suspect and (not engine.evaluator.own_tests or phrase.spots[0].word.is_name):
            return []
        if quantity := self._phrases.read(typed):
            findings = engine.evaluator.evaluate(Request(quantity), dual=False)[1]
        else:
            # The number is unreadable, so the message can name only a unit.
            findings = (
                engine.evaluator.unit_faults([engine.readers.units.unit(suspect)], None, typed) if suspect else []
            )
        return [finding.about(typed).shifted(phrase.start) for finding in findings]

    def _set(self, text: str, phrase: Phrase, paired: bool) -> Setting | None:
        """The phrase as a role would set it, if its reading is sure."""
        first, start = phrase.spots[0], phrase.start
        if any(
            word.is_name or (word.diagnosis and not word.diagnosis.fixable) for word in (s.word for s in phrase.spots)
        ):
            return None
        is_range = self._writing.is_range(text, first) or (len(phrase.spots) > 1 and text[first.end] in "-–")
        if is_range and Surroundings(text, start, phrase.end, self._clues).follows_word("between"):
            return None  # "between 5 mm to 10 mm" is not English
        if (
            is_range
            and len(phrase.spots) > 1
            and text[first.end] == "-"
            and not self._phrases.is_hyphenated_range(text, phrase)
        ):
            return None
        if first.joiner.strip() not in ("", "±", "+/-") and not is_range:
            start = first.number  # "set pin 3 to 5 V" is no range, and "2 x 3 m" may be two of them
        if _UNIT_GOES_ON.match(text, phrase.end) or _AFTER_A_NUMBER.match(text, start):
            return None
        typed = text[start : phrase.end]
        try:
            request = self._engine.readers.requests.read(typed, NO_OPTIONS)
            return Setting(
                start,
                phrase.end,
                self._engine.roles.set_request(request, typed, dual=not paired and start == phrase.start),
            )
        except UnitError:
            return None
