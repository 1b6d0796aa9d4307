"""What a corrector finds, and the names of the correctors."""

from typing import NamedTuple

EDIT, SKELETON, SPLIT, JOIN = "edit", "skeleton", "split", "join"
PHONETIC, GENERATION, DERIVATION = "phonetic", "generation", "derivation"


class Candidate(NamedTuple):
    """`score` is the likelihood of the word less the `cost` of the mistake."""

    word: str
    score: float
    cost: float
    corrector: str
