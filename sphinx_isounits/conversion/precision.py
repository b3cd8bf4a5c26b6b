"""How many digits a converted value deserves. docs/rounding.md states these rules."""

from fractions import Fraction

from ..notation.values import Number
from .rounding import exact_place, magnitude, place_for_figures
from .unit_pairs import Conversion


def default_place(
    typed: Number, amount: Fraction, result: Fraction, conversion: Conversion, mode: str, *, loose: bool = False
) -> int:
    """The last place of ``result``, converted from ``amount`` whose last number was ``typed``."""
    if typed.fraction:
        exact = exact_place(result) if conversion.clean else None
        return place_for_figures(result, 3, mode) if exact is None else min(exact, 0)
    place = typed.place
    if loose and not typed.decimals and amount:
        place += len(typed.whole) - len(typed.whole.rstrip("0"))
    if conversion.keeps_places:
        # Degrees of any scale are alike in size; only a prefix moves the place.
        return min(place, 0) + (0 if -1 <= conversion.step <= 0 else magnitude(conversion.factor.value * 2))
    place += magnitude(conversion.curve(amount)[1]) if conversion.curve else conversion.step
    if not result:
        return min(place, 0) if typed.decimals else 0
    if conversion.clean and (exact := exact_place(result)) is not None:
        return min(place, exact)
    size = magnitude(result)
    if place >= size:
        return place_for_figures(result, 2, mode)
    if (
        place < 0
        and typed.place >= 0
        and (size >= 2 or (size == 1 and place_for_figures(result, 2 - place, mode) > place))
    ):
        return 0
    return place
