"""Keeps the parsed relations in the cache."""

from pathlib import Path

from corsynt.support.cache import cached_object
from corsynt.support.resources import NOTATIONS
from corsynt.syntax.relations import Position, Relations


def load_relations(path: Path) -> Relations:
    """The relations of a file, parsed only when it has changed."""

    def parse() -> Relations:
        # Lark is slow to import.
        from corsynt.syntax.relations_reader import read_relations

        return read_relations(path)

    code = [Path(__file__).with_name(f"relations{end}.py") for end in ("", "_reader")]
    return cached_object("relations", [path, NOTATIONS / "relations.lark", *code], parse, Position)
