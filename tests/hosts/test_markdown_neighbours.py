"""The Markdown hosts beside raw HTML and other extensions, each of them really installed."""

import markdown
import pytest
from bs4 import BeautifulSoup
from markdown_it import MarkdownIt
from mdit_py_plugins.anchors import anchors_plugin

from sphinx_isounits import markdown_it_plugin

from ..sites import grid, mkdocs, zensical
from ..support import loose, rules, write
from .test_markdown import convert

TABLE = "```{unit-table} length\n:units: ft\n```"


def by_markdown_it(text, **settings):
    env = {}
    html = MarkdownIt().use(markdown_it_plugin, **settings).render(text, env)
    return BeautifulSoup(html, "html.parser"), env["isounits"]


@pytest.mark.parametrize("extensions", [[], ["md_in_html", "attr_list", "pymdownx.superfences"]])
@pytest.mark.parametrize("attribute", ["", " markdown", ' markdown="span"', ' markdown="0"'])
def test_roles_and_tables_in_html(extensions, attribute):
    caption = '<figcaption title="{qty}`1 m`">At {qty}`36 ft -&gt; m` <code>{qty}`2 m`</code></figcaption>'
    caption = caption.replace("&gt;", ">") if "span" in attribute or attribute == " markdown" else caption
    text = f"<figure{attribute}>\n  {caption}\n</figure>\n\n<div{attribute}>\n\n{TABLE}\n\n</div>\n"
    page = convert(text, *extensions)
    assert [loose(node.text) for node in page.select("figcaption .qty")] == ["36 ft (11.0 m)"]
    assert page.figcaption["title"] == "{qty}`1 m`" and "\ufdd8" not in str(page)
    assert grid(page.select_one("div table"))[1][0] == "foot"


@pytest.mark.parametrize("around", ["<pre>\n{}\n</pre>", "<!--\n\n{}\n\n-->", "<script>\n{}\n</script>"])
def test_directive_in_code_or_a_comment_stays_as_typed(around):
    html = markdown.markdown(around.format(TABLE + "\n{qty}`1 m`"), extensions=["sphinx_isounits"])
    assert TABLE in html and "{qty}`1 m`" in html and "\ufdd8" not in html


def test_markdown_it_sets_a_role_in_html():
    page, findings = by_markdown_it("<figure>\n<figcaption>At {qty}`9 Mhz`</figcaption>\n</figure>")
    assert loose(page.figcaption.text) == "At 9 MHz" and [(f.line, f.rule) for f in findings] == [(2, "case")]


def test_nothing_inside_raw_code_is_typeset():
    text = "A <code>x <b>9kg</b> and 8kg </code> or 7kg."
    for page in (convert(text, prose="typeset"), by_markdown_it(text, prose="typeset")[0]):
        assert [loose(node.text) for node in page.select(".qty")] == ["7 kg"]


HEADINGS = "# T\n\n## At 80MHz\n\n## At 80MHz\n\n## At 80 MHz\n\n## Up to 35000 m, 5-10mm *or* 3kWh\n"


@pytest.mark.parametrize("toc", [{}, {"separator": "_", "permalink": True}])
def test_typeset_headings_keep_their_ids(toc):
    def headings(prose):
        configs = {"toc": toc, "sphinx_isounits": {"prose": prose}}
        text = HEADINGS + "\n## Own 5kg {#own}"
        html = markdown.markdown(text, extensions=[*configs, "attr_list"], extension_configs=configs)
        return BeautifulSoup(html, "html.parser").select("h2")

    assert [node["id"] for node in headings("typeset")] == [node["id"] for node in headings("off")]
    assert all(node.select(".qty") for node in headings("typeset"))


@pytest.mark.parametrize("ours_first", [True, False])
def test_typeset_headings_keep_their_ids_in_markdown_it(ours_first):
    def headings(prose):
        plugins = [(markdown_it_plugin, {"prose": prose}), (anchors_plugin, {})]
        md = MarkdownIt()
        for plugin, options in plugins if ours_first else reversed(plugins):
            md.use(plugin, **options)
        return BeautifulSoup(md.render(HEADINGS), "html.parser").select("h2")

    assert [node["id"] for node in headings("typeset")] == [node["id"] for node in headings("off")]
    assert all(node.select(".qty") for node in headings("typeset"))


MODULE = '''
def hidden():
    """At {qty}`1 Mhz` it weighs 5kg."""

def f(x):
    """At {qty}`1 Mhz` it weighs 5kg.

    Args:
        x (int): Under {qty}`1 Mhz`, not `6kg`.
    """
'''
BORROWING = {
    "lib/mod.py": MODULE,
    "part.md": 'One\n{qty}`2 Mhz` and 6kg.\n\n{% include-markdown "./parts/inner.md" %}',
    "parts/inner.md": "One\n\ntwo 7kg {qty}`1 kPa`",
    "docs/index.md": "# T\n\n::: mod.f\n\nOwn 8kg.\n\n```{unit-index}\n```",
    "docs/b.md": '# B\n\n{% include-markdown "../part.md" %}',
    "mkdocs.yml": """
        site_name: T
        plugins:
          - include-markdown
          - mkdocstrings: {handlers: {python: {paths: [lib]}}}
        markdown_extensions:
          - sphinx_isounits: {prose: check}
        """,
}


@pytest.mark.parametrize("build", [mkdocs, zensical])
def test_findings_in_docstrings_and_included_files(tmp_path, build):
    built = build(write(tmp_path, BORROWING))
    assert built.findings == [
        ("index.md", 5, "space"),
        ("inner.md", 3, "space"),
        ("mod.py", 5, "case"),
        ("mod.py", 5, "space"),
        ("mod.py", 8, "case"),
        ("part.md", 2, "case"),
        ("part.md", 2, "space"),
    ], built.log
    assert ["kPa", "kilopascal", "1 000 Pa", "B"] in grid(built.page().select_one(".unit-index"))


def test_data_files_stay_inside_the_project(tmp_path, monkeypatch):
    write(tmp_path, {"private/pay.csv": "who,m (kg)\nsecret,1"})
    page = "```{qty-table} ../../private/pay.csv\n```"
    built = mkdocs(tmp_path / "site", {"index.md": page})
    assert "data_folders" in built.log and "secret" not in built.text("index.html")
    built = mkdocs(tmp_path / "site", {"index.md": page}, "--strict", options="{data_folders: [../private]}")
    assert built.status == 0 and "secret" in built.text("index.html")

    monkeypatch.chdir(tmp_path / "site/docs")
    refused, findings = by_markdown_it(page)
    assert "data_folders" in findings[0].message and "secret" not in refused.text
    assert "secret" in by_markdown_it(page, data_folders=["../../private"])[0].text


def test_overlong_role_in_markdown_it():
    page, findings = by_markdown_it("{qty}`" + "1 " * 3000 + "m` {qty}``2 m")
    assert rules(findings) == ["syntax"] and page.text.count("1 ") == 3000 and "{qty}``2 m" in page.text


@pytest.mark.parametrize(("language", "expected"), [("sh", "1,5 mm, 2 mm i 5 mm"), ("sr", "1,5 mm, 2 mm и 5 mm")])
def test_language_with_a_script(tmp_path, language, expected):
    theme = f"theme: {{name: material, font: false, language: {language}}}"
    built = mkdocs(tmp_path, {"index.md": "{qty}`1.5, 2 and 5 mm`"}, "--strict", extra=theme)
    assert loose(built.page().select_one(".qty").text) == expected
