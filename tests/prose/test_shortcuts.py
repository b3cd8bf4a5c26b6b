"""Each of the finder's shortcuts gives what the long way does."""

import random
import re

import pytest

from sphinx_isounits import Typesetter
from sphinx_isounits.prose import advice, proof
from sphinx_isounits.prose.spots import Spotter
from sphinx_isounits.prose.writing import Writing

from ..support import cases

SETTINGS = [
    {},
    {"profile": "icao", "ties": "up", "fix_space": "no-break"},
    {"profile": "microsoft", "trades": ["aviation", "mechanics"]},
    {"profile": "si", "inward": True, "require_kind": True, "ignore": ["space"]},
    {"language": "ru"},
    {"language": "de", "unspaced": ["degC"], "enable": ["all"]},
]
FOREIGN = """ft, inches, mi, lb, oz, °F, psi, inHg, mmHg, atm, bar, hp, BTU, kcal, kgf, lbf, mph, knots, ft/min,
lb/ft^3, ft^3/s, ft·lbf, ft-lb, gal, mpg, acres, sq ft, Å, cP, rpm, dBm, NM, Torr, µin, kWh/year, фунтов"""
UNITS = "kg mm V mA Hz kHz °C ° % ms hrs RPM sec Mhz amps ft lb km/h W/m m s h g A W K B C in m2 v px deg"
BEFORE = [
    "",
    "Fan ",
    "at ",
    "Hive ",
    "the ",
    "weighs ",
    "a current of ",
    "about ",
    "(",
    "by ",
    "v",
    "-",
    "the battery ",
]
AFTER = [" ", ", ", " and ", " to ", "-", " = ", " (", ") ", ". ", " x ", " long ", "/", " K ", "\n"]
NUMBERS = ["1", "1", "11", "11", "111", "1111", "11111", "1.1", ".11", "1,111", "11 111", "1/1", "1-11", "1e1"]
# Spacing the first quantity makes the second one a unit, for some of its values.
NEIGHBOURS = ["Its 64B of memory and the 11A part.", "It takes 1m 11s or 1111s.", "Use 1.1V, 11A and 11h at 1111hrs."]


def with_other_digits(text, rng):
    return re.sub("[0-9]", lambda _: rng.choice("00112345678995"), text)


def any_number(rng):
    digits = str(rng.choice([rng.randrange(10 ** rng.randint(1, 9)), 10 ** rng.randint(0, 8) - rng.randint(0, 1)]))
    decimals = rng.choice(["", "", "." + "0" * rng.randrange(8) + str(rng.randrange(1000))])
    return rng.choice(["", "", "-", "+"]) + (rng.choice([digits, "0"]) + decimals if decimals else digits)


def any_shape(rng):
    parts = (BEFORE, NUMBERS, ["", "", " "], UNITS.split(), AFTER)
    return "".join(rng.choice(part) for _ in range(rng.randint(1, 3)) for part in parts)


def assert_same_as_the_long_way(texts, settings, monkeypatch):
    quick = Typesetter(**settings)
    found = [quick.check(text, "text") for text in texts]
    assert any(found)
    monkeypatch.setattr(advice, "_is_plain", lambda _: False)
    monkeypatch.setattr(proof, "_only_parts_number_and_unit", lambda *_: False)
    monkeypatch.setattr(Writing, "_is_plainly_right", lambda *_: False)
    monkeypatch.setattr(Spotter, "_search", lambda self, text, position: self._pattern.search(text, position))
    slow = Typesetter(**settings)
    for text, findings in zip(texts, found, strict=True):
        assert findings == slow.check(text, "text"), text


@pytest.mark.parametrize("settings", SETTINGS, ids=str)
def test_advice(settings, monkeypatch):
    rng = random.Random(1)
    texts = [f"It is {any_number(rng)} {unit.strip()} here." for unit in FOREIGN.split(",") for _ in range(25)]
    assert_same_as_the_long_way(texts, settings, monkeypatch)


@pytest.mark.parametrize("settings", SETTINGS, ids=str)
def test_sentences_that_differ_in_their_digits(settings, monkeypatch):
    rng = random.Random(2)
    texts = [with_other_digits(shape, rng) for shape in [any_shape(rng) for _ in range(120)] for _ in range(6)]
    assert_same_as_the_long_way(texts, settings, monkeypatch)


def test_the_hard_cases_with_other_digits(monkeypatch):
    rng = random.Random(3)
    shapes = [row[column] for name in ("doubts", "lookalikes") for row in cases(name) for column in ("text", "near")]
    texts = [text for shape in shapes for text in (with_other_digits(shape, rng), shape, with_other_digits(shape, rng))]
    texts += [with_other_digits(shape, rng) for shape in NEIGHBOURS for _ in range(100)]
    assert_same_as_the_long_way(texts, {}, monkeypatch)


def test_a_doubtful_neighbour_gets_its_own_proof():
    """Without 64B beside it, 12A would pass for a rating, and 11A would not."""
    checker = Typesetter()
    fixes = [checker.check(f"Its size is 64B of memory, in {part}.", "text")[0].fix for part in ("11A", "12A")]
    assert fixes == ["64 B", None]


def test_they_are_taken(monkeypatch):
    checker = Typesetter()
    checker.check("It weighs 51kg and is 36 ft tall.", "text")
    monkeypatch.delattr(proof.Proof, "_reads_back")
    monkeypatch.delattr("sphinx_isounits.engine.evaluator.Evaluator.in_si")
    spaced, foreign = checker.check("It weighs 62kg and is 50 ft tall.", "text")
    assert spaced.fix == "62 kg" and "Write 15.2 m" in foreign.message
