"""Where a host thinks it is."""

from typing import NamedTuple


class Hint(NamedTuple):
    path: str | None = None
    line: int | None = None
    docstring_of: str = ""
