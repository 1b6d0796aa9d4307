"""Times spelling suggestions beside Hunspell's, and weighs the automaton of forms.

    python benchmarks/spelling.py [CASES] [--words 300]

CASES is a text whose misspellings are marked [wrong→right]. Without it, seeded slips are made in
common words. Each word is distinct and is corrected alone, so no cache and no sentence helps.
Times are processor time, without either program's start-up. Needs the `hunspell` program.
"""

import argparse
import os
import random
import re
import resource
import shutil
import subprocess
import sys
import time
from collections.abc import Iterator
from itertools import islice
from pathlib import Path
from string import ascii_lowercase
from tempfile import TemporaryDirectory

from corsynt.morphology.lexicon import Lexicon
from corsynt.morphology.locate import find_dictionaries
from corsynt.settings import Settings
from corsynt.spelling.frequencies import FREQUENCIES
from corsynt.spelling.speller import Speller
from corsynt.support.resources import data_lines

Cases = dict[str, list[str]]
"""The right spellings of each wrong one."""

COMMON_WORDS = 20_000
WARM_UP = ("ortografe", "xortogxrafe", "débureautisatoin")


def marked_cases(path: Path) -> Iterator[tuple[str, list[str]]]:
    for wrong, right in re.findall(r"\[([^\W\d_]+)→([^\]]+)\]", path.read_text(encoding="utf-8")):
        yield wrong, right.split("|")


def made_up_cases(lexicon: Lexicon) -> Iterator[tuple[str, list[str]]]:
    chance = random.Random(0)
    lines = data_lines(lexicon.language.dictionaries / FREQUENCIES)
    listed = (word for line in lines for word in line.split()[1:])
    words = [w for w in islice(listed, COMMON_WORDS) if len(w) > 4 and w.isalpha() and w in lexicon]
    chance.shuffle(words)
    for word in words:
        cut, letter = chance.randrange(1, len(word) - 1), chance.choice(ascii_lowercase)
        head, tail = word[:cut], word[cut:]
        ends = (tail[1:], tail[0] + tail, tail[1] + tail[0] + tail[2:], letter + tail[1:])
        yield head + chance.choice(ends), [word]


def ask_hunspell(words: list[str]) -> tuple[dict[str, list[str]], float]:
    command = ["hunspell", "-a", "-i", "utf-8", "-d", str(find_dictionaries()[0].with_suffix(""))]
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    output = subprocess.run(
        command,
        input="".join(f"^{word}\n" for word in words),
        capture_output=True,
        encoding="utf-8",
        env=os.environ | {"LC_ALL": "C.UTF-8"},
        check=True,
    ).stdout
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    answers = re.findall(r"^& (\S+) \d+ \d+: (.*)$", output, re.MULTILINE)
    seconds = after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime
    return {word: listed.split(", ") for word, listed in answers}, seconds


def ask_corsynt(speller: Speller, words: list[str]) -> tuple[dict[str, list[str]], float]:
    for word in WARM_UP:
        speller.suggestions(word)
    start = time.process_time()
    answers = {word: speller.suggestions(word) for word in words}
    return answers, time.process_time() - start


def row(name: str, cases: Cases, answers: dict[str, list[str]], seconds: float) -> str:
    first, five = (
        sum(not set(answers.get(word, [])[:depth]).isdisjoint(cases[word]) for word in cases)
        for depth in (1, 5)
    )
    count = len(cases)
    return f"{name:10}{1000 * seconds / count:10.2f}{first / count:8.1%}{five / count:12.1%}"


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("cases", nargs="?", type=Path)
    parser.add_argument("--words", type=int, default=300, help="at most this many misspellings")
    options = parser.parse_args()
    if not shutil.which("hunspell"):
        sys.exit("the hunspell program is not installed")
    lexicon = Lexicon()
    source = marked_cases(options.cases) if options.cases else made_up_cases(lexicon)
    unknown = (case for case in source if case[0] not in lexicon and case[0].lower() not in lexicon)
    if not (cases := dict(islice(unknown, options.words))):
        sys.exit("no misspelling to correct")

    with TemporaryDirectory() as folder:
        os.environ["CORSYNT_PERSONAL_DICTIONARY"] = str(Path(folder, "none.txt"))
        ours, our_seconds = ask_corsynt(Speller(lexicon, Settings()), list(cases))
    theirs, their_seconds = ask_hunspell(list(cases))
    their_seconds -= ask_hunspell([])[1]
    print(f"{len(cases)} misspellings\n{'':10}{'ms a word':>10}{'first':>8}{'first five':>12}")
    print(row("Corsynt", cases, ours, our_seconds))
    print(row("Hunspell", cases, theirs, their_seconds))
    print(f"Corsynt is {their_seconds / our_seconds:.1f} times as fast.")
    list_size = sum(len(form.encode()) + 1 for form in lexicon)
    print(
        f"The automaton of forms takes {lexicon.automaton_size:,} bytes, "
        f"{lexicon.automaton_size / list_size:.1%} of the word list's {list_size:,}."
    )


if __name__ == "__main__":
    main()
