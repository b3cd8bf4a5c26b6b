"""The quantities of ISO 80000, and the names that kind= takes."""

import pytest

from sphinx_isounits import Typesetter
from sphinx_isounits.standards import kinds

from ..support import cases, python, rules, typesetter
from ..tables.support import render

ITEMS = cases("iso80000-quantities")


def names_of(case):
    return [case["item"], case["name"], *filter(None, (case["other names"] or "").split("; "))]


def value(case):
    return "2" if case["unit"] == "1" else f"2 {case['unit']}"


@pytest.mark.parametrize("profile", ["iso80000", "si"])
def test_each_item_is_set_in_its_own_unit_by_every_name(profile):
    setter = Typesetter(profile=profile)
    found = {
        name: rules(findings)
        for case in ITEMS
        for name in names_of(case)
        if (findings := setter.qty(f"{value(case)}; kind={name}").findings)
    }
    assert len(ITEMS) == 710 and found == {}


def test_no_item_takes_the_unit_of_another_quantity():
    setter = Typesetter()
    assert {tuple(rules(setter.qty(f"2 kat/Wb; kind={case['item']}").findings)) for case in ITEMS} == {("wrong-unit",)}


def test_each_item_makes_a_unit_table():
    # Items of one unit make the same table.
    for case in {case["unit"]: case for case in ITEMS}.values():
        rows, findings = render(f"{{unit-table}} {case['item']}")
        assert len(rows or ()) > 1 and not findings, (case["item"], findings)


@pytest.mark.parametrize(
    ("text", "settings", "found"),
    [
        ("3 dB/km; kind=attenuation", "", []),
        ("3 m; kind=attenuation", "", ["wrong-unit"]),
        ("5 kg/(Pa s m^2); kind=permeance", "", []),
        ("5 kg/s; kind=mass flow", "", []),
        ("5 kg/(m^2 s); kind=mass flow rate", "", ["wrong-unit"]),
        ("5 kg/(m^2 s); kind=mass flow", "profile=icao", ["wrong-unit"]),
        ("9 g/kg; kind=absolute humidity", "", []),
        ("9 g/m^3; kind=absolute humidity", "profile=icao", ["wrong-unit"]),
        ("9 W/m^2; kind=heat flow per unit area", "", []),
        ("60 %; kind=relative humidity", "profile=icao", []),
        ("20 J; kind=4-12.1", "", ["wrong-unit"]),
        ("5 J/K; kind=entropy (information science)", "", ["wrong-unit"]),
        ("Mach 0.8; kind=11-4.6", "", []),
        ("5 MB/s; kind=transfer rate", "", []),
        ("5 kW; kind=complex power", "", ["wrong-unit"]),
        ("5; kind=peclet number", "", []),
        ("5000 K; kind=color temperature", "", []),
        ("5 m; kind=1-3.1", "", []),
        ("60 kg/(kN h); kind=specific fuel consumption", "", []),
        ("2 g/(kW h); kind=oil consumption", "", []),
        ("355 MPa; kind=yield strength", "", []),
        ("355 kN; kind=yield strength", "", ["wrong-unit"]),
        ("3000 r/min; kind=rotational speed", "", []),
        ("5 rad; kind=rovinny uhol", "language=sk", []),
        ("5 m; kind=rovinný uhol", "language=sk", ["wrong-unit"]),
        ("28 В; kind=напряжение", "language=ru profile=icao", []),
        ("28 МПа; kind=напряжение", "language=ru profile=icao", []),
        ("3000 фут; kind=длина ВПП", "language=ru profile=icao", ["wrong-unit"]),
        ("3 м³; kind=объём", "language=ru profile=icao", []),
    ],
)
def test_names(text, settings, found):
    assert rules(typesetter(settings).qty(text).findings) == found


def test_every_russian_name_of_table_3_4_takes_its_unit():
    setter = Typesetter(profile="icao")
    for case, russian in zip(cases("icao-quantities"), cases("icao-quantities-ru"), strict=True):
        unit, name = case["units"].split(", ")[0], russian["russian"].replace(",", "")
        assert setter.unit(f"{unit}; kind={name}").findings == [], name


def test_a_misspelt_name_gets_a_hint():
    assert "'Reynolds number'" in Typesetter().qty("5; kind=Reynold number").findings[0].message


def test_the_items_load_only_when_asked_for():
    script = """
from sphinx_isounits import Typesetter, data
from sphinx_isounits.standards import kinds
setter = Typesetter()
for kind in ("length", "altitude", "permeance", "Prandtl number"):
    setter.qty(f"5 ft -> ; kind={kind}")
    print(kinds.items.cache_info().currsize)
"""
    assert python("-c", script).stdout.split() == ["0", "0", "0", "1"]


def test_a_rise_is_a_difference():
    assert Typesetter().qty("20 degC -> K; kind=temperature rise").text.split()[2] == "(20"


def test_no_common_name_hides_an_item():
    common = [name for kind in kinds.general() for name in kind.known_as]
    hidden = {name: {item.unit for item in kinds.items_named(name)} for name in common}
    known = Typesetter()._engine.kinds
    assert common and [name for name, units in hidden.items() if units - {known.find(name).unit}] == []


def test_a_unit_table_lists_the_units_of_the_trades_named():
    def symbols(text, **settings):
        return {row[1] for row in render(text, **settings)[0][1:]}

    assert symbols("{unit-table} power", trades=["buildings"]) - symbols("{unit-table} power") == {"MBH", "TR"}
    assert not {"KIAS", "KCAS"} & symbols("{unit-table} speed", trades=["aviation"])
    assert "scfm" not in symbols("{unit-table} volume flow rate\n:units: all", trades=["buildings"])
