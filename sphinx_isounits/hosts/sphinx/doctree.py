"""Formulas and unmarked prose in a doctree that has just been read."""

from collections.abc import Iterator
from functools import partial

from docutils import nodes
from docutils.utils import get_source_line
from sphinx import addnodes

from ...prose.masks import MARKUP, OPAQUE
from .. import raw_html
from ..page import Hint, Page
from . import nodes as our_nodes
from .hints import hint

_BLOCKS = (
    nodes.paragraph,
    nodes.title,
    nodes.subtitle,
    nodes.term,
    nodes.caption,
    nodes.line,
    nodes.rubric,
    nodes.attribution,
)
_SKIPPED = (nodes.substitution_definition, nodes.system_message, nodes.literal_block, nodes.comment)


def _where(node: nodes.Element) -> Hint:
    return hint(*get_source_line(node))


def expand_formulas(doctree: nodes.document, page: Page) -> None:
    for node in our_nodes.elements(doctree):
        if isinstance(node, nodes.math | nodes.math_block):
            tex = node.astext()
            if (expanded := page.formula(tex, partial(_where, node))) != tex:
                node.clear()
                node.append(nodes.Text(expanded))


def treat_prose(doctree: nodes.document, page: Page, path: str) -> None:
    """Set unmarked quantities if asked to, and check those that came from other files."""
    for block in list(_blocks(doctree)):
        runs = list(_runs(block))
        texts = [str(run) for run in runs]
        where = _where(block)
        if where.path and where.path != path:
            page.borrowed_prose("".join(texts), where)
        elif name := _described_object(block):
            page.borrowed_prose("".join(texts), Hint(docstring_of=name))
        if page.engine.settings.prose == "typeset":
            for run, parts in zip(runs, page.typeset(texts), strict=True):
                if len(parts) > 1 and isinstance(run, nodes.Text):
                    made = [
                        nodes.Text(part) if isinstance(part, str) else our_nodes.inline(part) for part in parts if part
                    ]
                    # By identity: a Text equals any other with the same characters.
                    at = next(at for at, child in enumerate(run.parent.children) if child is run)
                    run.parent[at : at + 1] = made


def _described_object(node: nodes.Element | None) -> str:
    """Sphinx rebuilds the fields of an object's description, and they forget the docstring that they came from."""
    while node is not None and not isinstance(node, addnodes.desc):
        node = node.parent
    signature = node.next_node(addnodes.desc_signature) if node is not None else None
    return str(signature.get("fullname", "")) if signature else ""


def _blocks(node: nodes.Element) -> Iterator[nodes.Element]:
    for child in node.children:
        if isinstance(child, _BLOCKS):
            yield child
        elif (
            isinstance(child, nodes.Element)
            and not isinstance(child, _SKIPPED)
            and our_nodes.TABLE_CLASS not in child["classes"]
        ):
            yield from _blocks(child)


def _is_plain_markup(node: nodes.Element) -> bool:
    """Emphasis, or a wrapper such as Sphinx puts around the text of a docstring's field."""
    is_wrapper = type(node) in (nodes.inline, nodes.paragraph) and not node["classes"]
    return is_wrapper or type(node) in (nodes.emphasis, nodes.strong)


def _runs(node: nodes.Element) -> Iterator[str]:
    """Text nodes, with a mask for whatever stands between them."""
    in_raw_code = False
    for child in node.children:
        if isinstance(child, nodes.raw):
            in_raw_code = raw_html.opens_code(child.astext())
        if isinstance(child, nodes.Text) and not in_raw_code:
            yield child
        elif isinstance(child, nodes.Element) and _is_plain_markup(child):
            yield from (MARKUP, *_runs(child), MARKUP)
        else:
            yield OPAQUE
