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
        (["convert", "36 ft", "--profile", "si", "m"], "11.0 m"),
        (["format", "9.81", "m/s^2"], "9.81 m/s²"),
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


@pytest.mark.parametrize(
    ("words", "out"),
    [
        ("36 ft m", "11.0 m"),
        ("36 ft", "11.0 m"),
        ("36 ft in", "432 in"),
        ("36 ft in m", "11.0 m"),
        ("36 in m", "0.91 m"),
        ("36 ft to m sig=5", "10.973 m"),
        ("5 ft 3 in m exact", "1.600 2 m"),
        ("5 to 10 ft m", "1.5 m to 3.0 m"),
        ("10 N m lbf ft", "7.4 lbf·ft"),
        ("-40 degC degF", "−40 °F"),
        ("1.8 m ft in", "5 ft 11 in"),
        ("0.5 %", "50 %"),
        ("0.5 to %", "50 %"),
    ],
)
def test_convert_takes_its_words_unquoted(isounits, words, out):
    ran = isounits("convert", *words.split())
    assert (ran.status, loose(ran.out)) == (0, out + "\n")


def test_an_unquoted_target_of_another_kind_is_not_taken_for_a_factor(isounits):
    ran = isounits("convert", "5", "kg", "m")
    assert (ran.status, ran.out) == (1, "") and "[dimension]" in ran.err


def test_explain_a_kind_and_a_setting(isounits, tmp_path):
    assert "Re\n" in (about := isounits("explain", "Reynolds", "number").out) and "11-4.1" in about
    assert "m (icao, item 1.1)" in isounits("explain", "altitude", "--profile", "icao").out
    write(tmp_path, {"isounits.toml": 'range = "dash"'})
    rule, setting = isounits("explain", "range").out.split("\n\n")[:2]
    assert rule.startswith("Rule:") and '"dash", from ' in setting and "isounits.toml" in setting
    assert "'fix_space'" in isounits("explain", "fix-spaec").err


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


def test_calc(isounits):
    assert loose(isounits("calc", "-[2 m]", "*", "3", "->", "cm").out) == "−600 cm\n"
    ran = isounits("calc", "assert [1 m] < [5 mm]")
    assert ran.status == 1 and "[calc]" in ran.err
