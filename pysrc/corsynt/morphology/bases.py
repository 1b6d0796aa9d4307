"""Reads a file of bases, each tied to its model by whoever wrote it."""

from pathlib import Path
from typing import NamedTuple

from corsynt.errors import NotationError
from corsynt.morphology.grammar import Piece, numbered_fields
from corsynt.morphology.transducer import Transducer
from corsynt.translation import tr

_NOTHING = "-"


class Bases(NamedTuple):
    """What a file adds, and the lemmas, each with a category, whose imported bases it drops."""

    added: list[Piece]
    dropped: set[tuple[str, str]]


def read_bases(path: Path, transducer: Transducer) -> Bases:
    """A line is a base, a model, a lemma and features; or two hyphens, a lemma and a category."""
    grammar, bases = transducer.grammar, Bases([], set())
    for number, fields in numbered_fields(path):
        features = grammar.features(fields[3:])
        if not (category := dict(features).get("category")):
            known = (value for value, family in grammar.families.items() if family == "category")
            cause = tr(
                "a line needs a base, a model, a lemma and a category ({names})",
                names=" ".join(known),
            )
            raise NotationError(f"{path}:{number}: {cause}")
        text, model, lemma = fields[:3]
        if text == model == _NOTHING:
            bases.dropped.add((lemma, category))
        elif model not in grammar.models:
            raise NotationError(f"{path}:{number}: " + tr("unknown model {model!r}", model=model))
        elif not transducer.endings(model):
            raise NotationError(
                tr(
                    "{path}:{number}: no word can begin with the model {model!r}",
                    path=path,
                    number=number,
                    model=model,
                )
            )
        else:
            bases.added.append(Piece("" if text == _NOTHING else text, model, features, lemma))
    return bases
