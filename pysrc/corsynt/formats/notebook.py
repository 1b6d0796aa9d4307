"""Jupyter notebooks: the Markdown cells. Code and its output are not read."""

from functools import lru_cache

from corsynt.formats import json_text, markdown
from corsynt.formats.extraction import Extraction
from corsynt.support.language import Language
from corsynt.translation import tr

_LONGEST_REMEMBERED = 5_000


def read(extraction: Extraction) -> None:
    """Read a notebook of format 4."""
    source = extraction.source
    if not json_text.is_valid(extraction, source):
        return
    cells = json_text.members(source, len(source) - len(source.lstrip())).get("cells")
    if cells is None or source[cells] != "[":
        extraction.problems.append((0, tr("not a notebook of format 4: it has no list of cells")))
        return
    extraction.escape = json_text.notation_of(source)
    for cell, start, _ in json_text.children(source, cells):
        if isinstance(cell, dict) and cell.get("cell_type") == "markdown" and "source" in cell:
            start = json_text.members(source, start)["source"]
            if source[start] == "[":
                lines = list(json_text.children(source, start))
            else:
                lines = [(cell["source"], start, json_text.DECODER.raw_decode(source, start)[1])]
            for line, first, last in lines:
                if isinstance(line, str):
                    json_text.read_string(extraction, first, last)
            if (text := extraction.take()).text:
                read_cell = _remembered if len(text.text) < _LONGEST_REMEMBERED else _read_cell
                extraction.embed(text, read_cell(text.text, extraction.language))


def _read_cell(text: str, language: Language) -> Extraction:
    cell = Extraction(text, language)
    markdown.read(cell)
    return cell


# A keystroke changes one cell.
_remembered = lru_cache(maxsize=1024)(_read_cell)
