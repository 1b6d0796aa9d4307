"""Rebuilds dictionaries/fr/frequencies.txt from prose: python -m training.count_frequencies FILE…

Each file weighs the same, so that a long one does not impose its register.
"""

import math
import textwrap
from argparse import ArgumentParser
from collections import Counter, defaultdict
from pathlib import Path

from corsynt.morphology.lexicon import Lexicon
from corsynt.morphology.spellings import readings_in_any_case
from corsynt.resources import DICTIONARIES
from corsynt.segmentation.token import bare_enclitic
from corsynt.segmentation.tokenizer import Tokenizer
from training.prose import split_lines

HEADER = """\
# How often words occur: the base-10 logarithm of their count in a billion words, then the words.
# Words that the lexicon lacks (names, jargon) are here too, as evidence that people write them.
# Written by training/count_frequencies.py; docs/spelling.md credits the texts.
"""
LEAST_COUNT_IN_LEXICON = 2
LEAST_COUNT_OUTSIDE = 4


def count_words(path: Path, lexicon: Lexicon) -> Counter[str]:
    """The words of a file, without the capitals that only start a sentence."""
    tokenizer = Tokenizer(lexicon)
    chunks = Counter(chunk for line in split_lines(path)[0] for chunk in line.split())
    counts: Counter[str] = Counter()
    for chunk, count in chunks.items():
        for token in tokenizer.tokens(chunk, 0, len(chunk)):
            form = bare_enclitic(token.form) if token.kind == "enclitic" else token.form
            if token.kind in ("word", "enclitic") and not any(map(str.isdigit, form)):
                counts[form.lower() if form.lower() in lexicon else form] += count
    return counts


def is_worth_listing(word: str, count: int, lexicon: Lexicon) -> bool:
    if word in lexicon:
        return count >= LEAST_COUNT_IN_LEXICON
    is_plain = word.isalpha() and word[1:].islower()
    return (
        count >= LEAST_COUNT_OUTSIDE
        and is_plain
        and not readings_in_any_case(word, lexicon.readings)
    )


def main() -> None:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("texts", nargs="+", type=Path, help="plain or .xz, a paragraph a line")
    parser.add_argument("--output", type=Path, default=DICTIONARIES / "frequencies.txt")
    options = parser.parse_args()
    lexicon = Lexicon()
    totals: Counter[str] = Counter()
    shares: dict[str, float] = defaultdict(float)
    for path in options.texts:
        counts = count_words(path, lexicon)
        totals += counts
        size = counts.total() * len(options.texts)
        for word, count in counts.items():
            shares[word] += count / size
    levels = defaultdict(list)
    for word in sorted(shares):
        if is_worth_listing(word, totals[word], lexicon):
            levels[round(math.log10(shares[word]) + 9, 1)].append(word)
    lines = [
        f"{level} {words}\n"
        for level in sorted(levels, reverse=True)
        for words in textwrap.wrap(" ".join(levels[level]), 96, break_on_hyphens=False)
    ]
    options.output.write_text(HEADER + "".join(lines), encoding="utf-8")


if __name__ == "__main__":
    main()
