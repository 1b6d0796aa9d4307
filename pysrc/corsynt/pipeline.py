"""The stages, chained. Front ends that show one stage at a time reach them here."""

from collections.abc import Container, Iterator, Sequence
from dataclasses import replace
from functools import partial
from itertools import islice
from operator import attrgetter

import numpy as np
from numpy.typing import NDArray

from corsynt.fault import ADVICE, Edit
from corsynt.morphology.homophones import Homophones
from corsynt.morphology.lexicon import Lexicon
from corsynt.resources import grammar_file
from corsynt.screening import Screen
from corsynt.segmentation.sentences import split_sentences
from corsynt.segmentation.tokenizer import Tokenizer
from corsynt.settings import Settings
from corsynt.spelling import speller
from corsynt.syntax.embedding import Embedding
from corsynt.syntax.parser import Parser
from corsynt.syntax.tree import Sentence, Tree
from corsynt.usage.model import Usage
from corsynt.verification.confidence import Confidence
from corsynt.verification.corrections import Candidate, Correction, Corrector
from corsynt.verification.evidence import evidence
from corsynt.verification.generation import Generator
from corsynt.verification.trials import Trier, Verified
from corsynt.verification.verifier import Finding, Verifier

_SENTENCES_PER_BATCH = 1024


class Analyser:
    """From text to trees; needs no Prolog."""

    def __init__(self, settings: Settings) -> None:
        self.lexicon = Lexicon(settings.hunspell_folder, settings.grammar)
        self.tokenizer = Tokenizer(self.lexicon)
        self.speller = speller.Speller(self.lexicon, settings)
        self.embedding = Embedding(grammar_file("embedding.onnx", settings.grammar))
        self.parser = Parser(self.embedding, settings.grammar)

    def trees(self, text: str) -> Iterator[Tree]:
        """The best tree of each sentence."""
        for batch in self._sentence_batches(text):
            yield from self._parse(batch)

    def _sentence_batches(self, text: str) -> Iterator[list[Sentence]]:
        sentences = split_sentences(text, self.tokenizer)
        while batch := list(islice(sentences, _SENTENCES_PER_BATCH)):
            yield [Sentence(text, tokens, self.speller.words(tokens)) for tokens in batch]

    def _parse(self, sentences: list[Sentence]) -> Iterator[Tree]:
        return self.parser.parse([s.tokens for s in sentences], [s.words for s in sentences])


class Pipeline(Analyser):
    """From text to corrections."""

    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        self.verifier = Verifier(settings, speller.RULES)
        super().__init__(settings)
        generator = Generator(self.lexicon, self.speller.paradigm)
        self._trier = Trier(generator, self.verifier.joining_rules())
        confidence = Confidence(grammar_file("confidence.json", settings.grammar))
        measure = partial(evidence, Usage(), Homophones(self.lexicon))
        self.corrector = Corrector(
            self._trier, measure, confidence, self._is_weighed, self.verifier.last_resorts()
        )
        self._screen = Screen(settings, self.embedding, self.verifier)

    def category(self, rule: str) -> str:
        """The category of a rule's faults."""
        return "spelling" if rule in speller.RULES else self.verifier.phenomena[rule].category

    def corrections(self, text: str) -> Iterator[tuple[int, Correction]]:
        """Each correction in text order, with the offset that its own offsets count from."""
        for sentences in self._sentence_batches(text):
            cleared = self._screen.cleared(sentences)
            parsed = self._verified(sentences, cleared)
            for number, sentence in enumerate(sentences):
                if number not in cleared:
                    yield from self._correct(text, *next(parsed))
                elif self.speller.has_faults(sentence.words):
                    misspelt = self._misspellings(sentence.alone(), cleared[number])
                    yield from (
                        (sentence.tokens[0].start, found) for found in self._wanted(misspelt)
                    )

    def tree_corrections(self, text: str, tree: Tree) -> Iterator[tuple[int, Correction]]:
        """Like `corrections`, for one chosen tree of a sentence of `text`."""
        return self._correct(text, tree, self.verifier.verify([(text, tree)])[0])

    def findings(self, text: str) -> Iterator[tuple[Tree, list[Finding]]]:
        """The tree and the findings of each sentence that the screen does not clear."""
        for sentences in self._sentence_batches(text):
            yield from self._verified(sentences, self._screen.cleared(sentences))

    def examine(self, texts: Sequence[str]) -> list[Verified]:
        """For each text, the full tree and the findings of each of its sentences."""
        split = [
            [found for batch in self._sentence_batches(text) for found in batch] for text in texts
        ]
        verified = self._verified([found for sentences in split for found in sentences], ())
        return [list(islice(verified, len(sentences))) for sentences in split]

    def candidates(self, text: str, tree: Tree, findings: list[Finding]) -> list[Candidate]:
        """A tree's findings, tried and weighed. Their offsets count from its sentence's start."""
        return self._weighed(text, tree, findings)[2] if findings else []

    def _is_weighed(self, finding: Finding) -> bool:
        """Calibration knows nothing of advice, nor of a user's rules."""
        phenomenon = self.verifier.phenomena[finding.rule]
        is_advice = phenomenon.category in ADVICE
        return not is_advice and (phenomenon.is_built_in or finding.is_doubtful)

    def _fitted(self, text: str, edit: Edit) -> tuple[Edit, int]:
        """A suggestion with its elision mended, and how many faults then touch it."""
        [outcome] = self._trier.outcomes(
            text, [edit], lambda texts: [list(self.findings(one)) for one in texts]
        )
        return outcome.edit, len(outcome.on_the_edit)

    def _verified(
        self, sentences: list[Sentence], cleared: Container[int]
    ) -> Iterator[tuple[Tree, list[Finding]]]:
        """The tree and the findings of each sentence whose number is not in `cleared`."""
        suspects = [sentence for number, sentence in enumerate(sentences) if number not in cleared]
        trees = list(self._parse(suspects))
        located = [(sentence.text, tree) for sentence, tree in zip(suspects, trees, strict=True)]
        return zip(trees, self.verifier.verify(located), strict=True)

    def _correct(
        self, text: str, tree: Tree, findings: list[Finding]
    ) -> Iterator[tuple[int, Correction]]:
        if not findings and not self.speller.has_faults(tree.words):
            return
        sentence, spelling, candidates = self._weighed(text, tree, findings)
        grammar = [
            item
            for item in self.corrector.corrections(sentence.text, candidates)
            # A fault that a change to the misspelt word would mend is that word's.
            if not any(
                span.start < other.end and other.start < span.end
                for span in (Edit(item.start, item.end, ""), *item.alternatives)
                for other in spelling
            )
        ]
        yield from ((tree.tokens[0].start, found) for found in self._wanted(spelling + grammar))

    def _weighed(
        self, text: str, tree: Tree, findings: list[Finding]
    ) -> tuple[Sentence, list[Correction], list[Candidate]]:
        """The tree's sentence alone, its misspellings and its candidates."""
        sentence = Sentence(text, tree.tokens, tree.words).alone()
        spelling = self._misspellings(sentence, tree.scores.tags)
        tree = replace(tree, tokens=sentence.tokens)
        # A guess at a misspelt word may be wrong, and must not put its neighbours at fault.
        guesses = [item for item in spelling if not item.safe]
        guessed = {word for item in guesses for word in tree.words_under(item.start, item.end)}
        findings = [
            found for found in findings if guessed.isdisjoint(found.diagnoses[0].named_words)
        ]
        candidates = self.corrector.candidates(sentence.text, tree, findings, self.examine)
        return sentence, spelling, candidates

    def _misspellings(self, sentence: Sentence, tags: NDArray[np.float32]) -> list[Correction]:
        return list(self.speller.corrections(sentence, tags, self._fitted))

    def _wanted(self, corrections: list[Correction]) -> list[Correction]:
        """Those that the settings ask for, in text order. Prolog only runs rules that are on."""
        reports = self.settings.reports
        wanted = (
            c for c in corrections if c.rule not in speller.RULES or reports(c.rule, "spelling")
        )
        return sorted(wanted, key=attrgetter("start"))
