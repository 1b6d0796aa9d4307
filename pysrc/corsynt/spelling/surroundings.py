"""What a word's neighbours say about whether it is meant as French."""

from collections.abc import Sequence
from enum import Enum, auto

from corsynt.segmentation.token import Token
from corsynt.spelling.keys import listed
from corsynt.spelling.shapes import FRAGMENTS
from corsynt.spelling.usage import Usage
from corsynt.syntax.tree import Word

_OPENERS = frozenset([*'«"“(—–-•*[', "...", "…"])
_SENTENCE_ENDS = frozenset(".!?:…")
_QUOTES = frozenset("«»\"“”'‘`")
_CODE_SIGNS = frozenset("=<>{}[]|&$%@#*_\\/+~^")
_NAME_COMES_NEXT = frozenset(("title", "first_name", "abbreviation"))
_SHORTEST_UNKNOWN_RUN = 3


class Place(Enum):
    PLAIN = auto()
    SENTENCE_START = auto()
    AFTER_TITLE_OR_FIRST_NAME = auto()
    AMONG_NAMES = auto()
    AMONG_FOREIGN_WORDS = auto()
    AFTER_NUMBER = auto()
    QUOTED = auto()
    IN_CODE = auto()
    AFTER_SLASH = auto()
    CITED = auto()


def place_of(tokens: Sequence[Token], words: Sequence[Word], index: int, usage: Usage) -> Place:
    """The place of a word that the lexicon lacks. `words` are the tokens as looked up."""
    token = tokens[index]
    before = tokens[index - 1] if index else None
    after = tokens[index + 1] if index + 1 < len(tokens) else None
    if _is_in_foreign_run(words, index, usage):
        return Place.AMONG_FOREIGN_WORDS
    beside_name = _is_name(tokens, words, index - 1) or _is_name(tokens, words, index + 1)
    if beside_name and token.form.lower() in usage.foreign_markers:
        return Place.AMONG_FOREIGN_WORDS
    if token.form[0].isupper():
        traits = {trait for r in words[index - 1].readings for trait in r.traits} if before else ()
        if before and before.form[0].isupper() and not _NAME_COMES_NEXT.isdisjoint(traits):
            return Place.AFTER_TITLE_OR_FIRST_NAME
        if token.form.isupper() and any(t and t.form.isupper() for t in (before, after)):
            # In a heading, as at the start of a sentence, capitals say nothing.
            return Place.AMONG_NAMES if beside_name else Place.SENTENCE_START
        if beside_name:
            return Place.AMONG_NAMES
        return Place.SENTENCE_START if _starts_sentence(tokens, index) else Place.PLAIN
    if after and after.form[0].isupper() and token.form in listed(FRAGMENTS, "particles"):
        return Place.AMONG_NAMES
    if before and after and _enclose(before.form, after.form):
        return Place.QUOTED
    if before and before.form == "/" and index > 1 and tokens[index - 2].end + 1 == token.start:
        return Place.AFTER_SLASH
    if (before and before.end == token.start and before.form in _CODE_SIGNS) or (
        after and after.start == token.end and (after.form in _CODE_SIGNS or after.form == "(")
    ):
        return Place.IN_CODE
    if _is_cited(tokens, words, index):
        return Place.CITED
    return Place.AFTER_NUMBER if before and before.kind == "number" else Place.PLAIN


def _enclose(before: str, after: str) -> bool:
    return {before, after} <= _QUOTES or (before, after) == ("(", ")")


def _is_cited(tokens: Sequence[Token], words: Sequence[Word], index: int) -> bool:
    """After the name of a language (du latin aqua), or of a genus (Vipera berus)."""
    previous = index - 1
    while previous > 0 and (
        tokens[previous].form in (":", "(") or _is_listed_item(words, previous)
    ):
        previous -= 1
    if previous < 0:
        return False
    if words[previous].form.lower() in listed(FRAGMENTS, "cites"):
        return True
    form, before = tokens[index].form, words[index - 1]
    latin = listed(FRAGMENTS, "latin")
    is_latin = not before.readings and before.form.endswith(latin)
    return is_latin and form.isascii() and form.endswith(latin)


def _is_listed_item(words: Sequence[Word], index: int) -> bool:
    """An unknown word, or what links it to the next: du grec ana et temnein."""
    is_link = words[index].form in (",", "/", "et", "ou")
    return not words[index - is_link].readings


def _starts_sentence(tokens: Sequence[Token], index: int) -> bool:
    while index and tokens[index - 1].form in _OPENERS:
        index -= 1
    return not index or tokens[index - 1].form in _SENTENCE_ENDS


def _is_name(tokens: Sequence[Token], words: Sequence[Word], index: int) -> bool:
    """A word in capitals is not: in a heading, every word is."""
    if not 0 <= index < len(tokens) or not words[index].form[0].isupper():
        return False
    word = words[index]
    if word.kind == "abbreviation":
        return True
    is_common = bool(word.readings) and all(r.category != "propn" for r in word.readings)
    return not (is_common and (word.form.isupper() or _starts_sentence(tokens, index)))


def _is_in_foreign_run(words: Sequence[Word], index: int, usage: Usage) -> bool:
    run = [words[index].form]
    for step in (-1, 1):
        position = index + step
        while 0 <= position < len(words) and abs(position - index) <= _SHORTEST_UNKNOWN_RUN:
            word = words[position]
            if word.kind != "word":
                break
            if not word.readings and word.form[1:].islower():
                run.append(word.form)
            elif word.form.lower() not in usage.foreign_markers:
                break
            position += step
    if len(run) == 1:
        return False
    return (
        sum(map(str.islower, run)) >= _SHORTEST_UNKNOWN_RUN
        or all(map(usage.is_english, run))
        or any(form.lower() in usage.foreign_markers for form in run[1:])
    )
