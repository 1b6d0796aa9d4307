"""Whether a suggestion is sure enough to be applied unread."""

import math
import re

from corsynt.spelling.correctors import slips
from corsynt.spelling.correctors.candidate import PHONETIC
from corsynt.spelling.correctors.search import Search
from corsynt.spelling.keys import loose_key
from corsynt.spelling.misspelt import Misspelt
from corsynt.spelling.recognition import Verdict, as_jargon
from corsynt.spelling.surroundings import starts_sentence
from corsynt.spelling.vocabulary import Vocabulary
from corsynt.suggestion.fitting import Choice
from corsynt.text.sentence import Sentence, Word

_SAFE_PROBABILITY = 0.98
# In a billion words. Beside a rare word lie its variants, and rarer words that no lexicon has.
_LEAST_COUNT, _LEAST_COUNT_FOR_OTHER_LETTERS = 300, 2000
# An accent on an ending may be there to coin an adjective (arcadé), or to transliterate (harâm).
_LEAST_COUNT_FOR_PLAIN_ENDING, _ENDING = 5000, 3
_TIMES_COMMONER = 50
_ENGLISH_PLURAL = "s"
_BEFORE_LAST_WORD = re.compile(r".*[ '’]")


def is_safe(
    form: str, verdict: Verdict, choices: list[Choice], vocabulary: Vocabulary, search: Search
) -> bool:
    """Whether the first choice leaves next to no chance to the others, or to the word itself."""
    replacement = choices[0].edit.replacement
    if replacement.lower() == form.lower() or not _is_everyday_slip(form, choices[0], search):
        return False
    if _may_be_meant(form.lower(), replacement, vocabulary):
        return False
    others = [as_jargon(form), verdict.as_written, *(choice.score for choice in choices[1:])]
    odds_against = sum(math.exp(min(0, score - choices[0].score)) for score in others)
    return 1 / (1 + odds_against) >= _SAFE_PROBABILITY


def is_beside_foreign_word(sentence: Sentence, index: int) -> bool:
    """Then the word may be of the same language: corruptio optimi."""
    tokens = sentence.tokens
    return any(
        (tokens[other].form.islower() or starts_sentence(tokens, other))
        and _is_unexplained(sentence.words[other])
        for other in (index - 1, index + 1)
        if 0 <= other < len(tokens)
    )


def _is_unexplained(word: Word) -> bool:
    if isinstance(word, Misspelt):
        return all(found.cost > slips.LEFT_OUT for found in word.verdict.candidates[:1])
    return not word.readings


def _is_everyday_slip(form: str, choice: Choice, search: Search) -> bool:
    """Jargon is often a listed word with a letter added or changed (journald); these are not."""
    meant = choice.edit.replacement
    if "-" in form:
        # Anyone may coin a compound that is a letter away from a listed one.
        return loose_key(form) == loose_key(meant)
    return (
        loose_key(form) == loose_key(meant)
        or search.slip_cost(form, meant) <= slips.LEFT_OUT
        or (choice.corrector == PHONETIC and len(form) <= len(meant))
    )


def _may_be_meant(form: str, replacement: str, vocabulary: Vocabulary) -> bool:
    """A new prefix (réénoncer), English, a spelling in use (caldera), a rare word's neighbour."""
    if any(
        found.prefix and vocabulary.lists(form.removeprefix(found.prefix))
        for found in vocabulary.derivation.best(form)
    ):
        return True
    frequencies = vocabulary.frequencies
    same_letters = loose_key(form) == loose_key(replacement.replace(" ", ""))
    if frequencies.is_english(form) or (
        not same_letters and frequencies.is_english(form.removesuffix(_ENGLISH_PLURAL))
    ):
        return True
    meant = _BEFORE_LAST_WORD.sub("", replacement).lower()
    least = _LEAST_COUNT if same_letters else _LEAST_COUNT_FOR_OTHER_LETTERS
    if replacement[-_ENDING:].isascii() and not form[-_ENDING:].isascii():
        least = _LEAST_COUNT_FOR_PLAIN_ENDING
    return frequencies.count(meant) < max(least, _TIMES_COMMONER * frequencies.count(form))
