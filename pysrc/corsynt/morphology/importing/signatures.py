"""Reads the table that says by which endings an imported entry is known to follow a model."""

from pathlib import Path

from corsynt.errors import NotationError
from corsynt.morphology.grammar import Grammar, numbered_fields
from corsynt.morphology.reading import Features
from corsynt.translation import tr

Signature = list[tuple[str, Features]]
"""Endings, each with its features."""

_EMPTY, _NONE = "-", "."


def read_signatures(path: Path, grammar: Grammar) -> dict[str, Signature]:
    """The signature of each name in the file."""
    signatures: dict[str, Signature] = {}
    columns: list[list[str]] = []
    for number, (name, *fields) in numbered_fields(path):
        if name == "columns":
            columns = [column.split() for column in " ".join(fields).split("|")]
        elif fields[:1] == ["="]:
            if unknown := [part for part in fields[1:] if part not in signatures]:
                raise NotationError(
                    tr(
                        "{path}:{number}: {unknown!r} is not defined above",
                        path=path,
                        number=number,
                        unknown=unknown[0],
                    )
                )
            parts = [ending for part in fields[1:] for ending in signatures[part]]
            signatures.setdefault(name, []).extend(parts)
        elif ":" in fields and len(fields) - (colon := fields.index(":")) - 1 == len(columns):
            signatures.setdefault(name, []).extend(
                ("" if ending == _EMPTY else ending, grammar.features(fields[:colon] + column))
                for ending, column in zip(fields[colon + 1 :], columns, strict=True)
                if ending != _NONE
            )
        else:
            raise NotationError(
                tr(
                    "{path}:{number}: expected '=', or ':' and an ending a column",
                    path=path,
                    number=number,
                )
            )
    return signatures
