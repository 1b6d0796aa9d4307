"""Portuguese tokens: clitics that change or split their verb, contractions, numbers."""

import random

import pytest

from corsynt.morphology.lexicon import Lexicon
from corsynt.segmentation.readings import token_readings
from corsynt.segmentation.sentences import split_sentences
from corsynt.segmentation.tokenizer import Tokenizer
from corsynt.support.language import Language


@pytest.fixture(scope="module")
def tokenizer():
    return Tokenizer(Lexicon(language=Language("pt")))


def tokens(tokenizer, text):
    return tokenizer.tokens(text, 0, len(text))


@pytest.mark.parametrize(
    ("word", "forms"),
    [
        ("disse-me", "disse -me"),
        ("Dizê-lo", "Dizer -lo"),
        ("FAZÊ-LAS", "FAZER -LAS"),
        ("fi-lo", "fiz -lo"),
        ("pô-la", "pôr -la"),
        ("atraí-los", "atrair -los"),
        ("segui-lo", "seguir -lo"),
        ("fazem-no", "fazem -no"),
        ("encontramo-nos", "encontramos -nos"),
        ("deu-se-lhe", "deu -se -lhe"),
        ("dar-lhe-ei", "darei -lhe-"),
        ("fá-lo-íamos", "faríamos -lo-"),
        ("abster-se", "abster -se"),
        ("ei-lo", "eis -lo"),
    ],
)
def test_a_verb_is_restored_and_takes_its_pronouns_back(tokenizer, word, forms):
    found = tokens(tokenizer, word)
    assert [token.form for token in found] == forms.split()
    assert "".join(word[token.start : token.end] for token in found) == word
    verb, *pronouns = forms.lower().split()
    assert tokenizer.clitics.attach(verb, pronouns, forms.endswith("-")) == word.lower()


@pytest.mark.parametrize(
    "word",
    [
        "dizer-lo",
        "dizê-o",
        "faze-lo",
        "fazes-lo",
        "encontramos-nos",
        "mesa-se",
        "fala-lhe-ei",
        "guarda-chuva",
    ],
)
def test_a_wrong_joint_or_a_compound_stays_whole(tokenizer, word):
    assert [token.form for token in tokens(tokenizer, word)] == [word]


@pytest.mark.parametrize(
    ("text", "reading"),
    [
        ("vendê-las", "o pron 3 f pl accusative clitic"),
        ("dir-se-ia", "se pron 3 clitic mesoclitic reflexive"),
        ("2ª", "2ª adj f sg ordinal"),
        ("21h30", "21h30 num"),
        ("US$", "US$ sym"),
        ("1.234,56", "1.234,56 num"),
        ("nelas", "nele pron 3 f pl contracted stressed"),
    ],
)
def test_the_last_token_has_one_reading(tokenizer, text, reading):
    *_, last = tokens(tokenizer, text)
    [found] = token_readings(last.form, last.kind, tokenizer.lexicon)
    assert f"{found.lemma} {found.describe()}" == reading


def test_an_abbreviation_ends_no_sentence(tokenizer):
    text = "O Sr. Silva leu o art. 5 e pagou R$10. Depois saiu."
    assert [len(sentence) for sentence in split_sentences(text, tokenizer)] == [12, 3]


def test_tokens_cover_any_run_of_pieces_in_order(tokenizer):
    pieces = [
        *["dizê", "dar", "Fá", "d’", "lo", "lhe", "se", "ei", "nos", "no", "o", "é", "1", "º"],
        *"---‐\xad\u0301'. ",
        "-\n",
    ]
    choose = random.Random(1)
    for _ in range(2000):
        text = "".join(choose.choices(pieces, k=choose.randint(1, 7)))
        found = tokens(tokenizer, text)
        edges = [edge for token in found for edge in (token.start, token.end)]
        assert edges == sorted(edges), text
        assert all(token.form and token.start < token.end <= len(text) for token in found), text
