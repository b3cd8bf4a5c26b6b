"""What real siunitx prints, and a form in which that can be compared with what we print."""

import re
from decimal import Decimal
from fractions import Fraction

from ..support import run

# siunitx sends all its output through these functions, which are made to write it to the terminal.
_WRITE = r"{ \iow_term:x { @= \exp_not:n {#%d} } }"
_HOOKS = {
    3: "".join(rf"\cs_set_protected:Npn \siunitx_print_{kind}:n #1 {_WRITE % 1}" for kind in ("number", "unit")),
    2: rf"\cs_set_protected:Npn \__siunitx_print:nn #1#2 {_WRITE % 2}",
}
_SIGNS = dict(
    pair.split("=")
    for pair in """
    pm=± mp=∓ times=× angle=∠ approx=≈ sim=≈ ll=≪ gg=≫ le=≤ leq=≤ ge=≥ geq=≥ pi=π dots=… ldots=… hbar=ħ cdot=*
    Omega=Ω textohm=Ω textmu=μ mu=μ textdegree=° circ=° prime=' SIUnitSymbolMicro=μ SIUnitSymbolOhm=Ω
    SIUnitSymbolDegree=° SIUnitSymbolCelsius=°C SIUnitSymbolAngstrom=Å SIUnitSymbolArcminute=' SIUnitSymbolArcsecond=''
    """.split()  # noqa: SIM905
)
_BRACED = r"\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}"
_DEPRECATION = re.compile(rf"\\bool_if:NF .*?\{{unit-deprecated\}} *{_BRACED} *{_BRACED} *\}}")
_DIGITS = r"[0-9]+(?:\.[0-9]+)?"
_TOKEN = re.compile(
    rf"""(?x)
      (?P<symbol> (?:[^\W\d_]|[%°'<>≤≥≪≫≈=∠…])+ ) (?: \^(?P<exponent>[-0-9./]+); )?
    | (?P<sign>[-+±∓])? (?:
        10\^(?P<bare>-?[0-9]+);
      | (?P<digits>{_DIGITS}) (?P<spread> (?: \([0-9.]+\) | ±{_DIGITS}(?![0-9.]*[ij]) )* ) \)?
        (?: ×(?P<power>[0-9]+\^-?[0-9]+); )? )
    | (?P<solidus>/)
    """
)


def printed(calls, folder, version=3):
    """For each call, the TeX that siunitx sets, or None if it stops with an error."""
    package = r"\usepackage{siunitx}" if version == 3 else r"\usepackage[binary-units]{siunitx-v2}"
    body = "".join(f"\\typeout{{@next}}${call}$\n\n" for call in calls)
    (folder / "calls.tex").write_text(
        rf"\documentclass{{article}}{package}\begin{{document}}\ExplSyntaxOn {_HOOKS[version]} \ExplSyntaxOff"
        f"\n{body}\\end{{document}}",
        "utf-8",
    )
    # An error can leave siunitx broken, or looping, so the calls after it get a run of their own.
    command = ("env", "max_print_line=9999", "pdflatex", "-halt-on-error", "-draftmode", "calls.tex")
    output = run(*command, cwd=folder, timeout=120).stdout
    logs = output.split("@next\n")[1:]
    assert logs, output
    texts = [None if re.search("(?m)^!", log) else "|".join(re.findall("(?m)^@=(.*)", log)) for log in logs]
    return texts + (printed(calls[len(texts) :], folder, version) if len(texts) < len(calls) else [])


def plain(tex):
    """Without fonts, braces and spaces. A power is ^…; and | parts values."""
    tex = re.sub(r"\\ifmmode(.*?)\\else.*?\\fi", r"\1", _DEPRECATION.sub("", tex))
    tex = re.sub(r"\\ (?:to|and|or)\\ |\{,\}\\ ", "|", re.sub(r"\\char ?37", "%", tex))
    tex = re.sub(r"(?<=[0-9])\\,(?=[0-9])|\\[; ]|\\[a-z_]+:[a-zA-Z]*|\\l__[a-z_]+", "", tex).replace(r"\,", "*")
    tex = re.sub(r"\\([A-Za-z]+)", lambda macro: _SIGNS.get(macro[1], ""), tex)
    tex = re.sub(r"\^ *\{ *([°' ]+) *\}", r"\1", tex)
    tex = re.sub(r"\^ *\{([^{}]*)\}", r"^\1;", tex)
    return re.sub(r"\*?([-+±∓×])\*?", r"\1", re.sub(r"[\s{}\\]", "", tex)).replace("µ", "μ")


def essence(tex):
    """The numbers with their signs, digits, uncertainties and powers; the units' letters; and the units' powers.

    Units go by the letter, since siunitx sets literal text and macros side by side with nothing between.
    """
    numbers, letters, powers, below = [], set(), set(), False
    for token in _TOKEN.finditer(plain(tex)):
        if token["symbol"]:
            letters |= set(token["symbol"])
            power = Fraction(token["exponent"] or 1) * (-1 if below else 1)
            powers |= set() if power == 1 else {(token["symbol"][-1], power)}
        else:
            below = bool(token["solidus"])
            numbers += [] if below else [_number(token)]
    return numbers, letters, powers


def _number(match):
    sign = (match["sign"] or "").replace("+", "")
    if match["bare"]:
        return sign, "", (), f"10^{match['bare']}"
    value = Decimal(match["digits"])
    spreads = [
        Decimal(size or (short if "." in short else f"{short}e{value.as_tuple().exponent}"))
        for short, size in re.findall(r"\(([0-9.]+)\)|±([0-9.]+)", match["spread"])
    ]
    # siunitx pads a value to the places of its uncertainty, and omits an uncertainty of zero.
    spreads = tuple(filter(None, spreads))
    return sign, value if spreads else match["digits"], spreads, match["power"]
