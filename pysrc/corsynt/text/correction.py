"""A mistake with the edits that mend it, before it is placed in a text as a `Fault`."""

from dataclasses import dataclass, field

from corsynt.fault import Edit


@dataclass
class Correction:
    """A mistake over `start:end`, and the edits that mend it, best first."""

    rule: str
    message: str
    start: int
    end: int
    edits: list[Edit] = field(default_factory=list)
    alternatives: list[Edit] = field(default_factory=list)
    safe: bool = False
    correctors: list[str] = field(default_factory=list)
    confidence: float | None = None


def combined(text: str, edits: list[Edit]) -> Edit:
    """One edit that does the work of several that do not overlap."""
    edits = sorted(edits, key=lambda edit: edit.start)
    start = position = edits[0].start
    replacement = ""
    for edit in edits:
        replacement += text[position : edit.start] + edit.replacement
        position = max(position, edit.end)
    return Edit(start, position, replacement)


def stretched(text: str, edit: Edit, start: int, end: int) -> Edit:
    """The same change, as an edit of a span that holds it."""
    return Edit(start, end, text[start : edit.start] + edit.replacement + text[edit.end : end])


def widened(text: str, edits: list[Edit]) -> list[Edit]:
    """The same edits over one common span, without repeats."""
    start, end = min(edit.start for edit in edits), max(edit.end for edit in edits)
    return list(dict.fromkeys(stretched(text, edit, start, end) for edit in edits))
