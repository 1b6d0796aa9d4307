"""Runs the learnt models, which rank readings and links and judge nothing."""

import os
from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from corsynt.errors import SetupError

# Left alone, the runtime stores a device identifier and reports its use to its maker. It reads
# this variable as it loads; the call covers a program that has loaded it before us.
os.environ["ORT_DISABLE_TELEMETRY"] = "1"
import onnxruntime

from corsynt.support.cache import cached_file
from corsynt.translation import tr

onnxruntime.disable_telemetry_events()

_UNPINNED = 8
_MAPPED = {
    "session.load_model_format": "ORT",
    "session.use_memory_mapped_ort_model": "1",
    "session.use_ort_model_bytes_for_initializers": "1",
}


class Model:
    """An ONNX file with one input, whose last axis must have this width. Uses one thread."""

    def __init__(self, path: Path, width: int, *, optimised: bool = False) -> None:
        try:
            self._session = _from_cache(path, optimised) or _session(path, _options(optimised))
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


def _from_cache(path: Path, optimised: bool) -> Any:
    """The runtime's own format is mapped into memory, where an ONNX file is copied three times."""

    def converted() -> bytes:
        from tempfile import TemporaryDirectory

        with TemporaryDirectory(prefix="corsynt-") as folder:
            options = _options(optimised)
            options.optimized_model_filepath = str(copy := Path(folder, "model.ort"))
            _session(path, options)
            return copy.read_bytes()

    # Whatever is wrong with the model itself shows when it is then read from its own file.
    with suppress(Exception):
        name, details = f"{path.stem}-model", f"{onnxruntime.__version__} {optimised}"
        if cached := cached_file(name, [path, __file__], details, converted):
            options = _options(optimised=False)
            for key, value in _MAPPED.items():
                options.add_session_config_entry(key, value)
            return _session(cached, options)
    return None


def _options(optimised: bool) -> Any:
    options = onnxruntime.SessionOptions()
    options.intra_op_num_threads = options.inter_op_num_threads = 1
    # Inputs seldom have the same shape twice, so memory kept for the next run is wasted.
    options.enable_mem_pattern = options.enable_cpu_mem_arena = False
    # Only a model of small steps gains from having its graph rewritten.
    levels = onnxruntime.GraphOptimizationLevel
    options.graph_optimization_level = (
        levels.ORT_ENABLE_BASIC if optimised else levels.ORT_DISABLE_ALL
    )
    options.log_severity_level = 4
    return options


def _session(path: Path, options: Any) -> Any:
    return onnxruntime.InferenceSession(str(path), options, providers=["CPUExecutionProvider"])


def batches(
    lengths: Sequence[int], most: int, least_share: float = 1
) -> Iterator[tuple[list[int], NDArray[np.intp]]]:
    """Groups of at `most` so many sentences: their numbers, and a row of word numbers for each.

    Words are numbered through all the sentences. No result of a model depends on its batch.
    A sentence has at least this share of its group's length, so a row may run past its end.
    """
    starts = np.cumsum([0, *lengths])
    waiting = sorted(range(len(lengths)), key=lengths.__getitem__)
    while waiting:
        batch = [waiting.pop()]
        longest = lengths[batch[0]]
        # The units of `training/pinning.py` need a few words to reach their extremes.
        shortest = min(longest, max(_UNPINNED + 1, least_share * longest))
        while waiting and len(batch) < most and lengths[waiting[-1]] >= shortest:
            batch.append(waiting.pop())
        yield batch, starts[batch][:, None] + np.arange(longest)
