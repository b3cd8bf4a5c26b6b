"""Roles. One pass over each paragraph is cheaper than an inline pattern, which starts again after every match."""

from collections.abc import Iterator
from xml.etree.ElementTree import Element

from markdown.treeprocessors import Treeprocessor
from markdown.util import AtomicString

from ...basics.patterns import lazy
from ...engine.roles import ROLES
from ...sources import markdown_inline
from ..raw_html import CODE_TAGS
from .render import Render

_MAY_ENCLOSE = lazy(r"[$<\\]|\]\(|\{[{% :]")


def _roles(text: str) -> Iterator[tuple[int, int, str, str]]:
    """Each role's start, end, name and text, but for those in code, maths, tags or escapes."""
    plain = list(markdown_inline.PLAIN_ROLE.finditer(text))
    if text.count("`") == 2 * len(plain) and not _MAY_ENCLOSE.search(text):
        return ((match.start(), match.end(), match[1], match[2]) for match in plain)
    spans = markdown_inline.spans(text, 0, len(text))
    return ((span.start, span.end, span.name, text[slice(*span.inner)]) for span in spans if span.name in ROLES)


class Roles(Treeprocessor):
    def __init__(self, render: Render) -> None:
        super().__init__(render.md)
        self._render = render

    def run(self, root: Element) -> None:
        for node in root.iter():
            if (
                node.text
                and "}`" in node.text
                and not isinstance(node.text, AtomicString)
                and node.tag not in CODE_TAGS
            ):
                node.text = self._render.outside_code(node.text, self._set)
            if node.tail and "}`" in node.tail and not isinstance(node.tail, AtomicString):
                node.tail = self._render.outside_code(node.tail, self._set)

    def _set(self, text: str) -> str:
        render, pieces, done, in_alt_text = self._render, [], 0, False
        for start, end, name, typed in _roles(text):
            before, piece = text[done:start], render.page.role(name, typed, render.where)
            if "[" in before or "]" in before:
                in_alt_text = before.rfind("![") > before.rfind("]")
            shown = piece.text
            pieces += [before, shown if in_alt_text else render.stash(render.as_html(piece), typed, shown)]
            done = end
        return "".join([*pieces, text[done:]])
