"""A checker for a long-running server: off the event loop, and aware of the user's changes."""

import asyncio
from collections import OrderedDict
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from typing import NamedTuple, TypeVar

from corsynt.checker import Checker, pipeline_of
from corsynt.corpus.judging import Judge
from corsynt.dictionaries.shelf import stamp_of
from corsynt.fault import Fault
from corsynt.formats import Document, Verdict
from corsynt.formats.document import Finding
from corsynt.settings import Settings
from corsynt.spelling.rules import explanations
from corsynt.support.language import Language
from corsynt.support.resources import file_stamp
from corsynt.verification.verifier import rule_files

T = TypeVar("T")

ENGINE_THREAD = ThreadPoolExecutor(1, thread_name_prefix="corsynt-engine")
"""The one thread that builds checkers and talks to Prolog."""

_CHARACTERS_PER_TURN = 3_000
_CHARACTERS_REMEMBERED = 4_000_000


async def on_engine_thread(work: Callable[[], T]) -> T:
    """The result of `work`, run when its turn comes."""
    return await asyncio.wrap_future(ENGINE_THREAD.submit(work))


class Review(NamedTuple):
    """A document's faults, and what could not be checked in it, by offset."""

    findings: list[Finding]
    unchecked: list[tuple[int, str]]


class Proofreader:
    """Checks each passage once, until a dictionary or a rule file changes.

    Build it on `ENGINE_THREAD`, and use `pipeline` only there. `warn` is called there too.
    """

    def __init__(self, settings: Settings, warn: Callable[[str], None]) -> None:
        self._settings, self._warn = settings, warn
        self.language = Language(settings.language)
        self._stamps = _stamps(settings)
        checker = Checker(settings)
        self.pipeline = pipeline_of(checker)
        self.built_in_rules = set(explanations(self.language)) | {
            rule.id for rule in self.pipeline.verifier.phenomena.values() if rule.is_built_in
        }
        self._judge = Judge(lambda: checker)
        self._verdicts: OrderedDict[str, Verdict] = OrderedDict()
        self._remembered = 0

    async def review(self, document: Document) -> Review:
        """Check a document in short turns: between two, others are served or it is cancelled."""
        texts = [passage.text for passage in document.passages]
        verdicts: list[Verdict] = []
        while len(verdicts) < len(texts):
            verdicts += await on_engine_thread(partial(self._turn, texts[len(verdicts) :]))
        return await on_engine_thread(
            lambda: Review(document.findings(verdicts), list(document.unchecked(verdicts)))
        )

    def explanation(self, fault: Fault) -> str:
        """What the rule behind a fault asks of a writer."""
        phenomenon = self.pipeline.verifier.phenomena.get(fault.rule)
        return (
            phenomenon.explanation
            if phenomenon
            else explanations(self.language).get(fault.rule, "")
        )

    def unknown_words(self, text: str) -> list[str]:
        """The words of `text` that no dictionary has. Call this on the engine's thread."""
        forms = (token.form for token in self.pipeline.tokenizer.tokens(text, 0, len(text)))
        return [form for form in forms if not self.pipeline.speller.knows(form)]

    def _turn(self, texts: list[str]) -> list[Verdict]:
        """The verdicts on the first of `texts`: as many as one turn allows."""
        self._catch_up()
        new: list[str] = []
        taken = length = 0
        while taken < len(texts) and length < _CHARACTERS_PER_TURN:
            text = texts[taken]
            taken += 1
            if text in self._verdicts:
                self._verdicts.move_to_end(text)
            elif text not in new:
                new.append(text)
                length += len(text)
        for text, verdict in zip(new, self._judge(new), strict=True):
            self._verdicts[text] = verdict
            for warning in verdict.warnings:
                self._warn(warning)
        verdicts = [self._verdicts[text] for text in texts[:taken]]
        self._remembered += length
        while self._remembered > _CHARACTERS_REMEMBERED:
            self._remembered -= len(self._verdicts.popitem(last=False)[0])
        return verdicts

    def _catch_up(self) -> None:
        stamps = _stamps(self._settings)
        if stamps != self._stamps:
            self.pipeline.speller.refresh()
            self.pipeline.verifier.reload()
            self._verdicts.clear()
            self._stamps, self._remembered = stamps, 0


def _stamps(settings: Settings) -> object:
    rules = list(rule_files(settings.rules))
    return (
        stamp_of(settings.dictionaries, Language(settings.language)),
        rules,
        list(map(file_stamp, rules)),
    )
