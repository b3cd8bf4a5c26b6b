"""Our table directives, for reST and MyST."""

from collections.abc import Callable
from pathlib import Path
from typing import Any, ClassVar

from docutils import nodes
from sphinx.util.docutils import SphinxDirective

from ...basics.errors import UnitError
from ...tables.directives import COMMON_OPTIONS, DIRECTIVES
from ...tables.table import Call, Table
from ..page import Page
from . import nodes as our_nodes
from .hints import hint

INDEX_CLASS = "unit-index"


class _AnyOption(dict[str, Callable[[str | None], str]]):
    """Lets every option through, so that a misspelt one gets the same message as in other hosts."""

    def __missing__(self, key: str) -> Callable[[str | None], str]:
        return lambda value: value or ""


class TableDirective(SphinxDirective):
    has_content = True
    optional_arguments = 1
    final_argument_whitespace = True
    current_page: ClassVar[Callable[[], Page]]

    def run(self) -> list[nodes.Node]:
        name, page = self.name.lower(), type(self).current_page()
        argument, _, rest = (self.arguments[0] if self.arguments else "").partition("\n")
        body = "\n".join(filter(None, (rest, "\n".join(self.content))))
        if rest and not self.block_text.partition("\n")[0].partition("::")[2].strip():
            argument, body = "", f"{argument}\n{body}"  # the data began without a blank line
        call = Call(name, argument.strip(), self.options, body, self._find_file)
        model = page.table(call, lambda: hint(*self.get_source_info()))
        if model is None:
            return [nodes.literal_block(call.as_typed, call.as_typed, language="text")]
        table = our_nodes.table(model)
        table["classes"] += [
            *map(nodes.make_id, self.options.get("class", "").split()),
            *([INDEX_CLASS] if name == INDEX_CLASS else []),
        ]
        table["docname"] = self.env.docname
        self.set_source_info(table)
        messages = self._add_caption(table, model)
        if self.options.get("name"):
            self.add_name(table)
        return [table, *messages]

    def _add_caption(self, table: nodes.table, model: Table) -> list[Any]:
        text = self.options.get("caption", "")
        children, messages = self.state.inline_text(text, self.lineno) if text else ([nodes.Text(model.title)], [])
        if text or model.title:
            title = nodes.title(text or model.title, "", *children)
            for raw in list(title.findall(nodes.raw)):
                raw.parent.replace(raw, nodes.Text(raw.astext()))  # MyST would pass HTML through
            self.set_source_info(title)
            table.insert(0, title)
        return list(messages)

    def _find_file(self, name: str) -> Path:
        if not self.state.document.settings.file_insertion_enabled:
            raise UnitError(f"'{name}' was not read, since file_insertion_enabled is off. Put the data in the body.")
        relative, absolute = self.env.relfn2path(name)
        self.env.note_dependency(relative)
        return Path(absolute)


def bound_to(name: str, current_page: Callable[[], Page]) -> type[TableDirective]:
    options = _AnyOption()
    options.update({option: options[option] for option in (*DIRECTIVES[name].options, *COMMON_OPTIONS)})
    return type(TableDirective.__name__, (TableDirective,), {"option_spec": options, "current_page": current_page})
