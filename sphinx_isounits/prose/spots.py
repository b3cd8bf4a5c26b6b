"""Spot a number followed by a unit in running text."""

import re
from collections.abc import Iterator

from . import grammar, lookalikes
from .candidate import Candidate, Spot
from .clues import Clues
from .evidence import counts_bytes
from .surroundings import Surroundings
from .words import KILOBYTES, Word, Words


class Spotter:
    def __init__(self, words: Words, clues: Clues) -> None:
        self._words, self._clues = words, clues

    def find(self, text: str) -> Iterator[Spot]:
        position, previous = 0, None
        while match := grammar.SPOT.search(text, position):
            spot = self._spot(text, match, previous)
            if spot:
                yield spot
                previous = spot
            position = spot.end if spot else match.start("word")

    def _spot(self, text: str, match: re.Match[str], previous: Spot | None) -> Spot | None:
        unit = match.start("lead" if match["lead"] else "word")
        word, end = self._unit(text, match, unit)
        if word is None:
            return None
        symbol, number, glued = match["word"], match["number"], not match["gap"]
        joiner, start = match["joiner"] or "", match.start()
        if joiner.strip() != joiner and not lookalikes.stands_free(text, start, previous):
            joiner, start = "", match.start("number")  # the 3 of "v2.3 to 5 V" is not ours, but the 5 is
        around = Surroundings(text, start, end, self._clues)
        if symbol == "K" and glued and end == match.end() and counts_bytes(number, around):
            word = KILOBYTES
        candidate = Candidate(
            text=text,
            start=start,
            end=end,
            number=number,
            symbol=symbol,
            glued=glued,
            word=word,
            around=around,
            previous=previous,
            whole=text[match.start() : end],
        )
        if any(test(candidate) for test in lookalikes.TESTS):
            return None
        if start and text[start - 1] in "-−+±" and (start == 1 or text[start - 2] in grammar.OPENERS):
            start -= 1
        number_start, gap = match.span("number")
        return Spot(start=start, number=number_start, gap=gap, unit=unit, end=end, word=word, joiner=joiner)

    def _unit(self, text: str, match: re.Match[str], unit: int) -> tuple[Word | None, int]:
        """What kind of unit follows the number, if any, and where it ends."""
        symbol, lead, end = match["word"], match["lead"], match.end()
        word = self._words.classify(symbol)
        if lead:
            is_short = lead.startswith(("sq ", "sq.", "cu ", "cu.", "fl"))
            if not self._words.continues(text[unit:end]) or (symbol == "in" and not is_short):
                return None, end
            word = Word(word.kind if word else "", is_name=not is_short)
        if word is None and not (text.startswith("/", end) and symbol.lower() in ("bit", "bits", "r", "cd", "rev")):
            return None, end
        longest = self._unit_end(text, unit, end)
        if longest == end:
            return word, end
        whole = text[unit:longest]
        # A compound is its own evidence, but for K/s, which is usually thousands a second, and for 5m2 and 4 in2.
        is_bare_power = whole[len(symbol) :] in ("2", "3")
        doubtful = (symbol == "K" and not match["gap"]) or (
            is_bare_power and (symbol == "in" or (whole in ("m2", "m3", "s2") and not match["gap"]))
        )
        clear = word is None or word.clear or not doubtful
        return Word(word.kind if word else "", clear, bool(word and word.is_name) and "/" not in whole), longest

    def _unit_end(self, text: str, unit: int, end: int) -> int:
        """The end of the longest unit that starts with the word at ``unit:end``."""
        words, tail = self._words, grammar.TAIL.match(text, end)
        assert tail
        stop = tail.end()
        while stop > end:
            if words.continues(text[unit:stop]):
                return stop
            stop -= 1
            while stop > end and text[stop] not in "/·⋅*)-":
                stop -= 1
        named = grammar.NAME_TAIL.match(text, end)
        if not named:
            return end
        first = words.classify(text[unit:end])
        may_go_on = not first or first.is_name or named[0].endswith(")")
        return named.end() if may_go_on and words.continues(text[unit : named.end()]) else end
