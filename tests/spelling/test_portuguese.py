import pytest

from corsynt import Checker, Settings
from corsynt.checker import pipeline_of
from corsynt.dictionaries.personal import PersonalDictionary, personal_path
from corsynt.spelling.speller import Speller
from corsynt.support.language import DEFAULT, Language


@pytest.fixture(scope="module")
def checker():
    return Checker(Settings(language="pt"))


@pytest.fixture(scope="module")
def speller(checker):
    return pipeline_of(checker).speller


MISSPELT = {
    "sounds": "excessão=exceção enchergar=enxergar geito=jeito ezemplo=exemplo difíciu=difícil "
    "cançado=cansado adivogado=advogado minino=menino oje=hoje fizerão=fizeram",
    "accents": "nao=não voce=você atencao=atenção tinhamos=tínhamos rápidamente=rapidamente",
    "accents before 1990": "idéia=ideia enjôo=enjoo lêem=leem freqüente=frequente",
    "hyphens before 1990": "auto-estima=autoestima anti-social=antissocial co-autor=coautor "
    "microondas=micro-ondas antiinflamatório=anti-inflamatório dia-a-dia=dia_a_dia",
    "prefix on a new word": "mega-operação=megaoperação anti-republicanismo=antirrepublicanismo "
    "superhabilidade=super-habilidade",
    "spellings of Portugal": "acção=ação económico=econômico electricidade=eletricidade",
    "run together": "porisso=por_isso derrepente=de_repente concerteza=com_certeza",
    "pronouns": "dizer-lo=dizê-lo fazem-o=fazem-no fazelo=fazê-lo aprezentá-lo=apresentá-lo "
    "ajuda-la=ajudá-la",
    "regular endings": "cidadões=cidadãos fazido=feito cabeu=coube",
    "rare words": "sinão=senão atris=atriz",
}


@pytest.mark.parametrize("kind", MISSPELT)
def test_the_first_suggestion(speller, kind):
    meant = dict(pair.replace("_", " ").split("=") for pair in MISSPELT[kind].split())
    assert {wrong: "".join(speller.suggestions(wrong)[:1]) for wrong in meant} == meant


@pytest.mark.parametrize(
    "text",
    [
        "O técnico Wanderson Kowalczyk falou com Claudia em Itaquaquecetuba.",
        "As ONGs e a FGVSP venderam 300 CDs.",
        "O ex-vice-governador defende medidas anticorrupção e a uberização do setor.",
        "A parceria sino-brasileira quer desbolsonarizar-se.",
        "O app da startup publicou um post off-line.",
        "Ele cantou “the quick brown fox” no palco.",
        "O(a) aluno(a) deve trazer o(s) documento(s).",
        "O mosquito Aedes aegypti voa a 2 km/h.",
        "O Sr. Silva mora na Av. Paulista, no 3º andar.",
        "Vou dizê-lo e dar-lhe-ei a resposta.",
    ],
)
def test_what_raises_no_alarm(misspellings, text):
    assert misspellings(text) == []


def test_a_derivative_has_features(speller):
    readings = speller.vocabulary.derived_readings("uberizações")
    assert {reading[:4] for reading in readings} == {("uberização", "noun", "f", "pl")}


def test_a_stem_loses_its_accent_before_a_suffix(speller):
    derivation = speller.vocabulary.derivation
    assert [found.recipe for found in derivation.best("eticamente")] == ["ético + mente"]
    assert derivation.best("éticamente") == []


def test_a_plain_slip_is_told_in_portuguese_and_fixed(misspellings):
    [fault] = misspellings("Eles tambem chegaram cedo.")
    assert fault.message == "A palavra “tambem” não consta no dicionário."
    assert (fault.replacements[0], fault.confident) == ("também", True)


def test_the_sentence_chooses_the_form(misspellings):
    [fault] = misspellings("Ela comprou duas camizeta.")
    assert fault.replacements[0] == "camisetas"


@pytest.mark.parametrize(
    "text",
    [
        "A palavra tambem leva acento.",
        "Não se escreve tambem sem acento.",
        "Ele visitou Brasilia ontem.",
        "A atris chegou cedo.",
    ],
)
def test_what_is_reported_and_never_fixed(misspellings, text):
    assert [fault.confident for fault in misspellings(text)] == [False]


def test_a_rare_word_is_not_called_unknown(misspellings):
    [fault] = misspellings("A atris chegou cedo.")
    assert "muito rara" in fault.message


def test_a_rare_word_can_be_added(speller, tmp_path):
    PersonalDictionary(tmp_path / "own.txt").add("atris")
    settings = Settings(language="pt", dictionaries=(tmp_path / "own.txt",))
    assert Speller(speller.vocabulary.lexicon, settings).knows("atris")


def test_each_language_has_its_own_dictionary(monkeypatch):
    monkeypatch.delenv("CORSYNT_PERSONAL_DICTIONARY")
    names = [personal_path(language).name for language in (DEFAULT, Language("pt"))]
    assert names == ["personal.txt", "personal-pt.txt"]
