"""The training loop, with checkpoints."""

import time
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import NamedTuple

import torch
from torch import Tensor
from torch.nn import functional

from corsynt.syntax.slots import FUNCTIONS, SLOTS
from training.batches import SLOT_TAGS, by_length, to_tensors
from training.example import (
    FUNCTION,
    HEAD,
    INTENDED,
    RIVAL_HEAD,
    RIVAL_PERCENT,
    SLOT,
    Example,
    Words,
)
from training.network import Scorer

_WARM_UP = 0.02
_CATEGORIES = {slot.category for slot in SLOTS}


class Schedule(NamedTuple):
    """A round is a pass over what `fit` is given for it, followed by a checkpoint."""

    rounds: int
    batch_tokens: int
    learning_rate: float
    dropout: float
    word_dropout: float
    tag_weight: float
    inflection_dropout: float = 0.0
    """The share of words whose ending is hidden, so that their features come from agreement."""


def fit(
    scorer: Scorer,
    words: Words,
    examples_of_round: Callable[[int], Sequence[Example]],
    schedule: Schedule,
    checkpoint: Path,
) -> None:
    """Train `scorer`, going on from `checkpoint` if it exists."""
    sparse = [scorer.embedding.rows.weight]
    dense = [parameter for parameter in scorer.parameters() if parameter is not sparse[0]]
    optimisers = [
        torch.optim.AdamW(dense, betas=(0.9, 0.95), weight_decay=0.02, fused=True),
        torch.optim.SparseAdam(sparse, betas=(0.9, 0.99)),
    ]
    done = 0
    if checkpoint.exists():
        saved = torch.load(checkpoint)
        scorer.load_state_dict(saved["scorer"])
        for optimiser, state in zip(optimisers, saved["optimisers"], strict=True):
            optimiser.load_state_dict(state)
        done = saved["rounds"]
    scorer.network.dropout = schedule.dropout
    is_lexical = torch.tensor([cue[:1] in ("w", "l") for cue in words.vocabulary])
    shows_ending = torch.tensor([_shows_ending(cue) for cue in words.vocabulary])
    for round_ in range(done, schedule.rounds):
        started, total = time.monotonic(), 0.0
        scorer.train()
        batches = list(by_length(examples_of_round(round_), schedule.batch_tokens, round_))
        for step, batch in enumerate(batches):
            progress = (round_ + (step + 1) / len(batches)) / schedule.rounds
            rate = schedule.learning_rate * min(progress / _WARM_UP, 1, 1.5 * (1.01 - progress))
            cues, labels, present = to_tensors(batch, words)
            draws = torch.rand(*present.shape, 1)
            hidden = (draws < schedule.word_dropout) & is_lexical[cues]
            hidden |= (1 - draws < schedule.inflection_dropout) & shows_ending[cues]
            cues = cues * ~hidden
            loss = _loss(scorer, words, cues, labels, present, schedule.tag_weight)
            (loss / schedule.batch_tokens).backward()  # type: ignore[no-untyped-call]
            torch.nn.utils.clip_grad_norm_(dense, 2.0)
            for optimiser in optimisers:
                optimiser.param_groups[0]["lr"] = rate
                optimiser.step()
                optimiser.zero_grad()
            total += loss.item() / int(present.sum()) / len(batches)
        states = [optimiser.state_dict() for optimiser in optimisers]
        draft = checkpoint.with_suffix(".tmp")
        torch.save(
            {"scorer": scorer.state_dict(), "optimisers": states, "rounds": round_ + 1}, draft
        )
        draft.replace(checkpoint)
        seconds = time.monotonic() - started
        print(
            f"{checkpoint.stem} round {round_ + 1}: loss {total:.3f}, {seconds:.0f} s", flush=True
        )


def _shows_ending(cue: str) -> bool:
    kind, _, name = cue.partition(" ")
    if kind == "t":
        return not name.startswith("valency") and name not in _CATEGORIES
    return kind in ("w", "e") and any(map(str.isalpha, name))


def _loss(
    scorer: Scorer, words: Words, cues: Tensor, labels: Tensor, present: Tensor, tag_weight: float
) -> Tensor:
    arcs, tags, as_dependent, as_governor = scorer(cues)
    functions = scorer.functions(as_dependent, as_governor, labels[..., HEAD])[present]
    arcs, tags, labels = arcs[present].log_softmax(-1), tags[present], labels[present]

    rival_share = labels[:, RIVAL_PERCENT] / 100
    chosen = arcs.gather(1, labels[:, [HEAD, RIVAL_HEAD]]).clamp(min=-50)
    head_loss = -((1 - rival_share) * chosen[:, 0] + rival_share * chosen[:, 1]).sum()

    # Any tag of the slot that the intended form allows is right: rouge is of either gender.
    in_slot = SLOT_TAGS[labels[:, SLOT]]
    right = in_slot & torch.from_numpy(words.tags[labels[:, INTENDED].numpy()])
    right = torch.where(right.any(-1, keepdim=True), right, in_slot)
    tag_loss = (tags.logsumexp(-1) - tags.masked_fill(~right, -1e4).logsumexp(-1)).sum()

    function_loss = functional.cross_entropy(functions, labels[:, FUNCTION], reduction="sum")
    return head_loss + tag_weight * tag_loss + 0.7 * function_loss


@torch.no_grad()
def head_accuracy(scorer: Scorer, words: Words, examples: Sequence[Example]) -> float:
    """The share of words, punctuation aside, whose best head is right."""
    scorer.eval()
    right = total = 0
    for batch in by_length(examples, 2000):
        cues, labels, present = to_tensors(batch, words)
        counted = present & (labels[..., FUNCTION] != FUNCTIONS.index("punct"))
        right += int((scorer(cues)[0].argmax(-1) == labels[..., HEAD])[counted].sum())
        total += int(counted.sum())
    return right / total
