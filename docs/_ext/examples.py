"""Directives that show source beside result."""

from docutils import nodes
from docutils.parsers.rst import directives
from sphinx.application import Sphinx
from sphinx.util import logging
from sphinx.util.docutils import SphinxDirective

from sphinx_isounits import Typesetter

logger = logging.getLogger(__name__)


class Examples(SphinxDirective):
    """Lines of ``typed => expected``. The real output is shown, and a difference is a warning."""

    has_content = True
    optional_arguments = 1  # the role; qty by default
    option_spec = {"settings": directives.unchanged}

    def run(self) -> list[nodes.Node]:
        role = self.arguments[0] if self.arguments else "qty"
        typesetter = Typesetter(**dict(pair.split("=") for pair in self.options.get("settings", "").split()))
        body = nodes.tbody()
        for line in filter(None, self.content):
            typed, expected = (part.strip() for part in line.split(" => "))
            result = getattr(typesetter, role)(typed)
            if result.text.split() != expected.split() or result.findings:
                logger.warning("%r gives %r, not %r", typed, result, expected, location=self.get_location())
            cells = nodes.literal("", typed), nodes.raw("", result.html, format="html")
            body += nodes.row("", *(nodes.entry("", nodes.paragraph("", "", cell)) for cell in cells))
        columns = nodes.colspec(colwidth=1), nodes.colspec(colwidth=1)
        return [nodes.table("", nodes.tgroup("", *columns, body, cols=2), align="left")]


class Example(SphinxDirective):
    """Markdown, shown as source and then as it renders."""

    has_content = True

    def run(self) -> list[nodes.Node]:
        source = "\n".join(self.content)
        return [nodes.literal_block(source, source, language="text"), *self.parse_text_to_nodes(source)]


def setup(app: Sphinx) -> dict[str, bool]:
    app.add_directive("examples", Examples)
    app.add_directive("example", Example)
    return {"parallel_read_safe": True}
