"""The formats that can be checked, and how to tell them by a file's name."""

import re
from collections.abc import Callable
from importlib import import_module
from importlib.util import find_spec
from pathlib import PurePath
from typing import Any, Literal, NamedTuple

from corsynt.errors import CorsyntError, SetupError
from corsynt.formats.document import Document
from corsynt.formats.extraction import Extraction
from corsynt.formats.packaged import Contents
from corsynt.formats.silences import InForce
from corsynt.support.language import DEFAULT, Language
from corsynt.translation import tr

COMPRESSIONS = (".gz", ".xz")


class Format(NamedTuple):
    """How a kind of file is read."""

    suffixes: tuple[str, ...]
    reader: str
    """The function that fills an `Extraction`. Its module is imported when first needed."""
    comment: str | None = None
    """A comment that can end a line, with `{}` for its text."""
    cut_at: Literal["paragraph", "line"] | None = None
    """Where a long file can be cut, to be read a section at a time."""
    declaration: bytes | None = None
    """A pattern that finds the encoding a file says it has."""
    unpacker: str | None = None
    """For a file that is not text, the function that gives its `Contents`."""
    group: Literal["code", "json", "yaml"] | None = None
    """What to ask for, if a folder's files of this format are only checked on request."""
    extra: tuple[str, str] | None = None
    """The optional part of Corsynt that it needs, and a module that comes with it."""
    lexer: str | None = None
    language_in_name: bool = False

    @property
    def lacks(self) -> str | None:
        """What to install before this format can be read, if anything."""
        if self.extra is None or find_spec(self.extra[1]):
            return None
        name = self.extra[0]
        return tr(
            "needs the `{name}` extra: in Corsynt's source folder, run pip install '.[{name}]'",
            name=name,
        )


def _code(lexer: str, comment: str, suffixes: str) -> Format:
    coding = rb"\A(?:.*\n)?[ \t]*#.*coding[:=][ \t]*([\w.-]+)"
    return Format(
        tuple(suffixes.split()), "code.read", comment, None, coding, group="code", lexer=lexer
    )


_HTML_COMMENT = "<!-- {} -->"

FORMATS = {
    "text": Format((".txt", ".text"), "plain.read_paragraphs", "# {}", cut_at="paragraph"),
    "lines": Format((), "plain.read_lines", cut_at="line"),
    "markdown": Format(
        (".md", ".markdown", ".mkd", ".mdown", ".qmd", ".rmd"), "markdown.read", _HTML_COMMENT
    ),
    "mdx": Format((".mdx",), "markdown.read_mdx", "{{/* {} */}}"),
    "latex": Format(
        (".tex", ".ltx"),
        "latex.read",
        "% {}",
        declaration=rb"(?m)^[^%\n]*\[([\w-]+)\]\{inputenc\}",
    ),
    "html": Format(
        (".html", ".htm", ".xhtml"),
        "html.read",
        _HTML_COMMENT,
        declaration=rb"""(?i)<(?:meta|\?xml)[^<>]*(?:charset|encoding)=["']?([\w-]+)""",
    ),
    "rst": Format((".rst", ".rest"), "rst.read"),
    "asciidoc": Format((".adoc", ".asciidoc"), "asciidoc.read"),
    "typst": Format((".typ",), "typst.read", "// {}", extra=("typst", "typst_syntax")),
    "org": Format((".org",), "org.read"),
    "notebook": Format((".ipynb",), "notebook.read"),
    "po": Format((".po",), "gettext.read", declaration=rb"Content-Type:.*charset=([\w-]+)"),
    "srt": Format((".srt",), "subtitles.read_srt", language_in_name=True),
    "vtt": Format((".vtt",), "subtitles.read_vtt", language_in_name=True),
    "jsonl": Format((".jsonl", ".ndjson"), "jsonl.read", cut_at="line"),
    "json": Format(
        (".json", ".jsonc", ".arb"), "json_values.read", group="json", language_in_name=True
    ),
    "yaml": Format(
        (".yml", ".yaml"), "yaml_values.read", "# {}", group="yaml", language_in_name=True
    ),
    "docx": Format((".docx", ".docm", ".dotx"), "plain.read_lines", unpacker="word.unpack"),
    "odt": Format((".odt", ".ott"), "plain.read_lines", unpacker="opendocument.unpack"),
    "epub": Format((".epub",), "plain.read_lines", unpacker="epub.unpack"),
    "pdf": Format(
        (".pdf",), "plain.read_paragraphs", unpacker="pdf.unpack", extra=("pdf", "pypdfium2")
    ),
    "c": _code("c", "// {}", ".c .h"),
    "cpp": _code("cpp", "// {}", ".cc .cpp .cxx .hh .hpp"),
    "csharp": _code("csharp", "// {}", ".cs"),
    "css": _code("css", "/* {} */", ".css"),
    "go": _code("go", "// {}", ".go"),
    "haskell": _code("haskell", "-- {}", ".hs"),
    "java": _code("java", "// {}", ".java"),
    "javascript": _code("javascript", "// {}", ".js .mjs .cjs"),
    "jsx": _code("jsx", "// {}", ".jsx"),
    "julia": _code("julia", "# {}", ".jl"),
    "kotlin": _code("kotlin", "// {}", ".kt .kts"),
    "lua": _code("lua", "-- {}", ".lua"),
    "ocaml": _code("ocaml", "(* {} *)", ".ml .mli"),
    "php": _code("php", "// {}", ".php"),
    "python": _code("python", "# {}", ".py .pyi .pyw"),
    "r": _code("r", "# {}", ".r"),
    "ruby": _code("ruby", "# {}", ".rb"),
    "rust": _code("rust", "// {}", ".rs"),
    "scala": _code("scala", "// {}", ".scala"),
    "shell": _code("bash", "# {}", ".sh .bash .zsh"),
    "sql": _code("sql", "-- {}", ".sql"),
    "swift": _code("swift", "// {}", ".swift"),
    "tsx": _code("tsx", "// {}", ".tsx"),
    "typescript": _code("typescript", "// {}", ".ts .mts .cts"),
}

_BY_SUFFIX = {suffix: name for name, kind in FORMATS.items() for suffix in kind.suffixes}
# Not the end of "notes.2024" or of "Letter to Dr. Smith".
_EXTENSION = re.compile(r"\.(?!\d+$)[\w+~#-]+")


def extension_of(path: str | PurePath) -> str:
    """In small letters, and without that of a compression: `.md` for `A.MD.gz`. Else empty."""
    name = PurePath(str(path).lower())
    if name.suffix in COMPRESSIONS:
        name = PurePath(name.stem)
    return name.suffix if _EXTENSION.fullmatch(name.suffix) else ""


def known_format(path: str | PurePath) -> str | None:
    """The format that a file's name announces, if any: `a.md.gz` is `markdown`."""
    return _BY_SUFFIX.get(extension_of(path))


def format_of(path: str | PurePath) -> str:
    """The format of a file by its name; plain text if the name does not say."""
    return known_format(path) or "text"


def load(format: Format, function: str) -> Callable[..., Any]:
    """A function of this package, given as `module.name`."""
    if format.lacks:
        raise SetupError(tr("this format {lacks}", lacks=format.lacks))
    module, _, name = function.rpartition(".")
    loaded: Callable[..., Any] = getattr(import_module(f"corsynt.formats.{module}"), name)
    return loaded


def parse(
    text: str,
    format: str = "text",
    *,
    field: str = "text",
    earlier: InForce | None = None,
    contents: Contents | None = None,
    hint: str | None = None,
    language: Language = DEFAULT,
    memory: dict[str, Any] | None = None,
) -> Document:
    """Find the prose in a text.

    `field` is for JSON Lines, `earlier` for a later section, `contents` for the text of a packaged
    file, `hint` is the language that the file's name suggests, and `language` the one to check.
    An editor passes the same `memory` with each version of a text, which is then read faster.
    """
    if format not in FORMATS:
        raise CorsyntError(
            tr(
                "unknown format {format!r}; the formats are {names}",
                format=format,
                names=", ".join(FORMATS),
            )
        )
    kind, extraction = FORMATS[format], Extraction(text, language)
    extraction.default_language = hint
    extraction.memory = {} if memory is None else memory
    arguments = [field] if format == "jsonl" else [kind.lexer] if kind.lexer else []
    load(kind, kind.reader)(extraction, *arguments)
    if contents is not None:
        contents.annotate(extraction)
    extraction.finish()
    return Document(extraction, earlier)
