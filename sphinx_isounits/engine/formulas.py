"""Expand siunitx's commands in a formula to plain TeX maths."""

from ..basics.patterns import lazy
from .result import Result
from .roles import Roles

# A quick test of whether a formula may hold one of the commands in notation/siunitx/calls.py.
COMMAND = lazy(
    r"""(?x) \\ (
      (?: qty | num | SI ) (?: list | range | product )? | complex (?: num | qty ) | tablenum
    | unit | si | ang | duration
    | sisetup | Declare (?: SI | Binary ) [A-Za-z]+ | SendSettingsToPgf
    ) (?![A-Za-z])
    """
)


def expand(formula: str, roles: Roles) -> tuple[str, list[Result]]:
    """The formula with each command replaced, and what each became. Findings span their command."""
    if not COMMAND.search(formula):
        return formula, []
    from .siunitx.formula import expand_calls

    return expand_calls(formula, roles)


def commands(formula: str) -> list[tuple[int, int]]:
    """Where siunitx's commands stand in a formula."""
    if not COMMAND.search(formula):
        return []
    from ..notation.siunitx.calls import find_calls

    return [(call.start, call.end) for call in find_calls(formula)]
