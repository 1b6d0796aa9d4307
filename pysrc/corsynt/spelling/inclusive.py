"""Words with optional endings: étudiant·e·s, nombreu•se•s, agent(e), fichier(s)."""

import re
from typing import NamedTuple

from corsynt.morphology.reading import Reading
from corsynt.spelling.habits import Fragments
from corsynt.spelling.vocabulary import Vocabulary

_SIGN = re.compile(r"[·•⋅∙‧・()\[\]]")
_SIGNS_OR_HYPHENS = re.compile(rf"(?:{_SIGN.pattern}|-)+")


class Inclusive(NamedTuple):
    """A word cut before its endings."""

    stem: str
    endings: list[str]
    is_bracketed: bool

    def readings(self, vocabulary: Vocabulary) -> tuple[Reading, ...]:
        """Those of the stem, or of the feminine if the stem is no word (nombreu·se·s)."""
        whole = vocabulary.readings(self.stem + "".join(self.endings))
        return whole or vocabulary.readings(self.stem) or vocabulary.readings(self._feminine)

    def opened(self, readings: tuple[Reading, ...], fragments: Fragments) -> tuple[Reading, ...]:
        """The readings, with the features that the endings leave to the reader left open."""
        if not are_endings(self.endings, fragments):
            return ()
        is_plural = any(ending in fragments.plural for ending in self.endings)
        declined = [found for found in readings if found.tense in ("", "participle")]
        if any(ending not in fragments.number_marks for ending in self.endings):
            declined = [found._replace(gender="") for found in declined]
        if is_plural:
            number = "" if self.is_bracketed else "pl"
            declined = [found._replace(number=number) for found in declined]
        # Fichier(s) is a noun, but peuv(ent) or est/sont could be anything.
        is_verb = any(ending in fragments.conjugated for ending in self.endings)
        return () if is_verb else tuple(dict.fromkeys(declined))

    @property
    def _feminine(self) -> str:
        return self.stem + self.endings[0]


def cut_inclusive(form: str, fragments: Fragments) -> Inclusive | None:
    """None for a word without optional endings. After a hyphen, only known ones count."""
    pieces = [piece for piece in _SIGNS_OR_HYPHENS.split(form) if piece]
    if sign := _SIGN.search(form):
        kept = form[: sign.start()].count("-") + 1
    else:
        kept = len(pieces)
        while kept > 1 and are_endings(pieces[kept - 1 : kept], fragments):
            kept -= 1
    stem, endings = "-".join(pieces[:kept]), [piece.lower() for piece in pieces[kept:]]
    if not endings or (not sign and len(stem) == 1):
        return None
    return Inclusive(stem, endings, "(" in form or "[" in form)


def are_endings(pieces: list[str], fragments: Fragments) -> bool:
    endings = fragments.singular + fragments.plural
    return all(piece.lower() in endings for piece in pieces)
