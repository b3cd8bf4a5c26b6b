"""The rule abbreviation."""

from ..basics.faults import Fault, Rule
from ..basics.messages import quoted

RULE = Rule(
    "abbreviation",
    what="An abbreviation, a plural or a full stop in place of a symbol.",
    why="Symbols are the same in every language; abbreviations are not.",
    bad="3 secs",
    good="3 s",
    clauses={"": "SI Brochure 3.01, 5.2", "icao": "ICAO Annex 5, Attachment B, 5.1.7"},
)


def not_a_symbol(word: str, symbol: str) -> Fault:
    return RULE.fault(f"{quoted(word)} is not a symbol. Write {symbol}.", fix=symbol)


def has_no_symbol(word: str, advice: str) -> Fault:
    return RULE.fault(f"{quoted(word)} is not a symbol. Write {advice}.")


def plural_or_product(word: str, stem: str) -> Fault:
    return RULE.fault(f"{quoted(word)} is a plural, which symbols never take, or a product. Write {stem} or {stem}*s.")


def full_stop(unit: str) -> Fault:
    return RULE.fault(f"{quoted(unit)}: a symbol takes no full stop. Remove it.")


def bare_scale(letter: str, its_unit: str) -> Fault:
    return RULE.fault(f"'{letter}' alone is the {its_unit}. Write °{letter} for a temperature.")
