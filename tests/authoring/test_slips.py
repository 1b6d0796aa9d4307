import warnings

import pytest

from corsynt import Checker, Settings
from corsynt.errors import RuleWarning
from corsynt.morphology.lexicon import Lexicon
from corsynt.support.language import DEFAULT
from corsynt.verification.rule_checks import known_names, slips
from corsynt.verification.verifier import Verifier


def warnings_of(path):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", RuleWarning)
        Verifier(Settings(rules=(path,)))
    return [str(warning.message) for warning in caught]


SLIPS = [
    ('form(W, "dort")', '"dort" is a string, and never matches; write dort'),
    ('\\+ lemma(W, [aller, "être"])', "write être"),
    ('form(W, F), memberchk(F, [a, "L’"])', "write 'l\\''"),
    ('form(W, F), ( F == "dort" -> true ; fail )', "write dort"),
    ('member(L, ["aller"]), lemma(W, L)', "write aller"),
    ("form(W, 'Dort')", "in lower case, with a straight apostrophe; write dort"),
    ("form(W, peut-être)", "is a compound, and never matches; write 'peut-être'"),
    ("form(W, 12)", "is a number, and never matches; write '12'"),
    ('written(W, "Paris")', "write 'Paris'"),
    ("category(W, verbe)", "no category is named verbe; did you mean verb?"),
    ("category(W, [noun, préposition])", "did you mean adp?"),
    ("category(W, 'NOUN')", "did you mean noun?"),
    ('category(W, "verb")', "is a string, and never matches; write verb"),
    ("category(W, finite)", "it is a kind, for kind/2"),
    ("kind(W, infinitif)", "did you mean infinitive?"),
    ("function(W, subject)", "no function is named subject; did you mean nsubj?"),
    ("function(W, 'obl:arg')", "is an atom, and never matches; write obl:arg"),
    ("findall(D, dependent(W, obl:args, D), _)", "did you mean obl:arg?"),
    ("has(W, [f, pluriel])", "no feature is named pluriel; did you mean pl?"),
    ("has(W, '3')", "write 3"),
    ("could_be(W, transitif)", "did you mean transitive?"),
    ("only(W, present)", "it is a feature, for has/2"),
    ("gap(W, zzz)", "write one of line, no_break, none, space, spaces"),
    ("probability(W, links, _)", "did you mean link?"),
    ("form(W, F), row(anglicism, F, _)", "did you mean anglicisms?"),
    ("word(W), setting(orthography, 1990)", "write '1990'"),
    ('agree([pl], W, [nombre], "Non.", _)', "did you mean number?"),
    ('agree([plural], W, [number], "Non.", _)', "did you mean pl?"),
    ("_ = inflect(W, [plural])", "did you mean pl?"),
    ('_ = inflect(W, [lemma("aller")])', "write aller"),
]


@pytest.mark.parametrize(("goal", "advice"), SLIPS)
def test_a_slip_is_named_with_the_line_of_its_goal(rule, goal, advice):
    path = rule("% é😀", "r(W, ok) :-", "    /* a note */ word(W),", f"    {goal}.")
    [message] = warnings_of(path)
    assert message.startswith(f"{path}:6: ")
    assert message.endswith(advice)


@pytest.mark.parametrize(
    ("fact", "advice"),
    [
        ("meta_rule(nom, det, det, p, _).", "did you mean noun?"),
        ("meta_rule(noun, [det, amods], _, p, _).", "did you mean amod?"),
        ('word_rule(lemma("aller"), r).', "write aller"),
        ("word_rule(category([adjectif]), r).", "did you mean adj?"),
        ("word_rule(has(imparfait), r).", "did you mean imperfect?"),
    ],
)
def test_a_slip_in_a_declaration_is_named(rule, fact, advice):
    [message] = warnings_of(path := rule(fact, "r(_, ok).", "p(_, _, ok)."))
    assert message.startswith(f"{path}:3: ")
    assert message.endswith(advice)


@pytest.mark.parametrize("header", [":- module(words, [sleeps/1]).", ""])
def test_a_helper_file_is_checked(rule, write, header):
    imports = ":- use_module(corsynt(vocabulary))."
    helper = write("words.pl", header, imports, 'sleeps(W) :- form(W, "dort").')
    [message] = warnings_of(rule(":- ensure_loaded(words).", "r(W, ok) :- sleeps(W)."))
    assert message.startswith(f"{helper}:3: ")


def test_sound_files_draw_no_warning(rule):
    path = rule(
        "meta_rule(noun, [obl:arg, shared(amod)], _, p, my_phrase).",
        "meta_rule([sentence, my_phrase], root, _, p, _).",
        'p(G, D, O) :- agree(G, D, [gender], "Non.", O).',
        "r(W, fault(inflect(W, [lemma(être), 3]), \"Non.\")) :- form(W, ['l\\'', ',']).",
        'r(W, ok) :- form(W, F), atom_string(F, S), S == "dort", stock(category(food, "x")).',
        "r(W, ok) :- ( has(W, opaque) -> P = other ; category(W, P) ), stock(P).",
        "stock(_).",
    )
    assert warnings_of(path) == []


def test_the_file_still_runs(rule):
    path = rule('r(W, fault(replace(W, "scooter"), "Non.")) :- \\+ category(W, verbe).')
    with pytest.warns(RuleWarning, match="did you mean verb"):
        assert Checker(Settings(rules=(path,))).correct("Il a un vélo.") == "Il a un scooter."


def test_our_own_rules_have_no_slip(pipeline):
    modules = [rule.module for rule in pipeline.verifier.phenomena.values()]
    assert list(slips(modules, pipeline.language)) == []


def test_every_feature_of_the_lexicon_is_known(lexicon):
    readings = (reading for form in list(lexicon)[::7] for reading in lexicon.readings(form))
    features = {value for reading in set(readings) for value in reading.describe().split()}
    assert len(features) > 40
    assert features <= known_names(DEFAULT)["feature"]


def test_the_portuguese_rules_have_no_slip_and_their_features_are_known():
    verifier = Verifier(Settings(language="pt"))
    assert (
        list(slips([rule.module for rule in verifier.phenomena.values()], verifier.language)) == []
    )
    lexicon = Lexicon(language=verifier.language)
    readings = (reading for form in list(lexicon)[::23] for reading in lexicon.readings(form))
    features = {value for reading in set(readings) for value in reading.describe().split()}
    assert {"short", "transitive"} < features <= known_names(verifier.language)["feature"]
