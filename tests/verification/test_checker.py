import random
import unicodedata
from concurrent.futures import ThreadPoolExecutor
from itertools import pairwise
from pathlib import Path

import pytest

from corsynt import Checker, CorsyntError, Settings
from corsynt.morphology.spellings import in_style_of
from corsynt.syntax import embedding


def test_a_fault_has_its_place_and_names_the_word_to_agree_with(checker):
    [fault] = checker.check("Bonjour.\r\nLes souris mange du pain.")
    assert (fault.line, fault.column, fault.start, fault.end) == (2, 12, 21, 26)
    assert (fault.text, fault.replacements) == ("mange", ["mangent"])
    assert (fault.category, fault.rule) == ("agreement", "subject-verb")
    assert "souris" in fault.message


@pytest.mark.parametrize(
    ("faulty", "correct"),
    [
        ("Le chat noire et le chien mange.", "Le chat noir et le chien mangent."),
        (
            "Les fille sont parti et elles on oublié leur clés.",
            "Les filles sont parties et elles ont oublié leurs clés.",
        ),
        ("Cet voiture roule vite.", "Cette voiture roule vite."),
        ("Voici l’histoires qu’ils aiment.", "Voici l’histoire qu’ils aiment."),
        ("Il répare cette ordinateur.", "Il répare cet ordinateur."),
        ("Il parle de la problème.", "Il parle du problème."),
    ],
)
def test_correcting_converges_and_keeps_the_style(checker, faulty, correct):
    assert checker.correct(faulty) == correct
    assert checker.check(correct) == []


def test_the_word_that_leaves_fewest_changes_is_blamed(checker):
    [fault] = checker.check("Le petits oiseaux chantent.")
    assert (fault.text, fault.replacements[0]) == ("Le", "Les")


def test_the_other_side_of_a_clash_is_offered_second(checker):
    text = "Je vois les maison."
    [fault] = checker.check(text)
    assert fault.replacements == ["maisons"]
    assert [edit.apply(text) for edit in fault.alternatives] == ["Je vois la maison."]


def test_offsets_count_decomposed_accents_as_given(checker):
    text = unicodedata.normalize("NFD", "L'été dernier, elle est tombé malade.")
    [fault] = checker.check(text)
    assert unicodedata.normalize("NFC", text[fault.start : fault.end]) == "tombé"
    assert fault.replacements[0] == "tombée"


def test_an_unknown_word_is_a_spelling_fault(checker):
    assert [(f.text, f.category) for f in checker.check("Il mange du fromaje.")] == [
        ("fromaje", "spelling")
    ]


def test_two_checkers_keep_their_own_settings(checker):
    text = "Je sais pas si les enfants joue."
    other = Checker(Settings(enable=("style",), disable=("subject-verb", "distant-agreement")))
    assert [fault.rule for fault in other.check(text)] == ["missing-ne"]
    assert [fault.rule for fault in checker.check(text)] == ["subject-verb"]


def test_a_misspelt_rule_name_is_refused():
    with pytest.raises(CorsyntError, match="subject-verbs"):
        Checker(Settings(disable=("subject-verbs",)))


def test_our_own_explanations_are_spelt_right(checker, pipeline):
    text = "\n\n".join(rule.explanation for rule in pipeline.verifier.phenomena.values())
    assert [fault.text for fault in checker.check(text) if fault.category == "spelling"] == []


@pytest.mark.parametrize(
    ("model", "styled"), [("joue", "l'a"), ("Joue", "L'a"), ("JOUE", "L'A"), ("c’est", "l’a")]
)
def test_a_correction_keeps_capitals_and_apostrophes(model, styled):
    assert in_style_of(model, "l'a") == styled


def test_sentences_with_many_faults_give_separate_well_formed_ones(checker):
    chooser = random.Random(0)
    words = (Path(__file__).parents[1] / "snapshot" / "clean.txt").read_text("utf-8").split(" ")
    text = " ".join(chooser.choice([word] * 8 + [word + "s", word[:-1]]) for word in words)
    faults = checker.check(text)
    assert len(faults) > 30
    assert all(first.end <= second.start for first, second in pairwise(faults))
    assert all(fault.text not in fault.replacements for fault in faults)


def test_threads_may_share_a_checker(checker, monkeypatch):
    text = (Path(__file__).parents[1] / "snapshot" / "clean.txt").read_text("utf-8")
    texts = [line.replace("ent ", "e ") for line in text.splitlines()]
    monkeypatch.setattr(embedding, "_WORDS_REMEMBERED", 50)
    with ThreadPoolExecutor(4) as threads:
        assert list(threads.map(Checker().check, texts)) == list(map(checker.check, texts))
