"""What the user who starts the server decides."""

from collections.abc import Collection
from dataclasses import dataclass


@dataclass(frozen=True, kw_only=True)
class Policy:
    """The options of `corsynt serve`, besides its address and the checker's."""

    longest_text: int
    most_requests: int
    origins: Collection[str]
    """The web sites that may check texts."""
    open_dictionary: bool
    """Programs on this machine may read and change the personal dictionary."""
    languagetool_ids: bool
    """An unknown word is reported as LanguageTool reports it."""
