"""Which links of a tree a fault lies on."""

from collections.abc import Iterable

from corsynt.fault import Fault
from corsynt.syntax.tree import Tree
from corsynt.verification.generation import words_to_fix
from corsynt.verification.verifier import Finding


def clashing_links(tree: Tree, fault: Fault, findings: Iterable[Finding]) -> set[int]:
    """The words whose links lead from the faulty word to those that the rule's message names."""
    faulty = tree.words_under(fault.start, fault.end)
    for finding in findings:
        for diagnosis in finding.diagnoses if finding.rule == fault.rule else ():
            changed = words_to_fix(diagnosis.fix)
            if (word := next((word for word in changed if word in faulty), None)) is not None:
                named = diagnosis.named_words
                return {
                    link for other in named for link in _lineage(tree, word) ^ _lineage(tree, other)
                }
    return set()


def _lineage(tree: Tree, word: int) -> set[int]:
    lineage = set()
    while word:
        lineage.add(word)
        word = tree.links[word - 1].head
    return lineage
