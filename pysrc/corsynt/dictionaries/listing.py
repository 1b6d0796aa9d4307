"""A dictionary's entries and forms, as its author wants to see them."""

import os
from collections.abc import Callable
from pathlib import Path

from corsynt.dictionaries.affixes import Expander
from corsynt.dictionaries.automaton import automaton_of, open_set
from corsynt.dictionaries.files import (
    Dictionary,
    Notes,
    files_of,
    read_dictionary,
    warn_of_unsupported,
)
from corsynt.dictionaries.personal import Entry, personal_path
from corsynt.dictionaries.shelf import inflected_forms
from corsynt.morphology.hunspell import Hunspell
from corsynt.morphology.lexicon import Lexicon
from corsynt.morphology.spellings import normalise


def entry_lines(path: Path | None) -> list[str]:
    """The entries of a dictionary, by default the user's own, in alphabetical order."""
    if path and (files := files_of(path))[1:]:
        return sorted({entry.word for entry in Hunspell(files[0]).entries()})
    dictionary = _read(path)
    inflected = dictionary.notes.inflected
    plain = set(dictionary) - {entry.word for entry in inflected}
    forbidden = (f"*{word}" for word in dictionary.notes.forbidden)
    return sorted({*plain, *forbidden, *(str(entry).replace("\t", " ") for entry in inflected)})


class Expansion:
    """The forms that a dictionary stands for. `lexicon` is called only if an entry has a model."""

    def __init__(self, path: Path | None, lexicon: Callable[[], Lexicon]) -> None:
        self.path = path or personal_path()
        self._named = path
        self._lexicon = lexicon

    def all_forms(self) -> list[str]:
        """Every form, sorted."""
        dictionary = _read(self._named)
        return sorted({*dictionary, *self._inflected(dictionary, dictionary.notes.inflected)})

    def forms(self, entry: str) -> list[str]:
        """The forms of one entry. With a Hunspell pair, `word/FLAGS` need not be in the file."""
        entry = normalise(entry)
        if (files := files_of(self.path))[1:]:
            hunspell = Hunspell(files[0])
            warn_of_unsupported(files[1], hunspell.unsupported)
            entries = (
                [hunspell.entry(entry)]
                if "/" in entry
                else [found for found in hunspell.entries() if normalise(found.word) == entry]
            )
            expander = Expander(hunspell)
            return list(dict.fromkeys(form for found in entries for form in expander.forms(found)))
        dictionary = _read(self._named)
        models = [found for found in dictionary.notes.inflected if found.word == entry]
        listed = [entry] if entry in dictionary else []
        return list(dict.fromkeys([*listed, *self._inflected(dictionary, models)]))

    def _inflected(self, dictionary: Dictionary, entries: list[Entry]) -> list[str]:
        if not entries:
            return []
        chosen = Dictionary(dictionary.path, dictionary.words, Notes(entries))
        return [form for form, _ in inflected_forms(chosen, self._lexicon())]


def _read(path: Path | None) -> Dictionary:
    if path is None and not os.path.exists(personal_path()):  # noqa: PTH110
        return Dictionary(personal_path(), open_set(automaton_of([])), Notes())
    return read_dictionary(path or personal_path(), as_tokens=False)
