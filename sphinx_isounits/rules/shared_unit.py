"""The rule shared-unit."""

import re
from collections.abc import Iterator

from ..basics.faults import Fault, Rule
from ..basics.messages import quoted
from ..prose.candidate import Spot
from ..prose.seen import Lookups, Sighting
from ..prose.surroundings import Surroundings

RULE = Rule(
    "shared-unit",
    what="One unit for several values of a range, product or tolerance.",
    why="A number without its unit can be taken for a count, a factor or another unit's value.",
    bad="The plate is 35 x 48 cm in size.",
    good="The plate is 35 cm × 48 cm in size.",
    clauses={"": "NIST SP 811, 7.7", "google": "", "microsoft": ""},
    example_in="prose",
    on_by_default=False,
)


def in_phrase(seen: Sighting, project: Lookups) -> Iterator[Fault]:
    for spot in seen.spots:
        if spot.joiner and not spot.word.is_name and (written_out := _written_out(seen.text, spot, project)):
            typed = seen.text[spot.start : spot.end]
            fault = RULE.fault(f"{quoted(typed)} gives its unit once. Write {' '.join(written_out.split())}.")
            # Only after "from" is the first number sure to be a value: 2 x 3 m may be two of them.
            is_sure = Surroundings(seen.text, spot.start, spot.end, project.clues).follows_word("from")
            fault = fault._replace(fix=written_out) if is_sure else fault._replace(suggestions=(written_out,))
            yield fault.at(seen.text, spot.start, spot.end)


def _written_out(text: str, spot: Spot, project: Lookups) -> str | None:
    first, last = text[spot.start : spot.number - len(spot.joiner)], text[spot.number : spot.gap]
    symbol, joiner = text[spot.unit : spot.end], spot.joiner.strip()
    is_close = spot.gap == spot.unit and symbol in "%‰°′″"
    unit = symbol if is_close else project.space + symbol
    around = Surroundings(text, spot.start, spot.end, project.clues)
    if joiner in ("±", "+/-"):
        return f"({first} ± {last}){unit}"
    if around.is_label:  # set pin 3 to 5 V
        return None
    if joiner.rstrip(" -+−") in project.clues.words("to"):
        return f"{first}{unit}{spot.joiner}{last}{unit}"
    # Only lengths are multiplied; 2 x 12 V is two batteries, and so is the 2x of "2x 5 mm".
    if joiner[0] in "x×" and spot.word.kind == "length" and spot.joiner not in ("x ", "× "):
        return " × ".join(number + unit for number in (first, *re.findall("[0-9.]+", joiner), last))
    return None
