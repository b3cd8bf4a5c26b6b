"""Write our nodes as HTML, LaTeX, man pages and text."""

import re
from pathlib import Path
from typing import Any

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.builders import Builder

from ... import data
from ...typeset import html, latex
from ...typeset.marks import NBSP, THIN
from . import internals
from .nodes import PIECE, TABLE_CLASS, elements, man_heading, piece_in, quantity, table_box

# Characters that fit a line at each type size, and rows that surely fit a page.
_SIZES = ((98, ""), (118, r"\footnotesize"), (138, r"\scriptsize"))
_ROWS_ON_A_PAGE = 15
_CELL_PADDING = 3
# The text builder wraps lines even at no-break spaces, so two obscure signs stand in until it has written.
_TO_GLUE, _FROM_GLUE = str.maketrans(NBSP + THIN, "\u2e50\u2e51"), str.maketrans("\u2e50\u2e51", NBSP + THIN)


def register(app: Sphinx) -> None:
    app.add_node(quantity, html=(_html_quantity, None), latex=(_latex_quantity, None))
    app.add_node(table_box, html=(_html_box, _html_box_end), latex=(_latex_box, _latex_box_end))
    app.add_node(man_heading, man=(_man_heading, None))
    app.add_latex_package("isounits")
    app.connect("build-finished", _copy_latex_package)
    app.connect("build-finished", _restore_spaces)


def prepare(doctree: nodes.document, builder: Builder) -> None:
    """Swap in our own nodes, for the formats that we have visitors for."""
    if builder.name == "text":
        for node in list(elements(doctree)):
            if PIECE in node.attributes:
                node[:] = [nodes.Text(node.astext().translate(_TO_GLUE))]
    elif builder.format == "man":
        for title in list(doctree.findall(nodes.title)):
            is_top = isinstance(title.parent, nodes.section) and _depth(title) == 2
            if is_top and any(PIECE in node for node in title.findall(nodes.inline)):
                title.replace_self(man_heading("", *title.children))
    elif builder.format in ("html", "latex"):
        for node in list(elements(doctree)):
            if PIECE in node.attributes:
                node.__class__ = quantity  # a subclass with no state; making a new node would cost as much as the role
            elif isinstance(node, nodes.table) and TABLE_CLASS in node["classes"]:
                box = table_box()
                node.parent.replace(node, box)
                box += node


def _depth(node: nodes.Element) -> int:
    return 0 if node.parent is None else _depth(node.parent) + isinstance(node.parent, nodes.section)


def _html_quantity(translator: Any, node: quantity) -> None:
    translator.body.append(html.render(piece_in(node)))
    raise nodes.SkipNode


def _html_box(translator: Any, node: table_box) -> None:
    translator.body.append(f'<div style="{html.SCROLLING}">')


def _html_box_end(translator: Any, node: table_box) -> None:
    translator.body.append("</div>\n")


def _latex_quantity(translator: Any, node: quantity) -> None:
    piece = piece_in(node)
    tex = rf"\isounitstext{{{latex.render(piece)}}}"
    if internals.may_be_bookmark(translator):
        tex = rf"\texorpdfstring{{{tex}}}{{{latex.bookmark(piece.text)}}}"
    translator.body.append(tex)
    raise nodes.SkipNode


def _latex_box(translator: Any, node: table_box) -> None:
    table = node[0]
    assert isinstance(table, nodes.table)
    columns, rows = list(table.findall(nodes.colspec)), list(table.findall(nodes.row))
    for at, column in enumerate(columns):
        cells = [row.children[at].astext() for row in rows]
        # What cannot wrap must fit; text may take two or three lines.
        unbreakable = max(len(word) for cell in cells for word in re.split("[ \n]", cell))
        column["colwidth"] = max(unbreakable, column["colwidth"] if column["colwidth"] < 20 else 22) + _CELL_PADDING
    width = sum(column["colwidth"] for column in columns)
    is_long = len(rows) > _ROWS_ON_A_PAGE and not internals.is_in_table(translator)
    table["classes"] += ["colwidths-given", *(["longtable"] if is_long else [])] if is_long or width > 60 else []
    size = next((size for fits, size in _SIZES if width <= fits), r"\tiny")
    translator.body.append(rf"\begingroup{size}\setlength{{\tabcolsep}}{{3pt}}" "\n" if size else "\\begingroup\n")


def _latex_box_end(translator: Any, node: table_box) -> None:
    translator.body.append("\\endgroup\n")


def _man_heading(translator: Any, node: man_heading) -> None:
    texts = (text.astext() if PIECE in text.parent else text.astext().upper() for text in node.findall(nodes.Text))
    translator.body.append(f".SH {internals.as_roff(translator, ''.join(texts))}\n")
    raise nodes.SkipNode


def _restore_spaces(app: Sphinx, exception: Exception | None) -> None:
    if app.builder.name == "text":
        for path in (Path(app.outdir, f"{docname}.txt") for docname in app.env.found_docs):
            text = path.read_text("utf-8") if path.is_file() else ""
            if text != (restored := text.translate(_FROM_GLUE)):
                path.write_text(restored, "utf-8")


def _copy_latex_package(app: Sphinx, exception: Exception | None) -> None:
    if app.builder.format == "latex" and not exception:
        (Path(app.outdir) / "isounits.sty").write_bytes((Path(data.__file__).parent / "isounits.sty").read_bytes())
