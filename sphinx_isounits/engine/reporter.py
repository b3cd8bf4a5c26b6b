"""Turn faults into findings: keep those whose rule is on, and cite the profile's standard."""

from collections.abc import Collection, Iterable

from .. import rules
from ..basics.faults import Fault, Rule, cite
from ..basics.findings import Finding


class Reporter:
    def __init__(self, standard: str, *, enable: Collection[str], ignore: Iterable[str]) -> None:
        self.standard = standard
        self.ignored = frozenset(ignore)
        self.enabled = frozenset(rules.NAMES if "all" in enable else enable) - self.ignored

    def is_on(self, rule: Rule) -> bool:
        return (rule.on_by_default or rule.name in self.enabled) and rule.name not in self.ignored

    def findings(self, faults: Iterable[Fault], *, line: int | None = 1, path: str | None = None) -> list[Finding]:
        found = []
        for fault in faults:
            if self.is_on(fault.rule):
                clause = cite(fault.clauses, self.standard)
                found.append(
                    Finding(
                        rule=fault.rule.name,
                        message=f"{fault.message} ({clause})" if clause else fault.message,
                        text=fault.text,
                        start=fault.start,
                        end=fault.end,
                        fix=fault.fix,
                        suggestions=fault.suggestions,
                        line=line,
                        column=fault.start + 1,
                        path=path,
                    )
                )
        return found
