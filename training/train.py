"""Trains the scorer on the treebanks and on what teachers make of prose, with faults injected.

The teachers are the models of `--start`, or else two that first learn from the treebanks. The scout
learns to imitate the scorer as it goes. Each stage leaves its result in the work folder, and a
second run goes on from there.
"""

import argparse
import pickle
import random
from collections import Counter
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

import numpy as np
import torch

from corsynt.morphology.lexicon import Lexicon
from corsynt.segmentation.tokenizer import Tokenizer
from corsynt.support.resources import GRAMMAR
from training.batches import by_length
from training.example import Example, Words
from training.export import export
from training.faults import FaultInjector
from training.fitting import Fitter, Lessons, Schedule, head_accuracy, in_parallel
from training.labelling import LabelledProse, label, possible_slots
from training.network import SCORER, SCOUT, Embedding, FixedEmbedding, Network, Scorer
from training.prose import Corpus, Source, read_prose, save
from training.restore import imitate, restore_embedding, restore_network
from training.slips import Slips
from training.treebank import read_examples, treebank_files
from training.variety import Variety
from training.vectors import choose_vocabulary, context_vectors

TEACHERS = 2
TEACHER = Schedule(15, 900, 2.5e-3, dropout=0.3, word_dropout=0.15, tag_weight=0.7)
STUDENT = Schedule(
    100,
    3600,
    1.2e-3,
    dropout=0.0,
    word_dropout=0.01,
    tag_weight=5.0,
    processes=2,
    inflection_dropout=0.06,
)
_FAULT_RATE = 1.6
_SENTENCES_AT_ONCE = 6_000
_GOLD_SHARE = 0.03
_WORDS_FOR_VECTORS = 6_000_000


def prepare(treebanks: Path, sources: list[Source], work: Path) -> Corpus:
    words = Words(Lexicon())
    tokenizer = Tokenizer(words.lexicon)
    gold, held_out = (
        [e for p in treebank_files(treebanks, kept) for e in read_examples(p, words, tokenizer)]
        for kept in (False, True)
    )
    prose = read_prose(sources, words, work)
    treebank = np.concatenate(gold)[:, 0]
    weighted = [(treebank, len(treebank) ** 0.5), *((p.numbers, p.share) for p in prose)]
    shares = sum(np.bincount(s, minlength=len(words.keys)) * w / len(s) for s, w in weighted)
    shares /= shares.sum()
    vocabulary = choose_vocabulary(words, shares * 1e8)
    words.index(vocabulary)
    contexts = context_vectors(words, np.concatenate([s[:_WORDS_FOR_VECTORS] for s, _ in weighted]))
    frequencies: Counter[str] = Counter()
    for (form, kind), share in zip(words.keys, shares.tolist(), strict=True):
        if kind == "word" and form.lower() in words.lexicon:
            frequencies[form.lower()] += share
    return Corpus(words.keys, vocabulary, contexts, +frequencies, gold, held_out, prose)


class Workshop:
    """The stages that follow `prepare`."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.corpus: Corpus = Corpus(*pickle.loads((folder / "corpus.pickle").read_bytes()))
        self.words = Words(Lexicon())
        for key in self.corpus.keys:
            self.words.number(*key)
        self.words.index(self.corpus.vocabulary)

    def scorer(self, name: str = "") -> Scorer:
        scorer = Scorer(Embedding(torch.from_numpy(self.corpus.contexts)), Network(SCORER))
        if name:
            scorer.load_state_dict(torch.load(self.folder / f"{name}.pt")["scorer"])
        return scorer

    def restored(self, folder: Path) -> Scorer:
        """The exported models of `folder`, over this corpus's vocabulary."""
        scorer = self.scorer()
        vectors = restore_embedding(folder / "embedding.onnx")
        imitate(scorer.embedding, self.corpus.vocabulary, vectors)
        scorer.network = restore_network(folder / "scorer.onnx", SCORER)
        scorer.scout = restore_network(folder / "scout.onnx", SCOUT)
        return scorer

    def train_teacher(self, seed: int) -> None:
        torch.manual_seed(seed)
        lessons = self._lessons(TEACHER, lambda _: self.corpus.gold)
        self._fit(self.scorer(), lessons, TEACHER, f"teacher{seed}")

    def train_student(
        self, student: Scorer, teachers: list[Scorer], lexique: Path, plan: Schedule
    ) -> None:
        gold, words = self.corpus.gold, self.words
        fixed = [Scorer(FixedEmbedding(t.embedding.whole_table()), t.network) for t in teachers]
        labeller = partial(label, fixed, words, possible_slots(words, gold))
        prose = LabelledProse(self.corpus.prose, labeller, self.folder)

        def draw(generator: np.random.Generator) -> list[Example]:
            picked = generator.choice(len(gold), int(_SENTENCES_AT_ONCE * _GOLD_SHARE))
            return prose.draw(_SENTENCES_AT_ONCE, generator) + [gold[n] for n in picked]

        student.scout = student.scout or Network(SCOUT)
        slips = Slips(words, self.corpus.frequencies, lexique)
        self._fit(student, self._lessons(plan, draw, slips), plan, "student")

    def _lessons(
        self,
        plan: Schedule,
        draw: Callable[[np.random.Generator], list[Example]],
        slips: Slips | None = None,
    ) -> Lessons:
        def lessons(seed: int) -> Iterator[list[Example]]:
            generator, variety = np.random.default_rng(seed), Variety(self.words, seed)
            injector = slips and FaultInjector(self.words, slips, _FAULT_RATE, seed + 1)
            while True:
                examples = map(variety.vary, draw(generator))
                examples = map(injector.inject, examples) if injector else examples
                varied = list(map(variety.capitalise, examples))
                yield from by_length(varied, plan.batch_tokens, random.getrandbits(32))

        return lessons

    def _fit(self, scorer: Scorer, lessons: Lessons, plan: Schedule, name: str) -> None:
        self._report(scorer, f"{name} before")
        Fitter(scorer, self.words, plan, self.folder / f"{name}.pt").fit(lessons)
        self._report(scorer, name)

    def _report(self, scorer: Scorer, name: str) -> None:
        if self.corpus.held_out:
            accuracy = head_accuracy(scorer, self.words, self.corpus.held_out)
            print(f"{name}: {accuracy:.1%} correct heads on the held-out files", flush=True)


def _arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("treebanks", type=Path, help="a folder of CoNLL-U files, plain or .xz")
    parser.add_argument("lexique", type=Path, help="Lexique's table, for the sounds of words")
    parser.add_argument("text", type=Source.of, nargs="+", help="edited prose: FILE or FILE=WEIGHT")
    parser.add_argument("--start", type=Path, help="a folder of models to go on from")
    parser.add_argument("--minutes", type=float, default=STUDENT.minutes, help="for the scorer")
    parser.add_argument("--work", type=Path, default=Path("build/training"))
    parser.add_argument("--output", type=Path, default=GRAMMAR, help="a folder")
    arguments = parser.parse_args()
    if not treebank_files(arguments.treebanks, held_out=False):
        parser.error(f"no CoNLL-U file under {arguments.treebanks}")
    for path in (arguments.lexique, *(source.path for source in arguments.text)):
        if not path.is_file():
            parser.error(f"no file is named {path}")
    if not arguments.output.is_dir():
        parser.error(f"--output: no folder is named {arguments.output}")
    return arguments


def main() -> None:
    arguments = _arguments()
    torch.set_num_threads(1)
    torch.set_flush_denormal(True)
    if not (corpus := arguments.work / "corpus.pickle").exists():
        save(corpus, tuple(prepare(arguments.treebanks, arguments.text, arguments.work)))
    workshop = Workshop(arguments.work)
    if arguments.start:
        student, *teachers = (workshop.restored(arguments.start) for _ in range(2))
    else:
        in_parallel(workshop.train_teacher, TEACHERS)
        student, *teachers = (workshop.scorer(f"teacher{n}") for n in (0, *range(TEACHERS)))
    plan = STUDENT._replace(minutes=arguments.minutes)
    workshop.train_student(student, teachers, arguments.lexique, plan)
    export(student, workshop.corpus.vocabulary, arguments.output)


if __name__ == "__main__":
    main()
