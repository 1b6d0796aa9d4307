"""Counts grammar alarms on edited prose, and recall of injected faults by distance.

    python benchmarks/prose.py TEXT... [--show] [--inject 3000]

The texts (plain, .gz or .xz) hold a paragraph on each line. With --unseen, only the end of each
that training leaves out is read. Every alarm counts as false, though some are true faults.
"""

import argparse
import random
import sys
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import replace
from itertools import islice
from pathlib import Path

from scale import lines_of

from corsynt import Checker, Settings
from corsynt.checker import pipeline_of
from corsynt.fault import Edit
from corsynt.morphology.spellings import in_style_of
from corsynt.pipeline import Pipeline
from corsynt.syntax.slots import readings_in
from corsynt.syntax.tree import Tree

UNSEEN_SHARE = 0.059  # Just inside the share that training leaves out.
DISTANCES = ((1, "1"), (3, "2 to 3"), (7, "4 to 7"), (sys.maxsize, "8 and more"))
OTHER_NUMBER = {"sg": "pl", "pl": "sg"}


def unseen_lines(path: Path) -> Iterator[str]:
    """Read twice rather than held, since a child process counts its parent's memory."""
    count = sum(1 for _ in lines_of([path]))
    return islice(lines_of([path]), count - int(count * UNSEEN_SHARE), None)


def agreeing_pairs(tree: Tree) -> Iterator[tuple[str, int, int]]:
    """The kind of agreement, the word that agrees and its noun, counted from 0."""
    for word, (head, function, _) in enumerate(tree.links):
        if function == "amod" and tree.slots[head - 1].category == "noun":
            yield "epithet", word, head - 1
        elif function == "nsubj" and tree.slots[word].category == "noun":
            clause = [
                other
                for other, link in enumerate(tree.links)
                if other == head - 1 or (link.head == head and link.function in ("aux", "cop"))
            ]
            yield from (("verb", at, word) for at in clause if tree.slots[at].kind == "finite")


def injections(pipeline: Pipeline, text: str) -> Iterator[tuple[str, int, str, str]]:
    """The kind, the distance, a sentence with one word's number changed, and the original."""
    for tree in pipeline.trees(text):
        start, end = tree.tokens[0].start, tree.tokens[-1].end
        for kind, word, noun in agreeing_pairs(tree):
            token, readings = tree.tokens[word], tree.words[word].readings
            slot = (
                tree.slots[word]._replace(category="verb") if kind == "verb" else tree.slots[word]
            )
            for reading in readings_in(slot, readings)[-1:]:
                wanted = reading._replace(number=OTHER_NUMBER.get(reading.number, "none"))
                forms = [f for f, r in pipeline.lexicon.paradigm(reading.lemma) if r == wanted]
                if forms and reading.person in ("", "3") and forms[0] != token.form.lower():
                    wrong = in_style_of(token.form, forms[0])
                    edit = Edit(token.start - start, token.end - start, wrong)
                    yield kind, abs(word - noun), edit.apply(text[start:end]), text[start:end]


def report_recall(checker: Checker, text: str, count: int) -> None:
    groups = defaultdict(list)
    for kind, distance, faulty, original in injections(pipeline_of(checker), text):
        band = next(index for index, (most, _) in enumerate(DISTANCES) if distance <= most)
        groups[kind, band].append((faulty, original))
    print("\n| Fault | Words from its noun | Injected | Fixed |\n|---|---|---:|---:|")
    for (kind, band), cases in sorted(groups.items()):
        cases = random.Random(0).sample(cases, min(len(cases), count // len(groups)))
        fixed = sum(
            any(
                Edit(fault.start, fault.end, first).apply(faulty) == original
                for fault in checker.check(faulty)
                for first in fault.replacements[:1]
            )
            for faulty, original in cases
        )
        print(f"| {kind} | {DISTANCES[band][1]} | {len(cases)} | {fixed / len(cases):.0%} |")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("texts", nargs="*", type=Path, help="texts that training never read")
    parser.add_argument("--unseen", nargs="+", type=Path, default=[], help="training texts")
    parser.add_argument("--show", action="store_true", help="list each alarm on standard error")
    parser.add_argument("--inject", type=int, default=0, metavar="N", help="faults to inject")
    parser.add_argument("--thorough", action="store_true", help="parse every sentence in full")
    parser.add_argument("--enable", nargs="+", default=[], metavar="RULE")
    options = parser.parse_args()
    settings = Settings(enable=tuple(options.enable), disable=("spelling",))
    checker = Checker(replace(settings, thorough=options.thorough))
    rules: Counter[str] = Counter()
    samples = []
    print("| Text | Words | Alarms | Per 1,000 words |\n|---|---:|---:|---:|")
    for path in options.texts + options.unseen:
        lines = unseen_lines(path) if path in options.unseen else lines_of([path])
        text = "\n\n".join(lines)
        samples.append(text[: text.find("\n\n", 400_000)])
        faults, words = checker.check(text), len(text.split())
        rules.update(fault.rule for fault in faults)
        print(f"| {path.name} | {words:,} | {len(faults)} | {1000 * len(faults) / words:.2f} |")
        for fault in faults if options.show else ():
            before, after = text[max(0, fault.start - 60) : fault.start], text[fault.end :][:30]
            marked = f"{before}[{fault.text}→{'|'.join(fault.replacements)}]{after}"
            print(fault.rule, " ".join(marked.split()), file=sys.stderr)
    print("\nBy rule:", ", ".join(f"{rule} {count}" for rule, count in rules.most_common()))
    if options.inject:
        report_recall(checker, "\n\n".join(samples), options.inject)


if __name__ == "__main__":
    main()
