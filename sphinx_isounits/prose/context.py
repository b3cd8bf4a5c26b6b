"""What the text around a number says about it."""

import re
from functools import cache

from .. import data
from .words import Word

# What the source scanners put in place of code, maths and roles, and in place of markup.
OPAQUE, MARKUP = "\x01", "\x02"
_REACH = 70
_SENTENCE_END = re.compile(r"[.!?] |\n *\n|\x02{12}")
_LAST_WORD = re.compile(r"([^\W_]+)[.®™]? {1,3}$")
_ELECTRIC_NEIGHBOUR = re.compile(r"[0-9] ?[mk]?(?:V|VDC|VAC|W|A)\b")
_COUNTED = re.compile(r" (?:complement|clock|format|users|people|views|downloads|rows|records|lines|param|tokens)")
_DURATION_BEFORE = re.compile(r"[0-9](?:d|h|m|min) $")
_DURATION_AFTER = re.compile(r" [0-9]{1,2}(?:\.[0-9]+)?[hms]\b")
_SIZE_AFTER = re.compile(r"\.? (?:long|wide|high|tall|deep|thick|apart|away|in diameter)\b|\.? ?[(x×] ?[0-9]")
_HEX_NEIGHBOUR = re.compile(r"\b[0-9A-F]{2}[ ,]+$")


@cache
def _evidence(kind: str) -> re.Pattern[str]:
    stems = data.load("prose")["evidence"].get(kind, "").split()
    return re.compile(rf"\b(?:{'|'.join(stems)})" if stems else "(?!)", re.IGNORECASE)


@cache
def _labels() -> frozenset[str]:
    return frozenset(data.load("prose")["labels"].split())


class Surroundings:
    """The rest of the sentence, within reach, on both sides of a span."""

    def __init__(self, text: str, start: int, end: int) -> None:
        self.before = _SENTENCE_END.split(text[max(0, start - _REACH) : start])[-1]
        self.after = _SENTENCE_END.split(text[end : end + _REACH], 1)[0]
        last = _LAST_WORD.search(text[max(0, start - 24) : start])
        self.last_word = last[1] if last else ""

    def speaks_of(self, kind: str) -> bool:
        pattern = _evidence(kind)
        return bool(pattern.search(self.before) or pattern.search(self.after))

    @property
    def is_label(self) -> bool:
        return (
            self.last_word.lower().rstrip("s") in _labels()
            or self.last_word.lower() in _labels()
            or "§" in self.before[-3:]
        )

    @property
    def follows_a_name(self) -> bool:
        """A capital inside a sentence starts a name, and the number is part of it: Pi Zero 2W, iPhone 6s."""
        return (
            not self.last_word.islower()
            and bool(self.last_word)
            and self.before.strip(" #*-" + MARKUP) != self.last_word
        )


def supports(word: Word, symbol: str, number: str, glued: bool, around: Surroundings) -> bool:
    """Whether a doubtful word is a unit here."""
    whole = number.isdigit()
    if around.is_label or _COUNTED.match(around.after) or (whole and len(number) > 1 and number[0] == "0"):
        return False
    if word.is_name:
        return around.speaks_of(word.kind)
    if symbol == "in":
        return glued or bool(_SIZE_AFTER.match(around.after))
    if symbol in ("C", "F"):
        return (
            (not whole or len(number) > 1) and around.speaks_of(word.kind) and not _HEX_NEIGHBOUR.search(around.before)
        )
    if not glued:
        return (
            symbol in ("m", "s", "h", "g", "K", "W", "mi", "hp", "NM")
            or not whole
            or around.speaks_of(word.kind)
            or _is_electric(symbol, around)
        )
    if symbol in "mhs" and (_DURATION_BEFORE.search(around.before) or _DURATION_AFTER.match(around.after)):
        return False  # 20m 27s, where m is not the metre
    if whole and around.follows_a_name and not _is_electric(symbol, around):
        return False
    if symbol == "s":
        decade = (
            whole
            and number.endswith("0")
            and (len(number) == 4 or around.last_word.lower() in ("the", "early", "late", "mid", "their"))
        )
        plural = whole and (number in ("0", "1") and around.last_word in ("of", "with", "all", "and", "returns", "are"))
        return not decade and not plural and (not whole or around.speaks_of("time"))
    if symbol == "m":
        return ((around.speaks_of("length") or not whole) and not around.speaks_of("time")) or bool(
            _SIZE_AFTER.match(around.after)
        )
    if symbol == "K":
        return len(number) > 1 and around.speaks_of(word.kind)
    if symbol in ("A", "W", "w"):
        return not _HEX_NEIGHBOUR.search(around.before) and (
            not whole
            or (symbol == "W" and len(number) > 1)
            or around.speaks_of(word.kind)
            or _is_electric(symbol, around)
        )
    return (
        around.speaks_of(word.kind)
        or (len(symbol) > 1 and symbol not in ("mil", "mi", "NM"))
        or (symbol == "h" and not whole)
    )


def _is_electric(symbol: str, around: Surroundings) -> bool:
    return symbol in ("A", "W", "w") and bool(_ELECTRIC_NEIGHBOUR.search(around.before + " " + around.after))
