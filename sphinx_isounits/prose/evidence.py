"""How far the sentence shows that a doubtful word, such as m, A or pounds, is a unit where it stands."""

from enum import IntEnum

from ..basics.patterns import lazy
from .candidate import Candidate
from .letters import is_governed
from .surroundings import Surroundings
from .words import KILOBYTES, MINUTES, MOLAR, Word


class Evidence(IntEnum):
    NONE = 0
    LIKELY = 1  # enough for a finding
    SURE = 2  # enough for a fix


NONE, LIKELY, SURE = Evidence

_COUNTED = " <counted>"
_SIZE_AFTER = r"\.? <size>\b|\.? ?[x×] ?[0-9]|\.? \([0-9.]+ ?[cm]?m\b"  # 5 m long, 5 m x 7, 5 in (13 cm)
_SIZE_AFTER_INCHES = r"(?! (?:above|below))(?:" + _SIZE_AFTER + ")"
_OUTPUTS = r"[ ,/-]{1,3}[0-9]+[ -]?out\b"  # 2in 4out
_NO_OBJECT = r"\.?(?:[,)]| *\||$)|\. [a-z]"  # what never follows the preposition "in"
_SET_AT = r"(?:\b<set_at> |(?<!\S)[-−+])$"
_LETTERED = lazy(r"(?<![\w.])[0-9]{1,2}[ABDE]\b")  # 3A beside 3C
_LASTING = r"\b<lasting> (?:<roughly> |~)?$"
_MEASURE_BEFORE = r"(?:\b<measure> |[~≈<>≤≥±] ?)\**$"
_PLURAL_DIGITS = r"[01]s,? (?:<and_or> )?\0|\0,? (?:<and_or> )?-?[01]s|<digits> \0"  # \0 is the candidate
_VOLTS_OR_WATTS = lazy(r"(?<![\w.])[0-9][0-9.,]{0,4} ?(?:[mk]?(?:[Vv](?:DC|AC)?|W|В|Вт)|mA|мА)\b")
_AMPERES = lazy(r"(?<![\w.])[0-9]{1,3}(?:[.,][0-9]+)? ?[AА]\b")
_SIBLING = lazy(r"(?<![\w.])[0-9]{1,2}[BDE]\b")  # 2B beside 2A
_COORDINATE_BEFORE = r"[0-9°′] ?[NS]\b"
_COORDINATE_AFTER = r",? -?[0-9.]+°? ?[EW]\b"
_DEGREES_BEFORE = r"[0-9][°ºd] ?(?:[0-9.]+['′m] ?)?$"
_FEET = lazy(r"(?:ft|feet|foot|['’]-?)\s{0,200}")
_CLEAR_AFTER_A_SPACE = ("m", "s", "h", "g", "K", "W", "mi", "hp", "NM")
_MOST_CELLS = 14  # in a battery called 6s


def weigh(it: Candidate) -> Evidence:
    word, symbol, number, around = it.word, it.symbol, it.number, it.around
    if word.kind == "length" and symbol != "m" and it.previous and _FEET.fullmatch(it.text, it.previous.unit, it.start):
        return SURE
    if around.is_label or around.precedes(_COUNTED) or (number.isdigit() and len(number) > 1 and number[0] == "0"):
        return NONE
    if word.kind == "storage capacity" and symbol in ("k", "M", "G"):
        return _multiple_of_bytes(it)
    if symbol in _SPACED_OR_GLUED:
        return _SPACED_OR_GLUED[symbol](it)
    if word.is_name:
        return SURE if around.speaks_of(word.kind) else _likely(it.glued)
    if number[0] == "." and not it.glued:  # .22 cal is a name
        return SURE if len(symbol) == 1 else LIKELY
    if number[0] == ".":  # .10s may be a file's ending or a format
        return _proved(it, _sure(around.speaks_of(word.kind)))
    if it.gap == "-":
        return _sure(symbol.islower() and around.speaks_of(word.kind))
    return _glued(it) if it.glued else _spaced(it)


def in_context(word: Word, symbol: str, number: str, around: Surroundings) -> Word:
    """What a letter that touches its number stands for, where the sentence shows that it is not its own unit."""
    if symbol == "K" and _counts_bytes(number, around):
        return KILOBYTES
    if symbol == "M" and word.diagnosis and len(number) < 5 and around.speaks_of("solution"):
        return MOLAR
    if symbol == "m" and number.isdigit() and around.follows(_LASTING) and not around.is_duration(symbol):
        is_a_length = len(number) > 2 or around.precedes(f"{_SIZE_AFTER}| of | <counted>") or around.speaks_of("travel")
        return word if is_a_length else MINUTES
    return word


def _counts_bytes(number: str, around: Surroundings) -> bool:
    """Whether a K stands for kilobytes, rather than a screen, thousands or kelvins."""
    is_size = number.isdigit() and around.speaks_of("storage capacity") and not around.speaks_of("screen")
    return is_size and not around.speaks_of("temperature") and not around.precedes(_COUNTED)


def _sure(holds: object) -> Evidence:
    return SURE if holds else NONE


def _likely(holds: object) -> Evidence:
    return LIKELY if holds else NONE


def _spaced(it: Candidate) -> Evidence:
    is_plain = not it.number.isdigit() or it.symbol in _CLEAR_AFTER_A_SPACE or it.word.latin == "A"
    return _sure(is_plain or it.around.speaks_of(it.word.kind) or _is_electric(it))


def _glued(it: Candidate) -> Evidence:
    if it.symbol in ("h", "m", "s") and it.around.is_duration(it.symbol):
        return LIKELY
    previous = it.previous
    if previous and previous.word.clear and previous.word.kind == it.word.kind and it.start - previous.end < 5:
        return SURE  # 1kg = 1000g
    follows_a_unit = previous and previous.end + 1 == it.start  # 10000 mAh 18W
    if it.number.isdigit() and not follows_a_unit and it.around.follows_a_name(it.word.kind) and not _is_electric(it):
        return _likely(it.symbol in "AW" and _is_a_rating(it.number)) or _likely(it.symbol + it.number == "h24")
    hinted = _GLUED.get(it.symbol, _by_topic)(it)
    return _proved(it, hinted) or _likely(it.word.latin in ("m", "A"))  # in Cyrillic, these have few other uses


def _proved(it: Candidate, hinted: Evidence) -> Evidence:
    return LIKELY if hinted is SURE and not is_governed(it) else hinted


def _by_topic(it: Candidate) -> Evidence:
    if it.around.is_hexadecimal or (it.number.isdigit() and len(it.number) > 4):
        return NONE
    if it.around.speaks_of(it.word.kind):
        # A single digit before a letter is as often a name: 5g, 3B.
        return SURE if len(it.number) > 1 or it.around.follows(_MEASURE_BEFORE) else LIKELY
    is_coordinate = it.around.precedes(_COORDINATE_AFTER)
    return _likely(len(it.symbol) > 1 or not (it.number.isdigit() or it.symbol in "BTHt" or is_coordinate))


def _inches(it: Candidate) -> Evidence:
    """Not the preposition."""
    around = it.around
    if around.precedes(_OUTPUTS):
        return NONE
    if it.glued or (it.gap != "-" and around.precedes(_SIZE_AFTER_INCHES)):
        return SURE
    is_fraction = "/" in it.number and not around.precedes(" <determiner>\\b")
    has_no_object = around.precedes(r"\.? [a-z]" if it.gap == "-" else _NO_OBJECT)
    return _likely(is_fraction or (has_no_object and around.speaks_of("inches")))


def _inch_mark(it: Candidate) -> Evidence:
    """Not the end of a quotation, nor seconds of arc."""
    around = it.around
    if not it.glued or around.is_quoted or around.follows(_DEGREES_BEFORE) or around.speaks_of("arc"):
        return NONE
    is_size = around.precedes(_SIZE_AFTER) or around.follows(r"[\"”] ?[x×] ?$")
    return _likely("/" in it.number or is_size or around.speaks_of("inches"))


def _foot_mark(it: Candidate) -> Evidence:
    """Nor minutes."""
    return _inch_mark(it) if it.around.precedes(r"""-? ?[0-9]{1,2}["”]|""" + _SIZE_AFTER) else NONE


def _degrees(it: Candidate) -> Evidence:
    """A bare C or F: not a byte, a model or a battery's rate."""
    around = it.around
    if it.gap == "-" or around.precedes("[+#-](?![0-9])") or around.speaks_of("battery"):
        return NONE
    if len(it.number) > 5 or (around.is_hexadecimal and len(it.number) < 3) or around.follows_a_name(it.word.kind):
        return NONE
    is_round = it.glued and len(it.number) == 3 and it.number[-1] in "05"
    is_set = (
        it.glued
        and len(it.number) < 4
        and around.follows(_SET_AT)
        and not _LETTERED.search(f"{around.before} {around.after}")
    )
    is_measured = is_round or is_set or (around.follows(_MEASURE_BEFORE) and len(it.number) > 1)
    return _likely(is_measured or (around.speaks_of(it.word.kind) and (it.glued or len(it.number) > 1)))


def _ordinal_mark(it: Candidate) -> Evidence:
    """In 90º it stands for a degree sign, and in 1º it does not."""
    return _likely(not it.number.isdigit() or len(it.number) > 2 or it.number[-1] in "05")


def _seconds(it: Candidate) -> Evidence:
    """Not a decade (the 90s), the plural of a number (0s and 1s), nor a battery (4s)."""
    number, around = it.number, it.around
    if not number.isdigit():
        return SURE
    if number.endswith("0") and (1500 < int(number) < 2100 or around.follows_word("decade")):
        return NONE
    if (len(number) > 3 and not number.endswith("00")) or (number.rstrip("0") == "1" and around.precedes(" of ")):
        return NONE
    plural = around.clues.pattern(_PLURAL_DIGITS)
    if number in ("0", "1") and plural.search(f"{around.before[-12:]}\0{around.after[:12]}"):
        return NONE
    if 0 < int(number) <= _MOST_CELLS and around.speaks_of("battery"):
        return NONE
    if around.speaks_of("time"):
        return SURE
    is_measured = around.follows(_MEASURE_BEFORE)
    return (
        SURE
        if is_measured and int(number) > _MOST_CELLS
        else _likely(is_measured or 9 < int(number) < 100 or number.endswith("0"))
    )


def _hours(it: Candidate) -> Evidence:
    """Not a byte (20h)."""
    is_measured = it.around.follows(_MEASURE_BEFORE) and not it.around.is_hexadecimal
    return _sure(is_measured) or _by_topic(it) or _likely(it.number in ("1", "2", "3", "4", "6", "8", "12", "24"))


def _metres(it: Candidate) -> Evidence:
    """Not minutes, nor millions."""
    around = it.around
    if around.speaks_of("minutes"):
        return _likely(around.precedes(_SIZE_AFTER))
    if around.precedes(_SIZE_AFTER) or around.speaks_of("length"):
        return SURE
    is_large_or_exact = len(it.number) > 2
    return _likely(is_large_or_exact or around.speaks_of("extent") or around.follows(_MEASURE_BEFORE))


def _grams(it: Candidate) -> Evidence:
    """Not a year in Russian (2020г), nor a network (4g)."""
    if it.number.isdigit() and 1900 < int(it.number) < 2100:
        return NONE
    return _by_topic(it) or _likely(1 < len(it.number) < 5 or it.around.precedes(" of "))


def _litres(it: Candidate) -> Evidence:
    """Not a runway (25L), nor a steel (316L)."""
    is_round = it.number in ("1", "2", "4", "5") or _is_a_rating(it.number)
    return _by_topic(it) or _likely(is_round and not it.around.speaks_of("sea") and not it.around.is_hexadecimal)


def _amperes(it: Candidate) -> Evidence:
    """Not a model number (8116A), a numbered heading (5A.), nor one of 2A and 2B."""
    number, around = it.number, it.around
    if len(number) > 3 and number.isdigit():
        return NONE
    if _is_electric(it):
        return SURE
    if around.is_hexadecimal or (not around.before.strip() and around.after[:1] in ".):"):
        return NONE
    if _SIBLING.search(f"{around.before} {around.after}"):
        return NONE
    is_a_value = not number.isdigit() or _is_a_rating(number) or around.follows(_MEASURE_BEFORE)
    return _sure(around.speaks_of(it.word.kind)) or _likely(is_a_value)


def _is_a_rating(number: str) -> bool:
    """As fuses, sockets and lamps are made."""
    return number in ("12", "13", "16", "24", "32", "63") or (1 < len(number) < 4 and number[-1] in "05")


def _small_amperes(it: Candidate) -> Evidence:
    """The 3a of "5v 3a" or "rated to 3a", but not one of 3a and 3b."""
    around = it.around
    if not it.glued or len(it.number) > 4 or around.precedes(r"[.):]|.*\b[0-9]+b\b") or not around.before.strip():
        return NONE
    return _likely(around.follows(r"[0-9] ?[VvВв][ /,@]{1,3}$") or around.speaks_of(it.word.kind))


def _watts(it: Candidate) -> Evidence:
    """Not a longitude."""
    if it.around.follows(_COORDINATE_BEFORE):
        return NONE
    is_shown = it.around.speaks_of(it.word.kind) or _is_electric(it)
    if it.symbol == "w":  # also weeks, wells and widths
        return _sure(is_shown)
    return SURE if is_shown or len(it.number) > 1 else LIKELY


def _kelvins(it: Candidate) -> Evidence:
    """Not thousands, a screen or a resistor."""
    around = it.around
    if len(it.number) < 2 or around.speaks_of("resistor") or not around.speaks_of(it.word.kind):
        return NONE
    return SURE if len(it.number) > 2 and it.number != "100" else LIKELY


def _bytes(it: Candidate) -> Evidence:
    is_power_of_two = it.number.isdigit() and int(it.number) > 100 and int(it.number).bit_count() == 1
    return _by_topic(it) or _likely(is_power_of_two)


def _multiple_of_bytes(it: Candidate) -> Evidence:
    """The 16M of a flash chip, but not millions, moles or a network."""
    is_a_size = it.number.isdigit() and int(it.number).bit_count() == 1 and (it.symbol != "G" or it.number not in "24")
    is_near = is_a_size and it.around.speaks_of("memory") and not any(map(it.around.speaks_of, ("screen", "resistor")))
    return _likely(is_near or (it.number.isdigit() and it.around.precedes(" (?:of )?<memory>\\b")))


def _molar(it: Candidate) -> Evidence:
    """Or normal: 1N HCl."""
    return _by_topic(it) or _likely(it.around.speaks_of("solution"))


def _is_electric(it: Candidate) -> bool:
    if it.symbol not in ("A", "W", "w"):
        return False
    sentence = f"{it.around.before} {it.around.after}"
    return bool(_VOLTS_OR_WATTS.search(sentence) or (it.symbol != "A" and _AMPERES.search(sentence)))


_SPACED_OR_GLUED = {
    "in": _inches,
    '"': _inch_mark,
    "'": _foot_mark,
    "C": _degrees,
    "F": _degrees,
    "º": _ordinal_mark,
    "a": _small_amperes,
}
_GLUED = {"s": _seconds, "h": _hours, "m": _metres, "g": _grams, "A": _amperes, "K": _kelvins, "B": _bytes}
_GLUED |= {"W": _watts, "w": _watts, "L": _litres, "l": _litres, "M": _molar, "N": _molar}
