"""What ``dual`` and the reader's switch convert unasked, unless the words around a value speak against it."""

from collections.abc import Callable
from functools import partial

from ..notation.values import Quantity, Request
from ..rules import ambiguous_unit
from ..typeset.layout import Layouts
from ..typeset.piece import Piece, Views
from .reporter import Reporter
from .result import Around, Result, mind_words, piece_of, set_piece, units_of
from .sentences import Sentences
from .switch import Switch


def _is_taken_for_a_point(request: Request) -> bool:
    """Whether it is a temperature of which nothing says that it is one, or that it is a difference."""
    value, options = request.quantity.values[0], request.options
    is_temperature = value.unit.single is not None and value.unit.single.unit.kind == "temperature"
    return is_temperature and not (options.difference or options.kind or request.stated or value.number.sign == "±")


class Unasked:
    def __init__(self, *, switch: Switch | None, sentences: Sentences, layouts: Layouts, reporter: Reporter) -> None:
        self.switch, self._sentences, self._layouts, self._reporter = switch, sentences, layouts, reporter

    def add_to(
        self, result: Result, request: Request, shown: list[Quantity], text: str, alone: Callable[[], Result]
    ) -> None:
        """``alone`` sets the request with nothing added."""
        choices = self.switch.choices(request, shown) if self.switch else None
        if choices:
            si, customary, both = (self._piece(request, quantities) if quantities else None for quantities in choices)
            set_piece(result, piece_of(result)._replace(views=Views(si, customary, both)))
        if choices or (len(shown) > 1 and not request.targets):
            mind_words(result, partial(self._among, request, text, alone))

    def may_doubt(self, around: Around) -> bool:
        return self._sentences.suggest_difference(around, is_range=False)

    def _piece(self, request: Request, quantities: list[Quantity]) -> Piece:
        layout = self._layouts.of(request.options.names, request.options.per, request.options.adjective)
        return piece_of(Result(layout.together(quantities), [], quantities, self._layouts.speech))

    def _among(
        self, request: Request, text: str, alone: Callable[[], Result], result: Result, around: Around
    ) -> Result:
        is_range = request.quantity.joiner == "to"
        if _is_taken_for_a_point(request) and self._sentences.suggest_difference(around, is_range=is_range):
            asking = ambiguous_unit.point_or_difference(" ".join(text.split())).about(text)
            # Not the findings of the value alone, whose advice would take it for a point.
            findings = [*result.findings, *([] if request.options.allow else self._reporter.findings([asking]))]
            held = alone()
            return Result(piece_of(held)._replace(symbol=piece_of(result).symbol), findings, units=units_of(held))
        if piece_of(result).views and self._sentences.lends_its_unit(around):
            return Result(piece_of(result)._replace(views=None), result.findings, units=units_of(result))
        return result
