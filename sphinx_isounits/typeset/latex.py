"""Styled text as LaTeX, for running text and for formulas. Only Cyrillic needs more than the kernel."""

import re

from ..basics.patterns import lazy
from ..notation.characters import FROM_SUPERSCRIPT, SUPERSCRIPTS
from .marks import END, ITALIC, MINUS, NBSP, STACK, STACK_GAP, SUBSCRIPT, THIN
from .piece import Piece

_GREEK = dict(
    zip(
        "αβγδεζηθϑικλνξπρστυφχψωΓΔΘΛΞΠΣΦΨ",
        "alpha beta gamma delta varepsilon zeta eta theta vartheta iota kappa lambda nu xi pi rho sigma tau upsilon "  # noqa: SIM905
        "varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi".split(),
        strict=True,
    )
)
_RELATIONS = {"≤": "leq", "≥": "geq", "≈": "approx", "≠": "neq", "≪": "ll", "≫": "gg"}
_SPECIALS = {char: "\\" + char for char in "#$%&_{}"} | {
    "\\": r"\textbackslash{}",
    "^": r"\textasciicircum{}",
    "~": r"\textasciitilde{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    '"': r"\textquotedbl{}",
    "`": r"\textasciigrave{}",
    "[": "{[}",
    "]": "{]}",
    "\n": " ",
}
SIGNS = {
    NBSP: "~",
    THIN: r"\,",
    MINUS: r"\textminus{}",
    "×": r"\texttimes{}",
    "·": r"\textperiodcentered{}",
    "±": r"\textpm{}",
    "°": r"\textdegree{}",
    "‰": r"\textperthousand{}",
    "μ": r"\textmu{}",
    "Ω": r"\ensuremath{\Omega}",  # \textohm copies out of a PDF as W
    "′": r"\ensuremath{{}^{\prime}}",
    "″": r"\ensuremath{{}^{\prime\prime}}",
    "₂": r"\textsubscript{2}",
    "∬": r"\ensuremath{\int\!\!\!\int}",
    "∭": r"\ensuremath{\int\!\!\!\int\!\!\!\int}",
    "\ufffd": "?",
} | {char: rf"\ensuremath{{\{name}}}" for char, name in (_GREEK | _RELATIONS).items()}
_MARKS = {
    SUBSCRIPT: r"\textsubscript{",
    ITALIC: r"\textit{",
    STACK: r"\ensuremath{{}^{\mbox{\scriptsize ",
    STACK_GAP: r"}}_{\mbox{\scriptsize ",
}
_TEXT = str.maketrans(_SPECIALS | SIGNS | _MARKS | {END: "}", "-": "-{}"})
_RAISED = lazy(f"[{SUPERSCRIPTS}]+")
_STACKED = lazy(f"{STACK}([^{END}]*){END}")
_ITALIC_RUN = lazy(f"({ITALIC}[^{END}]+)")
_ITALIC_GREEK = {char: name for char, name in _GREEK.items() if char.isupper()} | {"μ": "mu", "Ω": "Omega"}
_ITALIC_TEXT = _TEXT | {ord(char): rf"\ensuremath{{\mathnormal{{\{name}}}}}" for char, name in _ITALIC_GREEK.items()}


def text(styled: str) -> str:
    """Styled text with no regard to the font around it."""
    runs = _ITALIC_RUN.split(_STACKED.sub(rf"{STACK}\1{END}{END}{END}", styled))
    tex = "".join(run.translate(_ITALIC_TEXT if index % 2 else _TEXT) for index, run in enumerate(runs))
    return _RAISED.sub(lambda run: rf"\textsuperscript{{{_lowered(run[0]).replace('-', SIGNS[MINUS])}}}", tex)


def render(piece: Piece) -> str:
    if piece.form != "quantity":
        return rf"\mbox{{{text(piece.styled)}}}" if piece.form == "date" else text(piece.styled)
    if piece.widest:
        lead, rest = piece.styled[: piece.lead], piece.styled[piece.lead :]
        return rf"\mbox{{\upshape\hphantom{{{text(piece.widest)}}}\llap{{{text(lead)}}}{text(rest)}}}"
    return " ".join([rf"\mbox{{\upshape {text(part)}}}" for part in piece.styled.split(" ")])


def _lowered(run: str) -> str:
    return run.translate(FROM_SUPERSCRIPT)


_MATH = {
    NBSP: r"\,",
    THIN: r"\,",
    " ": r"\ ",
    MINUS: "{-}",
    "+": "{+}",
    "×": r"{\times}",
    "·": r"{\cdot}",
    "±": r"{\pm}",
    ",": "{,}",
    "–": r"\textrm{–}",
    "°": r"{}^{\circ}",
    "′": r"{}^{\prime}",
    "″": r"{}^{\prime\prime}",
    "₂": "{}_{2}",
    "Ω": r"}\Omega\mathrm{",  # under fontspec, \mathrm has no Greek capitals
    "γ": r"{\gamma}",
    "μ": r"\textrm{µ}",  # the micro sign is the one upright mu that LaTeX, MathJax and KaTeX share
    "<": "{<}",
    ">": "{>}",
    "\\": r"{\backslash}",
    "^": r"{\wedge}",
    "~": r"{\sim}",
    SUBSCRIPT: "_{",
    STACK: "{}^{",
    STACK_GAP: "}_{",
    END: "}",
}
_MATH |= {char: "\\" + char for char in "#$%&_{}"} | {char: rf"{{\{name}}}" for char, name in _RELATIONS.items()}
_MATH_TOKEN = lazy(f"([{SUPERSCRIPTS}]+)|([^\\W\\d_A-Za-zμΩγ₂{SUPERSCRIPTS}]+|‰)|.", re.DOTALL)


def math(styled: str) -> str:
    """Styled text as TeX maths that MathJax, KaTeX and LaTeX all know."""

    def token(match: re.Match[str]) -> str:
        if match[1]:
            after_script = styled[match.start() - 1] in "°′″"
            return f"{'{}' if after_script else ''}^{{{_lowered(match[1])}}}"
        return rf"\textrm{{{match[2]}}}" if match[2] else _MATH.get(match[0], match[0])

    return rf"{{\mathrm{{{_MATH_TOKEN.sub(token, styled)}}}}}"


def bookmark(plain: str) -> str:
    """Plain text for a PDF bookmark, which takes Unicode as it is."""
    return plain.translate(str.maketrans(_SPECIALS))
