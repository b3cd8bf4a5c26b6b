"""The commands that work on their arguments alone: format, convert, table and explain."""

import sys
from argparse import Namespace
from collections.abc import Sequence

from .. import rules
from ..basics.errors import UnitError
from ..basics.faults import Rule, cite
from ..basics.findings import Finding
from ..basics.messages import did_you_mean
from ..engine.assembly import Engine
from ..rules import non_si, prefix_choice, syntax, unknown_unit
from ..sources.project import Project
from ..standards import profiles
from ..tables import cells, directives, formats, unit_index
from ..tables.table import Call
from ..typeset.piece import words
from ..units.terms import PREFIXES
from .settings_flags import open_project


def _report(findings: Sequence[Finding]) -> int:
    for finding in findings:
        print(f"isounits: {finding.message} [{finding.rule}]", file=sys.stderr)
    return int(bool(findings))


def format_quantity(arguments: Namespace) -> int:
    result = open_project(arguments).engine.roles.run("qty", arguments.quantity.strip())
    print(getattr(result, arguments.to))
    return _report(result.findings)


def convert(arguments: Namespace) -> int:
    engine = open_project(arguments).engine
    # The target is what was asked for, so its standing is no finding; and no setting may hide a refusal.
    engine.reporter.ignored = frozenset((non_si.RULE.name, prefix_choice.RULE.name))
    (source, _, before), (target, _, after) = arguments.quantity.partition(";"), arguments.target.partition(";")
    options = {option.strip() for option in f"{before},{after},only".split(",")}
    result = engine.roles.run(
        "qty", f"{source.strip()} {'' if '->' in source else '->'} {target}; {','.join(sorted(options))}"
    )
    if "->" not in result.text:
        print(result.text)
    return _report(result.findings)


def table(arguments: Namespace) -> int:
    options = {
        name: value for name in directives.DIRECTIVES["unit-table"].options if (value := getattr(arguments, name))
    }
    made, findings = directives.run(
        Call("unit-table", " ".join(arguments.kind), options), open_project(arguments).engine
    )
    if made is None:
        _report(findings)
        return 2
    caption = [words(arguments.caption)] if arguments.caption else []
    if arguments.format == "html":
        print(formats.as_html(made, caption, arguments.name or "", getattr(arguments, "class") or ""), end="")
    else:
        print(formats.FORMATS[arguments.format](made._replace(title=arguments.caption or "")), end="")
    return _report(findings)


def explain(arguments: Namespace) -> int:
    engine, subject = open_project(arguments).engine, arguments.subject.strip()
    rule = rules.by_name().get(subject.removeprefix("isounits."))
    lines = _about_rule(rule, engine) if rule else _about_unit(subject, engine)
    for label, text in lines:
        if text:
            print(f"{label + ':':<12}{text}")
    return 0


def _about_rule(rule: Rule, engine: Engine) -> list[tuple[str, str]]:
    return [
        ("Rule", rule.name + ("" if rule.on_by_default else " (off unless enabled)")),
        ("What", rule.what),
        ("Why", rule.why),
        ("Bad", rule.bad),
        ("Good", rule.good),
        ("Source", cite(rule.clauses, engine.profile.standard)),
    ]


def _about_unit(subject: str, engine: Engine) -> list[tuple[str, str]]:
    try:
        unit, _, notes = engine.readers.units.read(subject)
    except UnitError as error:
        if error.breaks(unknown_unit.RULE, syntax.RULE):
            raise UnitError(
                f"No rule or unit has this name.{did_you_mean(subject, rules.NAMES) or f' {error}'}"
            ) from None
        return [("Unit", subject), ("Finding", f"{error} [{error.rule}]")]
    kind, alone = engine.targets.kind_of(unit), unit.single.unit if unit.single and not unit.single.prefix else None
    standings = []
    for name in dict.fromkeys((engine.profile.name, *profiles.BUILT_IN)):
        other = Project(engine).for_page({"profile": name})[0]
        standing = other.compliance.standing(other.readers.units.unit(subject) if alone and alone.own else unit)
        standings.append(f"{name}: {engine.language.table_words[standing]}")
    return [
        ("Symbol", cells.symbol(unit, engine).text),
        ("Name", cells.name(unit, engine).text),
        ("Kind", kind.name if kind else ""),
        ("Defined as", f"{alone.value}{'' if alone.exact else ' (measured, not exact)'}" if alone else ""),
        ("In SI", unit_index.in_si(unit, engine).text),
        ("Variants", ", ".join(alone.variants) if alone else ""),
        ("Typed as", ", ".join(word for word, known in engine.readers.registry.symbols.items() if known is alone)),
        ("Prefixes", " ".join(prefix for prefix in PREFIXES if alone and prefix in alone.prefixes)),
        ("Standing", "; ".join(standings)),
        *(("Finding", f"{note.message} [{note.rule.name}]") for note in notes),
    ]
