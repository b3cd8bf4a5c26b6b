"""Combine the uncertainties and tolerances behind a result into the one that is shown."""

from typing import NamedTuple

from ..basics.errors import UnitError
from .elementary import sqrt
from .reals import ZERO, Real
from .uncertain import Uncertain


class Spread(NamedTuple):
    lower: Real
    upper: Real
    is_standard: bool = False
    is_plain_sum: bool = False  # of tolerances as typed, so that each of its digits counts


def with_method(size: Uncertain, method: str) -> Uncertain:
    """The number as later steps take it: a definition's `spread` holds for those that do not give their own."""
    if method == "none":
        return Uncertain(size.centre)
    return size._replace(methods=frozenset((method,))) if method and size.methods else size


def combined(size: Uncertain, method: str) -> Spread | None:
    if method == "none" or not (size.slopes or (size.methods and (size.excess is None or size.excess.value))):
        return None
    if not size.methods and method != "worst":
        return _in_quadrature(size, is_standard=True)
    method = method or _inherited(size)
    if method == "rss":
        return _in_quadrature(size, is_standard=False) if size.slopes else None
    if any(source.is_standard for source in size.slopes):
        raise UnitError("A standard uncertainty, as in 10.00(3) m, has no worst case. Use spread=rss or spread=none.")
    return Spread(*size.extremes(), is_plain_sum=size.excess is not None and not size.excess.value)


def _inherited(size: Uncertain) -> str:
    if len(size.methods) == 1 and "" not in size.methods:
        return next(iter(size.methods))
    raise UnitError(
        "A ± may be a tolerance or an uncertainty, so say how to carry it on: add the option spread=worst, "
        "spread=rss or spread=none."
    )


def _in_quadrature(size: Uncertain, *, is_standard: bool) -> Spread:
    if any(source.lower.value != -source.upper.value for source in size.slopes):
        raise UnitError(
            "spread=rss needs tolerances that are equal on both sides. Centre the value, or use spread=worst."
        )
    parts = [slope * source.upper for source, slope in size.slopes.items()]
    total = abs(parts[0]) if len(parts) == 1 else sqrt(sum((part * part for part in parts), ZERO))
    return Spread(-total, total, is_standard)
