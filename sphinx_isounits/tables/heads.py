"""Read a column's head: ``speed (km/h)``, ``speed [km/h]`` or ``v/(km/h)``."""

from typing import NamedTuple

from ..basics.errors import UnitError
from ..basics.faults import Fault
from ..basics.patterns import lazy
from ..engine.assembly import Engine
from ..typeset.marks import literal
from ..typeset.piece import Piece
from ..typeset.symbols import set_formula
from ..units.terms import Compound
from . import cells

_SYMBOL = lazy(r"Δ?[^\W\d_](?:_[^\W_]+)?")
_BRACKETS = str.maketrans("（）［］", "()[]")


class Head(NamedTuple):
    label: str
    unit: Compound | None = None
    notes: tuple[Fault, ...] = ()

    def piece(self, unit: Compound, engine: Engine) -> Piece:
        if not self.label:
            return cells.symbol(unit, engine)
        label = set_formula(self.label) if _SYMBOL.fullmatch(self.label) else literal(self.label)
        return Piece(cells.per_unit(label, unit, engine))


def read(text: str, engine: Engine) -> Head:
    """Raises ``UnitError`` if a bracket holds no unit."""
    label, bracket = _final_bracket(text)
    if bracket is not None:
        try:
            reading = engine.readers.units.read("1" if bracket.strip() in ("-", "–") else bracket)
        except UnitError:
            if _unit_or_none(text.partition("/")[2], engine) is None:
                raise
        else:
            if not _has_own_solidus(label, text, engine):
                return Head(label.rstrip("/ "), reading.unit, reading.notes)
    whole = _unit_or_none(text, engine)
    label, solidus, rest = text.partition("/")
    # m/s is a unit; m/kg and t/s are a mass and a time.
    if (
        whole
        and solidus
        and (not _SYMBOL.fullmatch(label.strip()) or _is_common(whole, engine))
        and not engine.readers.units.resolve(label.strip()).is_name
    ):
        return Head("", whole)
    if solidus and (unit := _unit_or_none(rest, engine)):
        return Head(label.strip(), unit, engine.readers.units.read(rest).notes)
    return Head(text)


def _final_bracket(text: str) -> tuple[str, str | None]:
    text = text.translate(_BRACKETS)
    if text.endswith("]") and "[" in text:
        label, _, inside = text[:-1].rpartition("[")
        return label, inside
    depth = 0
    for index in reversed(range(len(text) if text.endswith(")") else 0)):
        depth += {")": 1, "(": -1}.get(text[index], 0)
        if not depth:
            return text[:index], text[index + 1 : -1]
    return text, None


def _has_own_solidus(label: str, text: str, engine: Engine) -> bool:
    """Whether the bracket is a denominator, as in L/(100 km) or c/J/(kg K), rather than the whole unit."""
    whole = _unit_or_none(text, engine) if label.endswith("/") else None
    return bool(
        whole and (_is_common(whole, engine) or (any(term.unit.is_number for term in whole.terms) and label == "L/"))
    )


def _unit_or_none(text: str, engine: Engine) -> Compound | None:
    try:
        return engine.readers.units.unit(text)
    except UnitError:
        return None


def _is_common(unit: Compound, engine: Engine) -> bool:
    kind = engine.targets.kind_of(unit)
    return bool(kind and unit in map(engine.readers.plain.unit, (kind.unit, *kind.units)))
