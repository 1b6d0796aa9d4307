"""Steps that choose the head of a set phrase, a name or an amount."""

from collections.abc import Sequence

from training.conventions.draft import Draft, Node

_INTRODUCING = ("case", "mark", "cc")
_OF_A_CLAUSE = ("cop", "aux", "nsubj", "csubj", "mark")


def unfolded(draft: Draft, kept: Sequence[str]) -> None:
    """A set phrase is parsed word by word, unless it is `kept` or ends in a conjunction."""
    for first in draft:
        parts = [first, *draft.under(first, "fixed")]
        after = draft.beside(first, 1)
        is_doubled = after.head is first.head and after.category == "ADP"
        if len(parts) == 1 and first.category == "ADV" and is_doubled:
            parts += [after] * (first.function in _INTRODUCING)
        if len(parts) == 1 or " ".join(part.lower for part in parts) in kept:
            continue
        cores = [part for part in parts if part.category in ("NOUN", "VERB", "ADV")]
        if first.function == "det":
            for part in parts[1:]:
                part.attach(first.head, "det")
        elif cores and parts[-1].category == "ADP" and first.function in _INTRODUCING:
            _unfold_preposition(draft, parts, cores[0])
        elif cores and first.category == "ADP" and parts[-1].category == "NOUN":
            core = parts[-1]
            draft.promote(core, first, "case", lambda _: True)
            _gather(parts[:-1], core)
            core.function = "obl" if core.function in ("advmod", "cc") else core.function


def _unfold_preposition(draft: Draft, parts: list[Node], core: Node) -> None:
    """In "in spite of the rain", spite governs rain."""
    first, last, complement = parts[0], parts[-1], parts[0].head
    if complement.at < last.at:
        return
    is_clause = complement.category == "VERB" or bool(draft.under(complement, "cop"))
    function = {"NOUN": "nmod", "VERB": "obl", "ADV": "obl"}[core.category]
    draft.promote(core, complement, "acl" if is_clause else function, lambda n: n.at < first.at)
    _gather([part for part in parts[:-1] if part is not core], core)
    last.attach(complement, "mark" if is_clause else "case")
    if core.function in ("obl", "nmod", "advcl", "acl", "conj"):
        nominal = "nmod" if core.head.category in ("NOUN", "PROPN") else "obl"
        core.function = {"NOUN": nominal, "VERB": "advcl", "ADV": "advmod"}[core.category]


def _gather(parts: list[Node], core: Node) -> None:
    for part in parts:
        preposition = "mark" if core.category == "VERB" else "case"
        functions = {"DET": "det", "ADJ": "amod", "ADV": "advmod"}
        part.attach(core, functions.get(part.category, preposition))


def names(draft: Draft, particle: str) -> None:
    """A name is flat under its first word, across its `particle` too, and modifies its title."""
    for node in draft:
        head = node.head
        if node.category != "PROPN":
            continue
        if head.category == "NOUN" and node.function == "appos" and head.at < node.at:
            if all(word.category != "PUNCT" for word in draft.between(head, node)):
                node.function = "nmod"
        elif head.category == "PROPN" and node.function in ("amod", "nmod", "appos"):
            if node.function == "amod" and node.at < head.at:
                draft.promote(node, head, "flat", lambda _: True)
            elif head.at < node.at and _is_within_a_name(draft, head, node, particle):
                first = head.head if head.function.startswith("flat") else head
                for word in (node, *draft.under(node, "flat", "amod")):
                    word.attach(first, "flat")


def _is_within_a_name(draft: Draft, head: Node, node: Node, particle: str) -> bool:
    gap = [word for word in draft.between(head, node) if word.category != "PROPN"]
    # A place or a body that takes an article more often owns the first name than continues it.
    return [word.lower for word in gap] in ([], [particle])


def amounts(draft: Draft, nouns: Sequence[str]) -> None:
    """These `nouns` of number head their amount: its figure, its currency and what it counts."""
    for node in draft:
        if node.category != "NUM" or not node.is_one_of(nouns):
            continue
        node.category = "NOUN"
        if node.function == "flat":
            draft.promote(node, node.head, "nummod", lambda _: True)
        counted = node.head
        if node.function == "nummod" and counted.category == "SYM":
            draft.promote(node, counted, "nmod", lambda _: True)
        elif node.function == "nummod" and counted.at > node.at:
            draft.promote(
                node, counted, "nmod", lambda n, at=node.at: n.at < at or n.function in _OF_A_CLAUSE
            )


def relatives(draft: Draft, pronoun: str) -> None:
    """This relative pronoun is fixed under its article."""
    for node in draft:
        article = draft.beside(node, -1)
        if node.is_one_of([pronoun]) and article.head is node and article.function == "det":
            draft.promote(article, node, "fixed", lambda _: True)
            article.category = node.category = "PRON"


def contractions(draft: Draft) -> None:
    """A preposition joined to an article goes with it to the noun, with which it must agree."""
    for node in draft:
        article = draft.beside(node, 1)
        is_joined = node.category == "ADP" and node.surface and node.surface == article.surface
        if is_joined and article.function.startswith("det") and article.head is not node:
            for word in draft.under(node):
                word.head = node.head
            node.attach(article.head, "case")
        elif node.category == "ADP" and _is_only_contracted(node):
            node.features = "Kind=contracted"


def _is_only_contracted(node: Node) -> bool:
    return {"contracted" in r.traits for r in node.readings if r.category == "adp"} == {True}
