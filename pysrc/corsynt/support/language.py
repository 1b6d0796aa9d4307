"""The language of the text being checked: three folders of data, named by its code."""

from dataclasses import dataclass
from pathlib import Path

from corsynt.errors import NotationError
from corsynt.support.resources import DATA
from corsynt.translation import tr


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

    def grammar_file(self, name: str) -> Path:
        """The grammar file of this name: the user's if there is one, else ours."""
        if (folder := self.own_grammar) is not None:
            if not folder.is_dir():
                raise NotationError(tr("{override}: no such grammar folder", override=folder))
            if (folder / name).is_file():
                return folder / name
        return self.grammar / name


DEFAULT = Language("fr")
