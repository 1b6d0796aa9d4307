import pytest

from corsynt.verification.prospects import MEASURES, Prospects

FAULTY = "Les souris mange du fromage."
LONG = "dans le sud de la France pendant les vacances de la fin du mois de juillet."


@pytest.mark.parametrize("text", [FAULTY, "Il à mangé des pomme vertes."])
def test_the_first_measures_are_those_that_training_reads(pipeline, text):
    [(tree, findings)] = pipeline.findings(text)
    compared = 0
    for found in pipeline.candidates(text, tree, findings):
        for trial, wanted in zip(found.trials, found.measures, strict=True):
            proposal = trial.diagnosis, trial.rank, trial.outcome.edit
            measures = pipeline.prospects.measures(text, tree, found.sighting.finding, proposal)
            first = {name: value for name, value in wanted.items() if name in MEASURES}
            assert measures == pytest.approx(first, abs=1e-3)
            compared += 1
    assert compared


def test_a_correction_of_several_words_is_always_tried(checker, pipeline, monkeypatch):
    rules = {rule: [-30, -30] for rule in pipeline.verifier.phenomena}
    table = {"least": 0.1, "weights": dict.fromkeys(MEASURES, 0), "rules": rules}
    monkeypatch.setitem(vars(pipeline.prospects), "_table", table)
    assert checker.correct(f"Elle a pris le le train {LONG}") == f"Elle a pris le train {LONG}"


@pytest.mark.parametrize(
    ("biases", "is_reported"),
    [([-30, -30], False), ([30, 30], True), (None, True)],
    ids=["hopeless", "hopeful", "a rule with no weights"],
)
def test_only_a_hopeless_sentence_goes_untried(checker, pipeline, monkeypatch, biases, is_reported):
    rules = dict.fromkeys(pipeline.verifier.phenomena, biases)
    table = {"least": 0.1, "weights": dict.fromkeys(MEASURES, 0), "rules": rules}
    monkeypatch.setitem(vars(pipeline.prospects), "_table", table)
    assert bool(checker.check(f"Les enfants joue {LONG}")) == is_reported


def test_without_a_file_everything_is_tried(pipeline, tmp_path):
    [(tree, [finding, *_])] = pipeline.findings(text := f"Les enfants joue {LONG}")
    prospects = Prospects(tmp_path / "none.json", None, None)
    assert prospects.are_worth_trying(text, tree, [(finding, ["a proposal"])])
