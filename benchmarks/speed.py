"""Times Corsynt beside Grammalecte as whole processes, and breaks our time down by stage.

    python benchmarks/speed.py TEXT... [--words 40000]

The texts (plain, .gz or .xz) hold a paragraph on each line, and give equal shares of the sample,
from the end that training leaves out. No sentence is repeated. Grammalecte is Debian's
python3-grammalecte, run without spelling suggestions; Corsynt runs with every default check. Run it
on an idle Linux machine.
"""

import argparse
import os
import re
import statistics
import subprocess
import sys
import time
from collections import Counter
from collections.abc import Callable, Iterator
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, NamedTuple

from prose import unseen_lines

CORSYNT = [str(Path(sys.executable).with_name("corsynt"))]
VERIFY = [*CORSYNT, "verify-corpus", "--quiet", "--format=jsonl"]
GRAMMALECTE = [
    "/usr/bin/python3",
    "-c",
    "import sys, grammalecte\n"
    "checker = grammalecte.GrammarChecker('fr')\n"
    "for line in open(sys.argv[1], encoding='utf-8'):\n"
    "    if line.strip(): print(checker.getParagraphErrors(line.strip()))",
]
SENTENCE = (
    "Les résultats de la longue enquête menée l'an dernier par la commission des finances "
    "montre que les délais de paiement restent beaucoup trop longs partout."
)


class Run(NamedTuple):
    seconds: float
    megabytes: float


def sample(paths: list[Path], words: int) -> Iterator[str]:
    seen: set[str] = set()
    for path in paths:
        count = 0
        for line in unseen_lines(path):
            sentences = [s for s in dict.fromkeys(re.split(r"(?<=[.!?]) +", line)) if s not in seen]
            seen.update(sentences)
            count += sum(len(sentence.split()) for sentence in sentences)
            yield " ".join(sentences)
            if count >= words / len(paths):
                break


def run(command: list[str], cores: int) -> Run:
    """One run, held to that many cores."""
    allowed = sorted(os.sched_getaffinity(0))[:cores]
    started = time.perf_counter()
    process = subprocess.Popen(
        command, stdout=subprocess.DEVNULL, preexec_fn=lambda: os.sched_setaffinity(0, allowed)
    )
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode not in (0, 1) or (process.returncode and command[0] != CORSYNT[0]):
        sys.exit(f"{command[0]} ended with status {process.returncode}")
    return Run(time.perf_counter() - started, usage.ru_maxrss * 1024 / 1e6)


def medians(commands: list[tuple[list[str], int]], repeats: int) -> list[Run]:
    """The median run of each. They take turns, so that a slow spell weighs on all alike."""
    rounds = [[run(*command) for command in commands] for _ in range(repeats)]
    return [sorted(runs)[repeats // 2] for runs in zip(*rounds, strict=True)]


def stages(text: str) -> tuple[Counter[str], float]:
    """Seconds spent in each stage, and for one sentence in a running process."""
    from corsynt import Settings
    from corsynt.checker import pipeline_of
    from corsynt.corpus.judging import new_checker

    checker = new_checker(Settings())
    pipeline = pipeline_of(checker)
    spent: Counter[str] = Counter()
    inside: list[str] = []

    def watch(owner: Any, method: str, stage: str) -> None:
        original: Callable[..., Any] = getattr(owner, method)

        def timed(*arguments: Any) -> Any:
            inside.append(stage)
            started = time.perf_counter()
            result = original(*arguments)
            inside.pop()
            if not inside:
                spent[stage] += time.perf_counter() - started
            return result

        setattr(owner, method, timed)

    watch(pipeline.tokenizer, "tokens", "segmentation")
    watch(pipeline.speller, "words", "readings and suggestions")
    watch(pipeline.screen._scout, "sketch", "scout")
    watch(pipeline.verifier, "screen", "sieve and Prolog on sketches")
    watch(pipeline.examiner, "verified", "full parse and Prolog")
    watch(pipeline, "_proposed", "corrections")
    watch(pipeline.examiner, "ahead", "corrections")
    watch(pipeline.corrector, "candidates", "corrections")
    watch(pipeline.spelling, "corrections", "corrections")
    started = time.perf_counter()
    checker.check(text)
    spent["other"] = time.perf_counter() - started - sum(spent.values())
    by_stage = spent.copy()

    warm = []
    for _ in range(21):
        started = time.perf_counter()
        checker.check(SENTENCE)
        warm.append(time.perf_counter() - started)
    return by_stage, statistics.median(warm)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("texts", nargs="+", type=Path)
    parser.add_argument("--words", type=int, default=40_000)
    parser.add_argument("--repeats", type=int, default=5)
    options = parser.parse_args()
    text = "\n\n".join(filter(None, sample(options.texts, options.words))) + "\n"
    words, cores = len(text.split()), len(os.sched_getaffinity(0))
    with TemporaryDirectory() as folder:
        corpus, sentence = Path(folder, "corpus.txt"), Path(folder, "sentence.txt")
        corpus.write_text(text, encoding="utf-8")
        sentence.write_text(SENTENCE, encoding="utf-8")
        run([*VERIFY, "--jobs=1", str(corpus)], 1)  # Fills the cache.
        rows = [
            ("Grammalecte", GRAMMALECTE, 1),
            ("Corsynt", [*VERIFY, "--jobs=1"], 1),
            ("Corsynt", [*VERIFY, f"--jobs={cores}"], cores),
            ("Corsynt `--thorough`", [*VERIFY, "--jobs=1", "--thorough"], 1),
        ]
        wholes, colds = (
            medians([([*command, str(path)], used) for _, command, used in rows], options.repeats)
            for path in (corpus, sentence)
        )

    print(f"{words:,} words\n")
    print("| Checker | Cores | Words/s | Ratio | Peak MB | First sentence |")
    print("|---|---:|---:|---:|---:|---:|")
    for (name, _, used), whole, cold in zip(rows, wholes, colds, strict=True):
        print(
            f"| {name} | {used} | {words / whole.seconds:,.0f}",
            f"| {wholes[0].seconds / whole.seconds:.1f}",
            f"| {whole.megabytes:.0f} | {cold.seconds:.2f} s |",
        )
    own, corpus_help = medians([([*CORSYNT, "--help"], 1), ([*VERIFY, "--help"], 1)], 5)
    print(f"\n--help: {own.seconds:.2f} s; verify-corpus --help: {corpus_help.seconds:.2f} s")
    spent, warm = stages(text)
    print(f"{len(SENTENCE.split())} words with a fault, running process: {warm * 1000:.1f} ms\n")
    print("| Stage | µs a word |\n|---|---:|")
    for stage, seconds in spent.most_common():
        print(f"| {stage} | {seconds / words * 1e6:.0f} |")


if __name__ == "__main__":
    main()
