"""The shape of a number and a unit in running text. Whether they are a quantity is decided elsewhere."""

from ..basics.patterns import lazy
from ..notation.characters import LETTER, VULGAR_FRACTIONS
from .masks import MARKUP

SPACES = " \u00a0\u202f\u2009"
DASHES = ("-", "–", "—")
# A sign after one of these belongs to its number.
OPENERS = frozenset(f" \n\t([|~≈<>≤≥*{MARKUP}{SPACES}")

_FRACTION = r"(?:[0-9]{1,3}[ -])?[0-9]{1,2}/(?:2|3|4|8|16|32|64)(?![0-9])"  # 1 3/16
_VULGAR_FRACTION = rf"[0-9]{{0,3}}[{VULGAR_FRACTIONS}]"  # 1½
_SPACED_WHOLE = rf"[0-9]{{1,3}}(?:[{SPACES}][0-9]{{3}}){{1,9}}(?![0-9])"  # 12 000
_WHOLE = rf"(?:{_SPACED_WHOLE}|[0-9]{{1,30}}+|(?=\.[0-9]))"
_AFTER_SIGNS = r"(?>(?:[.,][0-9]{1,30}+){0,9})"  # ,000.5
_SPACED_DECIMALS = rf"(?:(?<=[.,][0-9]{{3}})(?:[{SPACES}][0-9]{{1,3}}(?![0-9])){{1,9}})?"  # the 65 of 9.806 65
_POWER_OF_TEN = r"(?:[eE][-+]?[0-9]{1,3}| ?[x×] ?10(?:\^-?[0-9]{1,3}|[⁻⁰¹²³⁴-⁹]{1,4}))?"  # e-3, × 10⁶
NUMBER = rf"{_FRACTION}|{_VULGAR_FRACTION}|{_WHOLE}{_AFTER_SIGNS}{_SPACED_DECIMALS}{_POWER_OF_TEN}"

_SCALE = rf"°(?: ?[CFС]|[KRcf])(?!{LETTER})"  # °C, ° F
_SIGN = "[°′″%‰℃℉]"
_LETTERS = rf"{LETTER}{{1,30}}+(?:(?<=H)2O)?"  # kg, cmH2O
WORD = rf"{_SCALE}|{_SIGN}|{_LETTERS}"

_DASH = " ?[-–—] ?"
_CHOICES = "/(?:[0-9]{1,3}/)?"  # 5/9/12 V
_TIMES = " ?[x×] ?(?:[0-9.]{1,9} ?[x×] ?)?"  # 2 x 3 x 4 m
_PLUS_MINUS = r" ?(?:±|\+/-) ?"
_JOINER = rf"{_DASH}| to |{_CHOICES}|{_TIMES}|{_PLUS_MINUS}"

_START = rf"(?=[0-9.{VULGAR_FRACTIONS}])(?<![\w.,])"
_GAP = rf"[{SPACES}]| ?\n[ >]{{0,40}}+|"  # a space, a line's end or nothing
_LEAD = r"(?:square|cubic|sq\.?|cu\.?|nautical|fl\.?|US|UK) |degrees? (?=[CF]\b|Celsius|Fahrenheit|Kelvin)"
# In "5-10 square feet": first 5, joiner -, number 10, a gap, lead "square ", word "feet".
SPOT = lazy(
    rf"{_START}(?:(?P<first>{NUMBER})(?P<joiner>{_JOINER}))?"
    rf"(?P<number>{NUMBER})(?P<gap>{_GAP})(?P<lead>{_LEAD})?(?P<word>{WORD})"
)

_WRITTEN_POWER = r"\^\(?-?[0-9]\)?|[⁻¹²³⁴]{1,2}"  # ^2, ⁻¹
_BARE_POWER = r"(?<=[mtns])[23](?![0-9])|(?<=[mgsK])-[123](?!\w)"  # m2, s-1
_POWER = rf"(?:{_WRITTEN_POWER}|{_BARE_POWER})?"
_FACTOR = rf"(?:{WORD}){_POWER}"
_OPERATOR = "(?:[/·⋅*]|-(?=lb))"
_BRACKET_END = rf"(?:(?: {_FACTOR})?\)(?<=[^ ]\)))?"
# What may follow a unit's first word: the /(mol K) of J/(mol K).
TAIL = lazy(rf"{_POWER}(?:{_OPERATOR}\(?{_FACTOR}{_BRACKET_END}){{0,4}}")
NAME_TAIL = lazy(r" (?:per (?:square |cubic )?[a-z]+|of (?:mercury|water)|\((?:US|UK)\))")
