"""How one spotted quantity is written: its space, digits, range and symbol, and the mended form."""

from ..engine.roles import Engine
from ..findings import Finding, UnitError, quoted
from ..notation.characters import normalize
from ..patterns import lazy
from ..typeset.marks import NBSP, THIN
from ..units.cyrillic import is_cyrillic
from .context import Surroundings
from .spots import Spot

DASHES = ("-", "–", "—")
_GROUPED = {sign: lazy(rf"[1-9][0-9]{{0,2}}(?:\{sign}[0-9]{{3}})+(?![0-9])") for sign in ".,"}
_UNIT_GOES_ON = lazy(r"[/·^]|\*[\w(]|\.? (?:per|[Nm]|K|s|h|lbf?)\b")
_AFTER_SOLIDUS = lazy(r" (?:K|s|sr|Hz|°C)(?![\w-])")


class Writing:
    def __init__(self, engine: Engine) -> None:
        self._engine = engine
        no_break = engine.config["fix_space"] == "no-break"
        self._space, self._group_space = (NBSP, THIN) if no_break else (" ", " ")
        self._grouping = "," if engine.numbers.decimal == "." else "."

    def is_range(self, text: str, spot: Spot) -> bool:
        """Whether two numbers joined by a dash rise. If not, the dash is something else."""
        if spot.joiner.strip() not in DASHES or (
            spot.joiner == " - " and not text.endswith(("from ", "of ", "between "), 0, spot.start)
        ):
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

    def findings(self, text: str, spot: Spot) -> list[Finding]:
        """Each spans the whole quantity and carries the fix for all of them, if there is a safe one."""
        is_range = bool(spot.joiner) and not spot.word.is_name and self.is_range(text, spot)
        start = spot.start if is_range or not spot.joiner else spot.number
        faults: list[tuple[str, str, bool]] = []  # rule, message, whether it is mended
        unit = self._unit(text, spot, faults)
        gap = self._gap(text, spot, unit, faults)
        number = self._number(text[spot.number if is_range else start : spot.gap], spot, faults)
        mended = number + gap + unit
        if is_range and "range" in self._engine.rules:
            mended = self._range(text, spot, gap + unit, mended, faults)
        elif is_range:
            mended = text[start : spot.number] + mended
        typed = text[start : spot.end]
        return [
            Finding(rule, message, typed, start, spot.end, mended if fixed and mended != typed else None)
            for rule, message, fixed in faults
        ]

    def _unit(self, text: str, spot: Spot, faults: list[tuple[str, str, bool]]) -> str:
        unit, rules = text[spot.unit : spot.end], self._engine.rules
        if own := spot.word.diagnosis:
            if unit in self._engine.units.lexicon.allowed:
                return unit
            faults.append((own.rule, own.message, own.fixable))
            return own.reading if own.reading and own.rule in rules else unit
        if spot.word.is_name:
            return unit
        try:
            more = _AFTER_SOLIDUS.match(text, spot.end) if "/" in unit and "(" not in unit else None
            notes = self._engine.units.read(unit + (more[0] if more else "")).notes
        except UnitError as error:
            faults.append((error.rule, str(error), False))
            return unit
        for note in reversed(notes):
            # A word such as "year" would need its plural.
            safe = note.fix is not None and note.fix not in ("week", "year") and note.rule in rules
            faults.append((note.rule, note.message, safe))
            if safe and note.fix:
                unit = unit[: note.start] + note.fix + unit[note.end :]
        return unit

    def _gap(self, text: str, spot: Spot, unit: str, faults: list[tuple[str, str, bool]]) -> str:
        gap, typed = text[spot.gap : spot.unit], quoted(text[spot.number : spot.end])
        sign = normalize(unit).replace(" ", "")
        is_temperature = sign[:2] in ("°C", "°F", "°С", "°R", "°K", "°c", "°f") or sign[0] in "℃℉"
        joins = sign[0] in "°′″" and not is_temperature
        if joins and not text[spot.unit : spot.end].startswith(unit[0]):
            return ""  # deg became °
        if (
            "space" not in self._engine.rules
            or sign[0] in "%‰"
            or (spot.word.diagnosis and not spot.word.diagnosis.fixable)
        ):
            return gap
        if is_temperature and "degC" in self._engine.style.unspaced:
            return gap  # ICAO leaves the space out, and nobody misreads it either way
        if joins and gap:
            faults.append(("space", f"{typed} has a space before its {unit[0]}. Remove it.", True))
            return ""
        if not joins and not gap:
            spaced = " " in unit and unit[0] in "°º"  # 20° C
            if unit in ("h", "m", "s") and Surroundings(text, spot.start, spot.end).is_duration(unit):
                faults.append(("space", f"{typed} has no space before its unit. Write a time like 20 min 27 s.", False))
                return gap
            remedy = f"Write {text[spot.number : spot.gap]} {sign if spaced else unit}."
            faults.append(("space", f"{typed} has no space before its unit. {remedy}", not spaced))
            return gap if spaced else self._space
        return gap

    def _number(self, number: str, spot: Spot, faults: list[tuple[str, str, bool]]) -> str:
        digits = number.lstrip("-−+±")
        sign = number[: len(number) - len(digits)]
        if "number" not in self._engine.rules or digits.isdigit() or spot.word.kind == "ratio":
            return number
        if digits[0] == ".":
            faults.append(
                ("number", f"{quoted(number)} has no zero before its decimal sign. Write {sign}0{digits}.", True)
            )
            return f"{sign}0{digits}"
        if not _GROUPED[self._grouping].match(digits):
            return number
        spaced = number.replace(self._grouping, " ")
        try:
            self._engine.numbers.scan(normalize(number))
        except UnitError:
            decimal = number.replace(self._grouping, self._engine.numbers.decimal)
            faults.append(
                (
                    "number",
                    f"{quoted(number)} reads as a decimal to some readers. Write {spaced}, or {decimal} if it is one.",
                    False,
                )
            )
            return number
        faults.append(("number", f"{quoted(number)} groups its digits with '{self._grouping}'. Write {spaced}.", True))
        return number.replace(self._grouping, self._group_space)

    def hyphenated(self, text: str, first: Spot, last: Spot, *, fixable: bool) -> Finding:
        """The finding for a range whose ends both have their unit, as in 5 V-24 V."""
        typed, joiner = text[first.start : last.end], self._range_word(text, first, text[first.unit : first.end])
        whole = text[first.start : first.end] + joiner + text[last.start : last.end]
        message = f"The hyphen in {quoted(typed)} reads as a minus. Join the values with '{joiner.strip()}'."
        return Finding("range", message, typed, first.start, last.end, whole if fixable else None)

    def _range_word(self, text: str, spot: Spot, unit: str) -> str:
        if self._engine.language.code != "en" or self._engine.style.range == "dash" or is_cyrillic(unit):
            return "–"  # the word would need a preposition before the first value too
        return " and " if Surroundings(text, spot.start, spot.end).last_word.lower() == "between" else " to "

    def _range(self, text: str, spot: Spot, unit: str, last: str, faults: list[tuple[str, str, bool]]) -> str:
        first = self._number(text[spot.start : spot.number - len(spot.joiner)], spot, [])
        if unit.strip() in ("%", "‰"):
            return text[spot.start : spot.number] + last
        joiner = self._range_word(text, spot, unit)
        whole = f"{first}{unit}{joiner}{last}"
        # If the unit may go on past what was read, repeating it could change the first value.
        safe = (
            not _UNIT_GOES_ON.match(text, spot.end)
            and "\n" not in unit
            and all(fixed for rule, _, fixed in faults if rule != "qualifier")
        )
        faults.append(
            (
                "range",
                f"{quoted(text[spot.start : spot.end])} gives its unit once, after a dash. Write "
                f"{' '.join(whole.split())}.",
                safe,
            )
        )
        return whole if safe else text[spot.start : spot.number] + last
