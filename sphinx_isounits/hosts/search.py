"""The words that a site's search would have found if a quantity had been left as plain text."""

from collections.abc import Iterable

from ..basics.patterns import lazy
from ..typeset.marks import MINUS, THIN

_BETWEEN_WORDS = str.maketrans(dict.fromkeys("()[]<>!-", " "))
_OPTIONS = lazy(r";[^\n]*")
_NOT_SHOWN = lazy(r"\.\.+|[,.](?!\S)|[@\\]\S*")  # a range's dots, a list's commas, names of values, macros
_LETTER_OR_DIGIT = lazy(r"[^\W_]")


def missing_words(typed: Iterable[str], shown: Iterable[str]) -> list[str]:
    """What was typed, and what is shown without its typography, but for the words that are there to be found.

    For ``35000 kWh``, which shows as 35 000 kW·h, these are 35000 and kWh. A whole section is done at once.
    """
    text = " ".join(shown).translate(_BETWEEN_WORDS)
    bare = text.replace(THIN, "").replace("·", "").replace(MINUS, " ").replace("–", " ")
    source = _OPTIONS.sub("", "\n".join(typed)).translate(_BETWEEN_WORDS)
    wanted = set(_NOT_SHOWN.sub(" ", f"{source} {bare}").split())
    return sorted(filter(_LETTER_OR_DIGIT.search, wanted.difference(_NOT_SHOWN.sub(" ", text).split())))


def replaced_words(run: str, parts: Iterable[object]) -> str:
    """The words of a run of prose that did not survive its being cut into ``parts`` and typeset."""
    kept = {word for part in parts if isinstance(part, str) for word in part.split()}
    return " ".join(word.rstrip(";") for word in run.split() if word not in kept)
