"""A unit of mass that the words around it show to mean something else: a load factor of 3.8 g is not 0.13 oz."""

import re

from .. import data
from ..notation.values import Quantity
from ..standards.languages import Language
from .result import Around

_SENTENCE_END = r"[.;!?]\s|\n\s*\n"


class OtherMeanings:
    """English is always read too. ``[other_meanings]`` in languages/en.toml has the words."""

    def __init__(self, language: Language) -> None:
        self._files = [data.load("languages/en")["other_meanings"], language.data.get("other_meanings", {})]

    def suggested(self, quantity: Quantity, around: Around) -> bool:
        single = quantity.values[0].unit.single
        entries = [entry.strip() for file in self._files if single for entry in file.get(single.key, "").split(",")]
        if not any(entries):
            return False
        words = "|".join(re.escape(entry).replace(r"\*", r"\w*").replace(r"\ ", r"\W+") for entry in entries if entry)
        sentence = f"{re.split(_SENTENCE_END, around.before)[-1]} # {re.split(_SENTENCE_END, around.after)[0]}"
        return bool(re.search(rf"(?i)(?<![^\W_])(?:{words})(?![^\W_])", sentence))
