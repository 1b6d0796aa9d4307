"""Settles which of spelling and grammar speaks, where both have something to say of a word."""

from corsynt.fault import Edit
from corsynt.morphology.reading import Reading
from corsynt.syntax.slots import readings_in
from corsynt.syntax.tree import Tree
from corsynt.text.correction import Correction
from corsynt.verification.generation import words_to_fix
from corsynt.verification.verifier import Finding


def clear_of_guesses(
    findings: list[Finding], tree: Tree, spelling: list[Correction]
) -> list[Finding]:
    """A guess at a misspelt word may be wrong, and must not put its neighbours at fault."""
    guesses = [item for item in spelling if not item.safe]
    guessed = {word for item in guesses for word in tree.words_under(item.start, item.end)}
    return [
        found
        for found in findings
        if all(
            _shown_by_determiner(tree, word, words_to_fix(found.diagnoses[0].fix))
            for word in guessed.intersection(found.diagnoses[0].named_words)
        )
    ]


def _shown_by_determiner(tree: Tree, noun: int, blamed: list[int]) -> bool:
    """Whether the blamed word clashes with the noun's determiner, whatever the noun is."""

    def readings(word: int) -> list[Reading]:
        return readings_in(tree.slots[word - 1], tree.words[word - 1].readings)

    determiners = [
        word
        for word, link in enumerate(tree.links, 1)
        if link.head == noun and link.function in ("det", "case") and word not in blamed
    ]
    own = readings(blamed[0]) if blamed != [noun] else []
    return bool(own) and any(
        readings(word) and not any(a.agrees_with(b) for a in own for b in readings(word))
        for word in determiners
    )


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
