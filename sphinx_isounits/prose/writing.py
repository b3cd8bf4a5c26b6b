"""How one spotted quantity is written: its space, digits, range and symbol, and the mended form."""

from collections.abc import Callable

from ..basics.errors import UnitError
from ..basics.faults import Fault, Rule
from ..basics.patterns import lazy
from ..notation.characters import normalize
from ..notation.readers import Readers
from ..rules import number as number_rule
from ..rules import qualifier, space
from ..rules import range as range_rule
from ..typeset.marks import NBSP, THIN
from ..typeset.style import Style
from ..units.cyrillic import is_cyrillic
from .candidate import Spot
from .clues import Clues
from .grammar import DASHES
from .surroundings import Surroundings

_GROUPED = {sign: lazy(rf"[1-9][0-9]{{0,2}}(?:\{sign}[0-9]{{3}})+(?![0-9])") for sign in ".,"}
_UNIT_GOES_ON = lazy(r"[/·^]|\*[\w(]|\.? (?:per|[Nm]|K|s|h|lbf?)\b")
_AFTER_SOLIDUS = lazy(r" (?:K|s|sr|Hz|°C)(?![\w-])")


class Writing:
    def __init__(
        self, *, readers: Readers, style: Style, clues: Clues, is_on: Callable[[Rule], bool], no_break: bool
    ) -> None:
        self._readers, self._style, self._clues, self._is_on = readers, style, clues, is_on
        self._space, self._group_space = (NBSP, THIN) if no_break else (" ", " ")
        self._grouping = "," if readers.numbers.decimal == "." else "."

    def is_range(self, text: str, spot: Spot) -> bool:
        """Whether two numbers joined by a dash rise. If not, the dash is something else."""
        if spot.joiner.strip() not in DASHES:
            return False
        if spot.joiner == " - " and not Surroundings(text, spot.start, spot.end, self._clues).follows("<range> $"):
            return False
        first = text[spot.start : spot.number - len(spot.joiner)]
        try:
            low, high = (
                float(normalize(n).replace(" ", "").replace(self._grouping, "").replace(",", "."))
                for n in (first, text[spot.number : spot.gap])
            )
        except ValueError:
            return False
        return low < high and not (len(first) > 1 and first[0] == "0" and first.isdigit())

    def findings(self, text: str, spot: Spot) -> list[Fault]:
        """Each spans the whole quantity and carries the fix for all of them, if there is a safe one."""
        is_range = bool(spot.joiner) and not spot.word.is_name and self.is_range(text, spot)
        start = spot.start if is_range or not spot.joiner else spot.number
        faults: list[tuple[Fault, bool]] = []  # each with whether it is mended
        unit = self._unit(text, spot, faults)
        gap = self._gap(text, spot, unit, faults)
        number = self._number(text[spot.number if is_range else start : spot.gap], spot, faults)
        mended = number + gap + unit
        if is_range and self._is_on(range_rule.RULE):
            mended = self._range(text, spot, gap + unit, mended, faults)
        elif is_range:
            mended = text[start : spot.number] + mended
        typed = text[start : spot.end]
        return [
            fault.at(text, start, spot.end)._replace(fix=mended if fixed and mended != typed else None)
            for fault, fixed in faults
        ]

    def _unit(self, text: str, spot: Spot, faults: list[tuple[Fault, bool]]) -> str:
        unit = text[spot.unit : spot.end]
        if (own := spot.word.diagnosis) and own.fault:
            if unit in self._readers.units.lexicon.allowed:
                return unit
            faults.append((own.fault, own.fixable))
            return own.reading if own.reading and self._is_on(own.fault.rule) else unit
        if spot.word.is_name:
            return unit
        try:
            more = _AFTER_SOLIDUS.match(text, spot.end) if "/" in unit and "(" not in unit else None
            notes = self._readers.units.read(unit + (more[0] if more else "")).notes
        except UnitError as error:
            faults.append((error.fault, False))
            return unit
        for note in reversed(notes):
            # A word such as "year" would need its plural.
            safe = note.fix is not None and note.fix not in ("week", "year") and self._is_on(note.rule)
            faults.append((note, safe))
            if safe and note.fix:
                unit = unit[: note.start] + note.fix + unit[note.end :]
        return unit

    def _gap(self, text: str, spot: Spot, unit: str, faults: list[tuple[Fault, bool]]) -> str:
        gap, typed = text[spot.gap : spot.unit], text[spot.number : spot.end]
        sign = normalize(unit).replace(" ", "")
        is_temperature = sign[:2] in ("°C", "°F", "°С", "°R", "°K", "°c", "°f") or sign[0] in "℃℉"
        joins = sign[0] in "°′″" and not is_temperature
        if joins and not text[spot.unit : spot.end].startswith(unit[0]):
            return ""  # deg became °
        if not self._is_on(space.RULE) or sign[0] in "%‰" or (spot.word.diagnosis and not spot.word.diagnosis.fixable):
            return gap
        if is_temperature and "degC" in self._style.unspaced:
            return gap  # ICAO leaves the space out, and nobody misreads it either way
        if joins and gap:
            faults.append((space.before_angle(typed, unit[0]), True))
            return ""
        if not joins and not gap:
            spaced = " " in unit and unit[0] in "°º"  # 20° C
            if unit in ("h", "m", "s") and Surroundings(text, spot.start, spot.end, self._clues).is_duration(unit):
                faults.append((space.missing_in_duration(typed), False))
                return gap
            mended = f"{text[spot.number : spot.gap]} {sign if spaced else unit}"
            faults.append((space.missing(typed, mended), not spaced))
            return gap if spaced else self._space
        return gap

    def _number(self, number: str, spot: Spot, faults: list[tuple[Fault, bool]]) -> str:
        digits = number.lstrip("-−+±")
        sign = number[: len(number) - len(digits)]
        if not self._is_on(number_rule.RULE) or digits.isdigit() or spot.word.kind == "ratio":
            return number
        if digits[0] == ".":
            faults.append((number_rule.no_leading_zero(number, f"{sign}0{digits}"), True))
            return f"{sign}0{digits}"
        if not _GROUPED[self._grouping].match(digits):
            return number
        spaced = number.replace(self._grouping, " ")
        try:
            self._readers.numbers.scan(normalize(number))
        except UnitError:
            decimal = number.replace(self._grouping, self._readers.numbers.decimal)
            faults.append((number_rule.grouped_or_decimal(number, spaced, decimal), False))
            return number
        faults.append((number_rule.grouped_by(number, self._grouping, spaced), True))
        return number.replace(self._grouping, self._group_space)

    def hyphenated(self, text: str, first: Spot, last: Spot, *, fixable: bool) -> Fault:
        """The finding for a range whose ends both have their unit, as in 5 V-24 V."""
        typed, joiner = text[first.start : last.end], self._range_word(text, first, text[first.unit : first.end])
        whole = text[first.start : first.end] + joiner + text[last.start : last.end]
        fault = range_rule.hyphen_between_units(typed, joiner.strip()).at(text, first.start, last.end)
        return fault._replace(fix=whole if fixable else None)

    def _range_word(self, text: str, spot: Spot, unit: str) -> str:
        if self._style.language.code != "en" or self._style.range == "dash" or is_cyrillic(unit):
            return "–"  # the word would need a preposition before the first value too
        return " and " if Surroundings(text, spot.start, spot.end, self._clues).follows_word("between") else " to "

    def _range(self, text: str, spot: Spot, unit: str, last: str, faults: list[tuple[Fault, bool]]) -> str:
        first = self._number(text[spot.start : spot.number - len(spot.joiner)], spot, [])
        if unit.strip() in ("%", "‰"):
            return text[spot.start : spot.number] + last
        joiner = self._range_word(text, spot, unit)
        whole = f"{first}{unit}{joiner}{last}"
        # If the unit may go on past what was read, repeating it could change the first value.
        safe = (
            not _UNIT_GOES_ON.match(text, spot.end)
            and "\n" not in unit
            and all(fixed for fault, fixed in faults if fault.rule is not qualifier.RULE)
        )
        faults.append((range_rule.unit_once(text[spot.start : spot.end], " ".join(whole.split())), safe))
        return whole if safe else text[spot.start : spot.number] + last
