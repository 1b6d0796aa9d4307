"""Hides from the Markdown parser what Jekyll, Hugo, MkDocs and MDX add, keeping every offset."""

import re
from collections import defaultdict

from corsynt.fault import Edit, apply_edits
from corsynt.formats.extraction import Extraction
from corsynt.segmentation.token import OPAQUE
from corsynt.translation import tr

GONE = "\ufffb"
"""In place of a tag that is read through, as `OPAQUE` is in place of one that counts as a word."""

_CODE = (
    r"(?m:^[ \t>]*+(?P<fence>`{3,}+(?![^\n]*`)|~{3,}+))"
    r"|(?P<ticks>(?<!`)`++)[^`\n]++(?P=ticks)(?!`)"
)
_TEMPLATE = re.compile(
    rf"""(?=[`{{]|(?m:^))(?:{_CODE}
    | (?P<tag>\{{(?:\{{[<%]|%-?)\s*+(?P<closing>/|end)?\s*+(?P<name>[\w./-]*+)
        (?:[^{{}}]++|\{{\{{[^{{}}]*+\}}\}})*+\}}(?:(?<=[>%]\}})\}}|(?<=%\}})))
    | (?P<word>\{{\{{[^{{}}]*+\}}\}})
    | (?m:^[ \t]*+(?P<box>(?:!!!|\?\?\?\+?)[ ][\w -]++|===[+!]?[ ](?="))
        (?:"(?P<title>[^\n]*)")?[ \t\r]*+$)
    | (?m:^[ \t]*+(?P<line>--8<--[^\n]*|\*\[[^]\n]*+\]:|:::[ ]\w+(?:\.\w+)++)))
    """,
    re.VERBOSE,
)
_TEMPLATE_MARKS = ("{{", "{%", "!!!", "???", "===", "--8<--", "*[", "::: ")
_CODE_TAGS = re.compile(
    r"(?i)highlight|code.*|.*code|comment|mermaid|katex|math|latex|tex|plantuml|graphviz|chart"
    r"|javascript|script|style(?:sheet)?|schema|liquid|pre|kbd|terminal|console|rawhtml"
)
_FLOW_TAGS = re.compile("if|unless|for|case|raw|block|note|notice|hint|alert|admonition|details")
_JSX = re.compile(
    rf"(?=[`{{<\n]|(?m:^))(?:{_CODE}|(?:\A|\n[ \t\r]*+\n)(?P<module>(?:im|ex)port\s)"
    r"|(?<!\\)(?:(?P<brace>\{)|<(?P<closing>/?)(?P<name>[A-Za-z][\w.-]*+(?=[\s/>])|(?=>))))"
)
_IN_JSX = re.compile(r"""[{}>]|"[^"\n]*"|`[^`]*`|/\*.{0,999}?\*/|'[^'\n{}<>]*'""", re.DOTALL)
_BLANK_LINE = re.compile(r"\n[ \t\r]*\n|\Z")
_INDENT = re.compile(r"\r?\n[ \t]+")
_LONGEST_LINE_START = 200


def without_templates(extraction: Extraction, text: str) -> str:
    """The source without Liquid tags, shortcodes and the openings of MkDocs' boxes."""
    if not any(mark in text for mark in _TEMPLATE_MARKS):
        return text
    edits: list[Edit] = []
    opened: defaultdict[str, list[int]] = defaultdict(list)
    position = 0
    while found := _TEMPLATE.search(text, position):
        (start, end), position = found.span(), _after(text, found)
        if found["tag"]:
            name = found["name"]
            if not found["closing"]:
                opened[name].append(start)
            elif opened[name]:
                first = opened[name].pop()
                if _CODE_TAGS.fullmatch(name):
                    start = first
                elif not _FLOW_TAGS.fullmatch(name):
                    extraction.protect(first, end)  # Only the site knows if this holds prose.
            edits.append(_hidden(text, start, end, OPAQUE))
        elif found["word"]:
            edits.append(Edit(start, end, OPAQUE * (end - start)))
        elif found["box"]:
            # As a list item that starts with a heading, it takes what is indented under it.
            start, title = found.start("box"), found["title"] or ""
            title_start = found.start("title") if title else end
            opening = "- #".ljust(title_start - start)
            edits.append(Edit(start, end, (opening + title).ljust(end - start)))
        elif found["line"]:
            edits.append(_hidden(text, *found.span("line"), " "))
    return apply_edits(text, sorted(edits, key=lambda edit: (edit.start, -edit.end)))


def without_jsx(extraction: Extraction, text: str) -> str:
    """The source without imports, expressions and components, and with no indented code."""
    edits: list[Edit] = []
    opened: defaultdict[str, list[int]] = defaultdict(list)
    position = 0
    while found := _JSX.search(text, position):
        start, position = found.start(), _after(text, found)
        if found["module"]:
            start = found.start("module")
            position = _end_of_module(text, start)
            edits.append(_hidden(text, start, position, " "))
        elif found["brace"] or found["name"] is not None:
            if (end := _end_of_jsx(text, start)) is None:
                message = tr(
                    "this tag or expression is never closed, so what follows was not checked"
                )
                extraction.problems.append((start, message))
                edits.append(_hidden(text, start, len(text), " "))
                break
            position, name = end, found["name"] or ""
            if text.startswith("{/*", start):
                extraction.comments.append((start, end))
                edits.append(_hidden(text, start, end, GONE))
            elif found["brace"] or (text[end - 2] == "/" and not name.islower()):
                edits.append(_hidden(text, start, end, OPAQUE))
            elif name.islower():
                if "{" in text[start:end] or "\n" in text[start:end]:
                    tag = f"<{name}".ljust(end - start - 1) + ">"
                    edits.append(Edit(start, end, tag))
            elif found["closing"] and opened[name] and _CODE_TAGS.fullmatch(name):
                edits.append(_hidden(text, opened[name].pop(), end, OPAQUE))
            else:
                opened[name] += [] if found["closing"] else [start]
                edits.append(_hidden(text, start, end, GONE))
    text = apply_edits(text, sorted(edits, key=lambda edit: (edit.start, -edit.end)))
    # Each line's indentation goes to the end of the line before, where it means nothing.
    return _INDENT.sub(lambda indent: "\n".rjust(len(indent[0])), text)


def _after(text: str, found: re.Match[str]) -> int:
    """Where to look next: past the block, if a fence was found."""
    if not found["fence"]:
        return found.end()
    fence = re.compile(rf"(?m)^[ \t>]*+{found['fence']}+[ \t\r]*$").search(text, found.end())
    return fence.end() if fence else len(text)


def _hidden(text: str, start: int, end: int, filler: str) -> Edit:
    """What has its lines to itself leaves them blank."""
    before = text[max(start - _LONGEST_LINE_START, 0) : start].rpartition("\n")[2]
    after = text[end : end + _LONGEST_LINE_START].partition("\n")[0]
    is_alone = not (before + after).strip()
    return Edit(start, end, (" " if is_alone else filler) * (end - start))


def _end_of_module(text: str, start: int) -> int:
    """At the first blank line outside any bracket."""
    depth = 0
    for blank in _BLANK_LINE.finditer(text, start):
        code, start = text[start : blank.start()], blank.start()
        depth += sum(map(code.count, "([{")) - sum(map(code.count, ")]}"))
        if depth <= 0:
            break
    return start


def _end_of_jsx(text: str, start: int) -> int | None:
    depth, last = 0, "}" if text[start] == "{" else ">"
    for token in _IN_JSX.finditer(text, start):
        depth += (token[0] == "{") - (token[0] == "}")
        if depth <= 0 and token[0] == last:
            return token.end()
    return None
