"""The joint corrector: a verb and its pronoun, where the hyphen changes them both (dizer-lo)."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from corsynt.morphology.lexicon import Lexicon
from corsynt.segmentation.clitics import clitics_of
from corsynt.spelling.keys import letters_of, unaccented


class Joined(NamedTuple):
    verb: str
    word: str


class Joints:
    """`near` gives the listed words one slip away from a word."""

    def __init__(self, lexicon: Lexicon, near: Callable[[str], list[str]]) -> None:
        self._lexicon = lexicon
        self._clitics = clitics_of(lexicon.language)
        self._near = near

    def hosts(self, word: str) -> list[str]:
        """What stands before the pronouns that end a word, as it may be spelt alone."""
        host, *pronouns = word.split("-")
        if not self._clitics.has_joints or not pronouns or not all(map(self._is_pronoun, pronouns)):
            return []
        return list(self._clitics.stems(host, pronouns[0])) or [host]

    def mended(self, word: str) -> Iterator[Joined]:
        """The verbs that a word may have been meant for, each with its pronouns rightly joined."""
        pronouns = word.split("-")[1:]
        for verb in {verb for host in self.hosts(word) for verb in self._near(host)}:
            joined = self._clitics.attach(verb, pronouns)
            if verb.islower() and self._clitics.detach(joined.split("-"), self._lexicon.readings):
                yield Joined(verb, joined)

    def parted(self, word: str) -> Iterator[Joined]:
        """The same for a word whose hyphen is missing: chamase."""
        letters = unaccented(word)
        for cut in range(2, len(word) - 1):
            for found in self.mended(f"{word[:cut]}-{word[cut:]}"):
                if unaccented(letters_of(found.word)) == letters:
                    yield found

    def _is_pronoun(self, shape: str) -> bool:
        return not self._clitics.listed.isdisjoint(self._clitics.plain(shape))
