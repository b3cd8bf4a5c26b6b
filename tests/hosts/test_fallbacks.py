"""A host's private names may go away. Without any of them, pages are still set and findings still reported."""

import logging
from types import SimpleNamespace

import pytest
from bs4 import BeautifulSoup
from markdown import Markdown
from markdown.preprocessors import Preprocessor
from markdown.treeprocessors import Treeprocessor

from ..sites import mkdocs, sphinx
from ..support import loose, write

# Each of our look-ups is handed an object that has none of the names.
WITHOUT_PRIVATE_NAMES = """
from types import SimpleNamespace
from sphinx_isounits.hosts.sphinx import internals

bare = SimpleNamespace(reporter=object(), settings=object())
for name, function in list(vars(internals).items()):
    if getattr(function, "__module__", "") == internals.__name__:
        setattr(internals, name, lambda host, *rest, function=function: function(bare, *rest))
isounits_decimal = ","
"""
FILES = {
    "index.rst": "Book\n====\n\nAt :qty:`2.5 mohm`\n------------------\n\nOne\n:qty:`12 ft`\n\n.. unit-table:: mass\n",
}


@pytest.mark.parametrize(
    ("builder", "name", "expected"),
    [("html", "index.html", "2,5 mΩ"), ("latex", "t.tex", r"\texorpdfstring"), ("man", "t.1", ".SH AT 2,5 mΩ")],
)
def test_sphinx(tmp_path, builder, name, expected):
    built = sphinx(tmp_path, FILES, builder=builder, conf=WITHOUT_PRIVATE_NAMES)
    assert built.findings == [("index.rst", 8, "non-si")] and expected in loose(built.text(name))


class Changed(Preprocessor):
    config = SimpleNamespace()

    def run(self, lines):
        return lines


@pytest.mark.parametrize("name", ["relpath", "rendering_context", "snippet"])
def test_python_markdown(name, caplog):
    md = Markdown(extensions=["sphinx_isounits"])
    if name == "relpath":
        md.treeprocessors.register(Treeprocessor(md), name, 0)
    else:
        md.preprocessors.register(Changed(md), name, 0)
    with caplog.at_level(logging.WARNING):
        page = BeautifulSoup(md.convert("One\n{qty}`12 ft`"), "html.parser")
    assert loose(page.select_one(".qty").text) == "12 ft" and "<markdown>:2:" in caplog.text


def test_docstring_whose_place_mkdocstrings_does_not_tell(tmp_path):
    hook = "from mkdocstrings_handlers.python import AutorefsHook\nAutorefsHook.get_context = None"
    write(tmp_path, {"hook.py": hook, "mod.py": 'def f():\n    """At {qty}`12 ft`."""'})
    plugins = "hooks: [hook.py]\nplugins: [{mkdocstrings: {handlers: {python: {paths: [.]}}}}]"
    built = mkdocs(tmp_path, {"index.md": "::: mod.f"}, extra=plugins)
    assert built.findings == [("index.md", 0, "non-si")] and built.page().select(".qty")
