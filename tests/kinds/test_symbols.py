"""Symbols and statements. In the expected text, *this* is italic, _(this) lowered and ^(this) raised."""

import random
import re

import pytest

from sphinx_isounits import Typesetter
from sphinx_isounits.standards import kinds

from ..sites import grid, mkdocs, sphinx, zensical
from ..support import cases, loose, rules

SETTER = Typesetter()


def marked(result):
    html = result.html.replace("<sub>", "_(").replace("<sup>", "^(")
    html = re.sub("</su[bp]>", ")", re.sub("<i [^>]*>|</i>", "*", html))
    return loose(re.sub("<[^>]*>", "", html))


def symbol(text):
    return SETTER._engine.roles.run("qty-symbol", text)


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ("Re", "*Re*"),
        ("Reynolds number", "*Re*"),
        ("c_m,p", "*c*_(m,*p*)"),
        ("c_{m,p}", "*c*_(m,*p*)"),
        ("E_p", "*E*_(p)"),
        ("sound pressure level", "*L*_(*p*)"),
        ("photon radiance", "*L*_(p)"),
        ("v_{max}", "*v*_(max)"),
        ("R_p0.2", "*R*_(p0.2)"),
        ("R_DS(on)", "*R*_(DS(on))"),
        ("p_v(t)", "*p*_(v)(*t*)"),
        ("pK_a", "p*K*_(a)"),
        ("T/pK", "*T*/pK"),
        ("rho", "*ρ*"),
        ("\\alpha", "*α*"),
        ("Omega_max", "*Ω*_(max)"),
        ("rho/rho_0", "*ρ*/*ρ*_(0)"),
        ("rho/(kg/m^3)", "*ρ*/(kg/m³)"),
        ("Delta T", "Δ*T*"),
        ("Delta_rho", "Δ*ρ*"),
        ("Delta_max", "*Δ*_(max)"),
        ("v_beta", "*v*_(beta)"),
        ("alpha disintegration energy", "*Q*_(α)"),
        ("w(Cu)", "*w*(Cu)"),
        ("c(SO4^2-)", "*c*(SO₄²⁻)"),
        ("c(Ca2+)", "*c*(Ca²⁺)"),
        ("p(T)", "*p*(*T*)"),
        ("C_D(Re)", "*C*_(D)(*Re*)"),
        ("K^⊖", "*K*^(⊖)"),
        ("pH", "pH"),
        ("ΔT", "Δ*T*"),
        ("mass excess", "*Δ*"),
        ("p/kPa", "*p*/kPa"),
        ("t/s", "*t*/s"),
        ("ρ/(kg/m^3)", "*ρ*/(kg/m³)"),
        ("v^2/((m/s)^2)", "*v*²/(m/s)²"),
        ("F/(A)", "*F*/A"),
        ("F/A; kind=pressure", "*F*/*A*"),
        ("p/p_0", "*p*/*p*_(0)"),
        ("dQ/dT", "d*Q*/d*T*"),
        ("{c}_(m/s)", "{*c*}_(m/s)"),
        ("{c}_{m/s}", "{*c*}_(m/s)"),
        ("[c]", "[*c*]"),
    ],
)
def test_symbol(typed, expected):
    result = symbol(typed)
    assert (marked(result), result.findings) == (expected, [])


@pytest.mark.parametrize(
    ("typed", "rule", "part"),
    [
        ("F/A", "ambiguous-unit", "F/(A)"),
        ("m/V", "ambiguous-unit", "kind="),
        ("p/blorp", "unknown-unit", "blorp"),
        ("p/psi", "non-si", "psi"),
        ("p/kPa; kind=length", "wrong-unit", "length"),
        ("kPa", "syntax", "unit role"),
        ("lenght", "syntax", "'length'"),
        ("a_1_2", "syntax", "c_m,p"),
        ("\\vec a", "syntax", "ρ_0"),
    ],
)
def test_bad_symbol(typed, rule, part):
    findings = symbol(typed).findings
    assert rules(findings) == [rule] and part in findings[0].message


def test_every_item_has_its_symbol():
    def bare(text):
        return re.sub(r"[_^(){}\s]", "", text.translate(str.maketrans("²₂⁺", "22+")))

    for case in cases("iso80000-quantities"):
        if case["symbols"]:
            assert bare(symbol(case["item"]).text) == bare(case["symbols"].split("; ")[0])
    typed = [text for kind in kinds.items() for text in kind.symbols if text[0] != "("]
    assert [text for text in typed if symbol(text).findings] == []


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ("l = 2.34782(32) m", "*l* = 2.347 82(32) m"),
        ("l=1 in -> mm; exact", "*l* = 1 in (25.4 mm)"),
        ("v_max >= 5 m/s", "*v*_(max) ≥ 5 m/s"),
        ("Re ~ 2300", "*Re* ≈ 2 300"),
        ("p/kPa = 101", "*p*/kPa = 101"),
        ("ΔT = 20 degC -> K", "Δ*T* = 20 °C (20 K)"),
        ("T = 20 degC -> K", "*T* = 20 °C (293 K)"),
        ("Delta T = 20 degC -> K", "Δ*T* = 20 °C (20 K)"),
        ("delta_T = 20 degC -> K", "*δ*_(T) = 20 °C (20 K)"),
        ("theta = 20 degC -> K", "*θ* = 20 °C (293 K)"),
        ("g = @g_n", "*g* = 9.806 65 m/s²"),
    ],
)
def test_statement(typed, expected):
    result = SETTER.qty(typed)
    assert (marked(result), result.findings) == (expected, [])
    assert SETTER.qty(result.text).text == result.text


def test_a_fix_in_a_statement_is_aimed_at_the_unit():
    typed = "m_0 = 5 Kg"
    (finding,) = SETTER.qty(typed).findings
    assert typed[: finding.start] + finding.fix + typed[finding.end :] == "m_0 = 5 kg"


@pytest.mark.parametrize("typed", ["length = 5 m", "p/kPa = 101 kPa", "l ="])
def test_bad_statement(typed):
    result = SETTER.qty(typed)
    assert (result.text, rules(result.findings)) == (typed, ["syntax"])


def test_no_text_raises_or_breaks_the_markup():
    parts = [*"_^{}()[]|/,= *⊖′Δdπλ2+-<\\", "p", "c", "Re", "Cu", "kPa", "m/s", "max", "\u0307", "\ufdd3", "²", "ln"]
    chance = random.Random(17)
    texts = ["".join(chance.choices(parts, k=chance.randint(1, 6))) for _ in range(1500)]
    for text in (*texts, "w(C) " * 190 + "!", "f(" + "a_b,c," * 160):
        for result in (symbol(text), SETTER.qty(f"{text} = 5 m")):
            tex = re.sub(r"\\[{}]", "", result.latex)
            assert result.html.count("<i ") == result.html.count("</i>") and tex.count("{") == tex.count("}"), text


def test_list_of_symbols(tmp_path):
    files = {
        "isounits.toml": """
            [values]
            mtow = { value = "5670 kg", symbol = "m", description = "take-off mass" }
            x = "2 m"
        """,
        "index.rst": "Top\n===\n\n.. toctree::\n\n   a\n   b\n\n.. symbol-index::\n",
        "a.rst": "A\n=\n\n:qty-symbol:`ρ; kind=density` :qty-symbol:`Re` :qty:`@mtow` :qty:`@x` :qty-symbol:`period`",
        "b.md": "# B\n\n{qty}`ρ = 1.2 g/L` {qty}`T = 5 K; kind=temperature` {qty-symbol}`α` {qty-symbol}`t/s`",
    }
    built = sphinx(tmp_path, files, "-W")
    assert built.status == 0, built.log
    assert grid(built.page().table) == [
        ["Symbol", "Quantity", "Unit", "Value", "Pages"],
        ["m", "take-off mass", "kg", "5 670 kg", "A"],
        ["Re", "Reynolds number", "1", "", "A"],
        ["T", "period", "s", "", "A"],
        ["T", "temperature", "K", "", "B"],
        ["t", "", "s", "", "B"],
        ["α", "", "", "", "B"],
        ["ρ", "density", "g/L", "", "A, B"],
    ]


REPORT = """
# Report

{qty-symbol}`c; kind=speed of light` {qty}`c = 1.5 m` {qty}`c = 20 cm` {qty}`S = 5 J/K` {qty}`Pr = 5 kPa`
{qty}`t = 5 s` {qty}`t = 20 degC` {qty-symbol}`V_S`

```{qty-calc}
C_L = 1.6  # lift coefficient
V_S = sqrt([50 kN] / (@density * @C_L * [39 m^2])) -> m/s  # stall speed
assert @area > 0
```

```{symbol-index}
```
"""
REPORT_VALUES = """
[values]
area = { value = "39 m^2", symbol = "S", description = "wing area" }
density = { value = "1.225 kg/m^3", symbol = "rho_0", description = "density of air" }
"""


@pytest.mark.parametrize("host", [sphinx, mkdocs, zensical])
def test_a_row_holds_one_quantity(tmp_path, host):
    files = {"isounits.toml": REPORT_VALUES, "docs/index.md" if host is zensical else "index.md": REPORT}
    if host is zensical:
        files["mkdocs.yml"] = "site_name: T\nmarkdown_extensions: [sphinx_isounits]"
    assert grid(host(tmp_path, files).page().select_one(".symbol-index"))[1:] == [
        ["CL", "lift coefficient", "1", "", "Report"],
        ["c", "", "cm, m", "", "Report"],
        ["c", "speed of light", "m/s", "", "Report"],
        ["Pr", "", "kPa", "", "Report"],
        ["S", "", "J/K", "", "Report"],
        ["S", "wing area", "m²", "39 m²", "Report"],
        ["t", "", "s", "", "Report"],
        ["t", "", "°C", "", "Report"],
        ["VS", "stall speed", "m/s", "", "Report"],
        ["ρ0", "density of air", "kg/m³", "1.225 kg/m³", "Report"],
    ]


def test_a_value_whose_symbol_is_a_difference_converts_as_one():
    setter = Typesetter(values={"rise": {"value": "20 degC; sig=2", "symbol": "Delta T"}})
    assert loose(setter.qty("@rise -> K").text) == "20 °C (20 K)"
    assert loose(setter.calc("[15 degC] + @rise").text) == "35 °C"
