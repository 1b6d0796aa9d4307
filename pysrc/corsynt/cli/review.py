"""`corsynt review`: correct a file, one fault at a time."""

from argparse import ArgumentParser
from functools import partial
from pathlib import Path

from corsynt.cli.options import add_checker_options, settings_from
from corsynt.cli.verify_corpus import add_input_format
from corsynt.errors import CorsyntError
from corsynt.settings_files import find_project_file
from corsynt.support.language import Language
from corsynt.support.terminal import warn
from corsynt.translation import about, tr


def main(arguments: list[str]) -> int:
    """Run the review and return its exit status."""
    parser = ArgumentParser(
        prog="corsynt review",
        description=tr("Walk through a file's faults. Each correction is saved as it is made."),
        epilog=tr("Exit status: 0 with no fault left, 1 with faults left, 2 on an error."),
    )
    parser.add_argument("file", type=Path, metavar=tr("FILE"))
    parser.add_argument(
        "--encoding", metavar=tr("NAME"), help=tr("such as cp1252 (default: detected)")
    )
    add_input_format(parser.add_argument)
    add_checker_options(parser)
    options = parser.parse_args(arguments)
    path: Path = options.file
    if str(path) == "-" or (path.exists() and not path.is_file()):
        raise CorsyntError(
            tr("{path}: review takes a file; verify-corpus checks folders and pipes", path=path)
        )

    from corsynt.checker import Checker
    from corsynt.formats import format_of
    from corsynt.formats.refusals import refusal_by_name
    from corsynt.formats.registry import extension_of, known_format
    from corsynt.repl.commands import completions
    from corsynt.repl.console import Console, can_edit_lines
    from corsynt.repl.review import Review, Reviewed

    if not (options.input_format or known_format(path)):
        if refusal := refusal_by_name(path):
            raise CorsyntError(about(path, refusal))
        if extension := extension_of(path):
            warn(
                tr(
                    "{path}: unknown extension {extension}; read as plain text",
                    path=path,
                    extension=extension,
                )
            )
    folder = path.resolve().parent
    settings = settings_from(options, folder if find_project_file(folder) else None)
    format = options.input_format or format_of(path)
    file = Reviewed(path, format, options.encoding, Language(settings.language))
    checker = Checker(settings)
    if can_edit_lines():
        from corsynt.repl.terminal import Terminal

        terminal = Terminal()
        review = Review(terminal, checker, file)
        terminal.complete_with(partial(completions, review))
    else:
        review = Review(Console(), checker, file)
    review.run()
    is_diverted = file.saver is not None and file.saver.is_diverted
    if is_diverted or (review.console.errors and not review.console.is_interactive):
        return 2
    return 1 if review.draft.spots else 0
