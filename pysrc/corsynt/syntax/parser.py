"""Builds a sentence's trees from the scorer's probabilities and the grammar's relations."""

from collections.abc import Iterator, Sequence

import numpy as np

from corsynt.segmentation.token import Token
from corsynt.support.language import DEFAULT, Language
from corsynt.syntax.chart import best_cover, best_first, best_tree, is_legal
from corsynt.syntax.embedding import Embedding
from corsynt.syntax.matrix import Matrix, build_matrix
from corsynt.syntax.relations_cache import load_relations
from corsynt.syntax.scorer import Scorer
from corsynt.syntax.slots import FUNCTIONS, SLOTS
from corsynt.syntax.tree import Link, Scores, Tree
from corsynt.text.sentence import Word

# Links less likely than this are left out of the matrix. The chart tries each floor in turn.
_FLOORS = (1e-2, 1e-4, 1e-6)


class Parser:
    """Never refuses a sentence: with no complete tree it returns fragments."""

    def __init__(self, embedding: Embedding, language: Language = DEFAULT) -> None:
        self._relations = load_relations(language.grammar_file("relations.dep"))
        self._scorer = Scorer(language.grammar_file("scorer.onnx"), embedding)

    def parse(
        self, sentences: Sequence[Sequence[Token]], words: Sequence[Sequence[Word]]
    ) -> Iterator[Tree]:
        """The best tree of each sentence, given with its words. Many at once are faster."""
        return map(self._best_tree, sentences, words, self._scorer.score(words))

    def _best_tree(self, tokens: Sequence[Token], words: Sequence[Word], scores: Scores) -> Tree:
        slot_numbers, heads, functions = scores.best.tolist()
        slots = [SLOTS[number] for number in slot_numbers]
        names = [FUNCTIONS[number] for number in functions]
        links = list(map(Link, heads, names, scores.certainty[1].tolist()))
        tree = Tree(tokens, words, slots, links, scores)
        if not is_legal([slot.category for slot in slots], links, self._relations):
            tree.links = _keeping_certainty(self._from_chart(tree), links)
        return tree

    def _from_chart(self, tree: Tree) -> list[Link]:
        for floor in _FLOORS:
            matrix = self._matrix(tree, floor)
            if found := best_tree(len(tree.words), matrix):
                return found[1]
        return best_cover(len(tree.words), matrix)

    def trees(self, best: Tree) -> Iterator[Tree]:
        """`best`, then the other trees of its sentence, from the likeliest down."""
        yield best
        taken = [link[:2] for link in best.links]
        for found in best_first(len(best.words), self.matrix(best)):
            if [link[:2] for link in found] != taken:
                links = _keeping_certainty(found, best.links)
                yield Tree(best.tokens, best.words, best.slots, links, best.scores)

    def matrix(self, tree: Tree) -> Matrix:
        """The matrix of a tree's sentence."""
        return self._matrix(tree, _FLOORS[-1])

    def _matrix(self, tree: Tree, floor: float) -> Matrix:
        categories = [slot.category for slot in tree.slots]
        return build_matrix(categories, _candidates(tree.scores, floor), self._relations)


def _candidates(scores: Scores, floor: float) -> Iterator[tuple[int, int, str, float]]:
    words, ranks, functions = np.nonzero(scores.links > floor)
    return zip(
        (words + 1).tolist(),
        scores.heads[words, ranks].tolist(),
        [FUNCTIONS[number] for number in functions.tolist()],
        scores.links[words, ranks, functions].tolist(),
        strict=True,
    )


def _keeping_certainty(found: list[Link], likeliest: list[Link]) -> list[Link]:
    """The likeliest links' probabilities count kindred functions together; keep those."""
    return [old if old[:2] == new[:2] else new for new, old in zip(found, likeliest, strict=True)]
