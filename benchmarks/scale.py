"""Times verify-corpus as a whole process, on texts of growing size and with more processes.

    python benchmarks/scale.py TEXT... [--words 100000 1000000] [--jobs 1 2]

The texts (plain, .gz or .xz) must hold as many words as the largest size: none is repeated.
Memory is the peak resident size of the largest process. Run it on an idle machine.
"""

import argparse
import hashlib
import os
import subprocess
import sys
import time
from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from corsynt.formats.files import TextFile


class Measure(NamedTuple):
    seconds: float
    megabytes: float
    output_digest: str


def lines_of(paths: list[Path]) -> Iterator[str]:
    for path in paths:
        with path.open("rb") as raw:
            for section in TextFile(raw, "lines").sections():
                yield from section.splitlines()


def write_sample(paths: list[Path], wanted: int, sample: Path) -> int:
    """Write the first `wanted` words or just over, each line a paragraph, and count them."""
    words = 0
    with sample.open("w", encoding="utf-8") as stream:
        for line in lines_of(paths):
            stream.write(f"{line}\n\n")
            words += len(line.split())
            if words >= wanted:
                return words
    sys.exit(f"the texts hold {words:,} words, and {wanted:,} are needed")


def measure(sample: Path, jobs: int) -> Measure:
    results = sample.with_suffix(".jsonl")
    command = [sys.executable, "-m", "corsynt", "verify-corpus", "--quiet", "--format=jsonl"]
    started = time.perf_counter()
    with results.open("wb") as stream:
        process = subprocess.Popen([*command, f"--jobs={jobs}", str(sample)], stdout=stream)
        _, status, usage = os.wait4(process.pid, 0)
    seconds = time.perf_counter() - started
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode not in (0, 1):
        sys.exit(f"verify-corpus ended with status {process.returncode}")
    with results.open("rb") as written:
        digest = hashlib.file_digest(written, "sha256").hexdigest()
    bytes_per_unit = 1 if sys.platform == "darwin" else 1024
    return Measure(seconds, usage.ru_maxrss * bytes_per_unit / 1e6, digest)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("texts", nargs="+", type=Path)
    parser.add_argument("--words", nargs="+", type=int, default=[100_000, 1_000_000])
    parser.add_argument("--jobs", nargs="+", type=int, default=[1, 2])
    options = parser.parse_args()
    with TemporaryDirectory() as folder:
        sample = Path(folder, "sample.txt")
        # The first run may have the lexicon to compile.
        write_sample(options.texts, 100, sample)
        measure(sample, 1)
        print("| Words | Processes | Seconds | Words/s | Speed-up | Peak MB |")
        print("|---:|---:|---:|---:|---:|---:|")
        for wanted in options.words:
            words = write_sample(options.texts, wanted, sample)
            first = None
            for jobs in options.jobs:
                run = measure(sample, jobs)
                first = first or run
                if run.output_digest != first.output_digest:
                    sys.exit(f"the output differs with --jobs={jobs}")
                print(
                    f"| {words:,} | {jobs} | {run.seconds:.1f} | {words / run.seconds:,.0f} "
                    f"| {first.seconds / run.seconds:.2f} | {run.megabytes:.0f} |",
                    flush=True,
                )


if __name__ == "__main__":
    main()
