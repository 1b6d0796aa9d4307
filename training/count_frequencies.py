"""Rebuilds a language's frequencies.txt from prose: python -m training.count_frequencies FILE…

A file weighs as the root of its size, so that a long one does not impose its register; FILE=WEIGHT
multiplies that. wordfreq's list adds the words of speech and of the web.
"""

import math
import re
import textwrap
from argparse import ArgumentParser
from collections import Counter, defaultdict
from pathlib import Path

from corsynt.morphology.lexicon import Lexicon
from corsynt.segmentation.token import bare_enclitic
from corsynt.segmentation.tokenizer import Tokenizer
from corsynt.spelling.correctors.phonetics import Phonetics
from corsynt.spelling.frequencies import FREQUENCIES
from corsynt.spelling.keys import letters_of, loose_key
from corsynt.support.language import DEFAULT, Language, language_codes
from training.prose import split_lines
from training.rows import read_text

HEADER = """\
# How often words occur: the base-10 logarithm of their count in a billion words, then the words.
# Words that the lexicon lacks (names, jargon) are here too, as evidence that people write them.
# Written by training/count_frequencies.py; docs/spelling.md credits the texts.
"""
LEAST_COUNT_IN_LEXICON = 2
LEAST_COUNT_OUTSIDE = 3
WORDFREQ_SHARE = 0.3
LEAST_ZIPF_OUTSIDE = 1.7
LEAST_SHARE = 1.2e-8
LEAST_SHARE_OF_MODEL = 3e-7
SHORTEST_VARIANT = 4
MOST_TIMES_COMMONER = 3
LATIN = re.compile("[a-zà-ÿœ]+")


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


def is_plain_unknown(word: str, lexicon: Lexicon) -> bool:
    is_plain = word.isalpha() and word[1:].islower()
    return is_plain and not lexicon.spellings.readings(word, lexicon.readings)


def prose_shares(arguments: list[str], lexicon: Lexicon) -> dict[str, float]:
    """The frequency of each word that is met often enough."""
    totals: Counter[str] = Counter()
    shares: dict[str, float] = defaultdict(float)
    all_weights = 0.0
    for argument in arguments:
        path, _, factor = argument.partition("=")
        counts = count_words(Path(path), lexicon)
        totals += counts
        size = counts.total()
        weight = float(factor or 1) * math.sqrt(size)
        all_weights += weight
        for word, count in counts.items():
            shares[word] += weight * count / size
    return {
        word: shares[word] / all_weights
        for word, count in totals.items()
        if (word in lexicon and count >= LEAST_COUNT_IN_LEXICON)
        or (count >= LEAST_COUNT_OUTSIDE and is_plain_unknown(word, lexicon))
    }


def mixed_with_wordfreq(shares: dict[str, float], path: Path, lexicon: Lexicon) -> dict[str, float]:
    """wordfreq has no capitals, and cuts words at hyphens and apostrophes."""
    mixed = dict(shares)
    for word, zipf in (line.split("\t") for line in read_text(path).splitlines()[1:]):
        if len(word) < 3 or not word.isalpha():
            continue
        is_name = word.capitalize() in shares and word not in shares
        is_usual = float(zipf) >= LEAST_ZIPF_OUTSIDE and not is_name
        is_new = is_usual and word.capitalize() not in lexicon and is_plain_unknown(word, lexicon)
        if word in lexicon or (is_new and LATIN.fullmatch(word)):
            share = 10 ** (float(zipf) - 9)
            mixed[word] = (1 - WORDFREQ_SHARE) * shares.get(word, 0) + WORDFREQ_SHARE * share
    return {word: share for word, share in mixed.items() if share >= LEAST_SHARE}


def without_variants(shares: dict[str, float], lexicon: Lexicon) -> dict[str, float]:
    """Less the unlisted words that sound like a common listed one, or have its letters."""
    phonetics = Phonetics(lexicon.language)

    def keys(word: str) -> list[object]:
        return [loose_key(word), *phonetics.pronunciations(word)]

    common = [word for word in shares if shares[word] > LEAST_SHARE_OF_MODEL and word.islower()]
    best = {
        key: shares[word]
        for word in sorted(filter(lexicon.__contains__, common), key=shares.__getitem__)
        for key in keys(word)
    }
    # wordfreq cuts words at hyphens, so all it says of a compound is how often it is run together.
    compounds = {letters_of(word): word for word in lexicon if "-" in word and word.islower()}
    shares = dict(shares)
    for word in sorted(shares.keys() & compounds.keys()):
        if word not in lexicon:
            shares[compounds[word]] = shares.get(compounds[word], 0) + shares.pop(word)
    return {
        word: share
        for word, share in shares.items()
        if len(word) < SHORTEST_VARIANT
        or not word.islower()
        or word in lexicon
        or all(best.get(key, 0) < share / MOST_TIMES_COMMONER for key in keys(word))
    }


def main() -> None:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("texts", nargs="+", help="plain or .xz, a paragraph a line")
    parser.add_argument("--wordfreq", type=Path, help="a header, then a word and its Zipf a line")
    parser.add_argument("--output", type=Path)
    parser.add_argument("--language", choices=language_codes(), default=DEFAULT.code)
    parser.add_argument(
        "--without-variants",
        action="store_true",
        help="for sources that mix in older or careless spellings: leave those out",
    )
    options = parser.parse_args()
    lexicon = Lexicon(language=Language(options.language))
    shares = prose_shares(options.texts, lexicon)
    if options.wordfreq:
        shares = mixed_with_wordfreq(shares, options.wordfreq, lexicon)
    if options.without_variants:
        shares = without_variants(shares, lexicon)
    levels = defaultdict(list)
    for word in sorted(shares):
        levels[round(math.log10(shares[word]) + 9, 1)].append(word)
    lines = [
        f"{level} {words}\n"
        for level in sorted(levels, reverse=True)
        for words in textwrap.wrap(" ".join(levels[level]), 96, break_on_hyphens=False)
    ]
    output = options.output or lexicon.language.dictionaries / FREQUENCIES
    output.write_text(HEADER + "".join(lines), encoding="utf-8")


if __name__ == "__main__":
    main()
