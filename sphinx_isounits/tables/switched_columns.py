"""The columns of a qty-table under the reader's switch."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ..basics.errors import UnitError
from ..basics.faults import Fault
from ..conversion.counterparts import SYSTEMS, System
from ..engine.assembly import Engine
from ..engine.switch import Choices
from ..notation.values import NO_OPTIONS, Quantity, Request, Target
from ..rules import ambiguous_unit
from ..standards.kinds import Kind
from ..typeset.piece import Piece, Views
from ..units.terms import ONE
from . import columns, conversions, head_pieces
from .conversions import Conversion
from .reading import labels, roles
from .reading.roles import Role
from .reading.values import Column
from .shown_columns import Shown
from .table import Call, align


class _Member(NamedTuple):
    """One of the columns that give the same values in different units."""

    at: int
    system: System | None


def add_views(shown: list[Shown], call: Call, engine: Engine) -> list[Fault]:
    """Give the pieces of ``shown`` their views, in place."""
    switched = _Switched(shown, engine)
    fixed = _fixed(call, [one.column for one in shown if not one.target])
    for group in switched.groups():
        if not any(shown[at].column is column for at in group for column in fixed):
            switched.add(group)
    return switched.faults


def _fixed(call: Call, own: Sequence[Column]) -> Sequence[Column]:
    """``:fixed:`` with no names means every column."""
    if "fixed" not in call.options:
        return ()
    heads = [column.head for column in own]
    return [own[at] for name in roles.listed(call.options["fixed"]) for at in roles.named("fixed", name, heads)] or own


def _has_unread_figures(column: Column) -> bool:
    """A cell such as "about 5" would keep its figure under another unit's head."""
    return any(
        not value and any(map(str.isdigit, text)) for text, value in zip(column.texts, column.values, strict=True)
    )


class _Switched:
    def __init__(self, shown: list[Shown], engine: Engine) -> None:
        assert engine.unasked and engine.unasked.switch
        self._shown, self._engine, self._switch = shown, engine, engine.unasked.switch
        self.faults: list[Fault] = []

    def groups(self) -> list[list[int]]:
        """Each column with those that ``:convert:`` adds to it, and those in which the writer restates it."""
        groups: list[list[int]] = []
        for at, one in enumerate(self._shown):
            if one.target:
                next(group for group in groups if at - 1 in group).append(at)
            elif first := next((g for g in groups if self._restates(one.column, self._shown[g[0]].column)), None):
                first.append(at)
            else:
                groups.append([at])
        return groups

    def _restates(self, one: Column, other: Column) -> bool:
        units = [column.head.unit for column in (one, other) if column.role is Role.MEASURE and column.head.unit]
        if len(units) < 2 or units[0] is units[1] or not self._engine.converter.pairs.same_kind(*units):
            return False
        if one.head.label and one.head.label.casefold() == other.head.label.casefold():
            return True
        pairs = [(a, b) for a, b in zip(one.values, other.values, strict=True) if a and b]
        try:
            return bool(pairs) and not any(self._engine.evaluator.disagreements(a, [b], None) for a, b in pairs)
        except UnitError:
            return False

    def add(self, group: list[int]) -> None:
        column = self._shown[group[0]].column
        if column.role is Role.OWN_UNITS and len(group) == 1:
            if not column.has_units_beside:
                self._cell_by_cell(self._shown[group[0]])
            elif units := self._unit_column(group[0]):
                self._cell_by_cell(self._shown[group[0]], units)
        elif column.role is Role.MEASURE and column.head.unit and self._may_switch(group):
            self._as_columns([_Member(at, self._switch.counterparts.system(self._units(at))) for at in group])

    def _units(self, at: int) -> Target:
        one = self._shown[at]
        return one.target or tuple(filter(None, [one.column.head.unit]))

    def _kinds(self, group: list[int]) -> Iterator[Kind]:
        for one in map(self._shown.__getitem__, group):
            names = {options.kind for options in (one.options, *one.column.options)}
            yield from map(self._engine.kinds.find, sorted(filter(None, names)))

    def _may_switch(self, group: list[int]) -> bool:
        members = [self._shown[at] for at in group]
        own = [one.column for one in members if not one.target]
        units = [unit for at in group for unit in self._units(at)]
        return not (
            any(map(_has_unread_figures, own))
            or any(options.fixed for one in members for options in (one.options, *one.column.options))
            or any(self._switch.is_prescribed(units, kind) for kind in (None, *self._kinds(group)))
            # Under other heads they make a table of conversions, and with other gaps one would hide a value.
            or len({(column.head.label.casefold(), *map(bool, column.values)) for column in own}) > 1
            or (len(own) > 1 and not own[0].head.label)
        )

    def _unit_column(self, at: int) -> Shown | None:
        """The column that gives a column's units, unless other bare numbers lean on it too, as min and typ do."""
        if any(one.column.role in (Role.NUMBER, Role.DIGITS) for one in self._shown):
            return None
        following = next(iter(self._shown[at + 1 :]), None)
        words = labels.words(following.column.head.typed) if following else ()
        return following if labels.vocabulary("unit_columns").has_any(words) else None

    def _cell_by_cell(self, one: Shown, units: Shown | None = None) -> None:
        symbols, cells = self._engine.layouts.symbols, {name: list(one.cells) for name in Choices._fields}
        for at, quantity in enumerate(one.column.values):
            if not quantity or (one.column.may_be_differences and _is_temperature(quantity)):
                continue
            choices = self._switch.choices(Request(quantity, options=one.column.options[at]), [quantity])
            if not choices or (units and len(set(quantity.units)) > 1):
                continue
            for name, quantities in zip(Choices._fields, choices, strict=True):
                if quantities:
                    cells[name][at] = Piece(symbols.together(list(map(_bare, quantities)) if units else quantities))
            if units:
                si, customary, both = (self._units_of(quantities) if quantities else None for quantities in choices)
                units.cells[at] = units.cells[at]._replace(form="typed", views=Views(si, customary, both))
        self._set_cells(one, {name: self._aligned(pieces) for name, pieces in cells.items()})

    def _units_of(self, quantities: list[Quantity]) -> Piece:
        first, *others = (self._engine.layouts.symbols.unit(quantity.values[0].unit) for quantity in quantities)
        return Piece(f"{first} ({', '.join(others)})" if others else first)

    def _aligned(self, cells: list[Piece]) -> list[Piece]:
        return [row[0] for row in align([[cell] for cell in cells], [0], self._engine.layouts.style.decimal)]

    def _as_columns(self, members: list[_Member]) -> None:
        first = self._shown[members[0].at]
        absent: dict[int, list[str]] = {member.at: [] for member in members}
        heads, cells = dict[str, Piece](), dict[str, list[Piece]]()
        for system in SYSTEMS:
            kept = [member for member in members if member.system == system]
            if not kept and (made := self._worked_out(first, [member.at for member in members], system)):
                (heads[system], cells[system]), kept = made, members[:1]
            for member in members if kept else ():
                absent[member.at] += [] if member in kept else [system]
        self._set_cells(first, cells)
        for at, choices in absent.items():
            own = heads if at == members[0].at else {}
            if own or choices:
                head = self._shown[at].head
                views = Views(own.get("si"), own.get("customary"), absent_in=tuple(choices), twins=tuple(own))
                # Plain words have no element to carry the views.
                marked = head._replace(form="typed" if head.form == "text" else head.form, views=views)
                self._shown[at] = self._shown[at]._replace(head=marked)

    def _worked_out(self, one: Shown, group: list[int], system: System) -> tuple[Piece, list[Piece]] | None:
        column, engine = one.column, self._engine
        kind = next(self._kinds(group), None)
        stated = any(self._shown[at].options.difference for at in group) or bool(kind and kind.difference)
        rows = [(value, column.options[at]) for at, value in enumerate(column.values) if value]
        in_head_unit = [value for value, _ in rows if value.values[0].unit is column.head.unit]
        if not (in_head_unit and column.head.unit):
            return None
        try:
            largest = conversions.scaled(max(in_head_unit, key=lambda q: engine.targets.size(q, q.units[0])), column)
            difference = stated or all(options.difference for _, options in rows)
            target = self._switch.counterparts.replacement(largest, kind, system, difference=difference)
            if target is None:
                return None
            inward = any(self._shown[at].options.inward for at in group)
            asked = Conversion(column.head.unit, ((target,),), NO_OPTIONS._replace(difference=stated, inward=inward))
            values = conversions.counterpart(column, asked, (target,), engine).values
        except UnitError as error:
            if column.may_be_differences and error.breaks(ambiguous_unit.RULE):
                self.faults.append(error.about(column.head.typed))
            return None
        made = [columns.cell(value, (target,), engine) if value else one.cells[at] for at, value in enumerate(values)]
        return head_pieces.in_unit(column.head.label, target, engine), self._aligned(made)

    def _set_cells(self, one: Shown, by_choice: dict[str, list[Piece]]) -> None:
        for at, value in enumerate(one.column.values):
            si, customary, both = (by_choice[name][at] if name in by_choice else None for name in Choices._fields)
            if value and any(view and view.styled != one.cells[at].styled for view in (si, customary, both)):
                one.cells[at] = one.cells[at]._replace(views=Views(si, customary, both))


def _is_temperature(quantity: Quantity) -> bool:
    return any(unit.single and unit.single.unit.kind == "temperature" for unit in quantity.units)


def _bare(quantity: Quantity) -> Quantity:
    return quantity.with_values(tuple(value._replace(unit=ONE) for value in quantity.values))
