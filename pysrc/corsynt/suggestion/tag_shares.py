"""How often each of the scorer's tags occurs, as the frequencies of words have it."""

from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from corsynt.morphology.reading import Reading
from corsynt.spelling.vocabulary import Vocabulary
from corsynt.support.cache import cached_bytes
from corsynt.syntax import slots


def tag_shares(vocabulary: Vocabulary) -> NDArray[np.float64]:
    """A share for each tag. They add up to one."""
    inputs = [*vocabulary.frequencies.sources, Path(__file__), Path(slots.__file__)]
    return np.frombuffer(cached_bytes("tag-shares", inputs, lambda: _count(vocabulary).tobytes()))


def _count(vocabulary: Vocabulary) -> NDArray[np.float64]:
    counts = np.ones(len(slots.TAGS))
    for profile, count in vocabulary.frequencies.profiles().items():
        if tags := slots.tags_of(Reading("", *features) for features in profile):
            counts[tags] += count / len(tags)
    return counts / np.sum(counts)
