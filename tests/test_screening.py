from pathlib import Path

import pytest

from corsynt import Checker, Settings
from corsynt.pipeline import examination
from corsynt.syntax.parser import Parser
from corsynt.verification import swipl

CORRECT, FAULTY = "Les enfants jouent dans le jardin.", "Les enfants joue dans le jardin."
OTHER = "Le chien dort sous la table."
CLEAN = Path(__file__).with_name("snapshot") / "clean.txt"


@pytest.fixture
def parsed(monkeypatch):
    """The sentences that get a full parse."""
    seen, parse = [], Parser.parse

    def noting(parser, sentences, words):
        seen.extend(" ".join(token.form for token in tokens[:-1]) + "." for tokens in sentences)
        return parse(parser, sentences, words)

    monkeypatch.setattr(Parser, "parse", noting)
    return seen


def test_only_a_suspect_sentence_is_parsed_in_full(checker, parsed):
    [fault] = checker.check(f"{OTHER} {FAULTY} {OTHER}")
    assert (fault.start, fault.replacements) == (len(OTHER) + 13, ["jouent"])
    assert parsed[0] == FAULTY
    # The sentence that the correction gives is parsed too, to weigh it.
    assert set(parsed[1:]) == {CORRECT}


def test_most_correct_prose_is_cleared(checker, pipeline, parsed):
    text = CLEAN.read_text("utf-8")
    checker.check(text)
    suspects = len(parsed)
    assert suspects < len(list(pipeline.trees(text))) / 2


def test_a_cleared_sentence_keeps_its_misspellings(checker, parsed):
    [fault] = checker.check(f"{CORRECT} Les enfants jouent dans le jardain.")
    assert (fault.text, fault.replacements[0]) == ("jardain", "jardin")
    assert parsed == []


def test_thorough_parses_everything(parsed):
    assert Checker(Settings(thorough=True)).check(CORRECT) == []
    assert parsed == [CORRECT]


def test_thorough_finds_a_fault_that_a_sketch_can_hide():
    text = "Les appels entrant sont filtrés."
    [fault] = Checker(Settings(thorough=True)).check(text)
    assert (fault.text, fault.replacements[0]) == ("entrant", "entrants")


@pytest.mark.parametrize("setting", ["rules", "grammar"])
def test_a_users_files_meet_every_tree(tmp_path, parsed, setting):
    Checker(Settings(**{setting: (tmp_path,) if setting == "rules" else tmp_path})).check(CORRECT)
    assert parsed == [CORRECT]


def test_each_rule_that_the_screen_names_exists(pipeline):
    strays = """findall(_Id/_Name,
                        ( ( language:waits_for_doubt(_Id, _Name, _)
                          ; language:needs_words(_Id, _Name, _)
                          ),
                          \\+ registry:numbered_rule(_, rule(_Id, _, _Name), _)
                        ),
                        _Strays),
                term_to_atom(_Strays, Strays),
                aggregate_all(count, language:waits_for_doubt(_, _, _), Count)"""
    with pipeline.verifier.in_force():
        found = swipl.solve(strays)
    assert found["Count"] > 0
    assert found["Strays"] == "[]"


def test_a_focus_clears_a_sentence_whose_fault_is_elsewhere(pipeline):
    text = "Les enfants joue dans le grand jardin de la vieille maison."
    [sentences] = pipeline.analyser.batches(text)
    assert 0 in pipeline.screen.cleared(sentences, (text.index("maison"), len(text) - 1))
    assert 0 not in pipeline.screen.cleared(sentences, (text.index("joue"), text.index(" dans")))


@pytest.mark.parametrize("room", [0, 40, 10_000])
def test_trials_give_the_same_whatever_was_examined_ahead(checker, monkeypatch, room):
    monkeypatch.setattr(examination, "_CHARACTERS_AHEAD", room)
    faults = checker.check(f"{FAULTY} {OTHER} Les souris mange du fromage. {FAULTY}")
    assert [fault.replacements[0] for fault in faults] == ["jouent", "mangent", "jouent"]
