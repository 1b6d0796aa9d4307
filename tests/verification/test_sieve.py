import pytest

from corsynt import Settings
from corsynt.authoring.rule_files import examples_of
from corsynt.pipeline import Pipeline
from corsynt.verification.packing import Columns

TEXT = "Le vieux chat dort. Elle a vu la mer, et la mer était calme. Il pleut."
RULE = 'phenomenon(mine, grammar, "Essai.").\nword_rule(any, mine).\n'
FAULT = 'fault(flag(W), "Ici.")'


def tried(pipeline, text):
    trees = [(text, tree) for tree in pipeline.trees(text)]
    with pipeline.verifier.in_force():
        tries = pipeline.verifier._sieve().tries(Columns.of_trees(trees), {"mine"})
    forms = [word.form for _, tree in trees for word in tree.words]
    return trees, " ".join(forms[place // 2] for place in tries.places)


@pytest.mark.parametrize("language", ["fr", "pt"])
def test_sifting_changes_no_finding_of_any_example(language):
    pipeline = Pipeline(Settings(language=language, enable=("typography", "style")))
    verifier = pipeline.verifier
    cases = [case for rule in verifier.phenomena.values() for case in examples_of(verifier, rule)]
    text = "\n\n".join(case.text for case in cases)
    trees = [(text, tree) for tree in pipeline.trees(text)]
    wanted = verifier.verify(trees)
    assert len({found.rule for findings in wanted for found in findings}) > 25
    assert verifier.verify(trees, sifted=True) == wanted


@pytest.fixture(scope="module")
def with_rule(tmp_path_factory):
    path = tmp_path_factory.mktemp("rules") / "mine.pl"
    path.write_text(f"{RULE}mine(_, ok).\n", "utf-8")
    return path, Pipeline(
        Settings(rules=(path,), disable=("grammar", "agreement"), enable=("mine",))
    )


def test_a_rule_is_tried_only_where_its_clauses_allow(with_rule):
    path, pipeline = with_rule
    path.write_text(
        f"""{RULE}
        mine(W, {FAULT}) :- form(W, la), followed_by(W, mer), next(P, W), \\+ form(P, et).
        mine(W, {FAULT}) :- next(P, W), form(P, F), pair(F, G), form(W, G).
        mine(W, {FAULT}) :- governor(W, G), lemma(G, dormir),
            ( category(W, noun) -> true ; kind(W, finite) ).
        mine(W, {FAULT}) :- N is W + 2, form(N, elle).  % Not across a full stop.
        mine(W, {FAULT}) :- ends_with(W, [eut]), once(unread(W)).
        pair(le, vieux).
        pair(le, chat).
        unread(W) :- written(W, Text), atom_length(Text, 5).
        """,
        "utf-8",
    )
    pipeline.verifier.reload()
    trees, words = tried(pipeline, TEXT)
    assert words == "vieux chat la pleut"
    wanted = pipeline.verifier.verify(trees)
    assert sum(map(len, wanted)) == 4
    assert pipeline.verifier.verify(trees, sifted=True) == wanted
