"""The scanners against the parsers that build the pages, on the READMEs of the installed packages and on our own."""

from collections import Counter
from importlib import metadata

import pytest

from ..support import REPOSITORY
from . import oracles


def pages(format):
    kind = {"md": "text/markdown", "rst": "text/x-rst"}[format]
    readmes = [distribution.metadata for distribution in metadata.distributions()]
    texts = {r.json.get("description", "") for r in readmes if r.get("Description-Content-Type", "").startswith(kind)}
    texts |= {path.read_text("utf-8") for path in (REPOSITORY / "demo_docs").rglob(f"*.{format}")}
    return sorted(text for text in texts if 0 < len(text) < 8000)[:20]


@pytest.mark.parametrize(
    ("format", "oracle"), [("rst", oracles.by_docutils), ("md", oracles.by_myst), ("md", oracles.by_mkdocs)]
)
def test_real_pages(format, oracle):
    shown, missed, wrongly_fixable = Counter(), Counter(), Counter()
    for page in pages(format):
        if (expected := oracle(page)) is not None:
            read, fixable = oracles.scanned(page, format)
            shown += expected
            missed += expected - read
            wrongly_fixable += fixable - expected
    assert shown.total() > 1000
    assert missed.total() < shown.total() / 50, missed
    assert wrongly_fixable.total() < shown.total() / 200, wrongly_fixable


BLOCKS = [
    "Title alpha\n```````````\n\nbravo\n\nNext\n````\n\ncharlie\n",
    "`````\nalpha\n`````\n\nbravo\n\n````\n\ncharlie\n",
    "echo\n\n:field: alpha::\n\n      hidden\n\n   more\n:other: bravo\n   charlie::\n\n      hidden\n\n   delta\n",
    "alpha::\n\n> hidden\n> hidden\n\nbravo\n",
    "a) alpha::\n\n      hidden\n\n   bravo\n\nb) charlie\n",
    "term\n   alpha::\n\n      hidden\n\n   bravo\n",
    "--wait=hidden  alpha\n-b hidden      bravo\n",
    ".. [1] alpha\n   bravo::\n\n      hidden\n\n   charlie\n",
    ".. epigraph::\n   alpha\n\n   -- bravo\n\n.. note::\n   .. code:: c\n\n      hidden\n\n   charlie\n",
    "..\n\n   alpha\n\n..\n   hidden\n\n| bravo\n| charlie\n",
    "+-----------+-------+\n| alpha::   | bravo |\n|           |       |\n|    hidden | ``one |\n"
    "|           | two`` |\n+-----------+-------+\n|charlie    |delta  |\n+-----------+-------+\n",
    "=====  ==========\nalpha  bravo::\n\n          hidden\ndelta  charlie\n=====  ==========\n",
    "alpha (<25 bravo, >25 charlie) `delta <https://x.org/hidden>`_ _`echo`\n",
]


@pytest.mark.parametrize("source", BLOCKS)
def test_rst_blocks_word_for_word(source):
    assert oracles.scanned(source, "rst")[0] == oracles.by_docutils(source)
