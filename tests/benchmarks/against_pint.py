"""One quantity at a time, and the first one, against Pint."""

from measuring import ELAPSED, best_of, child, report

from sphinx_isounits import Typesetter

PAIRS = [("ft", "m"), ("km/h", "m/s"), ("lb", "kg"), ("psi", "kPa"), ("kg/m^3", "g/cm^3"), ("mi", "km"), ("kW", "hp")]


def engine():
    import pint

    registry, typesetter = pint.UnitRegistry(), Typesetter()
    jobs = [(f"{index}.{index % 97} {PAIRS[index % 7][0]}", PAIRS[index % 7][1]) for index in range(1, 5001)]
    theirs, ours, as_html = best_of(
        5,
        lambda: [f"{registry.Quantity(text).to(target):.4g~P}" for text, target in jobs],
        lambda: [typesetter.qty(f"{text} -> {target}").text for text, target in jobs],
        lambda: [typesetter.qty(f"{text} -> {target}").html for text, target in jobs],
    )
    each = 1e6 / len(jobs)
    report(
        "parse, convert, set as text: times Pint's rate",
        theirs / ours,
        "",
        f"{ours * each:.0f} us, Pint {theirs * each:.0f} us",
    )
    report("the same as HTML with its spoken name", theirs / as_html, ">= 7", f"{as_html * each:.0f} us")


def start():
    theirs, ours = best_of(
        7,
        lambda: child("-c", "import pint; f\"{pint.UnitRegistry().Quantity('36 ft').to('m'):~P}\""),
        lambda: child("-c", "import sphinx_isounits; sphinx_isounits.Typesetter().qty('36 ft -> m').text"),
        clock=ELAPSED,
    )
    report(
        "cold start: times quicker than Pint",
        theirs / ours,
        ">= 6",
        f"{ours * 1000:.0f} ms, Pint {theirs * 1000:.0f} ms",
    )
