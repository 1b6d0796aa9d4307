"""Reads the `.dep` notation of dependency relations."""

from collections import defaultdict
from itertools import product
from pathlib import Path
from typing import Any

from corsynt.support.notation import error_at, parse_file
from corsynt.syntax.relations import SENTENCE, Position, Relations
from corsynt.syntax.slots import FUNCTIONS, SLOTS


def read_relations(path: Path) -> Relations:
    """The relations that a file declares."""
    categories = {name: {name} for name in (SENTENCE, *(slot.category for slot in SLOTS))}
    functions = {name: {name} for name in FUNCTIONS}

    def resolve(names: Any, known: dict[str, set[str]], what: str) -> set[str]:
        for name in names.children:
            if name not in known:
                raise error_at(path, name, f"unknown {what} '{name}'")
        return {member for name in names.children for member in known[name]}

    relations = defaultdict(set)
    statement: Any
    for statement in parse_file(path, "relations").children:
        if statement.data == "group":
            name, members = statement.children
            categories[str(name)] = resolve(members, categories, "category")
            continue
        governors, dependents, names, *positions = statement.children
        for governor, dependent, function, (on_right, position) in product(
            resolve(governors, categories, "category"),
            resolve(dependents, categories, "category"),
            resolve(names, functions, "function"),
            [side for written in positions for side in _sides(*written.children)],
        ):
            relations[governor, dependent, function, on_right].add(position)
    shared: dict[tuple[Position, ...], tuple[Position, ...]] = {}
    ordered = {
        key: tuple(sorted(found, key=lambda position: (position.distance, not position.repeats)))
        for key, found in relations.items()
    }
    return {key: shared.setdefault(found, found) for key, found in ordered.items()}


def _sides(position: str, repeats: str | None = None) -> list[tuple[bool, Position]]:
    if position == "anywhere":
        return [(False, Position(0, True)), (True, Position(0, True))]
    return [(int(position) > 0, Position(abs(int(position)), repeats is not None))]
