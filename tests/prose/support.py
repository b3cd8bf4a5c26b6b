from functools import cache

from sphinx_isounits import Typesetter

_LISTS = {"allow", "ignore", "enable", "trades", "unspaced", "literals"}
_SWITCHES = {"true": True, "false": False}


@cache
def checker(settings=""):
    """From a case's settings column, such as ``profile=icao enable=percent,hyphen``."""
    pairs = (item.split("=") for item in (settings or "").split())
    return Typesetter(**{key: v.split(",") if key in _LISTS else _SWITCHES.get(v, v) for key, v in pairs})


def fixed(text, typesetter=None, format="text"):
    """After every proved fix, one at a time."""
    for _ in range(40):
        fix = next((finding for finding in (typesetter or checker()).check(text, format) if finding.fix), None)
        if fix is None:
            return text
        text = text[: fix.start] + fix.fix + text[fix.end :]
    raise AssertionError(f"the fixes never end: {text}")
