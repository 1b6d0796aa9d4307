"""Fixed phrases: a space is no separator in them."""

from corsynt.support.resources import DICTIONARIES, data_lines

PHRASES = {
    phrase.strip(): features.split()
    for phrase, _, features in (
        line.partition(":") for line in data_lines(DICTIONARIES / "phrases.txt")
    )
}
"""Each phrase with its feature values."""
