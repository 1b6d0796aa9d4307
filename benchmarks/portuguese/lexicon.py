"""Compares the Portuguese lexicon with the words of CoNLL-U treebanks, and prints a table."""

import argparse
import lzma
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from corsynt.morphology.lexicon import Lexicon
from corsynt.support.language import Language

_VALUES = {"Gender=Masc": "m", "Gender=Fem": "f", "Number=Sing": "sg", "Number=Plur": "pl"}
_OPEN_CLASSES = ("NOUN", "ADJ", "VERB", "ADV")
# Treebanks differ on which of these a word is, and so the parser lets one stand for another.
_NOMINAL = ("noun", "adj", "participle")
_MEASURES = ("known", "category", "number", "gender right", "gender open", "gender wrong")


def gold_words(path: Path) -> Iterator[tuple[str, str, set[str]]]:
    """Each open-class word in small letters, with its category, gender and number."""
    content = path.read_bytes()
    text = (lzma.decompress(content) if path.suffix == ".xz" else content).decode()
    for fields in (line.split("\t") for line in text.splitlines()):
        if len(fields) == 10 and fields[3] in _OPEN_CLASSES and fields[1].islower():
            values = {_VALUES[pair] for pair in fields[5].split("|") if pair in _VALUES}
            yield fields[1], fields[3].lower(), values


def outcomes(lexicon: Lexicon, form: str, category: str, gold: set[str]) -> dict[str, bool]:
    """Each measure that applies to the word. Gender and number are measured on nouns."""
    if not (readings := lexicon.readings(form)):
        return {"known": False}
    kindred = set(_NOMINAL) if category in _NOMINAL else {category}
    fitting = [reading for reading in readings if kindred & {reading.category, reading.tense}]
    found = {"known": True, "category": bool(fitting)}
    if category == "noun" and fitting:
        fitting = [reading for reading in fitting if reading.category == "noun"] or fitting
        if number := gold & {"sg", "pl"}:
            found["number"] = any(reading.number in ("", *number) for reading in fitting)
        if gender := gold & {"m", "f"}:
            genders = {reading.gender for reading in fitting}
            is_open = "" in genders or len(genders) > 1
            found["gender open"] = is_open
            found["gender right"] = not is_open and genders == gender
            found["gender wrong"] = not is_open and genders != gender
    return found


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("treebanks", nargs="+", type=Path)
    lexicon = Lexicon(language=Language("pt"))
    print("| Treebank | words |", " | ".join(_MEASURES), "|")
    print("|---" * (len(_MEASURES) + 2) + "|")
    for path in parser.parse_args().treebanks:
        counts = Counter(
            outcome for word in gold_words(path) for outcome in outcomes(lexicon, *word).items()
        )
        totals = {name: counts[name, True] + counts[name, False] for name in _MEASURES}
        shares = (f"{counts[name, True] / (totals[name] or 1):.1%}" for name in _MEASURES)
        print(f"| {path.name.partition('.')[0]} | {totals['known']:,} |", " | ".join(shares), "|")


if __name__ == "__main__":
    main()
