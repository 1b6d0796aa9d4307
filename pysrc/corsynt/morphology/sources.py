"""The files that a language's lexicon is compiled from."""

from pathlib import Path
from typing import NamedTuple

from corsynt.morphology.locate import Locator
from corsynt.support.language import Language
from corsynt.support.resources import NOTATIONS

_COMMON_FILES = ("endings.txt", "bases.txt")
_CODE = (
    "bases",
    "grammar",
    "grammar_reader",
    "hunspell",
    "labels",
    "reading",
    "storage",
    "transducer",
)


class _Importer(NamedTuple):
    replaceable: tuple[str, ...]
    lists: tuple[str, ...]


_IMPORTERS = {
    "signatures": _Importer(
        ("dicollecte-models.txt",),
        ("dicollecte-tags.txt", "function-words.txt", "repairs.txt"),
    ),
    "ties": _Importer(
        ("ties.txt", "words.txt"),
        ("entries.txt", "function-words.txt"),
    ),
}


class Sources(NamedTuple):
    """The `.dic` files, and the language's own files or their replacements, by name."""

    importer: str
    dictionaries: list[Path]
    files: dict[str, Path]
    is_edited: bool

    @classmethod
    def of(cls, language: Language, hunspell_folder: Path | None) -> "Sources":
        locator = Locator(language)
        [importer], dictionaries = locator.labels["importer"], locator.find(hunspell_folder)
        files = {"morphology.vs": language.grammar_file("morphology.vs")}
        for name in (*_COMMON_FILES, *_IMPORTERS[importer].replaceable):
            is_replaced = (own := language.own_grammar) and (own / name).is_file()
            files[name] = (own if own and is_replaced else language.dictionaries) / name
        files |= {name: language.dictionaries / name for name in _IMPORTERS[importer].lists}
        is_edited = any(path.parent == language.own_grammar for path in files.values())
        return cls(importer, dictionaries, files, is_edited)

    def paths(self) -> list[Path]:
        """All that the compiled lexicon depends on, the code that compiles it included."""
        package = Path(__file__).parent
        return [
            *(path for dic in self.dictionaries for path in (dic, dic.with_suffix(".aff"))),
            *self.files.values(),
            NOTATIONS / "morphology.lark",
            *(package / f"{module}.py" for module in _CODE),
            *sorted(package.glob("importing/*.py")),
        ]
