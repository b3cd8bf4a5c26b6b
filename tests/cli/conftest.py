from typing import NamedTuple

import pytest

from sphinx_isounits.cli import main


class Ran(NamedTuple):
    status: int
    out: str
    err: str


@pytest.fixture
def isounits(capsys, tmp_path, monkeypatch):
    """The command, run in an empty folder."""
    monkeypatch.chdir(tmp_path)
    return lambda *arguments: Ran(main(list(arguments)), *capsys.readouterr())
