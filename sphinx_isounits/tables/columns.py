"""Convert a column of a table at one precision."""

from collections.abc import Sequence

from ..conversion import rounding
from ..engine.roles import Engine
from ..notation.model import Options, Quantity, Target
from ..notation.options import read_options
from ..typeset.piece import Piece
from ..units.model import ONE
from .model import Call


def precision(call: Call, extra: Sequence[str] = ()) -> Options:
    """The directive's ``:sig:`` or ``:places:``, unless ``extra`` options give their own."""
    options = read_options(",".join(extra))
    if options.rounds or options.exact:
        return options
    return read_options(
        ",".join([*extra, *(f"{name}={call.options[name]}" for name in ("sig", "places") if name in call.options)])
    )


def convert(column: Sequence[Quantity], target: Target, options: Options, engine: Engine) -> list[Quantity]:
    kind = engine.kinds.find(options.kind) if options.kind else None
    if kind and kind.difference:
        options = options._replace(difference=True)
    overrides, converter = engine.evaluator.overrides(kind), engine.converter
    if options.sig is not None:
        # The largest value has the figures asked for, but no value may round away to nothing.
        sizes = [
            abs(size)
            for quantity in column
            for size in converter.unrounded(quantity, target, options, overrides)
            if size
        ]
        place = (
            min(rounding.place_for_figures(max(sizes), options.sig, converter.ties), rounding.magnitude(min(sizes)))
            if sizes
            else 0
        )
    else:
        place = min((converter.place(quantity, target, options, overrides) for quantity in column), default=0)
    shared = options._replace(sig=None, places=-place, exact=False)
    return [converter.convert(quantity, target, shared, overrides) for quantity in column]


def cell(quantity: Quantity, target: Target, engine: Engine) -> Piece:
    """A value without its unit, which stands in the head. Mixed units stay, even where a value needs only one."""
    if len(target) == 1 and not any(value.rest for value in quantity.values):
        quantity = quantity.with_values(tuple(value._replace(unit=ONE) for value in quantity.values))
    return Piece(engine.layout().quantity(quantity))
