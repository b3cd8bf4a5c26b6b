import csv

import pytest

from ..support import loose, python, write


@pytest.mark.parametrize(
    ("arguments", "out"),
    [
        (["format", "9.81 m/s^2"], "9.81 m/s²"),
        (["format", "-40degC", "--profile", "icao"], "−40°C"),
        (["format", "1.5 km", "--language", "ru"], "1,5 км"),
        (["format", "2 m^2", "--to", "latex"], r"\mbox{\upshape 2~m\textsuperscript{2}}"),
        (["convert", "36 ft", "m"], "11.0 m"),
        (["convert", "1 m", "ft; sig=5"], "3.280 8 ft"),
        (["convert", "5 mi"], "8.0 km"),
    ],
)
def test_clean(isounits, arguments, out):
    ran = isounits(*arguments)
    assert (ran.status, loose(ran.out), ran.err) == (0, out + "\n", "")


@pytest.mark.parametrize(
    ("arguments", "status", "part"),
    [
        (["format", "12 ft"], 1, "[non-si]"),
        (["convert", "5 kg", "m"], 1, "[dimension]"),
        (["format", "1 m", "--profile", "nope"], 2, "iso80000"),
        (["format", "1 m", "--config", "gone.toml"], 2, "gone.toml"),
        (["table", "lenght"], 2, "'length'"),
        (["explain", "non-s1"], 2, "non-si"),
    ],
)
def test_trouble(isounits, arguments, status, part):
    ran = isounits(*arguments)
    assert ran.status == status and part in ran.err


def test_table_formats(isounits):
    table = ["table", "length", "--units", "ft,mi", "--format"]
    first, second = isounits(*table, "text").out.splitlines()[2:]
    assert first.index(".") == second.index(".")
    assert "| foot | ft | 0.304 8 | yes |" in loose(isounits(*table, "markdown").out)
    assert "mile,mi,1609.344,yes" in isounits(*table, "csv").out
    assert "<td>foot</td>" in isounits(*table, "html").out


def test_csv_output_holds_no_formula(isounits, tmp_path):
    write(tmp_path, {"isounits.toml": '[units.x]\nvalue = "1 m"\nname = "=cmd|a"\nsymbol = "-1+1"'})
    row = list(csv.reader(isounits("table", "--units", "x", "--format", "csv").out.splitlines()))[1]
    assert row[:2] == ["'=cmd|a", "'-1+1"]


def test_explain(isounits):
    assert "5.3.2" in isounits("explain", "solidus", "--profile", "icao").out
    about = loose(isounits("explain", "ft").out)
    assert all(part in about for part in ("foot", "12 in", "0.304 8 m", "icao: tolerated"))
    assert "kilotonne" in isounits("explain", "kt").out


def test_module_is_the_same_program(tmp_path):
    assert loose(python("-m", "sphinx_isounits", "convert", "7 d", "h", cwd=tmp_path).stdout) == "168 h\n"
