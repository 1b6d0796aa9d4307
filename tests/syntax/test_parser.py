from itertools import islice

from corsynt.pipeline import Analyser
from corsynt.settings import Settings
from corsynt.syntax.conllu import to_conllu


def links(tree):
    return [link[:2] for link in tree.links]


def test_a_broken_agreement_keeps_its_link(pipeline):
    [right, wrong] = pipeline.trees("Les chats du voisin dorment. Les chats du voisin dort.")
    assert links(right)[1] == (5, "nsubj")
    assert links(wrong) == links(right)


def test_a_homophone_gets_the_place_of_the_intended_word(pipeline):
    [tree] = pipeline.trees("Il à mangé.")
    assert (tree.slots[1].category, tree.links[1].function) == ("aux", "aux")


def test_a_result_does_not_depend_on_other_sentences(pipeline):
    [alone] = pipeline.trees("La mer est calme.")
    among = list(pipeline.trees("Nous partons demain matin. La mer est calme. Viens !"))[1]
    assert among.links == alone.links
    assert (among.scores.tags == alone.scores.tags).all()


def test_further_trees_all_differ(pipeline):
    [best] = pipeline.trees("Le garçon regarde la fille avec un télescope.")
    found = [tuple(links(tree)) for tree in islice(pipeline.parser.trees(best), 5)]
    assert found[0] == tuple(links(best))
    assert len(set(found)) == 5


def test_the_relations_file_constrains_the_parser(tmp_path):
    (tmp_path / "relations.dep").write_text(
        "sentence * verb := root (+1); verb * noun := nsubj (-1); verb * punct := punct (+1);"
    )
    [tree] = Analyser(Settings(grammar=tmp_path)).trees("Le chat dort.")
    assert links(tree) == [(0, "fragment"), (3, "nsubj"), (0, "root"), (3, "punct")]


def test_conllu_splits_contractions(pipeline):
    text = "Il va au marché."
    [tree] = pipeline.trees(text)
    rows = [line.split("\t") for line in to_conllu(text, tree, 1).splitlines()[2:]]
    assert {len(row) for row in rows} == {10}
    assert [(row[0], row[1], row[6]) for row in rows[2:6]] == [
        ("3-4", "au", "_"),
        ("3", "à", "5"),
        ("4", "le", "5"),
        ("5", "marché", "2"),
    ]
