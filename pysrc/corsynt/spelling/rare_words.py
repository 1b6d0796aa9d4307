"""Words that a large dictionary lists and nobody writes, which would hide a misspelling."""

from corsynt.spelling.correctors.candidate import Candidate
from corsynt.spelling.correctors.search import Search
from corsynt.spelling.vocabulary import Vocabulary

# In a billion words.
_MOST_COUNT_IF_RARE, _LEAST_COUNT_OF_TWIN = 200, 5_000
_TIMES_COMMONER = 200


def commoner_twins(form: str, vocabulary: Vocabulary, search: Search) -> list[Candidate]:
    """The words that sound like a weak one, and are so much commoner that they were meant."""
    count = vocabulary.frequencies.count
    if not (form.islower() and vocabulary.is_weak(form)) or count(form) > _MOST_COUNT_IF_RARE:
        return []
    least = max(_LEAST_COUNT_OF_TWIN, _TIMES_COMMONER * count(form))
    alike = (found for found in search.by_ear(form) if found.word.islower())
    return search.ranked(found for found in alike if count(found.word) >= least)


def is_obscure(word: str, vocabulary: Vocabulary) -> bool:
    """Such a word is no reason to doubt a name: Doria, dória."""
    return vocabulary.frequencies.count(word) < _LEAST_COUNT_OF_TWIN and vocabulary.is_weak(word)
