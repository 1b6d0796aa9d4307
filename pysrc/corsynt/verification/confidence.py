"""Turns the evidence for each way to mend a fault into the probability that it is right.

`training/calibrate.py` learns the weights. They can rank and silence a fault, never make one.
"""

import json
from collections.abc import Mapping, Sequence
from pathlib import Path

import numpy as np

from corsynt.errors import SetupError
from corsynt.resources import read_source


class Confidence:
    """A network of one hidden layer over the measures of `evidence.py`, and over the rule."""

    def __init__(self, path: Path) -> None:
        try:
            stored = json.loads(read_source(path))
            self.least: float = stored["least"]
            """A fault that is less likely than this is not reported."""
            self.safe: float = stored["safe"]
            """A correction at least this likely may be applied unread."""
            self._rules: dict[str, dict[str, int]] = stored["rules"]
            self._rows = {name: row for row, name in enumerate(stored["weights"])}
            self._weights = np.array(list(stored["weights"].values()), np.float32)
            self._output = np.array(stored["output"], np.float32)
        except (ValueError, KeyError, TypeError) as error:
            raise SetupError(f"{path}: not a table of confidence ({error})") from None

    def has_erred(self, rule: str) -> bool:
        """Whether calibration saw this rule's sure faults go wrong. If not, none is silenced."""
        return self._rules.get(rule, {}).get("wrong", 0) > 0

    def probabilities(self, rule: str, rivals: Sequence[Mapping[str, float]]) -> list[float]:
        """One for each set of measures. What they leave to 1 is the chance that none is right."""
        inputs = np.zeros((len(rivals), len(self._rows)), np.float32)
        for row, measures in zip(inputs, rivals, strict=True):
            for name, value in with_rule(rule, measures).items():
                if name in self._rows:
                    row[self._rows[name]] = value
        sums = inputs @ self._weights
        odds = np.exp(np.minimum(sums[:, 0] + np.tanh(sums[:, 1:]) @ self._output, 30))
        probabilities: list[float] = (odds / (1 + odds.sum())).tolist()
        return probabilities


def with_rule(rule: str, measures: Mapping[str, float]) -> dict[str, float]:
    """All the network's inputs."""
    how = "doubtful" if measures["doubtful"] else "sure"
    return {**measures, "bias": 1, f"rule {rule}": 1, f"rule {rule} {how}": 1}
