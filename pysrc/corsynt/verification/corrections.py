"""From findings to corrections: generate, verify again, rank, and keep one for each mistake."""

from collections.abc import Callable, Container, Iterable
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from corsynt.fault import Edit
from corsynt.syntax.tree import Tree
from corsynt.verification.generation import Generator, stretched, words_to_fix
from corsynt.verification.verifier import Diagnosis, Finding

_MOST_JOINS = 2

Examine = Callable[[str], Iterable[tuple[Tree, list[Finding]]]]


@dataclass
class Correction:
    """A mistake over `start:end`, and the edits that mend it, best first."""

    rule: str
    message: str
    start: int
    end: int
    edits: list[Edit] = field(default_factory=list)
    alternatives: list[Edit] = field(default_factory=list)
    safe: bool = False
    correctors: list[str] = field(default_factory=list)


class _Sighting(NamedTuple):
    """A finding, placed in its text."""

    finding: Finding
    tree: Tree
    spans: list[tuple[int, int]]

    def touches(self, start: int, end: int) -> bool:
        return any(first < end and start < last for first, last in self.spans)


class _Trial(NamedTuple):
    """An edit, and what the sentence still shows once it is made."""

    edit: Edit
    diagnosis: Diagnosis
    remaining: list[_Sighting]


class Corrector:
    """`examine` gives the trees of a text that may have findings; each candidate edit is tried.

    A fix of one of `joining_rules` is folded into a correction that makes it necessary.
    """

    def __init__(
        self, generator: Generator, examine: Examine, joining_rules: Container[str]
    ) -> None:
        self._generator = generator
        self._examine = examine
        self._joining_rules = joining_rules

    def corrections(self, text: str, tree: Tree, findings: list[Finding]) -> list[Correction]:
        """The corrections of a tree's findings. `text` is its sentence alone."""
        retypings = [_retyping(text, tree, found) for found in findings if _is_retyping(found)]
        findings = [found for found in findings if not _is_retyping(found)]
        sightings = sorted((_sight(found, tree) for found in findings), key=_likelihood_as_written)
        pending = [(sighting, self._trials(text, sighting)) for sighting in sightings]
        # The fix that mends most goes first, and takes with it the findings that it removes.
        pending.sort(key=lambda item: len(item[1][0].remaining if item[1] else findings))
        corrections: list[Correction] = []
        while pending:
            sighting, trials = pending.pop(0)
            correction = _correction(text, sighting, trials)
            if correction and not any(_overlap(correction, other) for other in corrections):
                corrections.append(correction)
                if trials:
                    pending = [item for item in pending if _survives(item[0], trials[0])]
        for retyping in retypings:
            if not any(other.edits and _overlap(retyping, other) for other in corrections):
                corrections.append(retyping)
        return corrections

    def fitted(self, text: str, edit: Edit) -> tuple[Edit, int]:
        """`edit` with its elision mended, and how many faults then touch it."""
        edit, remaining = self._settle(text, edit)
        return edit, sum(sighting.touches(*_edited_span(edit)) for sighting in remaining)

    def _trials(self, text: str, sighting: _Sighting) -> list[_Trial]:
        trials = []
        for diagnosis in sighting.finding.diagnoses:
            for proposed in self._generator.edits(text, sighting.tree, diagnosis.fix):
                edit, remaining = self._settle(text, proposed)
                span = _edited_span(edit)
                if edit.apply(text) != text and not any(
                    other.finding.rule == sighting.finding.rule and other.touches(*span)
                    for other in remaining
                ):
                    trials.append(_Trial(edit, diagnosis, remaining))
        return sorted(trials, key=lambda trial: len(trial.remaining))

    def _settle(self, text: str, edit: Edit) -> tuple[Edit, list[_Sighting]]:
        for _ in range(_MOST_JOINS + 1):
            edited = edit.apply(text)
            remaining = [
                _sight(finding, tree)
                for tree, findings in self._examine(edited)
                for finding in findings
                if not _is_retyping(finding)
            ]
            if (join := self._join(edited, edit, remaining)) is None:
                break
            edit = _followed_by(text, edit, join)
        return edit, remaining

    def _join(self, edited: str, edit: Edit, sightings: list[_Sighting]) -> Edit | None:
        start, end = edit.start - 2, edit.start + len(edit.replacement)
        for sighting in sightings:
            if sighting.finding.rule in self._joining_rules and sighting.touches(start, end):
                fix = sighting.finding.diagnoses[0].fix
                return next(iter(self._generator.edits(edited, sighting.tree, fix)), None)
        return None


def widened(text: str, edits: list[Edit]) -> list[Edit]:
    """The same edits over one common span, without repeats."""
    start, end = min(edit.start for edit in edits), max(edit.end for edit in edits)
    return list(dict.fromkeys(stretched(text, edit, start, end) for edit in edits))


def _correction(text: str, sighting: _Sighting, trials: list[_Trial]) -> Correction | None:
    rule, diagnoses = sighting.finding
    if not trials:
        for diagnosis, span in zip(diagnoses, sighting.spans, strict=True):
            if "flag" in diagnosis.fix:
                return Correction(rule, _message(text, sighting.tree, diagnosis.message), *span)
        return None
    best = trials[0]
    tied = [trial for trial in trials if len(trial.remaining) == len(best.remaining)]
    others = [trial for trial in trials[len(tied) :] if trial.diagnosis != best.diagnosis]
    rivals = [trial.edit for trial in tied + others]
    edits = widened(text, [edit for edit in rivals if _overlap(edit, best.edit)])
    return Correction(
        rule,
        _message(text, sighting.tree, best.diagnosis.message),
        edits[0].start,
        edits[0].end,
        edits,
        [edit for edit in rivals if not _overlap(edit, best.edit)],
        best.diagnosis.safe
        and len({trial.edit for trial in tied if trial.diagnosis == best.diagnosis}) == 1
        and not any(o.touches(*_edited_span(best.edit)) for o in best.remaining),
    )


def _is_retyping(finding: Finding) -> bool:
    """Such a fix changes no word, so it is not verified, and weighs on no other."""
    return "retype" in finding.diagnoses[0].fix


def _retyping(text: str, tree: Tree, finding: Finding) -> Correction:
    """It may take in the spaces around the sentence, and so start before 0."""
    diagnosis = finding.diagnoses[0]
    _, typed, before, after = diagnosis.fix["retype"]
    start, end = _sight(finding, tree).spans[0]
    edit = Edit(start - before, end + after, typed)
    message = _message(text, tree, diagnosis.message)
    return Correction(finding.rule, message, edit.start, edit.end, [edit], safe=diagnosis.safe)


def _message(text: str, tree: Tree, pieces: Any) -> str:
    def render(piece: Any) -> str:
        if not isinstance(piece, int):
            return str(piece)
        word, token = tree.words[piece - 1], tree.tokens[piece - 1]
        if word.kind == "opaque":
            return "«\xa0…\xa0»"
        written = " ".join(text[token.start : token.end].split())
        return f"«\xa0{written.rpartition('-')[2] if word.kind == 'enclitic' else written}\xa0»"

    return "".join(map(render, pieces if isinstance(pieces, list) else [pieces]))


def _sight(finding: Finding, tree: Tree) -> _Sighting:
    spans = []
    for diagnosis in finding.diagnoses:
        first, last = _words_of(diagnosis.fix)
        spans.append((tree.tokens[first - 1].start, tree.tokens[last - 1].end))
    return _Sighting(finding, tree, spans)


def _words_of(fix: Any) -> tuple[int, int]:
    words = words_to_fix(fix)
    return min(words), max(words)


def _likelihood_as_written(sighting: _Sighting) -> float:
    first, last = _words_of(sighting.finding.diagnoses[0].fix)
    return float(sighting.tree.scores.certainty[2, first - 1 : last].min())


def _survives(sighting: _Sighting, trial: _Trial) -> bool:
    """Whether a finding is a mistake of its own, which the trial's edit left in place."""
    edit = trial.edit
    start, end = sighting.spans[0]
    shift = len(edit.replacement) - (edit.end - edit.start) if start >= edit.end else 0
    return any(other.touches(start + shift, end + shift) for other in trial.remaining)


def _followed_by(text: str, first: Edit, second: Edit) -> Edit:
    """One edit of `text` that does `first`, then `second` on the result."""
    first_end = first.start + len(first.replacement)
    start, beyond = min(first.start, second.start), max(0, second.end - first_end)
    result = second.apply(first.apply(text))
    end = first.end + beyond
    return Edit(start, end, result[start : len(result) - (len(text) - end)])


def _edited_span(edit: Edit) -> tuple[int, int]:
    return edit.start, edit.start + len(edit.replacement)


def _overlap(first: Edit | Correction, second: Edit | Correction) -> bool:
    return first.start < second.end and second.start < first.end
