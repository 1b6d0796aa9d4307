"""Labels edited prose with the teachers, for the student to learn from."""

from collections.abc import Callable, Sequence
from pathlib import Path

import numpy as np
import torch
from torch import Tensor

from corsynt.syntax.slots import SLOTS, TAGS, Slot
from training.batches import SLOT_TAGS, by_length, to_tensors
from training.example import (
    COLUMNS,
    FUNCTION,
    HEAD,
    INTENDED,
    RIVAL_HEAD,
    RIVAL_PERCENT,
    SLOT,
    TREEBANK,
    WRITTEN,
    Example,
    Words,
)
from training.network import Scorer
from training.prose import Prose

_NAMES = [SLOTS.index(Slot("propn")), SLOTS.index(Slot("x"))]
_LONGEST = 64
_UNLISTED_TAG = 0.15


class LabelledProse:
    """Draws sentences by their file's share, and labels each the first time that it is drawn.

    The labels are kept in files that all processes share.
    """

    def __init__(
        self, prose: Sequence[Prose], label: Callable[[list[Example]], None], folder: Path
    ) -> None:
        self._prose, self._label = prose, label
        self._shares = np.array([p.share for p in prose]) / sum(p.share for p in prose)
        lengths = [np.diff(p.starts) for p in prose]
        self._usable = [np.flatnonzero((size > 1) & (size <= _LONGEST)) for size in lengths]
        self._shares /= [
            size[usable].mean() for size, usable in zip(lengths, self._usable, strict=True)
        ]
        self._shares /= self._shares.sum()
        self._labels = [open_labels(folder, *numbered) for numbered in enumerate(prose)]

    def draw(self, count: int, generator: np.random.Generator) -> list[Example]:
        examples, blank = [], []
        counts = generator.multinomial(count, self._shares)
        for found, usable, labels, taken in zip(
            self._prose, self._usable, self._labels, counts, strict=True
        ):
            for sentence in generator.choice(usable, taken):
                span = slice(*found.starts[sentence : sentence + 2])
                example = np.zeros((span.stop - span.start, COLUMNS), np.int32)
                example[:, :SLOT] = found.numbers[span, None]
                example[:, SLOT:TREEBANK] = labels[span, :-1]
                examples.append(example)
                if not labels[span.stop - 1, -1]:
                    blank.append((example, labels[span]))
        self._label([example for example, _ in blank])
        for example, kept in blank:
            kept[:, :-1] = example[:, SLOT:TREEBANK]
            kept[:, -1] = True
        return examples


def open_labels(folder: Path, number: int, prose: Prose) -> np.ndarray:
    """For each word of a file, the columns that teachers fill in, then whether they have."""
    path, shape = folder / f"labels{number}.bin", (len(prose.numbers), TREEBANK - SLOT + 1)
    return np.memmap(path, np.uint8, "r+" if path.exists() else "w+", shape=shape).view(np.ndarray)


def possible_slots(words: Words, gold: Sequence[Example]) -> Tensor:
    """For each word, the slots that the lexicon or the treebanks allow it in correct text."""
    tags = torch.from_numpy(words.tags[: len(words.keys)]).float()
    possible = tags @ SLOT_TAGS.float().T > 0
    unknown = ~possible.any(-1)
    rows = np.concatenate(gold)
    pairs, counts = np.unique(rows[:, [INTENDED, SLOT]], axis=0, return_counts=True)
    # Once may be a typo in the treebank; so may a sliver of a common word's uses.
    usual = pairs[(counts > 1) & (counts > np.bincount(rows[:, INTENDED])[pairs[:, 0]] / 100)]
    possible[usual[:, 0], usual[:, 1]] = True
    for number, (form, kind) in enumerate(words.keys):
        if kind != "word" or unknown[number]:
            possible[number] = True
        elif not form.islower():
            possible[number, _NAMES[0]] = True
    possible[:, _NAMES[1]] = True
    return possible


@torch.no_grad()
def label(teachers: Sequence[Scorer], words: Words, possible: Tensor, blank: list[Example]) -> None:
    """Writes in the teachers' mean verdict, with the runner-up head and its share."""
    for batch in by_length(blank, 2000):
        cues, labels, present = to_tensors(batch, words)
        scores = [teacher.eval()(cues) for teacher in teachers]
        heads = present.clone()
        heads[:, 0] = True
        arcs = torch.stack([found[0].softmax(-1) for found in scores]).mean(0) * heads[:, None]
        shares, best = arcs.topk(2)
        tags = torch.stack([found[1][..., : len(TAGS)].softmax(-1) for found in scores]).mean(0)
        # The prose is taken for correct, so a word's place is one whose features it has.
        tags *= torch.from_numpy(words.tags[labels[..., WRITTEN].numpy()]) + _UNLISTED_TAG
        slots = (tags @ SLOT_TAGS.float().T + 1e-20) * possible[labels[..., WRITTEN]]
        functions = [
            teacher.network.under(found[2], found[3], best[..., 0]).softmax(-1)
            for teacher, found in zip(teachers, scores, strict=True)
        ]
        labels[..., SLOT] = slots.argmax(-1)
        labels[..., HEAD], labels[..., RIVAL_HEAD] = best.unbind(-1)
        labels[..., FUNCTION] = torch.stack(functions).sum(0).argmax(-1)
        labels[..., RIVAL_PERCENT] = (100 * shares[..., 1] / (shares.sum(-1) + 1e-9)).round()
        for example, row in zip(batch, labels.numpy(), strict=True):
            example[:] = row[1 : len(example) + 1]
