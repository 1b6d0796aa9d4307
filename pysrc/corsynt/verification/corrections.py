"""From findings to corrections: try each one, and keep one correction for each mistake."""

from collections.abc import Callable, Container
from typing import Any

from corsynt.fault import Edit
from corsynt.support.language import Language
from corsynt.syntax.tree import Tree
from corsynt.text.correction import Correction, widened
from corsynt.verification.confidence import Confidence
from corsynt.verification.evidence import Tried
from corsynt.verification.trials import Examine, Sighting, Trial, Trier
from corsynt.verification.verifier import Finding
from corsynt.verification.weighing import Candidate, Weigher, survives

# A rival this many times less likely than the best correction is not worth offering.
_FAINTEST_RIVAL = 200


class Corrector:
    """A finding that is not weighed is always reported, with its fixes in its rule's order.

    One of the `last_resorts` leaves the message to another rule that makes the same correction.
    """

    def __init__(
        self,
        trier: Trier,
        measure: Callable[[Sighting, Trial, Tried], dict[str, float]],
        confidence: Confidence,
        is_weighed: Callable[[Sighting], bool],
        last_resorts: Container[str],
        language: Language,
    ) -> None:
        self._language = language
        self._trier, self._weigher = trier, Weigher(measure, confidence, is_weighed)
        self._confidence, self._last_resorts = confidence, last_resorts

    def candidates(
        self, text: str, tree: Tree, findings: list[Finding], examine: Examine
    ) -> list[Candidate]:
        """A tree's findings, tried and weighed. `text` is its sentence alone."""
        sightings = [Sighting.of(found, tree) for found in findings]
        tried = list(zip(sightings, self._trier.trials(text, sightings, examine), strict=True))
        return self._weigher.candidates(text, tried)

    def is_credible(self, candidate: Candidate) -> bool:
        """Whether a candidate is worth reporting."""
        return candidate.chance >= self._confidence.least(candidate.rule)

    def corrections(self, text: str, candidates: list[Candidate]) -> list[Correction]:
        """One for each mistake of a sentence."""
        # The likeliest fix goes first, and takes with it the findings that it removes.
        pending = sorted(filter(self.is_credible, candidates), key=_precedence)
        corrections: list[Correction] = []
        while pending:
            best = pending.pop(0)
            correction = self._correction(text, best, self._spokesman(text, best, candidates))
            # A mere underline does not keep the typography under it from being mended.
            rivals = [c for c in corrections if c.edits or not best.sighting.finding.is_retyping]
            if correction and not any(_overlap(correction, other) for other in rivals):
                corrections.append(correction)
                if best.trials:
                    pending = [item for item in pending if survives(item.sighting, best.trials[0])]
        return corrections

    def _spokesman(
        self, text: str, best: Candidate, candidates: list[Candidate]
    ) -> tuple[str, Any]:
        """The rule and the message that explain the best correction."""
        if not best.probabilities:
            return best.rule, best.trials[0].diagnosis.message if best.trials else None
        result = best.trials[0].outcome.edit.apply(text)
        _, _, _, rule, trial = min(
            (
                other.rule in self._last_resorts,
                trial.diagnosis.is_doubtful,
                order,
                other.rule,
                trial,
            )
            for order, other in enumerate(candidates)
            for trial in other.trials
            if trial.outcome.edit.apply(text) == result
        )
        return rule, trial.diagnosis.message

    def _correction(self, text: str, found: Candidate, said: tuple[str, Any]) -> Correction | None:
        (rule, pieces), tree = said, found.sighting.tree
        if found.sighting.finding.is_retyping:
            return _retyping(text, found.sighting, self._language)
        if not found.trials:
            for diagnosis, span in zip(
                found.sighting.finding.diagnoses, found.sighting.spans, strict=True
            ):
                if "flag" in diagnosis.fix:
                    return Correction(
                        rule, _message(text, tree, diagnosis.message, self._language), *span
                    )
            return None
        best, rivals = (
            found.trials[0].outcome.edit,
            [trial.outcome.edit for trial in _offered(found)],
        )
        edits = widened(text, [edit for edit in rivals if _overlap(edit, best) or edit == best])
        return Correction(
            rule,
            _message(text, tree, pieces, self._language),
            edits[0].start,
            edits[0].end,
            edits,
            [edit for edit in rivals if not _overlap(edit, best) and edit != best],
            self._is_safe(found),
            confidence=round(found.probabilities[0], 3) if found.probabilities else None,
        )

    def _is_safe(self, found: Candidate) -> bool:
        best = found.trials[0]
        if best.outcome.on_the_edit:
            return False
        if found.probabilities:
            return found.probabilities[0] >= self._confidence.safe
        return (
            best.diagnosis.safe and sum(t.diagnosis == best.diagnosis for t in _offered(found)) == 1
        )


def _retyping(text: str, sighting: Sighting, language: Language) -> Correction:
    """It may take in the spaces around the sentence, and so start before 0."""
    rule, (diagnosis, *_) = sighting.finding
    _, typed, before, after = diagnosis.fix["retype"]
    start, end = sighting.spans[0]
    edit = Edit(start - before, end + after, typed)
    message = _message(text, sighting.tree, diagnosis.message, language)
    return Correction(rule, message, edit.start, edit.end, [edit], safe=diagnosis.safe)


def _offered(found: Candidate) -> list[Trial]:
    """The best trial, and those of its rivals that a writer may want instead."""
    best = found.trials[0]
    chances = found.probabilities or [1.0] * len(found.trials)
    return [
        trial
        for trial, chance in zip(found.trials, chances, strict=True)
        if (chance * _FAINTEST_RIVAL > chances[0] or not trial.diagnosis.is_doubtful)
        and (
            trial.diagnosis != best.diagnosis
            or len(trial.outcome.remaining) <= len(best.outcome.remaining)
        )
    ]


def _precedence(found: Candidate) -> tuple[float, int]:
    if not found.trials:
        return 0, found.sighting.finding.is_retyping
    return -(found.probabilities or [1])[0], len(found.trials[0].outcome.remaining)


def _message(text: str, tree: Tree, pieces: Any, language: Language) -> str:
    def render(piece: Any) -> str:
        if not isinstance(piece, int):
            return str(piece)
        word, token = tree.words[piece - 1], tree.tokens[piece - 1]
        if word.kind == "opaque":
            return language.quoted("…")
        written = " ".join(text[token.start : token.end].split())
        return language.quoted(written.rpartition("-")[2] if word.kind == "enclitic" else written)

    return "".join(map(render, pieces if isinstance(pieces, list) else [pieces]))


def _overlap(first: Edit | Correction, second: Edit | Correction) -> bool:
    return first.start < second.end and second.start < first.end
