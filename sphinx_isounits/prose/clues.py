"""A language's clue words, and the patterns that are built from them."""

import re
from collections.abc import Callable
from functools import cache

from .. import data

_PLACEHOLDER = r"(?<!\?P)<([a-z_]+)>"


class Clues:
    """English is always among them, since technical writing in any language is full of it."""

    def __init__(self, tag: str) -> None:
        known = data.names("languages/clues")
        tags = dict.fromkeys(name for name in ("en", tag.partition("-")[0], tag) if name in known)
        self._files = [data.load(f"languages/clues/{name}") for name in tags]
        self.words: Callable[[str], frozenset[str]] = cache(self._words)
        self.topic: Callable[[str], re.Pattern[str]] = cache(self._topic)
        self.pattern: Callable[[str], re.Pattern[str]] = cache(self._pattern)

    def _entries(self, table: str, key: str) -> list[str]:
        listed = ",".join(file.get(table, {}).get(key, "") for file in self._files)
        return [" ".join(entry.split()) for entry in listed.split(",") if entry.strip()]

    def _words(self, key: str) -> frozenset[str]:
        return frozenset(self._entries("words", key))

    def _topic(self, name: str) -> re.Pattern[str]:
        """A full stop ends a beginning that must be the whole word."""
        stems = (re.escape(stem).replace(r"\.", r"\b") for stem in self._entries("topics", name))
        return re.compile(rf"\b(?:{'|'.join(stems) or '(?!)'})", re.IGNORECASE)

    def _pattern(self, template: str) -> re.Pattern[str]:
        """In a template, ``<size>`` stands for any of the words of that key."""

        def any_of(placeholder: re.Match[str]) -> str:
            longest_first = sorted(self.words(placeholder[1]), key=lambda word: (-len(word), word))
            return f"(?:{'|'.join(map(re.escape, longest_first)) or '(?!)'})"

        return re.compile(re.sub(_PLACEHOLDER, any_of, template))


for_language = cache(Clues)
