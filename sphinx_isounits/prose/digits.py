"""How the digits of a number in prose are written."""

from ..basics.errors import UnitError
from ..basics.faults import Fault
from ..basics.patterns import lazy
from ..notation.characters import normalize
from ..notation.number_reader import NumberReader
from ..rules import number as number_rule
from ..typeset.style import Style

_GROUPED = {sign: lazy(rf"[1-9][0-9]{{0,2}}(?:\{sign}[0-9]{{3}})+(?![0-9])") for sign in ".,"}


class Digits:
    def __init__(self, numbers: NumberReader, style: Style, group_space: str) -> None:
        self._numbers, self._style, self._group_space = numbers, style, group_space
        self._grouping = "," if numbers.decimal == "." else "."

    def rise(self, first: str, last: str) -> bool:
        """Whether two numbers can be the ends of a range."""
        try:
            low, high = self._size(first), self._size(last)
        except ValueError:
            return False
        return low < high and not (len(first) > 1 and first[0] == "0" and first.isdigit())

    def _size(self, typed: str) -> float:
        """Only to compare: no value passes through it."""
        number = normalize(typed).replace(" ", "")
        if _GROUPED[self._grouping].match(number.lstrip("+-")):
            number = number.replace(self._grouping, "")
        return float(number.replace(",", "."))

    def fault(self, number: str) -> Fault | None:
        """Its fix, or each of its suggestions, is the whole number."""
        digits = number.lstrip("-−+±")
        sign = number[: len(number) - len(digits)]
        if digits[0] == ".":
            mended = f"{sign}0{digits}"
            return number_rule.no_leading_zero(number, mended)._replace(fix=mended)
        if not _GROUPED[self._grouping].match(digits):
            return None
        spaced, mended = number.replace(self._grouping, " "), number.replace(self._grouping, self._group_space)
        try:
            self._numbers.scan(normalize(number))
        except UnitError:
            decimal = number.replace(self._grouping, self._numbers.decimal)
            fault = number_rule.grouped_or_decimal(number, spaced, decimal, self._grouping)
            return fault._replace(suggestions=(mended, decimal))
        return number_rule.grouped_by(number, self._grouping, spaced)._replace(fix=mended)
