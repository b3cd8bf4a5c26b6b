"""After any edits, the server's findings are those of a fresh check of the whole page."""

import random

import pytest

from sphinx_isounits.server import sections
from sphinx_isounits.server.documents import Document
from sphinx_isounits.sources.check import check_text
from sphinx_isounits.sources.workspace import Workspace

from ..sources.test_scanners import MARKDOWN, RST

PIECES = [
    *(
        "5kg",
        " 12 ft",
        " (3.9 m)",
        "It is 5m long",
        "Word",
        "\n",
        "\n\n",
        "\n\nWord 5kg\n\n",
        "\r\n",
        "    ",
        "- ",
        "> ",
    ),
    *("\n```\n", "\n```{note}\n", "\n:::{note}\n", "\n<!--", "-->", "\n$$", "`", "::", "\n=== ===\n", "\n.. x::\n"),
    *("\n\n<!-- isounits: off -->\n\n", "\n\n.. isounits: off space\n\n", "\n\n% isounits: on\n\n", "\n====\n"),
]


@pytest.mark.parametrize(("format", "text"), [("md", MARKDOWN), ("rst", RST)], ids=["md", "rst"])
def test_edits(tmp_path, monkeypatch, format, text):
    monkeypatch.setattr(sections, "_AVERAGE_BLOCKS", 1)
    chance, workspace, document = random.Random(0), Workspace({}, "test"), None
    for step in range(150):
        edited = text if step % 15 == 0 else document.text
        start = chance.randrange(len(edited))
        edited = edited[:start] + chance.choice(PIECES) + edited[start + chance.choice((0, 0, 1, 9)) :]
        document = Document(tmp_path / "a", format, edited, "utf-16", workspace, document)
        fresh = [(f.rule, f.start, f.end, f.line, f.message) for f in check_text(edited, format, document.project)]
        live = [*document.context.problems, *(placed.finding for placed in document.placed)]
        assert [(f.rule, f.start, f.end, f.line, f.message) for f in live] == fresh, edited


def test_an_edit_reads_one_section_again(tmp_path, monkeypatch):
    text, workspace = "".join(f"Pump {n} weighs {n}kg.\n\n" for n in range(1, 500)), Workspace({}, "test")
    before, read = Document(tmp_path / "a", "md", text, "utf-16", workspace), []
    scan = sections.scanners.scan
    monkeypatch.setattr(sections.scanners, "scan", lambda part, format: read.append(part) or scan(part, format))
    after = Document(tmp_path / "a", "md", text.replace("s 250kg", "s 250 kg"), "utf-16", workspace, before)
    assert len(after.placed) == 498 and len("".join(read)) < len(text) / 10
