"""Read a user's file as people save them, and remember how to write the same bytes back."""

import codecs
import re
from pathlib import Path
from typing import NamedTuple

from . import limits
from .errors import UnitError
from .patterns import lazy

# UTF-32 first: its little-endian mark starts with UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
# The letters beyond ASCII of the languages that each Windows code page serves.
_ALPHABETS = {
    "cp1252": ("àâæçéèêëîïôœùûüÿ", "äöüßé", "áéíñóúü", "áàâãçéêíóôõú", "àèéìòù", "åäöé", "æøåé"),
    "cp1250": ("áäčďéíĺľňóôŕšťúýž", "áčďéěíňóřšťúůýž", "ąćęłńóśźż", "áéíóöőúüű", "čćđšž", "ăâîşţ"),
    "cp1251": ("абвгдеёжзийклмнопрстуфхцчшщъыьэюяіїєґ",),
}
_CODE_PAGES = {"sk": "cp1250", "cs": "cp1250", "pl": "cp1250", "hu": "cp1250", "ru": "cp1251", "uk": "cp1251"}
_CODE_PAGES |= dict.fromkeys(("de", "fr", "es", "it", "pt", "nl", "sv", "da"), "cp1252")
_LETTERS = lazy(r"[^\W\d_²³¹µºª¼½¾]+")


class TextFile(NamedTuple):
    text: str
    encoding: str
    mark: bytes = b""
    doubt: str = ""  # why the code page is a guess, if it is

    def encode(self, text: str) -> bytes:
        return self.mark + text.encode(self.encoding)


def read(path: str | Path, encoding: str = "auto", language: str = "en") -> TextFile:
    """``encoding`` and ``language`` matter only for a file that is not in a Unicode encoding."""
    try:
        with Path(path).open("rb") as file:
            data = file.read(limits.FILE_BYTES.most + 1)
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or error
        raise UnitError(f"Cannot read the file: {reason}. Check its path and permissions.") from None
    limits.FILE_BYTES.check(len(data))
    try:
        file_read = _decode(data, encoding, language)
    except (UnicodeError, LookupError) as error:
        raise UnitError(f"Cannot decode the file: {error}. Save it as UTF-8, or correct 'encoding'.") from None
    if "\0" in file_read.text:
        raise UnitError("This is not a text file. Save it as UTF-8 text.")
    return file_read


def _decode(data: bytes, encoding: str, language: str) -> TextFile:
    for mark, marked in _MARKS:
        if data.startswith(mark):
            return TextFile(data[len(mark) :].decode(marked), marked, mark)
    # Without a mark, UTF-16 shows by the zero halves of its ASCII characters.
    even, odd = data[0::2].count(0), data[1::2].count(0)
    if max(even, odd) > len(data) / 20 and min(even, odd) * 10 < max(even, odd):
        unmarked = "utf-16-le" if odd > even else "utf-16-be"
        return TextFile(data.decode(unmarked), unmarked)
    try:
        return TextFile(data.decode("utf-8"), "utf-8")
    except UnicodeDecodeError as error:
        if encoding != "auto":
            return TextFile(data.decode(encoding), encoding)
        patched = data.decode("utf-8", "replace")
        broken = patched.count("\ufffd")
        if sum(not char.isascii() for char in patched) - broken > broken:
            line = data.count(b"\n", 0, error.start) + 1
            raise UnicodeError(f"it is UTF-8 but for a stray byte on line {line}") from None
    return _guess_code_page(data, _CODE_PAGES.get(language[:2]))


def _guess_code_page(data: bytes, preferred: str | None) -> TextFile:
    # Statistical detectors need more text than a small table has; an alphabet test does not.
    readings = {}
    for page in _ALPHABETS:
        try:
            readings[page] = data.decode(page)
        except UnicodeDecodeError:
            continue
    if not readings:
        raise UnicodeError("it is neither Unicode nor a Windows code page")
    fitting = [page for page, text in readings.items() if _fits(text, page)]
    if preferred in fitting:
        return TextFile(readings[preferred], preferred)
    pages = fitting or list(readings)
    doubt = ""
    if not fitting or len({readings[page] for page in pages}) > 1:
        doubt = (
            f"The file is not UTF-8 and could be {', '.join(pages)} or another code page; it was read as {pages[0]}."
        )
    return TextFile(readings[pages[0]], pages[0], doubt=doubt)


def _fits(text: str, page: str) -> bool:
    if re.search(r"[˛˘ˇ˙˝¤¦¨¯¸]|[^\W\d][¹¼¾]|[^\W\d][№±«»§¶¬†‡][^\W\d]|[³][^\W\d]|\b[kcdm]?m[łІі]", text):
        return False  # another page's letters read as signs, or ² and ³ read as letters
    words = [word.lower() for word in set(_LETTERS.findall(text)) if not word.isascii()]
    if page == "cp1251":
        if any(re.search("[a-z]", word) for word in words):
            return False
    elif any(len(word) > 2 and not re.search("[a-z]", word) for word in words):
        return False
    letters = {letter for word in words for letter in word if not letter.isascii()}
    letters -= {"ø", "å"}  # Ø and Å are signs too
    return any(letters <= set(alphabet) for alphabet in _ALPHABETS[page])


class Lines:
    """The lines of files, each read once."""

    def __init__(self) -> None:
        self._files: dict[str | None, list[str]] = {None: []}

    def at(self, path: str | None, line: int | None) -> str:
        if path is not None and path not in self._files:
            try:
                self._files[path] = re.split("\r\n|\r|\n", read(path).text)
            except UnitError:
                self._files[path] = []
        return self._files[path][line - 1] if line and line <= len(self._files[path]) else ""
