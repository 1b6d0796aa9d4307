"""The split corrector: two words run together."""

import math
from collections.abc import Iterator

from corsynt.morphology.labels import pairs
from corsynt.spelling.correctors import slips
from corsynt.spelling.correctors.candidate import SPLIT, Candidate
from corsynt.spelling.vocabulary import Vocabulary

# A split multiplies two frequencies, which undercounts the pairs that a sign binds together.
_SPACE_LEFT_OUT, _HYPHEN_LEFT_OUT, _APOSTROPHE_LEFT_OUT = 5.0, 1.0, -1.0
# What it costs to run together two words that are known to go together, by their link.
_PAIR_RUN_TOGETHER = {" ": 7.0, "": 3.0}
# A joint that is spelt by ear is seldom there by chance.
_JOINT_BY_EAR = 4.0


class Splits:
    """A pair is as likely as usage says, or else as its two words are."""

    def __init__(self, vocabulary: Vocabulary) -> None:
        self._vocabulary = vocabulary

    def as_typed(self, word: str) -> Iterator[Candidate]:
        """Two words with a space, a hyphen or an apostrophe left out between them."""
        vocabulary = self._vocabulary
        for cut in range(1, len(word)):
            head, rest = word[:cut].removesuffix("'"), word[cut:]
            # The second word may be elided before a third: parcequ'il.
            tail, apostrophe, third = rest.partition("'")
            if vocabulary.lists(tail := tail + apostrophe) and (
                not third or vocabulary.lists(third)
            ):
                for first, link, cost in self._links(head, tail):
                    score = self._pair_score(first, link, tail, cost)
                    yield Candidate(first + link + rest, score, slips.ADDED, SPLIT)
        head, apostrophe, tail = word.partition("'")
        for whole in vocabulary.fragments.unelided:
            if whole[:-1] == head and vocabulary.lists(tail):
                score = vocabulary.likelihood(whole) - slips.ACCENT_LEFT_OUT
                yield Candidate(f"{whole} {tail}", score, slips.SEPARATOR, SPLIT)

    def by_ear(self, word: str) -> Iterator[Candidate]:
        """Two words run together, and spelt as they then sound: derrepente."""
        for typed, meant in pairs(list(self._vocabulary.letters.run_together)):
            end, _, start = meant.partition("_")
            for cut in (cut for cut in range(1, len(word)) if word.startswith(typed, cut)):
                head, tail = word[:cut] + end, start + word[cut + len(typed) :]
                if tail[1:] and all(map(self._vocabulary.stands_alone, (head, tail))):
                    score = self._pair_score(head, " ", tail, _SPACE_LEFT_OUT) + _JOINT_BY_EAR
                    yield Candidate(f"{head} {tail}", score, slips.ADDED, SPLIT)

    def _pair_score(self, first: str, link: str, second: str, cost: float) -> float:
        vocabulary = self._vocabulary
        score = vocabulary.likelihood(first) + vocabulary.likelihood(second) - cost
        if link != "-" and (count := vocabulary.usage.count(first, second)):
            return max(score, math.log(count / vocabulary.usage.size) - _PAIR_RUN_TOGETHER[link])
        return score

    def _links(self, head: str, tail: str) -> Iterator[tuple[str, str, float]]:
        vocabulary = self._vocabulary
        if vocabulary.lists(f"{head}'") and vocabulary.starts_with_vowel(tail):
            yield f"{head}'", "", _APOSTROPHE_LEFT_OUT
        elif vocabulary.stands_alone(head) and vocabulary.stands_alone(tail):
            yield head, " ", _SPACE_LEFT_OUT
            if vocabulary.takes_enclitic(head, tail):
                yield head, "-", _HYPHEN_LEFT_OUT
