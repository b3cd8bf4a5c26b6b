"""What readers meet in a browser: search, tooltips, scroll bars and right-to-left pages."""

import json

import pytest

from sphinx_isounits import Typesetter

from ..sites import mkdocs, sphinx, zensical
from ..support import loose
from .pages import open_page, open_site, spoken

SENTENCE = "Up to {qty}`35000 m`, {qty}`3 kWh`, {qty}`2500 mAh`, {qty}`-40 degC` and {num}`1234567`."
PAGE = f"""
# Cells

## Limits

{SENTENCE}

## Of {{qty}}`7 kVA` size

Unmarked 80MHz here, and {{qty}}`5 kg`.

```{{qty-table}}
name, mass (kg)
crate, 48250
```
"""
TABS = '\n=== "One"\n\n    ```{unit-table} mass\n    :units: lb\n    ```\n'
COPY = "e => { getSelection().selectAllChildren(e); return getSelection().toString() }"


@pytest.fixture(scope="module")
def material(tmp_path_factory):
    return mkdocs(
        tmp_path_factory.mktemp("material"),
        {"index.md": PAGE + TABS},
        options="{prose: typeset}",
        extensions=["pymdownx.superfences", "pymdownx.tabbed: {alternate_style: true}"],
        extra="theme: {name: material, font: false, features: [content.tooltips]}",
    ).out


def test_material_finds_what_was_typed_in_its_section(browser, material):
    page = open_site(browser, material, viewport={"width": 1300, "height": 800})
    sections = dict.fromkeys(("35000", "kWh", "mAh", "degC", "1234567"), "limits")
    for word, section in (sections | dict.fromkeys(("kVA", "80MHz", "48250"), "of-7-kva-size")).items():
        page.fill(".md-search__input", "")
        page.type(".md-search__input", word)
        page.wait_for_selector(f".md-search-result__link[href$='#{section}'] mark:text-is('{word}')", timeout=20_000)


def test_words_for_search_are_not_shown_copied_or_spoken(browser, material):
    page = open_page(browser, material / "index.html")
    copied = loose(page.locator("article").first.evaluate(COPY))
    assert "Up to 35 000 m, 3 kW·h, 2 500 mA·h, −40 °C and 1 234 567." in copied
    assert "kWh" not in copied + page.text_content("body") + " ".join(spoken(page))
    assert spoken(page).count("1234567") == 1


def test_zensical_indexes_what_was_typed(tmp_path):
    files = {"mkdocs.yml": "site_name: T\nmarkdown_extensions: [sphinx_isounits]", "docs/index.md": PAGE}
    items = json.loads(zensical(tmp_path, files).text("search.json"))["items"]
    (limits,) = [item["text"] for item in items if item["title"] == "Limits"]
    assert {"35000", "kWh", "mAh"} <= set(limits.split())


def test_sphinx_finds_what_was_typed(browser, tmp_path):
    built = sphinx(tmp_path, {"index.md": PAGE}, conf="isounits_prose = 'typeset'")
    assert "kWh" not in built.text("index.html")
    for word in ("kWh", "mAh", "kVA", "80MHz", "degC"):
        page = open_site(browser, built.out, f"search.html?q={word}")
        page.wait_for_selector("ul.search li a:text('Cells')", timeout=20_000)


def test_name_outlives_a_tooltip(browser, material):
    page = open_site(browser, material)
    assert spoken(page).count("5 kilograms") == 1
    page.get_by_role("img", name="5 kilograms").hover()
    page.wait_for_selector("[role=tooltip]:has-text('5 kilograms')")
    assert page.get_by_role("img", name="5 kilograms").count() == 1


def test_table_that_fits_has_no_scroll_bar(browser, material):
    page = open_site(browser, material, viewport={"width": 1300, "height": 800})
    page.wait_for_selector(".tabbed-block .md-typeset__scrollwrap")
    scrolls = "e => e.scrollWidth > e.clientWidth && getComputedStyle(e).overflowX !== 'visible'"
    boxes = page.locator(".isounits-table, .isounits-table :is(div, table)").all()
    assert len(boxes) >= 6 and not any(box.evaluate(scrolls) for box in boxes)


# An element's characters in the order in which they stand from left to right.
AS_SEEN = """element => {
  const chars = [], walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) [...walker.currentNode.data].forEach((char, at) => {
    const range = new Range(); range.setStart(walker.currentNode, at); range.setEnd(walker.currentNode, at + 1);
    chars.push([range.getBoundingClientRect().left, char]);
  });
  return chars.sort((a, b) => a[0] - b[0]).map(pair => pair[1]).join('');
}"""


@pytest.mark.parametrize(("language", "word"), [("he", "הערך"), ("ar", "القيمة")])
def test_right_to_left_page(browser, tmp_path, language, word):
    roles = ("{qty}`36 ft -> m`", "{qty}`5..10 mm`", "{qty}`-40 degC`", "{qty}`12345 kg`", "{isodate}`19830825`")
    text = "\n\n".join(f"{word} {role} {word}" for role in (*roles, "{qty}`-1, 2 and 5 mm`"))
    text += "\n\n```{qty-table}\nm (kg)\n1.125\n1000.5\n```"
    built = mkdocs(tmp_path, {"index.md": text}, extra=f"theme: {{name: material, font: false, language: {language}}}")
    page = open_page(browser, built.out / "index.html")
    *seen, listed = [loose(node.evaluate(AS_SEEN)) for node in page.locator("p > .qty, p > .isodate").all()]
    assert seen == ["36 ft (11.0 m)", "5 mm–10 mm", "−40 °C", "12 345 kg", "1983-08-25"]
    assert 0 <= listed.index("5 mm") < listed.index("2 mm") < listed.index("−1 mm")  # a list is read from the right
    edges = [box.bounding_box() for box in page.locator("td .qty > span").all()]
    assert len(edges) == 2 and len({round(box["x"] + box["width"]) for box in edges}) == 1


def test_right_to_left_name_of_a_unit(browser, tmp_path):
    units = {"amah": {"value": "0.48 m", "names": {"he": "אמה"}}}
    html = Typesetter(language="he", units=units).qty("-12345 amah; names").html
    (tmp_path / "a.html").write_text(f"<meta charset=utf-8><p dir=rtl>{html}", "utf-8")
    assert loose(open_page(browser, tmp_path / "a.html").locator(".qty").evaluate(AS_SEEN)) == "המא −12 345"
