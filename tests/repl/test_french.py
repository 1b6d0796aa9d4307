import pytest

from corsynt.repl.commands import COMMANDS
from corsynt.translation.commands import FRENCH_NAMES

SENTENCE = "Les souris mange du fromage."


@pytest.mark.parametrize(
    ("french", "english"),
    [
        (":arbre", ":tree"),
        (":arbres 2", ":trees 2"),
        (":matrice", ":matrix"),
        (":morpho", ":morph"),
        (":générer aller future", ":generate aller future"),
        (":pourquoi", ":why"),
        (":regles", ":rules"),
        (":AIDE", ":help"),
        (":ann", ":undo"),
        (":quitter", ":q"),
    ],
)
def test_a_french_name_does_what_the_english_one_does(piped, french, english):
    answer = piped(SENTENCE, "s", french, "Il dort.")
    assert answer == piped(SENTENCE, "s", english, "Il dort.")
    assert answer[0] == 0


@pytest.mark.parametrize("language", ["en", "fr"])
def test_short_names_mean_the_same_in_both_languages(piped, monkeypatch, language):
    monkeypatch.setenv("LANGUAGE", language)
    assert piped(":p X = 1", ":q", "Il dort.") == (0, "X = 1\n", "")


def test_help_and_hints_give_the_french_names(piped, monkeypatch):
    monkeypatch.setenv("LANGUAGE", "fr")
    status, shown, errors = piped(":help", ":arbe", ":a")
    assert all(f"  :{FRENCH_NAMES[name]} " in shown for name in COMMANDS)
    assert max(map(len, shown.splitlines())) < 80
    assert "aucune commande ne s’appelle :arbe ; vouliez-vous dire :arbre ?" in errors
    assert ":arbre ou :arbres ou :annuler ou :aide" in errors
    assert status == 2


def test_a_piped_quitter_is_a_text_and_gets_a_hint(piped):
    status, shown, errors = piped("quitter", "Il dort.")
    assert (status, shown.count("No fault")) == (0, 2)
    assert "the command is :quitter" in errors
