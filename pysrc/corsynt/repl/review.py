"""A review: the draft is a file, saved after every change."""

from functools import partial
from pathlib import Path

from corsynt.checker import Checker
from corsynt.errors import CorsyntError
from corsynt.formats import parse
from corsynt.formats.files import open_to_edit
from corsynt.repl.console import Console
from corsynt.repl.dialogue import Dialogue
from corsynt.repl.draft import Draft, Spot
from corsynt.repl.saving import Saver, TrackedCopy
from corsynt.support.language import DEFAULT, Language
from corsynt.translation import tr, tr_count


class Reviewed:
    """A file under review. A word processor's is left as it is, and its copy takes the changes."""

    def __init__(
        self, path: Path, format: str, encoding: str | None, language: Language = DEFAULT
    ) -> None:
        self._path = path
        self.text, file = open_to_edit(path, format, encoding, language)
        self.encoding = file.encoding
        self.read = partial(parse, format=format, contents=file.contents, language=language)
        revised = file.contents and file.contents.revised
        self.copy = TrackedCopy(path, revised) if revised else None
        self._saver = None if self.copy else Saver(path, self.encoding.encode(self.text))

    @property
    def saver(self) -> Saver | None:
        return self.copy.saver if self.copy else self._saver

    @property
    def path(self) -> Path:
        """Where the corrections are."""
        return self.saver.path if self.saver else self._path

    def save(self, text: str) -> None:
        if self.copy:
            self.copy.save(text)
        elif self._saver:
            self._saver.save(self.encoding.encode(text))


class Review(Dialogue):
    """Ends when no fault is pending."""

    def __init__(self, console: Console, checker: Checker, file: Reviewed) -> None:
        draft = Draft(checker, file.text, file.read, file.encoding, file.save)
        super().__init__(console, checker, draft)
        self._file = file

    def run(self) -> None:
        try:
            super().run()
            if self._file.copy and (left := self.draft.unsettled):
                self._file.copy.save(self.draft.text, [spot.placed for spot in left])
        finally:
            self._sum_up()

    def stop(self) -> None:
        raise EOFError

    def _check_again(self) -> None:
        self.draft.check_again(self.checker, with_skipped=False)

    def _introduce(self, spot: Spot) -> None:
        unit = " " + tr("paragraph") + " " if self._file.copy else ""
        place = f"{self._file.path}:{unit}{spot.placed.line}:{spot.placed.column}"
        print()
        self.console.say(
            tr("{place} ({count} to go)", place=place, count=len(self.draft.pending)), "faint"
        )

    def _settled(self) -> None:
        raise EOFError

    def _take_text(self, line: str) -> None:
        if not self.console.is_interactive:
            # The answers after it would land on the wrong faults.
            self.console.complain(tr("{line!r} is not a choice; stopping", line=line))
            raise EOFError
        raise CorsyntError(
            tr("not a choice; ? lists them. To put this in, type: e {line}", line=line)
        )

    def _sum_up(self) -> None:
        made, left = self.draft.corrections, len(self.draft.spots)
        saved = tr_count("{count:,} correction saved", "{count:,} corrections saved", made)
        faults = (
            tr_count("{count:,} fault left", "{count:,} faults left", left)
            if left
            else tr("no fault left")
        )
        for what in self.draft.unchecked():
            self.console.say(tr("Not checked: {what}.", what=what))
        if self._file.copy and self._file.saver:
            self.console.say(
                tr("A copy has the corrections as tracked changes, the rest as comments.")
            )
        elif not made:
            saved = tr("unchanged")
        self.console.say(
            tr("{path}: {saved}, {faults}.", path=self._file.path, saved=saved, faults=faults),
            None if left else "good",
        )
