"""`corsynt lsp`: the language server."""

from argparse import ArgumentParser
from functools import partial

from corsynt.cli.options import add_checker_options, configuration_from
from corsynt.editors.extras import require_extra
from corsynt.translation import tr


def main(arguments: list[str]) -> int:
    parser = ArgumentParser(
        prog="corsynt lsp",
        description=tr(
            "Run the language server on standard input and output. An editor starts it."
        ),
    )
    parser.add_argument(
        "--stdio", action="store_true", help=tr("the default; some editors pass it")
    )
    add_checker_options(parser)
    options = parser.parse_args(arguments)
    require_extra("lsp", "pygls", "tomlkit")

    from corsynt.editors.lsp.server import serve

    return serve(partial(configuration_from, options))
