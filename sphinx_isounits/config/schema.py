"""The JSON Schema of ``isounits.toml``. ``python -m sphinx_isounits.config.schema`` prints it."""

import json
from collections.abc import Mapping
from typing import Any

from .keys import Setting
from .settings import PROFILE_KEYS, SETTINGS, UNIT_KEYS, VALUE_KEYS

_TYPES = {bool: "boolean", int: "integer", str: "string", tuple: "array", dict: "object"}


def _property(setting: Setting) -> dict[str, Any]:
    described: dict[str, Any] = {"description": setting.help, "type": _TYPES[type(setting.default)]}
    choices = {"enum": list(setting.choices)} if setting.choices else {}
    if isinstance(setting.default, tuple):
        return described | {"type": ["array", "string"], "items": {"type": "string", **choices}}
    return described | choices | {"default": setting.default}


def _table(keys: Mapping[str, Setting]) -> dict[str, Any]:
    properties = {key: _property(setting) for key, setting in keys.items()}
    return {"type": "object", "additionalProperties": False, "properties": properties}


def schema() -> dict[str, Any]:
    top, unit = _table(SETTINGS), _table(UNIT_KEYS)
    unit["properties"]["prefixes"]["type"].append("boolean")
    entries = {
        "units": {"anyOf": [{"type": "string"}, unit]},
        "aliases": {"type": "string"},
        "values": {"anyOf": [{"type": ["string", "integer"]}, _table(VALUE_KEYS)]},
        "profiles": _table(PROFILE_KEYS),
    }
    for section, entry in entries.items():
        top["properties"][section]["additionalProperties"] = entry
    return {"$schema": "http://json-schema.org/draft-07/schema#", "title": "isounits.toml", **top}


if __name__ == "__main__":
    print(json.dumps(schema(), indent=2))
