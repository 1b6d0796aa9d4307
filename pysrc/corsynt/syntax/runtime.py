"""Runs the learnt models, which rank readings and links and judge nothing."""

import os
from collections import defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from corsynt.errors import SetupError

# Left alone, the runtime stores a device identifier and reports its use to its maker. It reads
# this variable as it loads; the call covers a program that has loaded it before us.
os.environ["ORT_DISABLE_TELEMETRY"] = "1"
import onnxruntime

from corsynt.translation import tr

onnxruntime.disable_telemetry_events()

_WORDS_PER_BATCH = 400
_UNPINNED = 8


class Model:
    """An ONNX file with one input, whose last axis must have this width. Uses one thread."""

    def __init__(self, path: Path, width: int, *, optimised: bool = False) -> None:
        options = onnxruntime.SessionOptions()
        options.intra_op_num_threads = options.inter_op_num_threads = 1
        # Inputs seldom have the same shape twice, so memory kept for the next run is wasted.
        options.enable_mem_pattern = options.enable_cpu_mem_arena = False
        # Rewriting a graph takes time at each start, which only a model of small steps wins back.
        levels = onnxruntime.GraphOptimizationLevel
        options.graph_optimization_level = (
            levels.ORT_ENABLE_BASIC if optimised else levels.ORT_DISABLE_ALL
        )
        options.log_severity_level = 4
        try:
            self._session = onnxruntime.InferenceSession(
                str(path), options, providers=["CPUExecutionProvider"]
            )
        except Exception as error:  # The runtime's errors share no other base.
            raise SetupError(
                tr("{path}: not a Corsynt model ({error})", path=path, error=error)
            ) from None
        if [(i.name, i.shape[-1:]) for i in self._session.get_inputs()] != [("words", [width])]:
            raise SetupError(
                tr("{path}: not a model for this version of Corsynt; export it again", path=path)
            )
        self.metadata: dict[str, str] = self._session.get_modelmeta().custom_metadata_map

    def __call__(self, words: NDArray[Any]) -> list[NDArray[Any]]:
        results: list[NDArray[Any]] = self._session.run(None, {"words": words})
        return results


def batches(lengths: Sequence[int], step: int = 1) -> Iterator[tuple[list[int], NDArray[np.intp]]]:
    """Groups of sentences of one length: their numbers, and a row of word numbers for each.

    Words are numbered through all the sentences. No result of a model depends on its batch.
    Lengths are rounded up to a multiple of `step`, so a row may run past its sentence.
    """
    starts = np.cumsum([0, *lengths])
    by_length = defaultdict(list)
    for number, length in enumerate(lengths):
        # The units of `training/pinning.py` need a few words to reach their extremes.
        by_length[length if length <= _UNPINNED else length + -length % step].append(number)
    for length, numbers in by_length.items():
        size = 1 + _WORDS_PER_BATCH // length
        for at in range(0, len(numbers), size):
            batch = numbers[at : at + size]
            yield batch, starts[batch][:, None] + np.arange(length)
