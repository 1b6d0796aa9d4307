"""Learns `confidence.json`: how likely a correction is to be right, from its evidence.

It reads the end of each prose file, which the models never saw, as it is and with faults injected;
real mistakes; the rules' own examples; and `grammar_book.txt`. Run it again after changing the
rules or the models.
"""

import argparse
import json
import pickle
from functools import partial
from multiprocessing import get_context
from pathlib import Path

import torch

from corsynt.authoring.cases import Case, read_cases
from corsynt.authoring.rule_files import examples_of
from corsynt.pipeline import Pipeline
from corsynt.settings import Settings
from corsynt.support.language import DEFAULT
from training.alarms import gather
from training.confidence_network import fit
from training.mistakes import Sample, precisions, weighted
from training.prose import Source, save
from training.recipe import add_language_option, recipe_of, work_folder
from training.samples import injected_cases, unseen_sentences
from training.treebank import tuning_texts
from training.true_faults import true_faults

_TREEBANK_WEIGHT = 2.0
_PROCESSES, _THINNING = 2, 8


def samples(options: argparse.Namespace, share: int) -> list[Sample]:
    """One process's share of the work."""
    pipeline = Pipeline(Settings(language=options.language.code))
    prose = unseen_sentences(options.text, options.words, pipeline.tokenizer)
    if options.treebanks:
        texts = tuning_texts(options.treebanks, options.language)
        prose += [(text, _TREEBANK_WEIGHT) for text in texts]
    prose = prose[share::_PROCESSES]
    marked = true_faults([text for text, _ in prose])
    prose = [(text, weight) for text, weight in prose if text not in marked]
    rules = [r for r in pipeline.verifier.phenomena.values() if pipeline.verifier.is_on(r.id)]
    real = [case for path in options.cases for case in read_cases(path)][share::_PROCESSES]
    examples = [case for rule in rules for case in examples_of(pipeline.verifier, rule)]
    suffix = "" if options.language == DEFAULT else f"_{options.language.code}"
    if (book := Path(__file__).with_name(f"grammar_book{suffix}.txt")).is_file():
        examples += read_cases(book)
    texts, count = [text for text, _ in prose], options.inject // _PROCESSES
    injected = injected_cases(pipeline, texts, count, options.lexique, share)
    found = []
    for origin, cases in (
        ("prose", [Case(text, text, (), "") for text, _ in prose]),
        ("injected", injected),
        ("real", real + [case for case in marked.values() if case]),
        ("example", examples[share::_PROCESSES]),
    ):
        cases = [case for case in cases if len(case.marks) < 2 and all(m.fixes for m in case.marks)]
        weights = [weight for _, weight in prose] if origin == "prose" else [1.0] * len(cases)
        thinning = _THINNING if origin == "injected" else 1
        found.append(Sample(origin, cases, weights, gather(pipeline, cases, thinning)))
    return found


def without_true_faults(sample: Sample) -> Sample:
    """So that `--refit` heeds the true faults that were marked after the alarms were gathered."""
    marked = true_faults(case.text for case in sample.cases) if sample.origin == "prose" else {}
    alarms = [alarm for alarm in sample.alarms if sample.cases[alarm.case].text not in marked]
    return sample._replace(alarms=alarms)


def write(path: Path, table: dict[str, object]) -> None:
    """A line for each rule and each input, so that a change shows as a readable diff."""
    parts = []
    for key, value in table.items():
        if isinstance(value, dict):
            lines = (f"  {json.dumps(name)}: {json.dumps(row)}" for name, row in value.items())
            parts.append(f' "{key}": {{\n' + ",\n".join(lines) + "\n }")
        else:
            parts.append(f' "{key}": {json.dumps(value)}')
    path.write_text("{\n" + ",\n".join(parts) + "\n}\n", encoding="utf-8")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    add_language_option(parser)
    parser.add_argument("--lexique", type=Path, help="Lexique's table, for the sounds of words")
    parser.add_argument("text", type=Source.of, nargs="+", help="edited prose: FILE or FILE=WEIGHT")
    parser.add_argument("--cases", type=Path, nargs="*", default=[], help="files of real mistakes")
    parser.add_argument("--treebanks", type=Path, help="a folder, for its tuning sentences")
    parser.add_argument("--words", type=int, default=150_000, help="read at most, of each file")
    parser.add_argument("--inject", type=int, default=20_000, help="sentences to put a fault in")
    parser.add_argument("--work", type=Path)
    parser.add_argument("--output", type=Path)
    parser.add_argument("--refit", action="store_true", help="reuse the alarms of the last run")
    options = parser.parse_args()
    kept = (options.work or work_folder(options.language)) / "alarms.pickle"
    if not options.refit:
        with get_context("spawn").Pool(_PROCESSES) as pool:
            shares = pool.map(partial(samples, options), range(_PROCESSES))
        save(kept, [tuple(sample) for share in shares for sample in share])
    found = [without_true_faults(Sample(*fields)) for fields in pickle.loads(kept.read_bytes())]
    torch.set_num_threads(_PROCESSES)
    counts = precisions(found)
    write(
        options.output or options.language.grammar / "confidence.json",
        {**recipe_of(options.language).confidence, "rules": counts, **fit(weighted(found), counts)},
    )


if __name__ == "__main__":
    main()
