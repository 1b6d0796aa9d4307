"""The stages, chained. Front ends that show one stage at a time reach them here."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import islice

from corsynt.fault import Edit
from corsynt.morphology.lexicon import Lexicon
from corsynt.segmentation.sentences import split_sentences
from corsynt.segmentation.tokenizer import Tokenizer
from corsynt.settings import Settings
from corsynt.spelling import speller
from corsynt.syntax.parser import Parser
from corsynt.syntax.tree import Tree
from corsynt.verification.corrections import Correction, Corrector
from corsynt.verification.generation import Generator
from corsynt.verification.verifier import Finding, Verifier

_SENTENCES_SCORED_AT_ONCE = 1024
_TREES_PER_BATCH = 64


class Analyser:
    """From text to trees; needs no Prolog."""

    def __init__(self, settings: Settings) -> None:
        self.lexicon = Lexicon(settings.hunspell_folder, settings.grammar)
        self.tokenizer = Tokenizer(self.lexicon)
        self.speller = speller.Speller(self.lexicon, settings)
        self.parser = Parser(settings.grammar)

    def trees(self, text: str) -> Iterator[Tree]:
        """The best tree of each sentence."""
        sentences = split_sentences(text, self.tokenizer)
        while batch := list(islice(sentences, _SENTENCES_SCORED_AT_ONCE)):
            yield from self.parser.parse(batch, [self.speller.words(tokens) for tokens in batch])


class Pipeline(Analyser):
    """From text to corrections."""

    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        self.verifier = Verifier(settings, speller.RULES)
        super().__init__(settings)
        generator = Generator(self.lexicon, self.speller.paradigm)
        self._corrector = Corrector(generator, self.verifier, self.trees)

    def category(self, rule: str) -> str:
        """The category of a rule's faults."""
        return "spelling" if rule in speller.RULES else self.verifier.phenomena[rule].category

    def corrections(self, text: str) -> Iterator[tuple[int, Correction]]:
        """Each correction in text order, with the offset that its own offsets count from."""
        trees = self.trees(text)
        while batch := list(islice(trees, _TREES_PER_BATCH)):
            results = self.verifier.verify([(text, tree) for tree in batch])
            for tree, findings in zip(batch, results, strict=True):
                if findings or self.speller.has_faults(tree):
                    yield from self._correct(text, tree, findings)

    def tree_corrections(self, text: str, tree: Tree) -> Iterator[tuple[int, Correction]]:
        """Like `corrections`, for one chosen tree of a sentence of `text`."""
        return self._correct(text, tree, self.verifier.verify([(text, tree)])[0])

    def _correct(
        self, text: str, tree: Tree, findings: list[Finding]
    ) -> Iterator[tuple[int, Correction]]:
        offset = tree.tokens[0].start
        sentence = text[offset : tree.tokens[-1].end]
        tokens = [t._replace(start=t.start - offset, end=t.end - offset) for t in tree.tokens]
        tree = replace(tree, tokens=tokens)
        spelling = list(self.speller.corrections(sentence, tree, self._corrector.fitted))
        # A guess at a misspelt word may be wrong, and must not put its neighbours at fault.
        guessed = {
            position
            for position, token in enumerate(tokens, 1)
            for item in spelling
            if not item.safe and item.start < token.end and token.start < item.end
        }
        findings = [finding for finding in findings if guessed.isdisjoint(finding.named_words)]
        found = [item for item in spelling if self.settings.reports(item.rule, "spelling")] + [
            item
            for item in self._corrector.corrections(sentence, tree, findings)
            # A fault that a change to the misspelt word would mend is that word's.
            if not any(
                span.start < other.end and other.start < span.end
                for span in (Edit(item.start, item.end, ""), *item.alternatives)
                for other in spelling
            )
        ]
        return ((offset, item) for item in sorted(found, key=lambda item: item.start))
