"""Reads unlabelled prose, a paragraph on each line."""

import pickle
from array import array
from collections import Counter
from collections.abc import Sequence
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from corsynt.morphology.lexicon import Lexicon
from corsynt.segmentation.sentences import split_sentences
from corsynt.segmentation.token import Kind
from corsynt.segmentation.tokenizer import Tokenizer
from corsynt.support.language import Language
from training.example import WRITTEN, Example, Words
from training.recipe import respelt
from training.rows import read_text

UNSEEN_SHARE = 0.06
"""The end of each file is never learnt from, so that false alarms can be counted on it."""


class Source(NamedTuple):
    """A file of prose, and how much it weighs beside others of its size."""

    path: Path
    weight: float = 1.0

    @classmethod
    def of(cls, argument: str) -> "Source":
        """From `FILE` or `FILE=WEIGHT`."""
        path, sign, weight = argument.rpartition("=")
        return cls(Path(path), float(weight)) if sign else cls(Path(argument))


class Prose(NamedTuple):
    """The distinct sentences of a file, as word numbers end to end."""

    numbers: NDArray[np.int32]
    starts: NDArray[np.int64]
    """Where each sentence starts, and where the last one ends."""
    weight: float

    @classmethod
    def of(cls, examples: Sequence[Example], weight: float) -> "Prose":
        starts = np.cumsum([0, *map(len, examples)])
        return cls(np.concatenate(examples)[:, WRITTEN].copy(), starts, weight)

    @property
    def share(self) -> float:
        """Grows with the root of the size, so that the small registers are heard."""
        return float(self.weight * len(self.numbers) ** 0.5)


class Corpus(NamedTuple):
    """All that a training run reads."""

    keys: list[tuple[str, Kind]]
    vocabulary: list[str]
    contexts: NDArray[np.float32]
    frequencies: Counter[str]
    gold: list[Example]
    held_out: list[Example]
    prose: list[Prose]


def split_lines(path: Path) -> tuple[list[str], list[str]]:
    """The lines to learn from, and the unseen ones."""
    lines = read_text(path).splitlines()
    cut = int(len(lines) * (1 - UNSEEN_SHARE))
    return lines[:cut], lines[cut:]


def read_prose(sources: Sequence[Source], words: Words, work: Path) -> list[Prose]:
    """The sentences of each source. Segmenting is slow, so its result is kept under `work`."""
    kept = [work / "segmented" / f"{source.path.name}.pickle" for source in sources]
    lexicon = words.lexicon
    with ProcessPoolExecutor() as pool:
        segment = partial(_segment, lexicon.language)
        list(pool.map(segment, [source.path for source in sources], kept))
    found = []
    for source, path in zip(sources, kept, strict=True):
        keys, local, starts = pickle.loads(path.read_bytes())
        keys = [(respelt(form, lexicon.language, lexicon), kind) for form, kind in keys]
        numbers = np.array([words.number(*key) for key in keys], np.int32)
        found.append(Prose(numbers[local], starts, source.weight))
    return found


def _segment(language: Language, path: Path, kept: Path) -> None:
    if kept.exists():
        return
    tokenizer = Tokenizer(Lexicon(language=language))
    keys: dict[tuple[str, Kind], int] = {}
    numbers, starts, seen = array("i"), [0], set()
    for line in split_lines(path)[0]:
        for tokens in split_sentences(line, tokenizer):
            sentence = tuple([keys.setdefault(token[2:], len(keys)) for token in tokens])
            if (digest := hash(sentence)) not in seen:
                seen.add(digest)
                numbers.extend(sentence)
                starts.append(len(numbers))
    save(kept, (list(keys), np.array(numbers, np.int32), np.array(starts)))


def save(path: Path, value: object) -> None:
    """Pickles `value`, so that an interrupted run leaves no half of a file."""
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_suffix(".tmp")
    draft.write_bytes(pickle.dumps(value))
    draft.replace(path)
