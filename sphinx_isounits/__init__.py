"""Quantities and units for Sphinx and MkDocs. A host is imported only when it calls its entry point."""

from typing import Any

from .api import Typesetter
from .basics.errors import UnitError
from .version import __version__

__all__ = ["Typesetter", "UnitError", "makeExtension", "markdown_it_plugin", "setup"]


def setup(app: Any) -> dict[str, Any]:
    """Sphinx's entry point."""
    from .hosts.sphinx import register

    register(app)
    return {"version": __version__, "env_version": 3, "parallel_read_safe": True, "parallel_write_safe": True}


def makeExtension(**settings: Any) -> Any:
    """Python-Markdown's entry point, and so that of MkDocs and Zensical."""
    from .hosts.python_markdown import IsounitsExtension

    return IsounitsExtension(settings)


def markdown_it_plugin(md: Any, **settings: Any) -> None:
    """markdown-it-py's entry point. Findings land in ``env["isounits"]``."""
    from .hosts.markdown_it import register

    register(md, settings)
