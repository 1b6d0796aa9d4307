"""Reads Universal Dependencies treebanks as our segmentation would have cut them.

A recipe's `treebanks` table names the files that are `held_out`, the identifiers of the sentences
kept for `tuning`, the `hesitations` to drop, and the `conventions` that all sentences are given.
Each of its `others` is a treebank with conventions of its own, which is `harmonised` first.
"""

import re
from collections.abc import Iterator
from functools import cache
from itertools import groupby
from pathlib import Path

import numpy as np

from corsynt.morphology.reading import Reading
from corsynt.morphology.spellings import normalise
from corsynt.segmentation.token import Kind
from corsynt.segmentation.tokenizer import Tokenizer
from corsynt.support.language import Language
from corsynt.syntax.slots import FUNCTIONS, SLOTS, Slot, slot_of
from training.conventions import rewritten
from training.example import (
    COLUMNS,
    FUNCTION,
    HEAD,
    INTENDED,
    TREEBANK,
    WRITTEN,
    Example,
    Words,
    descendants,
    without,
)
from training.recipe import recipe_of, respelt
from training.rows import Row, read_rows


def treebank_files(folder: Path, language: Language, held_out: bool) -> list[Path]:
    """The language's training files under `folder`, or those kept for measuring."""
    kept = tuple(recipe_of(language).treebanks["held_out"])
    paths = sorted(folder.rglob(f"{language.code}_*.conllu*"))
    return [path for path in paths if path.name.startswith(kept) == held_out]


def sentences_of(path: Path, language: Language, tuning: bool = False) -> Iterator[list[Row]]:
    """The sentences to learn from, or those kept for tuning."""
    return (rows for notes, rows in read_rows(path) if _is_for_tuning(notes, language) == tuning)


def tuning_texts(folder: Path, language: Language) -> Iterator[str]:
    """The text of each sentence that is kept for tuning."""
    for path in treebank_files(folder, language, held_out=False):
        yield from (
            notes["text"] for notes, _ in read_rows(path) if _is_for_tuning(notes, language)
        )


def _is_for_tuning(notes: dict[str, str], language: Language) -> bool:
    pattern = recipe_of(language).treebanks.get("tuning")
    return bool(pattern and re.search(pattern, notes.get("sent_id", "")))


def surface_words(rows: list[Row]) -> list[int]:
    """For each row, the index of the row that stands for it once contractions are one word."""
    standing = list(range(len(rows)))
    index = 0
    while index + 1 < len(rows):
        if rows[index].surface:
            second = rows[index + 1]
            kept = index + (second.category in ("PRON", "ADV") and second.function != "fixed")
            standing[index] = standing[index + 1] = kept
            index += 1
        index += 1
    return standing


def with_enclitics(rows: list[Row], tokenizer: Tokenizer) -> list[Row]:
    """A verb and its pronouns are no contraction: each is a token."""
    found: list[Row] = []
    for surface, group in groupby(rows, key=lambda row: row.surface):
        parts = list(group)
        if "-" in surface:
            forms = [token.form for token in tokenizer.tokens(surface, 0, len(surface))]
            if len(forms) != len(parts):
                forms = [parts[0].form, *("-" + part.form.lstrip("-") for part in parts[1:])]
            parts = [
                p._replace(form=form, surface="") for p, form in zip(parts, forms, strict=True)
            ]
        found += parts
    return found


class TreebankReader:
    """Makes examples of a language's treebanks."""

    def __init__(self, words: Words) -> None:
        self._words, self._tokenizer = words, Tokenizer(words.lexicon)
        self._language = words.lexicon.language
        self._recipe = recipe_of(self._language).treebanks
        self._number = cache(self._number_of)

    def examples(self, path: Path, tuning: bool = False) -> Iterator[Example]:
        """The sentences of a file as a writer would have set them down: without disfluencies."""
        own = self._recipe.get("others", {}).get(treebank_name(path))
        for given in sentences_of(path, self._language, tuning):
            rows = with_enclitics(given, self._tokenizer)
            if own is not None:
                if any(map(_is_cut_word, rows, rows[1:])):
                    continue
                rows = [_apart(row, own.get("written_apart")) for row in rows]
                rows = rewritten(rows, self._recipe["harmonised"], self._readings)
            rows = rewritten(rows, self._recipe.get("conventions", {}), self._readings)
            if len(example := self._fluent(rows)):
                form, kind = self._words.keys[example[0, WRITTEN]]
                opening = self._words.number(form[0].upper() + form[1:], kind)
                example[0, [WRITTEN, INTENDED]] = opening
                yield example

    def example(self, rows: list[Row]) -> Example:
        """The rows as they are, but that a contraction is one word."""
        standing = surface_words(rows)
        example = np.zeros((len(rows), COLUMNS), np.int32)
        for at, row in enumerate(rows):
            number = self._number(row.surface or row.form)
            slot = SLOTS.index(_slot(row, self._words.readings(number)))
            head = standing[row.head - 1] + 1 if row.head else 0
            example[at, : FUNCTION + 1] = number, number, slot, head, _function(row.function)
        # A contraction whose kept half hung on the other half takes that half's place.
        for index, kept in enumerate(standing):
            if kept != index and example[kept, HEAD] == kept + 1:
                example[kept, [HEAD, FUNCTION]] = example[index, [HEAD, FUNCTION]]
        return without(example, np.array([kept != index for index, kept in enumerate(standing)]))

    def _fluent(self, rows: list[Row]) -> Example:
        example, hesitations = self.example(rows), self._recipe.get("hesitations", ())
        spoken = [
            row.function == "reparandum" or (row.form in hesitations and row.function != "root")
            for row in map(rows.__getitem__, dict.fromkeys(surface_words(rows)))
        ]
        return without(example, descendants(example, np.array(spoken)))

    def _number_of(self, written: str) -> int:
        form, kind = _token(written, self._tokenizer)
        return self._words.number(respelt(form, self._language, self._words.lexicon), kind)

    def _readings(self, form: str) -> tuple[Reading, ...]:
        return self._words.readings(self._number(form))


def treebank_name(path: Path) -> str:
    return path.name.partition("-")[0]


def treebank_cues(language: Language) -> list[str]:
    """The cues that tell the scorer whose conventions a sentence follows, if not the main ones."""
    return [f"b {name}" for name in recipe_of(language).treebanks.get("others", ())]


def copies(examples: list[Example], path: Path, language: Language) -> list[Example]:
    """A treebank's examples, as many times as the recipe asks: `plain`, and `cued` with its name.

    What harmonising has left of its own conventions is then learnt of the cue, which no text has.
    """
    recipe, name = recipe_of(language).treebanks, treebank_name(path)
    if (own := recipe.get("others", {}).get(name)) is None:
        return examples * recipe.get("plain", 1)
    cued = [example.copy() for example in examples]
    for example in cued:
        example[:, TREEBANK] = list(recipe["others"]).index(name) + 1
    return examples * own["plain"] + cued * own["cued"]


def _is_cut_word(row: Row, following: Row) -> bool:
    """Some treebanks cut a compound at its hyphen, and a currency before its sign."""
    is_joint = following.form == "$" or (following.form == "-" and following.is_glued)
    return row.is_glued and row.form.isalpha() and is_joint


def _apart(row: Row, pattern: str | None) -> Row:
    """Some treebanks contract what their text had as two words."""
    return row._replace(surface="") if pattern and re.match(pattern, row.surface.lower()) else row


def _token(form: str, tokenizer: Tokenizer) -> tuple[str, Kind]:
    tokens = tokenizer.tokens(form, 0, len(form))
    if len(tokens) == 1:
        return tokens[0].form, tokens[0].kind
    return normalise(form), "enclitic" if form[0] == "-" and form[1].isalpha() else "word"


def _function(name: str) -> int:
    return FUNCTIONS.index(next(n for n in (name, name.partition(":")[0], "dep") if n in FUNCTIONS))


def _slot(row: Row, readings: tuple[Reading, ...]) -> Slot:
    category = {"PART": "adv"}.get(row.category, row.category.lower())
    if row.features.startswith("Kind="):
        return Slot(category, row.features.removeprefix("Kind="))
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
    if "VerbForm=Ger" in features:
        return "present_participle"
    forms = [slot_of(reading).kind for reading in readings if reading.category == "verb"]
    if "VerbForm=Part" in features:
        is_present = "Tense=Pres" in features or forms == ["present_participle"]
        return "present_participle" if is_present else "participle"
    return forms[0] if forms else "finite"
