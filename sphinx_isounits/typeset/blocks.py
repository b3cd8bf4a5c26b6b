"""What a directive can make, other than a table. Every host sets each of these in one way.

A finding's line counts from 1 in the directive's body, or in the file that its path names; None is the directive.
"""

from collections.abc import Callable, Sequence
from typing import Literal, NamedTuple

from ..basics.findings import Finding
from ..units.terms import Compound
from .piece import Piece


class Line(NamedTuple):
    pieces: Sequence[Piece]  # joined with nothing between them; a long line breaks at ordinary spaces
    continues: bool = False  # indented under the line before


class Lines(NamedTuple):
    """Lines of set text, such as the working of a calculation."""

    lines: Sequence[Line]
    findings: Sequence[Finding] = ()
    units: Sequence[Compound] = ()
    title: str = ""  # the caption if none is given


class Figure(NamedTuple):
    """A picture. The SVG is put in the page itself, so its ink should be ``currentColor`` and its ids its own."""

    draw: Callable[[Literal["svg", "pdf"]], bytes]
    description: str  # the text alternative
    findings: Sequence[Finding] = ()
    units: Sequence[Compound] = ()
    title: str = ""  # the caption if none is given
