"""From what a qty role asks for to the quantities shown and the faults in them."""

from collections.abc import Sequence
from fractions import Fraction

from ..conversion import rescale
from ..conversion.convert import Overrides
from ..findings import UnitError
from ..notation.model import NO_OPTIONS, Options, Quantity, Request, Target
from ..rules import agreement, prefix_choice
from ..rules.compliance import Fault
from ..rules.structure import require_coherent
from ..standards.kinds import Kind
from ..typeset.marks import plain
from ..units.spelling import spell
from .context import Context


class Evaluator:
    def __init__(self, context: Context) -> None:
        self._context = context
        self._converter = context.converter
        self._dual: str = context.config["dual"]

    def evaluate(self, request: Request, *, dual: bool = True) -> tuple[list[Quantity], list[Fault]]:
        quantity, stated, targets, options, _ = request
        first = quantity.values[0]
        if quantity.joiner or first.rest or first.tolerance:
            require_coherent(quantity, self._converter)
        kind = self._context.kinds.find(options.kind) if options.kind else None
        if kind and kind.difference:
            options = options._replace(difference=True)
        faults = self.disagreements(quantity, stated, kind) if stated else []
        if targets:
            converted = [self.convert(quantity, target, options, kind) for target in targets]
            if () in targets:
                converted = [other for other in converted if other.units != quantity.units]
        else:
            converted = self._dual_value(quantity, options, kind) if dual and self._dual != "off" and not stated else []
            if options.rounds and not converted:
                # Places count in the unit shown, so its prefix is chosen first.
                refitted = rescale.auto_prefix(quantity) if options.prefix and options.sig is None else quantity
                quantity = self._converter.convert(refitted, (), options)
        shown = self._arrange(quantity, converted, stated, options)
        faults += self._context.compliance.faults(shown, kind, lambda: self.in_si(shown[0], kind))
        wants_advice = "prefix-choice" in self._context.rules and not converted and not (kind and kind.prescribed)
        if wants_advice and (advice := prefix_choice.advice(shown[0], self.show)):
            faults.append(("prefix-choice", advice))
        return shown, faults

    def convert(self, quantity: Quantity, target: Target, options: Options, kind: Kind | None = None) -> Quantity:
        target = target or (self._context.targets.metric(quantity, kind),)
        overrides = self.overrides(kind)
        if options.prefix and options.places is not None and len(target) == 1:
            trial = self._converter.convert(quantity, target, options._replace(places=None), overrides)
            target = (rescale.auto_prefix(trial).values[-1].unit,)
        return self._converter.convert(quantity, target, options, overrides)

    def show(self, quantity: Quantity) -> str:
        """A quantity for a message, with ordinary spaces."""
        return " ".join(plain(self._context.layout().quantity(quantity)).split())

    def in_si(self, quantity: Quantity, kind: Kind | None) -> str:
        try:
            return self.show(
                self.convert(quantity, (), NO_OPTIONS._replace(difference=bool(kind and kind.difference)), kind)
            )
        except UnitError:
            try:
                return f"it in {spell(self._context.targets.coherent(quantity.values[0].unit))}"
            except UnitError:
                return "it in SI units"

    def overrides(self, kind: Kind | None) -> Overrides | None:
        if not (kind and kind.factors):
            return None
        unit, factors = self._context.plain.unit, {key: text.split() for key, text in kind.factors.items()}
        return {unit(key): (Fraction(size), unit(other)) for key, (size, other) in factors.items()}

    def _arrange(
        self, quantity: Quantity, converted: list[Quantity], stated: Sequence[Quantity], options: Options
    ) -> list[Quantity]:
        if options is NO_OPTIONS:
            return [quantity, *stated, *converted]
        restyled = converted or [quantity]
        if options.prefix:
            restyled = [rescale.auto_prefix(other) for other in restyled]
        if options.notation:
            restyled = [rescale.in_notation(other, options.notation) for other in restyled]
        if not converted or options.only:
            return [*restyled, *stated]
        return [restyled[0], quantity, *stated, *restyled[1:]] if options.flip else [quantity, *stated, *restyled]

    def _dual_value(self, quantity: Quantity, options: Options, kind: Kind | None) -> list[Quantity]:
        terms = [term for value in quantity.values for term in value.unit.terms]
        if not terms or any(self._context.targets.is_foreign(term) for term in terms) == (self._dual == "customary"):
            return []
        target = self._context.targets.customary(quantity, kind) if self._dual == "customary" else None
        if self._dual == "customary" and target is None:
            return []
        try:
            return [self.convert(quantity, (target,) if target else (), options, kind)]
        except UnitError as error:
            if error.rule == "ambiguous-unit":
                raise
            return []  # nobody asked for this conversion, so its absence is no fault

    def disagreements(self, quantity: Quantity, stated: Sequence[Quantity], kind: Kind | None) -> list[Fault]:
        faults = []
        for other in stated:
            require_coherent(other, self._converter)
            if agreement.disagree(quantity, other, self._converter, self.overrides(kind)):
                try:
                    right = self.show(self.convert(quantity, other.values[0].units, NO_OPTIONS, kind))
                except UnitError:
                    right = "something else"  # comparable, but too long to write or not writable in those units
                faults.append(
                    ("conversion", f"{self.show(quantity)} is {right}, not {self.show(other)}. Correct one of them.")
                )
        return faults
