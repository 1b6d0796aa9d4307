"""Reads Universal Dependencies treebanks as our segmentation would have cut them."""

import lzma
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import numpy as np

from corsynt.morphology.reading import Reading
from corsynt.morphology.spellings import normalise
from corsynt.segmentation.token import Kind
from corsynt.segmentation.tokenizer import Tokenizer
from corsynt.syntax.slots import FUNCTIONS, SLOTS, Slot, slot_of
from training.example import Example, Words, descendants, without

HELD_OUT = ("fr_sequoia-ud-test", "fr_gsd-ud-test")

_HESITATIONS = {"euh", "mh", "hum", "ben", "bah", "…"}


class Row(NamedTuple):
    """A CoNLL-U word. `surface` is its contraction, if it is part of one."""

    form: str
    category: str
    features: str
    head: int
    function: str
    surface: str


def treebank_files(folder: Path, held_out: bool) -> list[Path]:
    """The training files under `folder`, or those kept for measuring."""
    paths = sorted(folder.rglob("*.conllu*"))
    return [path for path in paths if path.name.startswith(HELD_OUT) == held_out]


def read_text(path: Path) -> str:
    content = path.read_bytes()
    return (lzma.decompress(content) if path.suffix == ".xz" else content).decode()


def read_rows(path: Path) -> Iterator[list[Row]]:
    for block in read_text(path).split("\n\n"):
        rows, surface, surface_end = [], "", 0
        for fields in (line.split("\t") for line in block.splitlines() if line[0] != "#"):
            if "-" in fields[0]:
                surface, surface_end = fields[1], int(fields[0].partition("-")[2])
            elif fields[0].isdigit():
                within = surface if int(fields[0]) <= surface_end else ""
                rows.append(Row(fields[1], fields[3], fields[5], int(fields[6]), fields[7], within))
        if rows:
            yield rows


def surface_words(rows: list[Row]) -> list[int]:
    """For each row, the index of the row that stands for it once contractions are one word."""
    standing = list(range(len(rows)))
    index = 0
    while index + 1 < len(rows):
        if rows[index].surface:
            kept = index + (rows[index + 1].category == "PRON")
            standing[index] = standing[index + 1] = kept
            index += 1
        index += 1
    return standing


def to_example(rows: list[Row], words: Words, tokenizer: Tokenizer) -> Example:
    standing = surface_words(rows)
    table = []
    for row in rows:
        number = words.number(*_token(row.surface or row.form, tokenizer))
        slot = SLOTS.index(_slot(row, words.readings(number)))
        head = standing[row.head - 1] + 1 if row.head else 0
        table.append((number, number, slot, head, _function(row.function), 0, 0))
    merged = np.array([kept != index for index, kept in enumerate(standing)])
    example = np.array(table, np.int32)
    # A contraction whose kept half hung on the other half takes that half's place.
    for index, kept in enumerate(standing):
        if kept != index and example[kept, 3] == kept + 1:
            example[kept, 3:5] = example[index, 3:5]
    return without(example, merged)


def read_examples(path: Path, words: Words, tokenizer: Tokenizer) -> Iterator[Example]:
    """The sentences of a treebank as a writer would have set them down: without disfluencies."""
    for rows in read_rows(path):
        example = to_example(rows, words, tokenizer)
        kept = [rows[index] for index in dict.fromkeys(surface_words(rows))]
        spoken = [
            row.function == "reparandum" or (row.form in _HESITATIONS and row.function != "root")
            for row in kept
        ]
        example = without(example, descendants(example, np.array(spoken)))
        if len(example):
            form, kind = words.keys[example[0, 0]]
            example[0, :2] = words.number(form[0].upper() + form[1:], kind)
            yield example


def _token(form: str, tokenizer: Tokenizer) -> tuple[str, Kind]:
    tokens = tokenizer.tokens(form, 0, len(form))
    if len(tokens) == 1:
        return tokens[0].form, tokens[0].kind
    return normalise(form), "enclitic" if form[0] == "-" and form[1].isalpha() else "word"


def _function(name: str) -> int:
    return FUNCTIONS.index(next(n for n in (name, name.partition(":")[0], "dep") if n in FUNCTIONS))


def _slot(row: Row, readings: tuple[Reading, ...]) -> Slot:
    category = {"PART": "adv"}.get(row.category, row.category.lower())
    if category == "adp" and row.surface:
        return Slot("adp", "contracted")
    if category in ("verb", "aux"):
        return Slot(category, _verb_form(row.features, readings))
    if category == "pron":
        kinds = [slot_of(reading).kind for reading in readings if reading.category == "pron"]
        if set(kinds) & {"subject", "clitic"} and len(set(kinds)) > 1:
            is_subject = "subj" in row.function
            is_object = row.function.startswith(("obj", "iobj", "expl"))
            wanted = "subject" if is_subject else "clitic" if is_object else ""
            return Slot("pron", wanted if wanted in kinds else "")
        return Slot("pron", kinds[0] if kinds else "")
    return Slot(category)


def _verb_form(features: str, readings: tuple[Reading, ...]) -> str:
    if "Mood=Imp" in features:
        return "imperative"
    if "VerbForm=Inf" in features:
        return "infinitive"
    if "VerbForm=Fin" in features:
        return "finite"
    forms = [slot_of(reading).kind for reading in readings if reading.category == "verb"]
    if "VerbForm=Part" in features:
        is_present = "Tense=Pres" in features or forms == ["present_participle"]
        return "present_participle" if is_present else "participle"
    return forms[0] if forms else "finite"
