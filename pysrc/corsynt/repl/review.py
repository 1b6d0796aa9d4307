"""A review: the draft is a file, saved after every change."""

from corsynt.checker import Checker
from corsynt.documents import Encoding, format_of
from corsynt.errors import CorsyntError
from corsynt.repl.console import Console
from corsynt.repl.dialogue import Dialogue
from corsynt.repl.draft import Draft, Spot
from corsynt.repl.saving import Saver
from corsynt.terminal import counted


class Review(Dialogue):
    """Ends when no fault is pending."""

    def __init__(
        self, console: Console, checker: Checker, text: str, encoding: Encoding, saver: Saver
    ) -> None:
        draft = Draft(checker, text, format_of(saver.path), encoding, saver.save)
        super().__init__(console, checker, draft)
        self._saver = saver

    def run(self) -> None:
        try:
            super().run()
        finally:
            self._sum_up()

    def stop(self) -> None:
        raise EOFError

    def _check_again(self) -> None:
        self.draft.check_again(self.checker, with_skipped=False)

    def _introduce(self, spot: Spot) -> None:
        place = f"{self._saver.path}:{spot.placed.line}:{spot.placed.column}"
        print()
        self.console.say(f"{place} ({len(self.draft.pending)} to go)", "faint")

    def _settled(self) -> None:
        raise EOFError

    def _take_text(self, line: str) -> None:
        if not self.console.is_interactive:
            # The answers after it would land on the wrong faults.
            self.console.complain(f"{line!r} is not a choice; stopping")
            raise EOFError
        raise CorsyntError(f"not a choice; ? lists them. To put this in, type: e {line}")

    def _sum_up(self) -> None:
        made, left = self.draft.corrections, len(self.draft.spots)
        saved = f"{counted(made, 'correction')} saved" if made else "unchanged"
        faults = counted(left, "fault") if left else "no fault"
        for what in self.draft.unchecked():
            self.console.say(f"Not checked: {what}.")
        self.console.say(f"{self._saver.path}: {saved}, {faults} left.", None if left else "good")
