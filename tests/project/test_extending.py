"""CONTRIBUTING.md says that a rule is one file, and that a unit, trade, style or language is data alone."""

import shutil

import pytest

from ..support import REPOSITORY, loose, python, write

FILES = {
    "rules/unlucky.py": """
        from ..basics.faults import Rule

        RULE = Rule("unlucky", what="Thirteen.", why="Luck.", bad="13 m", good="12 m", on_by_default=False)

        def in_quantity(quantity, show):
            return RULE.fault(f"{show(quantity)} is unlucky.") if quantity.values[0].number.whole == "13" else None

        def in_text(text, project):
            if "thirteen" in text:
                yield RULE.fault("So is this.").at(text, text.index("thirteen"), text.index("thirteen") + 8)
    """,
    "data/trades/sailing.toml": """
        accept = ["fathom"]
        allow = ["kts"]

        [aliases]
        M = "nmi"

        [units]
        cable = { name = "cable", kind = "length", value = "0.1 nmi" }
    """,
    "data/profiles/gazette.toml": 'title = "The Gazette"\naccept_all = true\ngroup = "comma"\ngroup_from = 4\n',
    "data/languages/nl.toml": """
        forms = ["one", "other"]
        words = { to = "tot", and = "en", or = "of" }
        names = { s = ["seconde", "seconden"] }
    """,
}


@pytest.fixture(scope="module")
def extended(tmp_path_factory):
    folder = tmp_path_factory.mktemp("extended")
    write(shutil.copytree(REPOSITORY / "sphinx_isounits", folder / "sphinx_isounits"), FILES)
    return folder


@pytest.mark.parametrize(
    ("call", "expected"),
    [
        ("T(enable='unlucky').qty('13 m').findings[0].message", "13 m is unlucky."),
        ("T(enable='unlucky').check('It has thirteen legs.')[0].text", "thirteen"),
        ("T().qty('13 m').findings", "[]"),
        ("T().qty('3 cable -> m; exact').text", "3 cable (555.6 m)"),
        (
            "[T(trades='sailing').qty(typed).findings for typed in ('2 cable', '2 M', '2 fathom', '2 kts')]",
            str([[]] * 4),
        ),
        ("T(profile='gazette').qty('35000 ft').text", "35,000 ft"),
        ("T(language='nl').qty('1..2,5 s; names').text", "1 seconde tot 2,5 seconden"),
    ],
)
def test_extension(extended, call, expected):
    done = python("-c", f"from sphinx_isounits import Typesetter as T; print({call})", cwd=extended)
    assert loose(done.stdout).strip() == expected
