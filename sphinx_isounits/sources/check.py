"""Check a source text without a build, and mend it."""

from collections.abc import Callable, Iterator
from pathlib import Path

from ..basics.findings import Finding
from ..engine import formulas
from ..engine.assembly import Engine
from ..tables import directives
from . import scanners
from .edits import Edit, Editor
from .project import Project
from .scan import Directive, Role, Scan

FindFile = Callable[[str], Path]
_MOST_PASSES = 100


def check_text(source: str, format: str, project: Project, find_file: FindFile | None = None) -> list[Finding]:
    return _check(scanners.scan(source, format), project, find_file)


def _check(found: Scan, project: Project, find_file: FindFile | None) -> list[Finding]:
    engine, problems = project.for_page(found.metadata)
    finder = project.finder(engine)
    findings = [
        finding._replace(text=found.source[finding.start : finding.end]) for finding in finder.check(found.prose)
    ]
    for role in found.roles:
        findings += [finding.shifted(role.start) for finding in _role_findings(role, engine)]
    editor = Editor(found) if any(finding.fix for finding in findings) else None
    placed = [
        found.placed(finding if editor and editor.edits(finding) else finding._replace(fix=None))
        for finding in findings
        if finding.rule not in found.silenced(finding.start)
    ]
    for directive in found.directives:
        placed += _directive_findings(found, directive, engine, find_file)
    return [*problems, *sorted(placed, key=lambda finding: finding.start)]


def _role_findings(role: Role, engine: Engine) -> list[Finding]:
    if role.name != "math":
        return engine.roles.run(role.name, role.text).findings
    results = formulas.expand(role.text, engine.roles)[1] if engine.settings.math else []
    return [finding for result in results for finding in result.findings]


def _directive_findings(
    found: Scan, directive: Directive, engine: Engine, find_file: FindFile | None
) -> Iterator[Finding]:
    call = directive.call
    if call.name == "qty-table" and call.argument and not find_file:
        return  # a text without a place has no files beside it
    for finding in directives.run(call._replace(find_file=find_file) if find_file else call, engine)[1]:
        if finding.rule not in found.silenced(directive.start):
            yield found.in_directive(directive, finding)


def fix_text(
    source: str, format: str, project: Project, can_write: Callable[[Finding], bool] = bool
) -> tuple[str, int]:
    """The mended text, and how many places changed."""
    changed = 0
    for _ in range(_MOST_PASSES):
        found = scanners.scan(source, format)
        editor, edits, done, busy_line = Editor(found), list[Edit](), 0, None
        for finding in _check(found, project, None):
            made = editor.edits(finding) if can_write(finding) else []
            # Room in a title or a table is measured for one fix at a time; the next pass takes the next.
            if made and finding.start >= done and finding.line != busy_line:
                edits += made
                done, busy_line = finding.end, finding.line if editor.is_measured(finding) else None
                changed += 1
        if not edits:
            break
        pieces, done = [], 0
        for edit in sorted(edits):
            pieces += [source[done : edit.start], edit.text]
            done = edit.end
        source = "".join([*pieces, source[done:]])
    return source, changed
