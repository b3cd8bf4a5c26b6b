"""Read one number."""

import re
import unicodedata

from ..basics import limits
from ..basics.errors import UnitError
from ..basics.messages import quoted
from ..basics.patterns import lazy
from ..rules import ambiguous_number
from .characters import FROM_SUPERSCRIPT, VULGAR_FRACTIONS
from .values import Number

# The usual case: plain digits, followed by the end or by a unit.
_PLAIN = lazy(r"(-?)([0-9]{1,30})(?:\.([0-9]{1,30}))?(?=$| [a-wyzA-WYZ]| ?[%°μΩ])")
_SIGN = lazy(r"(?:(\+/?-|[-+±–]) ?)?")
_RAISED = r"(?:(?:\^|\*\*) ?(?:[({] ?([-+]?[0-9]+) ?[)}]|([-+]?[0-9]+)(?![.,][0-9]))|([⁺⁻]?[⁰¹²³⁴-⁹]+))"
_BARE_POWER = lazy("10" + _RAISED)
_POWER = lazy(rf"[eE]([-+]?[0-9]+)(?![.,][0-9])| *[x×*] *10{_RAISED}")
_FRACTION = lazy(rf"(?:([0-9]+)[ -])?([0-9]+)[/⁄]([0-9]+)(?![.,]?[0-9])|(?:([0-9]+) ?)?([{VULGAR_FRACTIONS}])")
# A group of digits is not one if a solidus or a power follows: 72 1/min.
_DIGITS = lazy(
    r"(?:[0-9]{1,3}(?: [0-9]{3}(?![0-9]))+|[0-9]+|(?=[.,][0-9]))(?:[.,][0-9]+)*"
    r"(?:(?:(?<=[.,][0-9]{3})|(?<= [0-9]{3}))(?: [0-9]{3}(?= [0-9]))*(?: (?!1/|10\^)[0-9]{1,4}(?![0-9.,]?[0-9])))?"
)
_GROUPED = {sign: lazy(rf"[1-9][0-9]{{0,2}}(?:\{sign}[0-9]{{3}})+") for sign in ".,"}


class NumberReader:
    """``decimal`` is always a decimal sign. Unless ``strict``, the other is one too where it cannot be grouping."""

    def __init__(self, decimal: str = ".", *, strict: bool = False) -> None:
        self.decimal = decimal
        self._other = "," if decimal == "." else "."
        self._strict = strict

    def scan(self, text: str, position: int = 0) -> tuple[Number, int] | None:
        """The number at ``position`` of normalized text, and where it ends."""
        plain = _PLAIN.match(text, position)
        if plain and (self.decimal == "." or not plain[3]):
            return Number(plain[1], plain[2], plain[3] or ""), plain.end()
        signed = _SIGN.match(text, position)
        assert signed
        sign = {"+-": "±", "+/-": "±", "–": "-"}.get(signed[1], signed[1] or "")
        position = signed.end()
        if match := _BARE_POWER.match(text, position):
            return Number(sign, "", power=_exponent(match)), match.end()
        if match := _FRACTION.match(text, position):
            return _fraction(sign, match), match.end()
        if match := _DIGITS.match(text, position):
            whole, decimals = self._split(match[0])
            limits.DIGITS.check(len(whole) + len(decimals))
            power, end = scan_power(text, match.end())
            return Number(sign, whole or "0", decimals, power), end
        return None

    def _split(self, typed: str) -> tuple[str, str]:
        own, other = self.decimal, self._other
        whole, _, decimals = typed.partition(own)
        if own in decimals or other in decimals:
            raise UnitError(ambiguous_number.misplaced_signs(typed, own))
        if other not in whole:
            return whole.replace(" ", ""), decimals.replace(" ", "")
        lone = own not in typed and whole.count(other) == 1
        if _GROUPED[other].fullmatch(whole):
            if lone and not self._strict:
                grouped, decimal = whole.replace(other, ""), whole.replace(other, own)
                raise UnitError(ambiguous_number.grouped_or_decimal(typed, grouped, decimal))
            return whole.replace(other, ""), decimals.replace(" ", "")
        if self._strict or not lone:
            raise UnitError(ambiguous_number.stray_sign(typed, sign=other, decimal=own))
        whole, _, decimals = whole.replace(" ", "").partition(other)
        return whole, decimals


def scan_power(text: str, position: int) -> tuple[int | None, int]:
    match = _POWER.match(text, position)
    return (_exponent(match), match.end()) if match else (None, position)


def _exponent(match: re.Match[str]) -> int:
    power = int(next(filter(None, match.groups())).translate(FROM_SUPERSCRIPT))
    limits.POWER_OF_TEN.check(abs(power))
    return power


def _fraction(sign: str, match: re.Match[str]) -> Number:
    limits.DIGITS.check(len(match[0]))
    whole = match[1] or match[4] or ""
    top, bottom = map(int, unicodedata.normalize("NFKC", match[5]).split("⁄") if match[5] else (match[2], match[3]))
    if bottom == 0 or (whole and top >= bottom):
        raise UnitError(f"{quoted(match[0])} is not a proper fraction. Write it like 1 1/2, or as a decimal.")
    return Number(sign, whole, fraction=(top, bottom))
