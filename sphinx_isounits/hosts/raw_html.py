"""HTML that a writer typed into a page, which every host hands over unparsed."""

from ..basics.patterns import lazy

_CODE_TAG = lazy(r"<(?:code|kbd|samp|pre)\b[^<>]*>")


def opens_code(tag: str) -> bool:
    """Whether the text after this tag is code, in which no quantity is looked for."""
    return bool(_CODE_TAG.fullmatch(tag))
