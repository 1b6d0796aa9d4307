import json
import re

import pytest

from corsynt.pipeline.screening import Screen
from corsynt.support.language import DEFAULT

BIKE = "Il prend le [vélo→train] le matin."
AGREEMENT = "Les enfants [joue→jouent] dans le jardin."


@pytest.fixture
def diagnose(corsynt, write, checker):
    checker.check("Du fromaje.")  # A first suggestion builds its index, and says so.

    def diagnose(line, *options):
        status, out, err = corsynt("rules", "diagnose", write("cases.txt", line), *options)
        assert (status, err) == (0, "")
        return out

    return diagnose


def test_a_fixed_mistake_is_only_counted(diagnose):
    assert (
        diagnose(AGREEMENT).strip()
        == "1 of 1 mistake fixed; 0 false alarms on 0 correct sentences."
    )


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("Ouvrez le fichier [mon_fichier→mon fichier] ici.", "miss: segmentation"),
        ("Il mange du [fromaje→jambon].", "miss: lexicon (unknown-word)"),
        ("Il mange du fromaje.", "false alarm: lexicon (unknown-word)"),
        ("Il parle [vite→de] Paul.", "miss: place"),
        ("Il part [demain→bientôt].", "miss: no rule"),
        ("Les enfants [joue→dorment] dans le jardin.", "miss: generation (subject-verb)"),
        ("[Les→Le] chat dorment.", "miss: choice of word"),
        ("Les enfants joue dans le jardin.", "false alarm: rule (subject-verb)"),
    ],
)
def test_the_stage_is_named(diagnose, line, cause):
    assert cause in diagnose(line)


def test_the_goal_that_failed_is_shown_with_its_line(diagnose, rule):
    file = rule('r(W, fault(replace(W, "train"), "Non.")) :- next(P, W), form(P, un).')
    disabled = ("--rules", file, "--disable", "agreement")
    assert "goal (mine): mine.pl:3: form(3, un) failed" in diagnose(BIKE, *disabled)


def test_a_rule_that_waits_for_the_scorers_doubt_is_named(diagnose, rule):
    file = rule('r(W, fault(replace(W, "train"), "Non.")) :- probability(W, reading, P), P < 0.1.')
    assert "miss: doubt (mine)" in diagnose(BIKE, "--rules", file)


def test_a_cleared_sketch_is_named(diagnose, monkeypatch):
    monkeypatch.setattr(
        Screen, "cleared", lambda _, found, *focus: dict.fromkeys(range(len(found)))
    )
    assert "miss: screen (subject-verb)" in diagnose(AGREEMENT)


def test_a_silenced_fault_is_named(diagnose, write):
    table = json.loads((DEFAULT.grammar / "confidence.json").read_text("utf-8")) | {"least": 1.1}
    folder = write("grammar/confidence.json", json.dumps(table)).parent
    assert "miss: confidence" in diagnose(AGREEMENT, "--grammar", folder)


def test_totals_go_by_stage_and_by_rule(diagnose):
    out = diagnose("Il mange du [fromaje→jambon].\nIl boit du kafé.\n" + AGREEMENT, "--totals")
    assert "cases.txt" not in out
    assert re.findall(r"(\S+) +(\d+) +(\d+)\n", out) == [
        ("lexicon", "1", "1"),
        ("unknown-word", "1", "1"),
    ]


def test_an_empty_file_is_refused(corsynt, write):
    status, _, err = corsynt("rules", "diagnose", write("cases.txt", "# nothing"))
    assert (status, "no sentence to diagnose" in err) == (2, True)
