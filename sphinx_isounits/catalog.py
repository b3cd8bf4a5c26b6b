"""Every rule with its documentation. The manual, ``isounits explain`` and the tests all read this."""

from typing import NamedTuple


class Rule(NamedTuple):
    name: str
    what: str
    why: str
    bad: str
    good: str
    source: str = ""  # a profile may name its own
    example_in: str = "qty"  # a role, or "prose"
    on_by_default: bool = True


_RULES = (
    Rule(
        "syntax",
        "Text that cannot be read, a bad option, or input past a limit.",
        "A guess could print a wrong value, so the text is shown as typed.",
        "5 m^",
        "5 m^2",
    ),
    Rule(
        "unknown-unit",
        "A unit that is not in the registry.",
        "It is usually a slip. A real one can be defined under [units].",
        "5 metrs",
        "5 metres",
    ),
    Rule(
        "ambiguous-unit",
        "A symbol with several meanings, or a conversion of a unit with several sizes.",
        "A UK gallon is a fifth larger than a US one; kt is a knot or a kilotonne.",
        "2 gal -> L",
        "2 gal_US -> L",
    ),
    Rule(
        "ambiguous-number",
        "A number with two readings.",
        "A comma or point before three digits is a decimal sign to some readers and a grouping sign to others.",
        "1,250 kg",
        "1 250 kg",
        "ICAO Annex 5, Attachment B, 5.4.1 to 5.4.3",
    ),
    Rule(
        "non-si",
        "A unit that the profile does not allow, with no compliant value beside it.",
        "Every reader can use an SI value.",
        "12 ft",
        "12 ft -> m",
        "ISO 80000-3, 0.3.1",
    ),
    Rule(
        "wrong-unit",
        "A unit that does not suit the stated kind of quantity, or that the profile does not give for it.",
        "Mass is not force, torque is not energy, and ICAO fixes one unit for each quantity.",
        "20 J; kind=torque",
        "20 N*m; kind=torque",
        "ICAO Annex 5, Attachment B, 2.1 and 3.2",
    ),
    Rule(
        "dimension",
        "A conversion, range or tolerance between units of different kinds.",
        "No factor exists, even where two kinds share a dimension, as gray and sievert do.",
        "5 kg -> m",
        "5 kg -> lb",
    ),
    Rule(
        "case",
        "A symbol in the wrong letter case.",
        "Case carries meaning: a megawatt is a thousand million milliwatts.",
        "100 Mhz",
        "100 MHz",
        "ICAO Annex 5, Attachment B, 5.1.1 to 5.1.4",
    ),
    Rule(
        "abbreviation",
        "An abbreviation, a plural or a full stop in place of a symbol.",
        "Symbols are the same in every language; abbreviations are not.",
        "3 secs",
        "3 s",
        "SI Brochure 3.01, 5.2",
    ),
    Rule(
        "prefix",
        "Two prefixes on one unit, or a prefix on a unit that takes none.",
        "One prefix says the same, and the kilogram already has one.",
        "3 µkg",
        "3 mg",
        "SI Brochure 3.01, sections 3 and 4",
    ),
    Rule(
        "solidus",
        "A second solidus, or a product after a solidus, without brackets.",
        "Readers disagree on what stands under the line.",
        "8.314 J/mol/K",
        "8.314 J/(mol K)",
        "ICAO Annex 5, Attachment B, 5.3.2 and 5.3.3",
    ),
    Rule(
        "qualifier",
        "Letters attached to a symbol to describe the quantity.",
        "The volt is the same for direct and alternating current; the description belongs to the quantity.",
        "12 VDC",
        "12 V",
        "SI Brochure 3.01, 5.4.2",
    ),
    Rule(
        "mixed-name",
        "Names and symbols, or names and a solidus, in one unit.",
        "Symbols are algebra and names are words.",
        "5 joule/kg",
        "5 J/kg",
        "ICAO Annex 5, Attachment B, 5.3.1 to 5.3.3",
    ),
    Rule(
        "date",
        "A date or time that does not exist, or is not in year-month-day order.",
        "01/02/2024 is in January or February, depending on the reader.",
        "25/08/1983",
        "1983-08-25",
        "ISO 8601",
        "isodate",
    ),
    Rule(
        "prefix-choice",
        "A value outside 0.1 to 1000 that another prefix would suit, or a prefix in a denominator.",
        "Short numbers are easier to read and compare.",
        "12300 mm",
        "12.3 m",
        "ICAO Annex 5, Attachment B, 4.1.2 and 4.2",
        on_by_default=False,
    ),
    Rule(
        "space",
        "No space between a number and its symbol, or a space before the °, ′ or ″ of an angle.",
        "The value is a product of number and unit.",
        "The pump weighs 5kg.",
        "The pump weighs 5 kg.",
        "SI Brochure 3.01, 5.4.3",
        "prose",
    ),
    Rule(
        "number",
        "Digits grouped by commas or points, or no zero before the decimal sign.",
        "A grouping comma reads as a decimal sign, and a bare point is easily missed.",
        "Leave a gap of .5 mm.",
        "Leave a gap of 0.5 mm.",
        "ICAO Annex 5, Attachment B, 5.4.1 to 5.4.3",
        "prose",
    ),
    Rule(
        "range",
        "A range written with a hyphen or dash.",
        "The dash reads as a minus, and the first number has no unit.",
        "Use a drill of 5-10 mm.",
        "Use a drill of 5 mm to 10 mm.",
        "NIST SP 811, 7.7",
        "prose",
    ),
    Rule(
        "conversion",
        "Two stated values of one quantity that disagree beyond their rounding.",
        "One of them is wrong, and the reader cannot tell which.",
        "The mast is 12 ft (4.5 m) tall.",
        "The mast is 12 ft (3.7 m) tall.",
        example_in="prose",
    ),
)
RULES = {rule.name: rule for rule in _RULES}
