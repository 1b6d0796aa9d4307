"""The path of a sentence: screened, parsed, verified, corrected, and its corrections guarded."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from operator import attrgetter
from typing import NamedTuple

from corsynt.fault import ADVICE
from corsynt.morphology.homophones import Homophones
from corsynt.pipeline import overlaps
from corsynt.pipeline.analysis import Analyser
from corsynt.pipeline.examination import Examiner, SuggestionTrier
from corsynt.pipeline.memory import Heap
from corsynt.pipeline.safety import is_protected
from corsynt.pipeline.screening import Screen
from corsynt.settings import Settings
from corsynt.spelling.rules import SPELLING_RULES
from corsynt.spelling.vocabulary import Vocabulary
from corsynt.suggestion.capitals import as_read, kept_in_capitals
from corsynt.suggestion.corrector import SpellingCorrector
from corsynt.syntax.tree import Tree
from corsynt.text.correction import Correction
from corsynt.text.sentence import Sentence
from corsynt.usage.model import Usage
from corsynt.verification.confidence import Confidence
from corsynt.verification.corrections import Corrector
from corsynt.verification.evidence import evidence
from corsynt.verification.generation import Generator
from corsynt.verification.prospects import Prospects
from corsynt.verification.trials import Sighting, Trier, Verified
from corsynt.verification.verifier import Finding, Verifier
from corsynt.verification.weighing import Candidate

Placed = tuple[int, Correction]
"""A correction, after the offset that its own offsets count from: its sentence's start."""

_SUSPECTS_TRIED_TOGETHER = 50


class _Suspect(NamedTuple):
    """A sentence that was parsed in full. If it has findings, its tree points into `alone`."""

    alone: str
    tree: Tree
    findings: list[Finding]
    spelling: list[Correction]
    edited: Sequence[str] = ()


class Pipeline:
    """From text to corrections. Front ends that show one stage at a time reach them here."""

    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        self.verifier = verifier = Verifier(settings, SPELLING_RULES)
        self.analyser = analyser = Analyser(settings)
        self.language = language = analyser.language
        self.lexicon, self.tokenizer = analyser.lexicon, analyser.tokenizer
        self.speller, self.embedding = analyser.speller, analyser.embedding
        self.parser = analyser.parser
        self.screen = Screen(settings, self.embedding, verifier)
        self.examiner = Examiner(analyser, self.screen, verifier)
        trier = Trier(Generator(self.lexicon, self.speller.paradigm), verifier.joining_rules())
        self._trier, self._heap = trier, Heap()
        self.spelling = SpellingCorrector(self.speller, SuggestionTrier(trier, self.examiner))
        usage = Usage(language)
        self.prospects = Prospects(
            language.grammar / "prospects.json", usage, analyser.first_sentence
        )
        self._is_weighed = partial(_is_weighed, verifier, self.speller.vocabulary)
        self.corrector = Corrector(
            trier,
            partial(evidence, usage, Homophones(self.lexicon)),
            Confidence(language.grammar_file("confidence.json")),
            self._is_weighed,
            verifier.last_resorts(),
            language,
        )

    def corrections(self, text: str) -> Iterator[Placed]:
        """Each correction of a text, in order."""
        for sentences in self.analyser.batches(text):
            cleared = self.screen.cleared(sentences)
            corrected = self._corrected(text, self.examiner.verified(sentences, cleared))
            for number, sentence in enumerate(sentences):
                if number in cleared:
                    found = self.spelling.corrections(sentence, cleared[number])
                else:
                    found = next(corrected)
                if found:
                    yield from self._reported(sentence, found)
            self._heap.after_batch(len(sentences))

    def _corrected(
        self, text: str, verified: Iterable[tuple[Tree, list[Finding]]]
    ) -> Iterator[list[Correction]]:
        """The corrections of each sentence. The trials of several are parsed together."""
        suspects = (self._proposed(self._suspect(text, *found)) for found in verified)
        for group in _groups(suspects):
            examine = self.examiner.ahead(edited for found in group for edited in found.edited)
            for alone, tree, findings, spelling, _ in group:
                candidates = self.corrector.candidates(alone, tree, findings, examine)
                grammar = self.corrector.corrections(alone, candidates)
                yield spelling + overlaps.clear_of_misspellings(grammar, spelling)

    def _proposed(self, suspect: _Suspect) -> _Suspect:
        """With the texts to try; or without its findings, if the screen has no hope of any."""
        alone, tree, findings, *_ = suspect
        proposed = [(found, self._trier.proposals(alone, tree, found)) for found in findings]
        if (
            self.screen.is_on
            and all(self._is_weighed(Sighting.of(found, tree)) for found in findings)
            and not self.prospects.are_worth_trying(alone, tree, proposed)
        ):
            return suspect._replace(findings=[])
        return suspect._replace(edited=[p.edit.apply(alone) for _, own in proposed for p in own])

    def _suspect(self, text: str, tree: Tree, findings: list[Finding]) -> _Suspect:
        sentence = Sentence(text, tree.tokens, tree.words)
        spelling = self.spelling.corrections(sentence, tree.scores.tags)
        if not findings:
            return _Suspect("", tree, [], spelling)
        alone, tokens, _ = as_read(sentence.alone())
        tree = replace(tree, tokens=tokens)
        return _Suspect(alone, tree, overlaps.clear_of_guesses(findings, tree, spelling), spelling)

    def _reported(self, sentence: Sentence, found: list[Correction]) -> Iterator[Placed]:
        for item in sorted(kept_in_capitals(sentence, found), key=attrgetter("start")):
            # Prolog only runs the rules that are on; the speller runs all of its own.
            if item.rule not in SPELLING_RULES or self.settings.reports(item.rule, "spelling"):
                category = self.category(item.rule)
                if item.safe and is_protected(sentence, item, category, self.language):
                    item.safe = False
                yield sentence.tokens[0].start, item

    def category(self, rule: str) -> str:
        """The category of a rule's faults."""
        return "spelling" if rule in SPELLING_RULES else self.verifier.phenomena[rule].category

    def trees(self, text: str) -> Iterator[Tree]:
        """The best tree of each sentence."""
        return self.analyser.trees(text)

    def findings(self, text: str) -> Iterator[tuple[Tree, list[Finding]]]:
        """The tree and the findings of each sentence that the screen does not clear."""
        return self.examiner.screened(text)

    def examine(self, texts: Sequence[str]) -> list[Verified]:
        """For each text, the full tree and the findings of each of its sentences."""
        return self.examiner.in_full(texts)

    def candidates(self, text: str, tree: Tree, findings: list[Finding]) -> list[Candidate]:
        """A tree's findings, tried and weighed. Their offsets count from its sentence's start."""
        if not findings:
            return []
        alone, tree, findings, *_ = self._suspect(text, tree, findings)
        return self.corrector.candidates(alone, tree, findings, self.examiner.in_full)

    def tree_corrections(self, text: str, tree: Tree) -> Iterator[Placed]:
        """Like `corrections`, for one chosen tree of a sentence of `text`."""
        [found] = self._corrected(text, [(tree, self.verifier.verify([(text, tree)])[0])])
        return self._reported(Sentence(text, tree.tokens, tree.words), found)


def _groups(suspects: Iterable[_Suspect]) -> Iterator[list[_Suspect]]:
    group, tried = [], 0
    for suspect in suspects:
        group.append(suspect)
        if (tried := tried + bool(suspect.edited)) == _SUSPECTS_TRIED_TOGETHER:
            yield group
            group, tried = [], 0
    yield group


def _is_weighed(verifier: Verifier, vocabulary: Vocabulary, found: Sighting) -> bool:
    """Calibration knows nothing of advice, nor of a user's rules and inflected words."""
    finding, words = found.finding, found.tree.words
    phenomenon = verifier.phenomena[finding.rule]
    if phenomenon.category in ADVICE:
        return False
    named = (
        words[number - 1].form.lower() for how in finding.diagnoses for number in how.named_words
    )
    return finding.is_doubtful or (
        phenomenon.is_built_in
        and not any(
            form not in vocabulary.lexicon and vocabulary.shelf.readings(form) for form in named
        )
    )
