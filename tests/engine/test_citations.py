"""A finding cites the clause of the profile in force."""

import pytest

from sphinx_isounits import Typesetter

B = "ICAO Annex 5, Attachment B, "


@pytest.mark.parametrize(
    ("profile", "typed", "clause"),
    [
        ("si", "100 Mhz", "SI Brochure 3.01, 5.2"),
        ("si", "8 J/mol/K", "SI Brochure 3.01, 5.2"),
        ("si", "1,250 kg", "SI Brochure 3.01, 5.4.4"),
        ("si", "3 ppb", "SI Brochure 3.01, 5.4.7"),
        ("iso31", "3 ft", "ISO 31-1, 0.3.1"),
        ("icao", "100 Mhz", B + "5.1.1 to 5.1.4"),
        ("icao", "5 kgs", B + "5.1.2"),
        ("icao", "5 hr", B + "5.1.7"),
        ("icao", "5 kgf", B + "2.1"),
        ("icao", "5 kg; kind=weight", B + "2.1"),
        ("icao", "20 J; kind=torque", B + "3.2"),
        ("icao", "9000 ft; kind=runway length", "ICAO Annex 5, Table 3-4"),
    ],
)
def test_clause(profile, typed, clause):
    (finding,) = Typesetter(profile=profile).qty(typed).findings
    assert finding.message.endswith(f" ({clause})")


def test_ppm_does_not_cite_the_brochure_that_permits_it():
    (finding,) = Typesetter().qty("3 ppm").findings
    assert "Brochure" not in finding.message


def test_enable_all():
    assert [finding.rule for finding in Typesetter(enable=["all"]).qty("12300 mm").findings] == ["prefix-choice"]
