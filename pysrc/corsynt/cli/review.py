"""`corsynt review`: correct a file, one fault at a time."""

from argparse import ArgumentParser
from functools import partial
from pathlib import Path

from corsynt.cli.options import add_checker_options, settings_from
from corsynt.config import find_project_file
from corsynt.errors import CorsyntError


def main(arguments: list[str]) -> int:
    """Run the review and return its exit status."""
    parser = ArgumentParser(
        prog="corsynt review",
        description="Walk through a file's faults. Each correction is saved as it is made.",
        epilog="Exit status: 0 with no fault left, 1 with faults left, 2 on an error.",
    )
    parser.add_argument("file", type=Path, metavar="FILE")
    parser.add_argument("--encoding", metavar="NAME", help="such as cp1252 (default: detected)")
    add_checker_options(parser)
    options = parser.parse_args(arguments)
    path: Path = options.file
    if str(path) == "-" or (path.exists() and not path.is_file()):
        raise CorsyntError(f"{path}: review takes a file; verify-corpus checks folders and pipes")

    from corsynt.checker import Checker
    from corsynt.documents import read_file
    from corsynt.repl.commands import completions
    from corsynt.repl.console import Console, can_edit_lines
    from corsynt.repl.review import Review
    from corsynt.repl.saving import Saver

    text, encoding = read_file(path, options.encoding)
    saver = Saver(path, text, encoding)
    folder = path.resolve().parent
    checker = Checker(settings_from(options, folder if find_project_file(folder) else None))
    if can_edit_lines():
        from corsynt.repl.terminal import Terminal

        terminal = Terminal()
        review = Review(terminal, checker, text, encoding, saver)
        terminal.complete_with(partial(completions, review))
    else:
        review = Review(Console(), checker, text, encoding, saver)
    review.run()
    if saver.path != path or (review.console.errors and not review.console.is_interactive):
        return 2
    return 1 if review.draft.spots else 0
