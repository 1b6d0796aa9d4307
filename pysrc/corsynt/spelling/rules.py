"""The ids of the spelling faults, and what a language says of them."""

from functools import cache

from corsynt.support.language import Language
from corsynt.support.resources import data_lines

UNKNOWN_WORD, CAPITAL_ACCENT = SPELLING_RULES = "unknown-word", "capital-accent"


def explanations(language: Language) -> dict[str, str]:
    """The spelling rules that a language has, each with its explanation."""
    texts = _texts(language)
    return {rule: texts[rule] for rule in SPELLING_RULES if rule in texts}


def message(language: Language, name: str, word: str) -> str:
    """A message about a word. One written for its first letter comes before the general one."""
    texts = _texts(language)
    return (texts.get(f"{name} {word[0]}") or texts[name]).replace("{word}", word)


@cache
def _texts(language: Language) -> dict[str, str]:
    lines = data_lines(language.dictionaries / "spelling-messages.txt")
    return {name.strip(): text.strip() for name, _, text in (line.partition("|") for line in lines)}
