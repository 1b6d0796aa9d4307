"""Measures the shipped parser on the held-out treebank files, as they are and with a fault."""

import argparse
import random
from pathlib import Path

from corsynt.morphology.spellings import in_style_of
from corsynt.pipeline import Analyser
from corsynt.segmentation.token import Token
from corsynt.settings import Settings
from corsynt.syntax.slots import SLOTS
from training.example import INTENDED, SLOT, Words
from training.recipe import add_language_option
from training.rows import Row, read_rows
from training.slips import Inflections
from training.treebank import (
    TreebankReader,
    sentences_of,
    surface_words,
    treebank_files,
    with_enclitics,
)


def correct_heads(analyser: Analyser, rows: list[Row], keys: list[Token]) -> tuple[int, int]:
    """How many of the treebank's words get their head, and how many are not punctuation."""
    standing = surface_words(rows)
    kept = list(dict.fromkeys(standing))
    links = next(analyser.parser.parse([keys], [analyser.speller.words(keys)])).links
    heads = {
        row: kept[link.head - 1] + 1 if link.head else 0
        for row, link in zip(kept, links, strict=True)
    }
    right = total = 0
    for index, row in enumerate(rows):
        if row.category != "PUNCT":
            # A contracted preposition hangs from its pronoun, or shares its article's head.
            whole = standing[index]
            head = whole + 1 if whole > index else heads[whole]
            right, total = right + (head == row.head), total + 1
    return right, total


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("treebanks", type=Path)
    add_language_option(parser)
    parser.add_argument("--grammar", type=Path, help="a folder of other models or relations")
    parser.add_argument("--tuning", action="store_true", help="read the tuning sentences instead")
    options = parser.parse_args()
    language = options.language
    analyser = Analyser(Settings(language=language.code, grammar=options.grammar))
    words = Words(analyser.lexicon)
    reader, inflections, chooser = TreebankReader(words), Inflections(words), random.Random(0)
    for path in treebank_files(options.treebanks, language, held_out=not options.tuning):
        counts = {"as written": [0, 0], "one word wrongly inflected": [0, 0]}
        whole = (rows for _, rows in read_rows(path))
        for given in sentences_of(path, language, tuning=True) if options.tuning else whole:
            rows = with_enclitics(given, analyser.tokenizer)
            example = reader.example(rows)
            tokens = [Token(0, 0, *words.keys[number]) for number in example[:, INTENDED]]
            faulty = list(tokens)
            open_to_faults = [
                (index, others)
                for index, (number, slot) in enumerate(example[:, [INTENDED, SLOT]].tolist())
                if SLOTS[slot].category != "pron"
                and (others := list(inflections.of(number, SLOTS[slot])))
            ]
            if open_to_faults:
                index, others = chooser.choice(open_to_faults)
                form = in_style_of(tokens[index].form, chooser.choice(others))
                faulty[index] = tokens[index]._replace(form=form)
            for count, sentence in zip(counts.values(), (tokens, faulty), strict=True):
                right, total = correct_heads(analyser, rows, sentence)
                count[:] = count[0] + right, count[1] + total
        if shares := [f"{name}: {r / t:.2%} of {t}" for name, (r, t) in counts.items() if t]:
            print(path.name, *shares, sep="; ")


if __name__ == "__main__":
    main()
