"""The output formats. Each turns faults into text as they come, and keeps no state of its own."""

import json
import re
from dataclasses import asdict, dataclass
from pathlib import Path
from urllib.parse import quote

from corsynt import __version__
from corsynt.corpus.summary import Summary
from corsynt.fault import ADVICE, Edit, Fault
from corsynt.positions import Position
from corsynt.terminal import display_width, printable, printable_json

CONTEXT = 200
"""How many characters on each side of a fault a reporter is given."""

_EXCERPT = 96
_SUGGESTIONS_SHOWN = 5
_LINE_BREAK = re.compile("[\r\n]")


@dataclass(frozen=True)
class Report:
    """A fault in the positions of its file, with the source on each side."""

    path: str
    fault: Fault
    before: str
    after: str
    in_paragraphs: bool
    """The file has paragraphs, not lines."""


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

    def __init__(self, colour: bool = False) -> None:
        self._colour = colour

    def fault(self, report: Report, summary: Summary) -> str:
        fault = report.fault
        place = f" paragraph {fault.line}" if report.in_paragraphs else fault.line
        heading = self._styled("1", f"{printable(report.path)}:{place}:{fault.column}:")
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
            printable(text) or "(supprimer)" for text in fault.replacements[:_SUGGESTIONS_SHOWN]
        )
        others = (_in_place(report, edit) for edit in fault.alternatives)
        if other := next(filter(None, others), None):
            choices += f" (ou {printable(other)})"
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
        fields = {"path": report.path, **asdict(report.fault)}
        if report.in_paragraphs:
            fields["paragraph"] = report.fault.line
        return _json(fields) + "\n"


class Sarif(Reporter):
    """SARIF 2.1.0, for code review tools. What is only known at the end comes after the results."""

    def opening(self) -> str:
        return (
            '{"$schema": "https://json.schemastore.org/sarif-2.1.0.json", "version": "2.1.0",\n'
            '"runs": [{"columnKind": "unicodeCodePoints", '
            '"newlineSequences": ["\\r\\n", "\\n", "\\r"], "results": ['
        )

    def fault(self, report: Report, summary: Summary) -> str:
        fault, path = report.fault, Path(report.path)
        uri = path.as_uri() if path.is_absolute() else quote(bytes(path))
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
            if not report.in_paragraphs
        ]
        result = {
            "ruleId": fault.rule,
            "level": "note" if fault.category in ADVICE else "warning",
            "message": _sarif_message(fault.message),
            "locations": [{"physicalLocation": place}],
            "fixes": [{"artifactChanges": [change]} for change in changes],
            "properties": {"category": fault.category, "confident": fault.confident},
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
