"""The one declaration of every setting. Host options, the JSON Schema and the manual derive from it."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from ..catalog import RULES
from ..findings import UnitError, did_you_mean, either

# Sphinx's -D option gives every value as text.
_BOOLEANS = {"true": True, "1": True, "false": False, "0": False}


class Setting(NamedTuple):
    """A key and its values. The type is that of ``default``; a tuple is a list of strings."""

    default: Any
    help: str
    choices: tuple[str, ...] = ()

    def clean(self, value: Any) -> Any:
        if isinstance(self.default, bool):
            value = _BOOLEANS.get(value.lower(), value) if isinstance(value, str) else value
            return _expect(value, bool, "true or false")
        if isinstance(self.default, int):
            value = int(value) if isinstance(value, str) and value.isdecimal() and len(value) < 9 else value
            if isinstance(value, bool) or not isinstance(value, int) or value < 0:
                raise UnitError(f"expected a whole number, not {value!r}.")
            return value
        if isinstance(self.default, tuple):
            items = (
                value.split(",") if isinstance(value, str) else _expect(value, (list, tuple, set), "a list of strings")
            )
            return tuple(self._choice(item) for item in items)
        if isinstance(self.default, dict):
            return dict(_expect(value, Mapping, "a table"))
        if value is False and "off" in self.choices:
            return "off"  # YAML reads a bare off as false
        return self._choice(value)

    def _choice(self, value: Any) -> str:
        if hasattr(value, "__fspath__"):
            value = str(value)
        if not self.choices:
            return str(_expect(value, str, "a string in quotes")).strip()
        if not isinstance(value, str) or value.strip().lower() not in self.choices:
            raise UnitError(f"{value!r} is not a choice; use {either(map(repr, self.choices))}.")
        return value.strip().lower()


def _expect(value: Any, kind: Any, description: str) -> Any:
    if not isinstance(value, kind):
        raise UnitError(f"expected {description}, not {value!r}.")
    return value


STYLE = {
    "decimal": Setting("auto", "The decimal sign that is set. auto follows the language.", ("auto", ".", ",")),
    "group_from": Setting(0, "Group digits in threes from this many on. 0 follows the profile."),
    "product": Setting("dot", "What joins the symbols of a product.", ("dot", "space")),
    "per": Setting("auto", "How a quotient is set. auto keeps the form typed.", ("auto", "solidus", "power")),
    "range": Setting("word", "What joins the ends of a range.", ("word", "dash")),
    "ties": Setting("even", "Where a half rounds: to the even digit, or up, away from zero.", ("even", "up")),
}
CHECKS = {
    "allow": Setting((), "Units that raise no finding and are set as typed."),
    "ignore": Setting((), "Rules to turn off.", tuple(RULES)),
    "enable": Setting((), "Rules to turn on that are off by default.", tuple(RULES)),
    "require_kind": Setting(False, "Under icao, report NM, ft and kt when no kind says what they measure."),
}
SETTINGS = {
    "extends": Setting((), "Settings files to read first, relative to this one."),
    "profile": Setting("iso80000", "iso80000, iso31, si, icao, customary, or a name under [profiles]."),
    "language": Setting("auto", "A language tag such as en, en-US, sk, ru, de or fr. auto follows the host."),
    "symbols": Setting(
        "auto", "The script of symbols. auto is Cyrillic for ru.", ("auto", "international", "cyrillic")
    ),
    "input_decimal": Setting("auto", "The decimal sign that writers type.", ("auto", "point", "comma")),
    **CHECKS,
    "prose": Setting("off", "Whether builds check, or also set, unmarked quantities.", ("off", "check", "typeset")),
    "dual": Setting("off", "Add this system's value to every quantity in the other.", ("off", "si", "customary")),
    "math": Setting(True, "Expand siunitx's commands in formulas."),
    "strict": Setting(False, "Fail the build on any finding."),
    **STYLE,
    "exclude": Setting((), "Files that `isounits check` skips, as .gitignore patterns relative to this file."),
    "baseline": Setting("", "A baseline file, relative to this one. Its findings are not reported."),
    "fix_space": Setting("ordinary", "The space that --fix inserts.", ("ordinary", "no-break")),
    "encoding": Setting("auto", "The code page of checked sources and CSV files that are not Unicode."),
    "units": Setting({}, "The project's own units."),
    "aliases": Setting({}, "What a spelling means in this project."),
    "values": Setting({}, "Named values, used as @name."),
    "profiles": Setting({}, "The project's own profiles."),
}
UNIT_KEYS = {
    "value": Setting("", "Its size in known units. Without one it is the base of a new dimension."),
    "symbol": Setting("", "The symbol that is set; by default the table's key. _ starts a subscript."),
    "name": Setting("", "Its English name."),
    "plural": Setting("", "The English plural, if it is not the name with an s."),
    "names": Setting({}, "By language, a name or the list of its plural forms."),
    "spellings": Setting((), "Other ways to type it."),
    "prefixes": Setting((), 'true for all SI prefixes, or a list of prefixes, "si", "multiples" and "binary".'),
    "kind": Setting("", "The kind of quantity it measures."),
    "standing": Setting("accepted", "The last two raise non-si.", ("accepted", "tolerated", "deprecated", "non-si")),
    "exact": Setting(True, "false if the value is measured or rounded."),
}
VALUE_KEYS = {
    "value": Setting("", "Anything that the qty role takes."),
    "kind": Setting("", "The kind of quantity, checked wherever the value is used."),
}
PROFILE_KEYS = {
    "extends": Setting("iso80000", "The profile to start from."),
    "title": Setting("", "Its name in messages."),
    "accept": Setting((), "Units to accept."),
    "tolerate": Setting((), "Units to pass without a finding, which tables call tolerated."),
    "forbid": Setting((), "Units that the parent passes and this profile reports."),
    "symbols": Setting({}, "By unit, the symbol to set."),
    "targets": Setting({}, "By unit, what -> without a target converts it to."),
    **CHECKS,
    **STYLE,
}


def clean_table(raw: Any, keys: Mapping[str, Setting]) -> tuple[dict[str, Any], list[tuple[str, str]]]:
    """The good entries of a table, and (key, complaint) for each bad one."""
    if not isinstance(raw, Mapping):
        return {}, [("", f"expected a table with the keys {', '.join(keys)}, not {raw!r}.")]
    cleaned, complaints = {}, []
    for typed, value in raw.items():
        key = str(typed).strip().lower().replace("-", "_")
        if key not in keys:
            complaints.append((str(typed), f"unknown key.{did_you_mean(key, keys)} The keys are {', '.join(keys)}."))
            continue
        if key in cleaned:
            complaints.append((str(typed), f"given twice, also as '{key}'. Remove one."))
            continue
        if key == "prefixes" and isinstance(value, bool):
            value = ["si"] if value else []
        try:
            cleaned[key] = keys[key].clean(value)
        except UnitError as error:
            complaints.append((str(typed), str(error)))
    return cleaned, complaints
