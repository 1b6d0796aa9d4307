"""What a user may ask of a `Checker`."""

from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from corsynt.errors import CorsyntError
from corsynt.fault import ADVICE
from corsynt.translation import tr

CHOICES = {
    "spelling-bias": ("balanced", "typing", "ear"),
    "typography": ("france", "canada"),
    "orthography": ("both", "traditional", "1990"),
}
"""The settings that take one of a few values, named as in a settings file."""

# These two undo each other, so their category never switches them on: `orthography` does.
_ORTHOGRAPHY_OF_RULE = {"traditional-spelling": "traditional", "reformed-spelling": "1990"}
FULL_PARSE_RULES = ("syntax",)
"""They run only when named, and every sentence is then parsed in full."""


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
    """The folder holding Dicollecte's `fr.dic` and `fr.aff`, if it is not a usual one."""
    spelling_bias: Literal["balanced", "typing", "ear"] = "balanced"
    """Which kind of misspelling the suggestions favour."""
    thorough: bool = False
    """Parse every sentence in full, and not only those that a first look finds suspect."""
    typography: Literal["france", "canada"] = "france"
    """Whose usage the typography rules follow, once they are switched on."""
    orthography: Literal["both", "traditional", "1990"] = "both"
    """Which spelling is wanted of the words that the 1990 reform changed."""
    language: str = "fr"
    """The code of the text's language."""

    def __post_init__(self) -> None:
        for name, value in self.choices().items():
            if value not in CHOICES[name]:
                allowed = ", ".join(map(repr, CHOICES[name]))
                raise CorsyntError(
                    tr(
                        "{name} must be one of {allowed}, not {value!r}",
                        name=name.replace("-", "_"),
                        allowed=allowed,
                        value=value,
                    )
                )

    def choices(self) -> dict[str, str]:
        """The value of each setting of `CHOICES`."""
        return {name: getattr(self, name.replace("-", "_")) for name in CHOICES}

    def reports(self, rule: str, category: str) -> bool:
        """Whether faults of this rule are wanted. Naming the rule outweighs naming its category."""
        if rule in self.disable or rule in self.enable:
            return rule not in self.disable
        if category in self.disable or rule in FULL_PARSE_RULES:
            return False
        if rule in _ORTHOGRAPHY_OF_RULE:
            return self.orthography == _ORTHOGRAPHY_OF_RULE[rule]
        return category in self.enable or category not in ADVICE
