"""π as one fixed fraction, so that it cancels exactly."""

from fractions import Fraction
from functools import cache

WORKING_DIGITS = 150


@cache
def pi() -> Fraction:
    scale = 10 ** (WORKING_DIGITS + 10)
    return Fraction(4 * (4 * _arccot(5, scale) - _arccot(239, scale)), scale)  # Machin's formula


def _arccot(x: int, scale: int) -> int:
    total, term, odd = 0, scale // x, 1
    while term:
        total += term // odd if odd % 4 == 1 else -(term // odd)
        term, odd = term // (x * x), odd + 2
    return total
