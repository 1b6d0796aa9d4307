"""Lifts each guard of the rules in turn, and counts the alarms it saves and the fixes it hides.

One that a grammar would not list must save more alarms on a million words than it hides real fixes.
"""

import argparse
import random
import warnings
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any

from corsynt.authoring.cases import Case, read_cases
from corsynt.errors import CorsyntError, RuleWarning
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

_SENTENCES_AT_ONCE = 500
_FIRST_PROSE = 3000
"""These sentences come before the mistakes, to settle the guards that no rule could do without."""
_PLAINLY_NEEDED = 4
_INJECTED_PER_REAL = 8
_COLUMNS = ("prose", "real", "injected")


@dataclass
class Guard:
    """`changes` has, by origin, what lifting it adds: alarms on prose, and fixes elsewhere."""

    place: str
    text: str
    changes: Counter[str] = field(default_factory=Counter)
    samples: list[str] = field(default_factory=list)
    sentences_changed: int = 0
    breaks_its_rule: bool = False

    def is_settled(self, knowing_its_fixes: bool) -> bool:
        """Whether it has saved so many alarms that it need not be tried further."""
        hidden = self.changes["real"] + self.changes["injected"] / _INJECTED_PER_REAL
        enough = 3 * max(0, hidden) if knowing_its_fixes else _PLAINLY_NEEDED
        return self.breaks_its_rule or self.changes["prose"] > enough


@dataclass(eq=False)
class _Sentence:
    case: Case
    tree: Tree
    findings: list[Finding]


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

    def missed(self, cases: Sequence[Case]) -> list[Case]:
        """The mistakes that the rules do not mend with every guard in place."""
        return [
            case
            for batch in _batches(cases)
            for case, own in zip(batch, self.pipeline.examine([c.text for c in batch]), strict=True)
            if not any(_counted(case, self._edits(case, tree)) for tree, found in own if found)
        ]

    def measure(self, origin: str, cases: Sequence[Case], knowing_fixes: bool = False) -> None:
        for batch in _batches(cases):
            usual = cache(lambda sentence: self._edits(sentence.case, sentence.tree))
            for number, sentences in self._at_work(batch).items():
                guard = self.guards[number]
                for sentence, lifted in self._lifted(number, sentences):
                    _count(guard, origin, sentence.case, usual(sentence), lifted)
                    if guard.is_settled(knowing_fixes):
                        break
                if guard.is_settled(knowing_fixes):
                    self._ask(f"settle({number})")

    def _at_work(self, cases: Sequence[Case]) -> dict[int, list[_Sentence]]:
        """For each guard, the sentences that it may change."""
        found = defaultdict(list)
        verified = self.pipeline.examine([case.text for case in cases])
        for case, own in zip(cases, verified, strict=True):
            for tree, findings in own:
                sentence = _Sentence(case, tree, findings)
                words = ",".join(word_terms(case.text, tree, self.pipeline.language))
                for number in self._ask(f"guards_at_work([{words}])"):
                    found[number].append(sentence)
        return found

    def _lifted(
        self, number: int, sentences: list[_Sentence]
    ) -> Iterator[tuple[_Sentence, list[Edit]]]:
        """The sentences whose findings a guard changes, each with its edits without the guard."""
        findings: list[list[Finding]] = []
        with self._lifting(number):
            findings = self.pipeline.verifier.verify([(s.case.text, s.tree) for s in sentences])
        for sentence, found in zip(sentences, findings, strict=False):
            if found != sentence.findings:
                self.guards[number].sentences_changed += 1
                with self._lifting(number):
                    edits = self._edits(sentence.case, sentence.tree)
                if self.guards[number].breaks_its_rule:
                    return
                yield sentence, edits

    @contextmanager
    def _lifting(self, number: int) -> Iterator[None]:
        self._ask(f"lift({number})")
        try:
            with warnings.catch_warnings(action="error", category=RuleWarning):
                yield
        except (RuleWarning, CorsyntError, LookupError, TypeError):
            # Without it a rule loops or returns nonsense, after which a verifier stays wary.
            self.guards[number].breaks_its_rule = True
            self.pipeline = Pipeline(self.pipeline.settings)
        self._ask("lift(none)")

    def _edits(self, case: Case, tree: Tree) -> list[Edit]:
        """The first replacement of each grammar fault. A mere underline replaces nothing."""
        return [
            Edit(offset + edit.start, offset + edit.end, edit.replacement)
            for offset, found in self.pipeline.tree_corrections(case.text, tree)
            if found.rule not in SPELLING_RULES
            for edit in found.edits[:1] or [Edit(found.start, found.start, "")]
        ]

    def _ask(self, request: str) -> Any:
        with self.pipeline.verifier.in_force():
            return bridge.ask(request)


def _batches(cases: Sequence[Case]) -> Iterator[Sequence[Case]]:
    return (cases[at : at + _SENTENCES_AT_ONCE] for at in range(0, len(cases), _SENTENCES_AT_ONCE))


def _counted(case: Case, edits: list[Edit]) -> list[Edit]:
    """The alarms on a correct sentence, or the fixes of a faulty one."""
    return [e for e in edits if not case.marks or case.is_mended_by(e.apply(case.text))]


def _count(guard: Guard, origin: str, case: Case, usual: list[Edit], lifted: list[Edit]) -> None:
    if change := len(_counted(case, lifted)) - len(_counted(case, usual)):
        guard.changes[origin] += change
        edit = _counted(case, lifted if change > 0 else usual)[-1]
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
    prose = [Case(text, text, (), "") for text in texts]
    real = [case for path in options.cases for case in read_cases(path) if case.marks]
    injected = injected_cases(pipeline, texts, options.inject, options.lexique)
    bench.measure("prose", prose[:_FIRST_PROSE])
    bench.measure("real", bench.missed(real))
    bench.measure("injected", bench.missed(injected))
    bench.measure("prose", prose[_FIRST_PROSE:], knowing_fixes=True)
    words = sum(len(text.split()) for text in texts)
    print(f"{words} words of prose, {len(real)} real mistakes, {len(injected)} injected ones")
    print("alarms saved\treal fixes hidden\tinjected fixes hidden\tsentences changed\tguard")
    for guard in sorted(bench.guards, key=lambda g: g.changes["prose"] - g.changes["real"]):
        counts = (*(guard.changes[origin] for origin in _COLUMNS), guard.sentences_changed)
        note = " (its rule breaks without it)" * guard.breaks_its_rule
        print(*counts, f"{guard.place} {guard.text}{note}", sep="\t")
        for sample in guard.samples if options.show else ():
            print("   ", sample)


if __name__ == "__main__":
    main()
