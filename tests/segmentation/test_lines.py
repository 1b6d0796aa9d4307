import textwrap

import pytest

from corsynt.formats.registry import parse
from corsynt.segmentation.sentences import split_sentences

PROSE = (
    "Les députés de la majorité ont lu dans Le Monde que Jean Martin, qui préside "
    "l'Assemblée Nationale depuis peu, quitterait Paris avant la fin du mois de mars."
)


@pytest.mark.parametrize("line_end", ["\n", "\r\n", " \n  "])
@pytest.mark.parametrize(
    ("cut", "forms"),
    [
        ("une biblio-|thèque", ["une", "bibliothèque"]),
        ("l'hi-|ver", ["l'", "hiver"]),
        ("in-|con-|nu", ["inconnu"]),
        ("BIBLIO-|THÈQUE", ["BIBLIOTHÈQUE"]),
        ("biblio\xad|thèque", ["bibliothèque"]),
        ("un arc-en-|ciel", ["un", "arc-en-ciel"]),
        ("vien-|dra-t-il", ["viendra", "-t-il"]),
        ("dit-|elle", ["dit", "-elle"]),
        ("Marie-|Zoé", ["Marie-Zoé"]),
        ("mère-|enfant", ["mère-enfant"]),
        ("oui -|non", ["oui", "-", "non"]),
    ],
)
def test_a_word_cut_by_the_end_of_a_line_is_one_token(pipeline, cut, forms, line_end):
    text = cut.replace("|", line_end)
    tokens = pipeline.tokenizer.tokens(text, 0, len(text))
    assert [token.form for token in tokens] == forms
    assert "".join("".join(text[t.start : t.end] for t in tokens).split()) == "".join(text.split())


def test_a_cut_word_is_checked_whole(checker):
    [fault] = checker.check("Les sou-\nris man-\nge du fro-\nmage.")
    assert (fault.text, fault.replacements[0]) == ("man-\nge", "mangent")


@pytest.mark.parametrize(
    "text",
    [
        "Le chat dort\nLes enfants jouent\nPaul arrive demain",
        "Le train part à midi\nMarie reste ici",
        "le chat dort\nles enfants jouent dans le jardin\nil pleut",
        "LE CHAT DORT\nLES ENFANTS JOUENT DANS LE JARDIN\nIL PLEUT",
        "Résultats\nPlusieurs essais ont réussi cette année.",
        "Nous avons reçu votre lettre\r\nElle nous a plu.",
    ],
)
def test_each_line_without_a_stop_is_a_sentence(pipeline, text):
    found = split_sentences(text, pipeline.tokenizer)
    assert [text[tokens[0].start : tokens[-1].end] for tokens in found] == text.splitlines()


@pytest.mark.parametrize("prose", [PROSE, PROSE.upper(), PROSE.removesuffix(".")])
def test_wrapped_prose_is_one_sentence_at_any_width(pipeline, prose):
    for width in range(30, 120):
        text = textwrap.fill(prose, width)
        assert len(list(split_sentences(text, pipeline.tokenizer))) == 1, text


def test_quoted_mail_is_read_without_its_marks():
    source = "Merci.\r\n> Les dossiers\r\n> sont là\r\n>\r\n> Oui\r\n> > Non\r\nSi 3 > 2."
    texts = [passage.text.strip() for passage in parse(source).passages]
    assert texts == ["Merci.", "Les dossiers\r\nsont là", "Oui", "Non", "Si 3 > 2."]


@pytest.mark.parametrize("format", ["text", "lines"])
@pytest.mark.parametrize("lead", ["> ", ">> Bonjour,\n>> ", "-----Message d'origine-----\n\n"])
def test_quoted_mail_is_reported_and_never_fixed(checker, format, lead):
    faulty = "Il ouvre la fenetre du salon.\n"
    faults = parse(faulty + lead + faulty, format).check(checker)
    assert [(f.text, f.confident) for f in faults] == [("fenetre", True), ("fenetre", False)]


def test_a_soft_hyphen_at_the_end_of_a_line_joins_its_word():
    assert [passage.text for passage in parse("un fro\xad\nmage").passages] == ["un fromage"]
