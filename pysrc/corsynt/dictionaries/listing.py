"""A dictionary's entries and forms, as its author wants to see them."""

import os
from collections.abc import Callable
from pathlib import Path

from corsynt.dictionaries.automaton import automaton_of, open_set
from corsynt.dictionaries.files import (
    BASES,
    Dictionary,
    Notes,
    files_of,
    read_dictionary,
    warn_of_unsupported,
)
from corsynt.dictionaries.pairs import open_pair
from corsynt.dictionaries.personal import Entry, personal_path
from corsynt.dictionaries.shelf import inflected_forms
from corsynt.morphology.grammar import numbered_fields
from corsynt.morphology.lexicon import Lexicon
from corsynt.morphology.spellings import normalise
from corsynt.support.language import DEFAULT, Language


def entry_lines(path: Path | None, language: Language = DEFAULT) -> list[str]:
    """The entries of a dictionary, by default the user's own, in alphabetical order."""
    if path and (files := files_of(path))[1:]:
        return sorted({entry.word for entry in open_pair(*files).entries()})
    if path and path.suffix == BASES:
        return sorted(" ".join(fields) for _, fields in numbered_fields(path))
    dictionary = _read(path, language)
    inflected = dictionary.notes.inflected
    plain = set(dictionary) - {entry.word for entry in inflected}
    forbidden = (f"*{word}" for word in dictionary.notes.forbidden)
    return sorted({*plain, *forbidden, *(str(entry).replace("\t", " ") for entry in inflected)})


class Expansion:
    """The forms that a dictionary stands for. `lexicon` is called only if an entry has a model."""

    def __init__(
        self, path: Path | None, lexicon: Callable[[], Lexicon], language: Language = DEFAULT
    ) -> None:
        self.path = path or personal_path(language)
        self._named = path
        self._language = language
        self._lexicon = lexicon

    def all_forms(self) -> list[str]:
        """Every form, sorted."""
        dictionary = _read(self._named, self._language)
        return sorted({*dictionary, *self._inflected(dictionary, dictionary.notes.inflected)})

    def forms(self, entry: str) -> list[str]:
        """The forms of one entry. With an affix file, `word/FLAGS` need not be in the file."""
        entry = normalise(entry)
        if (files := files_of(self.path))[1:]:
            pair = open_pair(*files)
            warn_of_unsupported(files[1], pair.unsupported)
            entries = (
                [pair.entry(entry)]
                if "/" in entry
                else [found for found in pair.entries() if normalise(found.word) == entry]
            )
            return list(dict.fromkeys(form for found in entries for form in pair.forms(found)))
        if self.path.suffix == BASES:
            paradigm = inflected_forms(_read(self._named, self._language), self._lexicon())
            return list(dict.fromkeys(form for form, reading in paradigm if reading.lemma == entry))
        dictionary = _read(self._named, self._language)
        models = [found for found in dictionary.notes.inflected if found.word == entry]
        listed = [entry] if entry in dictionary else []
        return list(dict.fromkeys([*listed, *self._inflected(dictionary, models)]))

    def _inflected(self, dictionary: Dictionary, entries: list[Entry]) -> list[str]:
        if not entries and dictionary.path.suffix != BASES:
            return []
        chosen = Dictionary(dictionary.path, dictionary.words, Notes(entries))
        return [form for form, _ in inflected_forms(chosen, self._lexicon())]


def _read(path: Path | None, language: Language) -> Dictionary:
    if path is None and not os.path.exists(personal_path(language)):  # noqa: PTH110
        return Dictionary(personal_path(language), open_set(automaton_of([])), Notes())
    return read_dictionary(path or personal_path(language), as_tokens=False)
