"""The text around a span, and what its words say about it."""

import re
from functools import cached_property

from ..basics.patterns import lazy
from .clues import Clues
from .masks import MARKUP

_REACH = 70
_SENTENCE_END = lazy(rf"[.!?;] |\n *\n|{MARKUP}{{12}}")
_LAST_WORD = lazy(r"([^\W_]+)[.®™]? {1,3}$")
_HEX_BYTE = "[0-9][A-F]|[A-F][0-9A-F]|0[0-9]|[0-9A-F]{2}h"
_HEX_NEIGHBOUR = rf"\b(?:{_HEX_BYTE})(?:[ ,/]+| <and_or> )$|\b0x|\bhex"
# Around the \0 that stands for a number, the larger unit before it or the smaller after it.
_DURATION = lazy(r"[0-9](?:d \0[hm]|h \0m|m(?:in)? \0s)|\0(?:h [0-9]{1,2}m|m [0-9.]{1,6}s)")


class Surroundings:
    """The rest of the sentence, within reach, on both sides of a span. Patterns are templates of ``Clues``."""

    def __init__(self, text: str, start: int, end: int, clues: Clues) -> None:
        self._text, self._start, self._end, self.clues = text, start, end, clues

    @cached_property
    def before(self) -> str:
        return _SENTENCE_END.split(self._text[max(0, self._start - _REACH) : self._start])[-1]

    @cached_property
    def after(self) -> str:
        return _SENTENCE_END.split(self._text[self._end : self._end + _REACH], 1)[0]

    @cached_property
    def last_word(self) -> str:
        last = _LAST_WORD.search(self._text[max(0, self._start - 24) : self._start])
        return last[1] if last else ""

    def follows(self, template: str) -> re.Match[str] | None:
        return self.clues.pattern(template).search(self.before)

    def precedes(self, template: str) -> re.Match[str] | None:
        return self.clues.pattern(template).match(self.after)

    def follows_word(self, key: str) -> bool:
        return self.last_word.lower() in self.clues.words(key)

    def speaks_of(self, topic: str) -> bool:
        pattern = self.clues.topic(topic)
        return bool(pattern.search(self.before) or pattern.search(self.after))

    @property
    def is_label(self) -> bool:
        is_plural = self.last_word.lower().rstrip("s") in self.clues.words("label")
        return is_plural or self.follows_word("label") or "§" in self.before[-3:]

    @property
    def is_hexadecimal(self) -> bool:
        return bool(self.follows(_HEX_NEIGHBOUR))

    def is_duration(self, symbol: str) -> bool:
        """One part of a time such as 20m 27s, where m is not the metre."""
        return bool(_DURATION.search(f"{self.before[-6:]}\0{symbol}{self.after[:9]}"))

    def follows_a_name(self, kind: str) -> bool:
        """A capital inside a sentence starts a name, and the number is part of it: Pi Zero 2W, iPhone 6s."""
        word = self.last_word
        if not word or word.islower() or self.clues.topic(kind).match(word):
            return False
        return self.before.strip(" #*-" + MARKUP) != word
