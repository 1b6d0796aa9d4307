import pytest

from corsynt import Checker, Settings
from corsynt.segmentation.quotations import is_quoted


def confidence_of(checker, text, word):
    [fault] = [fault for fault in checker.check(text) if word in fault.text]
    return fault.confident


@pytest.mark.parametrize(
    ("text", "word"),
    [
        ("Il ouvre la fenetre du salon.", "fenetre"),
        ("Il dit « bonjour » et ouvre la fenetre du « salon ».", "fenetre"),
        ("Il dit « bonjour\n\nIl ouvre la fenetre du salon.", "fenetre"),
        ("- ouvrir la fenetre du salon", "fenetre"),
        ("Il ouvre – enfin – la fenetre du salon.", "fenetre"),
        ("Ouvrez la fenetre", "fenetre"),
        ("Malheureusment, il pleut.", "Malheureusment"),
        ("Ecoutez le vent du soir.", "Ecoutez"),
    ],
)
def test_the_writers_own_prose_is_fixed(checker, text, word):
    assert confidence_of(checker, text, word)


@pytest.mark.parametrize(
    ("text", "word"),
    [
        ("Il a dit « ouvre la fenetre du salon » hier.", "fenetre"),
        ("— Ouvre la fenetre du salon, dit-il.", "fenetre"),
        ("> Il ouvre la fenetre du salon.", "fenetre"),
        ("Il a souligné le mot fenetre dans ma copie.", "fenetre"),
        ("On n'écrit pas fenetre dans une lettre.", "fenetre"),
        ("Il ouvre la fenetre (sic) du salon.", "fenetre"),
        ("fenetre", "fenetre"),
        ("Largeur de fenetre", "fenetre"),
        ("fenetre : elle donne sur la cour.", "fenetre"),
        ("Il répond au Gouvernment demain.", "Gouvernment"),
        ("Elle vit au Bresil.", "Bresil"),
        ("Il travaille pour Education sans frontières.", "Education"),
        ("Le dossier est ré-évalué chaque année.", "ré-évalué"),
        ("Il vend des matériaux semiconducteurs.", "semiconducteurs"),
        ("Il dirige le départemen. de la Somme.", "départemen"),
        ("Une fenêtre, ou parfois fenetre, éclaire la pièce.", "fenetre"),
        ("Elle enseigne la muscologie à Rennes.", "muscologie"),
        ("Le volcan a une vaste caldera au sommet.", "caldera"),
        ("Il défend les êtres sentients depuis longtemps.", "sentients"),
        ("Si on retire la première partie, il faut réénoncer dans la deuxième.", "réénoncer"),
        ("Il ouvre la fene-\ntre du salon.", "fene"),
    ],
)
def test_protected_words_are_reported_and_not_fixed(checker, text, word):
    assert not confidence_of(checker, text, word)


def test_grammar_in_a_quotation_is_reported_and_not_fixed(checker):
    assert not confidence_of(checker, "Il a écrit « les souris mange du fromage ».", "mange")


def test_typography_sets_the_marks_of_a_quotation_and_not_its_letters():
    checker = Checker(Settings(enable=("typographic-apostrophe", "ligature")))
    faults = checker.check("Il dit : « J'ai une soeur. » Il a une soeur.")
    assert [(fault.rule, fault.confident) for fault in faults] == [
        ("typographic-apostrophe", True),
        ("ligature", False),
        ("ligature", True),
    ]


def test_a_mark_that_belongs_to_a_name_is_not_spaced():
    checker = Checker(Settings(enable=("punctuation-spacing",)))
    faults = checker.check("Il lit Yahoo! chaque jour. Vive Paris! Il rit.")
    assert [fault.confident for fault in faults] == [False, True]


@pytest.mark.parametrize(
    ("text", "quoted"),
    [
        ("« Un. Deux X. Trois. »", True),
        ("« Un “deux” X »", True),
        ('Il dit "un X" ici', True),
        ('Il dit " un X " ici', True),
        ("Il dit 'un X' ici", True),
        ("Il dit ‘l’eau X’ ici", True),
        ("Il dit „un X“ ici", True),
        ("« Un début sans fin, X", True),
        ("une fin X sans début. »", True),
        ("» Une suite, X", True),
        ("Il dit :\n— Viens,\nX.", True),
        ("Un\r\n> > X", True),
        ('"un" X "deux"', False),
        ('" un " X " deux "', False),
        ("„un“ X", False),
        ("l'un X d'eux", False),
        ("> Un\nX", False),
        ("X\n\nfin. »", False),
    ],
)
def test_quotations(text, quoted):
    assert is_quoted(text, text.index("X"), text.index("X") + 1) is quoted
