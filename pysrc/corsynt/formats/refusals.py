"""The formats that cannot be read, known by a file's name or by its first bytes."""

from pathlib import PurePath

from corsynt.formats.registry import extension_of
from corsynt.translation import for_later, tr

_AS_DOCUMENT = for_later("save it as .docx or .odt")
_AS_PDF = for_later("export it as PDF")
_RTF = (for_later("Rich Text Format (RTF)"), _AS_DOCUMENT)

_BY_EXTENSIONS = {
    ".rtf": _RTF,
    ".doc .dot": ("Word 97–2003 (.doc)", _AS_DOCUMENT),
    ".pages": ("Apple Pages", for_later("export it as .docx")),
    ".wpd": ("WordPerfect", _AS_DOCUMENT),
    ".wps": ("Microsoft Works", _AS_DOCUMENT),
    ".abw": ("AbiWord", _AS_DOCUMENT),
    ".sxw": ("OpenOffice.org 1", _AS_DOCUMENT),
    ".fodt": (for_later("flat OpenDocument (.fodt)"), _AS_DOCUMENT),
    ".lyx": ("LyX", for_later("export it as LaTeX")),
    ".ppt .pptx .pps .ppsx": ("PowerPoint", _AS_PDF),
    ".xls .xlsx .xlsm": ("Excel", _AS_PDF),
    ".odp .fodp": (for_later("OpenDocument presentation"), _AS_PDF),
    ".ods .fods": (for_later("OpenDocument spreadsheet"), _AS_PDF),
    ".indd .idml": ("InDesign", _AS_PDF),
    ".ps .eps": ("PostScript", for_later("convert it to PDF")),
    ".djvu": ("DjVu", for_later("convert it to PDF")),
    ".mobi .azw .azw3": ("Kindle", for_later("convert it to EPUB")),
    ".msg": (for_later("Outlook message"), for_later("save it as text")),
    ".mo": (for_later("compiled gettext (.mo)"), for_later("check its .po file")),
}
_BY_EXTENSION = {each: why for listed, why in _BY_EXTENSIONS.items() for each in listed.split()}
_BY_START = {
    b"{\\rtf": _RTF,
    b"\xd0\xcf\x11\xe0": (for_later("Office 97–2003 or password-protected Office"), _AS_DOCUMENT),
}
_MISNAMED = {
    b"%PDF-": for_later("not a text file but a PDF; check it with --input-format pdf"),
    b"PK\x03\x04": for_later(
        "not a text file but a zip archive; for a document, name its --input-format"
    ),
}


def _refusal(name: str, remedy: str) -> str:
    return tr("{name} files cannot be read; {remedy}", name=tr(name), remedy=tr(remedy))


def refusal_by_name(path: str | PurePath) -> str | None:
    """Why a file of this name cannot be read, if that is known."""
    found = _BY_EXTENSION.get(extension_of(path))
    return _refusal(*found) if found else None


def refusal_by_content(head: bytes, expects_text: bool) -> str | None:
    """The same for a file that starts with `head`, whatever its name."""
    for start, found in _BY_START.items():
        if head.startswith(start):
            return _refusal(*found)
    misnamed = (tr(why) for start, why in _MISNAMED.items() if head.startswith(start))
    return next(misnamed, None) if expects_text else None
