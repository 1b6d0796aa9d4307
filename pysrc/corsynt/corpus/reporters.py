"""The output formats. Each turns faults into text as they come, and keeps no state of its own."""

import json
import os
import re
from dataclasses import asdict
from pathlib import Path, PurePath
from typing import NamedTuple
from urllib.parse import quote

from corsynt import __version__
from corsynt.corpus.summary import Summary
from corsynt.fault import ADVICE, Edit, Fault
from corsynt.formats.packaged import Place
from corsynt.support.language import Language
from corsynt.support.positions import Position
from corsynt.support.terminal import display_width, printable, printable_json
from corsynt.translation import for_later, tr

CONTEXT = 200
"""How many characters on each side of a fault a reporter is given."""

_EXCERPT = 96
_SUGGESTIONS_SHOWN = 5
_UNITS = {
    "paragraph": for_later("paragraph"),
    "page": for_later("page"),
    "chapter": for_later("chapter"),
}
_LINE_BREAK = re.compile("[\r\n]")


class Report(NamedTuple):
    """A fault in the positions of its file, with the source on each side."""

    path: str
    fault: Fault
    before: str
    after: str
    place: Place | None = None
    """In a file that has paragraphs, pages or chapters, and no lines."""

    @property
    def place_fields(self) -> dict[str, int | str]:
        """The place, for a program."""
        if self.place is None:
            return {}
        unit, number, title = self.place
        return {unit: number, f"{unit}_title": title} if title else {unit: number}


class Reporter:
    """Prints nothing. Subclasses say what to print first, for each fault, and last."""

    def opening(self) -> str:
        return ""

    def fault(self, report: Report, summary: Summary) -> str:
        """The text for one fault, which `summary` does not count yet."""
        return ""

    def closing(self, summary: Summary) -> str:
        return ""


class Text(Reporter):
    """For people: the place, the reason, and the word underlined in its line."""

    def __init__(self, language: Language, colour: bool = False) -> None:
        self._labels, self._colour = language.labels("report"), colour

    def fault(self, report: Report, summary: Summary) -> str:
        fault = report.fault
        heading = self._styled("1", printable(f"{report.path}:{_where(report)}:"))
        word, *other_lines = _LINE_BREAK.split(fault.text)
        before = _LINE_BREAK.split(report.before)[-1].lstrip()
        after = "" if other_lines else _LINE_BREAK.split(report.after)[0].rstrip()
        room = max(_EXCERPT - len(word), 20)
        kept_before = max(room // 2, room - len(after))
        if len(before) > kept_before:
            before = "…" + before[-kept_before:]
        if len(after) > (kept_after := max(room - len(before), 10)):
            after = after[:kept_after] + "…"
        before, word, after = (printable(part.replace("\t", " ")) for part in (before, word, after))
        underline = self._styled("31", "^" * max(display_width(word), 1))
        choices = ", ".join(
            printable(text) or self._labels["deletion"]
            for text in fault.replacements[:_SUGGESTIONS_SHOWN]
        )
        others = (_in_place(report, edit) for edit in fault.alternatives)
        if other := next(filter(None, others), None):
            choices += " " + self._labels["alternative"].format(other=printable(other))
        return (
            f"{heading} {printable(fault.message)} [{printable(fault.rule)}]\n"
            f"    {before}{self._styled('1;31', word)}{after}\n"
            f"    {' ' * display_width(before)}{underline}"
            f"{' → ' + self._styled('32', choices) if choices else ''}\n"
        )

    def _styled(self, code: str, text: str) -> str:
        return f"\x1b[{code}m{text}\x1b[0m" if self._colour else text


class JsonLines(Reporter):
    """For programs: a fault a line."""

    def fault(self, report: Report, summary: Summary) -> str:
        return _json({"path": report.path, **asdict(report.fault), **report.place_fields}) + "\n"


class Sarif(Reporter):
    """SARIF 2.1.0, for code review tools. What is only known at the end comes after the results."""

    def opening(self) -> str:
        return (
            '{"$schema": "https://json.schemastore.org/sarif-2.1.0.json", "version": "2.1.0",\n'
            '"runs": [{"columnKind": "unicodeCodePoints", '
            '"newlineSequences": ["\\r\\n", "\\n", "\\r"], "results": ['
        )

    def fault(self, report: Report, summary: Summary) -> str:
        fault, uri = report.fault, uri_of(Path(report.path))
        end = Position(0, fault.line, fault.column).after(fault.text)
        region = {
            "startLine": fault.line,
            "startColumn": fault.column,
            "endLine": end.line,
            "endColumn": end.column,
        }
        artifact = {"artifactLocation": {"uri": uri}}
        place = {**artifact, "region": {**region, "snippet": {"text": fault.text}}}
        changes = [
            {**artifact, "replacements": [{"deletedRegion": region, "insertedContent": content}]}
            for content in ({"text": text} for text in dict.fromkeys(fault.replacements))
            if report.place is None
        ]
        result = {
            "ruleId": fault.rule,
            "level": "note" if fault.category in ADVICE else "warning",
            "message": _sarif_message(fault.message),
            "locations": [{"physicalLocation": place}],
            "fixes": [{"artifactChanges": [change]} for change in changes],
            "properties": {
                "category": fault.category,
                "confident": fault.confident,
                **report.place_fields,
            },
        }
        return f"{',' if summary.faults else ''}\n{_json(result)}"

    def closing(self, summary: Summary) -> str:
        rules = [{"id": rule} for rule in sorted(summary.by_rule)]
        tool = {"driver": {"name": "Corsynt", "version": __version__, "rules": rules}}
        invocation = {
            "executionSuccessful": not summary.problems,
            "toolExecutionNotifications": [
                {"level": "error", "message": _sarif_message(text)}
                for text in summary.first_problems
            ],
        }
        return f'\n], "tool": {_json(tool)}, "invocations": [{_json(invocation)}]}}]}}\n'


class UnknownWords(Reporter):
    """A dictionary of the unknown words, the most frequent first, with their counts as comments."""

    def closing(self, summary: Summary) -> str:
        ranked = sorted(summary.unknown_words.items(), key=lambda entry: (-entry[1], entry[0]))
        return "".join(f"{printable(word):<24} # {count}\n" for word, count in ranked)


def uri_of(path: PurePath) -> str:
    """A path as SARIF wants it, with forward slashes on every system."""
    return path.as_uri() if path.is_absolute() else quote(os.fsencode(path.as_posix()))


def _where(report: Report) -> str:
    if report.place is None:
        return f"{report.fault.line}:{report.fault.column}"
    unit, number, title = report.place
    if unit == "paragraph":
        return f" {tr(_UNITS[unit])} {number}:{report.fault.column}"
    return f" {tr(_UNITS[unit])} {number}" + (f" ({title})" if title else "")


def _in_place(report: Report, edit: Edit) -> str | None:
    """An edit of another word, as `chiens → chien`, if that word is within the context."""
    context_start = report.fault.start - len(report.before)
    context = report.before + report.fault.text + report.after
    start, end = edit.start - context_start, edit.end - context_start
    return (
        f"{context[start:end]} → {edit.replacement}" if 0 <= start < end <= len(context) else None
    )


def _sarif_message(text: str) -> dict[str, str]:
    """A single brace would open a placeholder."""
    return {"text": text.replace("{", "{{").replace("}", "}}")}


def _json(value: object) -> str:
    return printable_json(json.dumps(value, ensure_ascii=False))
