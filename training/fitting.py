"""The training loop, with checkpoints."""

import multiprocessing
import os
import random
import time
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

import torch

from corsynt.syntax.slots import FUNCTIONS, SLOTS
from training.batches import by_length, to_tensors
from training.example import FUNCTION, HEAD, Example, Words
from training.losses import against_labels, against_model
from training.network import Scorer, run

_WARM_UP = 0.015
_SECONDS_BETWEEN_SAVES = 120
_HELPER_NICENESS = 12
_NARROWEST_MATRIX = 48
_CATEGORIES = {slot.category for slot in SLOTS}

Lessons = Callable[[int], Iterator[list[Example]]]
"""From a seed, batches without end."""


class Schedule(NamedTuple):
    """The learning rate follows the clock, so that a run ends well in the time that it has."""

    minutes: float
    batch_tokens: int
    learning_rate: float
    dropout: float
    word_dropout: float
    tag_weight: float
    processes: int = 1
    inflection_dropout: float = 0.0
    """The share of words whose ending is hidden, so that their features come from agreement."""
    fault_rate: float = 0.0
    """How many times as often as the recipe's `slips` say."""
    gold_share: float = 0.0
    """The student's sentences from treebanks, for each one of prose."""


class Fitter:
    """Trains a scorer and its scout, going on from their checkpoint if there is one.

    Several processes update the same weights without locks, so two runs differ slightly. All but
    the first give way to the machine's other work.
    """

    def __init__(self, scorer: Scorer, words: Words, schedule: Schedule, checkpoint: Path) -> None:
        self._scorer, self._words = scorer, words
        self._schedule, self._checkpoint = schedule, checkpoint
        sparse = [m.weight for m in scorer.modules() if isinstance(m, torch.nn.Embedding)]
        self._dense = [p for p in scorer.parameters() if all(p is not rows for rows in sparse)]
        matrices = [p for p in self._dense if _is_matrix(p)]
        others = [p for p in self._dense if not _is_matrix(p)]
        self._optimisers = [
            # Muon learns more from each word than Adam does, and words are what time limits.
            torch.optim.Muon(matrices, weight_decay=0.02, adjust_lr_fn="match_rms_adamw"),
            torch.optim.AdamW(others, betas=(0.9, 0.98), weight_decay=0.02, fused=True),
            *(torch.optim.SparseAdam([rows], betas=(0.9, 0.99)) for rows in sparse),
        ]
        self._is_lexical = torch.tensor([cue[:1] in ("w", "l") for cue in words.vocabulary])
        self._shows_ending = torch.tensor([_shows_ending(cue) for cue in words.vocabulary])
        self._started = time.monotonic()
        self._totals = torch.zeros(3, dtype=torch.float64).share_memory_()
        scorer.network.dropout = schedule.dropout
        if checkpoint.exists():
            saved = torch.load(checkpoint)
            scorer.load_state_dict(saved["scorer"])
            for optimiser, state in zip(self._optimisers, saved["optimisers"], strict=True):
                optimiser.load_state_dict(state)
            self._started -= saved["seconds"]

    @property
    def _seconds(self) -> float:
        return time.monotonic() - self._started

    @property
    def _progress(self) -> float:
        return self._seconds / 60 / self._schedule.minutes

    def fit(self, lessons: Lessons) -> None:
        if self._progress >= 1:
            return
        self._scorer.train()
        # The first step creates the optimisers' state, which the processes must share too.
        self._step(next(lessons(0)))
        self._scorer.share_memory()
        for state in (state for o in self._optimisers for state in o.state.values()):
            for value in filter(torch.is_tensor, state.values()):
                value.share_memory_()

        def work(number: int) -> None:
            os.nice(_HELPER_NICENESS if number else 0)
            seed, saved = int(self._seconds) * self._schedule.processes + number + 1, self._seconds
            torch.manual_seed(seed)
            for batch in lessons(seed):
                if self._progress >= 1:
                    return
                self._step(batch)
                if not number and self._seconds > saved + _SECONDS_BETWEEN_SAVES:
                    saved = self._seconds
                    self._save()

        in_parallel(work, self._schedule.processes)
        self._save()

    def _step(self, batch: list[Example]) -> None:
        schedule, scorer, progress = self._schedule, self._scorer, self._progress
        rate = schedule.learning_rate * max(
            0, min(progress / _WARM_UP, 1, 1.3 * (1.005 - progress))
        )
        cues, labels, present = to_tensors(batch, self._words)
        draws = torch.rand(*present.shape, 1)
        hidden = (draws < schedule.word_dropout) & self._is_lexical[cues]
        hidden |= (1 - draws < schedule.inflection_dropout) & self._shows_ending[cues]
        vectors = scorer.embedding(cues * ~hidden)
        scores = run(scorer.network, vectors)
        links, tags = against_labels(
            scorer.network, scores, labels, present, ~hidden.any(-1), self._words
        )
        self._totals += torch.tensor([int(present.sum()), links.item(), tags.item()])
        # Until the scorer settles, the scout need only keep up with the embedding.
        if scorer.scout and random.random() < max(0.15, 2 * progress - 0.7):
            sketch = run(scorer.scout, vectors.detach())
            more = against_model(scorer.scout, sketch, scorer.network, scores, present)
            links, tags = links + more[0], tags + more[1]
        ((links + schedule.tag_weight * tags) / schedule.batch_tokens).backward()
        torch.nn.utils.clip_grad_norm_(self._dense, 2.0)
        for optimiser in self._optimisers:
            optimiser.param_groups[0]["lr"] = rate
            optimiser.step()
            optimiser.zero_grad()

    def _save(self) -> None:
        states = [optimiser.state_dict() for optimiser in self._optimisers]
        saved = {"scorer": self._scorer.state_dict(), "optimisers": states}
        draft = self._checkpoint.with_suffix(".tmp")
        torch.save({**saved, "seconds": self._seconds}, draft)
        draft.replace(self._checkpoint)
        count, links, tags = self._totals.tolist()
        self._totals.zero_()
        print(
            f"{self._checkpoint.stem} {self._progress:.0%}: {count:.0f} more words, "
            f"loss {links / max(count, 1):.4f} on links and {tags / max(count, 1):.4f} on tags",
            flush=True,
        )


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


def _is_matrix(weights: torch.Tensor) -> bool:
    return weights.ndim == 2 and min(weights.shape) >= _NARROWEST_MATRIX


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
