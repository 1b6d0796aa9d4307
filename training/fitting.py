"""The training loop, with checkpoints."""

import multiprocessing
import time
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import NamedTuple

import torch

from corsynt.syntax.slots import FUNCTIONS, SLOTS
from training.batches import by_length, to_tensors
from training.example import FUNCTION, HEAD, Example, Words
from training.losses import Loss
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
    processes: int = 1
    fault_rate: float = 0.0
    inflection_dropout: float = 0.0
    """The share of words whose ending is hidden, so that their features come from agreement."""


class Fitter:
    """Trains a scorer, going on from its checkpoint if there is one.

    Several processes update the same weights without locks, so two runs differ slightly.
    """

    def __init__(
        self, scorer: Scorer, words: Words, schedule: Schedule, loss: Loss, checkpoint: Path
    ) -> None:
        self._scorer, self._words, self._loss = scorer, words, loss
        self._schedule, self._checkpoint = schedule, checkpoint
        sparse = [m.weight for m in scorer.modules() if isinstance(m, torch.nn.Embedding)]
        self._dense = [p for p in scorer.parameters() if all(p is not rows for rows in sparse)]
        self._optimisers = [
            torch.optim.AdamW(self._dense, betas=(0.9, 0.95), weight_decay=0.02, fused=True),
            *(torch.optim.SparseAdam([rows], betas=(0.9, 0.99)) for rows in sparse),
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

    def fit(self, examples_of_round: Callable[[int], Sequence[Example]]) -> None:
        self._scorer.train()
        while self._rounds_done < self._schedule.rounds:
            started, round_ = time.monotonic(), self._rounds_done
            examples = examples_of_round(round_)
            batches = list(by_length(examples, self._schedule.batch_tokens, round_))
            loss = self._run_round(batches)
            self._rounds_done += 1
            self._save()
            seconds = time.monotonic() - started
            name = self._checkpoint.stem
            print(f"{name} round {round_ + 1}: loss {loss:.3f}, {seconds:.0f} s", flush=True)

    def _run_round(self, batches: list[list[Example]]) -> float:
        # The first step creates the optimisers' state, which the processes must share too.
        losses = torch.zeros(len(batches)).share_memory_()  # type: ignore[no-untyped-call]
        losses[0] = self._step(batches[0], 1 / len(batches))
        self._scorer.share_memory()
        for state in (state for o in self._optimisers for state in o.state.values()):
            for value in filter(torch.is_tensor, state.values()):
                value.share_memory_()
        processes = self._schedule.processes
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
        link_loss, tag_loss = self._loss(self._scorer, cues * ~hidden, labels, present)
        loss = link_loss + schedule.tag_weight * tag_loss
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
