"""The format of an editor's buffer."""

from corsynt.documents.formats import known_format

NOTEBOOK_CELL = "vscode-notebook-cell:"

# Editors do not agree on their language ids.
_LANGUAGE_IDS = {
    ".md": "markdown quarto rmd",
    ".mdx": "mdx markdown.mdx",
    ".tex": "latex tex plaintex",
    ".html": "html xhtml",
    ".rst": "restructuredtext rst",
    ".adoc": "asciidoc adoc",
    ".typ": "typst",
    ".org": "org",
    ".po": "po gettext",
    ".srt": "srt subtitles",
    ".vtt": "vtt",
    ".jsonl": "jsonl",
}
_SUFFIXES = {id: suffix for suffix, ids in _LANGUAGE_IDS.items() for id in ids.split()}


def format_of_buffer(uri: str, path: str, language_id: str) -> str:
    """By its name, or else by its language. A notebook's cell has the name of the whole."""
    by_name = None if uri.startswith(NOTEBOOK_CELL) else known_format(path)
    return by_name or known_format("buffer" + _SUFFIXES.get(language_id.lower(), "")) or "text"
