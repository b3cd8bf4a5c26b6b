"""A directive as HTML, for the hosts that make HTML themselves."""

from collections.abc import Callable, Iterable, Mapping

from ..tables import formats, unit_index
from ..tables.table import Call
from ..typeset.html import escape
from .page import Hint, Page, Where

# For each page: its unit keys, its address from the current page, and its title.
Usage = Mapping[str, tuple[Iterable[str], str, str]]


def render(call: Call, page: Page, usage: Callable[[], Usage], where: Where = Hint) -> str:
    table = page.table(call, where)
    if table is None:
        return f"<pre><code>{escape(call.as_typed)}</code></pre>\n"
    links, classes = [], call.options.get("class", "")
    if call.name == "unit-index":
        pages = usage()
        rows = unit_index.rows({name: keys for name, (keys, _, _) in pages.items()}, page.engine)
        table, classes = table._replace(rows=[cells for cells, _ in rows]), f"unit-index {classes}"
        links = [
            ", ".join(f'<a href="{escape(pages[name][1])}">{escape(pages[name][2])}</a>' for name in used)
            for _, used in rows
        ]
    return formats.as_html(table, page.caption(call, table, where), call.options.get("name", ""), classes, links)
