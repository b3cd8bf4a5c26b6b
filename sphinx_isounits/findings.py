"""What the tool reports, and the one exception it raises."""

from collections.abc import Iterable
from typing import NamedTuple


class Finding(NamedTuple):
    """A fault in ``text``, which spans ``start:end`` of what was checked. ``fix`` replaces that span."""

    rule: str
    message: str
    text: str = ""
    start: int = 0
    end: int = 0
    fix: str | None = None
    line: int | None = 1
    column: int = 1
    path: str | None = None

    def shifted(self, offset: int) -> "Finding":
        return self._replace(start=self.start + offset, end=self.end + offset, column=self.start + offset + 1)

    def about_whole(self, text: str) -> "Finding":
        """The same fault, where the writer did not type its text in that place, so that no fix can be aimed."""
        return Finding(self.rule, self.message, text, 0, len(text))

    @property
    def location(self) -> str:
        return ":".join(str(part) for part in (self.path, self.line) if part is not None)


class UnitError(ValueError):
    """Text that cannot be read, a conversion that cannot be made, or a bad setting."""

    def __init__(self, message: str, rule: str = "syntax") -> None:
        super().__init__(message)
        self.rule = rule

    def about(self, text: str) -> Finding:
        return Finding(self.rule, str(self), text, 0, len(text))


def settings_problem(origin: str, key: str, message: str) -> Finding:
    return Finding("settings", f"{key}: {message}" if key else message, key, line=None, path=origin)


def printable(text: str) -> str:
    """Nothing that a terminal would act on."""
    return "".join(char if char.isprintable() else " " for char in text)


def quoted(text: str) -> str:
    """A user's text for a message: on one line, and short."""
    line = printable(text[:60])
    return f"'{line}…'" if len(text) > 60 else f"'{line}'"


def either(choices: Iterable[str]) -> str:
    *others, last = choices
    return f"{', '.join(others)} or {last}" if others else last


def did_you_mean(word: str, known: Iterable[str]) -> str:
    """A sentence naming the nearest of ``known``, with a leading space; empty if none is near."""
    from difflib import get_close_matches

    by_folded = {name.casefold(): name for name in known}
    near = get_close_matches(word[:60].casefold(), by_folded, n=3, cutoff=0.7)
    return f" Did you mean {either(repr(by_folded[name]) for name in near)}?" if near else ""
