"""Reads unlabelled prose, a paragraph on each line."""

from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from corsynt.segmentation.sentences import split_sentences
from corsynt.segmentation.tokenizer import Tokenizer
from training.example import Words
from training.treebank import read_text

UNSEEN_SHARE = 0.06
"""The end of each file is never learnt from, so that false alarms can be counted on it."""


def split_lines(path: Path) -> tuple[list[str], list[str]]:
    """The lines to learn from, and the unseen ones."""
    lines = read_text(path).splitlines()
    cut = int(len(lines) * (1 - UNSEEN_SHARE))
    return lines[:cut], lines[cut:]


def read_prose(path: Path, words: Words, tokenizer: Tokenizer) -> list[NDArray[np.int32]]:
    """The word numbers of each distinct sentence."""
    sentences = dict.fromkeys(
        tuple(words.number(token.form, token.kind) for token in sentence)
        for line in split_lines(path)[0]
        for sentence in split_sentences(line, tokenizer)
    )
    return [np.array(sentence, np.int32) for sentence in sentences]
