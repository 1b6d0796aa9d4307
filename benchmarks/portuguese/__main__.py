"""Measures the agreement faults that are fixed in a Portuguese treebank, and the false alarms.

Each sentence is checked as written, and again with one injected fault if it has room for one. A
fault is fixed if a first replacement gives back the treebank's sentence. Exits 1 below a target.
"""

import argparse
import json
import lzma
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.portuguese.forms import Forms
from benchmarks.portuguese.injection import inject
from benchmarks.portuguese.scoring import Alarm, Score, is_fixed
from benchmarks.portuguese.treebank import Sentence, read_sentences
from hunspell import Hunspell

from corsynt import Checker, CorsyntError, Settings

SPELLING = Path("/usr/share/hunspell/pt_BR.dic")


def corsynt_alarms(texts: list[str]) -> list[list[Alarm]]:
    checker = Checker(Settings(language="pt"))
    return [
        [
            Alarm(
                "spelling" if fault.category == "spelling" else "grammar",
                fault.rule,
                fault.start,
                fault.end,
                fault.replacements,
            )
            for fault in checker.check(text)
        ]
        for text in texts
    ]


def cogroo_alarms(texts: list[str], python: str) -> list[list[Alarm]]:
    with TemporaryDirectory() as folder:
        sentences, results = Path(folder, "sentences.json"), Path(folder, "results.json")
        sentences.write_text(json.dumps(texts), encoding="utf-8")
        script = Path(__file__).with_name("cogroo.py")
        subprocess.run([python, script, sentences, results], check=True, stdout=sys.stderr)
        return [[Alarm(*alarm) for alarm in found] for found in json.loads(results.read_bytes())]


def failures(sentences: list[Sentence], score: Score) -> Iterator[str]:
    for sentence, alarms in zip(sentences, score.as_written, strict=True):
        yield from (f"{alarm.category} alarm, {alarm.marked(sentence.text)}" for alarm in alarms)
    for fault, alarms in zip(score.faults, score.on_faults, strict=True):
        if not is_fixed(fault, alarms):
            missed = Alarm("", fault.kind, fault.start, fault.start + len(fault.wrong), [])
            yield f"missed {fault.feature} of {missed.marked(fault.faulty)}"
            for alarm in alarms:
                yield f"    got {alarm.rule}: {alarm.mark(fault.faulty)}"


def measure(options: argparse.Namespace) -> int:
    sentences = list(read_sentences(options.treebank))[:: options.every]
    if not sentences:
        raise ValueError(f"{options.treebank}: no sentence with a '# text =' line")
    if not options.dictionary.is_file():
        raise ValueError(f"{options.dictionary}: no such file; install hunspell-pt-br")
    words = Hunspell(options.dictionary.stem, hunspell_data_dir=str(options.dictionary.parent))
    forms = Forms(words.spell)
    faults = [fault for found in sentences if (fault := inject(found, forms, options.seed))]
    texts = [found.text for found in sentences] + [fault.faulty for fault in faults]
    alarms = cogroo_alarms(texts, options.cogroo) if options.cogroo else corsynt_alarms(texts)
    score = Score(alarms[: len(sentences)], faults, alarms[len(sentences) :])
    print(*(failures(sentences, score) if options.show else ()), *score.rows(), sep="\n")
    return 0 if score.meets_targets() else 1


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.portuguese", description=__doc__)
    parser.add_argument("treebank", type=Path, help="a CoNLL-U file, which may end in .xz")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--every", type=int, default=1, metavar="N", help="take one sentence in N")
    parser.add_argument("--dictionary", type=Path, default=SPELLING, help="Hunspell's pt_BR.dic")
    parser.add_argument(
        "--cogroo", metavar="PYTHON", help="measure this Python's cogroo4py instead"
    )
    parser.add_argument("--show", action="store_true", help="print the alarms and the misses")
    options = parser.parse_args()
    if options.every < 1:
        parser.error("--every must be at least 1")
    try:
        return measure(options)
    except (OSError, ValueError, lzma.LZMAError, subprocess.SubprocessError, CorsyntError) as error:
        parser.exit(2, f"{error}\n")


if __name__ == "__main__":
    sys.exit(main())
