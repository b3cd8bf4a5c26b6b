"""Styled text as HTML that needs no style sheet or script."""

from .marks import END, ITALIC, STACK, STACK_GAP, SUBSCRIPT
from .piece import Piece

# A theme's italics and capitals would change what a symbol means. Every character here counts in MkDocs's memory.
_UPRIGHT = "font-style:normal;text-transform:none"
_NOWRAP = "white-space:nowrap"
_UNBROKEN = f"{_UPRIGHT};{_NOWRAP}"
_COLUMN = f"{_UNBROKEN};font-variant-numeric:tabular-nums"
# The narrowest box breaks at the one space between the limits, and still copies as a line of text.
_STACKED = (
    "display:inline-block;width:min-content;white-space:normal;font-size:.72em;line-height:1.05;vertical-align:-.35em"
)
_TAGS = {
    SUBSCRIPT: ("<sub>", "</sub>"),
    ITALIC: ('<i style="font-style:italic">', "</i>"),
    STACK: (f'<span style="{_STACKED}">', "</span>"),
}
# Unicode has no superscript solidus, and the fraction slash of Hz¹⁄² would run into the digits.
_RAISED_SOLIDUS = '<span style="font-size:.6em;vertical-align:.55em;margin:0 .2em">⁄</span>'
SCROLLING = "overflow-x:auto;max-width:100%"


def escape(text: str) -> str:
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;").replace('"', "&quot;")


def render(piece: Piece) -> str:
    if piece.markup:
        return piece.markup[0]
    styled, spoken, form, lead, widest, datetime = piece[:6]
    if form == "date":
        return f'<time class="isodate" datetime="{escape(datetime)}" style="{_NOWRAP}">{escape(styled)}</time>'
    if form == "typed":
        return f'<span class="qty" style="{_UPRIGHT}">{escape(styled)}</span>'
    # The role img makes a screen reader say the title in place of the symbols. With an aria-label as well,
    # Chromium would give the name twice.
    label = f' role="img" title="{escape(spoken)}"' if spoken else ""
    if not widest:
        return f'<span class="qty" style="{_UPRIGHT if " " in styled else _UNBROKEN}"{label}>{_content(styled)}</span>'
    # In a column, what precedes the decimal sign ends flush with a box of one width.
    width = sum(1 if char.isdigit() else 0.4 if char.isspace() else 1.4 for char in widest) + 0.3
    box = (
        f'<span style="display:inline-block;min-width:{width:.1f}ch;text-align:right">{_content(styled[:lead])}</span>'
    )
    return f'<span class="qty" style="{_COLUMN}"{label}>{box}{_content(styled[lead:])}</span>'


def _content(styled: str) -> str:
    text = escape(styled)
    if " " in text and ("/" in text or "–" in text):
        # No-break spaces hold the rest together, but browsers may break after these two.
        text = " ".join([f'<span style="{_NOWRAP}">{part}</span>' for part in text.split(" ")])
    if "⁄" in text:
        text = text.replace("⁄", _RAISED_SOLIDUS)
    if END not in text:
        return text
    pieces, closers = [], []
    for char in text:
        if char in _TAGS:
            pieces.append(_TAGS[char][0])
            closers.append(_TAGS[char][1])
        else:
            pieces.append(closers.pop() if char == END else " " if char == STACK_GAP else char)
    return "".join(pieces)
