"""The tables of style name only words that the lexicon can read and inflect."""

import pytest

from corsynt.support.language import DEFAULT

FIELDS = {"pleonasms": 4, "anglicisms": 5, "english-loans": 4}


def rows(table):
    lines = (
        (DEFAULT.dictionaries / "tables" / f"{table}.txt").read_text(encoding="utf-8").splitlines()
    )
    return [line.split(" | ") for line in lines if line and not line.startswith("#")]


@pytest.mark.parametrize("table", FIELDS)
def test_each_row_has_its_fields_and_one_key_word(table):
    assert [r for r in rows(table) if len(r) != FIELDS[table] or r[1].split().count("~") != 1] == []


@pytest.mark.parametrize("table", FIELDS)
def test_an_inflected_replacement_has_the_category_and_gender_of_its_key(table, lexicon):
    def kinds(lemma):
        return {
            (reading.category, reading.gender if reading.category == "noun" else "")
            for _, reading in lexicon.paradigm(lemma)
        }

    misfits = [
        (key, word)
        for keys, _, replacement, *_ in rows(table)
        for word in replacement.split()
        if word.startswith("~") and word != "~"
        for key in keys.split()
        if not any(
            category == other and (gender == its or "" in (gender, its))
            for category, gender in kinds(key)
            for other, its in kinds(word[1:])
        )
    ]
    assert misfits == []
