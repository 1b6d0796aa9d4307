import unicodedata

import pytest

from corsynt.formats.foreign import foreign_spans
from corsynt.formats.verdicts import LONGEST_WORD, judge


@pytest.mark.parametrize(
    "text",
    [
        "The children are eating their soup. Really good.",
        "Use the package as an example.",
        "Die Kinder essen die Suppe, und sie ist nicht warm.",
        "Los niños comen la sopa en el jardín y no hay pan.",
        "I bambini mangiano la zuppa che non è calda.",
        "Дети едят суп.",
    ],
)
def test_a_foreign_paragraph_is_skipped_whole(text):
    assert foreign_spans(text) == [(0, len(text))]


@pytest.mark.parametrize(
    "text",
    [
        "Il relit Of Mice And Men.",
        "Quelle mauvaise foi !",
        "Un produit made in France.",
        "Lé zenfan on manjé la soupe.",
        "Voir http://example.org/the/end/of/it demain.",
        "Installation",
        "L’angle α vaut π.",
        unicodedata.normalize("NFD", "Thé glacé in extremis"),
    ],
)
def test_french_is_kept_however_it_is_spelt(text):
    assert foreign_spans(text) == []


def test_only_the_foreign_parts_of_a_paragraph_are_skipped():
    text = "Il dort. This is not French. It is not. Il a dit « to be or not to be » en riant."
    assert [text[start:end].strip() for start, end in foreign_spans(text)] == [
        "This is not French. It is not",
        "to be or not to be",
    ]


def test_skipped_text_is_counted_and_raises_no_alarm(substituting):
    texts = ["This is the ete of it.", "Un ete. This is the ete."]
    verdicts = judge(substituting({"ete": "été"}), texts)
    assert [(v.foreign, [fault.start for fault in v.faults]) for v in verdicts] == [
        (1, []),
        (1, [3]),
    ]


def test_a_word_past_the_limit_is_named_and_the_rest_checked(substituting):
    [verdict] = judge(substituting({"ete": "été"}), [f"Un {'a' * (LONGEST_WORD + 1)} ete"])
    assert [fault.text for fault in verdict.faults] == ["ete"]
    assert verdict.problems == [(3, "a word of 10,001 characters was skipped (limit: 10,000)")]
