"""Reads the data files whose lines are a label and its values."""

from collections import defaultdict
from pathlib import Path

from corsynt.support.resources import data_lines

Labels = defaultdict[str, list[str]]
"""A label that the file lacks has no values."""


def read_labels(path: Path) -> Labels:
    """The values of each label, from all its lines. A language may do without the file."""
    labels: Labels = defaultdict(list)
    for label, *values in map(str.split, data_lines(path) if path.is_file() else ()):
        labels[label] += values
    return labels


def pairs(values: list[str]) -> list[tuple[str, str]]:
    """Both sides of each value written `left=right`."""
    return [(left, right) for left, _, right in (value.partition("=") for value in values)]
