"""What a word's neighbours say about whether it is meant as one of the text's language."""

from collections.abc import Sequence
from enum import Enum, auto
from itertools import pairwise

from corsynt.segmentation.token import Token
from corsynt.spelling.frequencies import Frequencies
from corsynt.spelling.habits import Fragments
from corsynt.spelling.vocabulary import Vocabulary
from corsynt.support.scripts import count_other_script
from corsynt.text.sentence import Word

_OPENERS = frozenset([*'«"“(—–-•*[', "...", "…"])
_SENTENCE_ENDS = frozenset(".!?:…")
_QUOTES = frozenset("«»\"“”'‘`")
_CODE_SIGNS = frozenset("=<>{}[]|&$%@#*_\\/+~^")
_NAME_COMES_NEXT = frozenset(("title", "first_name", "abbreviation"))
_SHORTEST_UNKNOWN_RUN = 3
_ETYMOLOGY_REACH = 12


class Place(Enum):
    PLAIN = auto()
    SENTENCE_START = auto()
    BEFORE_DEFINITION = auto()
    AFTER_TITLE_OR_FIRST_NAME = auto()
    AMONG_NAMES = auto()
    AMONG_FOREIGN_WORDS = auto()
    AFTER_NUMBER = auto()
    QUOTED = auto()
    IN_CODE = auto()
    AFTER_SLASH = auto()
    CITED = auto()

    @property
    def opens_sentence(self) -> bool:
        return self in (Place.SENTENCE_START, Place.BEFORE_DEFINITION)


def place_of(
    tokens: Sequence[Token], words: Sequence[Word], index: int, vocabulary: Vocabulary
) -> Place:
    """The place of a word that the lexicon lacks. `words` are the tokens as looked up."""
    frequencies, fragments = vocabulary.frequencies, vocabulary.fragments
    token = tokens[index]
    before = tokens[index - 1] if index else None
    after = tokens[index + 1] if index + 1 < len(tokens) else None
    if _is_in_foreign_run(words, index, frequencies):
        return Place.AMONG_FOREIGN_WORDS
    beside_name = _is_name(tokens, words, index - 1) or _is_name(tokens, words, index + 1)
    if beside_name and token.form.lower() in frequencies.foreign_markers:
        return Place.AMONG_FOREIGN_WORDS
    if token.form[0].isupper():
        traits = {trait for r in words[index - 1].readings for trait in r.traits} if before else ()
        if before and before.form[0].isupper() and not _NAME_COMES_NEXT.isdisjoint(traits):
            return Place.AFTER_TITLE_OR_FIRST_NAME
        if token.form.isupper() and any(t and t.form.isupper() for t in (before, after)):
            # In a heading, as at the start of a sentence, capitals say nothing.
            return Place.AMONG_NAMES if beside_name else Place.SENTENCE_START
        if beside_name or _has_particle(tokens, index, fragments):
            return Place.AMONG_NAMES
        if not starts_sentence(tokens, index):
            return Place.PLAIN
        return (
            Place.BEFORE_DEFINITION
            if _is_defined(tokens, index, fragments)
            else Place.SENTENCE_START
        )
    if after and after.form[0].isupper() and token.form in fragments.particles:
        return Place.AMONG_NAMES
    if before and after and _enclose(before.form, after.form):
        return Place.QUOTED
    if before and before.form == "/" and index > 1 and tokens[index - 2].end + 1 == token.start:
        return Place.AFTER_SLASH
    if (before and before.end == token.start and before.form in _CODE_SIGNS) or (
        after and after.start == token.end and (after.form in _CODE_SIGNS or after.form == "(")
    ):
        return Place.IN_CODE
    if _is_cited(tokens, words, index, fragments) or _is_species(tokens, words, index, fragments):
        return Place.CITED
    if frequencies.is_english(words[index].form) and _is_beside_loan(words, index, fragments):
        return Place.AMONG_FOREIGN_WORDS
    if _is_glossed(tokens, index, fragments):
        return Place.QUOTED
    return Place.AFTER_NUMBER if before and before.kind == "number" else Place.PLAIN


def _has_particle(tokens: Sequence[Token], index: int, fragments: Fragments) -> bool:
    """Wout van Aert."""
    following = [token.form for token in tokens[index + 1 : index + 3]]
    return len(following) > 1 and following[0] in fragments.particles and following[1].istitle()


def _enclose(before: str, after: str) -> bool:
    return {before, after} <= _QUOTES or (before, after) == ("(", ")")


def _is_defined(tokens: Sequence[Token], index: int, fragments: Fragments) -> bool:
    """A common noun would have its article: Yvoir est une commune."""
    following = "_".join(token.form for token in tokens[index + 1 : index + 3])
    return following in fragments.defines


def _is_cited(
    tokens: Sequence[Token], words: Sequence[Word], index: int, fragments: Fragments
) -> bool:
    """Beside the name of a language: du latin aqua, bear en anglais."""
    previous = index - 1
    while previous > 0 and (
        tokens[previous].form in (":", "(") or _is_listed_item(words, previous, fragments)
    ):
        previous -= 1
    if previous >= 0 and words[previous].form.lower() in fragments.languages + fragments.cites:
        return True
    following = [token.form for token in tokens[index + 1 : index + 4] if token.form not in ",("]
    return (
        len(following) > 1
        and following[0] in fragments.in_language
        and following[1] in fragments.languages
    )


def _is_glossed(tokens: Sequence[Token], index: int, fragments: Fragments) -> bool:
    """Another name for a thing, or a word in a sentence on where words come from."""
    before = [token.form.lower() for token in tokens[max(0, index - _ETYMOLOGY_REACH) : index]]
    after = [token.form for token in tokens[index + 1 : index + 3]]
    is_other_name = before[-2:-1] in (["("], [","]) and before[-1] in fragments.alternative
    if is_other_name and after[:1] in ([")"], [","]):
        return True
    is_translated = (
        len(after) > 1 and after[0] in ("(", ",") and after[1] in fragments.opening_quote
    )
    if is_translated or count_other_script("".join([form[0] for form in before])):
        return True
    return any(
        link in fragments.before_language and name in fragments.languages
        for link, name in pairwise(before)
    )


def _is_species(
    tokens: Sequence[Token], words: Sequence[Word], index: int, fragments: Fragments
) -> bool:
    """After a genus, which the lexicon may know: Vipera berus, Vulpes macrotis."""
    latin = fragments.latin
    form = tokens[index].form
    if not index or not form.isascii() or not form.endswith(latin):
        return False
    genus = words[index - 1]
    is_noun = all(reading.category in ("noun", "propn") for reading in genus.readings)
    may_be_latin = not genus.readings or (is_noun and genus.form.istitle())
    return may_be_latin and genus.form.lower().endswith(fragments.genus)


def _is_beside_loan(words: Sequence[Word], index: int, fragments: Fragments) -> bool:
    """Beside an English word that the lexicon has: black bear, cargo ship."""
    return any(word.form in fragments.borrowed for word in words[max(0, index - 1) : index + 2])


def _is_listed_item(words: Sequence[Word], index: int, fragments: Fragments) -> bool:
    """An unknown word, or what links it to the next: du grec ana et temnein."""
    is_link = words[index].form in (",", "/", *fragments.addition, *fragments.alternative)
    return not words[index - is_link].readings


def starts_sentence(tokens: Sequence[Token], index: int) -> bool:
    """Whether a word stands where any word takes a capital."""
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
    return not (is_common and (word.form.isupper() or starts_sentence(tokens, index)))


def _is_in_foreign_run(words: Sequence[Word], index: int, frequencies: Frequencies) -> bool:
    run = [words[index].form]
    for step in (-1, 1):
        position = index + step
        while 0 <= position < len(words) and abs(position - index) <= _SHORTEST_UNKNOWN_RUN:
            word = words[position]
            if word.kind != "word":
                break
            if not word.readings and word.form[1:].islower():
                run.append(word.form)
            elif word.form.lower() not in frequencies.foreign_markers:
                break
            position += step
    if len(run) == 1:
        return False
    return (
        sum(map(str.islower, run)) >= _SHORTEST_UNKNOWN_RUN
        or all(map(frequencies.is_english, run))
        or any(form.lower() in frequencies.foreign_markers for form in run[1:])
    )
