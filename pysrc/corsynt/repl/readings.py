"""A sentence with one of its trees, and the links that a fault rests on."""

from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from corsynt.authoring.steps import steps_of
from corsynt.checker import placed_faults
from corsynt.fault import Fault
from corsynt.pipeline import Pipeline
from corsynt.segmentation.sentences import split_sentences
from corsynt.syntax.tree import Tree
from corsynt.verification.generation import words_to_fix

_TREES_SEARCHED = 200


class Parse(NamedTuple):
    """A sentence alone, and its tree of this `rank`; the likeliest has rank 0."""

    sentence: str
    tree: Tree
    rank: int

    def written(self, word: int) -> str:
        """The word at this position, counted from 1."""
        token = self.tree.tokens[word - 1]
        return self.sentence[token.start : token.end]


def sentence_spans(pipeline: Pipeline, text: str) -> Iterator[tuple[int, int]]:
    """Where each sentence of `text` starts and ends."""
    for tokens in split_sentences(text, pipeline.tokenizer):
        yield tokens[0].start, tokens[-1].end


def parses(pipeline: Pipeline, sentence: str) -> Iterator[Parse]:
    """The trees of one sentence, from the likeliest down."""
    best = next(pipeline.trees(sentence))
    return (Parse(sentence, tree, rank) for rank, tree in enumerate(pipeline.parser.trees(best)))


def faults_of(pipeline: Pipeline, parse: Parse) -> list[Fault]:
    """The faults that the sentence has when it is read this way."""
    corrections = pipeline.tree_corrections(parse.sentence, parse.tree)
    return placed_faults(pipeline, parse.sentence, corrections)


def clashing_words(pipeline: Pipeline, parse: Parse, fault: Fault) -> list[int]:
    """The words whose links to their governors make a fault of `parse.sentence`."""
    blamed = parse.tree.words_under(fault.start, fault.end)
    steps = steps_of(pipeline.verifier.trace(parse.sentence, parse.tree))
    return [
        step.words[-1]
        for step in steps
        if step.rule == fault.rule and not set(blamed).isdisjoint(words_to_fix(step.fixes))
    ] or blamed


def next_parse(pipeline: Pipeline, parse: Parse, fault: Fault) -> Parse | None:
    """The next tree that changes a link behind `fault`. Most change only unrelated ones."""
    words = clashing_words(pipeline, parse, fault)
    for other in islice(parses(pipeline, parse.sentence), parse.rank + 1, _TREES_SEARCHED):
        if any(other.tree.links[word - 1][:2] != parse.tree.links[word - 1][:2] for word in words):
            return other
    return None
