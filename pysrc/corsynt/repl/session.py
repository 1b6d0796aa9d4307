"""What choices and commands act on."""

from abc import ABC, abstractmethod
from collections.abc import Iterator

from corsynt.checker import Checker, pipeline_of
from corsynt.errors import CorsyntError
from corsynt.pipeline import Pipeline
from corsynt.repl.console import Console
from corsynt.repl.draft import Draft
from corsynt.repl.readings import Parse
from corsynt.translation import tr
from corsynt.verification.verifier import Phenomenon


class Session(ABC):
    """A checker, a draft and the console where its faults are settled."""

    def __init__(self, console: Console, checker: Checker, draft: Draft) -> None:
        self.console = console
        self.checker = checker
        self.draft: Draft = draft
        self.last_rule = ""
        self._aside: Draft | None = None
        """A text given to a command, which later commands go on with."""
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
            raise CorsyntError(tr("type a sentence first"))
        if self._aside is None and self.draft.pending:
            return iter([self.draft.parse_at(self.draft.pending[0])])
        return (self._aside or self.draft).all_parses()

    def undo(self) -> None:
        """Take back the last choice."""
        self.draft.undo()
        self.console.say(tr("Undone."))

    def reload(self) -> None:
        """Go on with the files as they are now, unless one is faulty."""
        try:
            self.checker = Checker(self.pipeline.settings)
        except CorsyntError as error:
            raise CorsyntError(f"{error}\n" + tr("the previous rules are still in force")) from None
        self.console.say(tr("Reloaded."))
        self._announce_own_rules()
        if self._aside is not None:
            self._aside = Draft(self.checker, self._aside.text)
        self._check_again()

    def _announce_own_rules(self) -> None:
        """Say which of the user's rules are off, lest they seem broken."""
        for rule in self.own_rules:
            if not self.pipeline.verifier.is_on(rule.id):
                self.console.say(
                    tr("{rule} is off; start with --enable {rule}", rule=rule.id), "faint"
                )

    @abstractmethod
    def stop(self) -> None:
        """Leave the faults that are still pending."""

    @abstractmethod
    def _check_again(self) -> None:
        """Check the draft with the new checker."""
