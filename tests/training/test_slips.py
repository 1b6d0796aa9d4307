import pytest
from training.example import Words
from training.slips import Inflections, Slips

from corsynt.syntax.slots import Slot


@pytest.mark.parametrize(
    ("form", "slot", "wanted"),
    [
        ("casa", Slot("noun"), {"casas"}),
        ("bonita", Slot("adj"), {"bonito", "bonitos", "bonitas"}),
        ("do", Slot("adp", "contracted"), {"da", "dos", "das"}),
    ],
)
def test_an_inflection_changes_only_gender_and_number(portuguese_words, form, slot, wanted):
    assert set(Inflections(portuguese_words).of(portuguese_words.number(form), slot)) == wanted


def test_a_listed_pair_has_its_own_chance_alone(portuguese_words):
    slips = Slips(portuguese_words, {"têm": 1e-4, "tem": 1e-3})
    found = slips.of(portuguese_words.number("têm"), Slot("verb", "finite"))
    [chance] = [chance for other, chance in found if other == "tem"]
    assert chance > 0.2


def test_words_of_one_sound_are_put_for_each_other(portuguese_words):
    slips = Slips(portuguese_words, dict.fromkeys(["sessão", "seção", "cessão", "sertão"], 1e-8))
    found = dict(slips.of(portuguese_words.number("sessão"), Slot("noun")))
    assert {"seção", "cessão"} <= set(found)
    assert "sertão" not in found


def test_french_has_its_own_slips(lexicon):
    words = Words(lexicon)
    found = dict(Slips(words, {}).of(words.number("manger"), Slot("verb", "infinitive")))
    assert {"mangé", "mangez"} <= set(found)
