"""Lay out a quantity as styled text, in symbols or in names."""

from collections.abc import Sequence
from functools import lru_cache

from ..notation.values import Number, Quantity, Tolerance, Value
from ..units.terms import Compound
from .digits import power_of_ten, set_number
from .marks import END, NBSP, STACK, STACK_GAP
from .names import name_unit
from .style import Style
from .symbols import set_unit

NEVER_GROUP = 10**6


class Layout:
    def __init__(self, style: Style, *, names: bool = False, per: str = "") -> None:
        self._style, self._names, self._per = style, names, per
        self._decimal, self._group_from = style.decimal, max(style.group_from, 4)
        self._tail = lru_cache(maxsize=4096)(self._unit_after_number)

    def number(self, number: Number, *, signed_zero: bool = False) -> str:
        return set_number(number, self._decimal, self._group_from, signed_zero=signed_zero)

    def unit(self, unit: Compound, category: str = "one") -> str:
        name = name_unit(unit, self._style.language, category) if self._names else None
        return name or set_unit(unit, self._style, self._per)

    def _unit_after_number(self, unit: Compound, category: str) -> str:
        if not unit.terms:
            return ""
        text, first = self.unit(unit, category), unit.terms[0]
        glued = first.unit.key in self._style.unspaced and not text[0].isalpha()
        return text if glued else NBSP + text

    def _with_unit(self, text: str, number: Number, unit: Compound) -> str:
        return text + self._tail(unit, self._category(number) if self._names else "")

    def _category(self, number: Number) -> str:
        if number.fraction:
            below_one = not number.whole and number.fraction[0] < number.fraction[1]
            return (
                "one"
                if below_one and self._style.language.code == "en"
                else self._style.language.plural_category("0.5" if below_one else "2.5")
            )
        digits = (
            "1000" if number.power else f"{number.whole}.{number.decimals}" if number.decimals else number.whole or "1"
        )
        return self._style.language.plural_category(digits)

    def value(self, value: Value) -> str:
        number, unit, rest, tolerance, bearing = value
        is_mach = unit.single and unit.single.unit.key == "Mach"
        if not (rest or tolerance or bearing or is_mach):
            text = set_number(number, self._decimal, self._group_from)
            return text + self._tail(unit, self._category(number) if self._names else "")
        if is_mach:
            return f"Mach{NBSP}{self._bracketed(number, tolerance) if tolerance else self.number(number)}"
        if tolerance and not tolerance.unit:
            counted = number if tolerance.form == "concise" else Number("", "5", number.decimals)
            text = self._with_unit(self._bracketed(number, tolerance, bare=not unit.terms), counted, unit)
        else:
            text = self._with_unit(
                self.number(number, signed_zero=any(part.value for part, _ in rest)) if rest else self.number(number),
                number,
                unit,
            )
            for part, part_unit in rest:
                text += ("" if text[-1] in "°′″" else NBSP) + self._with_unit(self.number(part), part, part_unit)
            if tolerance and tolerance.unit:
                text += self._with_unit(self._spread(tolerance), tolerance.numbers[-1], tolerance.unit)
        return f"{text}{NBSP}{bearing}" if bearing else text

    def _spread(self, tolerance: Tolerance) -> str:
        numbers = [self.number(number, signed_zero=True) for number in tolerance.numbers]
        return (
            f"{NBSP}{STACK}{STACK_GAP.join(numbers)}{END}"
            if tolerance.form == "limits"
            else f"{NBSP}±{NBSP}{numbers[0]}"
        )

    def _bracketed(self, number: Number, tolerance: Tolerance, *, bare: bool = False) -> str:
        power = number.power if number.whole and all(n.power == number.power for n in tolerance.numbers) else None
        if power is not None:
            number = number._replace(power=None)
            tolerance = tolerance._replace(numbers=tuple(n._replace(power=None) for n in tolerance.numbers))
        if tolerance.form == "concise":
            digits = (tolerance.numbers[0].whole + tolerance.numbers[0].decimals).lstrip("0") or "0"
            return f"{self.number(number)}({digits}){power_of_ten(power)}"
        text = self.number(number) + self._spread(tolerance)
        return text if bare and power is None else f"({text}){power_of_ten(power)}"

    def quantity(self, quantity: Quantity) -> str:
        values, joiner, relation, reference = quantity
        text = self._join([self.value(value) for value in values], joiner) if joiner else self.value(values[0])
        if reference:
            text += f" (re{NBSP}{self.quantity(reference)})"
        return f"{relation}{NBSP}{text}" if relation else text

    def _join(self, texts: list[str], joiner: str) -> str:
        language = self._style.language
        if joiner == "x":
            return f"{NBSP}× ".join(texts)
        if joiner != "to":
            return language.join_list(texts, joiner)
        if self._style.range == "word" and "to" in language.words:
            return f" {language.words['to']} ".join(texts)
        # A bare dash before a sign would read as part of the number.
        return ("–" if texts[1][0].isdigit() else f"{NBSP}– ").join(texts)

    def together(self, quantities: Sequence[Quantity]) -> str:
        """The first quantity, and the others after it in brackets."""
        if len(quantities) == 1:
            return self.quantity(quantities[0])
        first, rest = quantities[0], []
        for other in quantities[1:]:
            if other.relation or other.reference:
                # These are said once, unless the conversion has turned the relation round.
                other = Quantity(other.values, other.joiner, "" if other.relation == first.relation else other.relation)
            rest.append(self.quantity(other))
        gap = "; " if self._decimal == "," or first.joiner in ("and", "or") else ", "
        return f"{self.quantity(first)} ({gap.join(rest)})"


class Layouts:
    """The layouts of one style."""

    def __init__(self, style: Style) -> None:
        self.style = style
        self.of = lru_cache(maxsize=None)(self._of)
        self.symbols = self.of(False, "")
        self.speech = Layout(style._replace(group_from=NEVER_GROUP, range="word"), names=True)

    def _of(self, names: bool, per: str) -> Layout:
        return Layout(self.style, names=names, per=per)
