import os
import re
import shutil
import subprocess
import sys

import pytest

from corsynt import Checker, CorsyntError, Settings
from corsynt.checker import pipeline_of
from corsynt.errors import RuleWarning
from corsynt.support.resources import PROLOG

TEXT = "Il vend son vélo."


def replacing(word):
    return f'r(W, fault(replace(W, "{word}"), "Préférez un autre mot.")).'


def checker_with(*paths):
    return Checker(Settings(rules=paths))


@pytest.mark.parametrize(
    "header",
    [
        "",
        ":- module(mine, []).",
        ":- module(lists, [r/2]). :- use_module(corsynt(vocabulary)).",
        "\ufeff:- use_module(library(lists)).",
    ],
)
def test_a_file_adds_a_rule_with_any_header_or_none(rule, header):
    path = rule('r(W, fault(replace(W, "scooter"), "Non.")) :- lemma(W, vélo).')
    path.write_text(header + "\n" + path.read_text())
    assert checker_with(path).correct(TEXT) == "Il vend son scooter."


def test_a_file_with_our_id_replaces_our_rule(rule, checker):
    other = checker_with(rule(replacing("scooter"), id="doubled-word"))
    text = "Il vend son son vélo de de course."
    assert "de de" not in checker.correct(text)
    assert "scooter de de course" in other.correct(text)


def test_a_copy_of_one_of_our_files_works_from_any_folder(tmp_path, checker):
    copy = tmp_path / "mine" / "elision.pl"
    copy.parent.mkdir()
    source = (PROLOG / "fr/rules/joins/elision.pl").read_text(encoding="utf-8")
    copy.write_text(source.replace(", grammar,", ", spelling,"), encoding="utf-8")
    text = "Il dit que elle dort."
    assert [fault.category for fault in checker_with(copy.parent).check(text)] == ["spelling"]
    assert [fault.category for fault in checker.check(text)] == ["grammar"]


def test_a_folder_is_read_to_any_depth_bar_hidden_files(rule, write, tmp_path):
    rule(replacing("scooter"), name="rules/deep/mine.pl")
    write("rules/.#mine.pl", "not ( Prolog")
    assert checker_with(tmp_path / "rules").correct(TEXT) == "Il vend son scooter."


@pytest.mark.parametrize(
    ("load", "header"), [("use_module", ":- module(words, [better/1])."), ("ensure_loaded", "")]
)
def test_a_helper_file_is_read_again_with_its_rule(rule, write, tmp_path, load, header):
    write("words.pl", header, 'better("scooter").')
    rule(f":- {load}(words).", 'r(W, fault(replace(W, New), "Non.")) :- better(New).')
    checker = checker_with(tmp_path)
    assert checker.correct(TEXT) == "Il vend son scooter."
    write("words.pl", header, 'better("camion").')
    pipeline_of(checker).verifier.reload()
    assert checker.correct(TEXT) == "Il vend son camion."


def test_checkers_of_one_process_keep_the_version_they_read(rule, checker):
    first = checker_with(rule(replacing("scooter")))
    second = checker_with(rule(replacing("camion")))
    rule("r(W, broken")
    for _ in range(2):
        assert first.correct(TEXT) == "Il vend son scooter."
        assert checker.correct(TEXT) == TEXT
        assert second.correct(TEXT) == "Il vend son camion."


@pytest.mark.parametrize("directive", ["initialization(fill)", "initialization(fill, after_load)"])
def test_an_initialization_goal_runs_once_its_file_is_read(rule, write, directive):
    write(
        "words.pl", f":- {directive}.", ":- dynamic stock/1.", 'fill :- assertz(stock("camion")).'
    )
    path = rule(
        ":- initialization(choose).",
        ":- ensure_loaded(words).",
        ":- dynamic better/1.",
        'r(W, fault(replace(W, New), "Non.")) :- better(New).',
        "choose :- findall(New, stock(New), [Only]), assertz(better(Only)).",
    )
    assert checker_with(path).correct(TEXT) == "Il vend son camion."


@pytest.mark.parametrize(
    ("directive", "message"),
    [
        ("initialization(fail)", "the initialization goal failed"),
        ("initialization(nowhere)", "nowhere/0 is not defined"),
        ("initialization(halt)", "called halt"),
        ("initialization(halt, main)", ".* is not run"),
    ],
)
def test_an_initialization_goal_that_goes_wrong_is_a_warning(rule, directive, message):
    path = rule(f":- {directive}.", replacing("scooter"))
    with pytest.warns(RuleWarning, match=f"mine.pl:3: {message}"):
        assert checker_with(path).correct(TEXT) == "Il vend son scooter."


FAULTY_FILES = [
    (["r(W, ok) :-", "    form(W vélo)."], r":4: Syntax error"),
    (["s(_, ok)."], r":2: the rule r/2 is named but not defined"),
    (["r(_, ok).", ":- use_module(nowhere)."], r":4: .*nowhere.* does not exist"),
    (["r(_, ok).", ":- use_module(mine)."], r":4: .*circle"),
    (["r(_, ok).", ":- throw(up)."], r":4: .*up"),
    (["r(_, ok).", ":- repeat, fail."], r":4: stopped"),
    ([":- initialization((repeat, fail)).", "r(_, ok).", ":- true."], r":3: stopped"),
    (["r(_, ok).", "meta_rule(noun, det, det, r)."], r":4: expected a fact meta_rule\(Governor"),
    (["r(_, ok).", "word_rule(shape(x), r)."], r":4: a trigger is"),
    (["r(_, ok).", 'word_rule(form("vélo"), r).'], r":4: a form must be an atom"),
    (["r(_, ok).", "example('Il dort.')."], r":4: an example must be a string"),
    (["r(_, ok).", 'phenomenon(two, style, "Deux.").'], r":4: .*one phenomenon"),
]


@pytest.mark.parametrize(("clauses", "message"), FAULTY_FILES)
def test_a_faulty_file_is_refused_and_leaves_the_rules_in_force(rule, clauses, message):
    checker = checker_with(path := rule(replacing("scooter")))
    rule(*clauses)
    with pytest.raises(CorsyntError, match=re.escape(str(path)) + message):
        pipeline_of(checker).verifier.reload()
    assert checker.correct(TEXT) == "Il vend son scooter."


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"word_rule(any, r).\nr(_, ok).\n", r":1: phenomenon\(.*is missing"),
        (b'phenomenon(a-b, grammar, "x").\n', ":1: the id must be an atom"),
        (b'\nphenomenon(a, grammaire, "x").\n', ":2: the category must be"),
        (b'phenomenon(a, grammar, "\xe9").\n', ": not UTF-8"),
        (b'phenomenon(a, grammar, "x).\n', r":\d: Syntax error"),
        (None, ": No such file"),
    ],
)
def test_a_faulty_file_is_one_line_on_first_load(corsynt, tmp_path, content, message):
    if content is not None:
        (tmp_path / "a.pl").write_bytes(content)
    status, out, err = corsynt("rules", "list", "--rules", "a.pl")
    assert (status, out) == (2, "")
    assert re.fullmatch(rf"corsynt: .*a\.pl{message}.*\n", err)


def test_a_load_warning_is_one_line_and_the_rule_runs(corsynt, rule, write):
    path = rule('r(W, fault(flag(W), "Non.")) :- form(W, Form).')
    status, out, err = corsynt("verify-corpus", "-q", "--rules", path, write("a.txt", TEXT))
    assert (status, err) == (1, f"corsynt: {path}:3: Singleton variables: [Form]\n")
    assert "[mine]" in out


def test_two_files_with_one_id_are_pointed_out(rule):
    first, second = rule(replacing("scooter"), name="a.pl"), rule(replacing("camion"), name="b.pl")
    with pytest.warns(RuleWarning, match=r"a\.pl: not used: .*b\.pl also declares mine"):
        assert checker_with(first, second).correct(TEXT) == "Il vend son camion."


@pytest.mark.parametrize("variable", ["LANG", "LC_ALL"])
def test_accents_survive_the_c_locale(rule, variable):
    path = rule(replacing("vélocipède"), name="règles d'été/vélo.pl")
    plain = {k: v for k, v in os.environ.items() if not k.startswith(("LC_", "LANG"))}
    done = subprocess.run(
        [sys.executable, "-m", "corsynt", "--rules", path],
        input=f"{TEXT}\n1\n".encode(),
        capture_output=True,
        env={**plain, variable: "C"},
    )
    assert (done.returncode, done.stderr) == (0, b"")
    assert "Il vend son vélocipède." in done.stdout.decode()


def test_plain_swipl_names_the_line_of_a_syntax_error(rule):
    path = rule("r(W ok).")
    goal = f"use_rules(['{path.name}'])"
    command = [shutil.which("swipl"), "-g", goal, "-t", "halt", PROLOG / "corsynt.pl"]
    done = subprocess.run(command, capture_output=True, text=True)
    assert done.returncode != 0
    assert "mine.pl:3: Syntax error" in done.stderr


def test_a_rule_uses_the_helpers_and_may_hide_one_with_its_own(write):
    path = write(
        "plural_subject.pl",
        """phenomenon(plural_subject, grammar, "Essai.").
        word_rule(form(dorment), named).
        named(Verb, fault(flag(Subject), "Sujet.")) :- subject(Verb, Subject), suspect(Subject).
        suspect(Word) :- form(Word, chats).
        """,
    )
    checker = checker_with(path)
    assert [fault.text for fault in checker.check("Les chats dorment.")] == ["chats"]
    assert checker.check("Les chiens dorment.") == []
