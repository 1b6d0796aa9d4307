"""The pronouns that a hyphen joins to a verb, in a language where the joint changes them both."""

from collections.abc import Callable, Iterator, Sequence
from functools import cache
from typing import NamedTuple

from corsynt.morphology.labels import pairs, read_labels
from corsynt.morphology.reading import Reading
from corsynt.support.language import Language
from corsynt.support.resources import data_words

_EMPTY = "-"


class _Joint(NamedTuple):
    """Before these pronouns, each given with its shape here, a verb's ending is written so."""

    ending: str
    written: str
    shapes: dict[str, str]


class Attached(NamedTuple):
    """A verb as it is spelt alone, and how many of the pieces after it are pronouns."""

    verb: str
    pronouns: int


class Clitics:
    """What `enclitics.txt` and `joints.txt` say."""

    def __init__(self, language: Language) -> None:
        self.listed = data_words(language.dictionaries / "enclitics.txt")
        self._kinds = frozenset(read_labels(language.dictionaries / "writing.txt")["enclitic"])
        labels = read_labels(language.dictionaries / "joints.txt")
        self._hosts = frozenset(labels.pop("hosts", ()))
        self._split_tenses = frozenset(labels.pop("split_tenses", ()))
        self._split_endings = sorted(labels.pop("split_endings", ()), key=len, reverse=True)
        self._unread = frozenset(labels.pop("unread", ()))
        self._joints = [
            _Joint(ending, written.removeprefix(_EMPTY), dict(pairs(shapes.split(","))))
            for shapes, endings in labels.items()
            for ending, written in pairs(endings)
        ]
        self.has_joints = bool(self._joints)

    def plain(self, shape: str) -> list[str]:
        """The pronouns that may be written so after a hyphen."""
        shaped = (
            pronoun
            for joint in self._joints
            for pronoun, written in joint.shapes.items()
            if written == shape
        )
        return list(dict.fromkeys([shape] * (shape in self.listed) + list(shaped))) or [shape]

    def may_be_enclitic(self, reading: Reading) -> bool:
        return not self._kinds.isdisjoint((reading.category, *reading.traits))

    def attach(self, verb: str, pronouns: Sequence[str], inside: bool = False) -> str:
        """A verb with pronouns, given in any shape, after it or `inside` it, before its ending."""
        first, *others = (pronoun.strip("-") for pronoun in pronouns)
        ending = next((end for end in self._split_endings if inside and verb.endswith(end)), "")
        joined = self._joined(verb.removesuffix(ending), self.plain(first)[0])
        return "-".join(filter(None, (*joined, *others, ending)))

    def detach(
        self, pieces: list[str], readings: Callable[[str], Sequence[Reading]]
    ) -> Attached | None:
        """The verb that the lower-case pieces of a hyphenated word make, if rightly joined."""
        host, *rest = pieces
        ending = rest.pop() if len(rest) > 1 and rest[-1] in self._split_endings else ""
        if "-".join(rest) not in self.listed and not self.listed.issuperset(rest[1:]):
            return None
        for stem in self.stems(host, "-".join(rest) if "-".join(rest) in self.listed else rest[0]):
            if any(self.is_host(reading, bool(ending)) for reading in readings(stem + ending)):
                return Attached(stem + ending, len(rest))
        return None

    def stems(self, host: str, shape: str) -> Iterator[str]:
        """What may be written `host` before a pronoun of this shape."""
        restored = (
            host.removesuffix(joint.written) + joint.ending
            for joint in self._joints
            if host.endswith(joint.written) and joint.ending not in self._unread
        )
        pronouns = [pronoun for pronoun in self.plain(shape) if pronoun in self.listed]
        for stem in (host, *restored) if pronouns else ():
            if any(self._joined(stem, pronoun) == (host, shape) for pronoun in pronouns):
                yield stem

    def _joined(self, verb: str, pronoun: str) -> tuple[str, str]:
        for ending, written, shapes in self._joints:
            if pronoun in shapes and verb.endswith(ending):
                return verb.removesuffix(ending) + written, shapes[pronoun]
        return verb, pronoun

    def is_host(self, reading: Reading, is_split: bool) -> bool:
        """Whether a verb so read may carry a pronoun: inside it if `is_split`, else after it."""
        if is_split:
            return reading.tense in self._split_tenses
        return not self._hosts.isdisjoint((reading.category, reading.lemma))


@cache
def clitics_of(language: Language) -> Clitics:
    return Clitics(language)
