"""What HTML shows letter for letter is not prose."""

import pytest

from sphinx_isounits import Typesetter


@pytest.mark.parametrize("tag", ["kbd", "var", "option"])
def test_the_text_of_a_tag_is_left(tag):
    found = Typesetter().check(f"Wait 5ms, or pick <{tag}>10ms</{tag}>.", "md")
    assert [finding.text for finding in found] == ["5ms"]
