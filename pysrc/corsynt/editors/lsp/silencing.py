"""Two ways to hear no more of a rule: a comment on one line, or the user's settings."""

import os

import tomlkit
from tomlkit.exceptions import TOMLKitError

from corsynt.errors import CorsyntError
from corsynt.fault import Edit, Fault
from corsynt.formats import Document, parse
from corsynt.formats.registry import FORMATS
from corsynt.settings_files import user_file
from corsynt.support.atomic import write_atomically
from corsynt.support.resources import read_source
from corsynt.translation import os_reason, tr


def silencing_comment(document: Document, format: str, fault: Fault) -> Edit | None:
    """The comment that silences a fault's rule on its line, if that line can safely take one."""
    if (comment := FORMATS[format].comment) is None:
        return None
    start, end = document.lines.span(fault.line)
    # Trailing spaces stay last: in Markdown they break the line.
    end = start + len(document.source[start:end].rstrip())
    edit = Edit(end, end, " " + comment.format(f"corsynt: disable-line {fault.rule}"))
    # The line may end inside a tag, code or maths, where a comment would be text.
    edited = parse(edit.apply(document.source), format, language=document.language)
    return edit if edited.silences.cover(fault) and _words(edited) == _words(document) else None


def _words(document: Document) -> list[list[str]]:
    return [passage.text.split() for passage in document.passages]


def disable_in_user_settings(rule: str) -> None:
    """Add `rule` to `disable` in the user's own file, which keeps its layout and comments."""
    path = user_file()
    try:
        file = tomlkit.parse(read_source(path) if os.path.exists(path) else "")  # noqa: PTH110
        path.parent.mkdir(parents=True, exist_ok=True)
    except TOMLKitError as error:
        raise CorsyntError(tr("{path}: not valid TOML: {error}", path=path, error=error)) from None
    except OSError as error:
        raise CorsyntError(
            tr("{path}: cannot write: {reason}", path=path, reason=os_reason(error))
        ) from None
    tools = file.get("tool")
    table = tools["corsynt"] if isinstance(tools, dict) and "corsynt" in tools else file
    disabled = table.setdefault("disable", []) if isinstance(table, dict) else None
    if not isinstance(disabled, list):
        raise CorsyntError(tr("{path}: `disable` must be a list of strings", path=path))
    if rule not in disabled:
        table["disable"].append(rule)
        write_atomically(path, tomlkit.dumps(file).encode())
