"""Turns the evidence for each way to mend a fault into the odds that it is right.

`training/calibrate.py` learns the weights. They can rank and silence a fault, never make one.
"""

import json
import math
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from corsynt.errors import SetupError
from corsynt.morphology.storage import pack, unpack
from corsynt.support.cache import cached_bytes
from corsynt.support.plain_data import decode, encode
from corsynt.support.resources import read_source
from corsynt.translation import tr

_FEW_MISTAKES = 40
_UNITS: dict[str, Callable[[NDArray[np.float32]], NDArray[np.float32]]] = {
    "tanh": np.tanh,
    "rectified": lambda sums: np.maximum(sums, 0),
}


class Confidence:
    """A network of one hidden layer over the measures of `evidence.py`, and over the rule."""

    def __init__(self, path: Path) -> None:
        header, weights = unpack(cached_bytes("confidence", [path, __file__], lambda: _read(path)))
        stored = decode(header)
        self._least: float = stored["least"]
        self._least_if_rare: float = stored["least if rare"]
        self.safe: float = stored["safe"]
        """A correction at least this likely may be applied unread."""
        self._rules: dict[str, dict[str, int]] = stored["rules"]
        self._unit = _UNITS[stored["units"]]
        self._rows: dict[str, int] = stored["rows"]
        self._output = np.array(stored["output"], np.float32)
        self._weights = np.frombuffer(weights, np.float32).reshape(stored["shape"])

    def least(self, rule: str) -> float:
        """A fault of this rule that is less likely than this is not reported."""
        return self._least_if_rare if is_rare(self._rules.get(rule, {})) else self._least

    def odds(self, rule: str, rivals: Sequence[Mapping[str, float]]) -> list[float]:
        """For each set of measures, the odds of its correction against leaving the text alone."""
        inputs = np.zeros((len(rivals), len(self._rows)), np.float32)
        for row, measures in zip(inputs, rivals, strict=True):
            for name, value in with_rule(rule, self._rules.get(rule, {}), measures).items():
                if name in self._rows:
                    row[self._rows[name]] = value
        sums = inputs @ self._weights
        scores = sums[:, 0] + self._unit(sums[:, 1:]) @ self._output
        odds: list[float] = np.exp(np.minimum(scores, 30), dtype=float).tolist()
        return odds


def _read(path: Path) -> bytes:
    """The file's content, with its weights as an array, which loads far sooner than JSON."""
    try:
        stored = json.loads(read_source(path))
        weights = np.array(list(stored["weights"].values()), np.float32)
        header = {name: stored[name] for name in ("least", "least if rare", "safe", "rules")}
        header["output"] = np.array(stored["output"], np.float32).tolist()
        header["units"] = "rectified" if stored.get("units") == "rectified" else "tanh"
        header["rows"] = {name: row for row, name in enumerate(stored["weights"])}
    except (ValueError, KeyError, TypeError) as error:
        raise SetupError(
            tr("{path}: not a table of confidence ({error})", path=path, error=error)
        ) from None
    return pack([encode(header | {"shape": weights.shape}), weights.tobytes()])


def is_rare(counts: Mapping[str, int]) -> bool:
    """Whether calibration met too few of a rule's mistakes to learn much of that rule alone."""
    return counts.get("sure and right", 0) + counts.get("doubtful and right", 0) < _FEW_MISTAKES


def with_rule(
    rule: str, counts: Mapping[str, int], measures: Mapping[str, float]
) -> dict[str, float]:
    """All the network's inputs."""
    how = "doubtful" if measures["doubtful"] else "sure"
    names = ["bias", f"rule {rule}", f"rule {rule} {how}", *[f"rare and {how}"] * is_rare(counts)]
    right, alarms = counts.get(f"{how} and right", 0), counts.get(f"{how} on correct text", 0)
    precision = math.log((right + 2) / (alarms + 2)) / 2
    return {**measures, **dict.fromkeys(names, 1), "precision of the rule": precision}
