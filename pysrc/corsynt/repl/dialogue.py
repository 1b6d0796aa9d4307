"""What the loop and a review share: show the next fault, read an answer, carry it out."""

from abc import abstractmethod

from corsynt.checker import Checker
from corsynt.errors import CorsyntError
from corsynt.repl import choices, commands
from corsynt.repl.console import CHOICE_PROMPT, Console
from corsynt.repl.draft import Draft, Spot
from corsynt.repl.fault_view import fault_lines, key_hints
from corsynt.repl.session import Session
from corsynt.translation import tr


class Dialogue(Session):
    """A session that the user leads, one answer at a time."""

    def __init__(self, console: Console, checker: Checker, draft: Draft) -> None:
        super().__init__(console, checker, draft)
        self._shown: list[Spot] | None = None

    def run(self) -> None:
        """Converse until the user leaves or there is nothing left to ask."""
        while True:
            try:
                self._show_news()
                self._answer(self._read())
            except EOFError:
                return
            except CorsyntError as error:
                self.console.complain(str(error))
            except KeyboardInterrupt:
                if not self.console.is_interactive:
                    raise
                self.console.say(tr("Cancelled. Ctrl-D leaves."), "faint")

    def show_fault(self, spot: Spot) -> None:
        """Print a fault with its corrections."""
        for line in fault_lines(self.console, self.draft, spot):
            print(line)

    @abstractmethod
    def _introduce(self, spot: Spot) -> None:
        """Print what comes before a fault."""

    @abstractmethod
    def _settled(self) -> None:
        """No fault is pending any more."""

    @abstractmethod
    def _take_text(self, line: str) -> None:
        """Handle a line that is neither a command nor a choice."""

    def _read(self) -> str:
        return self.console.read(tr(CHOICE_PROMPT))

    def _show_news(self) -> None:
        # Each step makes a new list.
        if self._shown is self.draft.pending:
            return
        self._shown = self.draft.pending
        if not self.draft.pending:
            self._settled()
            return
        spot = self.draft.pending[0]
        self.last_rule = spot.fault.rule
        self._introduce(spot)
        self.show_fault(spot)
        if self.console.is_interactive:
            for line in key_hints(self.console, choices.hints(self, spot)):
                print(line)

    def _answer(self, line: str) -> None:
        answer = line.strip()
        if self.console.is_interactive:
            answer = commands.spelt_out(answer)
        if commands.is_command(answer):
            commands.run_command(self, answer)
        elif answer or self.console.is_interactive:
            pending = self.draft.pending
            if answer or pending:
                self._aside = None
            if not (pending and choices.take_choice(self, pending[0], answer)) and answer:
                self._take_text(answer)
