"""Spot a number followed by a unit in running text."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from ..basics.patterns import lazy
from ..notation.characters import LETTER, VULGAR_FRACTIONS
from .masks import MARKUP
from .surroundings import Surroundings, counts_bytes, supports
from .words import KILOBYTES, Word, Words

SPACES = " \u00a0\u202f\u2009"
_NUMBER = (
    rf"(?:[0-9]{{1,3}}[ -])?[0-9]{{1,2}}/(?:2|3|4|8|16|32|64)(?![0-9])|[0-9]{{0,3}}[{VULGAR_FRACTIONS}]"
    rf"|(?:[0-9]{{1,3}}(?:[{SPACES}][0-9]{{3}}){{1,9}}(?![0-9])|[0-9]{{1,30}}+|(?=\.[0-9]))"
    r"(?>(?:[.,][0-9]{1,30}+){0,9})"
    rf"(?:(?<=[.,][0-9]{{3}})(?:[{SPACES}][0-9]{{1,3}}(?![0-9])){{1,9}})?(?:[eE][-+]?[0-9]{{1,3}}| ?[x×] ?10"
    rf"(?:\^-?[0-9]{{1,3}}|[⁻⁰¹²³⁴-⁹]{{1,4}}))?"
)
_WORD = rf"°(?: ?[CFС]|[KRcf])(?!{LETTER})|[°′″%‰℃℉]|{LETTER}{{1,30}}+(?:(?<=H)2O)?"
_POWER = r"(?:\^\(?-?[0-9]\)?|[⁻¹²³⁴]{1,2}|(?<=[mtns])[23](?![0-9])|(?<=[mgsK])-[123](?![0-9\w]))"
_SPOT = lazy(
    rf"(?=[0-9.{VULGAR_FRACTIONS}])(?<![\w.,])"
    rf"(?:(?P<first>{_NUMBER})(?P<joiner> ?[-–—] ?| to |/(?:[0-9]{{1,3}}/)?| ?[x×] ?(?:[0-9.]{{1,9}} ?[x×] ?)?| ?"
    rf"(?:±|\+/-) ?))?"
    rf"(?P<number>{_NUMBER})(?P<gap>[{SPACES}]| ?\n[ >]{{0,40}}+|)(?P<lead>(?:square|cubic|sq\.?|cu\.?|nautical"
    rf"|fl\.?|US|UK) |degrees? (?=[CF]\b|Celsius|Fahrenheit|Kelvin))?(?P<word>{_WORD})"
)
_TAIL = lazy(
    rf"{_POWER}?(?:(?:[/·⋅*]|-(?=lb))\(?(?:{_WORD}){_POWER}?(?:(?: (?:{_WORD}){_POWER}?)?\)(?<=[^ ]\)))?){{0,4}}"
)
_NAME_TAIL = lazy(r" (?:per (?:square |cubic )?[a-z]+|of (?:mercury|water)|\((?:US|UK)\))")
# After these, a number belongs to something else: a price, a path, an option, a time of day, a format.
_BINDS_LEFT = frozenset("$£€¥₹#§%&@\\/_:^={\x01")
_BINDS_RIGHT = lazy(r"[\w\x01=@\\{(^]|\.\w|['’]s\b|-\w{1,30}[._/-]\w|:[^\s\x02*:]|\]\w")
_VERSION = lazy(r"802\.[0-9]+|[0-9]+(?=.*\.(?:[0-9]{1,2}|[0-9]{4,})(?![0-9]))(?:\.[0-9]+){2,}")
_TIME_OF_DAY = lazy(r"(?:\b(?:at|by|until) [0-2][0-9]|(?<![0-9])0[0-9])[0-5][0-9]$")
_BEFORE_A_RATE = lazy(r"(?:[ 0-9kKp]@|(?<![\w/.-])[0-9]+-?[a-z]+/)$")  # 1080p@60Hz, 24bit/48kHz
_HEXADECIMAL = lazy(r"0x.*|[0-9a-f]{7,}|[0-9A-F]{7,}|[0-9]+e[0-9]+[a-f]+", re.DOTALL)  # a literal, or a commit's hash
_FEET = lazy(r"(?:ft|feet|foot)\s{0,200}")
_QUOTES = {'"': '"', "'": "'", "“": "”", "‘": "’"}
_OPENS = frozenset(f" \n\t([|~≈<>≤≥*{MARKUP}{SPACES}")


class Spot(NamedTuple):
    start: int  # with the sign
    number: int  # where the last number starts
    gap: int  # where it ends
    unit: int
    end: int
    word: Word
    joiner: str = ""  # between a first number without a unit and the last


def find(text: str, words: Words) -> Iterator[Spot]:
    position, previous = 0, None
    while match := _SPOT.search(text, position):
        spot = _spot(text, match, words, previous)
        if spot:
            yield spot
            previous = spot
        position = spot.end if spot else match.start("word")


def _spot(text: str, match: re.Match[str], words: Words, previous: Spot | None) -> Spot | None:
    unit = match.start("lead" if match["lead"] else "word")
    word, end = _unit(text, match, unit, words)
    if word is None:
        return None
    symbol, number, glued = match["word"], match["number"], not match["gap"]
    joiner, start = match["joiner"] or "", match.start()
    if joiner.strip() != joiner and not _is_free(text, start, previous):
        joiner, start = "", match.start("number")  # the 3 of "v2.3 to 5 V" is not ours, but the 5 is
    is_rate = word.clear and len(symbol) > 1 and _BEFORE_A_RATE.search(text, max(0, start - 12), start)
    if not (is_rate or _is_free(text, start, previous)) or _is_bound_right(text, start, end, glued, symbol):
        return None
    if (
        (word.glued_only and not glued)
        or _VERSION.fullmatch(number)
        or _HEXADECIMAL.fullmatch(text, match.start(), end)
    ):
        return None
    if symbol == "K" and glued and end == match.end() and counts_bytes(number, Surroundings(text, start, end)):
        word = KILOBYTES
    after_feet = symbol == "in" and previous and _FEET.fullmatch(text, previous.unit, start)
    if not word.clear and not after_feet and not supports(word, symbol, number, glued, Surroundings(text, start, end)):
        return None
    may_be_a_label = word.is_abbreviation and not glued and len(number) == 1
    may_be_a_model = len(symbol) == 1 and number.isdigit() and len(number) > 3 and not number.endswith("0")
    if may_be_a_label or (may_be_a_model and symbol.isalpha() and glued):
        around = Surroundings(text, start, end)
        if around.is_label or around.follows_a_name(word.kind):
            return None  # Chassis Fan 3 RPM, Hive 1613V
    if symbol in ("hrs", "hr") and _TIME_OF_DAY.search(text, max(0, start - 6), match.end("number")):
        return None
    if start and text[start - 1] in "-−+±" and (start == 1 or text[start - 2] in _OPENS):
        start -= 1
    return Spot(start, match.start("number"), match.end("number"), unit, end, word, joiner)


def _unit(text: str, match: re.Match[str], unit: int, words: Words) -> tuple[Word | None, int]:
    """What kind of unit follows the number, if any, and where it ends."""
    symbol, lead, end = match["word"], match["lead"], match.end()
    word = words.classify(symbol)
    if lead:
        is_short = lead.startswith(("sq ", "sq.", "cu ", "cu.", "fl"))
        if not words.continues(text[unit:end]) or (symbol == "in" and not is_short):
            return None, end
        word = Word(word.kind if word else "", is_name=not is_short)
    if word is None and not (text.startswith("/", end) and symbol.lower() in ("bit", "bits", "r", "cd", "rev")):
        return None, end
    longest = _unit_end(text, unit, end, words)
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


def _unit_end(text: str, unit: int, end: int, words: Words) -> int:
    """The end of the longest unit that starts with the word at ``unit:end``."""
    tail = _TAIL.match(text, end)
    assert tail
    stop = tail.end()
    while stop > end:
        if words.continues(text[unit:stop]):
            return stop
        stop -= 1
        while stop > end and text[stop] not in "/·⋅*)-":
            stop -= 1
    named = _NAME_TAIL.match(text, end)
    first = words.classify(text[unit:end]) if named else None
    if named and (not first or first.is_name or named[0].endswith(")")) and words.continues(text[unit : named.end()]):
        return named.end()
    return end


def _is_free(text: str, start: int, previous: Spot | None) -> bool:
    """Whether the number at ``start`` stands by itself."""
    if not start:
        return True
    before = text[start - 1]
    if previous and previous.end == start - 1 and before in "/-–+@":
        return True  # 5V/12V, 5V-24V
    if before in "-+" and start > 1:
        return text[start - 2] in _OPENS or text.endswith("+/-", 0, start)
    return before not in _BINDS_LEFT


def _is_bound_right(text: str, start: int, end: int, glued: bool, symbol: str) -> bool:
    if symbol in "°′″" and text[end : end + 1].isdigit():
        return False
    if glued and start and _QUOTES.get(text[start - 1]) == text[end : end + 1] != "":
        return True  # a quoted literal, to be typed as it stands
    return bool(_BINDS_RIGHT.match(text, end)) and not re.match(r"\([0-9~]|[-@][0-9]", text[end : end + 2])
