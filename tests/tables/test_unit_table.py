import pytest

from sphinx_isounits.standards import kinds

from ..support import cases, rules
from .support import render


def test_factors_are_marked_exact_only_when_whole():
    rows, _ = render("{unit-table} mass", ":units: kg, lb, Da, t")
    assert rows == [
        ["Unit", "Symbol", "Value in kg", "Exact", "Standing"],
        ["kilogram", "kg", "1", "yes", "SI"],
        ["pound", "lb", "0.453 592 4", "no", "deprecated"],
        ["dalton", "Da", "1.660 539 × 10⁻²⁷", "no", "accepted"],
        ["tonne", "t", "1 000", "yes", "accepted"],
    ]
    longer, _ = render("{unit-table} mass", ":units: lb Da", ":sig: 12")
    assert [row[2:4] for row in longer[1:]] == [["0.453 592 37", "yes"], ["1.660 539 068 92 × 10⁻²⁷", "no"]]


def test_e_notation():
    rows, _ = render("{unit-table} length", ":units: ft, ft_survey, NM", ":notation: e", profile="icao")
    assert [row[2] for row in rows[1:]] == ["3.048 000*E−01", "3.048 006 E−01", "1.852 000*E+03"]


def test_temperatures_get_formulas_and_differences_factors():
    rows, _ = render("{unit-table} temperature", ":units: degF", ":to: K, degC")
    assert rows[1][2:5:2] == ["T/K = (t/°F + 459.67)/1.8", "t/°C = (t/°F − 32)/1.8"]
    assert render("{unit-table} temperature", ":units: degC", ":to: degF")[0][1][2] == "t/°F = 1.8 t/°C + 32"
    assert render("{unit-table} temperature difference", ":units: degF")[0][1][2] == "0.555 555 6"


def test_matrix():
    rows, _ = render("{unit-table}", ":layout: matrix", ":units: ft, yd", ":sig: 3")
    assert rows == [["Unit", "ft", "yd"], ["1 ft", "1", "≈ 0.333"], ["1 yd", "3", "1"]]


def test_values_share_one_precision():
    rows, _ = render(
        "{unit-table} length", ":layout: values", ":units: ft", ":to: m, yd ft", ":values: 0..20 step 10, 1000"
    )
    assert [row[:2] for row in rows] == [["ft", "m"], ["0", "0.0"], ["10", "3.0"], ["20", "6.1"], ["1 000", "304.8"]]
    assert rows[2][2] == "3 yd 1 ft"


def test_default_rows_are_few_and_all_is_more():
    common, every = (
        {row[1] for row in render("{unit-table} length", *options)[0]} for options in ([], [":units: all"])
    )
    assert {"m", "ft", "nmi"} < common < every and len(common) < 12 and "furlong" in every


def test_heads_names_and_decimal_sign_follow_the_language():
    rows, _ = render("{unit-table} length", ":units: ft, furlong", language="sk")
    assert rows[0][0] == "Jednotka" and [row[:3] for row in rows[1:]] == [
        ["stopa", "ft", "0,304 8"],
        ["furlong", "furlong", "201,168"],
    ]


@pytest.mark.parametrize("profile", ["iso80000", "icao"])
def test_every_kind_makes_a_table(profile):
    for kind in kinds.general():
        for options in ([], [":units: all"]):
            rows, findings = render(f"{{unit-table}} {kind.name}", *options, profile=profile)
            assert len(rows or ()) > 1 and not findings, (kind.name, findings)


@pytest.mark.parametrize(
    ("lines", "rule", "part"),
    [
        (["{unit-table} lenght"], "syntax", "'length'"),
        (["{unit-table}"], "syntax", "Name a kind"),
        (["{unit-table} length", ":layuot: matrix"], "syntax", "'layout'"),
        (["{unit-table} length", ":units: m, kg"], "dimension", "kg"),
        (["{unit-table} volume", ":units: gal"], "ambiguous-unit", "gal_US"),
        (["{unit-table} length", ":layout: values", ":values: 1..5 step 0"], "syntax", "step"),
        (["{quantity-table} optics"], "syntax", "light"),
        (["{quantity-table} part 2"], "syntax", "part 4"),
        (["{unit-table} prefixes", ":to: m"], "syntax", "'to'"),
    ],
)
def test_bad_directive_is_shown_as_typed(lines, rule, part):
    rows, findings = render(*lines)
    assert rows is None and rules(findings) == [rule] and part in findings[0].message


def test_quantity_table_is_table_3_4():
    rows, _ = render("{quantity-table}", profile="icao")
    assert rows[0] == ["Item", "Quantity", "Unit", "Alternative"]
    assert [(row[0], row[1].partition(" (")[0], row[-1]) for row in rows[1:]] == [
        (c["item"], c["quantity"], c["alternative"] or "") for c in cases("icao-quantities")
    ]
    assert {row[0]: row[1].partition(" (")[2][:-1] for row in rows if "(" in row[1]} == {
        "1.3": "usually over 4 000 m",
        "1.16": "may be in metres under 5 000 m",
        "4.1": "may be a Mach number",
        "4.16": "ICAO converts at 1 kt = 0.5 m/s",
        "9.3": "state the reference",
        "9.8": "state the reference",
    }


def test_table_3_4_in_russian():
    rows, _ = render("{quantity-table}", profile="icao", language="ru")
    for row, case in zip(rows[1:], cases("icao-quantities-ru"), strict=True):
        assert row[1] == case["russian"] or row[1].startswith(f"{case['russian']} (")


@pytest.mark.parametrize("profile", ["iso31", "iso80000", "icao"])
def test_space_and_time_in_slovak(profile):
    slovak, english = (render("{quantity-table} space", profile=profile, language=tag)[0] for tag in ("sk", "en"))
    assert "rovinný uhol" in [row[1] for row in slovak]
    assert [ours for ours, theirs in zip(slovak, english, strict=True) if ours[1] in theirs[1]] == []
    assert len({row[1] for row in slovak}) == len(slovak)


def test_quantity_table_of_iso_31():
    rows, _ = render("{quantity-table} space and time", profile="iso31")
    expected = [
        [c["iso31"], c["quantity"], c["symbols"].replace("_", ""), c["equation"].replace("_", "")]
        for c in cases("iso-quantities")
    ]
    assert [row[:4] for row in rows[1:]] == expected
    units = {row[0]: row[4] for row in rows}
    assert [units[item] for item in ("1-1", "1-6", "1-7")] == ["rad, °, ′, ″", "m³, l, L", "s, min, h, d"]


def test_quantity_table_has_every_item_in_order():
    rows, _ = render("{quantity-table}")
    expected = cases("iso80000-quantities")
    numbered = [row for row in rows[1:] if row[0]]
    assert [row[0] for row in numbered] == [case["item"] for case in expected]
    assert all(row[1].startswith(case["name"]) for row, case in zip(numbered, expected, strict=True))
    # Few items have a definition on record, so it stands with the symbol.
    assert rows[0] == ["Item", "Quantity", "Symbol", "Unit"] and ["3-2", "curvature", "κ = 1/ρ", "m⁻¹"] in rows


@pytest.mark.parametrize(
    ("argument", "profile", "first", "last"),
    [
        ("4", "si", "4-1", "4-32"),
        ("4", "icao", "4.1", "4.16"),
        ("part 4", "icao", "4-1", "4-32"),
        ("ISO 80000-12", "iso80000", "12-1.1", "12-38.2"),
        ("characteristic numbers", "iso31", "11-4.1", "11-9.2"),
        ("11-7", "iso80000", "11-7.1", "11-7.10"),
        ("3-1", "iso80000", "3-1.1", "3-1.12"),
        ("1-3", "iso31", "1-3.1", "1-3.10"),
    ],
)
def test_quantity_table_by_number(argument, profile, first, last):
    rows, _ = render(f"{{quantity-table}} {argument}", profile=profile)
    assert (rows[1][0], rows[-1][0]) == (first, last)


def test_wind_factor_is_a_convention():
    def last_row(kind, *options):
        return render(f"{{unit-table}} {kind}", ":units: kt", ":to: m/s", *options, profile="icao")[0][1]

    assert last_row("wind speed")[2:4] == ["0.5", "by convention"]
    assert last_row("airspeed")[2:4] == ["0.514 444 4", "no"]
    assert last_row("wind speed", ":notation: e")[2] == "5.000 000 E−01"
    assert last_row("wind speed", ":layout: matrix")[1] == "≈ 0.5"


def test_prefixes():
    rows, _ = render("{unit-table} prefixes")
    assert len(rows) == 25 and rows[1] == ["quetta", "Q", "10³⁰"] and ["micro", "μ", "10⁻⁶"] in rows
    assert ["кило", "к", "10³"] in render("{unit-table} prefixes", language="ru")[0]
    assert render("{unit-table} binary prefixes", language="de")[0][-1] == ["Kibi", "Ki", "2¹⁰"]


def test_rows_choose_among_the_meanings_of_a_name():
    assert render("{unit-table} permeance", ":units: mH")[0][1][1:3] == ["mH", "0.001"]


def test_mixed_column_keeps_every_unit():
    rows, _ = render(
        "{unit-table}", ":layout: values", ":units: cm", ":to: ft in", ":values: 2.54, 33.02", ":places: 0"
    )
    assert rows == [["cm", "ft in"], ["2.54", "1 in"], ["33.02", "1 ft 1 in"]]
