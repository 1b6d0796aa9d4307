"""What the loop and a review share: show the next fault, read an answer, carry it out."""

from abc import ABC, abstractmethod
from collections.abc import Iterator

from corsynt.checker import Checker, pipeline_of
from corsynt.errors import CorsyntError
from corsynt.pipeline import Pipeline
from corsynt.repl import choices, commands
from corsynt.repl.console import CHOICE_PROMPT, Console
from corsynt.repl.draft import Draft, Spot
from corsynt.repl.fault_view import fault_lines, key_hints
from corsynt.repl.readings import Parse
from corsynt.verification.verifier import Phenomenon


class Dialogue(ABC):
    """A checker, a draft and the user who settles its faults."""

    def __init__(self, console: Console, checker: Checker, draft: Draft) -> None:
        self.console = console
        self.checker = checker
        self.draft: Draft = draft
        self.last_rule = ""
        self._aside: Draft | None = None
        """A text given to a command, which later commands go on with."""
        self._shown: list[Spot] | None = None
        self._announce_own_rules()

    @property
    def pipeline(self) -> Pipeline:
        return pipeline_of(self.checker)

    @property
    def own_rules(self) -> list[Phenomenon]:
        """The user's rule files."""
        return [rule for rule in self.pipeline.verifier.phenomena.values() if not rule.is_built_in]

    @property
    def has_text(self) -> bool:
        return bool((self._aside or self.draft).text)

    def parses(self, text: str) -> Iterator[Parse]:
        """The sentences that a command works on: those of `text`, or those at hand."""
        if text:
            self._aside = Draft(self.checker, text)
        if not self.has_text:
            raise CorsyntError("type a sentence first")
        if self._aside is None and self.draft.pending:
            return iter([self.draft.parse_at(self.draft.pending[0])])
        return (self._aside or self.draft).all_parses()

    def undo(self) -> None:
        """Take back the last choice."""
        self.draft.undo()
        self.console.say("Undone.")

    def reload(self) -> None:
        """Go on with the files as they are now, unless one is faulty."""
        try:
            self.checker = Checker(self.pipeline.settings)
        except CorsyntError as error:
            raise CorsyntError(f"{error}\nthe previous rules are still in force") from None
        self.console.say("Reloaded.")
        self._announce_own_rules()
        if self._aside is not None:
            self._aside = Draft(self.checker, self._aside.text)
        self._check_again()

    def _announce_own_rules(self) -> None:
        """Say which of the user's rules are off, lest they seem broken."""
        for rule in self.own_rules:
            if not self.pipeline.verifier.is_on(rule.id):
                self.console.say(f"{rule.id} is off; start with --enable {rule.id}", "faint")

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
                self.console.say("Cancelled. Ctrl-D leaves.", "faint")

    def show_fault(self, spot: Spot) -> None:
        """Print a fault with its corrections."""
        for line in fault_lines(self.console, self.draft, spot):
            print(line)

    @abstractmethod
    def stop(self) -> None:
        """Leave the faults that are still pending."""

    @abstractmethod
    def _check_again(self) -> None:
        """Check the draft with the new checker."""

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
        return self.console.read(CHOICE_PROMPT)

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
        if commands.is_command(answer):
            commands.run_command(self, answer)
        elif answer or self.console.is_interactive:
            pending = self.draft.pending
            if answer or pending:
                self._aside = None
            if not (pending and choices.take_choice(self, pending[0], answer)) and answer:
                self._take_text(answer)
