"""The package's data files."""

import os
import tomllib
from functools import cache
from typing import Any


def read(name: str) -> dict[str, Any]:
    # os.path rather than pathlib or importlib.resources, which would add a tenth to the cold start.
    with open(os.path.join(os.path.dirname(__file__), f"{name}.toml"), "rb") as file:  # noqa: PTH118, PTH120, PTH123
        return tomllib.load(file)


load = cache(read)


@cache
def names(folder: str) -> tuple[str, ...]:
    """The files of a folder, without their ending, so that a new trade, style or language needs no code."""
    files = os.listdir(os.path.join(os.path.dirname(__file__), folder))  # noqa: PTH118, PTH120, PTH208
    return tuple(sorted(file.removesuffix(".toml") for file in files if file.endswith(".toml")))
