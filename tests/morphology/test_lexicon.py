import os
import random
import subprocess

import pytest

from corsynt.errors import SetupError
from corsynt.morphology.hunspell import Hunspell
from corsynt.morphology.locate import find_dictionaries
from corsynt.morphology.reading import Reading


def test_a_form_keeps_all_its_readings(lexicon):
    found = {(reading.lemma, reading.category) for reading in lexicon.readings("couvent")}
    assert found == {("couvent", "noun"), ("couver", "verb")}


def test_a_word_is_a_base_then_suffixes_then_an_ending(lexicon):
    [found] = lexicon.transducer.analyse("aimera")
    assert [piece.text for piece in found.pieces] == ["aim", "er", "a"]
    assert found.lemma == "aimer"


@pytest.mark.parametrize(
    ("lemma", "features", "forms"),
    [
        ("aller", "verb future 1 pl", ["irons"]),
        ("aller", "verb subjunctive 3 sg", ["aille"]),
        ("placer", "verb imperfect 3 sg", ["plaçait"]),
        ("cheval", "noun pl", ["chevaux"]),
        ("œil", "noun pl", ["yeux"]),
        ("acteur", "noun f sg", ["actrice"]),
        ("coffre-fort", "noun pl", ["coffres-forts"]),
        ("dormir", "verb participle f", []),
    ],
)
def test_generation(lexicon, lemma, features, forms):
    wanted = lexicon.grammar.features(features.split())
    assert [form for form, found in lexicon.paradigm(lemma) if found.allows(wanted)] == forms


def test_the_automaton_is_the_transducer_compiled(lexicon):
    for form in random.Random(1).sample(list(lexicon), 2000):
        analysed = {(found.lemma, found.features) for found in lexicon.transducer.analyse(form)}
        readings = set(lexicon.readings(form))
        assert {Reading.of(*pair) for pair in analysed} == readings
        assert all((form, reading) in lexicon.paradigm(reading.lemma) for reading in readings)


def test_the_hunspell_program_accepts_our_forms(lexicon):
    forms = [form for form in lexicon if form.isalpha()]
    done = subprocess.run(
        ["hunspell", "-i", "utf-8", "-l", "-d", str(find_dictionaries()[0].with_suffix(""))],
        input="\n".join(forms),
        capture_output=True,
        encoding="utf-8",
        env={**os.environ, "LC_ALL": "C.UTF-8"},
        check=True,
    )
    assert len(forms) > 450_000
    assert len(done.stdout.split()) <= len(forms) / 1000


def test_we_have_the_forms_of_the_hunspell_dictionary(lexicon):
    dictionary = Hunspell(find_dictionaries()[0])
    expanded = {form for entry in dictionary.entries() for form, _ in dictionary.expand(entry)}
    # Elided words (l'arbre) are two tokens for us.
    forms = {form for form in expanded if "'" not in form}
    assert len(forms) > 450_000
    assert sum(form not in lexicon for form in forms) <= len(forms) / 1000


def test_a_missing_dictionary_says_what_to_install(tmp_path):
    with pytest.raises(SetupError, match=r"not found.*hunspell-fr-comprehensive"):
        find_dictionaries(folder=tmp_path)


def test_a_copy_without_tags_is_named(tmp_path):
    (tmp_path / "fr.dic").write_text("1\nchat/S\n")
    (tmp_path / "fr.aff").write_text("SET UTF-8\n")
    with pytest.raises(SetupError, match=r"fr\.dic has no grammatical tags"):
        find_dictionaries(folder=tmp_path)
