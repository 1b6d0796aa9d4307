from itertools import pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from corsynt import Checker, Settings
from corsynt.errors import NotationError
from corsynt.spelling.correctors.phonetics import Phonetics
from corsynt.spelling.correctors.slips import Slips
from corsynt.spelling.habits import letters_in
from corsynt.spelling.keys import loose_key, skeleton_key
from corsynt.spelling.speller import Speller
from corsynt.support.language import DEFAULT, Language


@pytest.mark.parametrize(
    ("wrong", "right", "corrector"),
    [
        ("fenetre", "fenêtre", "edit"),
        ("bilbiothèque", "bibliothèque", "edit"),
        ("montqgne", "montagne", "edit"),
        ("eemple", "exemple", "edit"),
        ("instutition", "institution", "skeleton"),
        ("fotografi", "photographie", "phonetic"),
        ("oizo", "oiseau", "phonetic"),
        ("sinfonie", "symphonie", "phonetic"),
        ("bocals", "bocaux", "generation"),
        ("tiendu", "tenu", "generation"),
        ("voirons", "verrons", "generation"),
        ("dansla", "dans la", "split"),
        ("cest", "c'est", "split"),
        ("ditil", "dit-il", "split"),
        ("parcequ'il", "parce qu'il", "split"),
        ("ré-écrire", "réécrire", "derivation"),
        ("activage", "activation", "derivation"),
    ],
)
def test_each_corrector_finds_its_kind(speller, wrong, right, corrector):
    best = speller.unknown.verdict(wrong).candidates[0]
    assert (best.word, best.corrector) == (right, corrector)


@pytest.mark.parametrize(
    ("text", "corrected"),
    [
        ("Il ajoute des fonctionalité.", "Il ajoute des fonctionnalités."),
        ("Ils apelle leur mère.", "Ils appellent leur mère."),
        ("Voici le éléphent.", "Voici l'éléphant."),
        ("Elle ouvre l’armoirre.", "Elle ouvre l’armoire."),
        ("Aujourdhui, l’eau monte.", "Aujourd’hui, l’eau monte."),
        ("Voici une fonc tion utile.", "Voici une fonction utile."),
        ("Je sais qu il vient.", "Je sais qu'il vient."),
        ("Il dort, c'est-a-dire qu'il rêve.", "Il dort, c'est-à-dire qu'il rêve."),
        ("LE GOUVERNMENT PARLE.", "LE GOUVERNEMENT PARLE."),
        ("BOnjour à tous.", "Bonjour à tous."),
        ("Il étudie le lien mère-enfnat.", "Il étudie le lien mère-enfant."),
        ("Les étudaint·e·s arrivent.", "Les étudiant·e·s arrivent."),
        ("C'est tout-à-fait vrai.", "C'est tout à fait vrai."),
        ("Ecoutez le vent.", "Écoutez le vent."),
    ],
)
def test_the_first_replacement_fits_the_sentence(misspellings, text, corrected):
    [fault] = misspellings(text)
    assert len(fault.correctors) == len(fault.replacements)

    assert text[: fault.start] + fault.replacements[0] + text[fault.end :] == corrected


def test_parsing_goes_on_past_a_misspelling(checker):
    faults = checker.check("Les éléphents mange des feuilles.")
    assert [fault.replacements[0] for fault in faults] == ["éléphants", "mangent"]


def test_a_misspelling_is_not_blamed_on_its_neighbour_too(checker):
    assert [fault.text for fault in checker.check("Les fonctionalité sont là.")] == [
        "fonctionalité"
    ]


@pytest.mark.parametrize(
    ("text", "is_safe"),
    [
        ("Le gouvenement a parlé.", True),
        ("Il a vu le pran.", False),
        ("Le peintre prépare son exposion.", False),
        ("La maison a des cours arcadées.", False),
        ("Il consulte journald ensuite.", False),
        ("Lancez kubelint ensuite.", False),
        ("Il crée un object vide.", False),
    ],
)
def test_only_a_clear_case_is_safe_to_fix(misspellings, text, is_safe):
    assert [fault.confident for fault in misspellings(text)] == [is_safe]


def test_a_word_beside_a_foreign_one_is_not_safe_to_fix(misspellings):
    assert misspellings("Il craint la corruptio des juges.")[0].confident
    assert not misspellings("Il craint la corruptio optimi des juges.")[0].confident


def test_suggestions_alone_keep_case_and_elision(speller):
    assert speller.suggestions("L’Éléphent")[0] == "L’Éléphant"
    assert speller.suggestions("c'est-a-dire")[0] == "c'est-à-dire"
    assert "arcs-en-ciel" in speller.suggestions("arc-en-ciels")
    assert speller.suggestions("éléphant") == []


@pytest.mark.parametrize(("bias", "first"), [("typing", "passé"), ("ear", "placé")])
def test_the_bias_chooses_between_a_slip_and_a_sound(lexicon, bias, first):
    assert Speller(lexicon, Settings(spelling_bias=bias)).suggestions("plassé")[0] == first


def test_the_rule_on_capitals_can_be_switched_off():
    checker = Checker(Settings(disable=("capital-accent",)))
    assert checker.check("Cette Ecole ferme.") == []
    assert [fault.text for fault in checker.check("Cette Ecolle ferme.")] == ["Ecolle"]


def test_skeleton_key():
    keys = [loose_key("occasion"), loose_key("ocasion")]
    assert [skeleton_key(key, b"aeiouy") for key in keys] == [b"ocsnai"] * 2


def test_likelier_slips_cost_less():
    slip_cost = Slips(letters_in(DEFAULT)).cost
    costs = [slip_cost(typed, "forêt") for typed in ("forêt", "foret", "frêt", "gorêt", "worêt")]
    assert costs[0] == 0
    assert costs == sorted(set(costs))


def test_a_word_has_every_pronunciation():
    assert {("é", "ch", "o"), ("é", "k", "o")} <= set(Phonetics(DEFAULT).pronunciations("echo"))
    assert {sounds[0] for sounds in Phonetics(DEFAULT).pronunciations("cire")} == {"s"}


def test_graphemes_can_be_edited(lexicon, speller, tmp_path):
    graphemes = (DEFAULT.grammar / "graphemes.txt").read_text()
    (tmp_path / "graphemes.txt").write_text(graphemes + "zzz consonant ch\n")
    assert "chuchoter" not in speller.suggestions("zzzuzzzoté")
    assert "chuchoter" in Speller(lexicon, Settings(grammar=tmp_path)).suggestions("zzzuzzzoté")


def test_a_bad_grapheme_is_placed(tmp_path):
    (tmp_path / "graphemes.txt").write_text("a back_vowel a\nb nothing b\n")
    with pytest.raises(NotationError, match=r"graphemes\.txt:2: unknown model 'nothing'"):
        Phonetics(Language("fr", tmp_path))


@settings(max_examples=150, derandomize=True, deadline=None)
@given(st.text("aeéilrstnoucqHÉMX-'’·() ,2ßİ日", max_size=24))
def test_any_text_gives_faults_that_point_at_it(checker, text):
    faults = [fault for fault in checker.check(text) if fault.category == "spelling"]
    for fault, following in pairwise(faults):
        assert fault.end <= following.start
    for fault in faults:
        assert fault.text == text[fault.start : fault.end] != ""
        assert fault.text not in fault.replacements
        assert all(fault.replacements)
