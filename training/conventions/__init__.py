"""Rewrites treebanks to one set of conventions. A recipe names the steps, and gives their words."""

from collections.abc import Callable, Sequence

from corsynt.morphology.reading import Reading
from training.conventions import clauses, labels, phrases
from training.conventions.draft import Draft
from training.recipe import Steps
from training.rows import Row

_STEPS = {
    step.__name__: step
    for step in (
        *(labels.categories, labels.functions, labels.verb_forms, labels.imperatives),
        *(labels.pronouns, clauses.modals, clauses.copulas, clauses.elapsed_time, clauses.clefts),
        *(phrases.unfolded, phrases.names, phrases.amounts, phrases.relatives),
        phrases.contractions,
    )
}


def rewritten(
    rows: list[Row], steps: Steps, readings: Callable[[str], Sequence[Reading]]
) -> list[Row]:
    if not steps:
        return rows
    draft = Draft(rows, readings)
    for name, words in steps.items():
        _STEPS[name](draft, **words)
    return draft.rows()
