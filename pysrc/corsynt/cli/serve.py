"""`corsynt serve`: LanguageTool's HTTP API, and a page to paste text in."""

from argparse import ArgumentParser

from corsynt.cli.options import add_checker_options, settings_from
from corsynt.editors.extras import require_extra
from corsynt.editors.web.policy import Policy
from corsynt.translation import tr


def main(arguments: list[str]) -> int:
    parser = ArgumentParser(
        prog="corsynt serve",
        description=tr("Serve LanguageTool's HTTP API, and a page to paste text in."),
    )
    add = parser.add_argument
    add("--host", default="127.0.0.1", help=tr("the address to listen on (default: %(default)s)"))
    add("--port", type=int, default=8081, help=tr("0 picks a free port (default: %(default)s)"))
    add(
        "--allow-origin",
        metavar=tr("ORIGIN"),
        action="append",
        default=[],
        help=tr("let the pages of this site, or with * of any site, check texts (repeatable)"),
    )
    add(
        "--allow-words",
        action="store_true",
        help=tr("let programs on this machine read and change your personal dictionary"),
    )
    add(
        "--languagetool-ids",
        action="store_true",
        help=tr(
            "report unknown words as LanguageTool does, for clients that keep a dictionary (LTeX)"
        ),
    )
    add(
        "--max-length",
        metavar="N",
        type=int,
        default=100_000,
        help=tr("refuse a text of more characters (default: %(default)s)"),
    )
    add(
        "--max-requests",
        metavar="N",
        type=int,
        default=100,
        help=tr("refuse a check while this many are under way (default: %(default)s)"),
    )
    add_checker_options(parser)
    options = parser.parse_args(arguments)
    if not 0 <= options.port <= 65_535:
        parser.error(tr("--port must be from 0 to 65535"))
    if min(options.max_length, options.max_requests) < 1:
        parser.error(tr("--max-length and --max-requests must be at least 1"))
    require_extra("serve", "starlette", "uvicorn")

    from corsynt.editors.web.listening import serve

    policy = Policy(
        longest_text=options.max_length,
        most_requests=options.max_requests,
        origins=[origin.rstrip("/") for origin in options.allow_origin],
        open_dictionary=options.allow_words,
        languagetool_ids=options.languagetool_ids,
    )
    serve(settings_from(options), options.host, options.port, policy)
    return 0
