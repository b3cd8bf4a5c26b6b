import pytest

from sphinx_isounits import Typesetter
from sphinx_isounits.prose import lookalikes

from ..support import cases

CASES = cases("lookalikes")
T = Typesetter()


def test_every_test_has_a_case():
    assert {row["test"] for row in CASES} == {test.__name__ for test in lookalikes.TESTS}


@pytest.mark.parametrize("row", CASES, ids=lambda row: row["text"])
def test_case(row, monkeypatch):
    assert T.check(row["text"]) == []
    assert T.check(row["near"])
    monkeypatch.setattr(lookalikes, "TESTS", [test for test in lookalikes.TESTS if test.__name__ != row["test"]])
    assert Typesetter().check(row["text"])
