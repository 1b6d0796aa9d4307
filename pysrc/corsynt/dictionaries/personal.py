"""Personal dictionaries: plain text that any number of programs may change at once."""

import os
import re
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import NamedTuple

from corsynt.dictionaries.encodings import encoded_like, read_word_list
from corsynt.errors import CorsyntError, NotationError
from corsynt.morphology.spellings import normalise
from corsynt.support.atomic import write_atomically
from corsynt.support.language import DEFAULT, Language
from corsynt.translation import os_reason, tr

FORMAT_VERSION = 1
HEADER = "# corsynt dictionary, format "

_LIKE = "like:"
_ENTRY = re.compile(rf"(?P<word>.*?)(?:\s+{_LIKE}(?P<like>\S*))?")
_WORD = re.compile(r"(?=.*\w)[^\s#/*][^\s#/]*")
_LOCK_SECONDS = 30


class Entry(NamedTuple):
    """A word, and the known word that it is inflected like, if any."""

    word: str
    like: str = ""

    def __str__(self) -> str:
        return f"{self.word}\t{_LIKE}{self.like}" if self.like else self.word


def personal_path(language: Language = DEFAULT) -> Path:
    """The user's own dictionary: `CORSYNT_PERSONAL_DICTIONARY`, or one beside their settings."""
    if chosen := os.environ.get("CORSYNT_PERSONAL_DICTIONARY"):
        return Path(chosen)
    from platformdirs import user_config_path

    name = "personal.txt" if language.code == DEFAULT.code else f"personal-{language.code}.txt"
    return user_config_path("corsynt", appauthor=False) / name


class PersonalDictionary:
    """The dictionary at `path`, by default the user's own. A missing file is an empty one.

    Every method raises `CorsyntError` on failure, and then leaves the file as it was.
    """

    def __init__(self, path: Path | None = None, language: Language = DEFAULT) -> None:
        self.path = path or personal_path(language)

    def entries(self) -> list[Entry]:
        """The entries, in file order."""
        return list(parse_entries(self._lines(), self.path))

    def add(self, word: str, like: str = "") -> bool:
        """Accept `word` from now on. False if it was there already."""
        entry = Entry(checked_word(word), like and checked_word(like))
        with self._locked():
            lines = self._lines()
            present = [old for old in parse_entries(lines, self.path) if old.word == entry.word]
            if entry in present or (present and not like):
                return False
            self._write([*(line for line in lines if _entry(line) != Entry(entry.word)), entry])
        return True

    def remove(self, word: str) -> bool:
        """Drop every entry for `word`. False if there was none."""
        word = normalise(word)
        with self._locked():
            lines = self._lines()
            if all(entry.word != word for entry in parse_entries(lines, self.path)):
                return False
            self._write(line for line in lines if _entry(line).word != word)
        return True

    def _lines(self) -> list[str]:
        return read_word_list(self.path).splitlines() if os.path.exists(self.path) else []  # noqa: PTH110

    def _write(self, lines: Iterable[str | Entry]) -> None:
        text = "".join(f"{line}\n" for line in lines)
        header = "" if text.startswith(HEADER) else f"{HEADER}{FORMAT_VERSION}\n"
        write_atomically(self.path, encoded_like(self.path, header + text))

    @contextmanager
    def _locked(self) -> Iterator[None]:
        from filelock import FileLock, Timeout

        target = Path(os.path.realpath(self.path))
        if target.suffix == ".dic" or target.name.startswith(".hunspell_"):
            raise CorsyntError(
                tr("{path}: a Hunspell dictionary is read, but never changed", path=self.path)
            )
        with ExitStack() as stack:
            try:
                target.parent.mkdir(parents=True, exist_ok=True)
                lock = target.with_name(f".{target.name}.lock")
                stack.enter_context(FileLock(lock, timeout=_LOCK_SECONDS))
            except Timeout:
                raise CorsyntError(
                    tr("{path}: another program keeps it locked", path=self.path)
                ) from None
            except OSError as error:
                raise CorsyntError(
                    tr("{path}: cannot write: {reason}", path=self.path, reason=os_reason(error))
                ) from None
            yield


def checked_word(word: str) -> str:
    """`word` as a dictionary stores it."""
    word = normalise(word.strip())
    if not (word.isprintable() and _WORD.fullmatch(word)):
        raise CorsyntError(
            tr("{word!r} is not a word: it needs a letter, and no space, # or /", word=word)
        )
    return word


def parse_entries(lines: list[str], path: Path) -> Iterator[Entry]:
    """The entries of a personal dictionary or a plain word list."""
    if lines and lines[0].startswith(HEADER):
        version = lines[0].removeprefix(HEADER).strip()
        if version != str(FORMAT_VERSION):
            raise NotationError(
                tr(
                    "{path}: written in dictionary format {version!r}, and this Corsynt reads "
                    "format {format_version}; upgrade Corsynt",
                    path=path,
                    version=version,
                    format_version=FORMAT_VERSION,
                )
            )
    return (entry for entry in map(_entry, lines) if entry.word)


def _entry(line: str) -> Entry:
    content = normalise(line.partition("#")[0].strip())
    if _LIKE in content and (match := _ENTRY.fullmatch(content)):
        return Entry(match["word"], match["like"] or "")
    return Entry(content)
