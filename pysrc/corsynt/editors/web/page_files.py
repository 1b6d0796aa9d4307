"""The files of the page, worded in the language that it checks."""

import html
import json
from pathlib import Path
from string import Template

from corsynt.support.language import Language

_FOLDER = Path(__file__).with_name("page")
_EXPORTS = {"LABELS": "page", "FUNCTIONS": "functions", "CATEGORIES": "parts-of-speech"}


def page_files(language: Language) -> dict[str, str]:
    """The content of each file, by its name."""
    found = (path for path in _FOLDER.iterdir() if path.suffix in (".html", ".css", ".js"))
    files = {path.name: path.read_text(encoding="utf-8") for path in found}
    labels = {name: html.escape(label) for name, label in language.labels("page").items()}
    files["index.html"] = Template(files["index.html"]).substitute(labels, code=language.code)
    files["labels.js"] = "".join(
        f"export const {name} = {json.dumps(language.labels(section))};\n"
        for name, section in _EXPORTS.items()
    )
    return files
