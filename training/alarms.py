"""Gathers the faults that the rules find, each with its evidence and with what was right."""

import random
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import accumulate
from typing import NamedTuple

from corsynt.authoring.cases import Case, Mark
from corsynt.fault import Edit
from corsynt.morphology.spellings import in_style_of
from corsynt.pipeline import Pipeline
from corsynt.segmentation.token import bare_enclitic
from corsynt.syntax.slots import Slot
from corsynt.syntax.tree import Tree
from corsynt.verification.trials import Sighting
from corsynt.verification.verifier import Finding
from corsynt.verification.weighing import Candidate
from training.example import Words
from training.slips import Slips

# Beside those of `Slips`: a hyphen or a small word left out, a word typed twice, no elision.
_NO_HYPHEN, _LEFT_OUT, _DOUBLED, _NO_ELISION = 0.06, 0.002, 0.0004, 0.012
_PLAIN = 0.02
_SMALL_WORDS = ("adp", "aux", "sconj")
_SELDOM_LEFT_OUT = {"det": 0.0005, "adv": 0.003}


class Alarm(NamedTuple):
    """A finding in one of the cases, and the measures of each of its trials."""

    case: int
    mistake: tuple[int, int]
    """Rival findings share this: their sentence's offset, and their number in it."""
    rule: str
    is_doubtful: bool
    measures: list[dict[str, float]]
    right: list[bool]
    shown: list[str]
    stands_for: int = 1
    """How many cases its own counts as."""


def gather(pipeline: Pipeline, cases: Sequence[Case], thinning: int = 1) -> list[Alarm]:
    """Of the cases whose mistake is plain to the scorer and to a rule, one in `thinning` is tried.

    A real sentence may hold a second mistake, so what its correction leaves is not counted.
    """
    alarms = []
    for number, offset, text, tree, findings in _findings(pipeline, [c.text for c in cases]):
        stands_for = thinning if _is_plain(cases[number], offset, tree, findings) else 1
        if number % stands_for == 0:
            alarms += [
                (_alarm(cases[number], number, offset, found, stands_for), _blamed(found.sighting))
                for found in pipeline.candidates(text, tree, findings)
                if found.measures
            ]
    astray = sorted({a.case for a, _ in alarms if cases[a.case].marks and not any(a.right)})
    corrected = [_corrections(cases[number])[0] for number in astray]
    left = {
        (astray[at], _blamed(Sighting.of(found, tree)))
        for at, _, _, tree, findings in _findings(pipeline, corrected)
        for found in findings
    }
    return [a for a, blamed in alarms if any(a.right) or (a.case, blamed) not in left]


def _is_plain(case: Case, offset: int, tree: Tree, findings: list[Finding]) -> bool:
    shift = tree.tokens[0].start - offset
    marked = [w for mark in case.marks for w in tree.words_under(mark[0] + shift, mark[1] + shift)]
    return any(tree.scores.certainty[2, word - 1] < _PLAIN for word in marked) and any(
        not found.is_doubtful and len(found.diagnoses) == 1 for found in findings
    )


def _alarm(case: Case, number: int, offset: int, found: Candidate, stands_for: int) -> Alarm:
    text, wanted = case.text, set(map(_plain, _corrections(case)))
    edits = [trial.outcome.edit for trial in found.trials]
    edits = [Edit(edit.start + offset, edit.end + offset, edit.replacement) for edit in edits]
    right = [_plain(edit.apply(text)) in wanted for edit in edits]
    shown = [
        f"{text[: e.start]}[{text[e.start : e.end]}→{e.replacement}]{text[e.end :]}" for e in edits
    ]
    is_doubtful, mistake = found.sighting.finding.is_doubtful, (offset, found.mistake)
    return Alarm(number, mistake, found.rule, is_doubtful, found.measures, right, shown, stands_for)


def with_faults(
    pipeline: Pipeline, slips: Slips, words: Words, sentences: Sequence[str], seed: int
) -> Iterator[Case]:
    """Each sentence with one mistake, drawn as writers make them."""
    chooser = random.Random(seed)

    @cache
    def choices(form: str, kind: str, slot: Slot) -> list[tuple[str, float]]:
        if kind == "enclitic":
            return [(" " + bare_enclitic(form), _NO_HYPHEN)]
        if kind != "word":
            return []
        if form.endswith("'"):
            return [(form[:-1] + "e ", _NO_ELISION)]
        found = [(in_style_of(form, o), chance) for o, chance in slips.of(words.number(form), slot)]
        found.append((f"{form} {form.lower()}", _DOUBLED))
        if slot.category in _SMALL_WORDS and form.islower():
            found.append(("", _LEFT_OUT))
        elif slot.category in _SELDOM_LEFT_OUT and form.islower() and len(form) < 4:
            found.append(("", _SELDOM_LEFT_OUT[slot.category]))
        return [*found, (form.replace("-", " "), _NO_HYPHEN)] if "-" in form else found

    text = "\n\n".join(sentences)
    for tree in pipeline.trees(text):
        start, end = tree.tokens[0].start, tree.tokens[-1].end
        options = [
            (token, *choice)
            for token, slot in zip(tree.tokens, tree.slots, strict=True)
            for choice in choices(token.form, token.kind, slot)
        ]
        # A short sentence gives fewer occasions.
        if options and chooser.random() < 3 * sum(chance for *_, chance in options):
            [(token, wrong, _)] = chooser.choices(options, [chance for *_, chance in options])
            at, right = token.start - start, text[token.start : token.end + (not wrong)]
            faulty = Edit(at, at + len(right), wrong).apply(text[start:end])
            yield Case(faulty, faulty, (Mark(at, at + len(wrong), (right,)),), "")


def _findings(
    pipeline: Pipeline, texts: list[str]
) -> Iterator[tuple[int, int, str, Tree, list[Finding]]]:
    """The number of a text and the offset of a sentence in it; then what `candidates` needs."""
    joined = "\n\n".join(texts)
    starts = list(accumulate((len(text) + 2 for text in texts), initial=0))
    for tree, findings in pipeline.findings(joined):
        if findings:
            number = bisect_right(starts, tree.tokens[0].start) - 1
            yield number, tree.tokens[0].start - starts[number], joined, tree, findings


def _corrections(case: Case) -> list[str]:
    return [
        Edit(start, end, fix).apply(case.text) for start, end, fixes in case.marks for fix in fixes
    ]


def _blamed(sighting: Sighting) -> tuple[str, ...]:
    tree = sighting.tree
    words = tree.words_under(*sighting.spans[0])
    return sighting.finding.rule, *(tree.tokens[word - 1].form for word in words)


def _plain(text: str) -> str:
    return text.replace("’", "'").replace("œ", "oe").replace("\xa0", " ")
