"""Loads the validation/saturation grammars that spelling runs, through the cache."""

from pathlib import Path

from corsynt.morphology import grammar as grammar_module
from corsynt.morphology.grammar import Grammar, Model, Piece, Rule
from corsynt.support.cache import cached_object
from corsynt.support.resources import NOTATIONS, grammar_file


def load_grammar(
    rule_files: list[str], piece_file: str, folder: Path | None
) -> tuple[Grammar, list[Piece]]:
    """A grammar and its pieces. Files in `folder` replace ours."""
    rules = [grammar_file(name, folder) for name in rule_files]
    pieces = grammar_file(piece_file, folder)

    def build() -> tuple[Grammar, list[Piece]]:
        from corsynt.morphology.grammar_reader import read_grammar

        grammar = read_grammar(*rules)
        return grammar, grammar.read_pieces(pieces)

    reader = [
        Path(grammar_module.__file__).with_name(f"grammar{end}.py") for end in ("", "_reader")
    ]
    inputs = [*rules, pieces, NOTATIONS / "morphology.lark", *reader]
    return cached_object(rules[-1].stem, inputs, build, Grammar, Rule, Model, Piece)
