"""Measures the share of the edits of `verify-corpus --fix` that are right.

    python benchmarks/fix_precision.py CASE_FILE... [--show]

A case is a line, correct or with one `[wrong→right]` or `[wrong→right1|right2]`. An edit is a run
of changed words. It is right only if it alone turns the sentence into an expected one, so mending
a true fault that the case does not mark counts as wrong. Exits 1 below the target.
"""

import argparse
import re
import subprocess
import sys
from collections.abc import Iterator
from difflib import SequenceMatcher
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

TARGET = 0.97
MARK = re.compile(r"\[([^][→]*)→([^][]*)\]")


class Case(NamedTuple):
    sentence: str
    expected: list[str]


def cases_in(path: Path) -> Iterator[Case]:
    for line in path.read_text(encoding="utf-8").split("\n"):
        if line.strip() and not line.startswith("#"):
            if mark := MARK.search(line):
                before, after = line[: mark.start()], line[mark.end() :]
                rights = [before + right + after for right in mark[2].split("|")]
                yield Case(before + mark[1] + after, rights)
            else:
                yield Case(line, [])


def fixed(sentences: list[str]) -> list[str]:
    with TemporaryDirectory() as folder:
        path = Path(folder, "cases.txt")
        path.write_text("\n".join(sentences), encoding="utf-8")
        command = [sys.executable, "-m", "corsynt", "verify-corpus", "--lines", "--fix", "--quiet"]
        if subprocess.run([*command, str(path)], stdout=subprocess.DEVNULL).returncode > 1:
            sys.exit("verify-corpus failed")
        return path.read_text(encoding="utf-8").split("\n")


def words(sentence: str) -> list[str]:
    return sentence.replace("’", "'").split()


def edits(case: Case, result: str) -> Iterator[tuple[bool, str]]:
    """Whether each edit is right, and the edit in its sentence."""
    old, new = words(case.sentence), words(result)
    expected = [words(sentence) for sentence in case.expected]
    matcher = SequenceMatcher(None, old, new, autojunk=False)
    for change, low, high, new_low, new_high in matcher.get_opcodes():
        if change != "equal":
            alone = old[:low] + new[new_low:new_high] + old[high:]
            mark = f"[{' '.join(old[low:high])}→{' '.join(new[new_low:new_high])}]"
            yield new in expected or alone in expected, " ".join([*old[:low], mark, *old[high:]])


def row(name: str, sentences: int, right: int, made: int) -> str:
    share = f"{right / made:.1%}" if made else "–"
    return f"| {name} | {sentences} | {made} | {right} | {share} |"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("files", nargs="+", type=Path)
    parser.add_argument("--show", action="store_true", help="print the wrong edits")
    options = parser.parse_args()
    cases = [(path, case) for path in options.files for case in cases_in(path)]
    results = fixed([case.sentence for _, case in cases])
    judged = [
        (path, *edit)
        for (path, case), result in zip(cases, results, strict=True)
        for edit in edits(case, result)
    ]
    if options.show:
        print(*(f"{path.name}: {edit}" for path, right, edit in judged if not right), sep="\n")
    print("| Cases | Sentences | Edits | Right | Share |\n|---|---:|---:|---:|---:|")
    for file in options.files:
        own = [right for path, right, _ in judged if path == file]
        print(row(file.name, sum(path == file for path, _ in cases), sum(own), len(own)))
    right = sum(right for _, right, _ in judged)
    print(row("all", len(cases), right, len(judged)))
    return 0 if judged and right / len(judged) >= TARGET else 1


if __name__ == "__main__":
    sys.exit(main())
