"""Measures Portuguese spelling in sentences, beside Hunspell's pt_BR.

    python benchmarks/misspellings.py SENTENCES

SENTENCES is a CoNLL-U file, or a text with a correct sentence on each line; either may be .xz.
Each sentence is checked as written, and the first ones again with one word misspelt, at random but
always alike: by a slip of the keyboard, an accent, or another spelling of a sound. Some of them
make a rare word of the dictionaries; those that make a word in use are not drawn.
"""

import argparse
import lzma
import os
import random
import re
import shutil
import subprocess
import sys
from collections import Counter
from collections.abc import Callable, Iterator
from itertools import cycle, islice
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from corsynt import Checker, Settings
from corsynt.spelling.frequencies import FREQUENCIES
from corsynt.spelling.rules import UNKNOWN_WORD
from corsynt.support.language import Language
from corsynt.support.resources import data_words

WORD = re.compile(r"(?<![\w-])[^\W\d_]+(?:-[^\W\d_]+)*(?![\w-])")
SHORTEST_WORD = 4
KEYS = "qwertyuiopasdfghjklçzxcvbnm"
ACCENTS = [*zip("áàâãéêíóôõúç", "aaaaeeiooouc", strict=True), ("ê", "é"), ("é", "ê"), ("ô", "ó")]
ACCENTS += [("ei(?=as?$)", "éi"), ("u(?=$)", "ú"), ("i(?=[zm]?$)", "í"), ("e(?=[a-z][ao]$)", "ê")]
VOWEL = "[aeiouáéíóúâêôãõ]"
SOUNDS = [
    *(("ss(?=[aou])", "ç"), ("ss(?=[ei])", "c"), ("ss", "s"), ("ç", "ss"), ("ç", "s"), ("rr", "r")),
    *(("(?<!s)c(?=[ei])", "s"), ("[sx]c(?=[ei])", "c"), ("z", "s"), ("^s(?=[ei])", "c")),
    *((f"(?<={VOWEL})[sx](?={VOWEL})", "z"), ("x(?=[ptc])", "s"), ("^h", ""), ("lh", "li")),
    *(("ch", "x"), (f"x(?={VOWEL})", "ch"), ("g(?=[ei])", "j"), ("j(?=[ei])", "g")),
    *((f"(?<={VOWEL})l(?!{VOWEL}|h)", "u"), (f"(?<=[aeio])u(?!{VOWEL})", "l"), ("m(?=[pb])", "n")),
    *(("am$", "ão"), ("ei(?=[rxj])", "e"), ("ou", "o"), ("(?<=^.)e", "i"), ("(?<=^.)o", "u")),
]
KINDS = {"keyboard": [], "accent": ACCENTS, "sound": SOUNDS}


class Alarm(NamedTuple):
    start: int
    replacements: list[str]
    is_fixed: bool = False


class Case(NamedTuple):
    kind: str
    text: str
    start: int
    wrong: str
    meant: str


Speller = Callable[[list[str]], list[list[Alarm]]]


def read_sentences(path: Path) -> list[str]:
    content = lzma.decompress(path.read_bytes()) if path.suffix == ".xz" else path.read_bytes()
    text = content.decode()
    return re.findall(r"^# text = (.*)", text, re.MULTILINE) or list(filter(None, text.split("\n")))


def mistyped(word: str, chance: random.Random) -> list[str]:
    cut, key = chance.randrange(1, len(word) - 1), chance.choice(KEYS)
    head, tail = word[:cut], word[cut:]
    ends = (tail[1:], tail[0] + tail, tail[1] + tail[0] + tail[2:], key + tail[1:], key + tail)
    return [head + end for end in ends]


def respelt(word: str, changes: list[tuple[str, str]]) -> list[str]:
    return [
        word[: match.start()] + written + word[match.end() :]
        for pattern, written in changes
        for match in re.finditer(pattern, word)
    ]


def possible_cases(text: str, kind: str, chance: random.Random) -> Iterator[Case]:
    for match in WORD.finditer(text):
        word, (start, end) = match[0], match.span()
        if len(word) >= SHORTEST_WORD and (word.islower() or (not start and word.istitle())):
            changes = KINDS[kind]
            for wrong in respelt(word, changes) if changes else mistyped(word, chance):
                yield Case(kind, text[:start] + wrong + text[end:], start, wrong, word)


def cases_of(sentences: list[str]) -> Iterator[Case]:
    chance = random.Random(0)
    possible = [list(possible_cases(*pair, chance)) for pair in zip(sentences, cycle(KINDS))]
    words = {w.lower() for cases in possible for case in cases for w in (case.wrong, case.meant)}
    counted = words & data_words(Language("pt").dictionaries / FREQUENCIES)
    in_use = counted - set(hunspell(["-l"], sorted(counted)).split())
    for cases in possible:
        kept = [c for c in cases if c.meant.lower() in in_use and c.wrong.lower() not in in_use]
        if kept:
            yield chance.choice(kept)


def hunspell(options: list[str], lines: list[str]) -> str:
    return subprocess.run(
        ["hunspell", "-i", "utf-8", "-d", "pt_BR", *options],
        input="".join(f"{line}\n" for line in lines),
        capture_output=True,
        encoding="utf-8",
        env=os.environ | {"LC_ALL": "C.UTF-8"},
        check=True,
    ).stdout


def ask_hunspell(texts: list[str], wanted: set[str]) -> list[list[Alarm]]:
    """Its suggestions are slow, so they are only asked for the words in `wanted`."""
    words = sorted({word for text in texts for word in WORD.findall(text)})
    refused = set(hunspell(["-l"], words).split())
    answers = hunspell(["-a"], [f"^{word}" for word in sorted(refused & wanted)])
    offered = dict(re.findall(r"^& (\S+) \d+ \d+: (.*)$", answers, re.MULTILINE))
    return [
        [
            Alarm(word.start(), offered.get(word[0], "").split(", "))
            for word in WORD.finditer(text)
            if not refused.isdisjoint([word[0], *word[0].split("-")])
        ]
        for text in texts
    ]


def ask_corsynt(checker: Checker, texts: list[str]) -> list[list[Alarm]]:
    return [
        [
            Alarm(fault.start, list(fault.replacements), fault.confident)
            for fault in checker.check(text)
            if fault.rule == UNKNOWN_WORD
        ]
        for text in texts
    ]


def report(name: str, speller: Speller, sentences: list[str], cases: list[Case]) -> None:
    as_written = speller(sentences)
    changed = sum(any(alarm.is_fixed for alarm in alarms) for alarms in as_written)
    alarmed = sum(map(bool, as_written)) / len(sentences)
    print(f"\n{name}: an alarm on {alarmed:.1%} of {len(sentences)} sentences, {changed} fixed")
    print(" " * 11 + "cases  detected   first  first five   fixed  wrongly")
    rows: dict[str, Counter[str]] = {}
    for case, alarms in zip(cases, speller([case.text for case in cases]), strict=True):
        alarm = next((alarm for alarm in alarms if alarm.start == case.start), None)
        offered, is_fixed = (alarm.replacements, alarm.is_fixed) if alarm else ([], False)
        is_first = case.meant in offered[:1]
        for kind in ("all", case.kind):
            rows.setdefault(kind, Counter()).update(
                cases=1,
                detected=alarm is not None,
                first=is_first,
                five=case.meant in offered[:5],
                fixed=is_fixed and is_first,
                wrongly=is_fixed and not is_first,
            )
    for kind, row in rows.items():
        detected, first, five, fixed = (
            row[key] / row["cases"] for key in ("detected", "first", "five", "fixed")
        )
        shares = f"{detected:10.1%}{first:8.1%}{five:12.1%}{fixed:8.1%}"
        print(f"{kind:10}{row['cases']:6}{shares}{int(row['wrongly']):9}")


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("sentences", type=Path)
    parser.add_argument("--cases", type=int, default=300, help="at most this many misspellings")
    options = parser.parse_args()
    if not shutil.which("hunspell"):
        sys.exit("the hunspell program is not installed")
    sentences = read_sentences(options.sentences)
    cases = list(islice(cases_of(sentences), options.cases))
    with TemporaryDirectory() as folder:
        os.environ["CORSYNT_PERSONAL_DICTIONARY"] = str(Path(folder, "none.txt"))
        checker = Checker(Settings(language="pt"))
        report("Corsynt", lambda texts: ask_corsynt(checker, texts), sentences, cases)
    wrong = {case.wrong for case in cases}
    report("Hunspell", lambda texts: ask_hunspell(texts, wrong), sentences, cases)


if __name__ == "__main__":
    main()
