"""The roles, the same for every host. Bad text gives a finding and is shown as typed."""

from collections.abc import Callable

from .. import limits
from ..config.model import Config
from ..findings import Finding, UnitError, quoted
from ..notation.model import Number, Options, Quantity, Request, Value
from ..notation.requests import split_options
from ..patterns import lazy
from ..standards.kinds import Kind
from ..typeset.marks import plain
from ..typeset.piece import Piece, as_typed
from ..typeset.symbols import set_formula
from ..units.model import ONE, Compound
from ..units.spelling import spell
from .context import Context
from .quantities import Evaluator
from .result import Result

ROLES = ("qty", "unit", "num", "qty-symbol", "isodate")
_BARE_SYMBOL = lazy(r"Δ?[^\W\d_](?:_(?:[^\W_]+|\{[^\W_]+\}))?")


class Engine(Context):
    def __init__(self, config: Config, host_language: str = "en") -> None:
        super().__init__(config, host_language)
        self.evaluator = Evaluator(self)
        self._roles: dict[str, Callable[[str, Options], Result]] = dict(
            zip(ROLES, (self._qty, self._unit, self._num, self._qty_symbol, self._isodate), strict=True)
        )
        for name in self.values:
            try:
                self.evaluator.evaluate(self.requests.read(f"@{name}", Options()), dual=False)
            except UnitError as error:
                config.complain(f"values.{name}", str(error))

    def role(self, name: str, text: str) -> Result:
        try:
            body, options = split_options(text)
        except UnitError as error:
            return Result(as_typed(text), self.reportable([error.about(text)]))
        try:
            result = self._roles[name](body, options)
        except UnitError as error:
            if options.allow:
                return Result(as_typed(body.strip()), [])
            return Result(as_typed(text), self.reportable([error.about(text)]))
        if result.findings:
            result.findings = [] if options.allow else self.reportable(result.findings)
        return result

    def set_request(self, request: Request, text: str, *, dual: bool = True) -> Result:
        shown, faults = self.evaluator.evaluate(request, dual=dual)
        options = request.options
        findings = list(request.notes)
        for rule, message in faults:
            findings.append(Finding(rule, message, text, 0, len(text)))
        return Result(self.layout(options.names, options.per).together(shown), findings, shown, self.speech)

    @staticmethod
    def one(unit: Compound) -> Quantity:
        return Quantity((Value(Number("", "1"), unit),))

    def unit_findings(self, shown: list[Compound], kind: Kind | None, text: str) -> list[Finding]:
        """The faults of a unit without a value, shown beside its conversions."""
        quantities = [self.one(unit) for unit in shown]
        faults = self.compliance.faults(quantities, kind, lambda: spell(self.targets.coherent(shown[0])), alone=True)
        return [Finding(rule, message, text, 0, len(text)) for rule, message in faults]

    def _qty(self, text: str, options: Options) -> Result:
        return self.set_request(self.requests.read(text, options), text)

    def _num(self, text: str, options: Options) -> Result:
        request = self.requests.read(text, options)
        if any(unit is not ONE for unit in request.quantity.units) or request.targets:
            raise UnitError(f"{quoted(text)} has a unit, and num sets a number alone. Use the qty role.")
        return self.set_request(request, text)

    def _unit(self, text: str, options: Options) -> Result:
        bare = self.requests.without_macros(text)
        unit, _, notes = self.units.read(bare)
        indent = len(text) - len(text.lstrip())
        findings = [note.shifted(indent) if bare is text else note.about_whole(text) for note in notes]
        kind = self.kinds.find(options.kind) if options.kind else None
        findings += self.unit_findings([unit], kind, text)
        styled = self.layout(options.names, options.per).unit(unit) or "1"
        return Result(Piece(styled, plain(self.speech.unit(unit))), findings, units=[unit])

    def _qty_symbol(self, text: str, options: Options) -> Result:
        name = text.strip()
        if _BARE_SYMBOL.fullmatch(name):
            return Result(Piece(set_formula(name)), [])
        kind = self.kinds.find(name)
        if not kind.symbols:
            raise UnitError(f"No symbol is on record for {kind.name}. Type the one you use, such as v_max.")
        return Result(Piece(set_formula(kind.symbols[0]), kind.name if self.language.code == "en" else ""), [])

    def _isodate(self, text: str, options: Options) -> Result:
        from ..notation import dates

        limits.DIGITS.check(sum(map(str.isdigit, text)))
        moment = dates.read(text)
        return Result(Piece(moment.extended.replace(".", self.style.decimal), moment.machine, "date"), [])
