import gzip
import json
import unicodedata
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from corsynt.formats import parse

WRONG = "Les souris mange du fromage."
SAMPLES = Path(__file__).parents[1] / "formats" / "samples"


def test_a_fault_is_underlined_in_its_line(verify, write):
    write("a.txt", f"Il dort.\n\t{WRONG}\n")
    status, output, errors = verify("a.txt")
    heading, line, underline = output.decode().splitlines()
    assert heading.startswith("a.txt:2:13: ")
    assert line == f"    {WRONG}"
    assert underline.startswith(f"{' ' * 15}^^^^^ → mangent")
    assert status == 1
    assert "1 fault in 1 file, 7 words." in errors


def test_a_correct_or_empty_text_passes(verify):
    assert verify(stdin=b"Les souris mangent du fromage.")[:2] == (0, b"")
    assert verify("-")[:2] == (0, b"")


@pytest.mark.parametrize(
    ("name", "source"),
    [
        ("a.txt", "Les souris\r\nmange du fromage."),
        ("a.md", "# 😀\n\nLes **souris** mange du `fromage`."),
        ("a.tex", "L'\\'et\\'e, les \\emph{souris} mange du fromage."),
        ("a.html", "<p>Les <b>souris</b>\n  mange du fromage.</p>"),
        ("a.po", 'msgid "Mice"\nmsgstr "Les souris "\n"mange du %s."'),
        ("a.jsonl", '{"id": "\\u00e9", "text": "Les souris\\nmange du fromage."}'),
    ],
)
@pytest.mark.parametrize("packed", [False, True])
def test_agreement_is_checked_across_markup(verify, write, name, source, packed):
    path = write(name + ".gz", gzip.compress(source.encode())) if packed else write(name, source)
    [fault] = verify("--format=jsonl", path.name).faults
    start = source.index("mange")
    assert (fault["path"], fault["start"], fault["end"]) == (path.name, start, start + 5)
    assert (fault["line"], fault["column"]) == (
        source.count("\n", 0, start) + 1,
        start - source.rfind("\n", 0, start),
    )
    assert (fault["category"], fault["replacements"][0]) == ("agreement", "mangent")


@pytest.mark.parametrize("name", ["rapport.docx", "rapport.odt"])
def test_an_office_file_is_reported_by_paragraph(verify, name):
    [fault] = verify("--format=jsonl", str(SAMPLES / name)).faults
    assert (fault["paragraph"], fault["column"], fault["text"]) == (3, 13, "mange")


def test_the_encoding_changes_no_fault(verify):
    text = "Ma sœur a 5 €.\nLa chienne dressé dort.\n"
    copies = [text.encode(codec) for codec in ("utf-8", "utf-8-sig", "utf-16", "cp1252", "latin9")]
    copies += [unicodedata.normalize("NFD", text).encode(), text.replace("\n", "\r").encode()]
    for copy in copies:
        [fault] = verify("--format=jsonl", stdin=copy).faults
        replacement = unicodedata.normalize("NFC", fault["replacements"][0])
        assert (fault["line"], fault["column"], replacement) == (2, 12, "dressée")


def test_lines_ends_a_sentence_at_each_line(verify):
    text = b"Les souris\nmange du fromage\n"
    assert (verify(stdin=text).status, verify("--lines", stdin=text).status) == (1, 0)


def test_positions_hold_from_one_section_to_the_next(verify, corpus):
    faults = verify("--format=jsonl", f"{corpus}/a.txt").faults
    source = Path(corpus, "a.txt").read_bytes().decode()
    assert [fault["line"] for fault in faults] == list(range(1, 120, 2))
    assert all(source[fault["start"] : fault["end"]] == fault["text"] for fault in faults)


def test_the_other_way_to_mend_a_fault_is_placed_too(verify, write, small_sections):
    source = "Il dort.\n\n" * 50 + "Il voit *les* **chien**."
    for name in ("a.md", "a.txt"):
        path = write(name, source if name == "a.md" else source.replace("*", ""))
        [edit, *_] = verify("--format=jsonl", name).faults[-1]["alternatives"]
        assert (path.read_text()[edit["start"] : edit["end"]], edit["replacement"]) == ("les", "le")


def test_bad_files_are_named_and_the_rest_checked(verify, write):
    write("d/a.txt", bytes(range(256)))
    write("d/b.jsonl", f'{{\n{{"text": "{WRONG}"}}')
    write("d/c.txt", WRONG)
    result = verify("--format=jsonl", "missing.txt", "d")
    assert [fault["path"] for fault in result.faults] == ["d/b.jsonl", "d/c.txt"]
    for message in ("missing.txt: No such", "d/a.txt: not a text", "d/b.jsonl:1: not valid JSON"):
        assert message in result.errors
    assert result.status == 2


def test_foreign_passages_are_counted(verify):
    status, _, errors = verify(stdin=b"Il dort.\n\nThe mice are eating all of the cheese.")
    assert status == 0
    assert "Skipped 1 passage in another language" in errors


@pytest.mark.parametrize("format", ["text", "jsonl", "sarif"])
def test_no_control_character_is_printed(verify, write, format):
    write("d/\x1b[31m.txt", f"\x1b]0;titre\x07 \x9b \u202e{' ' * 60}Il dort. {WRONG}\0")
    status, output, errors = verify("--format", format, "d", "\x1b.txt")
    assert b"mange" in output and status == 2
    assert (output.decode() + errors).replace("\n", "").replace("\xa0", "").isprintable()


def test_sarif_places_each_fault_and_its_fix(verify, write):
    write("é a.txt", f"{WRONG}\n\n{WRONG}")
    [run] = json.loads(verify("--format=sarif", "é a.txt", "missing").output)["runs"]
    _, second = run["results"]
    place = second["locations"][0]["physicalLocation"]
    [change] = second["fixes"][0]["artifactChanges"][0]["replacements"]
    assert place["artifactLocation"]["uri"] == "%C3%A9%20a.txt"
    assert change == {
        "deletedRegion": {"startLine": 3, "startColumn": 12, "endLine": 3, "endColumn": 17},
        "insertedContent": {"text": "mangent"},
    }
    assert run["tool"]["driver"]["rules"] == [{"id": second["ruleId"]}]
    assert not run["invocations"][0]["executionSuccessful"]


def test_sarif_doubles_the_braces_of_a_message(verify):
    [run] = json.loads(verify("--format=sarif", "{0}").output)["runs"]
    [notification] = run["invocations"][0]["toolExecutionNotifications"]
    assert notification["message"]["text"].startswith("{{0}}: ")
    assert run["newlineSequences"] == ["\r\n", "\n", "\r"]


def test_unknown_words_make_a_dictionary(verify_afresh, write):
    write("a.tex", f"Le zorglub dort. Le glorb\\'e dort. Le zorglub mange. {WRONG}")
    listed = verify_afresh("a.tex", "--unknown-words").output
    assert listed.decode().split() == ["zorglub", "#", "2", "glorbé", "#", "1"]
    write("mots.txt", listed)
    assert verify_afresh("a.tex", "--unknown-words", "--dictionary=mots.txt")[:2] == (0, b"")


def test_settings_are_found_in_the_checked_folder_but_its_prolog_is_not_run(verify_afresh, write):
    write("d/corsynt.toml", 'disable = ["agreement"]\nexclude = ["old"]\nrules = ["r.pl"]')
    write("d/r.pl", "this is not Prolog")
    write("d/a.txt", WRONG)
    write("d/old/b.txt", "Le zorglub dort.")
    assert verify_afresh("d").status == 0
    trusted = verify_afresh("d", "--trust-settings")
    assert trusted.status == 2 and "r.pl" in trusted.errors


def test_the_output_never_overwrites_an_input(verify, write):
    path = write("a.txt", WRONG)
    assert verify("a.txt", "--output", "./a.txt").status == 2
    assert path.read_text() == WRONG


def test_a_sentence_of_two_thousand_words_is_checked(verify):
    text = "le chat dort et " * 500 + "il mange le soupe"
    faults = verify("--format=jsonl", stdin=text.encode()).faults
    assert faults[-1]["start"] == text.index("le soupe")


def test_prolog_syntax_stays_data(verify):
    text = f"Il dit '), halt(3). \\' \"]). :- halt. % \0 \\x41\\ 0'a /* .\n\n{WRONG}"
    assert verify("--format=jsonl", stdin=text.encode()).faults[-1]["text"] == "mange"


WORDS = st.sampled_from(
    ["les", "le", "chat", "souris", "mange", "l'", "qu’", *"é\u0301-.«\r\n'\"\\"]
)


@settings(max_examples=60, derandomize=True, deadline=None, database=None)
@given(
    st.lists(WORDS | st.just(" ") | st.text(max_size=4), max_size=20), st.sampled_from(["", " "])
)
def test_any_text_is_checked_and_each_span_holds_its_text(checker, parts, separator):
    text = separator.join(parts)
    document = parse(text)
    cache = {}
    for fault in document.check(checker, cache):
        assert text[fault.start : fault.end] == fault.text
    for passage, verdict in cache.items():
        assert all(passage[fault.start : fault.end] == fault.text for fault in verdict.faults)
