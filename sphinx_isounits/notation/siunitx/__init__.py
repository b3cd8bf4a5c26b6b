"""siunitx's notation: its commands, keys, numbers and unit macros, read into plain data."""

from ...basics.errors import UnitError
from ...units.registry import Registry
from .units import read_units


def translate(text: str, registry: Registry) -> str:
    r"""A role's text with ``\kilo\metre\per\hour`` as ``km/h``. Text between macros is kept."""
    translation = read_units(text, registry)
    if translation.faults:
        raise UnitError(translation.faults[0])
    return translation.text
