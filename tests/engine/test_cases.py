"""The tables in tests/cases, whose figures come from the standards."""

from decimal import Decimal

import pytest

from sphinx_isounits import Typesetter

from ..support import cases, loose, rules, typesetter

ROLES = [row for name in ("basics", "notation", "conversion", "compliance", "forms") for row in cases(name)]


@pytest.mark.parametrize("row", ROLES, ids=lambda row: row["input"])
def test_role(row):
    result = typesetter(row["settings"]).qty(row["input"])
    assert row["text"] in ("*", loose(result.text))
    assert rules(result.findings) == [] if row["findings"] == "-" else row["findings"] in rules(result.findings)


@pytest.mark.parametrize("row", cases("factors-iso31") + cases("factors-icao"), ids=lambda row: row["from"])
def test_factor_is_right_to_the_last_printed_digit(row):
    expected = Decimal(row["expected"])
    error = abs(Typesetter().convert(row["value"], row["from"], row["to"]) - expected)
    assert error <= Decimal(1).scaleb(expected.as_tuple().exponent)


@pytest.mark.parametrize("row", cases("icao-quantities"), ids=lambda row: row["item"])
def test_table_3_4_passes_its_units_and_no_other(row):
    icao, units = Typesetter(profile="icao"), row["units"].split(", ")
    for name in row["quantity"].split(", "):
        for unit in filter(None, [*units, row["alternative"]]):
            reference = " (re 20 uPa)" if unit == "dB" else ""
            assert icao.qty(f"7 {unit}{reference}; kind={name}").findings == []
        assert rules(icao.qty(f"7 mol; kind={name}").findings) == ["wrong-unit"]


@pytest.mark.parametrize("row", cases("iso-quantities"), ids=lambda row: row["quantity"])
def test_iso_quantity_takes_its_unit(row):
    for name in row["quantity"].split(", "):
        assert Typesetter().unit(f"{row['unit']}; kind={name}").findings == []
        assert rules(Typesetter().unit(f"mol; kind={name}").findings) == ["wrong-unit"]
