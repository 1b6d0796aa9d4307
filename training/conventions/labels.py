"""Steps that change a word's category, function or features, and leave its head."""

from collections.abc import Sequence

from corsynt.syntax.slots import slot_of
from training.conventions.draft import Draft, Node

_NOMINAL = ("NOUN", "PROPN", "NUM", "SYM", "PRON", "X")
_FEATURES = {"infinitive": "VerbForm=Inf", "finite": "VerbForm=Fin", "participle": "VerbForm=Part"}


def categories(draft: Draft, conjunctions: Sequence[str]) -> None:
    """Small words get the lexicon's category. `conjunctions` are never prepositions."""
    for node in draft:
        own = {found.category.upper() for found in node.readings}
        if node.function == "mark" and node.category in ("CCONJ", "SCONJ", "ADP"):
            is_preposition = "ADP" in own and node.lower not in conjunctions
            node.category = "ADP" if is_preposition else "SCONJ"
        elif node.category == "CCONJ" and "SCONJ" in own and "CCONJ" not in own:
            node.category = "SCONJ"
        elif node.category in ("PART", "X") and "PRON" in own:
            node.category = "ADP" if node.function == "case" and "ADP" in own else "PRON"
        elif node.category == "PROPN" and node.form.islower() and "NOUN" in own:
            node.category = "NOUN"


def functions(draft: Draft, agent: str) -> None:
    """Older treebanks name a function without regard to the categories that it links."""
    for node in draft:
        above, function = node.head.category, node.function
        if function == "nmod" and node.category == "VERB":
            node.function = "advcl" if above in ("VERB", "ADJ") else "acl"
        elif function == "nmod" and above in ("VERB", "AUX", "ADJ", "ADV"):
            is_agent = any(case.lower == agent for case in draft.under(node, "case"))
            is_passive = node.head.function == "acl" or draft.under(node.head, "aux:pass")
            node.function = "obl:agent" if is_agent and is_passive else "obl"
        elif function == "acl" and above == "VERB":
            node.function = "advcl"
        elif function == "obl:arg" or (function == "iobj" and draft.under(node, "case")):
            node.function = "obl"
        elif function == "obl" and above in _NOMINAL and not draft.under(node.head, "cop"):
            node.function = "nmod"
        elif function == "compound":
            node.function = "flat" if node.at > node.head.at else "nmod"
        elif function == "parataxis" and above == "VERB" and _is_quoted(draft, node):
            node.function = "ccomp"


def _is_quoted(draft: Draft, node: Node) -> bool:
    verb = node.head
    is_bare = not draft.under(verb, "obj", "ccomp", "xcomp")
    return node.at < verb.at and is_bare and draft.beside(verb, -1).form == ","


def verb_forms(draft: Draft) -> None:
    """Where the treebank gives a verb no features, its links choose among the lexicon's."""
    for node in draft:
        if node.category not in ("VERB", "AUX") or "VerbForm" in node.features:
            continue
        clause = node.head if node.function.startswith(("aux", "cop")) else node
        helpers = [n for n in draft.under(clause, "aux", "cop") if n.at < node.at]
        order = ["infinitive", "finite", "participle"]
        if helpers or node.function in ("acl", "amod"):
            order = ["participle", "infinitive", "finite"]
        elif clause.function == "acl:relcl" or any(
            mark.category == "SCONJ" for mark in draft.under(clause, "mark")
        ):
            order = ["finite", "infinitive", "participle"]
        kinds = {slot_of(found).kind for found in node.readings if found.category == "verb"}
        if kind := next((kind for kind in order if kind in kinds), None):
            node.features = _FEATURES[kind]


def imperatives(draft: Draft) -> None:
    """A subjunctive that heads a main clause, with no subject or conjunction, is an order."""
    for node in draft:
        tenses = {found.tense for found in node.readings if found.category == "verb"}
        is_main = node.function in ("root", "parataxis") or (
            node.function == "conj" and "Mood=Imp" in node.head.features
        )
        if (
            node.category == "VERB"
            and tenses == {"subjunctive", "imperative"}
            and is_main
            and not draft.under(node, "nsubj", "mark")
        ):
            node.features = "Mood=Imp"


def pronouns(draft: Draft) -> None:
    """A pronoun of several kinds is a clitic only when it is a bare object."""
    for node in draft:
        kinds = {slot_of(found).kind for found in node.readings if found.category == "pron"}
        if node.category != "PRON" or len(kinds) < 2:
            continue
        is_bare = node.function.startswith(("obj", "iobj", "expl")) and not draft.under(node)
        in_relative = "acl:relcl" in (node.head.function, node.head.head.function)
        order = ["demonstrative", "", "relative"]
        order = ["relative"] * (in_relative or node.function == "fixed") + order
        order = ["reflexive", "clitic"] * is_bare + order
        node.features = "Kind=" + next((kind for kind in order if kind in kinds), min(kinds))
