"""A quick look at the neighbours of a number that lacks its space. Among plain words, no doubt needs to be tried."""

from ..basics.patterns import lazy
from . import doubts
from .clues import Clues
from .masks import OPAQUE
from .surroundings import QUOTE_REACH, Surroundings
from .words import Word

_TELLING_SIGN = lazy(rf"[\"“„«»'‘‚*>→$§{OPAQUE}]")  # of a quotation, a label, a menu or a command


class PlainWords:
    def __init__(self, clues: Clues) -> None:
        self._clues = clues
        self._naming = {"the", "as", *(entry.split()[-1] for entry in clues.words("called"))}
        self._telling_next = clues.pattern(f"{doubts.TERMINAL}|{doubts.NAME_AFTER}")

    def surround(self, text: str, start: int, end: int, fix: str, word: Word) -> bool:
        before = text[max(start - QUOTE_REACH, 0) : start]
        last = before[:-1].rpartition(" ")[2]
        is_plain = (
            before[-1:] == " "
            and (last == "|" or last[-1:] == "," or self._is_plain(last))
            and not (fix in before or _TELLING_SIGN.search(before) or self._telling_next.match(text, end))
        )
        topic = doubts.DOUBTING_TOPICS.get(word.kind)
        return is_plain and not (topic and Surroundings(text, start, end, self._clues).speaks_of(topic))

    def _is_plain(self, word: str) -> bool:
        return word.isalpha() and word.islower() and word not in self._naming and not self._clues.is_label(word)
