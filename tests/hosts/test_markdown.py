"""MkDocs, Zensical, plain Python-Markdown and markdown-it-py."""

import shutil
import socket
import subprocess
import sys
import time
from urllib.request import ProxyHandler, build_opener

import markdown
import pytest
from bs4 import BeautifulSoup
from markdown_it import MarkdownIt
from mdit_py_plugins.dollarmath import dollarmath_plugin

from sphinx_isounits import UnitError, markdown_it_plugin

from ..sites import grid, mkdocs
from ..support import REPOSITORY, loose, python, write

MATERIAL = [
    "admonition",
    "attr_list",
    "footnotes",
    "pymdownx.inlinehilite",
    "pymdownx.snippets",
    "pymdownx.tabbed",
    "pymdownx.superfences",
]


def convert(text, *extensions, **settings):
    html = markdown.markdown(
        text, extensions=["sphinx_isounits", *extensions], extension_configs={"sphinx_isounits": settings}
    )
    return BeautifulSoup(html, "html.parser")


PLACES = """
---
title: x
---
# Title {qty}`12 ft`

## In {qty}`2 m^2`

One `` {qty}`12 ft ` `` line[^1]
and {qty}`12 ft` ![alt {qty}`2 m^2`](http://example.org/x.png)

| a | b |
|---|---|
| c | {qty}`12 ft` |

<!-- isounits: off non-si -->

{qty}`12 ft `

<!-- isounits: on -->

!!! note "A {qty}`12 ft`"

    === "Tab"

        {qty}`12 ft`

--8<-- "part.md"

$\\qty{12}{ft} < 1$

[^1]: Note {qty}`12 ft`
""".lstrip()


def test_true_lines_and_strict_flag(tmp_path):
    write(tmp_path, {"part.md": "One\n{qty}`12 ft`\n"})
    built = mkdocs(
        tmp_path,
        {"index.md": PLACES},
        extensions=[*MATERIAL, "pymdownx.arithmatex: {generic: true}"],
        extra="theme: material",
    )
    lines = [number for number, line in enumerate(PLACES.split("\n"), 1) if "12 ft`" in line or "{ft}" in line]
    assert built.findings == [*(("index.md", line, "non-si") for line in lines), ("part.md", 2, "non-si")]
    page = built.page()
    assert loose(page.select_one("article img")["alt"]) == "alt 2 m²"
    assert "In 2 m²" in loose(page.select_one(".md-nav--secondary").text)
    assert page.select_one("span.arithmatex").text == r"\({\mathrm{12\,ft}} < 1\)"
    assert (built.status, mkdocs(tmp_path, None, "--strict").status) == (0, 1)


def test_settings_page_metadata_and_strict(tmp_path):
    files = {
        "index.md": "{qty}`1.5 kn`",
        "b.md": "---\nlanguage: ru\n---\n{qty}`1.5 kn`",
        "../isounits.toml": 'profile = "si"',
    }
    built = mkdocs(
        tmp_path,
        files,
        options="{profile: icao, prose: off, stirct: true}",
        extra="theme: {name: material, language: de}",
    )
    assert [loose(built.page(name).select_one(".qty").text) for name in ("index.html", "b/index.html")] == [
        "1,5 kt",
        "1,5 уз",
    ]
    assert built.log.count("stirct") == 1 and "mkdocs.yml" in built.log and "'strict'" in built.log
    assert mkdocs(tmp_path, files, options="{strict: true}").status == 1


def test_unit_index_and_data_files(tmp_path):
    files = {
        "index.md": "```{unit-index}\n```",
        "a/b.md": "# Bee\n\n{qty}`1 kPa` `{qty}`\n\n```{qty-table} d.csv\n```",
        "a/d.csv": "t (s)\n1",
    }
    table = mkdocs(tmp_path, files, "--strict").page().table
    assert grid(table)[1:] == [["kPa", "kilopascal", "1 000 Pa", "Bee"], ["s", "second", "1 s", "Bee"]]
    assert table.a["href"] == "a/b/"


def test_prose_in_pages_and_snippets(tmp_path):
    write(tmp_path, {"part.md": "One\n7kg and 8 ft\n"})
    files = {"index.md": 'A **5kg** load, `9kg`, <code>a 9kg b</code>,\n12 ft \\* 2.\n\n--8<-- "part.md"'}
    checked = mkdocs(tmp_path, files, options="{prose: check}", extensions=MATERIAL)
    assert checked.findings == [
        ("index.md", 1, "space"),
        ("index.md", 2, "non-si"),
        ("part.md", 2, "non-si"),
        ("part.md", 2, "space"),
    ]
    built = mkdocs(tmp_path, files, options="{prose: typeset}", extensions=MATERIAL)
    assert built.findings == [("index.md", 2, "non-si"), ("part.md", 2, "non-si")]
    assert loose(built.page().select_one("[role=main] p").text) == "A 5 kg load, 9kg, a 9kg b,\n12 ft * 2."


@pytest.mark.parametrize("fences", ["fenced_code", "pymdownx.superfences"])
@pytest.mark.parametrize(
    ("before", "first", "rest", "parent"),
    [
        ("Text\n", "", "", "[document]"),
        ("!!! note\n", "    ", "    ", "div"),
        ("- a\n\n", "    ", "    ", "li"),
        ("a[^1]\n\n[^1]: b\n\n", "    ", "    ", "li"),
        ("", "> ", "> ", "blockquote"),
        ("", "- ", "  ", "li"),
    ],
)
def test_directive_in_a_container(fences, before, first, rest, parent):
    page = convert(
        f"{before}{first}```{{unit-table}} length\n{rest}:units: ft\n{rest}```\n{rest}after",
        "admonition",
        "footnotes",
        fences,
    )
    assert page.table.parent.parent.name == parent and grid(page.table)[1][0] == "foot" and "after" in page.text


@pytest.mark.parametrize("fences", ["fenced_code", "pymdownx.superfences"])
@pytest.mark.parametrize(
    "text",
    [
        "````\n```{unit-table} length\n```\n{qty}`5kg`\n````",
        "Text\n\n    ```{unit-table} length\n    ```\n    {qty}`5kg`",
        "`` {qty}`5kg` `` and \\{qty}`5kg` and $a {qty}`5kg` b$",
        '<b title="{qty}`5kg`">x</b>',
    ],
)
def test_code_that_shows_the_syntax_is_untouched(fences, text):
    others = [fences, "pymdownx.inlinehilite"]
    assert str(convert(text, *others)) == str(BeautifulSoup(markdown.markdown(text, extensions=others), "html.parser"))


def test_markdown_it():
    md, env = MarkdownIt().use(dollarmath_plugin).use(markdown_it_plugin, prose="typeset"), {}
    page = BeautifulSoup(
        md.render("![a {qty}`2 m^2`](x) *5kg* `9kg` <http://x/9kg>\n\n> a\n> {qty}`1 ft` $\\si{ft}$", env),
        "html.parser",
    )
    assert loose(page.img["alt"]) == "a 2 m²" and [loose(node.text) for node in page.select(".qty")] == ["5 kg", "1 ft"]
    assert [(finding.line, finding.column) for finding in env["isounits"]] == [(4, 9), (4, 16)]
    with pytest.raises(UnitError, match="line 1"):
        MarkdownIt().use(markdown_it_plugin, strict=True).render("{qty}`1 ft`")


def test_typeset_with_dual_answers_non_si_once():
    env = {}
    html = MarkdownIt().use(markdown_it_plugin, prose="typeset", dual="si").render("36 ft, or 12 ft (3.7 m)", env)
    assert (loose(BeautifulSoup(html, "html.parser").p.text), env["isounits"]) == (
        "36 ft (11.0 m), or 12 ft (3.7 m)",
        [],
    )


def test_unit_index_of_a_lone_page():
    text = "# Top\n\n{qty}`1 kPa`\n\n```{unit-index}\n```"
    for page in (convert(text), BeautifulSoup(MarkdownIt().use(markdown_it_plugin).render(text), "html.parser")):
        assert grid(page.table)[1:] == [["kPa", "kilopascal", "1 000 Pa", "Top"]]


def test_zensical_renders_the_demo_and_strict_fails_it(tmp_path):
    shutil.copytree(REPOSITORY / "demo_docs", tmp_path / "demo")
    site = tmp_path / "demo/mkdocs"
    done = python("-m", "zensical", "build", cwd=site)
    assert done.returncode == 0 and "isounits." not in done.stdout, done.stdout
    assert "12 500 lb" in loose((site / "site/index.html").read_text("utf-8"))
    assert "altitude/m" in (site / "site/climb/index.html").read_text("utf-8")
    assert 'href="../climb/"' in (site / "site/units/index.html").read_text("utf-8").split("unit-index")[1].replace(
        "./../", "../"
    )
    write(site, {"docs/sk.md": "# A\n\n{qty}`12 ft`", "isounits.toml": 'extends = ["../isounits.toml"]\nstrict = true'})
    done = python("-m", "zensical", "build", "--clean", cwd=site)
    assert done.returncode != 0 and "sk.md:3" in done.stdout


def test_serve_rebuilds_when_a_file_outside_the_docs_changes(tmp_path):
    files = {"index.md": "{qty}`@x`\n\n```{qty-table} ../data/d.csv\n```", "../data/d.csv": "m (kg)\n111"}
    files |= {"../isounits.toml": 'extends = ["company/c.toml"]', "../company/c.toml": '[values]\nx = "222 m"'}
    mkdocs(tmp_path, files, extra="plugins: [isounits]")
    with socket.socket() as free:
        free.bind(("127.0.0.1", 0))
        address = f"127.0.0.1:{free.getsockname()[1]}"

    def wait_for(text):
        for _ in range(150):
            try:
                if text in build_opener(ProxyHandler({})).open(f"http://{address}/", timeout=5).read().decode():
                    return True
            except OSError:
                pass
            time.sleep(0.2)
        return False

    with subprocess.Popen(
        [sys.executable, "-m", "mkdocs", "serve", "-q", "--livereload", "-a", address], cwd=tmp_path
    ) as server:
        try:
            assert wait_for("222")
            write(tmp_path, {"company/c.toml": '[values]\nx = "333 m"'})
            assert wait_for("333")
            write(tmp_path, {"data/d.csv": "m (kg)\n444"})
            assert wait_for("444")
        finally:
            server.terminate()


def test_unit_index_passes_over_a_snippet_that_it_cannot_read(tmp_path):
    write(tmp_path, {"part.md": "A long line of text with one stray \0 in it.\n"})
    files = {"index.md": '{qty}`1 kPa`\n\n--8<-- "part.md"\n\n```{unit-index}\n```'}
    built = mkdocs(tmp_path, files, extensions=MATERIAL)
    assert built.status == 0, built.log
    assert [row[0] for row in grid(built.page().table)[1:]] == ["kPa"]
