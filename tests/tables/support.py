from bs4 import BeautifulSoup
from markdown_it import MarkdownIt

from sphinx_isounits import markdown_it_plugin

from ..sites import grid


def render(head, *lines, **settings):
    """A directive's cells, or None if it is shown as typed, and its findings."""
    env = {}
    html = MarkdownIt().use(markdown_it_plugin, **settings).render("\n".join([f"```{head}", *lines, "```"]), env)
    table = BeautifulSoup(html, "html.parser").table
    return table and grid(table), env["isounits"]
