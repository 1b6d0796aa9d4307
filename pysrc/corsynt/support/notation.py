"""Parses a file written in one of our notations, with errors by line and column."""

from pathlib import Path

from lark import Lark, Token, Tree, UnexpectedCharacters, UnexpectedToken

from corsynt.errors import NotationError
from corsynt.support.resources import NOTATIONS, read_source, unexpected
from corsynt.translation import either, tr


def parse_file(path: Path, notation: str) -> Tree[Token]:
    """The syntax tree of `path` under `grammar/<notation>.lark`."""
    parser = Lark(read_source(NOTATIONS / f"{notation}.lark"), parser="lalr")
    try:
        return parser.parse(read_source(path))
    except UnexpectedCharacters as error:
        found = f"{error.line}:{error.column}: " + tr(
            "unexpected character {found!r}", found=error.char
        )
    except UnexpectedToken as error:
        expected = sorted(_describe(parser, name) for name in error.accepts or error.expected)
        found = f"{error.line}:{error.column}: {unexpected(str(error.token), either(expected))}"
    raise NotationError(f"{path}:{found}")


def error_at(path: Path, token: Token, message: str) -> NotationError:
    """An error that points at `token`."""
    return NotationError(f"{path}:{token.line}:{token.column}: {message}")


def _describe(parser: Lark, terminal: str) -> str:
    if terminal == "$END":
        return tr("the end")
    pattern = parser.get_terminal(terminal).pattern
    return repr(pattern.value) if pattern.type == "str" else tr("a {token}", token=terminal.lower())
