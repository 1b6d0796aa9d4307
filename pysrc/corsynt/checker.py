"""The public entry point."""

import threading
from collections.abc import Iterable

from corsynt.fault import Edit, Fault, apply
from corsynt.pipeline import Pipeline
from corsynt.settings import Settings
from corsynt.support.positions import Lines
from corsynt.text.correction import Correction

_MOST_PASSES = 8


class Checker:
    """Finds and corrects the mistakes of a text, in French unless the settings say otherwise.

    Build one and keep it. Threads may share it, and then take turns.
    """

    def __init__(self, settings: Settings | None = None) -> None:
        self._pipeline = Pipeline(settings or Settings())
        self._lock = threading.Lock()

    @property
    def language(self) -> str:
        """The code of the language that it checks."""
        return self._pipeline.settings.language

    def check(self, text: str) -> list[Fault]:
        """The faults of a plain text, in order. A blank line ends a sentence."""
        with self._lock:
            return placed_faults(self._pipeline, text, self._pipeline.corrections(text))

    def correct(self, text: str) -> str:
        """`text` with the first replacement of each fault, checked again until none is left."""
        seen = {text}
        for _ in range(_MOST_PASSES):
            text = apply(text, self.check(text))
            if text in seen:
                break
            seen.add(text)
        return text


def pipeline_of(checker: Checker) -> Pipeline:
    """The stages behind a checker, for our own front ends."""
    return checker._pipeline


def placed_faults(
    pipeline: Pipeline, text: str, corrections: Iterable[tuple[int, Correction]]
) -> list[Fault]:
    """The pipeline's corrections as faults of `text`."""
    faults: list[Fault] = []
    lines = None
    for offset, found in corrections:
        lines = lines or Lines(text)
        start, end = offset + found.start, offset + found.end
        line, column = lines.line_and_column(start)
        faults.append(
            Fault(
                line=line,
                column=column,
                start=start,
                end=end,
                text=text[start:end],
                category=pipeline.category(found.rule),
                rule=found.rule,
                message=found.message,
                replacements=[edit.replacement for edit in found.edits],
                confident=found.safe,
                correctors=found.correctors,
                confidence=found.confidence,
                alternatives=[
                    Edit(offset + edit.start, offset + edit.end, edit.replacement)
                    for edit in found.alternatives
                ],
            )
        )
    return faults
