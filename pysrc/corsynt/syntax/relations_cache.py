"""Keeps the parsed relations in the cache."""

from pathlib import Path
from typing import Any

from corsynt.support.cache import cached_object
from corsynt.support.resources import NOTATIONS
from corsynt.syntax.relations import Position, Positions, Relations


def load_relations(path: Path) -> Relations:
    """The relations of a file, parsed only when it has changed."""

    def parse() -> tuple[list[Any], list[int], list[Positions]]:
        # Lark is slow to import.
        from corsynt.syntax.relations_reader import read_relations

        # The few distinct lists of positions go apart, so that the rest is decoded at once.
        relations = read_relations(path)
        numbers = {found: n for n, found in enumerate(dict.fromkeys(relations.values()))}
        return list(relations), [numbers[found] for found in relations.values()], list(numbers)

    code = [Path(__file__).with_name(f"relations{end}.py") for end in ("", "_reader", "_cache")]
    inputs = [path, NOTATIONS / "relations.lark", *code]
    keys, numbers, positions = cached_object("relations", inputs, parse, Position)
    return dict(zip(keys, map(positions.__getitem__, numbers), strict=True))
