"""The Portuguese lexicon: what it reads and generates, and Hunspell's expansion as the check."""

import random
from collections import defaultdict

import pytest

from corsynt.errors import SetupError
from corsynt.morphology.hunspell import Hunspell
from corsynt.morphology.lexicon import Lexicon
from corsynt.morphology.locate import find_dictionaries
from corsynt.support.language import Language

PORTUGUESE = Language("pt")


@pytest.fixture(scope="module")
def lexicon():
    return Lexicon(language=PORTUGUESE)


def generated(lexicon, lemma, features):
    wanted = lexicon.grammar.features(features.split())
    degree = dict(wanted).get("degree", "")
    paradigm = lexicon.paradigm(lemma)
    return {form for form, reading in paradigm if reading.has(wanted) and reading.degree == degree}


@pytest.mark.parametrize(
    ("lemma", "features", "forms"),
    [
        ("nação", "noun pl", "nações"),
        ("pão", "noun pl", "pães"),
        ("cidadão", "noun m pl", "cidadãos"),
        ("animal", "noun pl", "animais"),
        ("papel", "noun pl", "papéis"),
        ("possível", "adj pl", "possíveis"),
        ("fácil", "adj pl", "fáceis"),
        ("funil", "noun pl", "funis"),
        ("mês", "noun pl", "meses"),
        ("raiz", "noun pl", "raízes"),
        ("gol", "noun pl", "gols"),
        ("lápis", "noun pl", "lápis"),
        ("alemão", "adj f pl", "alemãs"),
        ("português", "adj f sg", "portuguesa"),
        ("europeu", "adj f sg", "europeia"),
        ("ator", "noun f pl", "atrizes"),
        ("bom", "adj f pl", "boas"),
        ("casa", "diminutive pl", "casinhas"),
        ("pão", "diminutive pl", "pãezinhos"),
        ("rápido", "superlative f sg", "rapidíssima"),
        ("feliz", "superlative m pl", "felicíssimos"),
        ("amigo", "noun augmentative m pl", "amigões"),
        ("ficar", "past 1 sg", "fiquei"),
        ("começar", "subjunctive 3 pl", "comecem"),
        ("passear", "present 3 pl", "passeiam"),
        ("conhecer", "present 1 sg", "conheço"),
        ("seguir", "subjunctive 1 pl", "sigamos"),
        ("subir", "present 3 sg", "sobe"),
        ("construir", "present 3 pl", "constroem"),
        ("sair", "personal_infinitive 3 pl", "saírem"),
        ("fazer", "future_subjunctive 3 pl", "fizerem"),
        ("ver", "future_subjunctive 3 sg", "vir"),
        ("manter", "present 3 pl", "mantêm"),
        ("intervir", "past 3 sg", "interveio"),
        ("propor", "past_subjunctive 1 pl", "propuséssemos"),
        ("trazer", "conditional 3 sg", "traria"),
        ("ser", "pluperfect 1 pl", "fôramos"),
        ("abrir", "participle f sg", "aberta"),
        ("aceitar", "participle m pl", "aceitados aceitos"),
        ("ao", "adp f pl", "às"),
        ("meu", "det f sg", "minha"),
    ],
)
def test_a_form_is_generated_and_read_back(lexicon, lemma, features, forms):
    assert generated(lexicon, lemma, features) == set(forms.split())
    wanted = lexicon.grammar.features(features.split())
    for form in forms.split():
        assert any(r.lemma == lemma and r.has(wanted) for r in lexicon.readings(form))


@pytest.mark.parametrize(
    ("noun", "genders"),
    [("escala", "f"), ("problema", "m"), ("equipe", "f"), ("estudante", ""), ("agente", "")],
)
def test_a_noun_has_its_gender_in_brazil(lexicon, noun, genders):
    assert {r.gender for r in lexicon.readings(noun) if r.category == "noun"} == {genders}


@pytest.mark.parametrize(
    ("portugal", "brazil"),
    [("prémio", "prêmio"), ("económicas", "econômicas"), ("receção", "recepção")],
)
def test_a_spelling_of_portugal_gives_its_tags_to_that_of_brazil(lexicon, portugal, brazil):
    assert portugal not in lexicon
    assert {(bool(r.gender), "inferred" in r.traits) for r in lexicon.readings(brazil)} == {
        (True, False)
    }


def test_common_mistakes_are_no_words(lexicon):
    mistakes = "cidadões degrais fazi interviu manteu seje menas idéia vôo cantámos dizê"
    assert [word for word in mistakes.split() if word in lexicon] == []


def test_a_rare_word_is_analysed_though_its_forms_are_not_listed(lexicon):
    [reading] = lexicon.readings("adsorções")
    assert (reading.lemma, reading.describe()) == ("adsorção", "noun f pl inferred")
    assert "adsorções".encode() not in lexicon.automaton
    assert generated(lexicon, "adsorção", "sg") == {"adsorção"}


def test_a_missing_dictionary_says_what_to_install(tmp_path):
    with pytest.raises(SetupError, match=r"pt_PT was not found.*hunspell-pt-pt hunspell-pt-br"):
        Lexicon(tmp_path, language=PORTUGUESE)
    (tmp_path / "pt_PT.aff").write_text("SET UTF-8\n")
    (tmp_path / "pt_PT.dic").write_text("1\ncasa\n")
    with pytest.raises(SetupError, match="no grammatical tags"):
        Lexicon(tmp_path, language=PORTUGUESE)
    (tmp_path / "pt_PT.dic").write_text("1\ncasa\t[CAT=nc]\n")
    with pytest.raises(SetupError, match="pt_BR was not found"):
        Lexicon(tmp_path, language=PORTUGUESE)


@pytest.fixture(scope="module")
def expansions():
    """For a sample of the lemmas of both dictionaries, the forms that each gives by inflection."""
    tagged, untagged = map(Hunspell, find_dictionaries(PORTUGUESE))
    portugal, brazil = defaultdict(set), defaultdict(set)
    entries = defaultdict(list)
    for entry in tagged.entries():
        tags = "".join(entry.tags)
        entries[tags.split("$")[1] if tags.startswith("[$") else entry.word].append(entry)
    for lemma in random.Random(1).sample(sorted(filter(str.islower, entries)), 4000):
        for word, flags, _ in entries[lemma]:
            inflecting = tuple(set(flags) & set("XYZKpaefbg"))
            portugal[lemma] |= {word, *(form for form, _ in tagged.suffixed(word, inflecting))}
    for word, flags, _ in untagged.entries():
        if word in portugal:
            inflecting = tuple(set(flags) & set("abcdefghiwABCDEFG"))
            brazil[word] |= {word, *(form for form, _ in untagged.suffixed(word, inflecting))}
    return {lemma: (portugal[lemma], forms) for lemma, forms in brazil.items()}


def test_the_forms_that_both_dictionaries_give_are_known(lexicon, expansions):
    agreed = [form for portugal, brazil in expansions.values() for form in portugal & brazil]
    agreed = [form for form in agreed if not form.endswith("ámos")]
    assert len(agreed) > 30_000
    missing = [form for form in agreed if form not in lexicon]
    assert len(missing) < len(agreed) / 1000, missing


def test_the_verb_forms_that_the_grammar_makes_are_in_a_dictionary(lexicon, expansions):
    made = [
        (form, form in portugal or form in brazil)
        for lemma, (portugal, brazil) in expansions.items()
        for form, reading in lexicon.paradigm(lemma)
        if reading.tense and not reading.degree
    ]
    assert len(made) > 30_000
    invented = [form for form, is_listed in made if not is_listed]
    assert len(invented) < len(made) / 100, invented
