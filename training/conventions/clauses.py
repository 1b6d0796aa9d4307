"""Steps that choose the head of a clause."""

from collections.abc import Sequence

from training.conventions.draft import Draft, Node

_OUTER = ("cc", "mark", "obl", "advcl", "advmod", "punct")


def modals(draft: Draft, auxiliaries: Sequence[str]) -> None:
    """Any other auxiliary, or one that a preposition follows, governs its verb and the subject."""
    for node in draft:
        verb = node.head
        if node.function != "aux" or node.at > verb.at:
            continue
        is_marked = any(mark.at > node.at for mark in draft.under(verb, "mark"))
        if is_marked or not node.is_one_of(auxiliaries):
            node.category = "VERB"
            _promote_from_the_left(draft, node, verb)


def _promote_from_the_left(draft: Draft, modal: Node, verb: Node) -> None:
    last = draft.under(verb)[-1]

    def follows(node: Node) -> bool:
        is_finite = any(found.person and found.lemma != node.lower for found in node.readings)
        is_clause = node.function == "parataxis" or (node.function == "conj" and is_finite)
        return node.at < modal.at or is_clause or (node is last and node.function == "punct")

    draft.promote(modal, verb, "xcomp", follows)


def copulas(draft: Draft, verbs: Sequence[str]) -> None:
    """These verbs hang from their attribute, even when that is a clause."""
    for node in draft:
        if node.category in ("VERB", "AUX") and node.is_one_of(verbs):
            is_copula = node.function == "cop"
            if is_copula and node.head.at < node.at and node.head.category == "NOUN":
                _give_to_the_clause(draft, node)
            elif not is_copula and (attributes := draft.under(node, "xcomp", "ccomp")):
                attribute = attributes[-1]
                if attribute.at > node.at:
                    node.category = "AUX"
                    draft.promote(attribute, node, "cop", lambda _: True)


def _give_to_the_clause(draft: Draft, copula: Node) -> None:
    """The noun of "the truth is that..." is the subject."""
    noun = copula.head
    for clause in draft.under(noun, "csubj")[:1]:
        if clause.at > copula.at:
            draft.promote(
                clause, noun, "nsubj", lambda n: n.at >= copula.at or n.function in _OUTER
            )


def elapsed_time(draft: Draft, verbs: Sequence[str]) -> None:
    """These forms are verbs even where they stand like a preposition before a length of time."""
    for node in draft:
        if node.function == "case" and node.lower in verbs:
            noun = node.head
            draft.promote(node, noun, "obj", lambda n, at=node.at: n.at < at)
            node.category, node.features = "VERB", "VerbForm=Fin"
            if node.function in ("obl", "nmod"):
                node.function = "advcl"
        elif node.lower in verbs:
            for noun in draft.under(node, "obl"):
                if noun.at > node.at and not draft.under(noun, "case"):
                    noun.function = "obj"


def clefts(draft: Draft) -> None:
    """Both words of an emphatic "it is that" hang from the verb."""
    for node in draft:
        if node.function == "fixed" and node.head.function == "discourse":
            node.attach(node.head.head, "discourse")
