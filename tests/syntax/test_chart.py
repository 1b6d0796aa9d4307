import random
from itertools import product
from math import prod

import pytest

from corsynt.errors import NotationError
from corsynt.syntax.chart import best_first, is_legal
from corsynt.syntax.matrix import build_matrix
from corsynt.syntax.relations_reader import read_relations
from corsynt.syntax.slots import FRAGMENT, FUNCTIONS
from corsynt.syntax.tree import Link

RELATIONS = """
sentence * verb := root (+1);
verb * noun := nsubj (-20);
verb * noun := obj (+20);
verb * adp := obl (+30);
noun * det := det (-16);
noun * adj := amod (-14, +18...);
noun * adp := nmod (+20);
adp * noun := dep (+7);
"""


@pytest.fixture
def relations(tmp_path):
    path = tmp_path / "toy.dep"
    path.write_text(RELATIONS)
    return read_relations(path)


def matrix_of(categories, relations, probability=lambda: 0.5):
    words = range(len(categories) + 1)
    links = [
        (d, g, function, probability()) for d, g, function in product(words[1:], words, FUNCTIONS)
    ]
    return build_matrix(categories, links, relations)


def heads(categories, relations):
    categories = categories.split()
    trees = best_first(len(categories), matrix_of(categories, relations))
    return sorted([link.head for link in links] for links in trees)


def test_le_garçon_aime_le_gâteau_au_chocolat_has_two_trees(relations):
    assert heads("det noun verb det noun adp noun", relations) == [
        [2, 3, 0, 5, 3, 3, 6],
        [2, 3, 0, 5, 3, 5, 6],
    ]


def test_only_a_marked_position_repeats(relations):
    assert heads("noun adj adj verb", relations) == [[4, 1, 1, 0]]
    assert heads("adj adj noun verb", relations) == [[0, 3, 4, 0]]


def test_dependents_stand_in_the_order_of_their_positions(relations):
    assert heads("det adj noun verb", relations) == [[3, 3, 4, 0]]
    [links] = best_first(4, matrix_of(["adj", "det", "noun", "verb"], relations))
    assert [link.function for link in links] == [FRAGMENT, "det", "nsubj", "root"]


@pytest.mark.parametrize("seed", range(25))
@pytest.mark.parametrize("is_sparse", [False, True])
def test_the_chart_finds_every_legal_tree_best_first(relations, seed, is_sparse):
    chooser = random.Random(seed)
    categories = chooser.choice(
        [
            "noun verb noun adp noun adj",
            "noun adp noun verb adp noun",
            "verb noun adp noun adp noun",
        ]
    ).split()
    matrix = matrix_of(categories, relations, lambda: chooser.uniform(0.01, 1))
    if is_sparse:
        # As in a real sentence, many words are left with one possible governor.
        kept = next(best_first(len(categories), matrix))
        matrix = {
            (word, governor): options
            for (word, governor), options in matrix.items()
            if kept[word - 1].head == governor or chooser.random() < 0.5
        }
    choices = [
        [
            Link(governor, option.function, option.probability)
            for (dependent, governor), options in matrix.items()
            if dependent == word
            for option in options
        ]
        for word in range(1, len(categories) + 1)
    ]
    legal = [list(links) for links in product(*choices) if is_legal(categories, links, relations)]
    legal.sort(key=lambda links: -prod(link.probability for link in links))
    assert legal
    assert list(best_first(len(categories), matrix)) == legal


def test_an_unknown_category_is_named_with_its_place(tmp_path):
    path = tmp_path / "bad.dep"
    path.write_text("noun * det := det (-1);\nnoun * ajd := amod (+1);")
    with pytest.raises(NotationError, match=r"bad\.dep:2:8: unknown category 'ajd'"):
        read_relations(path)
