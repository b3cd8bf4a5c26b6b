"""Powers, logarithms and the circular functions of real numbers."""

from decimal import Decimal, localcontext
from fractions import Fraction
from functools import cache
from math import log10

from ..basics.errors import UnitError
from ..conversion.exact import CONTEXT, constant
from ..rules import calc
from . import limits
from .reals import HALF, TWO, UNITY, ZERO, Real, approximately, to_decimal

_MOST_EXACT_BITS = 20_000
_GUARD_DIGITS = 10
_ONE = Fraction(1)


@cache
def pi() -> Real:
    return approximately(constant("pi").value)


def power(base: Real, exponent: Real) -> Real:
    x, y = base.settled(), exponent.settled()
    if not x:
        if y < 0:
            raise UnitError(calc.division_by_zero())
        if not y:
            raise UnitError(calc.outside_domain("A power of zero", "an exponent above zero"))
        return ZERO
    if x < 0 and y.denominator > 1:
        raise UnitError(calc.outside_domain("A root or a fractional power", "a value that is not negative"))
    bits = max(x.numerator.bit_length(), x.denominator.bit_length())
    if y.denominator == 1 and not base.error and bits * abs(y) <= _MOST_EXACT_BITS:
        return Real(x**y.numerator)
    if y == HALF.value:
        root = Fraction(CONTEXT.sqrt(to_decimal(x)))
        return approximately(root, (base, root / (2 * x)))
    size = exp(exponent * ln(abs(base)))
    return -size if x < 0 and y.numerator % 2 else size


def sqrt(real: Real) -> Real:
    return power(real, HALF)


def exp(real: Real) -> Real:
    x = real.settled()
    limits.MAGNITUDE.check(int(abs(x) * Fraction(log10(2.718281828))))
    result = Fraction(CONTEXT.exp(to_decimal(x)))
    return approximately(result, (real, result))


def ln(real: Real) -> Real:
    x = real.settled()
    if x <= 0:
        raise UnitError(calc.outside_domain("A logarithm", "a value above zero"))
    return ZERO if x == 1 and not real.error else approximately(CONTEXT.ln(to_decimal(x)), (real, 1 / x))


@cache
def ln10() -> Real:
    return approximately(constant("ln10").value)


def sin(real: Real) -> Real:
    turn = 2 * pi().value
    within_half_a_turn = real.value - round(real.value / turn) * turn
    with localcontext(CONTEXT, prec=CONTEXT.prec + _GUARD_DIGITS):
        x = to_decimal(within_half_a_turn)
        total, term, order = Decimal(0), x, 1
        while total + term != total:
            total, term, order = total + term, -term * x * x / ((order + 1) * (order + 2)), order + 2
    return approximately(total, (real, _ONE))


def cos(real: Real) -> Real:
    return sin(pi() * HALF - real)


def tan(real: Real) -> Real:
    cosine = cos(real)
    if not cosine.settled():
        raise UnitError(calc.outside_domain("tan", "an angle that is not a right angle"))
    return sin(real) / cosine


def atan(real: Real) -> Real:
    with localcontext(CONTEXT, prec=CONTEXT.prec + _GUARD_DIGITS):
        x, halvings = to_decimal(real.settled()), 0
        while abs(x) > Decimal("0.05"):  # the series is quick only for a small angle
            x, halvings = x / (1 + (1 + x * x).sqrt()), halvings + 1
        total, odd_power, order = Decimal(0), x, 1
        while total + odd_power / order != total:
            total, odd_power, order = total + odd_power / order, -odd_power * x * x, order + 2
        total *= 2**halvings
    return approximately(total, (real, 1 / (1 + real.value**2)))


def asin(real: Real) -> Real:
    if abs(real.settled()) > 1:
        raise UnitError(calc.outside_domain("An inverse sine or cosine", "a value from -1 to 1"))
    return TWO * atan(real / (UNITY + sqrt(UNITY - real * real)))
