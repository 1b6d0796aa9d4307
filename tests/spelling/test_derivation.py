import re

import pytest

from corsynt import Settings
from corsynt.cli.main import main
from corsynt.errors import NotationError
from corsynt.spelling.speller import Speller
from corsynt.support.language import DEFAULT


@pytest.mark.parametrize(
    ("word", "recipe", "features"),
    [
        ("débureautisation", "dé + bureau + iser + ation", "noun f sg"),
        ("baroquisations", "baroque + iser + ation", "noun f pl"),
        ("bourgeoisification", "bourgeois + ifier + ation", "noun f sg"),
        ("bureautiseuses", "bureau + iser + eur", "noun f pl"),
        ("rebureautiserons", "re + bureau + iser", "verb future 1 pl"),
        ("coïnculpabilités", "co + inculpable + ité", "noun f pl"),
        ("co-inculperont", "co + inculper", "verb future 3 pl"),
        ("imblanchissabilité", "in + blanchir + able + ité", "noun f sg"),
        ("inredésuractivabilité", "in + re + dé + sur + activer + able + ité", "noun f sg"),
        ("dé-sous-activer", "dé + sous + activer", "verb infinitive"),
        ("quasi-ensevelissement", "quasi + ensevelissement", "noun m sg"),
        ("surréagissons", "sur + réagir", "verb present 1 pl"),
        ("recollectionneuses", "re + collectionneur", "noun f pl"),
        ("sino-soviétiques", "sino + soviétique", "adj pl"),
    ],
)
def test_a_derivative_has_its_pieces_and_features(speller, word, recipe, features):
    assert speller.knows(word)
    assert recipe in [found.recipe for found in speller.vocabulary.derivation.analyses(word)]
    readings = speller.vocabulary.derived_readings(word)
    assert features in [reading._replace(traits=()).describe() for reading in readings]


@pytest.mark.parametrize(
    "word",
    [
        *("chevals", "carnavaux", "alles", "antichevals"),
        *("coinculper", "inmagnétisable", "reblanchirre", "reactiver", "destaliniser"),
        *("activablité", "activableité", "déshiérarchiser", "déhelléniser"),
        *("inréguler", "indésactiver", "repoids", "rerebureautiser", "inj"),
        *("déréactiver", "déréactivations", "dérenverser", "revaleur", "revaleurs"),
        *("automourage", "autodormir", "mourage", "coûtement"),
    ],
)
def test_an_ill_formed_word_has_no_analysis(speller, word):
    assert speller.vocabulary.derivation.analyses(word) == []
    assert not speller.knows(word)


@pytest.mark.parametrize(
    ("wrong", "right"),
    [
        ("ré-équiper", "rééquiper"),
        ("dé-ritualisé", "déritualisé"),
        ("inmagnétisable", "immagnétisable"),
        ("suractivages", "suractivations"),
    ],
)
def test_a_join_or_a_suffix_is_mended(speller, wrong, right):
    assert speller.suggestions(wrong)[0] == right


@pytest.mark.parametrize(
    ("text", "corrected"),
    [
        ("Les débureautisation avancent.", "Les débureautisations avancent."),
        ("Ils bureautise le quartier.", "Ils bureautisent le quartier."),
        ("Ils coïnculpera le maire.", "Ils coïnculperont le maire."),
        ("Voici un accord inter-établissements.", "Voici un accord inter-établissements."),
    ],
)
def test_a_derivative_is_checked_for_agreement(checker, text, corrected):
    assert checker.correct(text) == corrected


def test_analyse_shows_pieces_and_correctors(capsys):
    assert main(["analyse", "débureautisation", "karo"]) == 1
    lines = [line.split() for line in capsys.readouterr().out.splitlines()]
    assert ["dé·bureaut·is·ation", "débureautisation", "noun", "f", "sg"] in lines
    assert ["→", "carreau", "phonetic"] in lines


def test_analyse_derives_a_listed_word_on_demand(capsys):
    assert main(["analyse", "--derive", "grandir"]) == 0
    assert "= grand + ir\n" in capsys.readouterr().out


def test_generate_lists_derivatives_in_their_strict_spelling(capsys, speller):
    assert main(["generate", "--derive", "activer"]) == 0
    words = {line.split()[0] for line in capsys.readouterr().out.splitlines()}
    assert {"activation", "auto-activer", "indésactivable", "redésactiver", "activabilité"} <= words
    assert not words & {"activage", "autoactiver", "co-activable", "déréactiver", "indésactiver"}
    assert all(speller.vocabulary.derivation.analyses(word) for word in words)


def test_a_verb_takes_the_affixes_of_its_class(speller):
    def derivatives(verb):
        return {reading.lemma for reading, _ in speller.vocabulary.derivation.derivatives(verb)}

    weigh, die = derivatives("peser"), derivatives("mourir")
    assert {"repeser", "pesage", "pesable"} <= weigh
    assert not weigh & {"dépeser", "autopeser", "surpeser", "pesation"}
    assert "remourir" in die
    assert not die & {"automourage", "mourage", "moureur", "entremourir", "démourir"}
    assert "déréactiver" not in derivatives("réactiver")


@pytest.mark.parametrize(
    ("wrong", "right"),
    [
        ("allerons", "irons"),
        ("allerait", "irait"),
        ("savoirai", "saurai"),
        ("devoirons", "devrons"),
    ],
)
def test_a_regular_future_keeps_its_tense(speller, wrong, right):
    assert speller.suggestions(wrong)[0] == right


def test_restrictions_come_from_the_grammar_folder(lexicon, tmp_path):
    (tmp_path / "restrictions.txt").write_text("class own : dormir\nnever sur : verb [own]\n")
    derivation = Speller(lexicon, Settings(grammar=tmp_path)).vocabulary.derivation
    assert derivation.analyses("déréactiver")
    assert not derivation.analyses("surdormir")


def test_a_grammar_need_not_have_the_rules_that_our_restrictions_name(lexicon, tmp_path):
    for name in ("derivation.vs", "affixes.txt"):
        (tmp_path / name).write_text(
            re.sub(r"\bement\b(?! {3,}ement)", "ment2", (DEFAULT.grammar / name).read_text())
        )
    assert Speller(lexicon, Settings(grammar=tmp_path)).knows("bureautiser")


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("never ré : verb", "unknown rule 'ré'"),
        ("never re : [own]", r"the class \[own\] is not defined"),
        ("never re verb", "expected 'class'"),
    ],
)
def test_a_bad_restriction_is_named(lexicon, tmp_path, line, cause):
    (tmp_path / "restrictions.txt").write_text(line)
    with pytest.raises(NotationError, match=f"restrictions.txt:1: {cause}"):
        Speller(lexicon, Settings(grammar=tmp_path)).knows("bureautiser")


def test_a_bad_stem_line_is_named(lexicon, tmp_path):
    (tmp_path / "stems.txt").write_text("stem no_such_model e - noun\n")
    with pytest.raises(NotationError, match=r"stems\.txt: 'stem no_such_model"):
        Speller(lexicon, Settings(grammar=tmp_path)).knows("bureautiser")
