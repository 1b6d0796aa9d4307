"""Packs sentences of like length into tensors."""

import random
from collections.abc import Iterator, Sequence

import numpy as np
import torch
from torch import Tensor

from corsynt.syntax.cues import END, START
from corsynt.syntax.slots import SLOTS, TAGS
from training.example import COLUMNS, TREEBANK, WRITTEN, Example, Words

SLOT_TAGS = torch.tensor([[tag.slot == slot for tag in TAGS] for slot in SLOTS])
"""For each slot, which tags belong to it."""


def by_length(examples: Sequence[Example], tokens: int, seed: int = 0) -> Iterator[list[Example]]:
    """Batches of about `tokens` tokens, in random order."""
    shuffler = random.Random(seed)
    batches: list[list[Example]] = [[]]
    for example in sorted(examples, key=lambda found: len(found) + shuffler.random()):
        if (len(batches[-1]) + 1) * (len(example) + 2) > tokens and batches[-1]:
            batches.append([])
        batches[-1].append(example)
    shuffler.shuffle(batches)
    yield from filter(None, batches)


def to_tensors(batch: list[Example], words: Words) -> tuple[Tensor, Tensor, Tensor]:
    """Cues, labels, and which positions hold a word. The end pseudo-word serves as padding."""
    labels = np.zeros((len(batch), max(map(len, batch)) + 2, COLUMNS), np.int64)
    present = np.zeros(labels.shape[:2], np.bool_)
    for row, example in enumerate(batch):
        labels[row, 1 : len(example) + 1] = example
        present[row, 1 : len(example) + 1] = True
    cues = words.cues[labels[..., WRITTEN]] * present[..., None]
    is_cued = labels[..., TREEBANK] > 0
    cues[..., -1][is_cued] = len(words.vocabulary) - labels[..., TREEBANK][is_cued]
    cues[..., 0][~present] = words.vocabulary[END]
    cues[:, 0, 0] = words.vocabulary[START]
    return torch.from_numpy(cues).long(), torch.from_numpy(labels), torch.from_numpy(present)
