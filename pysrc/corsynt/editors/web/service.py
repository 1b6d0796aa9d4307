"""Checking, under the server's settings and the rules that one request asks for."""

from dataclasses import dataclass, replace
from typing import NamedTuple

from corsynt.authoring.catalogue import all_rules
from corsynt.editors.proofreader import Proofreader, on_engine_thread
from corsynt.fault import CATEGORIES, Fault
from corsynt.formats import Document
from corsynt.formats.document import Finding
from corsynt.segmentation.sentences import split_sentences
from corsynt.settings import Settings
from corsynt.settings_files import overlay
from corsynt.spelling.rules import UNKNOWN_WORD
from corsynt.support.language import Language
from corsynt.support.terminal import warn
from corsynt.verification.verifier import Phenomenon


@dataclass(frozen=True)
class Selection:
    """The rules and categories that a request switches on and off. Unknown names do nothing."""

    enable: frozenset[str] = frozenset()
    disable: frozenset[str] = frozenset()
    only_enabled: bool = False
    picky: bool = False
    """Also report the categories that are off merely by default."""

    def reports(self, rule: Phenomenon, settings: Settings) -> bool:
        """Whether faults of this rule are wanted."""
        for name in (rule.id, rule.category):
            if name in self.disable:
                return False
            if name in self.enable:
                return True
        if self.picky:
            settings = replace(settings, enable=settings.enable + CATEGORIES)
        return not self.only_enabled and rule.is_on(settings)


class Sentence(NamedTuple):
    """A sentence's span in the source, and its text without markup."""

    start: int
    end: int
    text: str


class Result(NamedTuple):
    """What checking a document gave."""

    findings: list[Finding]
    sentences: list[Sentence]
    unchecked: list[str]
    explanations: dict[str, str]
    """By rule."""

    @property
    def faults(self) -> list[Fault]:
        return [finding.fault for finding in self.findings]


class Service:
    """Two checkers serve every selection: the user's, and one with all the rules on.

    Build it on `ENGINE_THREAD`.
    """

    def __init__(self, settings: Settings) -> None:
        self.language = Language(settings.language)
        self._settings = settings
        self._usual = Proofreader(settings, warn)
        self._others: dict[str, Service] = {}
        self._complete: Proofreader | None = None

    async def in_language(self, language: Language) -> "Service":
        """This service, or its like for another language, built when first asked for."""
        if language == self.language:
            return self
        return self._others.get(language.code) or await on_engine_thread(
            lambda: self._build_other(language.code)
        )

    async def check(self, document: Document, selection: Selection) -> Result:
        """The faults that `selection` asks for."""
        proofreader = await self.proofreader(selection)
        review = await proofreader.review(document)
        rules = {rule.id: rule for rule in all_rules(proofreader.pipeline.verifier)}
        findings = [
            Finding(fault, words)
            for fault, words in review.findings
            if fault.rule in rules and selection.reports(rules[fault.rule], self._settings)
        ]
        sentences = await on_engine_thread(lambda: self._sentences(document))
        unchecked = [message for _, message in review.unchecked]
        explanations = {fault.rule: proofreader.explanation(fault) for fault, _ in findings}
        return Result(findings, sentences, unchecked, explanations)

    async def narrowed(self, findings: list[Finding]) -> list[Finding]:
        """With each unknown word apart from the article that a suggestion would change."""
        return await on_engine_thread(lambda: list(map(self._narrowed, findings)))

    async def proofreader(self, selection: Selection) -> Proofreader:
        """A proofreader that runs at least the rules of `selection`."""
        settings, rules = self._settings, all_rules(self._usual.pipeline.verifier)
        if all(rule.is_on(settings) or not selection.reports(rule, settings) for rule in rules):
            return self._usual
        return self._complete or await on_engine_thread(self._build_complete)

    def _narrowed(self, finding: Finding) -> Finding:
        fault, words = finding
        unknown = self._usual.unknown_words(words) if fault.rule == UNKNOWN_WORD else []
        if len(unknown) != 1 or (word := unknown[0]) == words or not fault.text.endswith(word):
            return finding
        suggestions = self._usual.pipeline.speller.suggestions(word)
        start = fault.end - len(word)
        return Finding(replace(fault, start=start, text=word, replacements=suggestions), word)

    def _build_other(self, code: str) -> "Service":
        if code not in self._others:
            # The names of the user's own rules would be unknown there.
            own = {*self._usual.pipeline.verifier.phenomena} - self._usual.built_in_rules
            settings = overlay(self._settings, {"language": code})
            self._others[code] = Service(
                replace(
                    settings,
                    enable=tuple(name for name in settings.enable if name not in own),
                    disable=tuple(name for name in settings.disable if name not in own),
                )
            )
        return self._others[code]

    def _build_complete(self) -> Proofreader:
        everything = replace(self._settings, enable=self._settings.enable + CATEGORIES, disable=())
        self._complete = self._complete or Proofreader(everything, warn)
        return self._complete

    def _sentences(self, document: Document) -> list[Sentence]:
        return [
            Sentence(*passage.locate(start, end), passage.text[start:end])
            for passage in document.passages
            for tokens in split_sentences(passage.text, self._usual.pipeline.tokenizer)
            for start, end in [(tokens[0].start, tokens[-1].end)]
        ]
