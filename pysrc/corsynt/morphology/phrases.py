"""Fixed phrases: a space is no separator in them."""

from corsynt.support.language import Language
from corsynt.support.resources import data_lines


def read_phrases(language: Language) -> dict[str, list[str]]:
    """Each phrase with its feature values."""
    lines = (line.partition(":") for line in data_lines(language.dictionaries / "phrases.txt"))
    return {phrase.strip(): features.split() for phrase, _, features in lines}
