"""Puts a checker's rules in force and runs them over trees."""

import re
import warnings
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from corsynt.errors import CorsyntError, RuleWarning
from corsynt.fault import CATEGORIES
from corsynt.settings import Settings, language_of
from corsynt.support.language import DEFAULT, Language
from corsynt.support.resources import PROLOG, read_source
from corsynt.syntax.tree import Tree
from corsynt.text.word_classes import word_classes
from corsynt.translation import tr
from corsynt.verification import bridge
from corsynt.verification.conditions import rule_conditions
from corsynt.verification.packing import Columns, Packer, Tries
from corsynt.verification.sieve import Sieve
from corsynt.verification.swipl import file_name
from corsynt.verification.terms import word_terms
from corsynt.verification.typescript import Located, typescript_term
from corsynt.verification.word_sets import Doubts

_RULE_ID = re.compile(r"(?m)^phenomenon\('?([\w-]+)")


class Phenomenon(NamedTuple):
    """A rule file."""

    id: str
    category: str
    explanation: str
    path: str
    module: str
    """The Prolog module that holds the version that was read."""
    needs: tuple[str, ...] = ()

    @property
    def needs_full_parse(self) -> bool:
        """Such a rule runs only when it is named, and the screen is then off."""
        return "full_parse" in self.needs

    def is_on(self, settings: Settings) -> bool:
        """Whether these settings ask for the rule."""
        return settings.reports(self.id, self.category, only_if_named=self.needs_full_parse)

    @property
    def is_built_in(self) -> bool:
        return Path(self.path).is_relative_to(file_name(PROLOG))


class Diagnosis(NamedTuple):
    """One way to mend a fault. The fix and the message are Prolog terms, as JSON."""

    fix: Any
    message: Any
    safe: bool
    is_doubtful: bool = False

    @property
    def named_words(self) -> list[int]:
        """The positions of the words that the message names."""
        return [piece for piece in self.message if isinstance(piece, int)]


class Finding(NamedTuple):
    """A fault as a rule reports it, likeliest diagnosis first."""

    rule: str
    diagnoses: list[Diagnosis]

    @property
    def is_doubtful(self) -> bool:
        return all(diagnosis.is_doubtful for diagnosis in self.diagnoses)

    @property
    def is_retyping(self) -> bool:
        """Such a fix changes no word, so it is not verified, and weighs on no other."""
        return "retype" in self.diagnoses[0].fix


class _Engine:
    """What the process's one engine holds at the moment."""

    def __init__(self) -> None:
        self.user: object = None
        self._packer = Packer(DEFAULT)

    def turn_to(self, language: Language) -> None:
        """Words are described anew for each language."""
        if self._packer.language.code != language.code:
            self._forget(language)

    def ask_about_trees(self, request: Callable[[Packer], str]) -> Any:
        """The answer to a request whose trees the given packer writes."""
        if self._packer.is_full:
            self._forget(self._packer.language)
        try:
            return bridge.ask(request(self._packer))
        except BaseException:
            # The engine may not have seen the entries that were just numbered.
            self._forget(self._packer.language)
            raise

    def _forget(self, language: Language) -> None:
        self._packer = Packer(language)
        bridge.ask("forget")


_ENGINE = _Engine()


class Verifier:
    """Our rules and the user's, less those that the settings switch off."""

    def __init__(self, settings: Settings, other_rules: Collection[str] = ()) -> None:
        self._settings = settings
        self.language = language_of(settings)
        self._care = "wary" if settings.rules else "trusting"
        self._reported: set[str] = set()
        self._forced: set[str] = set()
        self._reads_typescript = False
        self._rules_on: set[str] = set()
        self._known_sieve: Sieve | None = None
        self.phenomena: dict[str, Phenomenon] = {}
        self.reload()
        known = {*self.phenomena, *other_rules, *CATEGORIES}
        unknown = [name for name in settings.enable + settings.disable if name not in known]
        if unknown := [name for name in unknown if name not in _rules_of_any_language()]:
            raise CorsyntError(
                tr(
                    "no rule or category is named {unknown!r}; see `corsynt rules list`",
                    unknown=unknown[0],
                )
            )

    def reload(self) -> None:
        """Read the rule files again. On an error the rules in force stay."""
        files = dict.fromkeys(rule_files(self._settings.rules))
        for path in files:
            # Prolog would only warn of a wrong encoding, and then misread every accent.
            read_source(path)
        with bridge.speaking(self.language):
            rows, places = bridge.ask(f"load_rules({_atoms(map(file_name, files))})")
            self.phenomena = {
                row[0]: Phenomenon._make([*row, tuple(needs)]) for *row, needs in rows
            }
            self._reported.clear()
            self._known_sieve = None
            _ENGINE.user = None
        for place in places:
            self._warn(bridge.describe_place(place))
        if files:
            from corsynt.verification.rule_checks import slips

            theirs = [rule.module for rule in self.phenomena.values() if not rule.is_built_in]
            for slip in slips(theirs, self.language):
                self._warn(slip)

    def joining_rules(self) -> set[str]:
        """The ids of the rules that mend the join between a corrected word and its neighbours."""
        with bridge.speaking(self.language):
            return set(bridge.ask("joining_rules"))

    def last_resorts(self) -> set[str]:
        """The ids of the rules whose message gives way to any other rule's."""
        with bridge.speaking(self.language):
            return set(bridge.ask("last_resorts"))

    def trust_in_scout(self) -> list[float]:
        """See `trust_in_scout/3` in `prolog/engine/language.pl`."""
        with bridge.speaking(self.language):
            return list(bridge.ask("trust_in_scout"))

    def is_on(self, rule: str) -> bool:
        """Whether the rule with this id runs."""
        return rule in self._forced or self.phenomena[rule].is_on(self._settings)

    def needs_full_parse(self) -> bool:
        """Whether a rule is on that cannot judge a sketch."""
        return any(
            rule.needs_full_parse and self.is_on(rule.id) for rule in self.phenomena.values()
        )

    @contextmanager
    def switching_on(self, rules: Iterable[str]) -> Iterator[None]:
        """Runs these rules too, whatever the settings say."""
        before, self._forced = self._forced, {*self._forced, *rules}
        _ENGINE.user = None
        try:
            yield
        finally:
            self._forced = before
            _ENGINE.user = None

    @contextmanager
    def in_force(self) -> Iterator[None]:
        """Holds the engine, with this verifier's rules in it."""
        with bridge.speaking(self.language):
            if _ENGINE.user is not self:
                _ENGINE.user = None
                _ENGINE.turn_to(self.language)
                modules = _atoms(rule.module for rule in self.phenomena.values())
                self._rules_on = set(filter(self.is_on, self.phenomena))
                off = _atoms(rule for rule in self.phenomena if rule not in self._rules_on)
                bridge.ask(f"put_in_force({modules},{off})")
                chosen = self._settings.choices()
                bridge.ask(f"choose({_atoms(chosen)},{_atoms(chosen.values())})")
                self._reads_typescript = any(
                    self.phenomena[rule].category == "typography" for rule in self._rules_on
                )
                _ENGINE.user = self
            yield

    def verify(
        self, trees: Sequence[tuple[str, Tree]], *, sifted: bool = False
    ) -> list[list[Finding]]:
        """The findings of each tree, given with the text that its tokens point into.

        Sifting the rules first saves time, and changes nothing else.
        """
        if not trees:
            return []
        columns = Columns.of_trees(trees)
        with self.in_force():
            tries = self._sieve().tries(columns, self._rules_on) if sifted else None
            results = self._ask_about(columns, tries, "verify", self._care)
        return [list(self._findings(events)) if events else [] for events in results]

    def screen(self, columns: Columns, doubts: Doubts) -> list[bool]:
        """For each sketch, whether a rule objects to a watched word or to one of its links."""
        with self.in_force():
            tries = self._sieve().tries(columns, self._rules_on, doubts)
            return [mark == "1" for mark in self._ask_about(columns, tries, "screen")]

    def _sieve(self) -> Sieve:
        self._known_sieve = self._known_sieve or Sieve(
            rule_conditions(self.language), word_classes(self.language)
        )
        return self._known_sieve

    def _ask_about(self, columns: Columns, tries: Tries | None, name: str, *first: str) -> Any:
        located = ((text, tokens) for text, tokens, _ in columns.sentences)
        return _ENGINE.ask_about_trees(
            lambda packer: self._as_typed(
                f"{name}({','.join([*first, packer.packed(columns, tries)])})", located
            )
        )

    def trace(self, text: str, tree: Tree) -> list[dict[str, list[Any]]]:
        """The events of `tree_trace/2` in `prolog/engine/tracing.pl`."""
        request = f"authoring(trace([{','.join(word_terms(text, tree, self.language))}]))"
        with self.in_force():
            events: list[Any] = bridge.ask(self._as_typed(request, [(text, tree.tokens)]))
        return events

    def ask(self, request: str) -> Any:
        """The answer to a request of `prolog/engine/authoring.pl`, with these rules in force."""
        with self.in_force():
            return bridge.ask(f"authoring({request})")

    def _as_typed(self, request: str, sentences: Iterable[Located]) -> str:
        """The request, with the very characters of its sentences if a rule may ask for them."""
        if not self._reads_typescript:
            return request
        return f"as_typed([{','.join(map(typescript_term, sentences))}],{request})"

    def _findings(self, events: list[dict[str, list[Any]]]) -> Iterator[Finding]:
        for event in events:
            if "problem" in event:
                self._care = "wary"
                self._warn(bridge.describe_place(event["problem"][1]))
            else:
                rule, diagnoses = event["fault"]
                rows = (diagnosis["diagnosis"] for diagnosis in diagnoses)
                found = [
                    Diagnosis(fix, text, how == "safe", how == "doubtful")
                    for fix, text, how in rows
                ]
                yield Finding(rule, found)

    def _warn(self, message: str) -> None:
        if message not in self._reported:
            self._reported.add(message)
            warnings.warn(message, RuleWarning, stacklevel=2)


@cache
def _rules_of_any_language() -> set[str]:
    """The user's own settings apply to every language, and may name a rule that only one has."""
    sources = map(read_source, rule_files([PROLOG]))
    return {rule for source in sources for rule in _RULE_ID.findall(source)}


def rule_files(paths: Iterable[Path]) -> Iterator[Path]:
    """These files, and the Prolog files in these folders, hidden ones aside."""
    for path in map(Path.resolve, map(Path, paths)):
        if not path.is_dir():
            yield path
            continue
        for file in sorted(path.rglob("*.pl")):
            if not any(part.startswith(".") for part in file.relative_to(path).parts):
                yield file


def _atoms(texts: Iterable[str]) -> str:
    return f"[{','.join(map(bridge.atom, texts))}]"
