"""Trains the scorer: two teachers on the treebanks, then a student on what they make of prose.

The scout, a smaller network, then learns to imitate the student. Each stage leaves its result in
the work folder, and a second run goes on from there.
"""

import argparse
import pickle
import random
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

import numpy as np
import torch
from numpy.typing import NDArray

from corsynt.morphology.lexicon import Lexicon
from corsynt.resources import GRAMMAR
from corsynt.segmentation.token import Kind
from corsynt.segmentation.tokenizer import Tokenizer
from training.example import Example, Words
from training.faults import FaultInjector
from training.fitting import Fitter, Schedule, head_accuracy, in_parallel
from training.labelling import label, possible_slots
from training.losses import Loss, against_labels, against_model
from training.network import SCORER, SCOUT, Embedding, FixedEmbedding, Scorer
from training.prose import read_prose
from training.treebank import read_examples, treebank_files
from training.vectors import choose_vocabulary, context_vectors

TEACHERS = 2
TEACHER = Schedule(24, 900, 2.5e-3, dropout=0.3, word_dropout=0.15, tag_weight=0.7)
STUDENT = Schedule(
    41,
    1200,
    1.8e-3,
    dropout=0.05,
    word_dropout=0.02,
    tag_weight=2.5,
    processes=2,
    fault_rate=0.05,
    inflection_dropout=0.11,
)
SCOUTING = Schedule(
    70,
    1500,
    4e-3,
    dropout=0.0,
    word_dropout=0.0,
    tag_weight=3.0,
    processes=2,
    fault_rate=0.07,
    inflection_dropout=0.03,
)
_TOKENS_LABELLED_PER_FILE = 3_300_000
_LONGEST_LABELLED = 70
_PROSE_SENTENCES_PER_ROUND = 30_000
_GOLD_SENTENCES_PER_ROUND = 2_500

Lessons = Callable[[int], list[Example]]
"""The examples of each round."""


class Corpus(NamedTuple):
    keys: list[tuple[str, Kind]]
    vocabulary: list[str]
    contexts: NDArray[np.float32]
    gold: list[Example]
    held_out: list[Example]
    prose: list[NDArray[np.int32]]


def prepare(treebanks: Path, texts: list[Path]) -> Corpus:
    words = Words(Lexicon())
    tokenizer = Tokenizer(words.lexicon)
    gold, held_out = (
        [e for p in treebank_files(treebanks, kept) for e in read_examples(p, words, tokenizer)]
        for kept in (False, True)
    )
    files = [read_prose(path, words, tokenizer) for path in texts]
    streams = [np.concatenate(found) for found in ([e[:, 0] for e in gold], *files)]
    # Each source weighs the same, so that the largest does not fill the vocabulary.
    counts = sum(
        np.bincount(s, minlength=len(words.keys)) * 1e7 / max(len(s), 1e6) for s in streams
    )
    vocabulary = choose_vocabulary(words, np.asarray(counts))
    words.index(vocabulary)
    contexts = context_vectors(words, np.concatenate(streams))
    prose = [sentence for sentences in files for sentence in _sample(sentences)]
    return Corpus(words.keys, vocabulary, contexts, gold, held_out, prose)


def _sample(sentences: list[NDArray[np.int32]]) -> list[NDArray[np.int32]]:
    usable = [sentence for sentence in sentences if 2 < len(sentence) <= _LONGEST_LABELLED]
    random.Random(0).shuffle(usable)
    tokens = np.cumsum([len(sentence) for sentence in usable])
    return usable[: np.searchsorted(tokens, _TOKENS_LABELLED_PER_FILE)]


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
        scorer = Scorer(Embedding(torch.from_numpy(self.corpus.contexts)), SCORER)
        if name:
            scorer.load_state_dict(torch.load(self.folder / f"{name}.pt")["scorer"])
        return scorer

    def train_teacher(self, seed: int) -> None:
        torch.manual_seed(seed)
        injector = FaultInjector(self.words, 0, seed)

        def examples(_: int) -> list[Example]:
            return [injector.inject(example) for example in self.corpus.gold]

        self._fit(self.scorer(), examples, TEACHER, f"teacher{seed}")

    def label_share(self, share: int) -> None:
        path = self.folder / f"labelled{share}.pickle"
        if not path.exists():
            teachers = [self.scorer(f"teacher{seed}") for seed in range(TEACHERS)]
            possible = possible_slots(self.words, self.corpus.gold)
            sentences = self.corpus.prose[share::TEACHERS]
            _save(path, label(teachers, self.words, possible, sentences))

    def train_student(self) -> Scorer:
        return self._fit(self.scorer("teacher0"), self._lessons(STUDENT), STUDENT, "student")

    def train_scout(self, student: Scorer) -> Scorer:
        lessons = self._lessons(SCOUTING)
        scout = Scorer(FixedEmbedding(student.embedding), SCOUT)
        return self._fit(scout, lessons, SCOUTING, "scout", against_model(student))

    def _lessons(self, plan: Schedule) -> Lessons:
        """Labelled prose and treebank sentences, with faults."""
        torch.manual_seed(0)
        paths = sorted(self.folder.glob("labelled*.pickle"))
        labelled = [example for path in paths for example in pickle.loads(path.read_bytes())]
        random.Random(0).shuffle(labelled)
        injector = FaultInjector(self.words, plan.fault_rate, 0)

        def examples(round_: int) -> list[Example]:
            drawn = [
                source[(round_ * count + offset) * stride % len(source)]
                for source, count, stride in (
                    (labelled, _PROSE_SENTENCES_PER_ROUND, 1),
                    (self.corpus.gold, _GOLD_SENTENCES_PER_ROUND, 7919),
                )
                for offset in range(min(count, len(source)))
            ]
            return [injector.inject(example) for example in drawn]

        return examples

    def _fit(
        self, scorer: Scorer, examples: Lessons, plan: Schedule, name: str, loss: Loss | None = None
    ) -> Scorer:
        loss = loss or against_labels(self.words)
        Fitter(scorer, self.words, plan, loss, self.folder / f"{name}.pt").fit(examples)
        if self.corpus.held_out:
            accuracy = head_accuracy(scorer, self.words, self.corpus.held_out)
            print(f"{name}: {accuracy:.1%} correct heads on the held-out files", flush=True)
        return scorer


def _save(path: Path, value: object) -> None:
    draft = path.with_suffix(".tmp")
    draft.write_bytes(pickle.dumps(value))
    draft.replace(path)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("treebanks", type=Path, help="a folder of CoNLL-U files, plain or .xz")
    parser.add_argument("--text", type=Path, nargs="*", default=[], help="edited prose")
    parser.add_argument("--work", type=Path, default=Path("build/training"))
    parser.add_argument("--output", type=Path, default=GRAMMAR, help="a folder")
    arguments = parser.parse_args()
    if not treebank_files(arguments.treebanks, held_out=False):
        parser.error(f"no CoNLL-U file under {arguments.treebanks}")
    if not arguments.output.is_dir():
        parser.error(f"--output: no folder is named {arguments.output}")
    torch.set_num_threads(1)
    torch.set_flush_denormal(True)
    arguments.work.mkdir(parents=True, exist_ok=True)
    if not (corpus := arguments.work / "corpus.pickle").exists():
        _save(corpus, tuple(prepare(arguments.treebanks, arguments.text)))
    workshop = Workshop(arguments.work)
    in_parallel(workshop.train_teacher, TEACHERS)
    in_parallel(workshop.label_share, TEACHERS)
    student = workshop.train_student()
    scout = workshop.train_scout(student)

    from training.export import export

    export(student, scout, workshop.corpus.vocabulary, arguments.output)


if __name__ == "__main__":
    main()
