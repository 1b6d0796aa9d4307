"""The scout's last layers, which give each word the odds that it is a mistake.

A reading is also unlikely for a name, or for a word that the lexicon and the treebanks class
differently. The doubter learns from the injected faults which of these are worth a parse.
"""

from collections.abc import Iterable, Iterator

import torch
from torch import Tensor, nn
from torch.nn import functional

from corsynt.syntax.slots import TAGS
from training.batches import to_tensors
from training.example import INTENDED, WRITTEN, Example, Words
from training.network import Embedding, FixedEmbedding, Network

_HIDDEN = 32
_WORDS_READ, _WORDS_PER_STEP, _PASSES, _LEARNING_RATE = 6_000_000, 1024, 5, 8e-3
# Few of the right words that look right are kept, and each weighs for the others.
_PLAIN_READING, _PLAIN_SHARE = 0.97, 0.08


class Doubter(nn.Module):
    """From the scout's scores of tags and of a slip, and the tags that the word allows."""

    def __init__(self) -> None:
        super().__init__()
        self.hidden = nn.Linear(2 * len(TAGS) + 3, _HIDDEN)
        # With one column, the runtime would round otherwise in each batch.
        self.verdict = nn.Linear(_HIDDEN, 2)

    def forward(self, scores: Tensor, allowed: Tensor) -> Tensor:
        odds = _likelihoods(scores, allowed).clamp(1e-5, 1 - 1e-5).logit()
        inputs = torch.cat([odds / 4, scores / 8, allowed], -1)
        verdict: Tensor = self.verdict(functional.relu(self.hidden(inputs))) - odds
        return verdict[..., 0]


def _likelihoods(scores: Tensor, allowed: Tensor) -> Tensor:
    """Of the word as written, and of its tags alone."""
    fit = (scores[..., :-1].softmax(-1) * allowed) @ torch.ones(len(TAGS), 2)
    return fit * (1 - scores[..., -1:].sigmoid() * torch.tensor([1.0, 0.0]))


def fit_doubter(
    embedding: Embedding | FixedEmbedding,
    scout: Network,
    words: Words,
    lessons: Iterable[list[Example]],
) -> Doubter:
    """The scout stays as it is."""
    judged = zip(*_judged(embedding, scout.eval(), words, lessons), strict=True)
    scores, allowed, is_wrong, weights = map(torch.cat, judged)
    torch.manual_seed(0)
    doubter = Doubter()
    steps = [s for _ in range(_PASSES) for s in torch.randperm(len(scores)).split(_WORDS_PER_STEP)]
    optimiser = torch.optim.AdamW(doubter.parameters(), weight_decay=0.02)
    schedule = torch.optim.lr_scheduler.OneCycleLR(optimiser, _LEARNING_RATE, len(steps))
    for step in steps:
        odds = doubter(scores[step], allowed[step].float())
        optimiser.zero_grad()
        functional.binary_cross_entropy_with_logits(odds, is_wrong[step], weights[step]).backward()
        optimiser.step()
        schedule.step()
    return doubter


@torch.no_grad()
def _judged(
    embedding: Embedding | FixedEmbedding,
    scout: Network,
    words: Words,
    lessons: Iterable[list[Example]],
) -> Iterator[tuple[Tensor, Tensor, Tensor, Tensor]]:
    read = 0
    for batch in lessons:
        cues, labels, present = to_tensors(batch, words)
        scores, labels = scout(embedding(cues))[1][present], labels[present]
        allowed = torch.from_numpy(words.tags[labels[:, WRITTEN].numpy()])
        is_wrong = labels[:, WRITTEN] != labels[:, INTENDED]
        is_plain = ~is_wrong & (_likelihoods(scores, allowed)[:, 0] > _PLAIN_READING)
        share = torch.where(is_plain, _PLAIN_SHARE, 1.0)
        kept = torch.rand(len(share)) < share
        yield scores[kept], allowed[kept], is_wrong[kept].float(), 1 / share[kept]
        if (read := read + len(share)) > _WORDS_READ:
            return
