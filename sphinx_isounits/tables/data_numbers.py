"""Decide which sign is decimal in a writer's data, and read its cells."""

import re
from collections.abc import Iterable

from ..basics import limits
from ..basics.errors import UnitError
from ..basics.messages import quoted
from ..basics.patterns import lazy
from ..engine.assembly import Engine
from ..notation import readers
from ..notation.characters import normalize
from ..notation.number_reader import NumberReader
from ..notation.values import NO_OPTIONS, Options, Quantity
from ..rules import ambiguous_number

_NUMBER = lazy(r"[-+]?[0-9 ]*(?:[.,][0-9]+)+(?:[eE][-+]?[0-9]+)?")
_UNDECIDED = lazy(r"(?<![0-9.,])[1-9][0-9]{0,2}([.,])[0-9]{3}(?![0-9.,]| [0-9])")
_APOSTROPHES = lazy(r"(?<=[0-9])′(?=[0-9]{3}(?![0-9″]))")
_STARTS_NUMBER = lazy(r"[-+–±<>≤≥~≈(= ]*[.,]?[0-9¼½¾]|@")
_SIGNS = {"point": ".", "comma": ","}


def _proven_signs(cells: Iterable[str]) -> set[str]:
    """The signs that some cell can only be using as decimal."""
    signs = set()
    for cell in map(normalize, cells):
        if len(cell) < 200 and _NUMBER.fullmatch(cell) and not _UNDECIDED.search(cell):
            last = cell[max(cell.rfind("."), cell.rfind(","))]
            if cell.count(last) == 1:
                signs.add(last)
            elif re.fullmatch(r"[-+]?[0-9]{1,3}(?:[.,][0-9]{3})+", cell):
                signs.add("," if last == "." else ".")
    return signs


class CellReader:
    def __init__(self, cells: Iterable[str], delimiter: str, choice: str, engine: Engine) -> None:
        """``cells`` are those of the columns that hold figures; ``choice`` is the directive's ``:decimal:``."""
        self._engine = engine
        stated = _SIGNS.get(choice) or _SIGNS.get(engine.settings.input_decimal)
        proven = {stated} if stated else _proven_signs(cells)
        # With no proof, the delimiter tells which sign the spreadsheet used, but not what the other sign means.
        likely = {",": ".", ";": ","}.get(delimiter, engine.language.decimal)
        self._trusted = ".," if len(proven) == 1 else likely if not proven else ""
        numbers = NumberReader(proven.pop(), strict=True) if len(proven) == 1 else NumberReader(likely)
        self._mixed = (
            [readers.quantities(engine.readers.units, NumberReader(sign)) for sign in ".,"] if not self._trusted else []
        )
        self._quantities = readers.quantities(engine.readers.units, numbers)

    @staticmethod
    def looks_numeric(cell: str) -> bool:
        return bool(_STARTS_NUMBER.match(normalize(cell[:100])))

    def stored_options(self, cell: str) -> Options:
        """Those of the named value in a cell that has been read."""
        return self._engine.readers.requests.read(cell, NO_OPTIONS).options if cell.startswith("@") else NO_OPTIONS

    def read(self, cell: str) -> Quantity:
        limits.ROLE_LENGTH.check(len(cell))
        if cell.startswith("@"):
            return self._engine.readers.requests.read(cell, NO_OPTIONS).quantity
        text = _APOSTROPHES.sub(" ", normalize(cell))
        undecided = _UNDECIDED.search(text)
        if undecided and undecided[1] not in self._trusted:
            raise UnitError(ambiguous_number.undecided_cell(cell))
        reader = self._mixed[text.rfind(",") > text.rfind(".")] if self._mixed else self._quantities
        quantity, stated, notes = reader.read(text)
        if stated or notes:
            raise UnitError(notes[0] if notes else f"{quoted(cell)} holds two values. Keep one.")
        return quantity
