"""The reader's switch as HTML. All that it adds lies in attributes, so the page's text stays as written."""

from base64 import b64encode
from collections.abc import Callable
from functools import cache
from html import escape
from importlib.resources import files

from .. import data
from ..standards.languages import Language
from .piece import Piece, Views

CHOICES = ("written", "si", "customary", "both")
_QUANTITY = '<span class="qty-views"'
_CONTROL = '<div class="unit-switch-box"'


def with_views(piece: Piece, render: Callable[[Piece], str]) -> str:
    si, customary, both, absent_in, twins = piece.views or Views()
    values = {name: render(view) for name, view in zip(CHOICES[1:], (si, customary, both), strict=True) if view}
    values |= {name: " ".join(words) for name, words in (("absent", absent_in), ("twins", twins)) if words}
    attributes = "".join(f" data-{name}='{_quoted(value)}'" for name, value in values.items())
    return f"{_QUANTITY}{attributes}>{render(piece._replace(views=None))}</span>"


def _quoted(markup: str) -> str:
    """For single quotes, which spare the markup's own double ones."""
    return escape(markup, quote=False).replace("'", "&#39;")


def needs_control(markup: str) -> bool:
    return _QUANTITY in markup and _CONTROL not in markup


def control(language: Language, classes: str = "") -> str:
    """Hidden until its script runs."""
    own = language.data.get("switch")
    words = {key: escape(word) for key, word in (own or data.load("languages/en")["switch"]).items()}
    options = "".join(f'<option value="{choice}" label="{words[choice]}"></option>' for choice in CHOICES)
    select = f'<select class="unit-switch" aria-label="{words["label"]}" autocomplete="off">{options}</select>'
    label = f' class="{escape(classes)}"' if classes else ""
    return (
        f'{_CONTROL} lang="{escape(language.tag) if own else "en"}" hidden>'
        f'<label{label} data-text="{words["label"]}">{select}</label><script src="{_script()}"></script></div>\n'
    )


@cache
def _script() -> str:
    """In its own address: a Markdown extension cannot add a file to a site, and MkDocs indexes an inline script."""
    lines = map(str.strip, files(data).joinpath("switch.js").read_text("utf-8").splitlines())
    source = "".join(line for line in lines if not line.startswith("//"))
    return f"data:text/javascript;base64,{b64encode(source.encode()).decode()}"
