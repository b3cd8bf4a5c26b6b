"""Sphinx's roles that link somewhere, as both reST and MyST write them."""

from ..basics.patterns import lazy
from .excerpts import Span

_SHOW_A_TITLE = frozenset(("", "ref", "doc", "term", "numref", "download", "any"))  # "" is reST's own link
_TITLE = lazy(r"([^<>]*[^<>\s])\s+<[^<>]+>\Z")  # the 5 V pin <target>


def title_of(role: str, text: str, inner: Span) -> Span | None:
    """Where the words stand that a link shows instead of its target's name."""
    match = _TITLE.match(text, *inner) if role.rpartition(":")[2] in _SHOW_A_TITLE else None
    return match.span(1) if match else None
