"""An expression as parsed. Each node keeps its ``text``, so that a finding can name the part at fault."""

from collections.abc import Iterator
from typing import NamedTuple

from ..notation.values import NO_OPTIONS, Number, Options


class Numeral(NamedTuple):
    text: str
    number: Number


class Pi(NamedTuple):
    text: str


class Name(NamedTuple):
    text: str
    name: str


class Bracket(NamedTuple):
    """A quantity or a name in square brackets, with what may follow it there."""

    text: str
    inner: Name | str
    target: str | None
    options: Options


class Call(NamedTuple):
    text: str
    function: str
    arguments: tuple["Node", ...]


class Negation(NamedTuple):
    text: str
    operand: "Node"


class Power(NamedTuple):
    text: str
    base: "Node"
    exponent: "Node"


class Step(NamedTuple):
    text: str  # of the chain as far as this step
    operator: str
    operand: "Node"


class Chain(NamedTuple):
    """A sum, a product or a comparison. It is flat, so that its length adds no depth."""

    text: str
    first: "Node"
    steps: tuple[Step, ...]

    @property
    def operands(self) -> list["Node"]:
        return [self.first, *(step.operand for step in self.steps)]


Operand = Numeral | Name | Bracket
Node = Operand | Pi | Call | Negation | Power | Chain


class Statement(NamedTuple):
    expression: Node
    target: str | None = None  # what follows the arrow, which may be nothing
    options: Options = NO_OPTIONS
    is_assertion: bool = False  # the expression is then a chain of comparisons


def names_in(node: Node) -> Iterator[str]:
    match node:
        case Name(name=name) | Bracket(inner=Name(name=name)):
            yield name
        case Negation():
            yield from names_in(node.operand)
        case Power():
            yield from names_in(node.base)
            yield from names_in(node.exponent)
        case Call(arguments=operands) | Chain(operands=operands):
            for operand in operands:
                yield from names_in(operand)
