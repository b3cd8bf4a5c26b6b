"""A unit as a writer would type it, for messages."""

from collections.abc import Callable, Sequence

from .terms import Compound, Item, Term

Symbol = Callable[[Term], str] | None  # gives a term's symbol in another script


def _spell_item(item: Item, symbol: Symbol) -> str:
    if isinstance(item, Term):
        base = symbol(item) if symbol else item.symbol
    else:
        base = item.as_typed or f"({spell(item.inner, symbol)})"
    power = item.exponent
    return base if power == 1 else f"{base}^{power}" if power.denominator == 1 else f"{base}^({power})"


def spell_items(items: Sequence[Item], symbol: Symbol = None) -> str:
    return "*".join(_spell_item(item, symbol) for item in items)


def spell(unit: Compound, symbol: Symbol = None) -> str:
    above, below = spell_items(unit.numerator, symbol) or "1", spell_items(unit.denominator, symbol)
    return above if not below else f"{above}/{below}" if len(unit.denominator) == 1 else f"{above}/({below})"
