import zipfile

import pytest
from babel.messages.pofile import read_po

from ..sites import sphinx
from ..support import loose

DOCUMENT = """
Book
====

Bond of :qty:`2 mohm`
---------------------

It is :qty:`1e4 m^2` and :qty:`25 +0.1 -0.2 mm` on :isodate:`19830825`.

.. unit-table:: length
   :units: ft
   :caption: Feet

.. unit-index::
"""
# A builder that knows docutils's nodes and no others, and drops what it does not know.
THIRD_PARTY = """
from docutils import nodes
from sphinx.builders.dummy import DummyBuilder

def known_text(node):
    if isinstance(node, nodes.Text):
        return node.astext()
    return " ".join(map(known_text, node.children)) if type(node).__module__.startswith(("docutils", "sphinx.")) else ""

class Foreign(DummyBuilder):
    name = format = "foreign"
    def write_doc(self, docname, doctree):
        (self.outdir / "index.out").write_text(known_text(doctree), "utf-8")

def setup(app):
    app.add_builder(Foreign)
"""


@pytest.mark.parametrize(
    ("builder", "name"),
    [
        ("singlehtml", "index.html"),
        ("epub", "T.epub"),
        ("text", "index.txt"),
        ("man", "t.1"),
        ("texinfo", "t.texi"),
        ("xml", "index.xml"),
        ("foreign", "index.out"),
    ],
)
def test_builder_keeps_every_value(tmp_path, builder, name):
    files = {"index.rst": DOCUMENT, "foreign.py": THIRD_PARTY}
    built = sphinx(tmp_path, files, "-W", builder=builder, conf="extensions += ['foreign']")
    assert built.status == 0, built.log
    text = zipfile.ZipFile(built.out / name).read("index.xhtml").decode() if builder == "epub" else built.text(name)
    text = loose(text).replace("\\ ", " ").replace("\\~", " ").replace("\\-", "-")
    assert [
        part for part in ("2 mΩ", "1 × 10⁴ m²", "+0.1 −0.2", "1983-08-25", ".304 8", "milliohm") if part not in text
    ] == []
    assert "MΩ" not in text


def test_text_builder_never_wraps_inside_a_value(tmp_path):
    text = sphinx(tmp_path, {"index.rst": "some :qty:`12345 km/h` " * 40}, builder="text").text("index.txt")
    assert text.count("12\u202f345\u00a0km/h") == 40 and text.count("\n") > 5


def test_translated_build(tmp_path):
    files = {"index.rst": "Title\n=====\n\nIt is :qty:`1.852 km` long.\n\nUp to :qty:`12 ft`.\n"}
    template = sphinx(tmp_path, files, builder="gettext")
    with (template.out / "index.pot").open("rb") as file:
        assert "It is :qty:`1.852 km` long." in read_po(file)
    catalog = 'msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\n"\n\n'
    catalog += 'msgid "It is :qty:`1.852 km` long."\nmsgstr "Es sind :qty:`1,852 Km`."\n'
    built = sphinx(tmp_path, files | {"locales/de/LC_MESSAGES/index.po": catalog}, conf="language = 'de'")
    assert "Es sind 1,852 km." in loose(built.page().text)
    assert built.findings == [("index.po", 5, "case"), ("index.rst", 6, "non-si")]
