"""Tells the sentences whose findings confidence would all silence, before any correction is parsed.

`training/prospects.py` learns the weights, from those measures of `evidence.py` that need no
second parse. A rule that has none is always tried.
"""

import json
import math
from collections.abc import Callable, Iterable
from functools import cached_property
from pathlib import Path
from typing import Any

from rapidfuzz.distance import Postfix, Prefix

from corsynt.syntax.slots import tags_of
from corsynt.syntax.tree import Tree
from corsynt.text.sentence import Sentence
from corsynt.usage.model import END, START, Usage
from corsynt.verification.evidence import log_count, logit
from corsynt.verification.trials import Proposal
from corsynt.verification.verifier import Finding

MEASURES = (
    *("doubtful", "later diagnosis", "later form", "old place", "old link", "old reading"),
    *("old own tags", "old other's tags", "witness link", "witness reading"),
    *("gain in likelihood", "old count", "new count"),
)
# A shorter sentence is cheap to try, and its first measures mislead more often.
_FEWEST_WORDS = 16


class Prospects:
    """`read` gives the first sentence of a text, if it has one."""

    def __init__(self, path: Path, usage: Usage, read: Callable[[str], Sentence | None]) -> None:
        self._path, self._usage, self._read = path, usage, read

    def are_worth_trying(
        self, text: str, tree: Tree, proposed: Iterable[tuple[Finding, list[Proposal]]]
    ) -> bool:
        """Whether some finding of a sentence may be reported."""
        if len(tree.words) < _FEWEST_WORDS:
            return True
        odds = 0.0
        for finding, proposals in proposed:
            if not proposals or not (biases := self._table["rules"].get(finding.rule)):
                return True
            for proposal in proposals:
                if not (measures := self.measures(text, tree, finding, proposal)):
                    return True
                weights = self._table["weights"]
                score = sum(weights[name] * value for name, value in measures.items())
                odds += math.exp(score + biases[proposal.diagnosis.is_doubtful])
                if odds >= self._table["least"]:
                    return True
        return False

    @cached_property
    def _table(self) -> Any:
        return json.loads(self._path.read_bytes()) if self._path.is_file() else {"rules": {}}

    def measures(
        self, text: str, tree: Tree, finding: Finding, proposal: Proposal
    ) -> dict[str, float]:
        """Those of `MEASURES` that apply; none unless the correction puts one word for one."""
        diagnosis, rank, edit = proposal
        if not (corrected := self._read(edit.apply(text))):
            return {}
        old, new = ([token.form.lower() for token in side.tokens] for side in (tree, corrected))
        start = Prefix.similarity(old, new)
        shared = Postfix.similarity(old[start:], new[start:])
        if len(old) != len(new) or start + shared + 1 != len(old):
            return {}
        old_fit, new_fit = (
            self._usage.likelihood([START, START, *forms, END][start : start + 5])
            for forms in (old, new)
        )
        certainty, tags = tree.scores.certainty, tree.scores.tags[start]
        place, link, reading = map(logit, certainty[:, start])
        measures = {
            "doubtful": diagnosis.is_doubtful,
            "later diagnosis": diagnosis != finding.diagnoses[0],
            "later form": min(rank, 2),
            "old place": place,
            "old link": link,
            "old reading": reading,
            "old own tags": logit(tags[tags_of(tree.words[start].readings)].sum()),
            "old other's tags": logit(tags[tags_of(corrected.words[start].readings)].sum()),
            "gain in likelihood": math.asinh(new_fit - old_fit),
            "old count": log_count(self._usage.count(old[start])),
            "new count": log_count(self._usage.count(new[start])),
        }
        for word in [word - 1 for word in diagnosis.named_words if word - 1 != start][:1]:
            measures["witness link"], measures["witness reading"] = map(logit, certainty[1:, word])
        return measures
