"""Labels edited prose with the teachers, for the student to learn from."""

from collections.abc import Sequence

import numpy as np
import torch
from numpy.typing import NDArray
from torch import Tensor

from corsynt.syntax.slots import SLOTS, Slot
from training.batches import SLOT_TAGS, by_length, to_tensors
from training.example import (
    COLUMNS,
    FUNCTION,
    HEAD,
    INTENDED,
    RIVAL_HEAD,
    RIVAL_PERCENT,
    SLOT,
    WRITTEN,
    Example,
    Words,
)
from training.network import Scorer

_NAMES = [SLOTS.index(Slot("propn")), SLOTS.index(Slot("x"))]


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
def label(
    teachers: Sequence[Scorer],
    words: Words,
    possible: Tensor,
    sentences: Sequence[NDArray[np.int32]],
) -> list[Example]:
    """The teachers' mean verdict on each sentence, with the runner-up head and its share."""
    blank = [np.zeros((len(sentence), COLUMNS), np.int32) for sentence in sentences]
    for example, sentence in zip(blank, sentences, strict=True):
        example[:, WRITTEN] = example[:, INTENDED] = sentence
    for batch in by_length(blank, 3000):
        cues, labels, present = to_tensors(batch, words)
        scores = [teacher.eval()(cues) for teacher in teachers]
        heads = present.clone()
        heads[:, 0] = True
        arcs = torch.stack([found[0].softmax(-1) for found in scores]).mean(0) * heads[:, None]
        shares, best = arcs.topk(2)
        tags = torch.stack([found[1].softmax(-1) for found in scores]).mean(0)
        slots = (tags @ SLOT_TAGS.float().T + 1e-20) * possible[labels[..., WRITTEN]]
        functions = [
            teacher.functions(found[2], found[3], best[..., 0]).softmax(-1)
            for teacher, found in zip(teachers, scores, strict=True)
        ]
        labels[..., SLOT] = slots.argmax(-1)
        labels[..., HEAD], labels[..., RIVAL_HEAD] = best.unbind(-1)
        labels[..., FUNCTION] = torch.stack(functions).sum(0).argmax(-1)
        labels[..., RIVAL_PERCENT] = (100 * shares[..., 1] / (shares.sum(-1) + 1e-9)).round()
        for example, row in zip(batch, labels.numpy(), strict=True):
            example[:] = row[1 : len(example) + 1]
    return blank
