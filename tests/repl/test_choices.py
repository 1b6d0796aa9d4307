import re

import pytest

VERB = "Les enfants joue dans le jardin."
TWO = "Il dit que il dort. Elle vient de de partir."
UNKNOWN = "Il mange un schmilblic."


def test_a_fault_is_underlined_with_its_reason_and_corrections(piped):
    status, out, err = piped(VERB)
    sentence, underline, reason, first = out.strip("\n").splitlines()[:4]
    assert (status, err) == (0, "")
    assert (sentence, underline) == (f"  {VERB}", " " * 14 + "^^^^")
    assert "« enfants »" in reason
    assert first == "  1 jouent"


def test_the_underline_follows_wrapping_and_wide_characters(piped):
    out = piped("Dans la grande maison de la rue voisine, " * 2 + "à 東京, il dit que il dort.")[1]
    rows = out.strip("\n").splitlines()
    assert max(map(len, rows)) < 80
    assert rows[2].index("^") == rows[1].index("que il") + 2


@pytest.mark.parametrize(
    ("answers", "result"),
    [
        (["1", "1"], "Il dit qu'il dort. Elle vient de partir.\n✓ No fault left."),
        (["a"], "Il dit qu'il dort. Elle vient de partir.\n✓ No fault left."),
        (["s", "a"], "Il dit que il dort. Elle vient de partir.\n1 fault left."),
        (["e que Paul", "q"], "Il dit que Paul dort. Elle vient de de partir.\n1 fault left."),
        (["e", "qu'on", "1"], "Il dit qu'on dort. Elle vient de partir.\n✓ No fault left."),
        (["r", "Il dort.", "1"], "Il dort. Elle vient de partir.\n✓ No fault left."),
        (["a", ":undo", "s", "1"], "Il dit que il dort. Elle vient de partir.\n1 fault left."),
        (["s", "u", "1"], "Il dit qu'il dort. Elle vient de de partir.\n1 fault left."),
    ],
)
def test_answers(piped, answers, result):
    status, out, err = piped(TWO, *answers)
    assert (status, err) == (0, "")
    assert out.endswith(f"\n{result}\n")


def test_ones_own_correction_is_verified_again(piped):
    out = piped(TWO, "e que elle", "1", "q")[1]
    assert "que elle → qu'elle" in out


def test_a_fix_on_another_word_comes_after_the_replacements(piped):
    out = piped("Il caresse le chats.", "2")[1]
    assert out.endswith(
        ("Il caresse le chat.\n✓ No fault left.\n", "les chats.\n✓ No fault left.\n")
    )
    assert any(line.startswith("  2 ") and " → " in line for line in out.splitlines())


def test_the_next_tree_is_verified_and_can_be_undone(piped):
    out = piped(VERB, "n", ":tree", ":undo")[1]
    rejected, undone = out.split("Tree ")[1].split("Undone.")
    assert not re.search("enfants +nsubj", rejected)
    assert "[subject-verb]" not in rejected
    assert "1 jouent" in undone


def test_a_word_is_added_to_the_dictionary_and_undo_takes_it_out(piped, tmp_path):
    seen = []

    def look():
        seen.append("schmilblic" in (tmp_path / "personal.txt").read_text())

    out = piped(UNKNOWN, "d", look, ":undo", look)[1]
    assert seen == [True, False]
    accepted, undone = out.split("Added")[1].split("Undone.")
    assert "✓ No fault." in accepted
    assert "schmilblic" in undone


def test_ignoring_skips_every_recurrence(piped):
    assert piped(f"{UNKNOWN} {UNKNOWN}", "i")[1].endswith("\n2 faults left.\n")


def test_unanswered_faults_are_all_listed(piped):
    out = piped(TWO, "", "Le chat dort.", TWO)[1]
    assert (out.count("[elision]"), out.count("[doubled-word]"), out.count("✓")) == (2, 2, 1)


def test_another_language_is_not_called_correct(piped):
    out = piped("This is a sentence that was written in English and it is not French.")[1]
    assert out == "Not checked: 1 passage in another language.\n"


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("7", "there is no correction 7"),
        ("u", "nothing to undo"),
        ("d", "not unknown"),
        (b"caf\xe9", "not UTF-8"),
        (":tre", "did you mean :tree or :trees?"),
        (":why nothing", "no rule is named"),
        (":generate", "name a lemma"),
        (":generate --help", "name a lemma"),
        (":generate zorglub", "not a known lemma"),
        (":prolog foo(", "Syntax error"),
        (":prolog foo(X)", "foo/1 is not defined"),
        (":prolog repeat, fail", "does not seem to end"),
    ],
)
def test_a_refused_line_is_explained_and_the_dialogue_goes_on(piped, line, cause):
    status, out, err = piped("Il dit que il dort.", line, "1")
    assert status == 2
    assert cause in err
    assert out.endswith("Il dit qu'il dort.\n✓ No fault left.\n")


def test_text_stays_text(piped):
    text = "Il dit que il dort \x1b[2J'), halt. % \\ \u202e"
    commands = [":tree", ":trees", ":matrix", ":trace", ":morph", ":prolog word(W), written(W, T)"]
    status, out, err = piped(text, *commands, "1")
    assert (status, err) == (0, "")
    assert "qu'il dort \\x1b[2J'), halt." in out
    assert not set(out) & set("\x1b\u202e")
