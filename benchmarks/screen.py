"""Shows what the screen saves and what it loses, against --thorough.

    python benchmarks/screen.py CASE_FILE... [--unseen TEXT...] [--inject 1000] [--show]

A case is a line with its mistake marked `[wrong→right]`. The texts are sampled as by speed.py,
checked as they are, and then with the number of one word changed in a sentence.
"""

import argparse
import random
import sys
from bisect import bisect_right
from collections.abc import Sequence
from itertools import accumulate
from pathlib import Path

from prose import injections
from speed import sample

from corsynt import Checker, Settings
from corsynt.authoring.cases import Case, Mark, read_cases
from corsynt.checker import pipeline_of
from corsynt.fault import Edit


def fixed(checker: Checker, cases: Sequence[Case]) -> set[Case]:
    """The cases that the first replacement of a fault mends."""
    starts = list(accumulate((len(case.text) + 2 for case in cases), initial=0))
    found = set()
    for fault in checker.check("\n\n".join(case.text for case in cases)):
        number = bisect_right(starts, fault.start) - 1
        case, offset = cases[number], starts[number]
        for first in fault.replacements[:1]:
            edit = Edit(fault.start - offset, fault.end - offset, first)
            if case.is_mended_by(edit.apply(case.text)):
                found.add(case)
    return found


def injected(checker: Checker, text: str, count: int) -> list[Case]:
    cases = [
        Case(f"[{faulty}→{original}]", faulty, (Mark(0, len(faulty), (original,)),), kind)
        for kind, _, faulty, original in injections(pipeline_of(checker), text)
    ]
    return random.Random(0).sample(cases, min(len(cases), count))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("cases", nargs="*", type=Path)
    parser.add_argument("--unseen", nargs="+", type=Path, default=[], help="training texts")
    parser.add_argument("--words", type=int, default=40_000)
    parser.add_argument("--inject", type=int, default=1000, metavar="N", help="faults to inject")
    parser.add_argument("--language", default=Settings().language)
    parser.add_argument("--show", action="store_true", help="list each loss on standard error")
    options = parser.parse_args()
    default = Checker(Settings(language=options.language))
    thorough = Checker(Settings(language=options.language, thorough=True))
    sets = {path.name: [case for case in read_cases(path) if case.marks] for path in options.cases}
    if text := "\n\n".join(sample(options.unseen, options.words)):
        pipeline = pipeline_of(default)
        parsed = sum(len(tree.words) for tree, _ in pipeline.findings(text))
        words = sum(
            len(found.words) for batch in pipeline.analyser.batches(text) for found in batch
        )
        print(f"Prose: {parsed / words:.1%} of its words are parsed in full.", end=" ")
        print(f"Alarms: {len(default.check(text))}; --thorough: {len(thorough.check(text))}.\n")
        sets["Injected"] = injected(default, text, options.inject)
    print("| Mistakes | Cases | Fixed | Fixed by `--thorough` | Only by it |")
    print("|---|---:|---:|---:|---:|")
    for name, cases in sets.items():
        ours, all_of_them = fixed(default, cases), fixed(thorough, cases)
        lost = [case for case in cases if case in all_of_them and case not in ours]
        if cases:
            print(f"| {name} | {len(cases)} | {len(ours)} | {len(all_of_them)} | {len(lost)} |")
        for case in lost if options.show else ():
            print(case.marked, file=sys.stderr)


if __name__ == "__main__":
    main()
