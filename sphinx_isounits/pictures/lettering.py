"""Styled text for Matplotlib, with the writer's words kept as words."""

import re
from collections.abc import Iterator

from matplotlib import font_manager

from ..typeset.marks import END, ITALIC, SUBSCRIPT, plain

_FONT = "DejaVu Sans"
_STYLED_RUN = re.compile(rf"(?:[{ITALIC}{SUBSCRIPT}]+[^\W_]+{END}+)+")


def runs(styled: str) -> Iterator[tuple[str, bool, bool]]:
    """Each stretch of text, whether it is italic, and whether it is a subscript."""
    open_marks: list[str] = []
    for part in filter(None, re.split(f"([{SUBSCRIPT}{ITALIC}{END}])", styled)):
        if part == END:
            del open_marks[-1:]
        elif part in (SUBSCRIPT, ITALIC):
            open_marks.append(part)
        else:
            yield part, ITALIC in open_marks, SUBSCRIPT in open_marks


def mathtext(styled: str) -> tuple[str, bool]:
    """The text, and whether it has formulas, as italics and subscripts need. No words of a writer's become one."""
    unstyled = _STYLED_RUN.sub("", styled)
    if END not in styled or re.search(rf"[$\\{END}]", unstyled) or not _is_covered(plain(styled)):
        return plain(styled), False

    def formula(match: re.Match[str]) -> str:
        parts = (
            rf"{'{}_' if low else ''}{{\math{'it' if italic else 'rm'}{{{text}}}}}"
            for text, italic, low in runs(match[0])
        )
        return f"${''.join(parts)}$"

    return _STYLED_RUN.sub(formula, styled), True


def families(styled: str) -> list[str]:
    """Matplotlib's own font, so that every machine draws alike, and an installed one for scripts that it lacks."""
    missing = {char for char in plain(styled) if not _is_covered(char)}
    found = [_FONT]
    for font in sorted(font_manager.fontManager.ttflist, key=lambda font: (font.name, font.fname)) if missing else ():
        covered = {char for char in missing if font_manager.get_font(font.fname).get_char_index(ord(char))}
        if covered and not font.name.startswith("Last Resort"):
            found.append(font.name)
            missing -= covered
    return found


def _is_covered(text: str) -> bool:
    font = font_manager.get_font(font_manager.findfont(_FONT))
    return all(font.get_char_index(ord(char)) for char in text)
