"""The user's dictionary and those that the settings name, taken together."""

import os
import warnings
from collections import defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from corsynt.dictionaries.analogy import Paradigm, paradigm_like
from corsynt.dictionaries.personal import personal_path
from corsynt.errors import CorsyntError, DictionaryWarning, NotationError
from corsynt.morphology.lexicon import Lexicon
from corsynt.morphology.reading import Reading
from corsynt.support.language import DEFAULT, Language
from corsynt.support.resources import file_stamp
from corsynt.translation import about, tr

if TYPE_CHECKING:
    from corsynt.dictionaries.files import Dictionary

Stamp = tuple[tuple[int, ...], ...]


def stamp_of(named: Sequence[Path], language: Language = DEFAULT) -> Stamp:
    """A value that changes whenever one of a shelf's files does."""
    return tuple(map(file_stamp, _files(_paths(named, language))))


def _paths(named: Sequence[Path], language: Language) -> list[Path]:
    own = filter(os.path.exists, [personal_path(language)])
    return list(dict.fromkeys([*own, *named]))


def _files(paths: list[Path]) -> list[Path]:
    """With no dictionary, their readers are never loaded."""
    if not paths:
        return []
    from corsynt.dictionaries.pairs import files_of

    return [file for path in paths for file in files_of(path)]


def _read(path: Path) -> "Dictionary":
    from corsynt.dictionaries.files import read_dictionary

    return read_dictionary(path)


class Shelf:
    """The dictionaries as they were when it was built."""

    def __init__(self, named: Sequence[Path], lexicon: Lexicon) -> None:
        paths = _paths(named, lexicon.language)
        self.dictionaries, self.files = list(map(_read, paths)), _files(paths)
        self._lexicon = lexicon
        self.forbidden = {word for found in self.dictionaries for word in found.notes.forbidden}
        self._readings: dict[str, tuple[Reading, ...]] = {}
        self._paradigms: dict[str, Paradigm] = defaultdict(list)
        for dictionary in self.dictionaries:
            for form, reading in inflected_forms(dictionary, lexicon):
                self._readings[form] = (*self.readings(form), reading)
                self._paradigms[reading.lemma].append((form, reading))
        # A pair may accept compounds and list no word.
        sizes = (len(found.words) or bool(found.engine) for found in self.dictionaries)
        self.size = len(self._readings) + sum(sizes)

    def __contains__(self, form: str) -> bool:
        return form in self._readings or any(form in found for found in self.dictionaries)

    def accepts(self, form: str) -> bool:
        """Whether a dictionary has this form, in these capitals or in fewer, or allows it."""
        hidden = self._fewer_capitals(form)
        return any(found.accepts(form, hidden) for found in self.dictionaries) or (
            bool(self._readings) and not self._readings.keys().isdisjoint(hidden)
        )

    def forbids(self, form: str) -> bool:
        """Whether a form is to be reported, whatever it may look like."""
        if not self.dictionaries:
            return False
        if form in self.forbidden or form.lower() in self.forbidden:
            return True
        # What another language forbids may well be a word of ours.
        hidden = self._fewer_capitals(form)
        ours = ("", self._lexicon.language.code)
        is_refused = any(
            found.refuses(hidden) and (found.notes.language in ours or self._is_new(form))
            for found in self.dictionaries
        )
        return not self.accepts(form) if is_refused else bool(self.kept_case(form))

    def kept_case(self, form: str) -> str:
        """The word that `form` wrongly capitalises, if a dictionary says that it keeps its case."""
        if not form.islower():
            for found in self.dictionaries:
                if kept := found.notes.kept_case.get(form.lower()):
                    return kept if self._is_new(form) and not self.accepts(form) else ""
        return ""

    def _is_new(self, form: str) -> bool:
        return not any(spelling in self._lexicon for spelling in self._fewer_capitals(form))

    def _fewer_capitals(self, form: str) -> list[str]:
        """`form`, and the words that it may be a capitalised spelling of."""
        return [*self._lexicon.spellings.hidden(form), form[:1].lower() + form[1:]]

    def readings(self, form: str) -> tuple[Reading, ...]:
        """Empty unless the word was added with a model."""
        return self._readings.get(form, ())

    def paradigm(self, lemma: str) -> Paradigm:
        """The forms of a lemma that was added with a model."""
        return self._paradigms.get(lemma, [])

    def suggestible(self) -> Iterator[str]:
        """The forms that may be offered as corrections."""
        yield from self._readings
        for dictionary in self.dictionaries:
            yield from (word for word in dictionary if word not in dictionary.notes.unsuggested)


def inflected_forms(dictionary: "Dictionary", lexicon: Lexicon) -> Paradigm:
    """The forms of the entries that have a model. An unusable model leaves the bare word."""
    from corsynt.dictionaries.files import BASES

    if dictionary.path.suffix == BASES:
        return _forms_of_bases(dictionary.path, lexicon)
    forms: Paradigm = []
    problems = []
    for entry in dictionary.notes.inflected:
        try:
            forms += paradigm_like(entry.word, entry.like, lexicon)
        except CorsyntError as error:
            problems.append(error)
    if problems:
        others = tr(" ({count} such entries)", count=len(problems)) if problems[1:] else ""
        warnings.warn(
            about(dictionary.path, f"{problems[0]}{others}"), DictionaryWarning, stacklevel=2
        )
    return forms


def _forms_of_bases(path: Path, lexicon: Lexicon) -> Paradigm:
    from corsynt.morphology.bases import read_bases

    added, dropped = read_bases(path, lexicon.transducer)
    if dropped:
        raise NotationError(
            tr("{path}: only the bases.txt of a grammar folder may drop a lemma", path=path)
        )
    return [
        (form, Reading.of(base.lemma, features))
        for base in added
        for form, features in lexicon.transducer.inflect(base)
    ]
