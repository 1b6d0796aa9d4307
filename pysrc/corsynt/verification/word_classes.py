"""The word classes that rules ask about: collectives, state verbs, colours and so on."""

from collections import defaultdict
from collections.abc import Sequence
from functools import cache

from corsynt.support.resources import DICTIONARIES, data_lines

_SHORTEST_STEM = 3


def classes_of_lemma(lemma: str) -> Sequence[str]:
    """The classes that list this lemma."""
    return _members()[0].get(lemma, ())


def classes_of_form(form: str) -> Sequence[str]:
    """The classes that list this form, or a stem (hach*) of it."""
    members, stem_starts = _members()
    lower = form.lower()
    if lower[:_SHORTEST_STEM] not in stem_starts:
        return members.get(lower, ())
    keys = [lower, *(lower[:end] + "*" for end in range(_SHORTEST_STEM, len(lower) + 1))]
    return [name for key in keys for name in members.get(key, ())]


@cache
def _members() -> tuple[dict[str, list[str]], set[str]]:
    members = defaultdict(list)
    for path in sorted((DICTIONARIES / "classes").glob("*.txt")):
        name = ""
        for line in data_lines(path):
            if line.startswith("["):
                name = line.strip("[]")
            else:
                for member in line.split():
                    members[member].append(name)
    return dict(members), {member[:_SHORTEST_STEM] for member in members if member.endswith("*")}
