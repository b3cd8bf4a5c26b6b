"""Roles."""

import re
from xml.etree.ElementTree import Element, fromstring

from markdown.inlinepatterns import InlineProcessor
from markdown.util import AtomicString

from ...engine.roles import ROLES
from ...sources import markdown_inline
from ...typeset import html
from ...typeset.piece import Piece
from .render import Render

# Whatever may have opened a span that the role stands in.
_MAY_ENCLOSE = re.compile(r"[`$<\\]")


def element(piece: Piece) -> Element:
    tag, attributes, content = html.element(piece)
    if "<" not in content:
        made = Element(tag, attributes)
        # The serializer escapes all but entities, so the text must arrive escaped.
        made.text = AtomicString(content)
        return made
    made = fromstring(f"<{tag}>{content}</{tag}>")
    made.attrib.update(attributes)
    for child in made.iter():
        child.text, child.tail = (text and AtomicString(html.escape(text)) for text in (child.text, child.tail))
    return made


class RolePattern(InlineProcessor):
    def __init__(self, render: Render) -> None:
        super().__init__(rf"\{{({'|'.join(ROLES)})\}}(?=`)(?:`([^`]+)`(?!`))?", render.md)
        self._render = render

    def handleMatch(self, match: re.Match[str], data: str) -> tuple[Element | None, int, int]:  # type: ignore[override]
        if match[2] and not _MAY_ENCLOSE.search(data, 0, match.start()):
            return element(self._render.page.role(match[1], match[2])), match.start(), match.end()
        # Step over code, maths and tags, which the patterns after this one have yet to take out.
        for span in markdown_inline.spans(data, 0, len(data)):
            if span.start == match.start() and span.kind == "role":
                return element(self._render.page.role(match[1], data[slice(*span.inner)])), span.start, span.end
            if span.end > match.start():
                if span.start < match.start():
                    return None, match.start(), span.end
                break
        return None, match.start(), match.end(1)
