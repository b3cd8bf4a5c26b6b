"""Where the table of directives finds qty-calc."""

from ..calc.lines import Written
from ..typeset.blocks import Lines
from .assembly import Engine


def build(call: Written, engine: Engine) -> Lines:
    return engine.roles.calculations().directive(call)
