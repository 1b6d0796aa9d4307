"""From text to trees."""

from collections.abc import Iterator, Sequence
from itertools import islice

from corsynt.morphology.lexicon import Lexicon
from corsynt.segmentation.sentences import split_sentences
from corsynt.segmentation.tokenizer import Tokenizer
from corsynt.settings import Settings, language_of
from corsynt.spelling.speller import Speller
from corsynt.syntax.embedding import Embedding
from corsynt.syntax.parser import Parser
from corsynt.syntax.tree import Tree
from corsynt.text.sentence import Sentence

_SENTENCES_PER_BATCH = 1024


class Analyser:
    """The stages that need no Prolog."""

    def __init__(self, settings: Settings) -> None:
        self.language = language = language_of(settings)
        self.lexicon = Lexicon(settings.hunspell_folder, language=language)
        self.tokenizer = Tokenizer(self.lexicon)
        self.speller = Speller(self.lexicon, settings)
        self.embedding = Embedding(language)
        self.parser = Parser(self.embedding, language)

    def batches(self, text: str) -> Iterator[list[Sentence]]:
        """The sentences of a text, with their words looked up."""
        sentences = split_sentences(text, self.tokenizer)
        while batch := list(islice(sentences, _SENTENCES_PER_BATCH)):
            yield [Sentence(text, tokens, self.speller.words(tokens)) for tokens in batch]

    def first_sentence(self, text: str) -> Sentence | None:
        """That of a short text, if it has one."""
        return next((batch[0] for batch in self.batches(text)), None)

    def parse(self, sentences: Sequence[Sentence]) -> Iterator[Tree]:
        """The best tree of each sentence."""
        return self.parser.parse([s.tokens for s in sentences], [s.words for s in sentences])

    def trees(self, text: str) -> Iterator[Tree]:
        """The best tree of each sentence of a text."""
        for batch in self.batches(text):
            yield from self.parse(batch)
