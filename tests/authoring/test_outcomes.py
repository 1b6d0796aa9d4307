import re

import pytest

from corsynt import Checker, Settings
from corsynt.errors import RuleWarning

# The word rule is tried on word 5.
TEXT = "Il vend son vieux vélo."


@pytest.mark.parametrize(
    ("outcome", "corrected"),
    [
        ('fault(replace(4-5, [5, 4]), "Non.")', "Il vend son vélo vieux."),
        ('fault(replace(4, ""), "Non.")', "Il vend son vélo."),
        ("fault(replace(4-5, ['beau ', 5]), 'Non.')", "Il vend son beau vélo."),
        ('fault([replace(3, "le"), replace(4, "bon")], "Non.")', "Il vend le bon vélo."),
        ('fault(inflect(4, [lemma(petit), m, sg]), "Non.")', "Il vend son petit vélo."),
        ('fault(replace(3-5, "le avion"), "Non.")', "Il vend l'avion."),
        ('[took(x), either([fault(replace(4, "bon"), "Non.")])]', "Il vend son bon vélo."),
    ],
)
def test_each_kind_of_fix(rule, outcome, corrected):
    path = rule(f"r(5, {outcome}) :- form(4, vieux).")
    assert Checker(Settings(rules=(path,))).correct(TEXT) == corrected


@pytest.mark.parametrize(
    ("clause", "trouble"),
    [
        ("r(W, O) :- r(W, O).", "was stopped"),
        ("r(_, ok) :- repeat, fail.", "was stopped"),
        ("r(W, ok) :- lema(W, _).", "threw an error: lema/2 is not defined"),
        ("r(_, ok) :- throw(up).", "threw an error: up"),
        ("r(_, ok) :- form(vélo, _).", "threw an error: .*integer"),
        ("r(_, ok) :- length(_, 1_000_000_000).", "threw an error: out of memory"),
        ("r(_, _).", "returned _, which is not an outcome"),
        ("r(_, wrong).", "returned wrong, which"),
        ("r(W, fault(flag(W))).", r"returned fault\(flag\(N\)\), which"),
        ('r(_, fault(flag(99), "Non.")).', "returned .* not an outcome"),
        ('r(_, fault(replace(5-4, "x"), "Non.")).', "returned .* not an outcome"),
        ('r(W, fault(inflect(W, pl), "Non.")).', "returned .* not an outcome"),
        ("r(_, Cycle) :- Cycle = [ok|Cycle].", "returned .* not an outcome"),
    ],
)
def test_a_rule_that_goes_wrong_is_named_once_and_the_others_run(rule, clause, trouble):
    path = rule(clause)
    checker = Checker(Settings(rules=(path,)))
    with pytest.warns(RuleWarning) as caught:
        corrected = checker.correct(f"{TEXT} Il dit que elle aime ce vélo.")
    assert corrected == f"{TEXT} Il dit qu'elle aime ce vélo."
    [warning] = caught
    assert re.match(rf"{re.escape(str(path))}:3: rule mine: r/2 {trouble}", str(warning.message))


def test_the_main_word_has_no_governor_to_take_it(rule):
    path = rule("r(_, ok).", "meta_rule(sentence, root, _, s, _).", "s(_, _, took(all)).")
    with pytest.warns(RuleWarning, match="mine.pl:5: rule mine: s/3 returned took/1"):
        assert (
            Checker(Settings(rules=(path,))).correct("Il dit que il dort.").endswith("qu'il dort.")
        )


def test_what_a_rule_prints_stays_out_of_the_results(rule, capfd):
    Checker(Settings(rules=(rule("r(W, ok) :- writeln(seen(W))."),))).check(TEXT)
    assert capfd.readouterr() == ("", "seen(5)\n")
