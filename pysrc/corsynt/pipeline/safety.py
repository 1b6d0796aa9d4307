"""What `--fix` never changes, however sure the correction. docs/safe-fixes.md gives the reasons."""

import re
from functools import cache

from corsynt.fault import Edit
from corsynt.morphology.labels import Labels, read_labels
from corsynt.segmentation.quotations import is_quoted
from corsynt.spelling.capitalised_text import NAME_LIKE, is_in_capitals
from corsynt.spelling.habits import fragments_in
from corsynt.spelling.misspelt import Misspelt
from corsynt.spelling.surroundings import starts_sentence
from corsynt.support.language import Language
from corsynt.text.correction import Correction
from corsynt.text.sentence import Sentence, Word

_LONGEST_LABEL = 3
_LABEL_EDGES = (":", "|")
_STOPS = tuple(".!?…")
_LONGEST_NAME = 30
_MARK_INSIDE_SENTENCE = re.compile(r"[!?](?:,| [a-zà-ÿ])")
_STOP_INSIDE_SENTENCE = re.compile(r"\.[,) \xa0]+[\da-zà-ÿ]")
_NOT_A_LETTER = re.compile(r"[\W_]")


def is_protected(
    sentence: Sentence, correction: Correction, category: str, language: Language
) -> bool:
    """Whether a correction, whose offsets count from its sentence, must be left to the writer."""
    offset, edit = sentence.tokens[0].start, correction.edits[0]
    edit = Edit(offset + edit.start, offset + edit.end, edit.replacement)
    old, new = sentence.text[edit.start : edit.end], edit.replacement
    if category == "typography" and _NOT_A_LETTER.sub("", old) == _NOT_A_LETTER.sub("", new):
        return _is_mark_of_a_name(sentence.text, edit.start)
    mentions = _mentions(language)
    changed = _changed_words(sentence, edit)
    return (
        is_quoted(sentence.text, edit.start, edit.end)
        or _is_about_wording(sentence, mentions["sentence"])
        or any(_is_mentioned(sentence, index, mentions["before"]) for index in changed)
        or any(_is_in_label(sentence, index) for index in changed)
        or any(_may_be_a_name(sentence, index) for index in changed)
        or (category == "spelling" and _is_variant(sentence, edit, language))
        or any(_is_cut_by_line_end(sentence, index) for index in changed)
    )


@cache
def _mentions(language: Language) -> Labels:
    return read_labels(language.dictionaries / "mentions.txt")


def _changed_words(sentence: Sentence, edit: Edit) -> list[int]:
    """An edit may carry along words that it leaves as they are: de le Monde, du Monde."""
    old, new = sentence.text[edit.start : edit.end], edit.replacement
    head = _shared_length(old, new)
    tail = _shared_length(old[head:][::-1], new[head:][::-1])
    start, end = edit.start + head, edit.end - tail
    slack = start == end
    return [
        index
        for index, token in enumerate(sentence.tokens)
        if token.start < end + slack and start - slack < token.end and token.kind != "punctuation"
    ]


def _shared_length(first: str, second: str) -> int:
    return [*map(str.__eq__, first, second), False].index(False)


def _is_about_wording(sentence: Sentence, cues: list[str]) -> bool:
    """On n'écrit pas apeller, mais appeler."""
    forms = "".join(f"_{token.form.lower()}" for token in sentence.tokens) + "_"
    return any(f"_{cue}_" in forms for cue in cues)


def _is_mentioned(sentence: Sentence, index: int, cues: list[str]) -> bool:
    """Le mot apeller."""
    before = [token.form.lower() for token in sentence.tokens[:index] if token.form != ":"]
    return bool(before) and before[-1] in cues


def _is_in_label(sentence: Sentence, index: int) -> bool:
    """A lone word, or a few with no verb and no stop: a heading, a cell, the name of a field."""
    words = sentence.words
    edges = [number for number, word in enumerate(words) if word.form in _LABEL_EDGES]
    start = max((edge + 1 for edge in edges if edge < index), default=0)
    end = min((edge for edge in edges if edge > index), default=len(words))
    own = [word for word in words[start:end] if word.kind not in ("punctuation", "symbol")]
    if len(own) > _LONGEST_LABEL:
        return False
    is_clause = words[end - 1].form.startswith(_STOPS) or any(map(_makes_a_clause, own))
    return len(own) == 1 or not is_clause


def _makes_a_clause(word: Word) -> bool:
    """A subject pronoun, or a conjugated verb that cannot be a noun."""
    if any("subject" in reading.traits for reading in word.readings):
        return True
    is_conjugated = any(reading.tense and reading.person for reading in word.readings)
    return is_conjugated and NAME_LIKE.isdisjoint(reading.category for reading in word.readings)


def _may_be_a_name(sentence: Sentence, index: int) -> bool:
    tokens, word = sentence.tokens, sentence.words[index]
    if tokens[index].form == tokens[index].form.lower():
        return False
    if not is_in_capitals(tokens):
        following = tokens[index + 1].form if index + 1 < len(tokens) else ""
        if not starts_sentence(tokens, index) or following[:1].isupper():
            return True
    # The capital says nothing here, so the word must. A misspelt one has its suggestions' readings.
    categories = {reading.category for reading in word.readings}
    if isinstance(word, Misspelt):
        return not categories or not categories.isdisjoint(NAME_LIKE)
    return "propn" in categories and categories <= NAME_LIKE


def _is_mark_of_a_name(text: str, start: int) -> bool:
    """Yahoo! est né en 1994."""
    name = text[max(0, start - _LONGEST_NAME) : start].rpartition(" ")[2]
    return name != name.lower() and _MARK_INSIDE_SENTENCE.match(text, start) is not None


def _is_cut_by_line_end(sentence: Sentence, index: int) -> bool:
    token = sentence.tokens[index]
    return len(sentence.text[token.start : token.end].splitlines()) > 1


def _is_variant(sentence: Sentence, edit: Edit, language: Language) -> bool:
    """Another hyphen or capital, an abbreviation (18 juill. 1988), or two spellings compared."""
    old, new = sentence.text[edit.start : edit.end], edit.replacement
    forms = {token.form.lower() for token in sentence.tokens}
    return (
        new.count("-") != old.count("-")
        or (old.islower() and not new.islower())
        or (
            new.startswith(old) and _STOP_INSIDE_SENTENCE.match(sentence.text, edit.end) is not None
        )
        or (new.lower() in forms and not forms.isdisjoint(fragments_in(language).alternative))
    )
