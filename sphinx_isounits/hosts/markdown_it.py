"""The markdown-it-py plugin."""

import re
from collections.abc import Iterator, Mapping
from functools import partial
from pathlib import Path
from typing import Any

from markdown_it import MarkdownIt
from markdown_it.rules_core import StateCore
from markdown_it.rules_inline import StateInline
from markdown_it.token import Token

from ..basics.errors import UnitError
from ..basics.patterns import lazy
from ..engine.roles import ROLES
from ..prose.masks import MARKUP, OPAQUE
from ..sources import metadata
from ..sources.fences import directive_call
from ..sources.files import data_file
from ..sources.project import Project
from ..tables.directives import DIRECTIVES
from ..typeset import html
from ..typeset.piece import Piece
from . import markdown_tables, raw_html, usage
from .page import Hint, Page

_ROLE = lazy(rf"\{{({'|'.join(ROLES)})\}}(`++)(.{{1,5000}}?)(?<!`)\2(?!`)", re.DOTALL)
_DIRECTIVE = lazy(rf"\s*\{{({'|'.join(DIRECTIVES)})\}}(.*)")
_TOKEN = "isounits"
_TRANSPARENT = ("em_", "strong_", "s_")


def register(md: MarkdownIt, settings: Mapping[str, Any]) -> None:
    project = Project.open(Path(), settings, "markdown_it_plugin", Path())
    project.config.raise_problems()
    # Ahead of backticks, and of myst_role, which claims every role.
    md.inline.ruler.before("escape", _TOKEN, _role)
    md.core.ruler.push(_TOKEN, partial(_finish, project=project))
    md.add_render_rule(_TOKEN, lambda renderer, tokens, at, options, env: tokens[at].meta["html"])


def _role(state: StateInline, silent: bool) -> bool:
    match = _ROLE.match(state.src, state.pos, state.posMax) if state.src[state.pos] == "{" else None
    if match and not silent:
        token = state.push(_TOKEN, "", 0)
        token.content, token.meta = match[3], {"role": match[1]}
    if match:
        state.pos = match.end()
    return bool(match)


def _finish(state: StateCore, project: Project) -> None:
    page = Page(project, None, "md", metadata.read(state.src, "md")[0], state.src)
    line = 1
    for token in state.tokens:
        line = token.map[0] + 1 if token.map else line
        where = partial(Hint, None, line)
        if token.type in ("fence", "colon_fence") and (directive := _DIRECTIVE.match(token.info)):
            call = directive_call(directive[1], directive[2], token.content.split("\n"))[0]
            call = call._replace(find_file=partial(data_file, Path(), Path()))
            only_page = partial(usage.of_lone_page, state.src, project, call.find_file)
            token.type, token.meta = _TOKEN, {"html": markdown_tables.render(call, page, only_page, where)}
        elif token.type.startswith(("math_block", "amsmath")):
            token.content = page.formula(token.content, where)
        elif token.children:
            _set_inline(token.children, page, where)
            if page.engine.settings.prose == "typeset":
                token.children = list(_typeset(token.children, page))
    findings = project.unaccepted(page.findings())
    state.env.setdefault(_TOKEN, []).extend(findings)
    if findings and project.settings.strict:
        raise UnitError("\n".join(f"line {finding.line}: {finding.message}" for finding in findings))


def _set_inline(tokens: list[Token], page: Page, where: partial[Hint], *, as_text: bool = False) -> None:
    for token in tokens:
        if token.type == _TOKEN:
            piece = page.role(token.meta["role"], token.content, where)
            token.content, token.meta["html"] = piece.text, html.render(piece)
            token.type = "text" if as_text else _TOKEN  # alt text drops tokens that it does not know
        elif token.type.startswith("math_inline"):
            token.content = page.formula(token.content, where)
        elif token.children:
            _set_inline(token.children, page, where, as_text=True)


def _typeset(tokens: list[Token], page: Page) -> Iterator[Token]:
    runs, hidden = [], False
    for token in tokens:
        if token.type in ("html_inline", "link_open", "link_close"):
            hidden = token.type == "link_open" or raw_html.opens_code(token.content)
        is_text = token.type == "text" and not hidden
        runs.append(
            token.content
            if is_text
            else "\n"
            if token.type == "softbreak"
            else MARKUP
            if token.type.startswith(_TRANSPARENT)
            else OPAQUE
        )
    for token, parts in zip(tokens, page.typeset(runs), strict=True):
        if len(parts) == 1:
            yield token
            continue
        for part in filter(None, parts):
            if isinstance(part, Piece):
                yield Token(_TOKEN, "", 0, content=part.text, meta={"html": html.render(part)})
            else:
                yield Token("text", "", 0, content=part)
