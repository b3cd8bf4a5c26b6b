"""Whatever is typed, what is set is the same unit, or the text as typed with a finding."""

import re
from itertools import product

import pint
import pytest

from sphinx_isounits import Typesetter, UnitError, data
from sphinx_isounits.standards import trades
from sphinx_isounits.units.attested import is_everyday, is_in_use
from sphinx_isounits.units.registry import builtin, further
from sphinx_isounits.units.terms import PREFIXES, Term

from ..support import loose, rules

PINT = pint.UnitRegistry()
T = Typesetter(profile="customary")
BASES = {"meter": "m", "kilogram": "kg", "second": "s", "ampere": "A", "kelvin": "K", "mole": "mol", "candela": "cd"}
BASES |= {"radian": "rad", "bit": "bit"}
# Pint means another unit by these than writers do, counts the baud in bits, and has Gaussian stat- units.
OURS = {"Nm", "mil", "R", "rd", "AU", "dpi", "dBu", "γ", "bp", "px", "Tt", "Bd", "baud"}
OURS |= {name for name in PINT if name.startswith(("stat", "decibel")) or name == "footpound"}
TERMS = [
    term
    for unit in builtin().units.values()
    for prefix in (None, *map(PREFIXES.get, unit.prefixes))
    if is_in_use(term := Term(unit, prefix))
]


def is_refused(symbol):
    result = T.qty(f"2 {symbol}")
    return loose(result.text) == f"2 {symbol}" and bool(result.findings)


def size_in_pint(symbol):
    """Its size and its base units in our spelling; None where Pint has it as a count, a level or a Gaussian unit."""
    try:
        base = PINT.Quantity(1, symbol).to_base_units()
    except (pint.PintError, AssertionError):
        return None
    powers = dict(base.unit_items())
    if not powers or not set(powers) <= set(BASES) or any(power % 1 for power in powers.values()):
        return None
    return base.magnitude, "*".join(f"{BASES[name]}^{int(power)}" for name, power in powers.items())


def test_every_symbol_of_pint():
    compared, wrong = 0, []
    for symbol in sorted(set(PINT) - OURS):
        theirs = size_in_pint(symbol)
        if theirs is None or is_refused(symbol):
            continue
        try:
            ours = float(T.convert("1", symbol, theirs[1]))
        except UnitError as error:
            if "different things" in str(error) or "Cannot read" in str(error):
                wrong.append(symbol)
            continue
        compared += 1
        # Pint's year is Julian and its acre a survey one; those differ from ours by parts in 10⁵.
        wrong += [symbol] if ours != pytest.approx(theirs[0], rel=1e-3) else []
    assert wrong == [] and compared > 300


def test_every_case_variant_of_an_everyday_symbol():
    """A variant is that symbol, or another one in use that is spelled just so, or it is refused."""
    in_use = {term.symbol for term in TERMS} | set(further().symbols) | set(data.load("spellings")["joined"])
    repaired, wrong = 0, []
    for term in filter(is_everyday, TERMS):
        meant = loose(T.qty(f"2 {term.key}").text)
        for variant in map("".join, product(*({char.lower(), char.upper()} for char in term.symbol))):
            shown = loose(T.qty(f"2 {variant}").text)
            if shown.replace("l", "L") == meant.replace("l", "L"):
                repaired += variant != term.symbol
            elif not (
                is_refused(variant) or variant in in_use or (shown[2:] in in_use - {variant} and variant[0] == shown[2])
            ):
                wrong.append((variant, term.symbol, shown))
    assert wrong == [] and repaired > 400


def test_a_repair_of_case_leads_only_to_what_can_be_read():
    """mVs and MVs, neither of which is read, must not each be taken for a slip for the other."""
    products = [word for word in trades.every().spellings["joined"] if word.isalpha()]
    typed = {
        case(prefix + word) for prefix in ("", *"GMkmp") for word in products for case in (str, str.lower, str.upper)
    }
    fixes = {finding.fix for word in typed for finding in T.unit(word).findings if finding.rule == "case"} - {None}
    assert fixes and [fix for fix in fixes if T.unit(fix).findings] == []


@pytest.mark.parametrize("prefix", ["k", "M", "μ", "u", "n", "p", "kilo", "milli", "mega"])
@pytest.mark.parametrize("unit", ["ohm", "V", "W", "watt", "Hz"])
def test_detached_prefix_is_never_a_unit(prefix, unit):
    result = T.qty(f"10 {prefix} {unit}")
    assert "·" not in result.text and result.findings


def test_every_trade_unit_reads_back_under_its_trade():
    for trade in data.names("trades"):
        setter = Typesetter(trades=[trade])
        for key in data.load(f"trades/{trade}")["units"]:
            result = setter.qty(f"2 {key}")
            assert result.findings == [] and setter.qty(result.text).text == result.text, (trade, key)


def test_every_word_of_a_trade_passes_under_it():
    for trade in data.names("trades"):
        setter, file = Typesetter(trades=[trade]), data.load(f"trades/{trade}")
        words = [*file["accept"], *file.get("aliases", ()), *file.get("allow", ())]
        assert [word for word in words if setter.qty(f"2 {word}").findings] == [], trade


@pytest.mark.parametrize("settings", [{}, {"profile": "si"}, {"profile": "icao"}, {"language": "ru"}], ids=str)
def test_following_advice_clears_its_finding(settings):
    setter, followed = Typesetter(**settings), 0
    compounds = ["ft/min", "lbf*ft", "kgf/cm^2", "Btu/h", "lb/ft^3", "ft lb", "kWh/yr", "gal_US/min", "in^2", "mph"]
    slips = ["Mhz", "kgs", "W/cfm", "kilo ohm", "J/mol/K", "joule/kg", "μkg", "sq ft", "KW", "degrees kelvin", "kts"]
    for unit in (*builtin().units, *further().units, *compounds, *slips):
        for finding in setter.qty(f"25 {unit}").findings:
            advice = re.search(r"Write (.+?)(?:, or give both|\.(?: \(|$))", finding.message)
            if advice and " or " not in advice[1]:
                typed = advice[1] if finding.rule == "non-si" else f"25 {unit.replace(finding.text, advice[1])}"
                assert finding.rule not in rules(setter.qty(typed).findings), (unit, finding.message)
                assert not re.search("[0-9 ]{12}", typed.split(",")[0].split(".")[0]), finding.message
                followed += 1
    assert followed > 200


@pytest.mark.parametrize(
    ("typed", "settings", "advice"),
    [
        ("25 ft lb", {}, None),
        ("72 pt", {}, None),
        ("330 kWh/year", {}, None),
        ("5 var", {"profile": "si"}, None),
        ("10 degF; difference", {}, "5.6 °C"),
        ("5 pc", {}, "1.5 × 10¹⁷ m"),
        ("5 kgf cm", {}, "0.49 N·m"),
        ("12 фут", {"language": "ru"}, "3,7 м"),
    ],
)
def test_advice_is_what_an_engineer_would_write_or_nothing(typed, settings, advice):
    (finding,) = Typesetter(**settings).qty(typed).findings
    assert f"Write {advice}," in finding.message if advice else "Write" not in finding.message
