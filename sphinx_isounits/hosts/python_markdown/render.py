"""The state that the extension's processors share while one page is rendered, and its report."""

import logging
import sys
from collections.abc import Mapping
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any, ClassVar

from markdown import Markdown
from markdown.preprocessors import Preprocessor

from ...basics import textfile
from ...basics.errors import UnitError
from ...basics.findings import Finding
from ...sources import metadata
from ...sources.files import data_file, shown_path
from ...sources.project import Project
from ...tables.table import Call
from ...typeset import html
from ...typeset.piece import Piece
from ..page import Page
from . import snippets
from .site import Site, site_of

# A warning under "mkdocs." fails mkdocs build --strict.
logger = logging.getLogger("mkdocs.extensions.isounits")


class _Build:
    """Hosts make a new extension for each page, so what the pages share is kept here."""

    latest: ClassVar["_Build | None"] = None

    def __init__(self, site: Site, settings: Mapping[str, Any]) -> None:
        self.identity, self.settings = site.build, dict(settings)
        self.project = Project.open(site.docs, settings, site.config_file, site.root, site.language)
        self.stamps = self._stamps()
        self.reported: set[Finding] = set()
        self.data_files: set[Path] = set()

    def _stamps(self) -> list[int]:
        return [path.stat().st_mtime_ns if path.exists() else 0 for path in map(Path, self.project.config.files)]

    @classmethod
    def of(cls, site: Site, settings: Mapping[str, Any]) -> "_Build":
        known = cls.latest
        if not (
            known
            and site.build is not None
            and known.identity is site.build
            and known.settings == settings
            and known.stamps == known._stamps()
        ):
            known = cls.latest = cls(site, settings)
        return known


def files_read() -> set[Path]:
    """The settings, baseline and data files behind the latest build."""
    build = _Build.latest
    if build is None:
        return set()
    return {*map(Path, build.project.config.files), *filter(None, [build.project.baseline_path]), *build.data_files}


class Render:
    def __init__(self, md: Markdown, settings: Mapping[str, Any]) -> None:
        self.md, self._settings = md, settings
        self._build: _Build | None = None
        self.calls: list[Call] = []
        self.page: Page
        self.site: Site
        self.source = ""

    def start(self, source: str) -> None:
        self.site, self.source, self.calls = site_of(self.md), source, []
        if self.site.build is not None or self._build is None:
            self._build = _Build.of(self.site, self._settings)
        if self.site.file is None:
            self._build.reported.clear()  # only MkDocs says when one build ends and the next begins
        meta = metadata.read(source, "md")[0] if self.site.meta is None else self.site.meta
        has_file = self.site.path and Path(self.site.path).is_file()
        self.page = Page(self._build.project, self.site.path, "md", meta, None if has_file else source)

    def stash(self, piece: Piece) -> str:
        """A placeholder for the piece's HTML, which no other extension will read as markup."""
        return self.md.htmlStash.store(html.render(piece))

    def find_file(self, name: str) -> Path:
        assert self._build
        path = data_file(Path(self.site.path).parent if self.site.path else Path(), self.site.docs, name)
        self._build.data_files.add(path)
        return path

    def usage(self) -> dict[str, tuple[set[str], str, str]]:
        from .. import usage

        pages = {}
        for path, address in self.site.pages():
            try:
                text = textfile.read(path).text
            except UnitError:
                continue  # the host reports a page that it cannot read
            find_file = partial(data_file, path.parent, self.site.docs)
            keys, title = usage.survey(text, self.page.project, find_file)
            for snippet in snippets.files(self.md, text):
                if snippet.endswith(".md"):
                    with suppress(UnitError):  # as with a page
                        keys |= usage.survey(textfile.read(snippet).text, self.page.project, find_file)[0]
            pages[str(path)] = (keys, address, title or path.stem)
        return pages if self.site.path else usage.of_lone_page(self.source, self.page.project, self.find_file)

    def report(self) -> None:
        assert self._build
        project = self._build.project
        findings = project.unaccepted(self.page.findings(lambda: snippets.files(self.md, self.source)))
        lines = []
        for finding in findings:
            if finding not in self._build.reported:
                place = finding._replace(path=shown_path(finding.path) if finding.path else "<markdown>").location
                lines.append(f"{place}: {finding.message} [isounits.{finding.rule}]")
                logger.warning("%s", lines[-1])
        self._build.reported.update(findings)
        if lines and project.settings.strict:
            message = "\n".join([f"isounits: {len(lines)} finding(s), and 'strict' is set.", *lines])
            # MkDocs shows its own exception without a traceback.
            raise (sys.modules["mkdocs.exceptions"].BuildError(message) if self.site.file else UnitError(message))


class StartPage(Preprocessor):
    def __init__(self, render: Render) -> None:
        super().__init__(render.md)
        self._render = render

    def run(self, lines: list[str]) -> list[str]:
        self._render.start("\n".join(lines))
        return lines
