"""``prose = "typeset"`` sets only what is proved, and reports only what it leaves."""

import re

import pytest
from markdown_it import MarkdownIt

from sphinx_isounits import markdown_it_plugin

from ..support import loose

MARKDOWN = MarkdownIt().use(markdown_it_plugin, prose="typeset", literals=["9V Max"])


@pytest.mark.parametrize(
    ("source", "shown", "reported"),
    [
        ("It weighs 5kg at 80Mhz after 3 secs.", "It weighs 5 kg at 80 MHz after 3 s.", []),
        ("Heat it to 350 deg C.", "Heat it to 350 °C.", []),
        ("Drill 5-10mm or .5 mm.", "Drill 5 mm to 10 mm or 0.5 mm.", []),
        ("Mount it 12ft up.", "Mount it 12 ft up.", ["non-si"]),
        ("Fill 2 100ml flasks.", None, ["space"]),
        ("Raise it by 5-10 mm.", None, ["range"]),
        ("It pings every 250mS.", None, ["case", "space"]),
        ("The bore is 40 +0-0.05 mm.", None, []),
        ("It says 'only 2MB free' there.", None, ["space"]),
        ("Heat the bed to 60C.", None, ["abbreviation", "space"]),
        ("Use a 25-kg sphere and the 9V Max.", None, []),
        ("Buy the [12V kit](https://example.org).", "Buy the 12V kit.", ["space"]),
    ],
)
def test_sets_or_reports(source, shown, reported):
    env = {}
    page = MARKDOWN.render(source, env)
    assert loose(re.sub("<[^>]+>", "", page)).strip() == (shown or source)
    assert sorted(finding.rule for finding in env["isounits"]) == reported


@pytest.mark.parametrize(
    "source",
    ["It needs *2-9V* batteries.", "Set it to **5-10mm**.", "Use *5-10mm*.", "**Timeout:** 30s", "the **12V** rail"],
)
def test_emphasis_changes_nothing_of_what_is_set_and_what_is_reported(source):
    def built(text):
        env = {}
        html = MarkdownIt().use(markdown_it_plugin, prose="typeset").render(text, env)
        return 'class="qty"' in html, bool(env["isounits"])

    is_set, is_reported = built(source)
    assert (is_set, is_reported) == built(source.replace("*", "")) and is_set != is_reported
