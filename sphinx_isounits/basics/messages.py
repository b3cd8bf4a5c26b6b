"""Small parts of the messages that users read."""

from collections.abc import Iterable


def printable(text: str) -> str:
    """Nothing that a terminal would act on."""
    return "".join(char if char.isprintable() else " " for char in text)


def quoted(text: str) -> str:
    """A user's text for a message: on one line, and short."""
    line = printable(text[:60]).replace("\u02cb", "")  # the mark of a unit that a macro named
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
