"""Kinds of quantity: the general ones, and those that a profile lists with a prescribed unit."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cache, cached_property
from typing import Any, NamedTuple

from .. import data
from ..basics.errors import UnitError
from ..basics.messages import did_you_mean, quoted
from .profiles import Profile


class Kind(NamedTuple):
    name: str
    unit: str
    group: str = ""
    also: Sequence[str] = ()
    symbols: Sequence[str] = ()
    equation: str = ""
    units: Sequence[str] = ()
    customary: Sequence[str] = ()
    never: Sequence[str] = ()
    difference: bool = False
    items: Mapping[str, str] = {}
    # The rest is a profile's prescription; profiles/icao.toml explains the keys.
    item: str = ""
    prescribed: Sequence[str] = ()
    alternative: str = ""
    permit: Sequence[str] = ()
    below: Mapping[str, int] = {}
    factors: Mapping[str, str] = {}
    reference: bool = False


def _fold(name: str) -> str:
    return " ".join(name.casefold().replace("_", " ").replace("-", " ").split())


@cache
def general() -> list[Kind]:
    return [
        Kind(name, group=group, **entry) for group, kinds in data.load("kinds").items() for name, entry in kinds.items()
    ]


@cache
def _general_by_name() -> dict[str, Kind]:
    return {_fold(name): kind for kind in general() for name in (kind.name, *kind.also)}


def _prescriptions(groups: Mapping[str, Any]) -> Iterator[Kind]:
    for group, items in groups.items():
        for item, entry in items.items():
            name, *also = entry["names"]
            like = _general_by_name().get(entry.get("like", name)) or Kind(name, "")
            notes = {key: value for key, value in entry.items() if key not in ("names", "units", "like")}
            units = entry["units"]
            yield like._replace(name=name, also=also, unit=units[0], group=group, item=item, prescribed=units, **notes)


class Kinds:
    def __init__(self, profile: Profile) -> None:
        self._profile = profile

    @cached_property
    def prescribed(self) -> list[Kind]:
        return list(_prescriptions(self._profile.quantities))

    @cached_property
    def listed(self) -> list[Kind]:
        """The profile's table of quantities."""
        numbering = self._profile.numbering
        return self.prescribed or [kind._replace(item=kind.items.get(numbering, "")) for kind in general()]

    @cached_property
    def _by_name(self) -> dict[str, Kind]:
        # Aviation's names are known under every profile, but prescribe a unit only under their own.
        known = {
            _fold(name): Kind(
                kind.name, kind.unit, symbols=kind.symbols, units=kind.units, customary=kind.customary
            )._replace(never=kind.never, permit=kind.permit)
            for kind in _prescriptions(data.load("profiles/icao")["quantities"])
            for name in (kind.name, *kind.also)
        } | _general_by_name()
        own: dict[str, Kind] = {}
        for kind in self.prescribed:
            own[kind.item] = kind
            for name in map(_fold, (kind.name, *kind.also)):
                # Power is listed twice, in kW and in W: either passes.
                first = own.get(name, kind)
                own[name] = first._replace(prescribed=tuple(dict.fromkeys((*first.prescribed, *kind.prescribed))))
        return {name: own.get(_fold(kind.name), kind) for name, kind in known.items()} | own

    def get(self, name: str) -> Kind | None:
        return self._by_name.get(_fold(name))

    def find(self, name: str) -> Kind:
        kind = self.get(name)
        if kind is None:
            hint = did_you_mean(name, self._by_name) or " A quantity-table lists them."
            raise UnitError(f"{quoted(name)} is not a known kind of quantity.{hint}")
        return kind
