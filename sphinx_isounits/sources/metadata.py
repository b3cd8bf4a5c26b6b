"""A page's own language and profile, from its front matter or its first field list."""

import re

from ..basics.patterns import lazy

KEYS = ("language", "profile")
_FRONT_MATTER = lazy(
    r"""\ufeff? (---|\+\+\+) [ \t\r]*\n   # YAML's or TOML's fence
        (.*?\n)??
        (?:\1|\.\.\.) [ \t\r]*(?:\n|$)
    """,
    re.DOTALL | re.VERBOSE,
)
_BLANK_OR_COMMENT = r"[ \t\r]*\n|\.\. (?![^\n]*::)[^\n]*\n"
_FIELD = r":[\w-]+:(?: [^\n]*|\r)?\n(?:[ \t][^\n]*\n)*"  # with its indented lines
_FIELDS = lazy(rf"\ufeff?(?>(?:{_BLANK_OR_COMMENT})*)((?:{_FIELD})+)")
_VALUE = r"""["']?([\w@.-]+)["']?"""
_ENTRY = lazy(rf"^:?({'|'.join(KEYS)}) ?[:=][ \t]*{_VALUE}[ \t\r]*(?:#.*)?$", re.MULTILINE | re.IGNORECASE)


def read(text: str, format: str) -> tuple[dict[str, str], int]:
    """The settings, and the offset at which the metadata ends."""
    block = _FRONT_MATTER.match(text) if format == "md" else _FIELDS.match(text) if format == "rst" else None
    if block is None:
        return {}, int(text.startswith("\ufeff"))
    return {key.lower(): value for key, value in _ENTRY.findall(block[0].lstrip("\ufeff"))}, block.end()
