"""Says which stage lost each miss and each false alarm of a case file.

There is no true tree to compare with, so the tree of the corrected sentence stands for it.
"""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from corsynt.authoring.cases import Case, Mark
from corsynt.authoring.steps import steps_of
from corsynt.checker import Checker, pipeline_of
from corsynt.fault import Edit, Fault
from corsynt.spelling.rules import SPELLING_RULES
from corsynt.support.terminal import printable
from corsynt.syntax.slots import readings_in, same_function, same_slot
from corsynt.syntax.tree import Tree
from corsynt.translation import about, for_later, tr, tr_count
from corsynt.verification.terms import word_terms
from corsynt.verification.trials import Sighting
from corsynt.verification.verifier import Finding
from corsynt.verification.weighing import Candidate

_SURE_LINK = 0.8

_Cause = tuple[str, str, str]
"""A stage, the rule concerned if any, and what happened."""


class Loss(NamedTuple):
    """A miss or a false alarm, and its cause."""

    case: Case
    is_miss: bool
    stage: str
    rule: str
    detail: str

    def describe(self) -> str:
        kind = tr("miss") if self.is_miss else tr("false alarm")
        stage = tr(self.stage) + (self.rule and f" ({self.rule})")
        heading = printable(about(self.case.place, self.case.marked))
        return f"{heading}\n    {printable(about(kind, about(stage, self.detail)))}"


class Diagnostician:
    """A mark is missed unless the first replacement of some fault mends it."""

    def __init__(self, checker: Checker) -> None:
        self._checker, self._pipeline = checker, pipeline_of(checker)
        self._last_resorts = self._pipeline.verifier.last_resorts()

    def losses(self, cases: Iterable[Case]) -> Iterator[Loss]:
        for case in cases:
            faults = self._checker.check(case.text)
            for mark in case.marks:
                if not any(_mends(case.text, mark, _first_edit(fault)) for fault in faults):
                    yield Loss(case, True, *self._miss(case.text, mark, faults))
            for fault in () if case.marks else faults:
                yield Loss(case, False, *self._false_alarm(case.text, fault))

    def _false_alarm(self, text: str, fault: Fault) -> _Cause:
        if fault.rule in SPELLING_RULES:
            return for_later("lexicon"), fault.rule, tr("“{text}” is not known", text=fault.text)
        tree, _ = self._sentence_at(text, fault.start)
        said = f"[{fault.text}→{''.join(fault.replacements[:1])}]"
        for word in tree.words_under(fault.start, fault.end):
            slot, link = tree.slots[word - 1], tree.links[word - 1]
            readings = tree.words[word - 1].readings
            if readings and not readings_in(slot, readings):
                return (
                    for_later("place"),
                    fault.rule,
                    tr("{said} was placed as {slot}", said=said, slot=" ".join(slot).strip()),
                )
            if link.probability < _SURE_LINK:
                return (
                    for_later("link"),
                    fault.rule,
                    tr(
                        "{said} hangs by a link of {probability:.0%}",
                        said=said,
                        probability=link.probability,
                    ),
                )
        return for_later("rule"), fault.rule, tr("{said} on a sure tree", said=said)

    def _miss(self, text: str, mark: Mark, faults: list[Fault]) -> _Cause:
        tree, findings = self._sentence_at(text, mark.start)
        words = tree.words_under(mark.start, max(mark.end, mark.start + 1))
        if not words or mark.end > tree.tokens[-1].end + 1:
            return for_later("segmentation"), "", tr("the mark is not within one sentence")
        if any(tree.tokens[word - 1].kind == "opaque" for word in words):
            return for_later("segmentation"), "", tr("the marked word was taken for code")
        for fault in faults:
            if fault.rule in SPELLING_RULES and fault.start < mark.end and mark.start < fault.end:
                return (
                    for_later("lexicon"),
                    fault.rule,
                    tr("suggested {replacements}", replacements=fault.replacements[:3]),
                )
        candidates = self._pipeline.candidates(text, tree, findings)
        return (
            self._lost_candidate(text, mark, tree, candidates, faults)
            or self._wrong_fix(text, mark, tree, candidates)
            or self._wrong_tree(text, mark, tree, words[-1])
            or self._silent_rules(text, mark, tree, words[-1])
        )

    def _lost_candidate(
        self, text: str, mark: Mark, tree: Tree, candidates: list[Candidate], faults: list[Fault]
    ) -> _Cause | None:
        """Some rule proposed the right correction."""
        offset = tree.tokens[0].start
        proposals = [
            (found, rank)
            for found in candidates
            for rank, trial in enumerate(found.trials)
            if _mends(text, mark, _shifted(trial.outcome.edit, offset))
        ]
        if not proposals:
            return None
        found, rank = max(proposals, key=lambda item: item[0].probabilities[item[1] :][:1])
        chances = (tr("{chance:.0%} likely", chance=p) for p in found.probabilities[rank:])
        chance = next(chances, tr("proposed"))
        if all(other.tokens[0] != tree.tokens[0] for other, _ in self._pipeline.findings(text)):
            # A last resort would have left the message to another rule.
            rules = (each.rule for each, _ in [(found, rank), *proposals])
            return (
                for_later("screen"),
                min(rules, key=self._last_resorts.__contains__),
                tr("the fix is {chance}, but the sketch was cleared", chance=chance),
            )
        if not self._pipeline.corrector.is_credible(found):
            return (
                for_later("confidence"),
                found.rule,
                tr("the right fix is only {chance}", chance=chance),
            )
        chosen = ", ".join(f"[{f.text}→{''.join(f.replacements[:1])}]" for f in faults)
        return (
            for_later("choice of word"),
            found.rule,
            tr("the right fix is {chance}, and lost to {chosen}", chance=chance, chosen=chosen),
        )

    def _wrong_fix(
        self, text: str, mark: Mark, tree: Tree, candidates: list[Candidate]
    ) -> _Cause | None:
        """Some rule saw the mistake, and did not propose the right correction."""
        offset = tree.tokens[0].start
        for found in sorted(candidates, key=lambda item: item.sighting.finding.is_doubtful):
            offered = [trial.outcome.edit.replacement for trial in found.trials]
            if found.sighting.touches(mark.start - offset, mark.end - offset):
                return (
                    for_later("generation"),
                    found.rule,
                    tr("its fix gave {forms}", forms=offered or tr("no form that holds")),
                )
        if corrected := self._corrected(text, mark):
            left = {finding.rule for finding in corrected[1]}
            for found in candidates:
                if found.rule not in left and self._pipeline.corrector.is_credible(found):
                    return (
                        for_later("choice of word"),
                        found.rule,
                        tr("blamed “{word}”", word=_blamed(text, offset, found.sighting)),
                    )
        return None

    def _wrong_tree(self, text: str, mark: Mark, tree: Tree, word: int) -> _Cause | None:
        if not (corrected := self._corrected(text, mark)):
            return None
        right = corrected[0]
        if not right.words[min(word, len(right.words)) - 1].readings:
            return for_later("lexicon"), "", tr("“{text}” is not known", text=mark.fixes[0])
        if len(right.words) != len(tree.words):
            return None
        if not same_slot(own := tree.slots[word - 1], meant := right.slots[word - 1]):
            return (
                for_later("place"),
                "",
                tr(
                    "placed as {own}, not {meant}",
                    own=" ".join(own).strip(),
                    meant=" ".join(meant).strip(),
                ),
            )
        for at, (link, wanted) in enumerate(zip(tree.links, right.links, strict=True), 1):
            differs = link.head != wanted.head or not same_function(link.function, wanted.function)
            if differs and word in (at, link.head, wanted.head) and wanted.function != "punct":
                own_link, right_link = (
                    tr("{function} of word {head}", function=one.function, head=one.head)
                    for one in (link, wanted)
                )
                return (
                    for_later("link"),
                    "",
                    tr(
                        "“{form}” is {own_link}, not {right_link}",
                        form=tree.tokens[at - 1].form,
                        own_link=own_link,
                        right_link=right_link,
                    ),
                )
        return None

    def _silent_rules(self, text: str, mark: Mark, tree: Tree, word: int) -> _Cause:
        """The tree is right, and no rule objects to it."""
        verifier = self._pipeline.verifier
        certainty = tree.scores.certainty.copy()
        reading, certainty[2, word - 1] = certainty[2, word - 1], 0
        doubted = replace(tree, scores=tree.scores._replace(certainty=certainty))
        token = tree.tokens[word - 1]
        for finding in verifier.verify([(text, doubted)])[0]:
            is_general = finding.rule in self._last_resorts
            if not is_general and Sighting.of(finding, tree).touches(token.start, token.end):
                return (
                    for_later("doubt"),
                    finding.rule,
                    tr("the scorer gives the word as written {reading:.0%}", reading=reading),
                )
        for step in steps_of(verifier.trace(text, tree)):
            if word in step.words and verifier.phenomena[step.rule].category == "agreement":
                return (
                    for_later("goal"),
                    step.rule,
                    tr("{place} accepted the word", place=_place(step.path, step.line)),
                )
        failures = self._failures(text, tree, word)
        # A goal that fails on the corrected sentence too has nothing to do with the mistake.
        if corrected := self._corrected(text, mark):
            right_text = Edit(mark.start, mark.end, mark.fixes[0]).apply(text)
            for key in self._failures(right_text, corrected[0], word):
                failures.pop(key, None)
        if failures and (key := max(failures))[0] > 0:
            return (
                for_later("goal"),
                key[1],
                tr("{place}: {goal} failed", place=key[2], goal=failures[key]),
            )
        return for_later("no rule"), "", tr("no rule tells the word from its correction")

    def _failures(self, text: str, tree: Tree, word: int) -> dict[tuple[int, str, str], str]:
        """The goal at which each clause failed, by how many held, its rule and its place."""
        words = ",".join(word_terms(text, tree, self._pipeline.language))
        request = f"failed_goals([{words}],{word})"
        rows = (event["failed"] for event in self._pipeline.verifier.ask(request))
        return {
            (held, rule, _place(*place[":"])): goal
            for rule, held, place, goal in rows
            if rule not in self._last_resorts
        }

    def _sentence_at(self, text: str, offset: int) -> tuple[Tree, list[Finding]]:
        [sentences] = self._pipeline.examine([text])
        return next((s for s in sentences if offset < s[0].tokens[-1].end), sentences[-1])

    def _corrected(self, text: str, mark: Mark) -> tuple[Tree, list[Finding]] | None:
        corrected = mark.fixes and Edit(mark.start, mark.end, mark.fixes[0]).apply(text)
        return self._sentence_at(corrected, mark.start) if corrected and corrected.strip() else None


def totals(cases: Sequence[Case], losses: Sequence[Loss]) -> Iterator[str]:
    """The losses by stage, then by rule, largest first."""
    missed, alarms = tr("Misses"), tr("False alarms")
    for heading, names in (
        (tr("Stage"), [tr(loss.stage) for loss in losses]),
        (tr("Rule"), [loss.rule for loss in losses]),
    ):
        counts = Counter(zip(names, (loss.is_miss for loss in losses), strict=True))
        rows = [name for name, _ in Counter(filter(None, names)).most_common()]
        if rows:
            yield from ("", f"{heading:26}{missed}  {alarms}")
            for name in rows:
                left, right = counts[name, True], counts[name, False]
                yield printable(f"{name:26}{left:{len(missed)}}  {right:{len(alarms)}}")
    marks, misses = sum(len(case.marks) for case in cases), sum(loss.is_miss for loss in losses)
    correct = sum(not case.marks for case in cases)
    yield ""
    yield (
        tr(
            "{fixed}; {alarms} on {sentences}.",
            fixed=tr_count(
                "{fixed} of {count:,} mistake fixed",
                "{fixed} of {count:,} mistakes fixed",
                marks,
                fixed=marks - misses,
            ),
            alarms=tr_count(
                "{count:,} false alarm", "{count:,} false alarms", len(losses) - misses
            ),
            sentences=tr_count(
                "{count:,} correct sentence", "{count:,} correct sentences", correct
            ),
        )
    )


def _first_edit(fault: Fault) -> Edit:
    return Edit(fault.start, fault.end, (fault.replacements or [fault.text])[0])


def _shifted(edit: Edit, offset: int) -> Edit:
    return Edit(edit.start + offset, edit.end + offset, edit.replacement)


def _mends(text: str, mark: Mark, edit: Edit) -> bool:
    if not mark.fixes:
        return edit.start <= mark.end and mark.start <= edit.end
    wanted = (Edit(mark.start, mark.end, fix).apply(text) for fix in mark.fixes)
    return edit.apply(text).replace("’", "'") in (one.replace("’", "'") for one in wanted)


def _blamed(text: str, offset: int, sighting: Sighting) -> str:
    start, end = sighting.spans[0]
    return text[offset + start : offset + end]


def _place(path: str, line: int) -> str:
    return f"{Path(path).name}:{line}"
