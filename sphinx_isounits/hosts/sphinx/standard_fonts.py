"""Quantities for rst2pdf, whose default fonts are PDF's standard ones."""

import re
from collections.abc import Iterator

from docutils import nodes

from ...basics.patterns import lazy
from ...notation.characters import FROM_SUPERSCRIPT, SUPERSCRIPTS
from ...typeset import marks
from .nodes import BLOCK, PIECE, piece_in

# The characters that those fonts lack, and their twins that the fonts have.
_TWINS = str.maketrans({marks.THIN: marks.NBSP, marks.STACK_GAP: marks.NBSP, "⋅": "·"})
_RAISED = lazy(f"([{re.escape(SUPERSCRIPTS)}]+(?:⁄[{re.escape(SUPERSCRIPTS)}]+)?)")
_LACKING = lazy(f"[{marks.THIN}{re.escape(SUPERSCRIPTS)}]")
_MARK = lazy("([\ufdd0-\ufdef])")
_STYLES = {marks.SUBSCRIPT: nodes.subscript, marks.SUPERSCRIPT: nodes.superscript, marks.ITALIC: nodes.emphasis}


def prepare(elements: list[nodes.Element]) -> None:
    for node in elements:
        if PIECE in node.attributes:
            node[:] = _as_nodes(piece_in(node).styled)
            node["classes"] = []  # rst2pdf warns of a class that has no style, and resets the type size
        elif isinstance(node, nodes.figure) and BLOCK in node.attributes:
            node["classes"] = node["classes"][1:]
        elif isinstance(node, nodes.reference):  # Sphinx has flattened the title that it links to
            for text in list(node.findall(nodes.Text)):
                if PIECE not in text.parent.attributes and _LACKING.search(text):
                    text.parent.replace(text, _as_nodes(marks.literal(text)))


def _as_nodes(styled: str) -> list[nodes.Node]:
    """Stock nodes, with exponents as raised ordinary digits."""
    open_nodes: list[nodes.Element] = [nodes.inline()]
    for part in _MARK.split(styled.translate(_TWINS)):
        if part == marks.END:
            open_nodes.pop()
        elif _MARK.fullmatch(part):
            styled_node = _STYLES.get(part, nodes.inline)()
            open_nodes[-1].append(styled_node)
            open_nodes.append(styled_node)
        else:
            open_nodes[-1].extend(_text(part))
    return list(open_nodes[0].children)


def _text(text: str) -> Iterator[nodes.Node]:
    for at, part in enumerate(_RAISED.split(text)):
        if at % 2:
            yield nodes.superscript("", part.translate(FROM_SUPERSCRIPT).replace("-", marks.MINUS).replace("⁄", "/"))
        elif part:
            yield nodes.Text(part)
