"""The interactive loop: each text that is typed becomes the draft."""

from corsynt.checker import Checker
from corsynt.errors import CorsyntError
from corsynt.repl.commands import run_command, spelt_out
from corsynt.repl.console import TEXT_PROMPT, Console
from corsynt.repl.dialogue import Dialogue
from corsynt.repl.draft import Draft, Spot
from corsynt.support.terminal import printable_with_tabs, warn
from corsynt.translation import tr, tr_count

# The choices that still make sense with no fault at hand.
_BARE_COMMANDS = {"u": ":undo", "?": ":help"}


class Loop(Dialogue):
    """Prints each text once its faults are settled, so that it can be copied."""

    def __init__(self, console: Console, checker: Checker) -> None:
        super().__init__(console, checker, Draft(checker, ""))

    def run(self) -> None:
        super().run()
        self._leave_draft()

    def stop(self) -> None:
        self.draft.skip(self.draft.pending)

    def _read(self) -> str:
        if not self.draft.pending:
            return self.console.read(TEXT_PROMPT)
        try:
            return super()._read()
        except KeyboardInterrupt:
            if not self.console.is_interactive:
                raise
            return "q"

    def _check_again(self) -> None:
        self.draft.check_again(self.checker, with_skipped=True)

    def _introduce(self, spot: Spot) -> None:
        print()

    def _settled(self) -> None:
        draft = self.draft
        if not draft.text:
            return
        notes = [tr("Not checked: {what}.", what=what) for what in draft.unchecked()]
        if draft.spots:
            notes.append(
                tr_count("{count:,} fault left.", "{count:,} faults left.", len(draft.spots))
            )
        if draft.corrections:
            print()
            for line in draft.text.splitlines():
                print(printable_with_tabs(line))
        if notes:
            self.console.say(" ".join(notes))
        else:
            self.console.say(
                tr("✓ No fault left.") if draft.corrections else tr("✓ No fault."), "good"
            )

    def _take_text(self, line: str) -> None:
        if self.console.is_interactive and self.draft.pending and len(line.split()) == 1:
            raise CorsyntError(tr("not a choice; to put this in, type: e {line}", line=line))
        if self.console.is_interactive and line in _BARE_COMMANDS:
            run_command(self, _BARE_COMMANDS[line])
            return
        if (command := spelt_out(line)) != line:
            # A piped word list may well hold this word.
            warn(
                tr(
                    "{line!r} is checked as a text; the command is {command}",
                    line=line,
                    command=command,
                )
            )
        draft = Draft(self.checker, line.encode(errors="replace").decode())
        self._leave_draft()
        self.draft = draft

    def _leave_draft(self) -> None:
        """Nothing is hidden or lost when the user moves on in mid-text."""
        if not self.console.is_interactive:
            for spot in self.draft.pending[1:]:
                self._introduce(spot)
                self.show_fault(spot)
        if self.draft.pending and self.draft.corrections:
            self._settled()
