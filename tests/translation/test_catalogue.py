"""The catalogue against the source. `scripts/update-catalogue` adds what is missing."""

import argparse
import ast
import inspect
import re
from collections import Counter
from pathlib import Path
from string import Formatter

import polib
import pytest

import corsynt
from corsynt.cli.argparse_words import WORDS
from corsynt.support.resources import PROLOG
from corsynt.translation.catalogue import read_catalogue
from corsynt.translation.french import CATALOGUE
from corsynt.verification.engine_messages import MESSAGES

PACKAGE = Path(corsynt.__file__).parent
ENTRIES = polib.pofile(str(CATALOGUE))
MARKERS = {"tr": 1, "for_later": 1, "tr_count": 2}


@pytest.fixture(scope="module")
def modules():
    return {
        path.relative_to(PACKAGE).as_posix(): ast.parse(path.read_bytes())
        for path in PACKAGE.rglob("*.py")
    }


def calls(node, names):
    for call in ast.walk(node):
        if isinstance(call, ast.Call) and re.fullmatch(names, ast.unparse(call.func)):
            yield call


@pytest.fixture(scope="module")
def marked(modules):
    """Each call that marks a message, with the message's forms."""
    return [
        (call, tuple(form.value for form in call.args[: MARKERS[call.func.id]]))
        for module in modules.values()
        for call in calls(module, "|".join(MARKERS))
        if isinstance(call.args[0], ast.Constant)
    ]


def translations(entry):
    return list(entry.msgstr_plural.values()) or [entry.msgstr]


def placeholders(message):
    fields = [field[1:] for field in Formatter().parse(message) if field[1] is not None]
    return Counter([*fields, *re.findall(r"%(?:\(\w+\))?[sr]", message)])


def test_every_message_is_translated_and_no_translation_is_left_over(marked):
    translated = {
        (entry.msgid, entry.msgid_plural) if entry.msgid_plural else (entry.msgid,)
        for entry in ENTRIES.translated_entries()
    }
    assert {forms for _, forms in marked} == translated
    assert len(translated) == len(ENTRIES)


def test_a_translation_has_the_placeholders_of_its_message():
    assert not [
        (entry.msgid, text)
        for entry in ENTRIES
        for text in translations(entry)
        if placeholders(text) != placeholders(entry.msgid)
    ]


def test_a_message_is_given_the_values_that_it_names(marked):
    for call, forms in marked:
        if call.func.id != "for_later":
            given = {keyword.arg for keyword in call.keywords}
            counted = {"count"} if call.func.id == "tr_count" else set()
            for form in forms:
                named = {field[1] for field in Formatter().parse(form)} - {None}
                assert named | counted == given | counted, form


def test_our_reader_reads_what_polib_does():
    assert read_catalogue(CATALOGUE) == {
        entry.msgid: (translations(entry)[0], translations(entry)[-1])
        for entry in ENTRIES.translated_entries()
    }


def test_our_reader_takes_a_catalogue_as_an_editor_saves_it(tmp_path):
    wrapped = polib.pofile(str(CATALOGUE), wrapwidth=40)
    wrapped.save(str(tmp_path / "fr.po"), newline="\r\n")
    assert read_catalogue(tmp_path / "fr.po") == read_catalogue(CATALOGUE)


def test_no_message_is_translated_before_the_language_is_known(modules):
    def at_import(node):
        if isinstance(node, ast.Call) and ast.unparse(node.func) in ("tr", "tr_count", "about"):
            yield ast.unparse(node)
        is_function = isinstance(node, ast.FunctionDef | ast.AsyncFunctionDef | ast.Lambda)
        for child in [node.args] if is_function else ast.iter_child_nodes(node):
            yield from at_import(child)

    assert not [call for module in modules.values() for call in at_import(module)]


def test_no_error_warning_or_help_is_left_out_of_the_catalogue(modules):
    def is_prose(node):
        parts = node.values if isinstance(node, ast.JoinedStr) else [node]
        texts = (part.value for part in parts if isinstance(part, ast.Constant))
        return any(re.search("[a-z]{2} | [a-z]{2}", str(text)) for text in texts)

    shows = r"(Corsynt|Setup|Notation)Error|tr|.*\b(warn|say|complain|error|show_progress)"
    bare = []
    for name, module in modules.items():
        # HTTP responses are for programs, and stay in English.
        if name.startswith("editors/web/") and name != "editors/web/listening.py":
            continue
        shown = [
            call.args[0]
            for call in calls(module, shows)
            if call.args
            and not (ast.unparse(call.func) == "tr" and type(call.args[0]) is ast.Constant)
        ]
        shown += [
            node.value
            for node in ast.walk(module)
            if isinstance(node, ast.keyword) and node.arg in ("help", "description", "epilog")
        ]
        bare += [f"{name}:{node.lineno}" for node in shown if is_prose(node)]
    assert not bare


def test_argparse_says_the_words_that_we_translate():
    source = inspect.getsource(argparse)
    assert [word for word in WORDS if repr(word) not in source] == []


def test_the_engine_says_the_words_that_we_translate():
    source = "".join(path.read_text("utf-8") for path in (PROLOG / "engine").glob("*.pl"))
    # The last is SWI-Prolog's own.
    pieces = [piece.strip() for text in MESSAGES[:-1] for piece in re.split("{.*?}", text)]
    assert [piece for piece in pieces if piece not in source] == []
