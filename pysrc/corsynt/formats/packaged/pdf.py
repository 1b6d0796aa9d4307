"""The text of a PDF file, as PDFium gives it, with its paragraphs found again from the layout."""

import ctypes
import re
import unicodedata
from collections import Counter
from collections.abc import Iterator
from contextlib import closing
from itertools import pairwise
from statistics import median
from typing import NamedTuple

import pypdfium2
import pypdfium2.raw as pdfium

from corsynt.errors import CorsyntError
from corsynt.formats.packaged import Contents, Place
from corsynt.segmentation.token import OPAQUE
from corsynt.support.language import Language
from corsynt.translation import tr

MOST_PAGES = 10_000

# PDFium joins the two lines of a cut word, and leaves one of these marks for the hyphen.
_LINE = re.compile("[^\r\n\x02\ufffe]+[\x02\ufffe]?")
_CUT = ("\x02", "\ufffe")
_WORD = re.compile(r"\S+")
_LIGATURE = re.compile("[\ufb00-\ufb06]")
_NO_CHARACTER = re.compile("[\0-\x08\x0b-\x1f\ue000-\uf8ff\ufffd]")
_CODE_FONT = re.compile(rb"(?i)mono(?!type)|courier|consol|menlo|(?:cm|sf|ec|lm)tt")
_ITEM = re.compile(rf"(?:[•◦▪●–—*{OPAQUE}-]|\d+[.)])\s")
_FINISHED = re.compile(r"[.!?…:][\s»”\")\d]*\Z")
_PUNCTUATED = re.compile(r"(?s)\A(\(?).+?([).,;:]{0,3})\Z")
_NOTE_CALL = re.compile(r"(?<!\d)\d{1,3}(?=[.,;:]?\Z)")
_LINES_IN_A_MARGIN = 2


class _Line(NamedTuple):
    page: int
    text: str
    left: float
    right: float
    bottom: float
    height: float


def unpack(packed: bytes, size_limit: int, _: Language) -> Contents:
    """A blank line parts two paragraphs. One may run on to the next page."""
    lines = _without_margins(_pages(packed, size_limit))
    if not lines:
        raise CorsyntError(tr("this PDF holds no text; if it is a scan, run it through OCR first"))
    drops = [a.bottom - b.bottom for a, b in pairwise(lines) if a.bottom - b.bottom > a.height / 2]
    leading = (sorted(drops) or [0])[len(drops) // 4] / median(line.height for line in lines)
    contents, parts, length = Contents(""), [], 0
    for index, line in enumerate(lines):
        if not contents.places or contents.places[-1][1].number != line.page:
            contents.places.append((length, Place("page", line.page)))
        parts.append(line.text + ("\n" if _runs_on(lines, index, leading) else "\n\n"))
        length += len(parts[-1])
    contents.text = "".join(parts)
    return contents


def _pages(packed: bytes, size_limit: int) -> list[list[_Line]]:
    pages, size = [], 0
    try:
        with closing(pypdfium2.PdfDocument(packed)) as document:
            if len(document) > MOST_PAGES:
                raise CorsyntError(
                    tr(
                        "more than {most_pages:,} pages, the limit; split the file",
                        most_pages=MOST_PAGES,
                    )
                )
            for index in range(len(document)):
                with closing(document[index]) as page, closing(page.get_textpage()) as text:
                    size += text.count_chars()
                    if size > size_limit:
                        raise CorsyntError(
                            tr("over the limit of {size_limit:,} characters", size_limit=size_limit)
                        )
                    pages.append(_rejoined(_lines(text, index + 1)))
    except pypdfium2.PdfiumError as error:
        raise CorsyntError(
            tr(
                "not a readable .pdf file; is it damaged or password-protected? ({error})",
                error=error,
            )
        ) from None
    return pages


def _lines(page: pypdfium2.PdfTextPage, number: int) -> Iterator[_Line]:
    # Taken one by one, characters keep the indices that their boxes have.
    codes = (pdfium.FPDFText_GetUnicode(page.raw, index) for index in range(page.count_chars()))
    text = "".join(
        chr(code) if code < 0xD800 or 0xDFFF < code < 0x10000 else "\0" for code in codes
    )
    is_typed = _is_typewritten(page, text)
    for line in _LINE.finditer(text):
        if words := list(_WORD.finditer(text, *line.span())):
            boxes = [page.get_charbox(word.start(), loose=True) for word in words]
            _, bottom, _, top = sorted(boxes, key=lambda box: box[3] - box[1])[len(boxes) // 2]
            right = page.get_charbox(words[-1].end() - 1, loose=True)[2]
            shown = " ".join(
                _PUNCTUATED.sub(rf"\1{OPAQUE}\2", word[0])
                if not is_typed and _is_code(page, word)
                else _cleaned(_bare(page, word, top - bottom))
                for word in words
            )
            yield _Line(number, shown, boxes[0][0], right, bottom, max(top - bottom, 1))


def _bare(page: pypdfium2.PdfTextPage, word: re.Match[str], line_height: float) -> str:
    """A word without the small figures that call a note."""
    if call := _NOTE_CALL.search(word[0]):
        _, bottom, _, top = page.get_charbox(word.start() + call.start(), loose=True)
        if top - bottom < 0.85 * line_height:
            return word[0][: call.start()] + word[0][call.end() :]
    return word[0]


def _rejoined(lines: Iterator[_Line]) -> list[_Line]:
    """PDFium also ends a line after something raised."""
    whole: list[_Line] = []
    for line in lines:
        last = whole[-1] if whole else None
        if (
            last
            and abs(line.bottom - last.bottom) < 1
            and -1 < line.left - last.right < last.height
        ):
            gap = " " * (line.left - last.right > last.height / 8 or line.text[:1].isalnum())
            whole[-1] = last._replace(text=last.text + gap + line.text, right=line.right)
        elif line.text.strip():
            whole.append(line._replace(text=line.text.strip()))
    return whole


def _is_typewritten(page: pypdfium2.PdfTextPage, text: str) -> bool:
    """Whether a fixed-width font is that of the whole page, and so marks no code."""
    return all(_is_code(page, word) for word in _WORD.finditer(text))


def _is_code(page: pypdfium2.PdfTextPage, word: re.Match[str]) -> bool:
    font = ctypes.create_string_buffer(128)
    middle = (word.start() + word.end() - 1) // 2
    pdfium.FPDFText_GetFontInfo(page.raw, middle, font, len(font), None)
    return _CODE_FONT.search(font.value) is not None


def _cleaned(word: str) -> str:
    word = word[:-1] + "-" if word.endswith(_CUT) else word
    word = _LIGATURE.sub(lambda found: unicodedata.normalize("NFKC", found[0]), word)
    return _NO_CHARACTER.sub(OPAQUE, word)


def _without_margins(pages: list[list[_Line]]) -> list[_Line]:
    """Without page numbers and running heads, which would fall in the middle of a sentence."""

    def shape(line: _Line) -> tuple[str, int]:
        return re.sub(r"\d+", "", line.text).strip(), round(line.bottom)

    def margins(page: list[_Line]) -> set[_Line]:
        by_height = sorted(page, key=lambda line: line.bottom)
        edges = {*by_height[:_LINES_IN_A_MARGIN], *by_height[-_LINES_IN_A_MARGIN:]}
        return {line for line in edges if not line.text.endswith((".", "!", "?"))}

    seen = Counter(shape(line) for page in pages for line in margins(page))
    tops = Counter(round(page[0].bottom) for page in pages if page and page[0] in margins(page))
    kept: list[_Line] = []
    for page in pages:
        running = {line for line in margins(page) if seen[shape(line)] > 1 or line.text.isdigit()}
        # A head that names the section differs from page to page, but it keeps its place.
        if len(page) > 1 and tops[round(page[0].bottom)] > max(2, len(pages) // 2):
            head, first = page[:2]
            if head.height <= first.height * 1.05 and head.bottom - first.bottom > 2 * head.height:
                running.add(head)
        kept += [line for line in page if line not in running]
    return kept


def _runs_on(lines: list[_Line], index: int, leading: float) -> bool:
    """Whether the next line is of the same paragraph."""
    if index + 1 == len(lines):
        return False
    line, following = lines[index : index + 2]
    if abs(line.height - following.height) > line.height / 8 or _ITEM.match(following.text):
        return False
    drop = (line.bottom - following.bottom) / line.height
    starts_small = following.text[0].islower()
    if line.page != following.page or drop < -1:
        return starts_small and not _FINISHED.search(line.text)
    if drop > 1.25 * max(leading, 1):
        return False
    column = [each for each in lines[max(index - 3, 0) : index + 4] if each.left < line.right]
    room = max(each.right for each in [line, *column]) - line.right
    # Had the next word fitted on this line, the line would not have ended.
    first_word = len(following.text.split()[0]) + 3
    needed = (following.right - following.left) * first_word / len(following.text)
    return starts_small or room < needed
