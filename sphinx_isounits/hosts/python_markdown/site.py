"""What MkDocs or Zensical knows of the page being rendered. Both keep it private, so each look-up has a fallback."""

import os.path
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any, NamedTuple

from markdown import Markdown


class Site(NamedTuple):
    path: str | None = None  # of the page
    meta: Mapping[str, Any] | None = None
    docs: Path = Path()
    config_file: str = "the Markdown extension's options"
    root: Path = Path()
    language: str = "en"
    build: Any = None  # the same object for every page of one build
    file: Any = None  # MkDocs's record of the page

    def pages(self) -> Iterator[tuple[Path, str]]:
        """Each page's file, and its address from this page."""
        if self.file is not None:
            for other in self.build.documentation_pages():
                if other.abs_src_path:
                    yield Path(other.abs_src_path), other.url_relative_to(self.file)
        elif self.path:
            for path in sorted(self.docs.rglob("*.md")):
                yield path, Path(os.path.relpath(path, Path(self.path).parent)).as_posix()


def site_of(md: Markdown) -> Site:
    """Without a known host, or with one that has changed, a page is a text with no file, and is still set."""
    try:
        if "rendering_context" in md.preprocessors:
            return _zensical(md.preprocessors["rendering_context"])
        if "relpath" in md.treeprocessors:
            return _mkdocs(md.treeprocessors["relpath"])
    except (AttributeError, KeyError, TypeError):
        pass
    return Site()


def _mkdocs(links: Any) -> Site:
    """``links`` is the processor with which MkDocs rewrites a page's links."""
    config, file = links.config, links.file
    config_file = config["config_file_path"] or "mkdocs.yml"
    language = str(config["theme"].get("language") or "en")
    language = str(config["theme"].get("locale") or "en") if language == "en" else language
    meta = file.page.meta if file.page else None
    return Site(
        file.abs_src_path,
        meta,
        Path(config["docs_dir"]),
        config_file,
        Path(config_file).parent,
        language,
        links.files,
        file,
    )


def _zensical(context: Any) -> Site:
    """``context`` is the processor in which Zensical keeps the page for its own extensions."""
    config = context.config
    root = Path(config["root_dir"]).resolve()
    docs = root / config["docs_dir"]
    config_file = next(
        (str(root / name) for name in ("zensical.toml", "mkdocs.yml") if (root / name).exists()), str(root)
    )
    return Site(
        str(docs / context.page.path), context.page.meta, docs, config_file, root, config["theme"]["language"], config
    )
