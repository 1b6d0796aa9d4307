"""Loads the validation/saturation grammars that spelling runs, through the cache."""

from pathlib import Path

from corsynt.morphology import grammar as grammar_module
from corsynt.morphology.grammar import Grammar, Model, Piece, Rule
from corsynt.support.cache import cached_object
from corsynt.support.language import Language
from corsynt.support.resources import NOTATIONS


def load_grammar(
    rule_files: list[str], piece_file: str, language: Language
) -> tuple[Grammar, list[Piece]]:
    """A grammar and its pieces. That of a language without the pieces makes no word."""
    rules = [language.grammar_file(name) for name in rule_files]
    pieces = language.grammar_file(piece_file)
    if not pieces.exists():
        return Grammar(), []

    def build() -> tuple[Grammar, list[Piece]]:
        from corsynt.morphology.grammar_reader import read_grammar

        grammar = read_grammar(*rules)
        return grammar, grammar.read_pieces(pieces)

    reader = [
        Path(grammar_module.__file__).with_name(f"grammar{end}.py") for end in ("", "_reader")
    ]
    inputs = [*rules, pieces, NOTATIONS / "morphology.lark", *reader]
    return cached_object(rules[-1].stem, inputs, build, Grammar, Rule, Model, Piece)
