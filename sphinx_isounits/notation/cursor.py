"""A place in a text that is being read, and the faults noted on the way."""

import re

from ..basics.faults import Fault


class Cursor:
    def __init__(self, text: str) -> None:
        self.text, self.position = text, 0
        self.notes: list[Fault] = []

    def take(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        match = pattern.match(self.text, self.position)
        if match:
            self.position = match.end()
        return match
