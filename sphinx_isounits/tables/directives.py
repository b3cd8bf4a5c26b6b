"""The one declaration of the directives and their options."""

from importlib import import_module
from typing import NamedTuple

from ..basics.errors import UnitError
from ..basics.findings import Finding
from ..basics.messages import did_you_mean, quoted
from ..engine.assembly import Engine
from .table import Call, Table


class Directive(NamedTuple):
    module: str  # whose build function makes the table; imported on first use
    options: dict[str, str] = {}
    takes_argument: bool = True
    takes_body: bool = False


COMMON_OPTIONS = {"caption": "The table's caption.", "name": "A label to refer to it by.", "class": "CSS classes."}
DIRECTIVES = {
    "unit-table": Directive(
        "unit_table",
        {
            "units": "The rows, in order, parted by commas; or all. Default: the kind's common units.",
            "to": "The target units, parted by commas. Default: the profile's unit.",
            "layout": "factors (default), matrix or values.",
            "values": "For the values layout: 0..100 step 10, or a list.",
            "sig": "Significant figures. Factors have 7 by default.",
            "places": "Decimal places, for the values layout.",
            "notation": "plain (default), or e for ICAO's E notation with an asterisk on exact factors.",
        },
    ),
    "quantity-table": Directive("quantity_table"),
    "qty-table": Directive(
        "qty_table",
        {
            "convert": "Columns to add, such as km/h -> kn; ft -> m. Role options may follow each.",
            "sig": "Significant figures of the largest value in each added column.",
            "places": "Decimal places of the added columns.",
            "decimal": "point or comma, where the data leaves it open.",
            "delimiter": "comma, semicolon, tab, bar or one character. Default: detected.",
            "encoding": "The code page of a file that is not Unicode, such as cp1250.",
        },
        takes_body=True,
    ),
    "unit-index": Directive("unit_index", takes_argument=False),
}


def run(call: Call, engine: Engine) -> tuple[Table | None, list[Finding]]:
    """No table means that the host shows the directive as typed."""
    directive = DIRECTIVES[call.name]
    known = [*directive.options, *COMMON_OPTIONS]
    try:
        for option in call.options:
            if option not in known:
                hint = did_you_mean(option, known) or f" The options are {', '.join(known)}."
                raise UnitError(f"Unknown option {quoted(option)} for {call.name}.{hint}")
        if (call.body.strip() and not directive.takes_body) or (call.argument and not directive.takes_argument):
            raise UnitError(
                f"{call.name} does not take {quoted(call.body.strip() or call.argument)}. Write options as "
                f"':name: value'."
            )
        table: Table = import_module(f".{directive.module}", __package__).build(call, engine)
    except UnitError as error:
        return None, engine.reporter.findings([error.about(f"{call.name} {call.argument}".strip())], line=None)
    return table, list(table.findings)
