"""Spell a unit out, in the plural form that its number asks for."""

from ..standards.languages import Language
from ..units.terms import Compound, Exponent, Term
from .marks import MINUS, literal

_SHAPES: dict[Exponent, str] = {2: "square", 3: "cubic"}


def name_unit(unit: Compound, language: Language, category: str) -> str | None:
    """None if the language lacks a name or a pattern, so that the caller falls back to symbols."""
    terms = unit.terms
    if not all(term.unit.is_number or language.name_forms(term.unit) for term in terms):
        return None
    if not language.patterns:
        return _name(unit.single, language, category) if unit.single and not unit.single.prefix else None
    above = [term for term in terms if term.exponent >= 0]
    below = [term._replace(exponent=-term.exponent) for term in terms if term.exponent < 0]
    phrases = [_product(above, language, category)] if above else []
    if below and below[0].unit.is_number:
        many = language.plural_category(below[0].unit.key)
        phrases.append(language.patterns["per"].format(f"{below[0].unit.key} {_product(below[1:], language, many)}"))
    elif below and language.code == "en":
        phrases.append(language.patterns["per"].format(_product(below, language, "one")))
    else:
        phrases += [_per(term, language) for term in below]
    return literal(language.respell(" ".join(phrases)))


def _product(terms: list[Term], language: Language, category: str) -> str:
    """Only the last name inflects: kilowatt hours."""
    text = ""
    for index, term in enumerate(terms):
        name = _powered(term, language, category if index == len(terms) - 1 else "one")
        pattern = language.patterns["times"]
        if not text:
            text = name
        elif pattern == "{}{}":
            text = f"{text} {name}" if " " in text + name else language.attach(text, name)
        else:
            text = pattern.format(text, name)
    return text


def _name(term: Term, language: Language, category: str) -> str:
    if term.unit.is_number:
        return term.unit.key
    name = language.inflect(language.name_forms(term.unit), category)
    if not term.prefix:
        return name
    # The prefix joins the noun, which an English name may have last: thermochemical kilocalorie.
    words, space, noun = (
        name.rpartition(" ") if name.endswith(("calorie", "calories", "mil", "mils")) else ("", "", name)
    )
    return words + space + language.attach(language.prefix_name(term.prefix), noun)


def _powered(term: Term, language: Language, category: str) -> str:
    name = _name(term, language, category)
    shape = _SHAPES.get(term.exponent) if term.unit.kind == "length" else None
    if not shape:
        return _raised(name, term.exponent, language)
    if term.unit.key in language.data.get("feminine", ()):
        shape += "_feminine"
    before, _, after = language.inflect(language.patterns[shape], category).partition("{}")
    return (before + name if before.endswith(" ") else language.attach(before, name)) + after


def _raised(name: str, exponent: Exponent, language: Language) -> str:
    if exponent == 1:
        return name
    pattern = language.patterns["squared" if exponent == 2 else "cubed" if exponent == 3 else "power"]
    return str(pattern.format(name, str(exponent).replace("-", MINUS)))


def _per(term: Term, language: Language) -> str:
    phrase = language.data.get("per", {}).get(term.unit.key)
    if phrase is None:
        return str(language.patterns["per"].format(_powered(term, language, "one")))
    return _raised(phrase.format(language.prefix_name(term.prefix) if term.prefix else ""), term.exponent, language)
