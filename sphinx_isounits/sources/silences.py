"""Comments that turn rules off and on again."""

import re
from bisect import bisect_right
from collections.abc import Iterable

from .. import rules
from ..basics.patterns import lazy
from .excerpts import Span

_SWITCH = lazy(
    r"""isounits:[ ]?(off|on)\b
        ([\w, -]{0,300}?)    # the rules: space, range
        (?:$|--|[^\w, -])    # the comment's end, or a reason
    """,
    re.MULTILINE | re.VERBOSE,
)


class Silences:
    def __init__(self, text: str, comments: Iterable[Span]) -> None:
        self._offsets, self._states = [0], [set[str]()]
        for start, end in sorted(comments) if "isounits:" in text else ():
            for switch in _SWITCH.finditer(text, start, end):
                names = set(switch[2].replace(",", " ").split()) or set(rules.NAMES)
                self._offsets.append(switch.start())
                self._states.append(self._states[-1] | names if switch[1] == "off" else self._states[-1] - names)

    def __bool__(self) -> bool:
        return len(self._offsets) > 1

    def at(self, offset: int) -> set[str]:
        return self._states[bisect_right(self._offsets, offset) - 1]
