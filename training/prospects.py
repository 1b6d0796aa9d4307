"""Learns `prospects.json`: which findings confidence would silence, from their first measures.

It reads the alarms that calibration kept and the `confidence.json` that it wrote. Run it after.
"""

import argparse
import json
import pickle
from collections import Counter, defaultdict
from collections.abc import Sequence
from pathlib import Path

import numpy as np
import torch
from torch.nn import functional

from corsynt.verification.confidence import Confidence
from corsynt.verification.prospects import MEASURES
from training.alarms import Alarm
from training.recipe import add_language_option, work_folder

_FEWEST_TRIALS = 25
"""A rule with fewer on edited prose would save little, and is always tried."""
_CREDIBLE_ODDS = 0.5
_PROSE_WEIGHT, _DECAY = 8.0, 2e-5
_BIAS = 3.0
"""Decay draws a rule towards this, so that one with few alarms stays hopeful."""
_SHARE_LOST = 0.001
"""Of the sentences with a right and credible correction, this share may go untried."""

Placed = tuple[tuple[int, ...], bool, Alarm]
"""An alarm, after the name of its sentence and whether that is edited prose."""


def fit(alarms: Sequence[Placed], confidence: Confidence) -> dict[str, object]:
    """A logistic regression, with a bias for each rule's sure and doubtful diagnoses."""
    trials = Counter(found.rule for _, is_prose, found in alarms if is_prose for _ in found.right)
    rules = sorted(rule for rule, count in trials.items() if count >= _FEWEST_TRIALS)
    alarms = [placed for placed in alarms if placed[2].rule in rules]
    rows = [
        (sentence, is_prose, rules.index(alarm.rule), odds >= _CREDIBLE_ODDS, is_right, measures)
        for sentence, is_prose, alarm in alarms
        for odds, is_right, measures in zip(
            confidence.odds(alarm.rule, alarm.measures), alarm.right, alarm.measures, strict=True
        )
    ]
    sentences, in_prose, owners, credible, right, measured = zip(*rows, strict=True)
    inputs = torch.tensor([[float(row.get(name, 0)) for name in MEASURES] for row in measured])
    places = torch.tensor(owners), inputs[:, MEASURES.index("doubtful")].long()
    wanted = torch.tensor(credible).float()
    shares = torch.where(torch.tensor(in_prose) & (wanted == 0), _PROSE_WEIGHT, 1.0)
    weights = torch.zeros(len(MEASURES), requires_grad=True)
    biases = torch.zeros(len(rules), 2, requires_grad=True)
    optimiser = torch.optim.LBFGS([weights, biases], max_iter=100)

    def scores() -> torch.Tensor:
        return inputs @ weights + biases[places] + _BIAS

    def loss() -> torch.Tensor:
        optimiser.zero_grad()
        total = functional.binary_cross_entropy_with_logits(scores(), wanted, shares)
        total = total + _DECAY * (weights.square().sum() + biases.square().sum())
        total.backward()
        return total

    optimiser.step(loss)
    odds: dict[tuple[int, ...], float] = defaultdict(float)
    for sentence, value in zip(sentences, scores().exp().tolist(), strict=True):
        odds[sentence] += value
    mended = {s for s, *flags in zip(sentences, credible, right, strict=True) if all(flags)}
    least = float(np.quantile([odds[sentence] for sentence in mended], _SHARE_LOST))
    prose = {sentence for sentence, flag in zip(sentences, in_prose, strict=True) if flag}
    print(f"{np.mean([odds[s] < least for s in prose]):.0%} of the suspect prose goes untried")
    return {
        "least": round(least, 4),
        "weights": dict(zip(MEASURES, _rounded(weights), strict=True)),
        "rules": dict(zip(rules, _rounded(biases + _BIAS), strict=True)),
    }


def _rounded(values: torch.Tensor) -> list[object]:
    return list(values.double().round(decimals=3).tolist())


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    add_language_option(parser)
    parser.add_argument("--work", type=Path, help="that of calibration")
    options = parser.parse_args()
    kept = (options.work or work_folder(options.language)) / "alarms.pickle"
    alarms = [
        ((number, alarm.case, alarm.mistake[0]), origin == "prose", alarm)
        for number, (origin, *_, found) in enumerate(pickle.loads(kept.read_bytes()))
        for alarm in found
    ]
    folder = options.language.grammar
    table = fit(alarms, Confidence(folder / "confidence.json"))
    (folder / "prospects.json").write_text(json.dumps(table) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
