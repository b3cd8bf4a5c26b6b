"""Dates under ICAO's Attachment E."""

import pytest

from sphinx_isounits import Typesetter

ICAO, ISO = Typesetter(profile="icao"), Typesetter()


@pytest.mark.parametrize("typed", ["24:00", "T2400Z", "1983-08-25T24:00:00"])
def test_hours_end_at_23_under_icao_alone(typed):
    assert ICAO.isodate(typed).findings[0].message.endswith("(ICAO Annex 5, Attachment E, 3.2)")
    assert ISO.isodate(typed).findings == []


@pytest.mark.parametrize(
    ("typed", "text"),
    [("830825", "83-08-25"), ("83 08 25", "83-08-25"), ("83-08-25T1520Z", "83-08-25T15:20Z")],
)
def test_a_two_digit_year_that_leaves_no_doubt(typed, text):
    result = ICAO.isodate(typed)
    assert (result.text, result.findings) == (text, [])


@pytest.mark.parametrize(("setter", "typed"), [(ICAO, "12-08-25"), (ICAO, "25/08/83"), (ISO, "83-08-25")])
def test_a_doubtful_short_year_is_not_refused_in_the_name_of_attachment_e(setter, typed):
    assert setter.isodate(typed).findings[0].message.endswith("(ISO 8601)")


def test_a_short_year_is_still_held_to_the_calendar():
    assert "calendar" in ICAO.isodate("83-02-29").findings[0].message
