"""The training loop, with checkpoints."""

import multiprocessing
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
    """A round is a pass over what the fitter is given for it, followed by a checkpoint."""

    rounds: int
    batch_tokens: int
    learning_rate: float
    dropout: float
    word_dropout: float
    tag_weight: float
    inflection_dropout: float = 0.0
    """The share of words whose ending is hidden, so that their features come from agreement."""


class Fitter:
    """Trains a scorer, going on from its checkpoint if there is one.

    Several processes update the same weights without locks, so two runs differ slightly.
    """

    def __init__(self, scorer: Scorer, words: Words, schedule: Schedule, checkpoint: Path) -> None:
        self._scorer, self._words = scorer, words
        self._schedule, self._checkpoint = schedule, checkpoint
        sparse = scorer.embedding.rows.weight
        self._dense = [parameter for parameter in scorer.parameters() if parameter is not sparse]
        self._optimisers = [
            torch.optim.AdamW(self._dense, betas=(0.9, 0.95), weight_decay=0.02, fused=True),
            torch.optim.SparseAdam([sparse], betas=(0.9, 0.99)),
        ]
        self._is_lexical = torch.tensor([cue[:1] in ("w", "l") for cue in words.vocabulary])
        self._shows_ending = torch.tensor([_shows_ending(cue) for cue in words.vocabulary])
        self._rounds_done = 0
        scorer.network.dropout = schedule.dropout
        if checkpoint.exists():
            saved = torch.load(checkpoint)
            scorer.load_state_dict(saved["scorer"])
            for optimiser, state in zip(self._optimisers, saved["optimisers"], strict=True):
                optimiser.load_state_dict(state)
            self._rounds_done = saved["rounds"]

    def fit(self, examples_of_round: Callable[[int], Sequence[Example]], processes: int) -> None:
        self._scorer.train()
        while self._rounds_done < self._schedule.rounds:
            started, round_ = time.monotonic(), self._rounds_done
            examples = examples_of_round(round_)
            batches = list(by_length(examples, self._schedule.batch_tokens, round_))
            loss = self._run_round(batches, processes)
            self._rounds_done += 1
            self._save()
            seconds = time.monotonic() - started
            name = self._checkpoint.stem
            print(f"{name} round {round_ + 1}: loss {loss:.3f}, {seconds:.0f} s", flush=True)

    def _run_round(self, batches: list[list[Example]], processes: int) -> float:
        # The first step creates the optimisers' state, which the processes must share too.
        losses = torch.zeros(len(batches)).share_memory_()  # type: ignore[no-untyped-call]
        losses[0] = self._step(batches[0], 1 / len(batches))
        self._scorer.share_memory()
        for state in (state for o in self._optimisers for state in o.state.values()):
            for value in filter(torch.is_tensor, state.values()):
                value.share_memory_()
        taken = multiprocessing.Value("i", 0)

        def work(number: int) -> None:
            torch.manual_seed(torch.initial_seed() + self._rounds_done * processes + number)
            while True:
                with taken.get_lock():
                    step = taken.value = taken.value + 1
                if step >= len(batches):
                    return
                losses[step] = self._step(batches[step], (step + 1) / len(batches))

        in_parallel(work, processes)
        return float(losses.mean())

    def _step(self, batch: list[Example], share_of_round: float) -> float:
        schedule = self._schedule
        progress = (self._rounds_done + share_of_round) / schedule.rounds
        rate = schedule.learning_rate * min(progress / _WARM_UP, 1, 1.5 * (1.01 - progress))
        cues, labels, present = to_tensors(batch, self._words)
        draws = torch.rand(*present.shape, 1)
        hidden = (draws < schedule.word_dropout) & self._is_lexical[cues]
        hidden |= (1 - draws < schedule.inflection_dropout) & self._shows_ending[cues]
        loss = _loss(
            self._scorer, self._words, cues * ~hidden, labels, present, schedule.tag_weight
        )
        (loss / schedule.batch_tokens).backward()  # type: ignore[no-untyped-call]
        torch.nn.utils.clip_grad_norm_(self._dense, 2.0)
        for optimiser in self._optimisers:
            optimiser.param_groups[0]["lr"] = rate
            optimiser.step()
            optimiser.zero_grad()
        return loss.item() / int(present.sum())

    def _save(self) -> None:
        states = [optimiser.state_dict() for optimiser in self._optimisers]
        saved = {"scorer": self._scorer.state_dict(), "optimisers": states}
        draft = self._checkpoint.with_suffix(".tmp")
        torch.save({**saved, "rounds": self._rounds_done}, draft)
        draft.replace(self._checkpoint)


def in_parallel(work: Callable[[int], None], count: int) -> None:
    """Runs `work` in that many forked processes, each with its number."""
    context = multiprocessing.get_context("fork")
    processes = [context.Process(target=work, args=(number,)) for number in range(count)]
    for process in processes:
        process.start()
    for process in processes:
        process.join()
    if any(process.exitcode for process in processes):
        raise SystemExit("training: a process failed; run the command again to go on")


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
