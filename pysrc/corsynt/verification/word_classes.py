"""The word classes that rules ask about: collectives, state verbs, colours and so on."""

from collections import defaultdict
from functools import cache

from corsynt.morphology.reading import Reading
from corsynt.resources import DICTIONARIES, data_lines

_SHORTEST_STEM = 3


def classes_of(form: str, reading: Reading) -> list[str]:
    """The classes that list this reading's lemma, this form, or a stem (hach*) of the form."""
    members, stem_starts = _members()
    lower = form.lower()
    names = members.get(reading.lemma, []) + members.get(lower, [])
    if lower[:_SHORTEST_STEM] in stem_starts:
        stems = (lower[:end] + "*" for end in range(_SHORTEST_STEM, len(lower) + 1))
        names += [name for stem in stems for name in members.get(stem, ())]
    return list(dict.fromkeys(names)) if names else names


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
