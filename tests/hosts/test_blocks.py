"""Figures and the list of symbols, in every host."""

import zipfile

import pytest
from bs4 import BeautifulSoup
from markdown_it import MarkdownIt

from sphinx_isounits import markdown_it_plugin

from ..sites import grid, mkdocs, sphinx, zensical
from ..support import loose, require, run

MARKDOWN = """
# Report

The {qty-symbol}`density` is known.

```{qty-plot}
:points:
:caption: Climb at {qty}`5 kg`
:name: climb

t (s),h (m)
0,0
10,500
```

```{symbol-index}
```
"""
REST = """
Report
======

The :qty-symbol:`density` is known. See :numref:`climb`.

.. qty-plot::
   :points:
   :caption: Climb at :qty:`5 kg`
   :name: climb

   t (s),h (m)
   0,0
   10,500

.. symbol-index::
"""
ZENSICAL = "site_name: T\nmarkdown_extensions: [sphinx_isounits]"
HOSTS = {
    "rst": lambda folder: sphinx(folder, {"index.rst": REST}, "-W", conf="numfig = True").page(),
    "myst": lambda folder: sphinx(folder, {"index.md": MARKDOWN}, "-W").page(),
    "mkdocs": lambda folder: mkdocs(folder, {"index.md": MARKDOWN}, "--strict").page(),
    "zensical": lambda folder: zensical(folder, {"mkdocs.yml": ZENSICAL, "docs/index.md": MARKDOWN}).page(),
    "markdown-it": lambda _: BeautifulSoup(MarkdownIt().use(markdown_it_plugin).render(MARKDOWN), "html.parser"),
}


@pytest.mark.parametrize("host", HOSTS)
def test_html(tmp_path, host):
    page = HOSTS[host](tmp_path)
    figure = page.select_one("figure#climb.isounits-figure")
    assert figure.svg["aria-label"] and "Climb at 5 kg" in loose(figure.figcaption.text)
    assert host != "rst" or page.select_one("a[href='#climb'] .std").text == "Fig. 1"
    (row,) = [row for row in grid(page.select_one(".symbol-index"))[1:] if "density" in " ".join(row)]
    assert row[0] == "ρ" and row[-1] == "Report"


def test_pdf(tmp_path):
    require("pdflatex", "pdftotext", "pdfimages")
    out = sphinx(tmp_path, {"index.rst": REST}, "-W", builder="latex", conf="numfig = True").out
    done = run("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "t.tex", cwd=out)
    assert done.returncode == 0, done.stdout[-2000:]
    assert "Fig. 1: Climb at 5 kg" in loose(run("pdftotext", out / "t.pdf", "-").stdout)
    assert len(list(out.glob("isounits-*.pdf"))) == 1
    assert len(run("pdfimages", "-list", out / "t.pdf").stdout.splitlines()) == 2  # a head, and no bitmap


def test_epub_and_text(tmp_path):
    built = sphinx(tmp_path, {"index.rst": REST}, "-W", builder="epub", conf="numfig = True")
    book = zipfile.ZipFile(built.out / "T.epub")
    image = BeautifulSoup(book.read("index.xhtml"), "html.parser").select_one("figure img")
    assert built.status == 0 and b"<svg" in book.read(image["src"])
    assert "".join(image["alt"].split()) in "".join(sphinx(tmp_path, builder="text").text("index.txt").split())
