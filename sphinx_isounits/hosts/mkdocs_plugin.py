"""An optional MkDocs plugin: ``mkdocs serve`` also rebuilds when a settings or data file outside the docs changes."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

from mkdocs.plugins import BasePlugin

from .python_markdown.build import files_read


class WatchPlugin(BasePlugin):  # type: ignore[type-arg, no-untyped-call]
    _server: Any = None

    def on_startup(self, *, command: str, dirty: bool) -> None:
        """Defining this keeps one instance across rebuilds."""

    def on_serve(self, server: Any, /, *, config: Any, builder: Callable[..., Any]) -> Any:
        self._server, self._watched = server, set[Path]()
        self.on_post_build(config=config)
        return server

    def on_post_build(self, *, config: Any) -> None:
        if self._server is None:
            return
        for path in files_read() - self._watched:
            if path.exists() and not path.is_relative_to(config["docs_dir"]):
                self._server.watch(str(path), recursive=False)
                self._watched.add(path)
