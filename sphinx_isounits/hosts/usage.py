"""The units that a Markdown source uses, for hosts that render one page at a time and so cannot wait for the rest."""

import re
from collections.abc import Callable
from pathlib import Path

from ..basics.patterns import lazy
from ..sources import scanners
from ..sources.markdown_inline import PLAIN_ROLE
from ..sources.project import Project
from ..tables import unit_index
from .page import Page

_TITLE = lazy(r"^(?:title: *[\"']?(.+?)[\"']?|# +(.+?)(?: +\{[:#. ][^}\n]*\})?[ #]*) *$", re.MULTILINE)


def survey(source: str, project: Project, find_file: Callable[[str], Path]) -> tuple[set[str], str]:
    """A page's unit keys and its title."""
    found = scanners.scan(source, "md")
    page = Page(project, None, "md", found.metadata, source)
    for role in found.roles:
        if role.name == "math":
            page.formula(role.text)
        else:
            page.role(role.name, role.text)
    for directive in found.directives:
        page.table(directive.call._replace(find_file=find_file))
    if page.engine.settings.prose == "typeset":
        page.typeset([found.prose])
    heading = _TITLE.search(found.text)
    title = PLAIN_ROLE.sub(lambda role: page.role(role[1], role[2]).text, heading[1] or heading[2]) if heading else ""
    return unit_index.keys(page.units), title


def of_lone_page(
    source: str, project: Project, find_file: Callable[[str], Path]
) -> dict[str, tuple[set[str], str, str]]:
    """The usage of a project that is one text, whose index can link only to its top."""
    keys, title = survey(source, project, find_file)
    return {"": (keys, "#", title or "#")}
