import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from corsynt.segmentation.sentences import LONGEST_SENTENCE, split_sentences


@pytest.fixture(scope="module")
def sentences(pipeline):
    def split(text):
        found = split_sentences(text, pipeline.tokenizer)
        return [[text[token.start : token.end] for token in tokens] for tokens in found]

    return split


@pytest.mark.parametrize(
    "cut",
    [
        "l'|arbre",
        "l’|arbre",
        "qu'|aujourd'hui",
        "donne|-le|-moi",
        "va|-t-il",
        "va|-t'|en",
        "ce| jour|-là",
        "un| rendez-vous",
        "peut-être",
        "au fur et à mesure",
        "d'ores et déjà",
        "bien| que",
        "1\u202f000,50| €",
        "voir| https://exemple.fr/a?b=c|.",
        "écrire| à| moi@exemple.fr",
        "l'|e\u0301te\u0301",
        "oui|\xa0!",
        "un·e| ami(e)",
        "l'|option| --help",
        "'|mot|'",
        "un| chat|,| c.-à-d.| un| félin",
    ],
)
def test_tokens(sentences, cut):
    assert sentences(cut.replace("|", "")) == [[part.strip(" \xa0") for part in cut.split("|")]]


@pytest.mark.parametrize(
    "cut",
    [
        "Il dort.| Elle lit.",
        "M. Martin et J. Durand arrivent.| Entrez !",
        "Voir p. 12 et l'art. 3 du code.",
        "Il aime l'art.| Elle aussi.",
        "« Viens ! » dit-il.| Elle vint.",
        "Il dit :|\n— Viens.|\n— Non.",
        "Un titre|\n\nUne phrase\nsur deux lignes.",
        "Un titre|\r\n \r\nUne phrase\r\nsur deux lignes.",
    ],
)
def test_sentences(sentences, cut):
    expected = ["".join(part.split()) for part in cut.split("|")]
    assert ["".join(found) for found in sentences(cut.replace("|", ""))] == expected


def test_a_decomposed_accent_is_composed_in_the_form_only(pipeline):
    [token] = pipeline.tokenizer.tokens("e\u0301te\u0301", 0, 5)
    assert token[:3] == (0, 5, "été")


def test_an_endless_sentence_is_cut_into_pieces(sentences):
    pieces = sentences("mot " * 2000)
    assert sum(map(len, pieces)) == 2000
    assert max(map(len, pieces)) <= LONGEST_SENTENCE


@settings(derandomize=True, deadline=None, max_examples=300)
@given(st.text() | st.text("lad'’-t. \n\u0301é1,/_"))
def test_tokens_cover_the_text_in_order(sentences, text):
    visible = [sign for sign in text if not sign.isspace() and sign not in "\u200b\ufeff"]
    found = [sign for tokens in sentences(text) for token in tokens for sign in token]
    assert [sign for sign in found if not sign.isspace() and sign not in "\u200b\ufeff"] == visible
