"""Reads a dictionary file of any supported kind."""

import os
import re
import warnings
import zlib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import islice
from pathlib import Path

import ducer

from corsynt.dictionaries.automaton import MAGIC, automaton_in, automaton_of, open_set
from corsynt.dictionaries.directives import ASKED
from corsynt.dictionaries.encodings import read_word_list
from corsynt.dictionaries.engine import Engine, has_engine
from corsynt.dictionaries.ispell import Ispell, is_ispell, missing_list
from corsynt.dictionaries.pairs import HunspellPair, files_of, open_pair
from corsynt.dictionaries.personal import Entry, parse_entries
from corsynt.errors import DictionaryWarning, NotationError
from corsynt.morphology import hunspell as hunspell_module
from corsynt.morphology import spellings, storage
from corsynt.morphology.hunspell import read_bytes
from corsynt.morphology.spellings import normalise
from corsynt.morphology.storage import pack, unpack
from corsynt.support.cache import cached_bytes
from corsynt.support.plain_data import decode, encode
from corsynt.translation import about, tr

__all__ = ["BASES", "Dictionary", "Notes", "files_of", "read_dictionary", "warn_of_unsupported"]

BASES = ".bases"

_LARGEST_UNCACHED_BYTES = 20_000
_MOST_FORMS_EXPANDED = 1_500_000
_MOST_DIRECTIVES_NAMED = 20
_ASPELL_HEADER, _LIBREOFFICE_HEADER, _LIBREOFFICE_RULE = "personal_ws-", "OOoUserDict", "---"
_LOCALE = re.compile(r"([a-z]{2}(?=\.dic$)|[a-z]{2,3}(?=[_-][A-Z]{2}))")


@dataclass
class Notes:
    """What a dictionary says besides which words exist."""

    inflected: list[Entry] = field(default_factory=list)
    forbidden: set[str] = field(default_factory=set)
    """The `*word` of a list."""
    refused: set[str] = field(default_factory=set)
    """The forbidden forms of a Hunspell pair."""
    kept_case: dict[str, str] = field(default_factory=dict)
    """The forms that keep their case, by their small letters."""
    capitals: set[str] = field(default_factory=set)
    """The words that have a capital inside, all in capitals."""
    unsuggested: set[str] = field(default_factory=set)
    unsupported: list[str] = field(default_factory=list)
    unlisted: list[str] = field(default_factory=list)
    """The directives that only Hunspell itself applies."""
    language: str = ""
    is_hunspell: bool = False
    is_undeclared_utf8: bool = False


@dataclass
class Dictionary:
    """The words of a file. Those of `notes.inflected` have more forms, which need the lexicon."""

    path: Path
    words: ducer.Set
    notes: Notes
    engine: Engine | None = None

    def __contains__(self, word: str) -> bool:
        return word.encode(errors="replace") in self.words

    def __iter__(self) -> Iterator[str]:
        return (word.decode() for word in self.words)

    def accepts(self, form: str, hidden: Sequence[str]) -> bool:
        """Whether it has this form or one that its capitals hide, or its rules allow it."""
        if form in self or (self.engine and self.engine.accepts(form)):
            return True
        if self.refuses(hidden) or form.lower() in self.notes.kept_case:
            return False
        return form in self.notes.capitals or any(map(self.__contains__, hidden))

    def refuses(self, spellings: Sequence[str]) -> bool:
        """Whether one of these is a forbidden form."""
        return not self.notes.refused.isdisjoint(spellings)


def read_dictionary(path: Path, *, as_tokens: bool = True) -> Dictionary:
    """The dictionary at `path`; a large one is compiled into the cache.

    With `as_tokens`, words are cut as the checker meets them: no elided prefix, no space.
    """
    files = files_of(path)
    if files[1:] and not os.path.exists(files[0]) and is_ispell(files[1]):  # noqa: PTH110
        raise missing_list(*files)
    contents = [read_bytes(file) for file in files]
    if contents[0].startswith(MAGIC):
        return Dictionary(path, open_set(automaton_in(contents[0], path)), Notes())
    if path.suffix == BASES:
        return Dictionary(path, open_set(automaton_of([])), Notes())

    def build() -> bytes:
        words, notes = _read_pair(*files, as_tokens=as_tokens) if files[1:] else _read_list(path)
        if as_tokens:
            words = {part.removesuffix(".") for word in words for part in word.split()}
            words -= notes.refused
        notes.capitals = {word.upper() for word in words if word[1:] != word[1:].lower()}
        return pack([automaton_of(words), encode(notes)])

    if as_tokens and sum(map(len, contents)) > _LARGEST_UNCACHED_BYTES:
        code = sorted(Path(__file__).parent.glob("*.py"))
        code += [Path(str(module.__file__)) for module in (hunspell_module, spellings, storage)]
        name = f"dictionary-{zlib.crc32(os.fsencode(path.name)):08x}{'' if has_engine() else 'x'}"
        automaton, encoded = unpack(cached_bytes(name, [*files, *code], build))
    else:
        automaton, encoded = unpack(memoryview(build()))
    notes: Notes = decode(encoded, Notes, Entry)
    dictionary = Dictionary(path, open_set(automaton), notes)
    warn_of_unsupported(files[-1], notes.unsupported)
    if not as_tokens:
        _warn(files[-1], tr("a list of forms cannot show the effect of"), notes.unlisted)
    elif notes.is_hunspell and has_engine():
        dictionary.engine = Engine(files[0], notes.is_undeclared_utf8)
    else:
        _warn(files[-1], tr("ignored until you `pip install chunspell`"), notes.unlisted)
    return dictionary


def warn_of_unsupported(aff: Path, directives: list[str]) -> None:
    _warn(aff, tr("not supported, and so ignored"), directives)


def _warn(aff: Path, problem: str, directives: list[str]) -> None:
    if directives:
        named = ", ".join(directives[:_MOST_DIRECTIVES_NAMED])
        more = "…" if directives[_MOST_DIRECTIVES_NAMED:] else ""
        warnings.warn(about(aff, about(problem, named + more)), DictionaryWarning, stacklevel=2)


def _read_pair(words: Path, aff: Path, *, as_tokens: bool) -> tuple[set[str], Notes]:
    pair = open_pair(words, aff, as_tokens=as_tokens)
    if isinstance(pair, Ispell):
        forms = {normalise(form) for entry in pair.entries() for form in pair.forms(entry)}
        return forms, Notes(unsupported=pair.unsupported)
    locale = _LOCALE.match(words.name)
    notes = Notes(
        unsupported=pair.unsupported,
        unlisted=sorted(ASKED.intersection(pair.options)),
        language=re.split("[_-]", pair.options.get("LANG", locale[1] if locale else ""))[0],
        is_hunspell=True,
        is_undeclared_utf8="SET" not in pair.options and pair.hunspell.encoding == "UTF-8",
    )
    return _expand(pair, notes, may_abridge=as_tokens and has_engine()), notes


def _expand(pair: HunspellPair, notes: Notes, *, may_abridge: bool) -> set[str]:
    """The forms of a pair. A vast one is abridged to its entries: Hunspell knows the rest."""
    entries = list(pair.entries())
    is_abridged = may_abridge and pair.estimated_size(entries) > _MOST_FORMS_EXPANDED
    words: set[str] = set()
    listed, banned, kept_case, any_case = set[str](), set[str](), set[str](), set[str]()
    for entry in entries:
        if pair.is_forbidden(entry):
            banned.add(normalise(entry.word))
            notes.refused.update(map(normalise, pair.forms(entry)))
            continue
        whole = pair.forms(entry)
        forms = {normalise(form) for form in (islice(whole, 1) if is_abridged else whole)}
        if entry.word in forms:
            listed.add(entry.word)
        is_hidden = pair.has_flag(entry, "NOSUGGEST", "SUBSTANDARD")
        (notes.unsuggested if is_hidden else words).update(forms)
        if "KEEPCASE" in pair.options:
            (kept_case if pair.has_flag(entry, "KEEPCASE") else any_case).update(forms)
    # An entry outweighs the affixed form of a forbidden one.
    notes.refused = banned | (notes.refused - listed)
    notes.unsuggested -= words
    notes.kept_case = {form.lower(): form for form in sorted(kept_case - any_case)}
    return (words | notes.unsuggested) - notes.refused


def _read_list(path: Path) -> tuple[set[str], Notes]:
    if path.suffix == ".hash":
        raise NotationError(
            tr("{path}: ispell's compiled files are not read; name its word list", path=path)
        )
    words: set[str] = set()
    notes = Notes()
    for entry in parse_entries(_without_header(read_word_list(path).splitlines()), path):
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
