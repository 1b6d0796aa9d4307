"""Chooses the cues that get an embedding, and starts forms and lemmas from their contexts."""

from collections import Counter

import numpy as np
from numpy.typing import NDArray
from scipy import sparse
from scipy.sparse.linalg import svds

from corsynt.syntax.cues import END, START
from training.example import Words
from training.recipe import recipe_of
from training.treebank import treebank_cues

_CONTEXTS = 2_500
_FORM_SIZE, _LEMMA_SIZE = 96, 64


def choose_vocabulary(words: Words, counts: NDArray[np.float64]) -> list[str]:
    """The commonest cues of each kind, as many as the recipe's `vocabulary` gives its letter."""
    sizes = recipe_of(words.lexicon.language).vocabulary
    cues: dict[str, Counter[str]] = {kind: Counter() for kind in sizes}
    for number in np.flatnonzero(counts):
        for cue in words.cue_names(int(number)):
            cues[cue[0]][cue] += int(counts[number])
    kept = (cue for kind, most in sizes.items() for cue, _ in cues[kind].most_common(most))
    return ["", START, END, *kept, *reversed(treebank_cues(words.lexicon.language))]


def context_vectors(words: Words, text: NDArray[np.int32]) -> NDArray[np.float32]:
    """Forms by their exact neighbours, lemmas by a wider window: factorised mutual information."""
    kinds = np.array([cue[:1] for cue in words.vocabulary])
    forms, lemmas = words.cues[text, 1], words.cues[text, 3]
    lemmas = np.where(kinds[lemmas] == "l", lemmas, 0)
    size = len(kinds)
    by_position = [_neighbours(forms, offset, size) for offset in (-2, -1, 1, 2)]
    before, after = (
        sum(_neighbours(lemmas, sign * distance, size) for distance in (1, 2, 3))
        for sign in (-1, 1)
    )
    return np.hstack(
        [
            _factorise(sparse.hstack(by_position), _FORM_SIZE),
            _factorise(sparse.hstack([before, after]), _LEMMA_SIZE),
        ]
    )


def _neighbours(cues: NDArray[np.int32], offset: int, size: int) -> sparse.csr_matrix:
    commonest = np.argsort(-np.bincount(cues, minlength=size))[:_CONTEXTS]
    column = np.full(size, -1)
    column[commonest] = np.arange(_CONTEXTS)
    contexts = column[np.roll(cues, -offset)]
    seen = (contexts >= 0) & (cues > 0)
    ones = np.ones(int(seen.sum()), np.float32)
    return sparse.csr_matrix((ones, (cues[seen], contexts[seen])), (size, _CONTEXTS))


def _factorise(counts: sparse.csr_matrix, size: int) -> NDArray[np.float32]:
    cells = counts.tocoo()
    rows, columns = (np.asarray(counts.sum(axis)).ravel() for axis in (1, 0))
    smoothed = columns**0.75 / (columns**0.75).sum()
    cells.data = np.maximum(0, np.log(cells.data / rows[cells.row] / smoothed[cells.col]))
    left, values, _ = svds(cells.tocsr().astype(np.float32), size, random_state=0)
    vectors = left * np.sqrt(values) * (rows > 0)[:, None]
    normalised = vectors / (np.linalg.norm(vectors, axis=1, keepdims=True) + 1e-6)
    return np.asarray(normalised * np.sqrt(size) / 2, np.float32)
