"""Formulas and unmarked prose in the finished tree."""

from collections.abc import Iterator
from html import unescape
from typing import NamedTuple
from xml.etree.ElementTree import Element

from markdown.treeprocessors import Treeprocessor
from markdown.util import HTML_PLACEHOLDER_RE, AtomicString

from ...basics.patterns import lazy
from ...engine import formulas
from ...prose.masks import MARKUP, OPAQUE
from ...typeset.html import escape
from .. import raw_html
from ..page import Hint
from . import snippets
from .render import Render

_TRANSPARENT = ("em", "strong", "del", "ins", "mark")
_PLACEHOLDER = lazy("(\x02[^\x02\x03]*\x03)")
_STASHED_FORMULA = lazy(r'(<(?:div|span)[^<>]*class="arithmatex[^<>]*>)([^<]*)(</\w+>)')


class _Run(NamedTuple):
    """Part of an element's text or tail. ``seen`` is what the finder gets."""

    seen: str
    text: str = ""
    slot: tuple[Element, str] | None = None


def _is_formula(node: Element) -> bool:
    return node.get("class", "").startswith(("arithmatex", "MathJax_Preview")) or node.get("type", "").startswith(
        "math/tex"
    )


class FinishPage(Treeprocessor):
    def __init__(self, render: Render) -> None:
        super().__init__(render.md)
        self._render = render
        self._in_raw_code = False

    def run(self, root: Element) -> None:
        if "\\" in self._render.source or "8<" in self._render.source:
            self._expand_formulas(root)
        if self._render.page.engine.settings.prose != "off":
            for block in list(root.iter()):
                if (
                    self.md.is_block_level(block.tag)
                    and block.tag not in ("pre", "script", "style")
                    and not _is_formula(block)
                ):
                    self._treat_prose(block)
        self._render.report()

    def _expand_formulas(self, root: Element) -> None:
        page = self._render.page
        for node in root.iter():
            if node.text and _is_formula(node) and formulas.COMMAND.search(node.text):
                # A script's text is written as it is; any other is escaped, but for its entities.
                node.text = AtomicString(
                    page.formula(node.text) if node.tag == "script" else escape(page.formula(unescape(node.text)))
                )
        stash = self.md.htmlStash.rawHtmlBlocks
        for at, block in enumerate(stash):
            if isinstance(block, str) and (fenced := _STASHED_FORMULA.fullmatch(block)):
                stash[at] = fenced[1] + escape(page.formula(unescape(fenced[2]))) + fenced[3]

    def _treat_prose(self, block: Element) -> None:
        self._in_raw_code = False
        page, runs = self._render.page, list(self._runs(block))
        if snippets.are_enabled(self.md):
            page.borrowed_prose("".join(run.seen for run in runs), Hint())
        if page.engine.settings.prose != "typeset":
            return
        texts: dict[tuple[Element, str], str] = {}
        changed = set()
        for run, parts in zip(runs, page.typeset([run.seen for run in runs]), strict=True):
            if run.slot:
                stashed = (part if isinstance(part, str) else self._render.stash(part) for part in parts)
                texts[run.slot] = texts.get(run.slot, "") + ("".join(stashed) if len(parts) > 1 else run.text)
                changed |= {run.slot} if len(parts) > 1 else set()
        for slot in changed:
            setattr(*slot, texts[slot])

    def _runs(self, parent: Element) -> Iterator[_Run]:
        yield from self._text_runs(parent, "text")
        for child in parent:
            yield from (_Run(MARKUP), *self._runs(child), _Run(MARKUP)) if child.tag in _TRANSPARENT else [_Run(OPAQUE)]
            yield from self._text_runs(child, "tail")

    def _text_runs(self, element: Element, attribute: str) -> Iterator[_Run]:
        text = getattr(element, attribute)
        for part in filter(None, _PLACEHOLDER.split(text or "")):
            if stashed := HTML_PLACEHOLDER_RE.fullmatch(part):
                self._in_raw_code = raw_html.opens_code(str(self.md.htmlStash.rawHtmlBlocks[int(stashed[1])]))
            hidden = part[0] == "\x02" or self._in_raw_code or isinstance(text, AtomicString)
            yield _Run(OPAQUE if hidden else part, part, (element, attribute))
