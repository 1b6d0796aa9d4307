"""Corrections in a sentence written wholly in capitals."""

from collections.abc import Iterator
from dataclasses import replace

from corsynt.fault import Edit, apply_edits
from corsynt.morphology.spellings import in_style_of
from corsynt.spelling.capitalised_text import is_in_capitals, may_hide
from corsynt.text.correction import Correction
from corsynt.text.sentence import Sentence, Word


def as_read(sentence: Sentence) -> Sentence:
    """A sentence in capitals typed as the parser read it, with every offset unchanged."""
    if not is_in_capitals(sentence.tokens):
        return sentence
    tokens, edits = list(sentence.tokens), []
    for index, (token, word) in enumerate(zip(sentence.tokens, sentence.words, strict=True)):
        if (
            type(word) is Word
            and len(word.form) == token.end - token.start
            and token.form.isupper()
        ):
            form = word.form if index else word.form[0].upper() + word.form[1:]
            tokens[index] = token._replace(form=form)
            typed = sentence.text[token.start : token.end]
            edits.append(Edit(token.start, token.end, in_style_of(typed.lower(), form)))
    return Sentence(apply_edits(sentence.text, edits), tokens, sentence.words)


def kept_in_capitals(sentence: Sentence, corrections: list[Correction]) -> list[Correction]:
    """In a sentence in capitals, corrections are in capitals, and a missing accent is no fault."""
    if not is_in_capitals(sentence.tokens):
        return corrections
    return list(_in_capitals(sentence.text, sentence.tokens[0].start, corrections))


def _in_capitals(text: str, offset: int, corrections: list[Correction]) -> Iterator[Correction]:
    def written(edit: Edit) -> str:
        return text[offset + edit.start : offset + edit.end]

    def raised(edit: Edit) -> Edit:
        is_upper = written(edit).isupper()
        return replace(edit, replacement=edit.replacement.upper()) if is_upper else edit

    for found in corrections:
        edits, alternatives = list(map(raised, found.edits)), list(map(raised, found.alternatives))
        if not any(may_hide(written(edit), edit.replacement) for edit in edits + alternatives):
            yield replace(found, edits=edits, alternatives=alternatives)
