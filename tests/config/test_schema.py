import json
import tomllib

import jsonschema
import pytest

from sphinx_isounits.config.keys import clean_table
from sphinx_isounits.config.schema import schema
from sphinx_isounits.config.settings import PROFILE_KEYS, SETTINGS, UNIT_KEYS, VALUE_KEYS

from ..support import REPOSITORY

VALIDATOR = jsonschema.Draft7Validator(schema())
VALUES = [True, False, 0, 5, -1, 1.5, "5", "-5", "TRUE", "0", "yes", "", "nonsense", "a,b", [], ["nonsense"], [3], {}]


def test_stored_schema_is_current():
    assert json.loads((REPOSITORY / "sphinx_isounits/data/isounits.schema.json").read_text()) == schema()


@pytest.mark.parametrize("path", ["demo_docs/isounits.toml", "tests/released/project/isounits.toml"])
def test_real_file_passes(path):
    VALIDATOR.validate(tomllib.loads((REPOSITORY / path).read_text("utf-8")))


@pytest.mark.parametrize(
    ("section", "keys"), [("", SETTINGS), ("units", UNIT_KEYS), ("values", VALUE_KEYS), ("profiles", PROFILE_KEYS)]
)
def test_schema_accepts_what_the_loader_does(section, keys):
    verdicts = set()
    for key, setting in keys.items():
        choices = setting.choices[:2]
        own = [*choices, *(f" {choice.upper()} " for choice in choices), list(choices), ", ".join(choices)]
        for typed in (key, key.title().replace("_", "-"), f"{key}x"):
            for value in (*VALUES, *own):
                table = {typed: value}
                accepted = not clean_table(table, keys)[1]
                assert VALIDATOR.is_valid({section: {"x": table}} if section else table) == accepted, table
                verdicts.add(accepted)
    assert verdicts == {True, False}
