"""What a user may ask of a `Checker`."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from corsynt.errors import CorsyntError
from corsynt.fault import ADVICE
from corsynt.support.language import DEFAULT, Language, language_codes
from corsynt.translation import tr

CHOICES = {
    "spelling-bias": ("balanced", "typing", "ear"),
    "typography": ("france", "canada"),
    "orthography": ("both", "traditional", "1990"),
}
"""The settings that take one of a few values, named as in a settings file."""
CHOSEN = (*CHOICES, "language")
"""The same, with the one whose values are the folders of data that exist."""

# These two undo each other, so their category never switches them on: `orthography` does.
_ORTHOGRAPHY_OF_RULE = {"traditional-spelling": "traditional", "reformed-spelling": "1990"}
# Its rule file says so too, but `reports` must be right without loading any.
_ONLY_IF_NAMED = ("syntax",)
_ITEMS_OF_LIST = {"enable": str, "disable": str, "rules": Path, "dictionaries": Path}


@dataclass(frozen=True, kw_only=True)
class Settings:
    """The options of a `Checker`."""

    enable: tuple[str, ...] = ()
    """Rule ids and categories to switch on."""
    disable: tuple[str, ...] = ()
    """Rule ids and categories to switch off."""
    rules: tuple[Path, ...] = ()
    """Prolog rule files, or folders of them, loaded over the built-in rules."""
    grammar: Path | None = None
    """A folder whose files replace the built-in grammar files of the same name."""
    dictionaries: tuple[Path, ...] = ()
    """Dictionaries whose words are accepted, besides the user's own."""
    hunspell_folder: Path | None = None
    """The folder holding the language's Hunspell dictionary, if it is not a usual one."""
    spelling_bias: Literal["balanced", "typing", "ear"] = "balanced"
    """Which kind of misspelling the suggestions favour."""
    thorough: bool = False
    """Parse every sentence in full, and not only those that a first look finds suspect."""
    typography: Literal["france", "canada"] = "france"
    """Whose usage the typography rules follow, once they are switched on."""
    orthography: Literal["both", "traditional", "1990"] = "both"
    """Which spelling is wanted of the words that the 1990 reform changed."""
    language: str = DEFAULT.code
    """The code of the text's language."""

    def __post_init__(self) -> None:
        # A program may well give a list for a tuple, one item for several, or a string for a path.
        for name, kind in _ITEMS_OF_LIST.items():
            given = getattr(self, name)
            items = [given] if isinstance(given, str | Path) else given
            object.__setattr__(self, name, tuple(map(kind, items)))
        for name in ("grammar", "hunspell_folder"):
            if (folder := getattr(self, name)) is not None:
                object.__setattr__(self, name, Path(folder))
        for name, value in self.choices().items():
            if value not in (values := allowed_values(name)):
                allowed = ", ".join(map(repr, values))
                raise CorsyntError(
                    tr(
                        "{name} must be one of {allowed}, not {value!r}",
                        name=name.replace("-", "_"),
                        allowed=allowed,
                        value=value,
                    )
                )

    def choices(self) -> dict[str, str]:
        """The value of each setting of `CHOSEN`."""
        return {name: getattr(self, name.replace("-", "_")) for name in CHOSEN}

    def reports(self, rule: str, category: str, *, only_if_named: bool = False) -> bool:
        """Whether faults of this rule are wanted. Naming the rule outweighs naming its category."""
        if rule in self.disable or rule in self.enable:
            return rule not in self.disable
        if category in self.disable or only_if_named or rule in _ONLY_IF_NAMED:
            return False
        if rule in _ORTHOGRAPHY_OF_RULE:
            return self.orthography == _ORTHOGRAPHY_OF_RULE[rule]
        return category in self.enable or category not in ADVICE


def allowed_values(name: str) -> Sequence[str]:
    """What a setting of `CHOSEN` may be."""
    return language_codes() if name == "language" else CHOICES[name]


def language_of(settings: Settings) -> Language:
    """The data that these settings check a text with."""
    return Language(settings.language, settings.grammar)
