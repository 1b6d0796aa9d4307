"""Settles which of spelling and grammar speaks, where both have something to say of a word."""

from corsynt.fault import Edit
from corsynt.syntax.tree import Tree
from corsynt.text.correction import Correction
from corsynt.verification.verifier import Finding


def clear_of_guesses(
    findings: list[Finding], tree: Tree, spelling: list[Correction]
) -> list[Finding]:
    """A guess at a misspelt word may be wrong, and must not put its neighbours at fault."""
    guesses = [item for item in spelling if not item.safe]
    guessed = {word for item in guesses for word in tree.words_under(item.start, item.end)}
    return [found for found in findings if guessed.isdisjoint(found.diagnoses[0].named_words)]


def clear_of_misspellings(
    grammar: list[Correction], spelling: list[Correction]
) -> list[Correction]:
    """A fault that a change to the misspelt word would mend is that word's."""
    return [
        item
        for item in grammar
        if not any(
            span.start < other.end and other.start < span.end
            for span in (Edit(item.start, item.end, ""), *item.alternatives)
            for other in spelling
        )
    ]
