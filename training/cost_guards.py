"""Lifts each guard of the rules in turn, and counts the fixes that it hides and the alarms it saves.

A guard that a grammar would not list should save more alarms on a million words than it hides fixes.
"""

import argparse
import random
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from corsynt.authoring.cases import Case, read_cases
from corsynt.fault import Edit
from corsynt.pipeline import Pipeline
from corsynt.settings import Settings
from corsynt.spelling.rules import SPELLING_RULES
from corsynt.syntax.tree import Tree
from corsynt.verification import bridge, swipl
from corsynt.verification.terms import word_terms
from corsynt.verification.verifier import Finding
from training.prose import Source
from training.recipe import add_language_option
from training.samples import injected_cases, unseen_sentences
from training.true_faults import true_faults

_SENTENCES_AT_ONCE = 1000
_ENOUGH_ALARMS = 12
"""A guard that has saved this many is not tried further."""
_COLUMNS = ("prose", "real", "injected")


@dataclass
class Guard:
    """`changes` has, by origin, what lifting it adds: alarms on prose, and fixes elsewhere."""

    place: str
    text: str
    changes: Counter[str] = field(default_factory=Counter)
    samples: list[str] = field(default_factory=list)
    findings_changed: int = 0


class Bench:
    """A pipeline whose rules have a switch on each guard."""

    def __init__(self, settings: Settings) -> None:
        self.pipeline = Pipeline(settings)
        folder = self.pipeline.language.prolog
        switches = swipl.file_name(Path(__file__).with_name("guard_switches.pl"))
        with self.pipeline.verifier.in_force():
            swipl.solve(f"use_module({swipl.atom(switches)}, [])")
        found = self._ask(f"fit_switches({swipl.atom(swipl.file_name(folder))})")
        self.guards = [
            Guard(f"{Path(file).relative_to(folder)}:{line}", text) for file, line, text in found
        ]

    def measure(self, origin: str, cases: Sequence[Case]) -> None:
        for start in range(0, len(cases), _SENTENCES_AT_ONCE):
            self._measure_batch(origin, cases[start : start + _SENTENCES_AT_ONCE])

    def _measure_batch(self, origin: str, cases: Sequence[Case]) -> None:
        held = defaultdict(list)
        verified = self.pipeline.examine([case.text for case in cases])
        sentences = [
            (case, tree, findings)
            for case, own in zip(cases, verified, strict=True)
            for tree, findings in own
        ]
        for number, (case, tree, _) in enumerate(sentences):
            words = ",".join(word_terms(case.text, tree, self.pipeline.language))
            for guard in self._ask(f"guards_at_work([{words}])"):
                held[guard].append(number)
        usual: dict[int, list[Edit]] = {}
        for guard, numbers in held.items():
            for number, lifted in self._lifted(guard, numbers, sentences):
                case, tree, _ = sentences[number]
                if number not in usual:
                    usual[number] = self._edits(case, tree)
                _count(self.guards[guard], origin, case, usual[number], lifted)

    def _lifted(
        self, guard: int, numbers: list[int], sentences: list[tuple[Case, Tree, list[Finding]]]
    ) -> Iterator[tuple[int, list[Edit]]]:
        """The sentences whose findings the guard changes, each with its edits without it."""
        if self.guards[guard].changes["prose"] >= _ENOUGH_ALARMS:
            return
        self._ask(f"lift({guard})")
        trees = [(sentences[number][0].text, sentences[number][1]) for number in numbers]
        found = zip(numbers, self.pipeline.verifier.verify(trees), strict=True)
        changed = [number for number, findings in found if findings != sentences[number][2]]
        for number in changed:
            if self.guards[guard].changes["prose"] < _ENOUGH_ALARMS:
                self.guards[guard].findings_changed += 1
                self._ask(f"lift({guard})")
                edits = self._edits(*sentences[number][:2])
                self._ask("lift(none)")
                yield number, edits
        self._ask("lift(none)")

    def _edits(self, case: Case, tree: Tree) -> list[Edit]:
        """The first replacement of each grammar fault. A mere underline replaces nothing."""
        return [
            Edit(offset + edit.start, offset + edit.end, edit.replacement)
            for offset, found in self.pipeline.tree_corrections(case.text, tree)
            if found.rule not in SPELLING_RULES
            for edit in found.edits[:1] or [Edit(found.start, found.start, "")]
        ]

    def _ask(self, request: str) -> list:
        with self.pipeline.verifier.in_force():
            return bridge.ask(request)


def _count(guard: Guard, origin: str, case: Case, usual: list[Edit], lifted: list[Edit]) -> None:
    def counted(edits: list[Edit]) -> list[Edit]:
        return [e for e in edits if not case.marks or case.is_mended_by(e.apply(case.text))]

    if change := len(counted(lifted)) - len(counted(usual)):
        guard.changes[origin] += change
        edit = counted(lifted if change > 0 else usual)[-1]
        mark = f"[{case.text[edit.start : edit.end]}→{edit.replacement}]"
        shown = Edit(edit.start, edit.end, mark).apply(case.text)
        guard.samples.append(f"{origin} {change:+} {shown}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    add_language_option(parser)
    parser.add_argument("text", type=Source.of, nargs="+", help="edited prose")
    parser.add_argument("--lexique", type=Path, help="Lexique's table, for the sounds of words")
    parser.add_argument("--cases", type=Path, nargs="*", default=[], help="files of real mistakes")
    parser.add_argument("--words", type=int, default=150_000, help="read at most, of each file")
    parser.add_argument("--inject", type=int, default=10_000, help="sentences to put a fault in")
    parser.add_argument("--show", action="store_true", help="list the sentences that change")
    options = parser.parse_args()
    bench = Bench(Settings(language=options.language.code, thorough=True))
    pipeline = bench.pipeline
    texts = [text for text, _ in unseen_sentences(options.text, options.words, pipeline.tokenizer)]
    texts = sorted(set(texts) - true_faults(texts).keys())
    # Mixed registers show early which guards need no more trying.
    random.Random(0).shuffle(texts)
    bench.measure("prose", [Case(text, text, (), "") for text in texts])
    real = [case for path in options.cases for case in read_cases(path) if case.marks]
    bench.measure("real", real)
    injected = injected_cases(pipeline, texts, options.inject, options.lexique)
    bench.measure("injected", injected)
    words = sum(len(text.split()) for text in texts)
    print(f"{words} words of prose, {len(real)} real mistakes, {len(injected)} injected ones")
    print("alarms saved\treal fixes hidden\tinjected fixes hidden\tsentences changed\tguard")
    for guard in sorted(bench.guards, key=lambda g: g.changes["prose"] - g.changes["real"]):
        counts = (*(guard.changes[origin] for origin in _COLUMNS), guard.findings_changed)
        print(*counts, f"{guard.place} {guard.text}", sep="\t")
        for sample in guard.samples if options.show else ():
            print("   ", sample)


if __name__ == "__main__":
    main()
