"""Sphinx beside other extensions and builders, each of them really installed."""

import json
import zipfile

from babel.messages.pofile import read_po

from ..sites import grid, sphinx
from ..support import loose, require, run

TOCTREE = "Index\n=====\n\n.. toctree::\n   :glob:\n\n   p*\n\n"


def pdf_text(path):
    require("pdftotext")
    return loose(run("pdftotext", "-layout", path, "-").stdout)


def test_copies_made_by_sphinx_needs(tmp_path):
    need = r"""
.. req:: Span
   :id: REQ_001

   :math:`\qty{1.5}{\metre}` and :qty:`25 +0.1 -0.2 mm` at :qty:`5 Mhz`

   .. unit-table:: mass
"""
    files = {"index.rst": f":language: de\n\n{TOCTREE}{need}", "p.rst": "P\n=\n\n.. needextract:: REQ_001"}
    built = sphinx(tmp_path, files, conf="extensions += ['sphinx_needs']")
    original, copy = built.page(), built.page("p.html")
    assert "1{,}5" in copy.select_one(".math").text and built.findings == [("index.rst", 15, "case")]
    for selector in (".math", ".qty", "table.isounits-table"):
        assert str(copy.select_one(selector)) == str(original.select_one(selector))


def test_epub_beside_an_extension_with_visitors_for_epub(tmp_path):
    files = {"index.rst": "T\n=\n\n:qty:`5 kg`\n\n.. unit-table:: mass"}
    built = sphinx(tmp_path, files, "-W", builder="epub", conf="extensions += ['sphinxcontrib.video']")
    page = zipfile.ZipFile(built.out / "T.epub").read("index.xhtml").decode()
    assert built.status == 0 and 'title="5 kilograms"' in page and "<table" in page


def test_index_under_a_subclass_of_singlehtml(tmp_path):
    files = {"index.rst": TOCTREE, "p.rst": "Pumps\n=====\n\n:qty:`5 kg`\n\n.. unit-index::"}
    conf = "extensions += ['sphinx_simplepdf']\nsimplepdf_use_weasyprint_api = True"
    built = sphinx(tmp_path, files, builder="simplepdf", conf=conf)
    assert "kg kilogram 1 kg Pumps" in " ".join(pdf_text(built.out / "T.pdf").split())


def test_rst2pdf_has_every_sign(tmp_path):
    roles = ("6.02e-23 mol^-1", "12345.678901 kg*m^2", "4.7 kohm", "5 um", "25 +0.1 -0.2 mm", "1 V/Hz^(1/2)", "<= 3 K")
    files = {"index.rst": "T\n=\n\n" + "\n\n".join(f":qty:`{text}`" for text in roles) + " :qty-symbol:`v_max`"}
    files["index.rst"] += "\n\n.. _per:\n\nPer :qty:`2 m^-1`\n-----------------\n\nSee :ref:`per`.\n\n.. unit-index::"
    conf = "extensions += ['rst2pdf.pdfbuilder']\npdf_documents = [('index', 't', 't', 'a')]"
    text = pdf_text(sphinx(tmp_path, files, builder="pdf", conf=conf).out / "t.pdf")
    expected = ("6.02 × 10−23 mol−1", "12 345.678 901 kg·m2", "+0.1 −0.2", "Hz1/2", "≤ 3 K", "vmax")
    assert "■" not in text and [part for part in expected if part not in text] == []


def test_index_lists_a_substitution_where_it_is_used(tmp_path):
    files = {"index.rst": TOCTREE + ".. unit-index::", "p1.rst": "Uses\n====\n\n|ceil|", "p2.rst": "Never\n====="}
    prolog = r".. |ceil| replace:: :qty:`41 km`" + "\n" + r".. |idle| replace:: :qty:`1 s` :math:`\qty{1}{\volt}`"
    built = sphinx(tmp_path, files, conf=f"rst_prolog = {prolog!r}\nhtml_theme = 'furo'")
    assert grid(built.page().table)[1:] == [["km", "kilometre", "1 000 m", "Uses"]]


def test_words_of_a_table_are_translated(tmp_path):
    table = ".. qty-table::\n   :convert: km/h -> m/s\n\n   leg, speed [km/h]\n   outbound, 180\n   *a* b_, 36\n"
    files = {"index.rst": f"T\n=\n\n{table}\n.. unit-table:: mass"}
    with (sphinx(tmp_path, files, builder="gettext").out / "index.pot").open("rb") as file:
        assert {message.id for message in read_po(file)} == {"", "T", "leg", "speed", "outbound", "*a* b_"}
    catalog = 'msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\n"\n\n'
    catalog += 'msgid "speed"\nmsgstr "Tempo"\n\nmsgid "outbound"\nmsgstr "hin"\n'
    built = sphinx(tmp_path, files | {"locales/de/LC_MESSAGES/index.po": catalog}, "-W", conf="language = 'de'")
    rows = grid(built.page().table)
    assert rows[0] == ["leg", "Tempo/(km/h)", "Tempo/(m/s)"] and [row[0] for row in rows[1:]] == ["hin", "*a* b_"]


def test_notebook(tmp_path):
    output = {"output_type": "stream", "name": "stdout", "text": ["Wall time: 194ms in total\n"]}
    cells = [
        {"cell_type": "markdown", "source": ["# N\n", "\n", "$\\qty{1}{Khz}$\n", "It weighs 5kg."]},
        {"cell_type": "code", "execution_count": 1, "source": ["run()  # at 80MHz here"], "outputs": [output]},
        {"cell_type": "markdown", "source": ["Then\n", "{qty}`2 Mhz`"]},
    ]
    kernel = {"kernelspec": {"name": "python3", "display_name": "p"}, "language_info": {"name": "python"}}
    cells = [cell | {"id": f"c{at}", "metadata": {}} for at, cell in enumerate(cells)]
    text = json.dumps({"nbformat": 4, "nbformat_minor": 5, "metadata": kernel, "cells": cells}, indent=1)
    conf = "extensions += ['myst_nb']\nnb_execution_mode = 'off'\nisounits_prose = 'check'\n"
    built = sphinx(tmp_path, {"index.ipynb": text}, conf=conf + "myst_enable_extensions = ['dollarmath']")
    faults = (("Khz", "case"), ("5kg", "space"), ("Mhz", "case"))
    assert built.findings == [("index.ipynb", text[: text.index(word)].count("\n") + 1, rule) for word, rule in faults]


def test_typeset_headings_keep_their_links(tmp_path):
    files = {
        "index.rst": TOCTREE + "At 80MHz\n--------\n\n`At 80MHz`_ :ref:`At 80MHz`\n\n.. glossary::\n\n"
        "   5V rail\n      See :term:`5V rail`.",
        "p.md": "# P\n\n## At 90MHz\n\n[go](#at-90mhz) {ref}`At 90MHz`\n\n"
        "<figure><figcaption>At {qty}`9 MHz`</figcaption></figure>\n\n```{raw} html\n<b>{qty}`1 m`</b>\n```",
    }
    conf = "extensions += ['sphinx.ext.autosectionlabel']\nisounits_prose = 'typeset'\nmyst_heading_anchors = 2\n"
    built = sphinx(tmp_path, files, "-W", conf=conf + "suppress_warnings = ['isounits.space']")
    assert built.status == 0, built.log
    assert built.page().select("#at-80mhz h2 .qty") and built.page("p.html").select("#at-90mhz h2 .qty")
    assert built.page("p.html").select("figcaption .qty") and "<b>{qty}`1 m`</b>" in built.text("p.html")
