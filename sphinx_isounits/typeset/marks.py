"""Styled text: a string in which Unicode's noncharacters open and close styles.

It breaks only at ordinary spaces; the spaces inside a value are no-break ones.
"""

from ..basics.patterns import lazy

SUBSCRIPT, ITALIC, STACK, END = "\ufdd0\ufdd1\ufdd2\ufdd3"
STACK_GAP = "\ufdd4"  # between the upper and the lower limit of a tolerance
SUPERSCRIPT = "\ufdd5"
NBSP, THIN, MINUS = "\u00a0", "\u202f", "\u2212"

_PLAIN = str.maketrans({SUBSCRIPT: "_", SUPERSCRIPT: "^", ITALIC: None, STACK: None, END: None, STACK_GAP: NBSP})
_UNSAFE = lazy("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f\ud800-\udfff\ufdd0-\ufdd5\ufffe\uffff]")


def plain(styled: str) -> str:
    return styled.translate(_PLAIN) if END in styled else styled


def literal(text: str) -> str:
    """A user's text as styled text: nothing in it can pass for a mark or a control character."""
    return _UNSAFE.sub("\ufffd", text)
