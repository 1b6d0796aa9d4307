"""Trains the scorer on the treebanks and on what teachers make of prose, with faults injected.

The teachers are the models of `--start`, or else ones that first learn from the treebanks. The
scout learns to imitate the scorer as it goes. Each stage leaves its result in the work folder, and
a second run goes on from there.
"""

import argparse
import pickle
import random
from collections import Counter
from collections.abc import Callable, Iterator
from functools import partial
from itertools import chain
from pathlib import Path

import numpy as np
import torch

from corsynt.morphology.lexicon import Lexicon
from corsynt.support.language import Language
from training.batches import by_length
from training.doubter import Doubter, fit_doubter
from training.example import Example, Words
from training.export import export
from training.faults import FaultInjector
from training.fitting import Fitter, Lessons, Schedule, head_accuracy, in_parallel
from training.labelling import LabelledProse, label, possible_slots
from training.network import SCORER, SCOUT, Embedding, FixedEmbedding, Network, Scorer
from training.prose import Corpus, Prose, Source, read_prose, save
from training.recipe import add_language_option, recipe_of, work_folder
from training.restore import imitate, restore_embedding, restore_network
from training.slips import Slips
from training.treebank import TreebankReader, copies, treebank_files
from training.variety import Variety
from training.vectors import choose_vocabulary, context_vectors

_SENTENCES_AT_ONCE = 6_000
_WORDS_FOR_VECTORS = 6_000_000


def prepare(treebanks: Path, sources: list[Source], work: Path, language: Language) -> Corpus:
    words, recipe = Words(Lexicon(language=language)), recipe_of(language).treebanks
    reader = TreebankReader(words)
    read = {p: list(reader.examples(p)) for p in treebank_files(treebanks, language, False)}
    gold = [e for path, examples in read.items() for e in copies(examples, path, language)]
    # Where sentences are kept for tuning, the held-out files are left for the final figure.
    tuning = "tuning" in recipe
    measured = treebank_files(treebanks, language, held_out=not tuning)
    held_out = [example for path in measured for example in reader.examples(path, tuning)]
    prose = read_prose(sources, words, work)
    treebank = Prose.of(list(chain.from_iterable(read.values())), recipe.get("weight_as_prose", 1))
    weighted = [(p.numbers, p.share) for p in (treebank, *prose)]
    prose += [treebank] * ("weight_as_prose" in recipe)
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

    def __init__(self, folder: Path, language: Language, lexique: Path | None = None) -> None:
        self.folder, self._lexique = folder, lexique
        self.corpus: Corpus = Corpus(*pickle.loads((folder / "corpus.pickle").read_bytes()))
        self.words = Words(Lexicon(language=language))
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

    def train_teacher(self, plan: Schedule, seed: int) -> None:
        torch.manual_seed(seed)
        lessons = self._lessons(plan, lambda _: self.corpus.gold)
        self._fit(self.scorer(), lessons, plan, f"teacher{seed}")

    def train_student(self, student: Scorer, teachers: list[Scorer], plan: Schedule) -> Doubter:
        gold, words = self.corpus.gold, self.words
        fixed = [Scorer(FixedEmbedding(t.embedding.whole_table()), t.network) for t in teachers]
        labeller = partial(label, fixed, words, possible_slots(words, gold))
        prose = LabelledProse(self.corpus.prose, labeller, self.folder)

        def draw(generator: np.random.Generator) -> list[Example]:
            picked = generator.choice(len(gold), int(_SENTENCES_AT_ONCE * plan.gold_share))
            return prose.draw(_SENTENCES_AT_ONCE, generator) + [gold[n] for n in picked]

        student.scout = student.scout or Network(SCOUT)
        self._fit(student, self._lessons(plan, draw), plan, "student")
        lessons = self._lessons(plan._replace(fault_rate=1), draw)
        return fit_doubter(student.embedding, student.scout, words, lessons(0))

    def _lessons(
        self, plan: Schedule, draw: Callable[[np.random.Generator], list[Example]]
    ) -> Lessons:
        slips = plan.fault_rate and Slips(self.words, self.corpus.frequencies, self._lexique)

        def lessons(seed: int) -> Iterator[list[Example]]:
            generator, variety = np.random.default_rng(seed), Variety(self.words, seed)
            injector = slips and FaultInjector(self.words, slips, plan.fault_rate, seed + 1)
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
            print(f"{name}: {accuracy:.1%} correct heads on unseen sentences", flush=True)


def _arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("treebanks", type=Path, help="a folder of CoNLL-U files, plain or .xz")
    parser.add_argument("text", type=Source.of, nargs="+", help="edited prose: FILE or FILE=WEIGHT")
    add_language_option(parser)
    parser.add_argument("--lexique", type=Path, help="Lexique's table, for French sounds")
    parser.add_argument("--start", type=Path, help="a folder of models to go on from")
    parser.add_argument("--minutes", type=float, help="for the scorer, in place of the recipe's")
    parser.add_argument("--work", type=Path, help="build/training/LANGUAGE by default")
    parser.add_argument("--output", type=Path, help="a folder; the language's by default")
    arguments = parser.parse_args()
    language = arguments.language
    arguments.work = arguments.work or work_folder(language)
    arguments.output = arguments.output or language.grammar
    if not treebank_files(arguments.treebanks, language, held_out=False):
        parser.error(f"no file {language.code}_*.conllu under {arguments.treebanks}")
    if not arguments.lexique and "same_sounds" not in recipe_of(language).slips:
        parser.error("--lexique is needed, since the recipe does not say which words sound alike")
    for path in (arguments.lexique, *(source.path for source in arguments.text)):
        if path and not path.is_file():
            parser.error(f"no file is named {path}")
    if not arguments.output.is_dir():
        parser.error(f"--output: no folder is named {arguments.output}")
    return arguments


def main() -> None:
    arguments = _arguments()
    torch.set_num_threads(1)
    torch.set_flush_denormal(True)
    language, work, recipe = arguments.language, arguments.work, recipe_of(arguments.language)
    if not (corpus := work / "corpus.pickle").exists():
        save(corpus, tuple(prepare(arguments.treebanks, arguments.text, work, language)))
    workshop = Workshop(work, language, arguments.lexique)
    if arguments.start:
        student, *teachers = (workshop.restored(arguments.start) for _ in range(2))
    else:
        in_parallel(partial(workshop.train_teacher, Schedule(**recipe.teacher)), recipe.teachers)
        student, *teachers = (workshop.scorer(f"teacher{n}") for n in (0, *range(recipe.teachers)))
    plan = Schedule(**recipe.student)
    doubter = workshop.train_student(
        student, teachers, plan._replace(minutes=arguments.minutes or plan.minutes)
    )
    export(student, doubter, workshop.corpus.vocabulary, arguments.output)


if __name__ == "__main__":
    main()
