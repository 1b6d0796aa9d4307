"""Counts the sequences of words, and the governor-dependent pairs, of the prose of a training run.

Writes `usage.bin`. The pairs come from the sentences that the run has labelled so far.
"""

import argparse
import pickle
from collections.abc import Iterator
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from corsynt.morphology.lexicon import Lexicon
from corsynt.segmentation.readings import token_readings
from corsynt.support.language import Language
from corsynt.syntax.slots import FUNCTIONS, SLOTS, readings_in
from corsynt.usage.model import ANY, END, PAIR, SIZE, START
from corsynt.usage.table import (
    BUCKET_BYTES,
    LEVELS_PER_DOUBLING,
    PRINT_BITS,
    RECORDS,
    key_of,
    word_hash,
)
from training.example import FUNCTION, HEAD, SLOT
from training.labelling import open_labels
from training.prose import Corpus, Prose
from training.recipe import add_language_option, recipe_of, work_folder

_PAIR, _ANY = word_hash(PAIR), word_hash(ANY)
_PAIRED = ("nsubj", "obj", "obl", "obl:arg", "obl:agent", "amod", "acl", "nmod", "xcomp", "advmod")
_PAIRED_NUMBERS = [FUNCTIONS.index(name) for name in _PAIRED]
# Short sequences are kept before long ones of the same count, since these rest on them.
_PRIORITY = {1: 4.0, 2: 1.6, 3: 1.0}
_PAIR_PRIORITY = 1.0

_Keys = NDArray[np.int64]
_Counts = tuple[_Keys, NDArray[np.float32]]


def sequences(prose: Prose, hashes: _Keys, length: int) -> _Keys:
    """The key of each run of `length` words, with the pseudo-words around each sentence."""
    frame = [word_hash(word) for word in (END, START, START)]
    places = np.repeat(prose.starts, len(frame))
    stream = np.insert(hashes[prose.numbers], places, frame * len(prose.starts))
    columns = [stream[at : len(stream) - length + 1 + at] for at in range(length)]
    return key_of(*columns)


def pairs(corpus: Corpus, work: Path, language: Language) -> Iterator[tuple[_Keys, _Keys]]:
    """For each file, the hashes of the lemmas of governors and of their dependents."""
    lexicon, known = Lexicon(language=language), {}

    def lemma_hash(word_and_slot: int) -> int:
        if word_and_slot not in known:
            number, slot = divmod(word_and_slot, len(SLOTS))
            form, kind = corpus.keys[number]
            readings = readings_in(SLOTS[slot], token_readings(form, kind, lexicon))
            lemmas = [reading.lemma for reading in readings] or [form.lower()]
            known[word_and_slot] = word_hash(max(lemmas, key=corpus.frequencies.__getitem__))
        return known[word_and_slot]

    for number, prose in enumerate(corpus.prose):
        labels = open_labels(work, number, prose)
        slot, head, function = (labels[:, column - SLOT] for column in (SLOT, HEAD, FUNCTION))
        below = np.flatnonzero(np.isin(function, _PAIRED_NUMBERS) & (head > 0))
        first = prose.starts[np.searchsorted(prose.starts, below, "right") - 1]
        above = np.minimum(first + head[below] - 1, len(slot) - 1)
        both = np.stack([above, below])
        distinct, inverse = np.unique(
            prose.numbers[both].astype(np.int64) * len(SLOTS) + slot[both], return_inverse=True
        )
        yield tuple(
            np.array(list(map(lemma_hash, distinct.tolist())), np.int64)[
                inverse.reshape(both.shape)
            ]
        )


def totals(parts: Iterator[tuple[_Keys, float]]) -> _Counts:
    """Each distinct key, and its count. A part's weight multiplies its counts."""
    counted = [(*np.unique(keys, return_counts=True), weight) for keys, weight in parts]
    keys, inverse = np.unique(np.concatenate([keys for keys, *_ in counted]), return_inverse=True)
    weights = np.concatenate([counts * weight for _, counts, weight in counted])
    return keys, np.bincount(inverse, weights).astype(np.float32)


def packed(tables: list[tuple[_Counts, float]], size: int) -> bytes:
    """The file. It has room for the keys whose counts, times their priority, are highest."""
    keys, counts = (np.concatenate([table[part] for table, _ in tables]) for part in range(2))
    worth = np.concatenate([table[1] * priority for table, priority in tables])
    buckets = size // BUCKET_BYTES
    best = np.argsort(-worth, kind="stable")[: int(buckets * RECORDS * 1.15)]
    homes = (keys[best] >> PRINT_BITS) % buckets
    order = np.argsort(homes, kind="stable")
    best, homes = best[order], homes[order]
    ranks = np.arange(len(homes)) - np.searchsorted(homes, homes)
    best, homes, ranks = (column[ranks < RECORDS] for column in (best, homes, ranks))
    records = np.zeros((buckets, RECORDS), [("print", "<u2"), ("level", "u1")])
    records["print"][homes, ranks] = keys[best] & 0xFFFF
    levels = np.log2(np.maximum(counts[best], 1)) * LEVELS_PER_DOUBLING
    records["level"][homes, ranks] = np.minimum(levels.round() + 1, 255)
    print(f"{len(best):,} counts kept, down to a worth of {worth[best].min():.1f}")
    return records.tobytes()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    add_language_option(parser)
    parser.add_argument("--work", type=Path, help="build/training/LANGUAGE by default")
    parser.add_argument("--output", type=Path, help="the language's usage.bin by default")
    arguments = parser.parse_args()
    language = arguments.language
    work = arguments.work or work_folder(language)
    if not (path := work / "corpus.pickle").is_file():
        parser.error(f"{path} is missing: run training.train first")
    corpus = Corpus(*pickle.loads(path.read_bytes()))
    hashes = np.array([word_hash(form.lower()) for form, _ in corpus.keys])
    # A word of a small register counts for more, so that the large ones do not drown it.
    densities = np.array([prose.share / len(prose.numbers) for prose in corpus.prose])
    weights = np.minimum(densities / densities.min(), 10) ** 0.5 * 0.8
    tables = []
    for length, priority in _PRIORITY.items():
        parts = (sequences(prose, hashes, length) for prose in corpus.prose)
        tables.append((totals(zip(parts, weights, strict=True)), priority))
    (_, of_words), _ = tables[0]
    size = np.array([key_of(*map(word_hash, SIZE))]), of_words.sum(keepdims=True)
    tables.append((size, 1.0))
    above, below = map(np.concatenate, zip(*pairs(corpus, work, language), strict=True))
    anything = np.full_like(above, _ANY)
    for columns in ((above, below), (above, anything), (anything, below), (anything, anything)):
        tables.append((totals(iter([(key_of(_PAIR, *columns), 1.0)])), _PAIR_PRIORITY))
    output = arguments.output or language.grammar / "usage.bin"
    output.write_bytes(packed(tables, recipe_of(language).prose["usage_bytes"]))


if __name__ == "__main__":
    main()
