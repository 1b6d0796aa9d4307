"""Prints the distinct prose paragraphs of HTML and gettext files, one on each line."""

import argparse
import gettext
import re
from collections.abc import Iterator
from html.parser import HTMLParser
from pathlib import Path

from corsynt.segmentation.token import OPAQUE
from training.recipe import add_language_option, recipe_of

_BLOCKS = {"p", "div", "li", "td", "th", "dd", "dt", "br", "h1", "h2", "h3", "h4", "section"}
_CODE = {"code", "kbd", "tt", "samp", "var"}
_SKIPPED = {"pre", "script", "style", "head"}
_ENGLISH = re.compile(r"\b(?:the|is|of|and|to|with)\b")
_PLACEHOLDER = re.compile(r"%(?:\d\$)?[-.\d]*l*[a-zA-Z]|%\d|\$[\w.\[\]]*\w\|?|\{\w*\}")
_MARKUP = re.compile(r"[<>=_|\\~^&$%\[\]]")


class _Paragraphs(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.parts: list[str] = []
        self._hidden = 0

    def handle_starttag(self, tag: str, attrs: object) -> None:
        if tag in _CODE and not self._hidden:
            self.parts.append(OPAQUE)
        self._hidden += tag in _CODE | _SKIPPED
        self.parts.append("\0" if tag in _BLOCKS else "")

    def handle_endtag(self, tag: str) -> None:
        self._hidden = max(0, self._hidden - (tag in _CODE | _SKIPPED))
        self.parts.append("\0" if tag in _BLOCKS else "")

    def handle_data(self, data: str) -> None:
        if not self._hidden:
            self.parts.append(data)


def _blocks(markup: str) -> list[str]:
    page = _Paragraphs()
    page.feed(markup)
    page.close()
    return "".join(page.parts).split("\0")


def _paragraphs(folder: Path) -> Iterator[str]:
    for path in sorted(folder.rglob("*.html")):
        yield from _blocks(path.read_text(encoding="utf-8", errors="replace"))
    for path in sorted(folder.rglob("*.mo")):
        with path.open("rb") as file:
            messages = vars(gettext.GNUTranslations(file))["_catalog"].values()
        for message in messages:
            blocks = _blocks(_PLACEHOLDER.sub(OPAQUE, message).replace("\n\n", "<p>"))
            yield from (block for block in blocks if not _MARKUP.search(block))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folders", nargs="+", type=Path)
    add_language_option(parser)
    options = parser.parse_args()
    markers = re.compile(rf"\b(?:{'|'.join(recipe_of(options.language).prose['markers'])})\b")
    seen: set[str] = set()
    for folder in options.folders:
        for block in _paragraphs(folder):
            text = re.sub(r"[ \t\r\n]+", " ", block).strip()
            is_translated = markers.search(text) and not _ENGLISH.search(text)
            if is_translated and text.endswith((".", ":", "?", "!")) and text not in seen:
                seen.add(text)
                print(text)


if __name__ == "__main__":
    main()
