"""Fits the weights of `Confidence`: the mean of a few small networks, laid side by side."""

from collections import Counter
from collections.abc import Callable, Sequence

import numpy as np
import torch
from torch import Tensor

from corsynt.verification.confidence import with_rule
from training.mistakes import Counts, Mistake

_UNMARKED = 0.01
"""The chance that a true fault is one of those in edited prose that nobody marked."""
_HIDDEN, _STEPS, _DECAY, _NETWORKS, _DROPOUT = 16, 450, 2.0, 12, 0.1
_FEWEST_USES = 4


def fit(mistakes: Sequence[Mistake], counts: Counts) -> dict[str, object]:
    """The entries of `confidence.json` that hold the network."""
    alarms = [(owner, alarm) for owner, found in enumerate(mistakes) for alarm in found.alarms]
    rows = [
        with_rule(alarm.rule, counts[alarm.rule], measures)
        for _, alarm in alarms
        for measures in alarm.measures
    ]
    uses = Counter(name for row in rows for name in row)
    names = sorted(name for name, count in uses.items() if count >= _FEWEST_USES)
    inputs = np.zeros((len(rows), len(names)), np.float32)
    columns = {name: at for at, name in enumerate(names)}
    for values, row in zip(inputs, rows, strict=True):
        for name in row.keys() & columns.keys():
            values[columns[name]] = row[name]
    owners = torch.tensor([owner for owner, alarm in alarms for _ in alarm.right])
    right = torch.tensor([flag for _, alarm in alarms for flag in alarm.right]).float()[:, None]
    weights = torch.tensor([[found.weight] for found in mistakes])
    is_prose = torch.tensor([[found.origin == "prose"] for found in mistakes])

    def summed(values: Tensor) -> Tensor:
        return values.new_zeros(len(mistakes), values.shape[1]).index_add(0, owners, values)

    def loss(scores: Tensor) -> Tensor:
        odds = scores.clamp(max=30).exp()
        none_right = 1 + _UNMARKED * is_prose * summed(odds)
        likely = torch.where(summed(right) > 0, summed(odds * right), none_right) / (
            1 + summed(odds)
        )
        return -(weights * likely.clamp(min=1e-9).log()).sum()

    first, output = _trained(torch.from_numpy(inputs).bfloat16(), loss)
    direct, hidden = first[..., 0].mean(1, keepdim=True), first[..., 1:].flatten(1)
    # Decay leaves many units with no weight at all.
    is_alive = output.flatten().abs() * hidden.norm(dim=0) > 0.01
    table = torch.cat([direct, hidden[:, is_alive]], 1).double().round(decimals=3).tolist()
    return {
        "units": "rectified",
        "output": (output.flatten()[is_alive] / _NETWORKS).double().round(decimals=4).tolist(),
        "weights": dict(zip(names, table, strict=True)),
    }


def _trained(inputs: Tensor, loss: Callable[[Tensor], Tensor]) -> tuple[Tensor, Tensor]:
    torch.manual_seed(0)
    first = (0.05 * torch.randn(inputs.shape[1], _NETWORKS, 1 + _HIDDEN)).requires_grad_()
    output = (0.5 * torch.randn(_NETWORKS, _HIDDEN)).requires_grad_()
    optimiser = torch.optim.Adam([first, output], 0.025)
    schedule = torch.optim.lr_scheduler.CosineAnnealingLR(optimiser, _STEPS)
    for _ in range(_STEPS):
        kept = (torch.rand(len(first), _NETWORKS, 1) > _DROPOUT) / (1 - _DROPOUT)
        sums = (inputs @ (first * kept).flatten(1).bfloat16()).float().unflatten(1, (_NETWORKS, -1))
        scores = sums[..., 0] + (sums[..., 1:].relu() * output).sum(-1)
        size = (
            first[..., 0].square().sum() / 3
            + first[..., 1:].square().sum()
            + output.square().sum() / 3
        )
        optimiser.zero_grad()
        (loss(scores) + _DECAY * size).backward()
        optimiser.step()
        schedule.step()
    return first.detach(), output.detach()
