import json
import math

import pytest

from corsynt import Checker, CorsyntError, Settings
from corsynt.support.language import DEFAULT
from corsynt.verification.confidence import Confidence

FAULTY = "Les enfants joue dans le jardin."
RULE = """phenomenon(mine, grammar, "Une règle d'essai.").
word_rule(form({form}), r).
r(Word, {outcome}).
"""


def with_thresholds(folder, **thresholds):
    table = json.loads((DEFAULT.grammar / "confidence.json").read_text("utf-8"))
    (folder / "confidence.json").write_text(json.dumps(table | thresholds), "utf-8")
    return Checker(Settings(grammar=folder))


def with_rule(folder, form, outcome):
    (path := folder / "mine.pl").write_text(RULE.format(form=form, outcome=outcome), "utf-8")
    return Checker(Settings(rules=(path,)))


def test_a_plain_fault_is_likely_and_confident(checker):
    [fault] = checker.check(FAULTY)
    assert fault.confident
    assert 0.9 < fault.confidence <= 1


def test_a_toss_up_between_two_words_is_not_confident(checker):
    [fault] = checker.check("Il regarde le chiens.")
    assert fault.alternatives
    assert not fault.confident


def test_a_misspelling_is_not_weighed(checker):
    assert [fault.confidence for fault in checker.check("Il mange du fromaje.")] == [None]


def test_confidence_can_silence_a_fault(tmp_path):
    assert with_thresholds(tmp_path, least=1.1).check(FAULTY) == []


def test_confidence_decides_what_is_applied_unread(tmp_path):
    [fault] = with_thresholds(tmp_path, safe=1.1).check(FAULTY)
    assert not fault.confident


def test_confidence_makes_no_fault(tmp_path):
    assert with_thresholds(tmp_path, least=0).check("Les enfants jouent dans le jardin.") == []


def test_a_users_fault_is_never_silenced_and_comes_before_ours(tmp_path):
    [fault] = with_rule(tmp_path, "joue", 'fault(replace(Word, "jouent"), "Non.")').check(FAULTY)
    assert (fault.rule, fault.confidence, fault.confident) == ("mine", None, True)


def test_a_users_doubtful_fault_needs_evidence(tmp_path):
    outcome = 'doubtful(fault(replace(Word, "dans"), "Non."))'
    checker = with_rule(tmp_path, "[dent, dents]", outcome)
    assert checker.check("Il se brosse les dents.") == []
    [fault] = checker.check("Il habite dents une maison.")
    assert fault.replacements[0] == "dans"


@pytest.mark.parametrize(("units", "hidden"), [({}, math.tanh(-1)), ({"units": "rectified"}, 0)])
def test_a_table_that_names_no_units_has_the_bounded_ones(tmp_path, units, hidden):
    table = {"least": 0.5, "least if rare": 0.5, "safe": 0.9, "rules": {}, "output": [2]}
    (path := tmp_path / "confidence.json").write_text(
        json.dumps(table | units | {"weights": {"bias": [1, -1]}})
    )
    [odds] = Confidence(path).odds("mine", [{"doubtful": False}])
    assert odds == pytest.approx(math.exp(1 + 2 * hidden))


@pytest.mark.parametrize("content", ["", "[]", '{"least": 0.5}'])
def test_a_damaged_table_is_named(tmp_path, content):
    (tmp_path / "confidence.json").write_text(content)
    with pytest.raises(CorsyntError, match=r"confidence\.json: not a table"):
        Checker(Settings(grammar=tmp_path))


@pytest.mark.parametrize(
    ("faulty", "correct"),
    [
        ("Ils nous ont dit que Paula étaient malade.", "Ils nous ont dit que Paula était malade."),
        ("Merci pour votre nombreux messages.", "Merci pour vos nombreux messages."),
        ("Il sont partis à la gare.", "Ils sont partis à la gare."),
    ],
)
def test_usage_and_the_scorer_choose_the_word_and_its_form(checker, faulty, correct):
    assert checker.correct(faulty) == correct


def weighed(pipeline, text):
    [(tree, findings)] = pipeline.examine([text])[0]
    return [found for found in pipeline.candidates(text, tree, findings) if found.probabilities]


def test_rival_findings_share_one_probability(pipeline):
    text = "Le serveur envoi une réponse."
    rivals = weighed(pipeline, text)
    results = {
        trial.outcome.edit.apply(text): chance
        for found in rivals
        for trial, chance in zip(found.trials, found.probabilities, strict=True)
    }
    assert len(rivals) > 1 and len({found.mistake for found in rivals}) == 1
    assert len(results) > 1 and 0.9 < sum(results.values()) <= 1


def test_two_mistakes_keep_a_probability_each(checker):
    faults = checker.check("Les enfants joue dehors pendant que leur mère préparent le repas.")
    assert [fault.confidence > 0.8 for fault in faults] == [True, True]
