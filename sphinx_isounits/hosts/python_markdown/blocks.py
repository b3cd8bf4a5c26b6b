"""Directives: a fence becomes a marker line, which becomes a table once the blocks around it are known."""

import re
from xml.etree.ElementTree import Element, SubElement

from markdown.blockprocessors import BlockProcessor
from markdown.preprocessors import Preprocessor

from ...basics.patterns import lazy
from ...sources.fences import Containers, directive_call
from ...tables.directives import DIRECTIVES
from .render import Render

_ANY_DIRECTIVE = lazy(rf"\{{(?:{'|'.join(DIRECTIVES)})\}}")
_MARKER = lazy("\ufdd8([0-9]+)\ufdd8")  # a noncharacter, so no writer types it


class DirectiveFences(Preprocessor):
    def __init__(self, render: Render) -> None:
        super().__init__(render.md)
        self._render = render

    def run(self, lines: list[str]) -> list[str]:
        if not _ANY_DIRECTIVE.search("\n".join(lines)):
            return lines
        containers, kept, at = Containers(), [], 0
        while at < len(lines):
            first, fence = at, containers.enter(lines[at].rstrip("\r"))[2]
            at += 1
            content: list[str] = []
            if fence:
                content, at = fence.content(lines, at)
            if fence and fence.directive in DIRECTIVES:
                prefix = lines[first][: fence.column]
                blank = re.sub("[^>]", " ", prefix).rstrip()
                kept += [
                    *([blank] if not prefix.strip(" \t>") else []),
                    f"{prefix}\ufdd8{len(self._render.calls)}\ufdd8",
                    blank,
                ]
                self._render.calls.append(directive_call(fence.directive, fence.argument, content)[0])
            else:
                kept += lines[first:at]
        return kept


class DirectiveBlocks(BlockProcessor):
    def __init__(self, render: Render) -> None:
        super().__init__(render.md.parser)
        self._render = render

    def test(self, parent: Element, block: str) -> bool:
        marker = _MARKER.fullmatch(block.strip()) if "\ufdd8" in block else None
        return bool(marker and int(marker[1]) < len(self._render.calls))

    def run(self, parent: Element, blocks: list[str]) -> None:
        from .. import markdown_tables  # a site without tables never loads them

        render = self._render
        call = render.calls[int(blocks.pop(0).strip()[1:-1])]._replace(find_file=render.find_file)
        # Stashed, so that no other extension reads a cell's text as markup.
        SubElement(parent, "p").text = render.md.htmlStash.store(
            markdown_tables.render(call, render.page, render.usage).rstrip()
        )
