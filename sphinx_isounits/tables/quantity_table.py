"""The quantity-table directive: the profile's quantities with their symbols and units."""

from collections.abc import Iterable

from ..basics.errors import UnitError
from ..basics.messages import did_you_mean, either, quoted
from ..engine.assembly import Engine
from ..standards.kinds import Kind
from ..typeset.piece import Piece, words
from ..typeset.symbols import set_formula
from . import cells
from .table import Call, Table


def build(call: Call, engine: Engine) -> Table:
    kinds = engine.kinds.listed
    if call.argument:
        kinds = _group(kinds, " ".join(call.argument.casefold().replace("-", " ").split()))

    def units(names: Iterable[str]) -> Piece:
        return Piece(", ".join(cells.symbol(engine.readers.plain.unit(name), engine).styled for name in names if name))

    columns = {
        "item": [words(kind.item) for kind in kinds],
        "quantity": [words(", ".join((kind.name, *kind.also))) for kind in kinds],
        "symbol": [Piece(", ".join(map(set_formula, kind.symbols))) for kind in kinds],
        "equation": [Piece(set_formula(kind.equation)) for kind in kinds],
        "unit": [units(kind.prescribed or [kind.unit]) for kind in kinds],
        "alternative": [units([kind.alternative]) for kind in kinds],
    }
    filled = {key: column for key, column in columns.items() if any(piece.styled for piece in column)}
    return Table([cells.head(key, engine) for key in filled], [list(row) for row in zip(*filled.values(), strict=True)])


def _group(kinds: list[Kind], wanted: str) -> list[Kind]:
    groups = list(dict.fromkeys(kind.group for kind in kinds))
    by_name = {str(number): group for number, group in enumerate(groups, 1)} if kinds[0].prescribed else {}
    by_name |= {word: group for group in groups for word in (group, *group.split(" and "))}
    if wanted not in by_name:
        raise UnitError(
            f"{quoted(wanted)} is not a group of this profile.{did_you_mean(wanted, groups)} Use {either(groups)}."
        )
    return [kind for kind in kinds if kind.group == by_name[wanted]]
