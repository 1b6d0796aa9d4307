"""Whether a suggestion is sure enough to be applied unread."""

import math
import re

from corsynt.spelling import slips
from corsynt.spelling.fitting import Choice
from corsynt.spelling.keys import loose_key
from corsynt.spelling.recognition import Verdict, as_jargon
from corsynt.spelling.suggester import PHONETIC
from corsynt.spelling.vocabulary import Vocabulary

_SAFE_PROBABILITY = 0.98
# In a billion words. Beside a rare word lie its variants, and rarer words that no lexicon has.
_LEAST_COUNT, _LEAST_COUNT_FOR_OTHER_LETTERS = 300, 2000
_TIMES_COMMONER = 50
_BEFORE_LAST_WORD = re.compile(r".*[ '’]")


def is_safe(form: str, verdict: Verdict, choices: list[Choice], vocabulary: Vocabulary) -> bool:
    """Whether the first choice leaves next to no chance to the others, or to the word itself."""
    replacement = choices[0].edit.replacement
    if replacement.lower() == form.lower() or not _is_everyday_slip(form, choices[0]):
        return False
    if _may_be_meant(form.lower(), replacement, vocabulary):
        return False
    others = [as_jargon(form), verdict.as_written, *(choice.score for choice in choices[1:])]
    odds_against = sum(math.exp(min(0, score - choices[0].score)) for score in others)
    return 1 / (1 + odds_against) >= _SAFE_PROBABILITY


def _is_everyday_slip(form: str, choice: Choice) -> bool:
    """Jargon is often a French word with a letter added or changed (journald); these are not."""
    meant = choice.edit.replacement
    if "-" in form:
        # Anyone may coin a compound that is a letter away from a listed one.
        return loose_key(form) == loose_key(meant)
    return (
        loose_key(form) == loose_key(meant)
        or slips.slip_cost(form, meant) <= slips.LEFT_OUT
        or (choice.corrector == PHONETIC and len(form) <= len(meant))
    )


def _may_be_meant(form: str, replacement: str, vocabulary: Vocabulary) -> bool:
    """A new prefix (réénoncer), English, a spelling in use (caldera), a rare word's neighbour."""
    if any(
        found.prefix and vocabulary.lists(form.removeprefix(found.prefix))
        for found in vocabulary.derivation.best(form)
    ):
        return True
    usage = vocabulary.usage
    same_letters = loose_key(form) == loose_key(replacement.replace(" ", ""))
    if usage.is_english(form) or (not same_letters and usage.is_english(form.removesuffix("s"))):
        return True
    meant = _BEFORE_LAST_WORD.sub("", replacement).lower()
    least = _LEAST_COUNT if same_letters else _LEAST_COUNT_FOR_OTHER_LETTERS
    return usage.count(meant) < max(least, _TIMES_COMMONER * usage.count(form))
