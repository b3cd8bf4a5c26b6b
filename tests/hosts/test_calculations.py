"""The names that a calculation defines hold for its whole page, wherever its text comes from."""

from markdown_it import MarkdownIt

from sphinx_isounits import markdown_it_plugin

from ..sites import edit, mkdocs, sphinx
from ..support import loose, write

CALCULATION = "```{qty-calc}\n:name: sums\n:caption: Sums\n\narea = [2 m] * [3 m]\n```\n"
USE = "It covers {qty}`@area`.\n\n"


def first_value(page):
    return loose(page.select_one("p .qty").text)


def test_sphinx_follows_includes_and_the_epilog(tmp_path):
    files = {
        "index.rst": "T\n=\n\n:qty:`@area` :qty:`@span` :ref:`sums`\n\n.. include:: part.inc\n"
        "   :start-after: BEGIN\n   :end-before: END\n\n.. include:: part.inc\n   :literal:\n",
        "part.inc": ".. qty-calc::\n\n   area = [9 m^2]\n\n.. BEGIN\n\n"
        ".. qty-calc::\n   :name: sums\n   :caption: Sums\n\n   area = [2 m] * [3 m]\n\n.. END\n",
        "myst.md": f"---\norphan: true\n---\n# M\n\n{USE}```{{include}} calc.inc\n```",
        "calc.inc": CALCULATION.replace("sums", "more"),
    }
    built = sphinx(tmp_path, files, "-W", conf=r"rst_epilog = '.. qty-calc::\n   span = [7 m]\n'")
    assert built.status == 0, built.log
    assert loose(built.page().select_one("[role=main] p").text) == "6 m² 7 m Sums"
    assert first_value(built.page("myst.html")) == "6 m²"


def test_markdown_hosts(tmp_path):
    write(tmp_path, {"part.md": CALCULATION})
    files = {"index.md": USE + '--8<-- "part.md"', "other.md": USE}
    built = mkdocs(tmp_path, files, extensions=["pymdownx.snippets"])
    assert first_value(built.page()) == "6 m²" and built.page().select("#sums.isounits-lines")
    assert built.findings == [("other.md", 1, "syntax")]
    assert loose(MarkdownIt().use(markdown_it_plugin).render(USE + CALCULATION)).count('metres">6 m²') >= 1


def test_last_digit_of_a_pint_value_rebuilds(tmp_path):
    conf = "import pint\nisounits_values = {'gap': pint.Quantity(float(open('gap').read()), 'mm')}"
    sphinx(tmp_path, {"index.rst": ":qty:`@gap`", "gap": "1.0000000001"}, conf=conf)
    edit(tmp_path, {"src/gap": "1.0000000002"})
    assert first_value(sphinx(tmp_path, None, "-W").page()) == "1.000 000 000 2 mm"


def test_calculation_in_a_docstring_leaves_the_pages_names(tmp_path):
    write(tmp_path, {"mod.py": 'def f():\n    """Sum.\n\n    ```{qty-calc}\n    area = [9 m^2]\n    ```\n    """'})
    plugins = "plugins: [{mkdocstrings: {handlers: {python: {paths: [.]}}}}]"
    built = mkdocs(tmp_path, {"index.md": f"{USE}::: mod.f\n\n{CALCULATION}"}, "--strict", extra=plugins)
    assert first_value(built.page()) == "6 m²" and "9 m²" in loose(built.page().select_one(".doc .qty-calc").text)
