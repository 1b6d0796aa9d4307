"""The language of the text being checked: three folders of data, named by its code."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import takewhile
from pathlib import Path
from typing import Any, NamedTuple

from corsynt.errors import NotationError
from corsynt.support.resources import DATA, read_source
from corsynt.translation import about, tr
from corsynt.translation import language as interface_language

_NEVER = "(?!)"


class Conventions(NamedTuple):
    """A language's `language.toml`, where keys have hyphens. A pattern is a regular expression."""

    name: Mapping[str, str]
    """In each language of the interface."""
    aliases: Sequence[str]
    """What files and other programs call it, in small letters and without a region."""
    variants: Mapping[str, str]
    """The tags that the server lists, with their English names. All get the same rules."""
    quotation_marks: Sequence[str]
    """Around a word in a message."""
    trial: Sequence[str]
    """A faulty sentence and its replacement, for `corsynt doctor`."""
    languagetool_id: str
    """The id by which LanguageTool's clients know an unknown word."""
    contextual_traits: Sequence[str] = ()
    """They mark the forms that only a neighbour calls for, which a correction avoids."""
    kept_traits: Sequence[str] = ()
    """A correction keeps these as they are, present or absent, where it can."""
    telling_letters: str = ""
    """A word with one of these speaks for the language."""
    foreign_letters: str = ""
    """A word with one of these speaks against it."""
    coordinators: Sequence[str] = ()
    """An item of a list that ends with one goes on in the next."""
    settings: Sequence[str] = ()
    """The settings that mean something in this language only."""
    earlier_message: str = _NEVER
    """The pattern of the title that a mail program puts above the message being answered."""
    code_styles: str = _NEVER
    """The pattern of a word processor's styles for code, with only their ASCII letters."""
    quote_styles: str = _NEVER
    """The same for block quotations."""
    before_raised_ending: str = _NEVER
    """The pattern of an abbreviation or a number that raised letters may end."""
    raised_ending: str = _NEVER
    """The pattern of those letters. Any others call a note."""
    latex_symbols: Mapping[str, str] = {}
    """The commands that babel adds, and what they print."""
    latex_spaces_punctuation: bool = False
    """Whether babel sets the spaces around punctuation by itself."""


@dataclass(frozen=True)
class Language:
    """What the stages know of a language, they read through this."""

    code: str
    own_grammar: Path | None = None
    """A user's folder, whose files replace the grammar files of the same name."""

    @property
    def grammar(self) -> Path:
        return DATA / "grammar" / self.code

    @property
    def dictionaries(self) -> Path:
        return DATA / "dictionaries" / self.code

    @property
    def prolog(self) -> Path:
        return DATA / "prolog" / self.code

    @property
    def conventions(self) -> Conventions:
        return _conventions(self.code)

    @property
    def name(self) -> str:
        """As the interface calls it."""
        return self.conventions.name.get(interface_language(), self.code)

    def labels(self, section: str) -> Mapping[str, str]:
        """A section of `labels.toml`: what editors and the page say to the writer."""
        labels: Mapping[str, str] = _table(self.dictionaries / "labels.toml")[section]
        return labels

    def is_named(self, tag: str) -> bool:
        """Whether a tag or a name, such as `fr_CA` or `french`, is of this language."""
        return "".join(takewhile(str.isalpha, tag)).lower() in self.conventions.aliases

    def quoted(self, words: str) -> str:
        """`words` as a message quotes them."""
        opening, closing = self.conventions.quotation_marks
        return f"{opening}{words}{closing}"

    def grammar_file(self, name: str) -> Path:
        """The grammar file of this name: the user's if there is one, else ours."""
        if (folder := self.own_grammar) is not None:
            if not folder.is_dir():
                raise NotationError(tr("{override}: no such grammar folder", override=folder))
            if (folder / name).is_file():
                return folder / name
        return self.grammar / name


DEFAULT = Language("fr")


def language_codes() -> list[str]:
    """The codes of the languages that this copy has, the default first."""
    found = {
        path.name
        for top in ("grammar", "dictionaries")
        for path in (DATA / top).iterdir()
        if path.is_dir() and path.name.isalpha()
    }
    return sorted(found, key=lambda code: (code != DEFAULT.code, code))


def language_named(tag: str) -> Language | None:
    """The language of ours that a tag or a name stands for."""
    return next((each for each in map(Language, language_codes()) if each.is_named(tag)), None)


@cache
def _conventions(code: str) -> Conventions:
    path = Language(code).dictionaries / "language.toml"
    try:
        return Conventions(**{key.replace("-", "_"): value for key, value in _table(path).items()})
    except TypeError as error:
        raise NotationError(about(path, str(error).partition("() ")[2])) from None


@cache
def _table(path: Path) -> dict[str, Any]:
    import tomllib

    try:
        return tomllib.loads(read_source(path))
    except tomllib.TOMLDecodeError as error:
        raise NotationError(tr("{path}: not valid TOML: {error}", path=path, error=error)) from None
