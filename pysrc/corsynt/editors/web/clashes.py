"""Which links of a tree a fault lies on."""

from collections.abc import Iterable

from corsynt.fault import Fault
from corsynt.syntax.tree import Tree
from corsynt.verification.verifier import Finding


def words_under(tree: Tree, fault: Fault) -> list[int]:
    """The words that a fault's span covers, counted from 1."""
    return [
        word
        for word, token in enumerate(tree.tokens, 1)
        if token.start < fault.end and fault.start < token.end
    ]


def clashing_links(tree: Tree, fault: Fault, findings: Iterable[Finding]) -> set[int]:
    """The words whose links lead from the faulty word to those that the rule's message names."""
    faulty = words_under(tree, fault)
    for finding in findings:
        for diagnosis in finding.diagnoses if finding.rule == fault.rule else ():
            fixes = diagnosis.fix if isinstance(diagnosis.fix, list) else [diagnosis.fix]
            changed = [arguments[0] for fix in fixes for arguments in fix.values()]
            if (word := next((word for word in changed if word in faulty), None)) is not None:
                pieces = diagnosis.message if isinstance(diagnosis.message, list) else []
                named = [piece for piece in pieces if isinstance(piece, int)]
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
