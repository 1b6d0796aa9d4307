"""The curated confusions and set phrases, and the tables derived from them."""

import re

import pytest
from training.list_confusions import TABLES, tables

from corsynt.morphology.lexicon import Lexicon
from corsynt.support.resources import data_lines

CLASSES = {"INF", "DET", "NUM", "NOUN", "ADJ"}


def rows(name):
    return [[field.strip() for field in line.split("|")] for line in data_lines(TABLES / name)]


def test_derived_tables_are_up_to_date():
    for name, text in tables(Lexicon()).items():
        is_current = (TABLES / name).read_text(encoding="utf-8") == text
        assert is_current, f"{name}: run python -m training.list_confusions"


def test_each_confused_word_has_one_line_and_a_meaning():
    found = rows("confusions.txt")
    assert [row for row in found if len(row) != 5 or not row[2]] == []
    assert len({row[0] for row in found}) == len(found)


@pytest.mark.parametrize(
    ("name", "columns"),
    [("confusions.txt", [4]), ("set_phrases.txt", [2]), ("split_words.txt", [5, 6])],
)
def test_contexts_have_one_gap_and_known_names(name, columns):
    names = {row[0] for row in rows("pattern_words.txt")} | CLASSES
    fields = [row[column] for row in rows(name) for column in columns if row[column]]
    for context in "; ".join(fields).split("; "):
        assert context.split().count("_") == 1, context
        assert set(re.findall("[A-ZÀ]+", context)) <= names, context
