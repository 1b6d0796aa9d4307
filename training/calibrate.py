"""Learns `confidence.json`: how likely a correction is to be right, from its evidence.

It reads the end of each prose file, which the models never saw, as it is and with faults injected;
real mistakes; the rules' own examples; and `grammar_book.txt`. Run it again after changing the
rules or the models.
"""

import argparse
import json
import pickle
from collections import Counter, defaultdict
from collections.abc import Callable, Sequence
from functools import partial
from multiprocessing import get_context
from pathlib import Path
from typing import NamedTuple

import numpy as np
import torch

from corsynt.authoring.cases import Case, read_cases
from corsynt.authoring.rule_files import examples_of
from corsynt.pipeline import Pipeline
from corsynt.settings import Settings
from corsynt.support.language import DEFAULT
from corsynt.verification.confidence import with_rule
from training.alarms import Alarm, gather
from training.prose import Source, save
from training.recipe import add_language_option, recipe_of, work_folder
from training.samples import injected_cases, unseen_sentences
from training.treebank import tuning_texts
from training.true_faults import true_faults

_FAULTY_SHARE = 0.12
"""The probabilities hold for text in which this share of the sentences has a mistake."""
_SHARES = {"injected": 0.35, "real": 0.45, "example": 0.2}
_TREEBANK_WEIGHT = 2.0
_THINNING = 8
_UNMARKED = 0.02
"""The chance that a true fault is one of those in edited prose that nobody marked."""
_HIDDEN, _STEPS, _DECAY, _NETWORKS, _DROPOUT = 10, 300, 1.2, 8, 0.08
_PROCESSES, _FEWEST_USES = 2, 3

Counts = dict[str, dict[str, int]]


class Sample(NamedTuple):
    """Cases of one origin, what each weighs, and the alarms on them."""

    origin: str
    cases: list[Case]
    weights: list[float]
    alarms: list[Alarm]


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
        found.append(Sample(origin, cases, weights, gather(pipeline, cases, _THINNING if origin == "injected" else 1)))
    return found


def without_true_faults(sample: Sample) -> Sample:
    """So that `--refit` heeds the true faults that were marked after the alarms were gathered."""
    marked = true_faults(case.text for case in sample.cases) if sample.origin == "prose" else {}
    alarms = [alarm for alarm in sample.alarms if sample.cases[alarm.case].text not in marked]
    return sample._replace(alarms=alarms)


class Mistake(NamedTuple):
    """Rival alarms, of whose results at most one is right."""

    alarms: list[Alarm]
    weight: float
    is_in_prose: bool


def weighted(found: Sequence[Sample]) -> list[Mistake]:
    """The weights make `_FAULTY_SHARE` of the sentences faulty."""
    totals: Counter[str] = Counter()
    for sample in found:
        totals[sample.origin] += sum(sample.weights)
    faulty = totals["prose"] * _FAULTY_SHARE / (1 - _FAULTY_SHARE)
    # Where no real mistakes were given, injected ones stand for them.
    shares = dict(_SHARES)
    shares["injected"] += 0 if totals["real"] else shares["real"]
    scales = {name: faulty * share / max(totals[name], 1) for name, share in shares.items()}
    mistakes = []
    for sample in found:
        rivals = defaultdict(list)
        for alarm in sample.alarms:
            rivals[alarm.case, alarm.mistake].append(alarm)
        scale, is_in_prose = scales.get(sample.origin, 1), sample.origin == "prose"
        for (case, _), alarms in rivals.items():
            mistakes.append(Mistake(alarms, sample.weights[case] * scale * alarms[0].stands_for, is_in_prose))
    return mistakes


def fit(mistakes: Sequence[Mistake], counts: Counts) -> dict[str, object]:
    """The weights of `Confidence`: the mean of a few small networks, laid side by side."""
    alarms = [(owner, alarm) for owner, found in enumerate(mistakes) for alarm in found.alarms]
    rows = [
        with_rule(alarm.rule, counts[alarm.rule], measures)
        for _, alarm in alarms
        for measures in alarm.measures
    ]
    uses = Counter(name for row in rows for name in row)
    names = sorted(name for name, count in uses.items() if count >= _FEWEST_USES)
    inputs = np.zeros((len(rows), len(names)), np.float32)
    columns = {name: at for at, name in enumerate(names)}
    for values, row in zip(inputs, rows, strict=True):
        for name in row.keys() & columns.keys():
            values[columns[name]] = row[name]
    owners = torch.tensor([owner for owner, alarm in alarms for _ in alarm.right])
    right = torch.tensor([flag for _, alarm in alarms for flag in alarm.right]).float()[:, None]
    weights, is_prose = torch.tensor([found[1:] for found in mistakes]).float().split(1, 1)

    # Each network sees its own resample, so that their mean does not learn single alarms by heart.
    torch.manual_seed(0)
    weights = weights * torch.poisson(torch.ones(len(mistakes), _NETWORKS))

    def summed(values: torch.Tensor) -> torch.Tensor:
        return values.new_zeros(len(mistakes), values.shape[1]).index_add(0, owners, values)

    def loss(scores: torch.Tensor) -> torch.Tensor:
        odds = scores.clamp(max=30).exp()
        none_right = 1 + _UNMARKED * is_prose * summed(odds)
        likely = torch.where(summed(right) > 0, summed(odds * right), none_right) / (
            1 + summed(odds)
        )
        return -(weights * likely.clamp(min=1e-9).log()).sum()

    first, output = _trained(torch.from_numpy(inputs), loss)
    direct, hidden = first[..., 0].mean(1, keepdim=True), first[..., 1:].flatten(1)
    table = torch.cat([direct, hidden], 1).double().round(decimals=3).tolist()
    return {
        "output": (output.flatten() / _NETWORKS).double().round(decimals=4).tolist(),
        "weights": dict(zip(names, table, strict=True)),
    }


def _trained(
    inputs: torch.Tensor, loss: Callable[[torch.Tensor], torch.Tensor]
) -> tuple[torch.Tensor, torch.Tensor]:
    first = (0.05 * torch.randn(inputs.shape[1], _NETWORKS, 1 + _HIDDEN)).requires_grad_()
    output = (0.5 * torch.randn(_NETWORKS, _HIDDEN)).requires_grad_()
    optimiser = torch.optim.Adam([first, output], 0.03)
    schedule = torch.optim.lr_scheduler.CosineAnnealingLR(optimiser, _STEPS)
    for _ in range(_STEPS):
        kept = (torch.rand(len(first), _NETWORKS, 1) > _DROPOUT) / (1 - _DROPOUT)
        sums = (inputs @ (first * kept).flatten(1)).unflatten(1, (_NETWORKS, -1))
        scores = sums[..., 0] + (sums[..., 1:].tanh() * output).sum(-1)
        size = (
            first[..., 0].square().sum() / 3
            + 4 * first[..., 1:].square().sum()
            + output.square().sum() / 3
        )
        optimiser.zero_grad()
        (loss(scores) + _DECAY * size).backward()
        optimiser.step()
        schedule.step()
    return first.detach(), output.detach()


def precisions(found: Sequence[Sample]) -> Counts:
    """For each rule, how many of its faults were right, and how many met correct text."""
    counts: dict[str, Counter[str]] = defaultdict(Counter)
    for sample in found:
        for alarm in sample.alarms:
            how = "doubtful" if alarm.is_doubtful else "sure"
            counts[alarm.rule][f"{how} and right"] += any(alarm.right) * alarm.stands_for
            counts[alarm.rule][f"{how} on correct text"] += not sample.cases[alarm.case].marks
    return {rule: dict(sorted((+counts[rule]).items())) for rule in sorted(counts)}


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
