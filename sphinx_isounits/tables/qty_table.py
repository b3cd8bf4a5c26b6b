"""The qty-table directive: a writer's data, typeset, checked and converted."""

import re
from fractions import Fraction
from typing import NamedTuple

from ..basics import limits, textfile
from ..basics.errors import UnitError
from ..basics.findings import Finding
from ..basics.messages import quoted
from ..basics.patterns import lazy
from ..conversion.coherence import require_coherent
from ..engine.assembly import Engine
from ..notation.options import FLAGS
from ..notation.values import Options, Quantity, Target, one
from ..rules import ambiguous_number, syntax, unknown_unit
from ..typeset.marks import THIN
from ..typeset.piece import Piece, words
from ..units.spelling import spell
from ..units.terms import ONE, Compound
from . import columns, csv_rows, heads
from .data_numbers import CellReader
from .table import Call, Table, align

# Digits that name a thing rather than count it.
_IDENTIFIER = lazy(
    r"#|\b(?:id|no|nr|code|serial|part|item|ref|version|rev|revision|year|date|zip|phone|model|step)\b", re.IGNORECASE
)
_PLAIN_NUMBER = lazy(r"[-+−]?(?!0[0-9])[0-9][0-9.,\s']*(?:[eE][-+]?[0-9]+)?")


class _Conversion(NamedTuple):
    source: Compound
    targets: tuple[Target, ...]
    options: Options


def build(call: Call, engine: Engine) -> Table:
    if call.argument and call.body.strip():
        raise UnitError("Give the data in a file or in the body, not both.")
    text, path, findings = call.body, None, []
    if call.argument:
        path = str(call.find_file(call.argument))
        try:
            file = textfile.read(
                path, call.options.get("encoding", engine.settings.encoding).strip(), engine.language.code
            )
        except UnitError as error:
            raise UnitError(f"{call.argument}: {error}") from None
        text = file.text
        if file.doubt:
            doubt = syntax.RULE.fault(f"{call.argument}: {file.doubt} Name it with ':encoding:'.")
            findings = engine.reporter.findings([doubt._replace(text=call.argument)], line=None)
    sheet = csv_rows.read(text, call.options.get("delimiter", "").strip())
    return _Builder(call, engine, sheet, path, findings).table()


def _conversions(call: Call, engine: Engine) -> list[_Conversion]:
    """Each piece with an arrow starts a conversion; the pieces after it are further targets or options."""
    limits.ROLE_LENGTH.check(len(call.options.get("convert", "")))
    groups: list[list[str]] = []
    for piece in filter(None, map(str.strip, re.split("[,;\n]", call.options.get("convert", "").replace("→", "->")))):
        if "->" in piece:
            groups.append(piece.split("->", 1))
        elif groups:
            groups[-1].append(piece)
        else:
            raise UnitError(f"':convert:' needs an arrow, as in km/h -> kn, not {quoted(piece)}.")
    conversions = []
    for source, *rest in groups:
        options = [piece for piece in rest if "=" in piece or piece in FLAGS]
        targets, _ = engine.readers.requests.targets(",".join(piece for piece in rest if piece not in options))
        conversions.append(_Conversion(engine.readers.units.unit(source), targets, columns.precision(call, options)))
    return conversions


class _Builder:
    def __init__(
        self, call: Call, engine: Engine, sheet: csv_rows.Sheet, path: str | None, findings: list[Finding]
    ) -> None:
        self.engine, self.sheet, self.path, self.findings = engine, sheet, path, findings
        self.conversions = _conversions(call, engine)
        self.units: list[Compound] = []
        header = sheet.header.cells
        width = max(len(row.cells) for row in (sheet.header, *sheet.rows))
        self.header = header + [""] * (width - len(header))
        # A row longer than the header was probably split at a decimal comma, so none of its cells can be trusted.
        self.broken = {index for index, row in enumerate(sheet.rows) if len(row.cells) > len(header)}
        for index in sorted(self.broken):
            row = sheet.rows[index]
            remedy = "Quote any cell that holds the delimiter, or name it with ':delimiter:'."
            self.report(
                UnitError(f"This row has {len(row.cells)} cells and the header {len(header)}. {remedy}"),
                row.cells[0],
                row.line,
            )
        self.texts = [[row.cells[at] if at < len(row.cells) else "" for row in sheet.rows] for at in range(width)]
        self.heads = [self.head(text, column) for text, column in zip(self.header, self.texts, strict=True)]
        figures = (cell for head, column in zip(self.heads, self.texts, strict=True) if head.unit for cell in column)
        self.reader = CellReader(figures, sheet.delimiter, call.choice("decimal", ("auto", "point", "comma")), engine)

    def report(self, error: UnitError, text: str, line: int) -> None:
        self.findings += self.engine.reporter.findings([error.about(text)], line=line, path=self.path)

    def head(self, text: str, column: list[str]) -> heads.Head:
        filled = [cell for cell in column if cell]
        if filled and not any(map(CellReader.looks_numeric, filled)):
            return heads.Head(text)
        try:
            head = heads.read(text, self.engine)
        except UnitError as error:
            if filled:
                self.report(error, text, self.sheet.header.line)
            return heads.Head(text)
        for note in head.notes:
            self.report(UnitError(note), text, self.sheet.header.line)
        is_count = filled and not _IDENTIFIER.search(text) and all(map(_PLAIN_NUMBER.fullmatch, filled))
        return head._replace(unit=ONE) if head.unit is None and is_count else head

    def table(self) -> Table:
        head: list[Piece] = []
        body: list[list[Piece]] = []
        for typed, parsed, texts in zip(self.header, self.heads, self.texts, strict=True):
            for piece, column in self.columns(typed, parsed, texts):
                head.append(piece)
                body.append(column)
        for conversion in self.conversions:
            if not any(self.applies(conversion, parsed) for parsed in self.heads):
                message = f"No column is in {spell(conversion.source)}. Give its head that unit, as in speed (km/h)."
                fault = syntax.RULE.fault(message)._replace(text=spell(conversion.source))
                self.findings += self.engine.reporter.findings([fault], line=None)
        rows = align([list(row) for row in zip(*body, strict=True)], range(len(head)))
        return Table(head, rows, self.findings, self.units, self.sheet.title)

    def applies(self, conversion: _Conversion, head: heads.Head) -> bool:
        return head.unit is not None and head.unit.meant.terms == conversion.source.meant.terms

    def columns(self, typed: str, head: heads.Head, texts: list[str]) -> list[tuple[Piece, list[Piece]]]:
        if head.unit is None:
            return [(words(typed), [words(text) for text in texts])]
        read = {at: quantity for at, text in enumerate(texts) if (quantity := self.cell(text, head.unit, at))}
        own = [self.source_cell(read[at], head.unit) if at in read else words(text) for at, text in enumerate(texts)]
        made = [(words(typed) if head.unit is ONE and head.label == typed else head.piece(head.unit, self.engine), own)]
        stored = [self.reader.stored_options(texts[at]) for at in read]
        shown, kind = [head.unit], None
        for conversion in filter(lambda conversion: self.applies(conversion, head), self.conversions):
            kind = self.engine.kinds.find(conversion.options.kind) if conversion.options.kind else None
            for target in conversion.targets:
                try:
                    if not target:
                        largest = max(read.values(), key=_size, default=one(head.unit))
                        target = (self.engine.targets.metric(largest, kind),)
                    converted = columns.convert(list(read.values()), target, conversion.options, self.engine, stored)
                except UnitError as error:
                    self.report(error, typed, self.sheet.header.line)
                    continue
                cells = {
                    at: columns.cell(quantity, target, self.engine)
                    for at, quantity in zip(read, converted, strict=True)
                }
                title = head.piece(target[0], self.engine) if len(target) == 1 else words(head.label)
                made.append((title, [cells.get(at, words("")) for at in range(len(texts))]))
                shown += target
        faults = self.engine.evaluator.unit_faults(shown, kind, typed)
        self.findings += self.engine.reporter.findings(faults, line=self.sheet.header.line, path=self.path)
        self.units += shown
        return made

    def cell(self, text: str, unit: Compound, index: int) -> Quantity | None:
        if index in self.broken or not CellReader.looks_numeric(text):
            return None
        try:
            quantity = self.reader.read(text)
            values = tuple(value._replace(unit=unit) if value.unit is ONE else value for value in quantity.values)
            require_coherent(Quantity((*values, one(unit).values[0]), "and"), self.engine.converter)
            return quantity.with_values(values)
        except UnitError as error:
            # Words after a number, as in "3 spare", make a text cell; a mistyped number does not.
            if not error.breaks(unknown_unit.RULE) and (unit is not ONE or error.breaks(ambiguous_number.RULE)):
                self.report(error, text, self.sheet.rows[index].line)
            return None

    def source_cell(self, quantity: Quantity, unit: Compound) -> Piece:
        if any(value.unit is not unit for value in quantity.values):
            return Piece(self.engine.layouts.symbols.quantity(quantity))  # a cell with a unit of its own keeps it
        piece = columns.cell(quantity, (unit,), self.engine)
        is_year = unit is ONE and re.fullmatch(f"[12]{THIN}[0-9]{{3}}", piece.styled) and piece.styled[2] in "089"
        return Piece(piece.styled.replace(THIN, "")) if is_year else piece


def _size(quantity: Quantity) -> Fraction:
    return abs(quantity.values[0].number.value)
