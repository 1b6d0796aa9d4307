"""Reads a dictionary file of any supported kind."""

import os
import warnings
import zlib
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

import ducer

from corsynt.cache import cached_bytes, decode, encode
from corsynt.dictionaries.affixes import Expander, has_flag
from corsynt.dictionaries.automaton import MAGIC, automaton_in, automaton_of, open_set
from corsynt.dictionaries.personal import Entry, parse_entries
from corsynt.errors import DictionaryWarning
from corsynt.morphology import hunspell as hunspell_module
from corsynt.morphology import storage
from corsynt.morphology.hunspell import Hunspell, read_bytes
from corsynt.morphology.spellings import normalise
from corsynt.morphology.storage import pack, unpack
from corsynt.resources import read_source

_LARGEST_UNCACHED_BYTES = 20_000
_ASPELL_HEADER, _LIBREOFFICE_HEADER, _LIBREOFFICE_RULE = "personal_ws-", "OOoUserDict", "---"


@dataclass
class Notes:
    """What a dictionary says besides which words exist."""

    inflected: list[Entry] = field(default_factory=list)
    forbidden: set[str] = field(default_factory=set)
    unsuggested: set[str] = field(default_factory=set)
    unsupported: list[str] = field(default_factory=list)


@dataclass
class Dictionary:
    """The words of a file. Those of `notes.inflected` have more forms, which need the lexicon."""

    path: Path
    words: ducer.Set
    notes: Notes

    def __contains__(self, word: str) -> bool:
        return word.encode(errors="replace") in self.words

    def __iter__(self) -> Iterator[str]:
        return (word.decode() for word in self.words)


def files_of(path: Path) -> list[Path]:
    """The files of the dictionary that `path` names: a Hunspell pair, `.dic` first, or itself."""
    if path.suffix in (".dic", ".aff"):
        pair = [path.with_suffix(".dic"), path.with_suffix(".aff")]
        if path.suffix == ".aff" or os.path.exists(pair[1]):  # noqa: PTH110
            return pair
    return [path]


def read_dictionary(path: Path, *, as_tokens: bool = True) -> Dictionary:
    """The dictionary at `path`; a large one is compiled into the cache.

    With `as_tokens`, words are cut as the checker meets them: no elided prefix, no space.
    """
    files = files_of(path)
    contents = [read_bytes(file) for file in files]
    if contents[0].startswith(MAGIC):
        return Dictionary(path, open_set(automaton_in(contents[0], path)), Notes())

    def build() -> bytes:
        words, notes = _read_pair(files[0], as_tokens) if files[1:] else _read_list(path)
        if as_tokens:
            words = {part.removesuffix(".") for word in words for part in word.split()}
        return pack([automaton_of(words), encode(notes)])

    if as_tokens and sum(map(len, contents)) > _LARGEST_UNCACHED_BYTES:
        code = [*sorted(Path(__file__).parent.glob("*.py")), Path(hunspell_module.__file__)]
        code.append(Path(storage.__file__))
        name = f"dictionary-{zlib.crc32(os.fsencode(path.name)):08x}"
        automaton, notes = unpack(cached_bytes(name, [*files, *code], build))
    else:
        automaton, notes = unpack(memoryview(build()))
    dictionary = Dictionary(path, open_set(automaton), decode(notes, Notes, Entry))
    warn_of_unsupported(files[-1], dictionary.notes.unsupported)
    return dictionary


def warn_of_unsupported(aff: Path, directives: list[str]) -> None:
    if directives:
        message = f"{aff}: not supported, and so ignored: {', '.join(directives)}"
        warnings.warn(message, DictionaryWarning, stacklevel=2)


def _read_pair(dic: Path, as_tokens: bool) -> tuple[set[str], Notes]:
    hunspell = Hunspell(dic)
    if as_tokens:
        for flag, prefixes in list(hunspell.prefixes.items()):
            hunspell.prefixes[flag] = [p for p in prefixes if "'" not in normalise(p.add)]
            if not hunspell.prefixes[flag]:
                del hunspell.prefixes[flag]
    expander = Expander(hunspell)
    notes = Notes(unsupported=hunspell.unsupported)
    words: set[str] = set()
    forbidden: set[str] = set()
    for entry in hunspell.entries():
        forms = set(map(normalise, expander.forms(entry)))
        if has_flag(hunspell, entry, "FORBIDDENWORD"):
            forbidden |= forms
        else:
            (notes.unsuggested if has_flag(hunspell, entry, "NOSUGGEST") else words).update(forms)
    notes.unsuggested -= words
    return (words | notes.unsuggested) - forbidden, notes


def _read_list(path: Path) -> tuple[set[str], Notes]:
    words: set[str] = set()
    notes = Notes()
    for entry in parse_entries(_without_header(read_source(path).splitlines()), path):
        word, _, model = entry.word.partition("/")
        if word.startswith("*"):
            notes.forbidden.add(word[1:])
        elif word:
            words.add(word)
            if like := entry.like or model:
                notes.inflected.append(Entry(word, like))
    return words, notes


def _without_header(lines: list[str]) -> list[str]:
    first = lines[0].strip() if lines else ""
    if first.startswith(_LIBREOFFICE_HEADER) and _LIBREOFFICE_RULE in lines:
        return lines[lines.index(_LIBREOFFICE_RULE) + 1 :]
    return lines[1:] if first.isdecimal() or first.startswith(_ASPELL_HEADER) else lines
