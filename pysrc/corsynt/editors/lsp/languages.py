"""The format of an editor's buffer."""

from corsynt.formats.registry import FORMATS, known_format

NOTEBOOK_CELL = "vscode-notebook-cell:"

# A format's own name is a language id too.
_OTHER_IDS = {
    "markdown": "quarto rmd",
    "mdx": "markdown.mdx",
    "latex": "tex plaintex",
    "html": "xhtml",
    "rst": "restructuredtext",
    "asciidoc": "adoc",
    "po": "gettext",
    "srt": "subtitles",
    "json": "jsonc",
    "csharp": "cs",
    "jsx": "javascriptreact",
    "tsx": "typescriptreact",
    "shell": "shellscript sh bash zsh",
}
_FORMATS_BY_ID = {name: name for name in FORMATS} | {
    id: name for name, ids in _OTHER_IDS.items() for id in ids.split()
}


def format_of_buffer(uri: str, path: str, language_id: str) -> str:
    """By its name, or else by its language. A notebook's cell has the name of the whole."""
    by_name = None if uri.startswith(NOTEBOOK_CELL) else known_format(path)
    return by_name or _FORMATS_BY_ID.get(language_id.lower(), "text")
