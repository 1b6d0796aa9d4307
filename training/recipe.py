"""What training knows of a language: `recipes/<code>.toml`."""

import re
import tomllib
from argparse import ArgumentParser, ArgumentTypeError
from collections.abc import Container
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from corsynt.support.language import DEFAULT, Language

_FOLDER = Path(__file__).with_name("recipes")

Steps = dict[str, dict[str, Any]]
"""Functions of `training.conventions`, in order, each with its arguments."""


class Recipe(NamedTuple):
    """A table for each stage. The module that reads one says what its keys mean."""

    teachers: int
    treebanks: dict[str, Any]
    prose: dict[str, Any]
    vocabulary: dict[str, int]
    variety: dict[str, Any]
    slips: dict[str, Any]
    teacher: dict[str, Any]
    student: dict[str, Any]
    confidence: dict[str, float]


@cache
def recipe_of(language: Language) -> Recipe:
    return Recipe(**tomllib.loads((_FOLDER / f"{language.code}.toml").read_text(encoding="utf-8")))


def add_language_option(parser: ArgumentParser) -> None:
    """`--language`, whose value is a `Language` that has a recipe."""
    known = sorted(path.stem for path in _FOLDER.glob("*.toml"))

    def language(code: str) -> Language:
        if code not in known:
            raise ArgumentTypeError(f"no recipe {_FOLDER / code}.toml")
        return Language(code)

    parser.add_argument("--language", type=language, default=DEFAULT, metavar="|".join(known))


def work_folder(language: Language) -> Path:
    """Where a run keeps its stages, unless it is told otherwise."""
    return Path("build/training", language.code)


def respelt(form: str, language: Language, known: Container[str]) -> str:
    """An unknown word in today's spelling, if one of the recipe's changes gives a known one."""
    for old, new in recipe_of(language).prose.get("respellings", ()):
        other = re.sub(old, new, form)
        if other != form and form.lower() not in known and other.lower() in known:
            return other
    return form
