"""A unit as a writer would type it, for messages."""

from collections.abc import Sequence

from .terms import Compound, Item, Term


def _spell_item(item: Item) -> str:
    base = item.symbol if isinstance(item, Term) else item.as_typed or f"({spell(item.inner)})"
    power = item.exponent
    return base if power == 1 else f"{base}^{power}" if power.denominator == 1 else f"{base}^({power})"


def spell_items(items: Sequence[Item]) -> str:
    return "*".join(map(_spell_item, items))


def spell(unit: Compound) -> str:
    above, below = spell_items(unit.numerator) or "1", spell_items(unit.denominator)
    return above if not below else f"{above}/{below}" if len(unit.denominator) == 1 else f"{above}/({below})"
