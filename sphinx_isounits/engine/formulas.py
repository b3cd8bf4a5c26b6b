"""Expand siunitx's commands in a formula to plain TeX maths."""

import re
from collections.abc import Iterator

from ..basics import limits
from ..basics.errors import UnitError
from ..basics.patterns import lazy
from ..notation.options import read_options
from .result import Result, piece_of
from .roles import Roles

# Each command's role and the text that its arguments make.
_COMMANDS = {
    "qty": ("qty", "{0} {1}"),
    "SI": ("qty", "{0} {1}"),
    "qtylist": ("qty", "{0} {1}"),
    "SIlist": ("qty", "{0} {1}"),
    "qtyproduct": ("qty", "{0} {1}"),
    "qtyrange": ("qty", "{0} to {1} {2}"),
    "SIrange": ("qty", "{0} to {1} {2}"),
    "ang": ("qty", "{0}"),
    "num": ("num", "{0}"),
    "numlist": ("num", "{0}"),
    "numrange": ("num", "{0} to {1}"),
    "unit": ("unit", "{0}"),
    "si": ("unit", "{0}"),
}
COMMAND = lazy(rf"\\({'|'.join(_COMMANDS)})(?![A-Za-z])")
_TOKEN = lazy(rf"{COMMAND.pattern}|(\\(?:text(?:rm|bf|it|sf|tt|up|normal)?|mbox) *\{{)|\\.|[{{}}$]")
_DEFINED = lazy(r"\\(?:(?:re)?newcommand|providecommand|def|DeclareMathOperator)\*? *\{?\\([A-Za-z]+)")
_OPTIONS = lazy(r"\s*\[([^\]]{0,200})\]")
_BRACE = lazy(r"\s*\{")
_NUMERIC = lazy(r"\s*(?:[-+−±<>~≈≤≥(]|\\(?:pm|approx|sim|[lg]eq?)\b|[=\s])*(?:[.,;]*[0-9]|e[-+]?[0-9]|@)")
_SHARED_POWER = lazy(r"([^eE()]*(?:\+-|±|\\pm)[^eE()]*?) ?([eE][-+]?[0-9]+)")
_PER_MODES = {"per-mode=symbol": "per=solidus", "per-mode=power": "per=power", "per-mode=reciprocal": "per=power"}


def expand(formula: str, roles: Roles) -> tuple[str, list[Result]]:
    """The formula with each command replaced, and what each became. Findings span their command."""
    from ..typeset import latex  # most builds have no such formula

    pieces, results, done = [], [], 0
    for start, end, role, text, options, in_text in _calls(formula):
        typed = formula[start:end]
        ours, complaints = _our_options(options)
        result = roles.run(role, f"{text}; {ours}" if ours else text)
        piece = piece_of(result)
        if piece.form == "typed" and role == "unit" and re.fullmatch(r"\w|\\(?:vec|mathbf|bm)\b.*|\\[a-z]{2,5}", text):
            continue  # somebody's own macro for a unit vector
        findings = [*result.findings, *roles.reporter.findings([error.about(typed) for error in complaints])]
        result.findings = [finding.about(typed).shifted(start) for finding in findings]
        tex = latex.math(piece.styled)
        pieces += [formula[done:start], f"\\({tex}\\)" if in_text else tex]
        results.append(result)
        done = end
    return "".join([*pieces, formula[done:]]), results


def commands(formula: str) -> list[tuple[int, int]]:
    """Where siunitx's commands stand in a formula."""
    return [(start, end) for start, end, *_ in _calls(formula)]


def _calls(formula: str) -> Iterator[tuple[int, int, str, str, str, bool]]:
    redefined = set(_DEFINED.findall(formula))
    in_text, position = [False], 0
    while token := _TOKEN.search(formula, position):
        position, name = token.end(), token[1]
        if token[2] or token[0] == "{":
            in_text.append(bool(token[2]) or in_text[-1])
        elif token[0] == "}" and len(in_text) > 1:
            in_text.pop()
        elif token[0] in ("$", "\\(", "\\)") and len(in_text) > 1:
            in_text[-1] = not in_text[-1]
        elif name and name not in redefined:
            role, template = _COMMANDS[name]
            options = _OPTIONS.match(formula, position)
            arguments, end = _arguments(formula, options.end() if options else position, template.count("{"))
            # The physics package's \qty(…) and the units package's \unit[5]{m} are not siunitx's.
            foreign = (options and _NUMERIC.match(options[1])) or (
                role != "unit" and arguments and not _NUMERIC.match(arguments[0])
            )
            if arguments and not foreign:
                yield (
                    token.start(),
                    end,
                    role,
                    _role_text(name, template, arguments),
                    options[1] if options else "",
                    in_text[-1],
                )
                position = end


def _arguments(formula: str, position: int, count: int) -> tuple[list[str], int]:
    arguments = []
    for _ in range(count):
        opening = _BRACE.match(formula, position)
        if not opening:
            return [], position
        depth, start = 1, opening.end()
        for brace in re.finditer(r"\\.|[{}]", formula[start : start + limits.ROLE_LENGTH.most]):
            depth += {"{": 1, "}": -1}.get(brace[0], 0)
            if not depth:
                break
        if depth:
            return [], position
        position = start + brace.end()
        arguments.append(formula[start : position - 1].strip())
    return arguments, position


def _role_text(name: str, template: str, arguments: list[str]) -> str:
    if name == "ang":
        parts = arguments[0].split(";")
        return "".join(
            part.strip() + sign for part, sign in zip(parts, "°′″", strict=False) if part.strip()
        ) + ";".join(["", *parts[3:]])
    has_unit = _COMMANDS[name][0] != "num"
    numbers, unit = (arguments[:-1], [re.sub(r"(?<!\\)~", " ", arguments[-1])]) if has_unit else (arguments, [])
    for index, number in enumerate(numbers):
        number = re.sub(r"^e([-+]?[0-9]+)$", r"10^\1", number.replace("{,}", ",").replace(";", ", "))
        shared = _SHARED_POWER.fullmatch(number)  # siunitx reads 1.2 +- 0.1 e3 as (1.2 ± 0.1) × 10³
        numbers[index] = f"({shared[1]}){shared[2]}" if shared else number
    return template.format(*numbers, *unit)


def _our_options(options: str) -> tuple[str, list[UnitError]]:
    ours, complaints = [], []
    for option in filter(None, map(str.strip, options.split(","))):
        option = _PER_MODES.get(option.replace(" ", ""), option)
        try:
            read_options(option)
            ours.append(option)
        except UnitError as error:
            complaints.append(error)
    return ", ".join(ours), complaints
