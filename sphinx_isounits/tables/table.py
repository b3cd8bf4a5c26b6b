"""A directive as written, and the table it makes."""

from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from ..basics.errors import UnitError
from ..basics.findings import Finding
from ..basics.messages import either, quoted
from ..basics.patterns import lazy
from ..typeset.piece import Piece
from ..units.terms import Compound

# By the decimal sign, what stands before it. Whichever of point and comma is not that sign may group digits.
_LEADS = {
    decimal: lazy(rf"[^0-9]*(?:[0-9]+(?:[\u202f{group}][0-9]{{3}})*)?")
    for decimal, group in (("", ""), (".", ","), (",", "."))
}


def _no_files(name: str) -> Path:
    raise UnitError(
        f"Files cannot be inserted here, so {quoted(name)} was not read. Put the data in the directive's body."
    )


class Call(NamedTuple):
    name: str
    argument: str = ""
    options: Mapping[str, str] = {}
    body: str = ""
    find_file: Callable[[str], Path] = _no_files

    @property
    def key(self) -> tuple[str, str]:
        """Equal for the same directive, however a host spaced it."""
        options = "".join(f":{name}:{value}" for name, value in sorted(self.options.items()))
        return self.name, "".join(f"{self.argument}{options}{self.body}".split())

    @property
    def as_typed(self) -> str:
        lines = [f"{self.name} {self.argument}".strip(), *(f":{name}: {value}" for name, value in self.options.items())]
        return "\n".join([*lines, self.body]).strip()

    def choice(self, option: str, choices: Sequence[str]) -> str:
        """The first choice is the default."""
        value = self.options.get(option, choices[0]).strip().lower()
        if value not in choices:
            raise UnitError(f"The option '{option}' takes {either(choices)}, not {quoted(value)}.")
        return value


class Table(NamedTuple):
    """A finding's line counts from 1 in the body, or in the file that its path names; None is the directive."""

    head: list[Piece]
    rows: list[list[Piece]]
    findings: Sequence[Finding] = ()
    units: Sequence[Compound] = ()
    title: str = ""  # the caption if none is given: lines above a data file's header


class Figure(NamedTuple):
    """A picture that is yet to be drawn. ``pictures.files`` draws it."""

    drawing: tuple[object, ...]  # plain data, which decides every stroke
    alt: str
    findings: Sequence[Finding] = ()
    units: Sequence[Compound] = ()
    title: str = ""


def align(rows: list[list[Piece]], columns: Sequence[int], decimal: str = "") -> list[list[Piece]]:
    """Give each number in these columns what a renderer needs to line up the decimal signs."""
    for column in columns:
        leads = {}
        for index, row in enumerate(rows):
            if (
                row[column].form == "quantity"
                and (lead := _LEADS[decimal].match(row[column].styled))
                and lead[0][-1:].isdigit()
            ):
                leads[index] = lead[0]
        widest = max(
            leads.values(),
            key=lambda text: (len(text) - 0.6 * sum(map(text.count, "\u202f.,")), not text[0].isdigit()),
            default="",
        )
        for index, text in leads.items():
            rows[index][column] = rows[index][column]._replace(lead=len(text), widest=widest)
    return rows
