"""Values that come from the program being documented."""

from decimal import Decimal
from fractions import Fraction

import numpy as np
import pint
import pytest
import uncertainties
from astropy import constants, units
from astropy.units import imperial

from sphinx_isounits import Typesetter, UnitError
from sphinx_isounits.config.layers import Config
from sphinx_isounits.engine.assembly import Engine

from ..support import loose, python, write

REGISTRY = pint.UnitRegistry()
Q = REGISTRY.Quantity


def qty(value, text="@x", **settings):
    result = Typesetter(profile="customary", values={"x": value}, **settings).qty(text)
    assert result.findings == []
    return loose(result.text)


@pytest.mark.parametrize(
    ("value", "expected"),
    [
        (0.1, "0.1"),
        (0.1 + 0.2, "0.300 000 000 000 000 04"),
        (1.5e-7, "1.5 × 10⁻⁷"),
        (0.0, "0"),
        (Decimal("1.50"), "1.50"),
        (Fraction(1, 3), "1/3"),
        (Q(5670, "kg"), "5670 kg"),
        (Q(9.81, "m/s**2"), "9.81 m/s²"),
        (Q(np.float32(0.1), "um"), "0.1 μm"),
        (Q(-3.5, "kN*m"), "−3.5 kN·m"),
        (Q(4180, "J/(kg*K)"), "4180 J/(kg·K)"),
        (Q(2, "nV/Hz**0.5"), "2 nV/Hz¹⁄²"),
        (Q(20, "degC"), "20 °C"),
        (Q(3000, "rpm"), "3000 r/min"),
        (Q(10, "dBm"), "10 dBm"),
        (Q(3, "dB"), "3 dB"),
        (Q(5, "percent"), "5 %"),
        (Q(16, "MiB"), "16 MiB"),
        (Q(2, ""), "2"),
        (Q(uncertainties.ufloat(10, 0.03), "m"), "10.00(3) m"),
        (5670 * units.kg, "5670 kg"),
        (1.5 * units.km / units.s, "1.5 km/s"),
        (30 * units.deg, "30°"),
        (20 * units.deg_C, "20 °C"),
        (4.2 * units.lyr, "4.2 ly"),
        (3 * imperial.ft, "3 ft"),
        (constants.c, "299 792 458 m/s"),
        (constants.G, "6.674 30(15) × 10⁻¹¹ m³/(kg·s²)"),
        ({"value": Q(39, "m**2"), "symbol": "S", "kind": "area"}, "39 m²"),
    ],
    ids=str,
)
def test_value(value, expected):
    assert qty(value) == expected


@pytest.mark.parametrize(
    ("unit", "target", "expected"),
    [
        ("1/ms", "s^-1", "5000 s⁻¹"),
        ("W/mK", "W/K", "5000 W/K"),
        ("Ms", "s", "5 000 000 s"),
        ("nm", "pm", "5000 pm"),
        ("N", "mN", "5000 mN"),
    ],
)
def test_a_symbol_with_rivals_is_what_its_source_says(unit, target, expected):
    assert qty(Q(5, unit), f"@x -> {target}; only, exact", trades=["aviation", "chemistry"]) == expected


def test_a_difference_stays_one():
    assert qty(Q(30, "degC") - Q(20, "degC"), "@x -> degF; only") == "18 °F"


def test_a_name_with_several_sizes_gets_the_size_of_its_source():
    assert qty(Q(1, "gallon"), "@x -> L; only, exact") == "3.785 411 784 L"
    assert qty(1 * units.yr, "@x -> d; only, exact") == "365.25 d"


def test_the_mil_of_pint_is_never_a_length():
    """It is an angle, whose size depends on Pint's version."""
    try:
        typesetter = Typesetter(values={"x": Q(6400, "mil")})
    except UnitError as error:
        assert "values.x" in str(error)
    else:
        assert typesetter.qty("@x -> deg; only, places=0").text == "360°"


@pytest.mark.parametrize(
    "value",
    [
        Q(1, "number_meter"),  # a count of yarn, for which some versions write Nm
        Q(1, "cal_15"),  # 4.1855 J there, and 4.1858 J here
        Q([1.0, 2.0], "m"),
        Q(1 + 2j, "ohm"),
        Q(float("nan"), "m"),
        float("inf"),
        [1, 2] * units.m,
        1 * units.Unit("1000 m"),
        20 * units.ABmag,
        True,
        object(),
    ],
    ids=lambda value: type(value).__name__,
)
def test_refused(value):
    with pytest.raises(UnitError, match=r"values\.x"):
        Typesetter(values={"x": value})


def test_a_unit_that_the_source_or_the_project_redefines_is_refused():
    own = pint.UnitRegistry(None)
    for line in ("meter = [length] = m", "foot = 0.3 * meter = ft"):
        own.define(line)
    with pytest.raises(UnitError, match="size of 'foot'"):
        Typesetter(values={"x": own.Quantity(1, "ft")})
    with pytest.raises(UnitError, match="another unit"):
        Typesetter(values={"x": Q(500, "t")}, aliases={"t": "ton_US"})


def test_the_units_of_pint_and_astropy_are_refused_or_keep_their_size():
    theirs = {f"pint_{name}": Q(3, name) for name in sorted({unit.name for unit in REGISTRY._units.values()})[::3]}
    named = {unit for module in (units, imperial) for unit in vars(module).values() if type(unit) is units.Unit}
    theirs |= {f"astropy_{unit.name}": 3 * unit for unit in named}
    config = Config()
    config.apply({"values": theirs, "profile": "customary"}, "conf.py")
    ours, taken = Engine(config), 0
    for name in ours.readers.requests.values:
        value = theirs[name]
        si = value.to_base_units() if name.startswith("pint") else value.decompose()
        size, unit = (si.magnitude, f"{si.units:~C}") if name.startswith("pint") else (si.value, str(si.unit))
        result = ours.roles.run("qty", f"@{name} -> {unit or 1}; only, sig=12, notation=plain")
        if not result.findings:
            assert float(result.text.split("\u00a0")[0].replace("\u202f", "")) == pytest.approx(size, rel=1e-8), value
            taken += 1
    assert taken > 100


def test_a_float_in_a_settings_file_is_refused(tmp_path):
    write(tmp_path, {"isounits.toml": "[values]\nx = 1.50\n"})
    with pytest.raises(UnitError, match="in quotes"):
        Typesetter.from_file(tmp_path / "isounits.toml")


def test_nothing_is_imported_until_it_is_used():
    script = (
        "import sys, sphinx_isounits as s; s.Typesetter(values={'x': '1 m', 'n': 3}).qty('@x'); print(*sys.modules)"
    )
    loaded = python("-c", script).stdout.split()
    assert "sphinx_isounits.api" in loaded
    assert [name for name in loaded if name.startswith(("pint", "astropy", "sphinx_isounits.calc"))] == []
