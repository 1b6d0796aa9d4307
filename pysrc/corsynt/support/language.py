"""The language of the text being checked: three folders of data, named by its code."""

from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import NamedTuple

from corsynt.errors import NotationError
from corsynt.support.resources import DATA, read_source
from corsynt.translation import tr


class Conventions(NamedTuple):
    """A language's `language.toml`, which explains each field."""

    quotation_marks: list[str]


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
        return _conventions(self.dictionaries / "language.toml")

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


@cache
def _conventions(path: Path) -> Conventions:
    import tomllib

    table = tomllib.loads(read_source(path))
    return Conventions(**{key.replace("-", "_"): value for key, value in table.items()})
