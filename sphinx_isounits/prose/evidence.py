"""Whether a doubtful word, such as m, A or pounds, is a unit where it stands."""

from ..basics.patterns import lazy
from .candidate import Candidate
from .surroundings import Surroundings

_COUNTED = " <counted>"
_SIZE_AFTER = r"\.? <size>\b|\.? ?[x×] ?[0-9]|\.? \([0-9.]+ ?[cm]?m\b"  # 5 in long, 5 in x 7, 5 in (13 cm)
_MEASURE_BEFORE = r"(?:\b<measure> |[~≈<>] ?)$"
_PLURAL_DIGITS = r"[01]s,? (?:<and_or> )?\0|\0,? (?:<and_or> )?-?[01]s|<digits> \0"  # \0 is the candidate
_ELECTRIC_NEIGHBOUR = lazy(r"(?<![0-9])[0-9]{1,3} ?[mk]?(?:V|VDC|VAC|W|A)\b")
_LATITUDE = r"[0-9°′] ?[NS]\b"
_FEET = lazy(r"(?:ft|feet|foot)\s{0,200}")
_CLEAR_AFTER_A_SPACE = ("m", "s", "h", "g", "K", "W", "mi", "hp", "NM")


def supports(it: Candidate) -> bool:
    word, symbol, number, around = it.word, it.symbol, it.number, it.around
    if symbol == "in" and it.previous and _FEET.fullmatch(it.text, it.previous.unit, it.start):
        return True
    if around.is_label or around.precedes(_COUNTED) or (number.isdigit() and len(number) > 1 and number[0] == "0"):
        return False
    if word.is_name or number[0] == ".":  # .10s may be a file's ending or a format
        return around.speaks_of(word.kind) or (not it.glued and not word.is_name and symbol != "in")
    if symbol in _SPACED_OR_GLUED:
        return _SPACED_OR_GLUED[symbol](it)
    return _glued(it) if it.glued else _spaced(it)


def counts_bytes(number: str, around: Surroundings) -> bool:
    """Whether a K stands for kilobytes, rather than a screen, thousands or kelvins."""
    is_size = number.isdigit() and around.speaks_of("storage capacity") and not around.speaks_of("screen")
    return is_size and not around.speaks_of("temperature") and not around.precedes(_COUNTED)


def _spaced(it: Candidate) -> bool:
    is_plain = not it.number.isdigit() or it.symbol in _CLEAR_AFTER_A_SPACE
    return is_plain or it.around.speaks_of(it.word.kind) or _is_electric(it)


def _glued(it: Candidate) -> bool:
    if it.symbol in ("h", "m", "s") and it.around.is_duration(it.symbol):
        return True
    if it.number.isdigit() and it.around.follows_a_name(it.word.kind) and not _is_electric(it):
        return False
    return _GLUED.get(it.symbol, _by_topic)(it)


def _by_topic(it: Candidate) -> bool:
    return len(it.number) < 5 and it.around.speaks_of(it.word.kind) and not it.around.is_hexadecimal


def _inches(it: Candidate) -> bool:
    """Not the preposition."""
    return it.glued or bool(it.around.precedes(_SIZE_AFTER))


def _degrees(it: Candidate) -> bool:
    """A bare C or F: not a byte, nor a model."""
    around = it.around
    is_other = around.is_hexadecimal or around.follows_a_name(it.word.kind)
    return len(it.number) > 1 and around.speaks_of(it.word.kind) and not is_other


def _seconds(it: Candidate) -> bool:
    """Not a decade (the 90s), nor the plural of a number (0s and 1s)."""
    number, around = it.number, it.around
    if not number.isdigit():
        return True
    if number.endswith("0") and (1500 < int(number) < 2100 or around.follows_word("decade")):
        return False
    if len(number) > 3 and not number.endswith("00"):
        return False
    plural = around.clues.pattern(_PLURAL_DIGITS)
    if number in ("0", "1") and plural.search(f"{around.before[-12:]}\0{around.after[:12]}"):
        return False
    return around.speaks_of("time") or (len(number) < 3 and int(number) > 1 and bool(around.follows(_MEASURE_BEFORE)))


def _metres(it: Candidate) -> bool:
    """Not minutes, nor millions."""
    around = it.around
    return bool(around.precedes(_SIZE_AFTER)) or (around.speaks_of("length") and not around.speaks_of("minutes"))


def _amperes(it: Candidate) -> bool:
    """Not a model number (8116A), nor a numbered heading (5A.)."""
    number, around = it.number, it.around
    if len(number) > 3 and number.isdigit():
        return False
    if around.is_hexadecimal or (not around.before.strip() and around.after[:1] in ".):"):
        return _is_electric(it)
    return _is_electric(it) or (len(number.partition(".")[0]) < 3 and around.speaks_of(it.word.kind))


def _watts(it: Candidate) -> bool:
    """Not a longitude."""
    if it.around.follows(_LATITUDE):
        return False
    return len(it.number) > 1 or it.around.speaks_of(it.word.kind) or _is_electric(it)


def _kelvins(it: Candidate) -> bool:
    """Not thousands, nor a screen."""
    return len(it.number) > 1 and it.around.speaks_of(it.word.kind)


def _is_electric(it: Candidate) -> bool:
    return it.symbol in ("A", "W", "w") and bool(_ELECTRIC_NEIGHBOUR.search(f"{it.around.before} {it.around.after}"))


_SPACED_OR_GLUED = {"in": _inches, "C": _degrees, "F": _degrees}
_GLUED = {"s": _seconds, "m": _metres, "A": _amperes, "W": _watts, "w": _watts, "K": _kelvins}
