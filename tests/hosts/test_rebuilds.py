"""A rebuild never publishes an old value, and does no work when nothing has changed."""

import re

from ..sites import edit, grid, sphinx, zensical
from ..support import loose

SITE = {
    "mkdocs.yml": "site_name: T\nmarkdown_extensions: [sphinx_isounits]\n",
    "isounits.toml": '[values]\nmtow = "79000 kg"',
    "docs/d.csv": "a,t [s]\nx,1.5",
    "docs/index.md": "# T\n\n{qty}`@mtow`\n\n```{qty-table} d.csv\n```",
    "docs/other.md": "# Other\n\n{qty}`1 kPa`",
    "docs/units.md": "```{unit-index}\n```",
}


def values(built):
    page = built.page()
    symbols = [row[0] for row in grid(built.page("units/index.html").table)[1:]]
    return loose(page.select_one("p .qty").text), grid(page.table)[1][1], symbols


def cached_pages(folder):
    return sum(b'"Source":' in entry.read_bytes()[:50] for entry in (folder / ".cache").glob("[0-9]*"))


def test_zensical_names_the_line_to_add_and_is_fresh_with_or_without_it(tmp_path):
    assert values(zensical(tmp_path, SITE)) == ("79 000 kg", "1.5", ["kg", "kPa", "s"])
    changes = {"isounits.toml": '[values]\nmtow = "11111 kg"', "docs/d.csv": "a,t [s]\nx,2.5"}
    edit(tmp_path, changes | {"docs/other.md": "# Other\n\n{qty}`1 V`"})
    built = zensical(tmp_path)
    assert values(built) == ("11 111 kg", "2.5", ["kg", "s", "V"])
    line = re.findall("Add this line: (.*)", built.log)[-1]
    assert line == 'watch: ["docs/d.csv", "isounits.toml"]' and cached_pages(tmp_path) == 0

    built = zensical(tmp_path, {"mkdocs.yml": SITE["mkdocs.yml"] + line})
    assert "watch" not in built.log and cached_pages(tmp_path) == 2  # all but the index
    edit(tmp_path, {"docs/other.md": "# Other\n\n{qty}`1 W`"})
    assert values(zensical(tmp_path))[2] == ["kg", "s", "W"]
    edit(tmp_path, {"isounits.toml": '[values]\nmtow = "222 kg"'})
    assert values(zensical(tmp_path))[0] == "222 kg"


def test_zensical_repeats_a_finding_and_follows_a_first_settings_file(tmp_path):
    files = {"mkdocs.yml": SITE["mkdocs.yml"], "docs/index.md": "{qty}`5 Mhz`", "docs/a.md": "{qty}`1.5 m`"}
    assert zensical(tmp_path, files).findings == zensical(tmp_path).findings == [("index.md", 1, "case")]
    built = zensical(tmp_path, {"isounits.toml": 'decimal = ","'})
    assert loose(built.page("a/index.html").select_one(".qty").text) == "1,5 m"
    assert zensical(tmp_path, {"isounits.toml": "strict = true"}).status != 0


def test_unchanged_sphinx_project_reads_nothing(tmp_path, monkeypatch):
    conf = "isounits_allow = {'psi', 'bar', 'rpm', 'ft'}\n"
    conf += "def setup(app): app.connect('source-read', lambda *_: print('was read'))"
    logs = []
    for seed in "123":
        monkeypatch.setenv("PYTHONHASHSEED", seed)
        logs.append(sphinx(tmp_path, None if logs else {"index.rst": ":qty:`1 psi`"}, conf=conf).log.strip())
    assert logs == ["was read", "", ""]
