"""Findings as text, JSON, GitHub annotations or SARIF."""

import json
from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from urllib.parse import quote

from .. import rules
from ..basics import textfile
from ..basics.findings import Finding
from ..basics.messages import printable
from ..version import __version__

_SHOWN_AROUND = 80  # characters of a long line, on each side of a finding


def as_text(findings: Sequence[Finding]) -> str:
    lines, out = textfile.Lines(), []
    for finding in findings:
        out.append(printable(f"{finding.location}:{finding.column}: {finding.message} [{finding.rule}]"))
        first = max(0, finding.column - 1 - _SHOWN_AROUND)
        source = lines.at(finding.path, finding.line)[first : finding.column + _SHOWN_AROUND * 2]
        if source.strip():
            indent = finding.column - 1 - first
            out += [
                f"  | {printable(source)}",
                f"  | {' ' * indent}{'^' * max(1, min(finding.end - finding.start, len(source) - indent))}",
            ]
    return "".join(line + "\n" for line in out)


def as_json(findings: Sequence[Finding]) -> str:
    fields = ("path", "line", "column", "rule", "message", "text", "fix")
    return (
        json.dumps(
            [{name: getattr(finding, name) for name in fields} for finding in findings], ensure_ascii=False, indent=2
        )
        + "\n"
    )


def as_github(findings: Sequence[Finding]) -> str:
    def data(text: str) -> str:
        # The runner also takes ##[name] anywhere in a line for a command.
        return text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A").replace("##[", "## [")

    def value(text: str) -> str:
        return data(text).replace(":", "%3A").replace(",", "%2C")

    return "".join(
        f"::warning file={value(Path(f.path or '').as_posix())},line={f.line},col={f.column},title=isounits "
        f"{f.rule}::{data(f.message)}\n"
        for f in findings
    )


def as_sarif(findings: Sequence[Finding]) -> str:
    described = [
        {"id": rule.name, "shortDescription": {"text": rule.what}, "fullDescription": {"text": rule.why}}
        for rule in rules.by_name().values()
    ]
    results = []
    for finding in findings:
        path = Path(finding.path or "")
        region = {"startLine": finding.line or 1, "startColumn": finding.column}
        place = {
            "artifactLocation": {
                "uri": path.as_uri() if path.is_absolute() else quote(path.as_posix(), errors="replace")
            },
            "region": region,
        }
        results.append(
            {
                "ruleId": finding.rule,
                "level": "warning",
                "message": {"text": finding.message},
                "locations": [{"physicalLocation": place}],
            }
        )
    run = {
        "tool": {"driver": {"name": "isounits", "version": __version__, "rules": described}},
        "columnKind": "unicodeCodePoints",
        "results": results,
    }
    return (
        json.dumps(
            {"$schema": "https://json.schemastore.org/sarif-2.1.0.json", "version": "2.1.0", "runs": [run]},
            ensure_ascii=False,
            indent=2,
        )
        + "\n"
    )


def summary(findings: Sequence[Finding], files: int) -> str:
    counts = Counter(finding.rule for finding in findings)
    fixable = sum(finding.fix is not None for finding in findings)
    total = f"{len(findings)} finding{'s' * (len(findings) != 1)} in {files} file{'s' * (files != 1)} checked"
    lines = [f"{count:>6}  {rule}" for rule, count in counts.most_common()]
    return "".join(line + "\n" for line in [*lines, total + (f"; --fix mends {fixable}." if fixable else ".")])


FORMATS = {"text": as_text, "json": as_json, "github": as_github, "sarif": as_sarif}
