"""What a user may ask of a `Checker`."""

from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from corsynt.fault import ADVICE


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

    def reports(self, rule: str, category: str) -> bool:
        """Whether faults of this rule are wanted. Naming the rule outweighs naming its category."""
        for name in (rule, category):
            if name in self.disable:
                return False
            if name in self.enable:
                return True
        return category not in ADVICE
