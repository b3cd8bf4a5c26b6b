"""Symbols run together, and symbols parted, that could be a product or something else."""

from collections.abc import Iterator

from .. import data
from ..units.attested import is_everyday, is_glued_factor
from ..units.registry import builtin
from ..units.terms import PREFIXES, Term

_MOST_FACTORS = 3
_PREFIXES_TYPED = {"K": "k", "u": "μ"} | {prefix.name: symbol for symbol, prefix in PREFIXES.items()}


def _splits(word: str, most: int) -> Iterator[tuple[Term, ...]]:
    for at in range(1, len(word) + 1):
        term = builtin().listed_symbol(word[:at])
        if term and is_glued_factor(term):
            if at == len(word):
                yield (term,)
            elif most > 1:
                yield from ((term, *rest) for rest in _splits(word[at:], most - 1))


def glued(word: str) -> tuple[list[Term], bool]:
    """The factors of a word such as Wm or kgm, and whether it has no other reading."""
    found = [
        split
        for split in _splits(word, _MOST_FACTORS)
        # Nobody multiplies two times, or writes a product that ends in the millisecond.
        if len({term.unit.kind for term in split}) == len(split) > 1 and split[-1].key != "ms"
    ]
    fewest = min(map(len, found), default=0)
    found = [split for split in found if len(split) == fewest]
    # Cm may be a slip for cm, and Kms for km·s.
    is_slip = any(len(split) < fewest for split in _splits(word[0].swapcase() + word[1:], _MOST_FACTORS))
    return list(found[0]) if found else [], len(found) == 1 and not is_slip


def rejoined(first: str, second: Term) -> Term | None:
    """The everyday symbol that a prefix and a unit make, if they were only parted by a space."""
    prefix = PREFIXES.get(_PREFIXES_TYPED.get(first, first))
    if prefix is None or second.prefix or prefix.symbol not in second.unit.prefixes:
        return None
    term = Term(second.unit, prefix)
    return term if is_everyday(term) or len(first) > 2 or first == "u" else None


def is_real_product(text: str) -> bool:
    return text.startswith(tuple(data.load("spellings")["products"]["not_prefixed"]))
