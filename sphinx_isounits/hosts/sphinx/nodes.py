"""Pieces and tables as doctree nodes.

A quantity is one stock ``inline`` with its complete text, which every builder can write. Only once a
doctree is bound for HTML, LaTeX or man does it become a node of our own.
"""

from collections.abc import Iterator, Sequence

from docutils import nodes

from ...tables.table import Table
from ...typeset.piece import Piece

PIECE = "isounits"  # the attribute that marks a piece and carries its fields
TABLE_CLASS = "isounits-table"
_WIDEST_COLUMN = 40


class quantity(nodes.inline):
    """Written by our visitors."""


class table_box(nodes.General, nodes.Element):
    """Around a table: scrolls in HTML, and picks a type size in LaTeX."""


class man_heading(nodes.General, nodes.Element):
    """A top-level heading whose quantities keep their case."""


def elements(root: nodes.Element) -> Iterator[nodes.Element]:
    """Every element under ``root``, in no set order. Several times quicker than ``findall``."""
    stack = [root]
    while stack:
        for node in stack.pop().children:
            if isinstance(node, nodes.Element):
                yield node
                stack.append(node)


def inline(piece: Piece, rawsource: str = "") -> nodes.inline:
    text = piece.text
    node = nodes.inline(rawsource, text)
    # Sphinx keeps every doctree in memory, so the usual piece stores only what its text does not say.
    is_usual = piece.form == "quantity" and not piece.widest and text is piece.styled
    node.attributes.update({PIECE: piece.spoken if is_usual else tuple(piece), "support_smartquotes": False})
    node["classes"].append("isodate" if piece.form == "date" else "qty")
    return node


def piece_in(node: nodes.Element) -> Piece:
    stored = node.attributes[PIECE]
    return Piece(str(node.children[0]), stored) if isinstance(stored, str) else Piece(*stored)


def row(pieces: Sequence[Piece]) -> nodes.row:
    made = nodes.row()
    for piece in pieces:
        paragraph = nodes.paragraph("", "", support_smartquotes=False)
        if piece.styled:
            paragraph += nodes.Text(piece.text) if piece.form == "text" else inline(piece)
        made += nodes.entry("", paragraph)
    return made


def table(model: Table) -> nodes.table:
    group = nodes.tgroup(cols=len(model.head))
    for column in zip(model.head, *model.rows, strict=True):
        width = max(len(piece.text) + len(piece.widest) - piece.lead for piece in column)
        # The text builder wraps cells to this width, and must not cut a value.
        words_only = all(piece.form == "text" for piece in column)
        group += nodes.colspec(colwidth=max(min(width, _WIDEST_COLUMN) if words_only else width, 4))
    group += nodes.thead("", row(model.head))
    group += nodes.tbody("", *map(row, model.rows))
    return nodes.table("", group, classes=[TABLE_CLASS])
