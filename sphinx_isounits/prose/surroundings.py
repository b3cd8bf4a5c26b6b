"""What the text around a number says about it."""

import re
from functools import cache

from .. import data
from ..basics.patterns import lazy
from .masks import MARKUP
from .words import Word

_REACH = 70
_SENTENCE_END = lazy(r"[.!?;] |\n *\n|\x02{12}")
_LAST_WORD = lazy(r"([^\W_]+)[.®™]? {1,3}$")
_ELECTRIC_NEIGHBOUR = lazy(r"(?<![0-9])[0-9]{1,3} ?[mk]?(?:V|VDC|VAC|W|A)\b")
_COUNTED = lazy(
    r" (?:complement|clock|format|users|people|views|downloads|rows|records|lines|param|tokens|entries|items"
    r"|files|samples|words)"
)
# Around the \0 that stands for a number, the larger unit before it or the smaller after it.
_DURATION = lazy(r"[0-9](?:d \0[hm]|h \0m|m(?:in)? \0s)|\0(?:h [0-9]{1,2}m|m [0-9.]{1,6}s)")
_SIZE_AFTER = lazy(
    r"\.? (?:long|wide|high|tall|deep|thick|apart|away|in diameter)\b|\.? ?[x×] ?[0-9]|\.? \([0-9.]+ ?[cm]?m\b"
)
_HEX_NEIGHBOUR = lazy(r"\b(?:[0-9][A-F]|[A-F][0-9A-F]|0[0-9]|[0-9A-F]{2}h)(?:[ ,/]+| and | or )$|\b0x|\bhex")
_MEASURE_BEFORE = lazy(r"(?:\b(?:for|about|around|after|within|than|under|over|approximately|roughly) |[~≈<>] ?)$")
_PLURAL_DIGITS = lazy(r"[01]s,? (?:and |or )?\0|\0,? (?:and |or )?-?[01]s|(?:all|with|leading|trailing|ing) \0")
_MINUTES = lazy(r"\b(?:minute|time|interval|wait|took|every|second|hour|durat|expir|delay)", re.IGNORECASE)
_SCREEN = lazy(r"\b(?:video|display|screen|monitor|resolution|hdmi|uhd|camera|tv\b|image|token|context)", re.IGNORECASE)
_LATITUDE = lazy(r"[0-9°′] ?[NS]\b")
_BEFORE_A_DECADE = ("the", "early", "late", "mid", "their", "his", "her")
_CLEAR_AFTER_A_SPACE = ("m", "s", "h", "g", "K", "W", "mi", "hp", "NM")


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
    def is_hexadecimal(self) -> bool:
        return bool(_HEX_NEIGHBOUR.search(self.before))

    def is_duration(self, symbol: str) -> bool:
        """One part of a time such as 20m 27s, where m is not the metre."""
        return bool(_DURATION.search(f"{self.before[-6:]}\0{symbol}{self.after[:9]}"))

    @property
    def is_measured(self) -> bool:
        return bool(_MEASURE_BEFORE.search(self.before))

    def follows_a_name(self, kind: str) -> bool:
        """A capital inside a sentence starts a name, and the number is part of it: Pi Zero 2W, iPhone 6s."""
        word = self.last_word
        if not word or word.islower() or _evidence(kind).match(word):
            return False
        return self.before.strip(" #*-" + MARKUP) != word


def supports(word: Word, symbol: str, number: str, glued: bool, around: Surroundings) -> bool:
    """Whether a doubtful word is a unit here."""
    whole = number.isdigit()
    if around.is_label or _COUNTED.match(around.after) or (whole and len(number) > 1 and number[0] == "0"):
        return False
    if word.is_name or number[0] == ".":  # .10s may be a file's ending or a format
        return around.speaks_of(word.kind) or (not glued and not word.is_name and symbol != "in")
    if symbol == "in":
        return glued or bool(_SIZE_AFTER.match(around.after))
    if symbol in ("C", "F"):
        return (
            len(number) > 1
            and around.speaks_of(word.kind)
            and not (around.is_hexadecimal or around.follows_a_name(word.kind))
        )
    if not glued:
        return (
            not whole or symbol in _CLEAR_AFTER_A_SPACE or around.speaks_of(word.kind) or _is_electric(symbol, around)
        )
    if symbol in ("h", "m", "s") and around.is_duration(symbol):
        return True
    if whole and around.follows_a_name(word.kind) and not _is_electric(symbol, around):
        return False
    return _GLUED.get(symbol, _by_evidence)(word, number, around)


def counts_bytes(number: str, around: Surroundings) -> bool:
    """Whether a K stands for kilobytes, rather than a screen, thousands or kelvins."""
    sentence = f"{around.before} {around.after}"
    is_size = number.isdigit() and around.speaks_of("storage capacity") and not _SCREEN.search(sentence)
    return is_size and not around.speaks_of("temperature") and not _COUNTED.match(around.after)


def _by_evidence(word: Word, number: str, around: Surroundings) -> bool:
    return len(number) < 5 and around.speaks_of(word.kind) and not around.is_hexadecimal


def _seconds(word: Word, number: str, around: Surroundings) -> bool:
    """Not a decade (the 90s), nor the plural of a number (0s and 1s)."""
    if not number.isdigit():
        return True
    if number.endswith("0") and (1500 < int(number) < 2100 or around.last_word.lower() in _BEFORE_A_DECADE):
        return False
    if len(number) > 3 and not number.endswith("00"):
        return False
    if number in ("0", "1") and _PLURAL_DIGITS.search(f"{around.before[-12:]}\0{around.after[:12]}"):
        return False
    return around.speaks_of("time") or (len(number) < 3 and int(number) > 1 and around.is_measured)


def _metres(word: Word, number: str, around: Surroundings) -> bool:
    """Not minutes, nor millions."""
    if _SIZE_AFTER.match(around.after):
        return True
    return around.speaks_of("length") and not _MINUTES.search(f"{around.before} {around.after}")


def _amperes(word: Word, number: str, around: Surroundings) -> bool:
    """Not a model number (8116A), nor a numbered heading (5A.)."""
    if len(number) > 3 and number.isdigit():
        return False
    if around.is_hexadecimal or (not around.before.strip() and around.after[:1] in ".):"):
        return _is_electric("A", around)
    return _is_electric("A", around) or (len(number.partition(".")[0]) < 3 and around.speaks_of(word.kind))


def _watts(word: Word, number: str, around: Surroundings) -> bool:
    """Not a longitude."""
    if _LATITUDE.search(around.before):
        return False
    return len(number) > 1 or around.speaks_of(word.kind) or _is_electric("W", around)


def _kelvins(word: Word, number: str, around: Surroundings) -> bool:
    """Not thousands, nor a screen."""
    return len(number) > 1 and around.speaks_of(word.kind)


def _is_electric(symbol: str, around: Surroundings) -> bool:
    return symbol in ("A", "W", "w") and bool(_ELECTRIC_NEIGHBOUR.search(f"{around.before} {around.after}"))


_GLUED = {"s": _seconds, "m": _metres, "A": _amperes, "W": _watts, "w": _watts, "K": _kelvins}
