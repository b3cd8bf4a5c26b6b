"""Turn siunitx's unit macros and number notation into ours."""

import re

from ..basics.errors import UnitError
from ..basics.messages import quoted
from ..basics.patterns import lazy
from ..units.registry import Registry
from ..units.terms import PREFIXES

_PREFIXES = {prefix.name: symbol for symbol, prefix in PREFIXES.items()} | {"deka": "da"}
_UNITS = {
    "degreeCelsius": "degC",
    "astronomicalunit": "au",
    "atomicmassunit": "u",
    "nauticalmile": "nmi",
    "Omega": "ohm",
    "kWh": "kW*h",
    "circ": "deg",
}
_SIGNS = {"pm": "±", "times": "×", "cdot": "*", "le": "≤", "leq": "≤", "ge": "≥", "geq": "≥", "approx": "≈", "sim": "≈"}
_POWERS_BEFORE = {"square": "2", "cubic": "3"}
_POWERS_AFTER = {"squared": "2", "cubed": "3"}
_TOKEN = lazy(r"\\(tothe|raiseto|of|text|mathrm) *\{([^{}]*)\}|\\([A-Za-z]+)(?:\{\})? *|\\(.)|([^\\]+)", re.DOTALL)
_STARTS_UNIT = lazy(r"[\w°%]$")


def translate(text: str, registry: Registry) -> str:
    r"""``\kilo\metre\per\hour`` becomes ``km/h``. Text between macros is kept."""
    out: list[str] = []
    run = _Run()
    for command, argument, macro, escaped, literal in _TOKEN.findall(text):
        if command in ("text", "mathrm"):
            literal = argument
        elif command or macro not in ("", *_SIGNS):
            run.add(command or macro, argument, registry)
            continue
        plain = literal or _SIGNS.get(macro) or (" " if escaped in ",;:! " else escaped)
        if run.prefix and (symbol := re.match(r"[^\W\d]+", plain)):  # \micro m
            run.add_symbol(symbol[0])
            plain = plain[symbol.end() :]
        if run.units:
            out.append((" " if out and _STARTS_UNIT.search(out[-1]) else "") + run.text(text))
            out.append(" " if plain[:1].isalnum() or plain.startswith("-") else "")
            run = _Run()
        out.append(plain)
    return "".join([*out, " " if out and _STARTS_UNIT.search(out[-1]) else "", run.text(text)])


class _Run:
    r"""Consecutive macros. As in siunitx, ``\per`` inverts only the next unit."""

    def __init__(self) -> None:
        self.units: list[tuple[bool, str]] = []
        self.prefix = self.power = ""
        self.per = False

    def add(self, name: str, argument: str, registry: Registry) -> None:
        if name == "per":
            self.per = True
        elif name in _PREFIXES or name == "mu":
            self.prefix += _PREFIXES.get(name, "μ")
        elif name in _POWERS_BEFORE or name == "raiseto":
            self.power = _POWERS_BEFORE.get(name, argument)
        elif (name in _POWERS_AFTER or name in ("tothe", "of")) and self.units:
            per, symbol = self.units.pop()
            self.units.append(
                (per, symbol + (f"_{argument}" if name == "of" else f"^({_POWERS_AFTER.get(name, argument)})"))
            )
        else:
            term = registry.by_name(name)
            self.add_symbol(_UNITS.get(name) or (term.key if term else name))

    def add_symbol(self, symbol: str) -> None:
        self.units.append((self.per, self.prefix + symbol + (f"^({self.power})" if self.power else "")))
        self.prefix = self.power = ""
        self.per = False

    def text(self, source: str) -> str:
        if self.prefix or self.power or self.per:
            raise UnitError(f"A unit is missing after the last macro in {quoted(source)}. Add one, such as \\metre.")
        above = "*".join(symbol for per, symbol in self.units if not per)
        below = "*".join(symbol for per, symbol in self.units if per)
        return f"{above or 1}/({below})" if below else above
