"""HTML: blocks are passages, inline markup is read through, and code is opaque."""

import html
import re
from collections import Counter
from collections.abc import Mapping
from html.entities import codepoint2name
from html.parser import HTMLParser

from corsynt.formats.extraction import Extraction
from corsynt.formats.names import names_in
from corsynt.formats.templates import GONE
from corsynt.segmentation.token import OPAQUE
from corsynt.translation import tr

_BLOCKS = names_in(
    "address article aside blockquote body button caption center dd details dialog div dl dt"
    " fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 head header hgroup hr html label"
    " legend li main menu nav noscript ol optgroup option p pre section select summary table"
    " tbody td textarea tfoot th thead title tr ul"
)
_VOID = names_in("area base br col embed hr img input link meta param source track wbr")
_OPAQUE = names_in("code img input kbd math samp svg tt var")
# How DocBook, Sphinx, Pandoc and maths renderers mark what is no word of the text.
_OPAQUE_CLASSES = names_in(
    "citerefentry command filename foreignphrase katex literal math notranslate package pkg"
    " replaceable systemitem"
)
_NOTE_ROLES = names_in("noteref doc-noteref footnote-ref footnote-back pagebreak doc-pagebreak")
_QUOTING = names_in("blockquote q cite")
_MASK = re.compile(f"([{OPAQUE}{GONE}])\\1*")
_UNREAD = names_in("pre rp rt script style template textarea del")
# Start tags that end an element whose end tag may be left out.
_ENDED_BY = {
    "li": ("li",),
    "dd": ("dd", "dt"),
    "dt": ("dd", "dt"),
    "td": ("td", "th"),
    "th": ("td", "th"),
    "tr": ("tr",),
    "option": ("option",),
}
_CONTAINERS = names_in("ul ol dl table select")
_CAPITAL_OR_NUMBERING = re.compile(r"[A-ZÀ-Ý]|\d+\.")
_REFERENCE = re.compile(r"&(?:#[0-9]{1,8}|#[xX][0-9a-fA-F]{1,8}|[A-Za-z][A-Za-z0-9]{1,31});?")
# A superscript with no letter, or in brackets, calls a note: "mot<sup>1</sup>".
_NOTE_CALL = re.compile(r"<sup\b[^<>]*>(?:<[^<>]*>|[\W\d]|(?<=\[)\w{1,4}){0,40}?</sup>", re.I)


def read(extraction: Extraction) -> None:
    """Read a page or a fragment."""
    # A page that is all ASCII may be served in any encoding.
    extraction.escape = _with_entities if extraction.source.isascii() else _escaped
    elements = Elements(extraction)
    elements.read_html(0, len(extraction.source))
    elements.finish()


def _escaped(text: str) -> str:
    return html.escape(text, quote=False)


def _with_entities(text: str) -> str:
    def entity(match: re.Match[str]) -> str:
        return f"&{codepoint2name.get(ord(match[0]), f'#{ord(match[0])}')};"

    return re.sub(r"[^\x00-\x7f]", entity, _escaped(text))


class Elements:
    """The open elements, which decide whether text is prose. Markdown shares this."""

    def __init__(self, extraction: Extraction, text: str | None = None) -> None:
        self.extraction = extraction
        self.text = extraction.source if text is None else text
        """The source, or a copy in which templates are masked."""
        self._starts: list[int] = []
        self._open: list[str] = []
        self._counts: Counter[str] = Counter()
        self._hidden_depth: int | None = None
        self._hidden_start = 0
        self._hidden_is_a_word = False

    @property
    def hidden(self) -> bool:
        """Whether the text met now is code, a script or another language."""
        return self._hidden_depth is not None

    def read_html(self, start: int, end: int) -> None:
        """Read the tags and text of `source[start:end]`."""
        _Parser(self, start, end).run()

    def read_text(self, start: int, end: int) -> None:
        """Read `source[start:end]`, which holds no tag."""
        if self.text is self.extraction.source:
            self.extraction.flow(start, end)
            return
        for mask in _MASK.finditer(self.text, start, end):
            self._flow(start, mask.start())
            if mask[0][0] == OPAQUE:
                self.extraction.opaque(*mask.span())
            start = mask.end()
        self._flow(start, end)

    def _flow(self, start: int, end: int) -> None:
        self.extraction.flow(start, end, self.text)

    def open(self, name: str, attributes: Mapping[str, str | None], start: int, end: int) -> None:
        """Meet a start tag."""
        if name in _BLOCKS and name not in ("button", "label", "select", "textarea"):
            self._close_implied(("p",), start)
        self._close_implied(_ENDED_BY.get(name, ()), start)
        if not self.hidden:
            if name in _BLOCKS:
                self.extraction.end_passage()
            elif name == "br":
                self.extraction.read_as("\n", start, end)
            self._hide_if_not_prose(name, attributes, start)
        self._open.append(name)
        self._starts.append(start)
        self._counts[name] += 1
        if name in _VOID:
            self.close(name, end)

    def close(self, name: str, end: int) -> None:
        """Meet an end tag, which also ends whatever was left open inside."""
        while self._counts[name]:
            closed = self._open.pop()
            self._counts[closed] -= 1
            start = self._starts.pop()
            if closed in _QUOTING:
                self.extraction.protect(start, end)
            elif closed in ("i", "em", "dfn"):
                self.extraction.emphasise(start, end)
            if self._hidden_depth == len(self._open):
                self._hidden_depth = None
                if self._hidden_is_a_word:
                    self.extraction.opaque(self._hidden_start, end)
            if closed == name:
                break
        if name in _BLOCKS and not self.hidden:
            self.extraction.end_passage()

    def finish(self) -> None:
        """Meet the end of the source."""
        for name, start in zip(self._open, self._starts, strict=True):
            if name in _QUOTING:
                self.extraction.protect(start, len(self.text))
        if self._hidden_depth is not None and (name := self._open[self._hidden_depth]) != "p":
            message = tr(
                "{opening} is never closed, so what follows was not checked", opening=f"<{name}>"
            )
            self.extraction.problems.append((self._hidden_start, message))

    def _hide_if_not_prose(
        self, name: str, attributes: Mapping[str, str | None], start: int
    ) -> None:
        language = (attributes.get("lang") or attributes.get("xml:lang") or "").lower()
        is_other = bool(language) and not self.extraction.language.is_named(language)
        # Templates so often say <html lang="en"> that only the text is trusted for a whole page.
        is_part = name not in ("html", "body")
        foreign = is_part and is_other
        if not is_part and is_other:
            self.extraction.default_language = language
        classes = (attributes.get("class") or "").split()
        marked = attributes.get("translate") == "no" or not _OPAQUE_CLASSES.isdisjoint(classes)
        untranslated = is_part and marked
        word = name in _OPAQUE or foreign or untranslated
        roles = (*classes, attributes.get("role"), attributes.get("epub:type"))
        calls_note = not _NOTE_ROLES.isdisjoint(roles) or _NOTE_CALL.match(self.text, start)
        if word or name in _UNREAD or calls_note:
            self.extraction.foreign += foreign
            self._hidden_depth, self._hidden_start = len(self._open), start
            self._hidden_is_a_word = word and name not in _BLOCKS

    def _close_implied(self, names: tuple[str, ...], position: int) -> None:
        if any(self._counts[name] for name in names):
            for name in reversed(self._open[-32:]):
                if name in _CONTAINERS:
                    return
                if name in names:
                    self.close(name, position)
                    return


class _Parser(HTMLParser):
    """Gives each of the standard parser's events its offset in the source."""

    def __init__(self, elements: Elements, start: int, end: int) -> None:
        super().__init__(convert_charrefs=False)
        self._elements, self._extraction = elements, elements.extraction
        self._source, self._end = elements.text, end
        # References are read here, with their offsets; the parser gives up on a malformed one.
        self._markup = self._source[start:end].replace("&", " ")
        self._line_starts = [start, *(start + m.end() for m in re.finditer("\n", self._markup))]

    def run(self) -> None:
        try:
            self.feed(self._markup)
            if re.match("<[a-zA-Z!?/]", self.rawdata) and not self._elements.hidden:
                message = tr("this tag or comment is never closed, so what follows was not checked")
                self._extraction.problems.append((self._offset(), message))
            else:
                self.close()
        except AssertionError:
            message = tr("malformed HTML declaration; what follows was not checked")
            self._extraction.problems.append((self._offset(), message))

    def _offset(self) -> int:
        line, column = self.getpos()
        return self._line_starts[line - 1] + column

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        start = self._offset()
        self._elements.open(tag, dict(attrs), start, start + len(self.get_starttag_text() or ""))

    def handle_endtag(self, tag: str) -> None:
        self._elements.close(tag, self._source.find(">", self._offset()) + 1 or self._end)

    def handle_comment(self, data: str) -> None:
        start = self._offset()
        self._extraction.comments.append((start, min(start + len("<!--") + len(data), self._end)))

    def handle_data(self, data: str) -> None:
        if self._elements.hidden:
            return
        start = self._offset()
        end = start + len(data)
        # Only a style sheet sets apart the words of "<b>Suivant</b>Chapitre 2".
        glued = self._extraction.last_character.islower() and _CAPITAL_OR_NUMBERING.match(data)
        if glued and self._source[start - 1] == ">":
            self._extraction.end_passage()
        for reference in _REFERENCE.finditer(self._source, start, end):
            meaning = html.unescape(reference[0])
            if meaning != reference[0]:
                self._elements.read_text(start, reference.start())
                self._extraction.read_as(meaning, *reference.span())
                start = reference.end()
        self._elements.read_text(start, end)
