"""One run over a corpus: takes checked sections in order, corrects them, and reports."""

import unicodedata
from collections.abc import Iterable
from contextlib import closing
from dataclasses import replace
from typing import Literal

from corsynt.corpus.batching import Spread, checked
from corsynt.corpus.fixing import Corrected, Revision, correct, why_not_editable, write_tracked_copy
from corsynt.corpus.judging import Judge
from corsynt.corpus.output import Output
from corsynt.corpus.progress_bar import ProgressBar
from corsynt.corpus.reading import EndOfFile, Section
from corsynt.corpus.reporters import CONTEXT, Report, Reporter, UnknownWords
from corsynt.corpus.walking import STANDARD_INPUT
from corsynt.errors import CorsyntError
from corsynt.fault import Fault
from corsynt.formats import Document, Verdict
from corsynt.support.positions import Position, shifted
from corsynt.support.terminal import warn
from corsynt.translation import about, tr, tr_count

Action = Literal["report", "fix", "diff"]

_PROBLEMS_SHOWN_PER_FILE = 20
_PROBLEMS_KEPT = 100


class Run:
    """Writes to `output`, and keeps the totals in its `progress`."""

    def __init__(
        self,
        output: Output,
        reporter: Reporter,
        action: Action,
        judge: Judge,
        bar: ProgressBar,
        quiet: bool = False,
    ) -> None:
        self._quiet, self._is_skipped = quiet, False
        self._output, self._reporter, self._action = output, reporter, action
        self._judge, self._bar = judge, bar
        self._progress, self._summary = output.progress, output.progress.summary
        self._revision: Revision | None = None
        self._refusal: str | None = None
        self._warned: set[str] = set()

    def over(self, items: Iterable[Section | EndOfFile], spread: Spread) -> None:
        """Check every item that an earlier run has not."""
        items = self._output.remaining(items)
        if not self._progress.items:
            self._write(self._reporter.opening())
        with closing(checked(items, spread)) as results:
            for item, verdicts in results:
                if isinstance(item, Section):
                    self._section(item, verdicts)
                    self._bar.reach(self._progress.bytes_of_files + item.bytes_read)
                else:
                    self._end_of_file(item)
                self._output.done_with(item)
        self._write(self._reporter.closing(self._summary))

    def _section(self, section: Section, verdicts: list[Verdict]) -> None:
        document, name = section.document, section.input.name
        extension = section.reading.unknown_extension(name)
        if extension and section.earlier is None:
            self._say(
                tr(
                    "{name}: unknown extension {extension}; read as plain text, and not fixed",
                    name=name,
                    extension=extension,
                )
            )
        if document.skipped:
            self._say(
                tr("{name}: skipped: {reason}", name=name, reason=document.skipped), is_routine=True
            )
            self._is_skipped = True
        self._summary.words += sum(verdict.words for verdict in verdicts)
        self._summary.foreign += document.foreign + sum(verdict.foreign for verdict in verdicts)
        for warning in (warning for verdict in verdicts for warning in verdict.warnings):
            if warning not in self._warned:
                self._warned.add(warning)
                self._say(warning)
        if self._action != "report":
            document, verdicts = self._corrected(section, verdicts)
        origin = self._progress.position
        for offset, message in sorted(document.unchecked(verdicts)):
            line, _ = document.lines.line_and_column(offset)
            self._problem(name, message, origin.line + line - 1)
        printed, contents = [], section.file.contents
        for fault, words in document.findings(verdicts):
            before = document.source[max(fault.start - CONTEXT, 0) : fault.start]
            after = document.source[fault.end : fault.end + CONTEXT]
            place = contents.place_of(fault.start, fault.line) if contents else None
            fault = replace(fault, confident=False) if extension else fault
            report = Report(name, _moved(fault, origin), before, after, place)
            if isinstance(self._reporter, UnknownWords):
                if fault.category != "spelling" or len(words.split()) != 1:
                    continue
                _count(self._summary.unknown_words, unicodedata.normalize("NFC", words))
            printed.append(self._reporter.fault(report, self._summary))
            _count(self._summary.by_rule, fault.rule)
        self._write("".join(printed))
        self._progress.position = origin.after(document.source)

    def _corrected(
        self, section: Section, verdicts: list[Verdict]
    ) -> tuple[Document, list[Verdict]]:
        corrected = correct(section, verdicts, self._judge)
        if refusal := why_not_editable(section, self._action == "diff"):
            if corrected.corrections or section.input.name == STANDARD_INPUT:
                self._refusal = refusal
            return section.document, verdicts
        if section.file.contents:
            is_written = self._track(section, corrected)
            return corrected[:2] if is_written else (section.document, verdicts)
        self._revision = self._revision or Revision(section.input.name, section.file.encoding)
        if not section.file.damage:
            self._revision.add(section.document.source, corrected)
            return corrected.document, corrected.verdicts
        return section.document, verdicts

    def _track(self, section: Section, corrected: Corrected) -> bool:
        try:
            copy = write_tracked_copy(section, corrected)
        except CorsyntError as error:
            self._refusal = str(error)
            return False
        if copy:
            self._say(
                tr(
                    "{name}: tracked changes and comments are in {copy}",
                    name=section.input.name,
                    copy=copy,
                )
            )
        self._summary.corrections += corrected.corrections
        return True

    def _end_of_file(self, end: EndOfFile) -> None:
        name = end.input.name
        if (more := self._progress.problems_in_file - _PROBLEMS_SHOWN_PER_FILE) > 0:
            self._say(
                tr_count(
                    "{name}: and {count:,} more error",
                    "{name}: and {count:,} more errors",
                    more,
                    name=name,
                )
            )
        for error in end.errors:
            self._problem(name, error)
        if self._refusal:
            self._problem(name, tr("not corrected: {reason}", reason=self._refusal))
        if self._revision is not None:
            with closing(self._revision):
                if end.errors:
                    self._problem(name, tr("not corrected: part of it could not be read"))
                else:
                    self._deliver(name, self._revision)
        if self._is_skipped:
            self._summary.foreign_files += 1
        else:
            self._summary.files += not end.errors or self._progress.position.offset > 0
        self._revision = self._refusal = None
        self._is_skipped = False
        self._progress.position, self._progress.problems_in_file = Position(), 0
        self._progress.bytes_of_files += end.input.size

    def _deliver(self, name: str, revision: Revision) -> None:
        if self._action == "fix" and name == STANDARD_INPUT:
            with self._bar.hidden():
                self._output.write(revision.text(self._output.is_terminal))
        elif self._action == "diff" and revision.corrections:
            with self._bar.hidden():
                self._output.write(revision.diff(self._output.is_terminal))
        elif revision.corrections:
            try:
                revision.save()
            except CorsyntError as error:
                self._problem(name, str(error))
                return
        self._summary.corrections += revision.corrections

    def _problem(self, name: str, message: str, line: int | None = None) -> None:
        is_minor = line is not None
        placed = f"{name}:{line}: {message}" if is_minor else about(name, message)
        self._summary.problems += 1
        self._progress.problems_in_file += is_minor
        if is_minor and self._progress.problems_in_file > _PROBLEMS_SHOWN_PER_FILE:
            return
        if len(self._summary.first_problems) < _PROBLEMS_KEPT:
            self._summary.first_problems.append(placed)
        self._say(placed)

    def _say(self, message: str, is_routine: bool = False) -> None:
        if not (is_routine and self._quiet):
            with self._bar.hidden():
                warn(message)

    def _write(self, text: str) -> None:
        if text:
            with self._bar.hidden():
                self._output.write([text.encode()])


def _count(counts: dict[str, int], key: str) -> None:
    counts[key] = counts.get(key, 0) + 1


def _moved(fault: Fault, origin: Position) -> Fault:
    """A fault of the section that starts at `origin`, in the positions of the whole file."""
    return replace(
        shifted(fault, origin.offset),
        line=origin.line + fault.line - 1,
        column=fault.column + (origin.column - 1 if fault.line == 1 else 0),
    )
