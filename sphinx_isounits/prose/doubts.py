"""Why a quantity that is reported may not be rewritten. Each test has its cases in tests/cases/doubts.tsv."""

from collections.abc import Callable
from typing import NamedTuple

from ..basics.patterns import lazy
from .candidate import Spot
from .grammar import SPACES, WORD
from .masks import MARKUP, OPAQUE
from .surroundings import Surroundings
from .words import Word


class Edit(NamedTuple):
    """A fix, or the setting of a quantity as a role would."""

    text: str
    start: int
    end: int
    fix: str | None  # none if it is to be set
    spots: tuple[Spot, ...]
    around: Surroundings
    classify: Callable[[str], Word | None]
    only_spaces: bool  # no character but a space comes or goes

    @property
    def rewrites_range(self) -> bool:
        first = self.spots[0]
        is_whole = first.is_range and self.start < first.number
        return not self.only_spaces and (is_whole or (len(self.spots) == 2 and self.text[first.end] in "-–"))


_CALLED = r"\b<called>:? (?:(?:the |as )?[*_]*|\*\*[^*]*)$"
_TERMINAL = r"[*_]*[ -]<terminal>\b"
_CAPITALISED_AFTER = r" [A-Z][a-z]"
_NUMBER_BEFORE = lazy(rf"(?<![\w.])[0-9]+(?:[.,][0-9]+)*(?:[{SPACES}][-+]?|\s?\+)$")
_SPACED_GROUPS = lazy(r"[1-9][0-9]{0,2} [1-9][0-9]{2}(?![0-9])")
_COMMA_GROUPS = lazy(r"[0-9]{1,3}(?:,[1-9][0-9]{2}){2,}")
_SHARING_BEFORE = r"[0-9](?:,? <and_or> |, | <to> |[-–/] ?| [-–/] )[-+]?$"
_TIMES_BEFORE = r"[0-9] ?[x×*·] ?$"
_CHANGE_BEFORE = r"\b<by> (?:<roughly> |~)?$|[0-9] ?\S{1,6} <to> $"
_CHANGE_AFTER = r" <to> [-+]?[0-9]"
_UNIT_GOES_ON = lazy(
    rf"""(?x)
      [/·^{OPAQUE}] | \*[\w(]                  # mV/div, or a formula
    | {MARKUP}+[-−0-9]                         # m<sup>2</sup>
    | \ ?[-−][1-3](?![0-9.,]|\s?\w)            # s -1
    | \ (?:per|sq|squared?|cubed|force|w\.?[cg]|of\ (?:water|mercury))\b
    """
)
_NEXT_WORD = lazy(r"\.?[ -]([^\W\d_]+)")
_NO_FACTORS = ("in", "a", "us", "min", "в", "с", "к")  # after a unit, these are far more often words
_SENTENCE_GOES_ON = lazy(r"\.(?:[,;:)/]|\s+[a-zа-я0-9(])")
_MORE_TEXT = lazy(r"\. *\S")
_COMPOUND = lazy(r"-[^\W\d]")
_NUMBER_AFTER_HYPHEN = lazy(rf"-[0-9][0-9.,]*+\s?({WORD})?")
_YEARS = lazy(r"(?:19|20)[0-9]{2} ?[-–] ?(?:19|20)(?!00|50)[0-9]{2}(?![0-9])")
_TOUCHES = lazy(r"[^\W\d_][.,:x]$")


def has_a_doubtful_unit(edit: Edit) -> bool:
    """250mS, 80nm, or a 30s that nothing in the sentence vouches for."""
    return not all(spot.sure for spot in edit.spots)


def is_quoted(edit: Edit) -> bool:
    """A message, a menu's entry or somebody's words."""
    return edit.around.is_quoted


def is_a_label(edit: Edit) -> bool:
    """Printed on something: the 5V pin, select 4MB."""
    around = edit.around
    return around.is_label or bool(around.follows(_CALLED) or around.precedes(_TERMINAL))


def is_in_a_name(edit: Edit) -> bool:
    """The Acme 200uL Tip Rack."""
    return bool(edit.around.precedes(_CAPITALISED_AFTER)) and edit.around.last_word[:1].isupper()


def is_in_a_compound(edit: Edit) -> bool:
    """12V-Link, a 3-sec delay."""
    keeps_hyphen = edit.text[edit.spots[-1].gap] == "-" and (edit.fix is None or "-" in edit.fix[1:])
    takes_hyphens = edit.around.clues.compounds and "-" in (edit.fix or "")[1:] and not edit.spots[0].joiner
    return bool(_COMPOUND.match(edit.text, edit.end) or keeps_hyphen) and not takes_hyphens


def touches_a_word(edit: Edit) -> bool:
    """Max.300mA may be 0.3 mA, and 5mmx7mm needs more than one space."""
    is_after = _TOUCHES.search(edit.text, max(0, edit.start - 2), edit.start)
    return bool(is_after) or edit.text[edit.end : edit.end + 1] == "x"


def follows_a_number(edit: Edit) -> bool:
    """In "2 100ml flasks" or "40 +0-0.05 mm", it is unclear where the quantity starts."""
    last = edit.spots[-1]
    loses_its_space = edit.fix is not None and not _SPACED_GROUPS.match(edit.fix)
    if _SPACED_GROUPS.match(edit.text, edit.start) and (last.gap == last.unit or loses_its_space):
        return True
    return bool(_NUMBER_BEFORE.search(edit.text, max(0, edit.start - 20), edit.start))


def may_be_a_list(edit: Edit) -> bool:
    """100,200,300 mm."""
    groups = _COMMA_GROUPS.search(edit.text, edit.start, edit.end)
    if not groups or edit.only_spaces:
        return False
    sizes = [int(group) for group in groups[0].split(",")]
    return sizes[0] > 9 and sizes in (sorted(sizes), sorted(sizes, reverse=True))


def shares_its_unit(edit: Edit) -> bool:
    """In "1-2 or 3-4 GHz" and "10 or 20 deg", the edit would leave the earlier numbers without one."""
    last = edit.spots[-1]
    becomes_a_sign = edit.text.startswith("deg", last.unit) and last.word.kind == "plane angle"
    if edit.only_spaces or not (edit.rewrites_range or becomes_a_sign):
        return False
    return bool(edit.around.follows(_SHARING_BEFORE)) or (becomes_a_sign and bool(last.joiner) and not last.is_range)


def may_be_a_power_of_ten(edit: Edit) -> bool:
    """5 x 10-12 F has lost its superscript."""
    return edit.rewrites_range and bool(edit.around.follows(_TIMES_BEFORE))


def is_a_change(edit: Edit) -> bool:
    """To raise it by 5-10 mm is not to raise it by 5 mm to 10 mm."""
    if not edit.rewrites_range:
        return False
    around = edit.around
    is_a_step = around.clues.topic("change").search(around.before.lower()) and not around.follows_word("from")
    return bool(is_a_step or around.follows(_CHANGE_BEFORE) or around.precedes(_CHANGE_AFTER))


def may_be_years(edit: Edit) -> bool:
    """The 2020-2021 kWh totals."""
    return bool(_YEARS.match(edit.text, edit.start))


def is_in_a_code(edit: Edit) -> bool:
    """10W-40 goes on with a number that has no unit."""
    following = _NUMBER_AFTER_HYPHEN.match(edit.text, edit.end)
    return bool(following) and not (following and following[1] and edit.classify(following[1]))


def unit_may_go_on(edit: Edit) -> bool:
    """5 amp hours, 5-10 N m: the edit would change or repeat only a part of it."""
    if edit.only_spaces:
        return False
    following = _NEXT_WORD.match(edit.text, edit.end)
    is_a_factor = following and following[1] not in _NO_FACTORS and edit.classify(following[1])
    return bool(_UNIT_GOES_ON.match(edit.text, edit.end)) or bool(is_a_factor and following and following[0][0] != ".")


def leaves_a_full_stop(edit: Edit) -> bool:
    """After a symbol, the stop of "5 sec. later" would seem to end the sentence."""
    last = edit.spots[-1]
    if edit.only_spaces or not last.word.is_abbreviation:
        return False
    is_local = edit.text[last.unit : last.end] in edit.around.clues.abbreviations
    return bool((_MORE_TEXT if is_local else _SENTENCE_GOES_ON).match(edit.text, edit.end))


TESTS: tuple[Callable[[Edit], bool], ...] = (
    has_a_doubtful_unit,
    is_quoted,
    is_a_label,
    is_in_a_name,
    is_in_a_compound,
    touches_a_word,
    follows_a_number,
    may_be_a_list,
    shares_its_unit,
    may_be_a_power_of_ten,
    is_a_change,
    may_be_years,
    is_in_a_code,
    unit_may_go_on,
    leaves_a_full_stop,
)
