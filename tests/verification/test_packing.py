from corsynt.authoring.steps import steps_of
from corsynt.verification import packing

TEXT = 'L\'été\xa0: « hier »,  les enfant\nva-t-il au \\ marché "zorglub" de \ue000 😀?, là , non'


def test_a_packed_tree_has_the_faults_of_the_readable_one(pipeline):
    [tree] = pipeline.trees(TEXT)
    with pipeline.verifier.switching_on(["punctuation-spacing"]):
        [findings] = pipeline.verifier.verify([(TEXT, tree)])
        steps = steps_of(pipeline.verifier.trace(TEXT, tree))
        traced = [(step.rule, step.fixes) for step in steps if step.is_fault]
    assert len(findings) > 1
    assert [(rule, [d.fix for d in diagnoses]) for rule, diagnoses in findings] == traced


def test_results_survive_the_engine_forgetting_its_words(checker, monkeypatch):
    monkeypatch.setattr(packing, "_ENTRIES_REMEMBERED", 3)
    for _ in range(3):
        assert checker.correct("Les enfants joue dehors.") == "Les enfants jouent dehors."
