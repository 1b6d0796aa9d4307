"""`corsynt ispell` and `corsynt-ispell`: stand in for ispell."""

import os
import sys
from argparse import SUPPRESS, ArgumentParser, Namespace
from contextlib import redirect_stderr
from io import StringIO
from pathlib import Path
from typing import TYPE_CHECKING, TextIO

from corsynt import __version__
from corsynt.cli import main as command
from corsynt.cli.options import add_checker_options, settings_from
from corsynt.errors import CorsyntError
from corsynt.support.language import language_codes, language_named
from corsynt.support.terminal import printable, warn
from corsynt.translation import about, either, os_reason, tr

if TYPE_CHECKING:
    from corsynt.editors.ispell import Session

# Editors go by the first number. Naming Hunspell would make Emacs look for Hunspell's own files.
BANNER = f"@(#) International Ispell Version 3.2.06 (but really Corsynt {__version__})"


def _parser() -> ArgumentParser:
    parser = ArgumentParser(
        prog="corsynt ispell",
        description=tr("Check spelling for a program that expects ispell."),
        epilog=tr(
            "-m, -B, -C, -P, -S, -n, -T TYPE, -w CHARS and -W N are accepted and do nothing."
        ),
    )
    mode = parser.add_mutually_exclusive_group(required=True).add_argument
    mode("-a", dest="pipe", action="store_true", help=tr("answer line by line through a pipe"))
    mode("-l", dest="list", action="store_true", help=tr("list the misspelt words"))
    mode("-v", "-vv", dest="version", action="store_true", help=tr("print the version"))
    add = parser.add_argument
    add("files", nargs="*", metavar=tr("FILE"), help=tr("with -l (default: standard input)"))
    add(
        "-d",
        dest="named",
        metavar=tr("NAME"),
        default="default",
        help=tr("a name for the language: fr, fr_FR, pt_BR…"),
    )
    add(
        "-p",
        dest="personal",
        metavar=tr("FILE"),
        type=Path,
        help=tr("the dictionary that words go to"),
    )
    add(
        "-i",
        dest="encoding",
        metavar=tr("ENCODING"),
        default="UTF-8",
        help=tr("default: %(default)s"),
    )
    add("-t", dest="format", action="store_const", const="latex", help=tr("the text is LaTeX"))
    add("-H", dest="format", action="store_const", const="html", help=tr("the text is HTML"))
    add("-m", "-B", "-C", "-P", "-S", "-n", action="store_true", help=SUPPRESS)
    add("-T", "-w", "-W", help=SUPPRESS)
    add_checker_options(parser)
    return parser


def main(arguments: list[str]) -> int:
    parser = _parser()
    # Emacs passes an empty argument to what it takes for Hunspell.
    options = parser.parse_args([argument for argument in arguments if argument])
    if options.version:
        print(BANNER)
        return 0
    if options.pipe and options.files:
        parser.error(tr("-a reads standard input, not files"))
    if (name := Path(options.named).name).lower() != "default":
        if (language := language_named(name)) is None:
            raise CorsyntError(
                tr(
                    "no dictionary is named {language!r}; use {codes}",
                    language=options.named,
                    codes=either(language_codes()),
                )
            )
        options.language = language.code
    try:
        is_usable = "^\n".encode(options.encoding) == b"^\n"
    except (LookupError, UnicodeError):
        is_usable = False
    if not is_usable:
        raise CorsyntError(
            tr("cannot use the encoding {encoding!r}; try -i UTF-8", encoding=options.encoding)
        )
    errors = sys.stderr
    # Emacs reads both streams as one, and would take progress or a warning for a reply.
    is_merged = os.path.sameopenfile(1, 2) and not errors.isatty()
    with redirect_stderr(StringIO() if is_merged else errors):
        settings = settings_from(options)
        if options.pipe:
            # Before the lexicon loads: an editor waits only a few seconds for this line.
            # In one write, unlike print's: Emacs would take a late line break for a reply.
            _write(f"{BANNER}\n", options.encoding)

        from corsynt.editors.ispell import Session

        session = Session(settings, options.personal, options.format or "text", options.encoding)
        return _pipe(session, options.encoding, errors) if options.pipe else _list(session, options)


def _pipe(session: "Session", encoding: str, errors: TextIO) -> int:
    status = 0
    for line in sys.stdin.buffer:
        try:
            reply = session.reply(_decoded(line, encoding, tr("a line")).rstrip("\r\n"))
        except CorsyntError as error:
            with redirect_stderr(errors):
                warn(str(error))
            # The client is waiting for the end of a reply, unless the line was a command.
            status, reply = 2, "" if line[:1] in b"*&@#" else "\n"
        _write(reply, encoding)
    return status


def _list(session: "Session", options: Namespace) -> int:
    for name in options.files or ["-"]:
        try:
            content = sys.stdin.buffer.read() if name == "-" else Path(name).read_bytes()
        except OSError as error:
            raise CorsyntError(about(printable(name), os_reason(error))) from None
        text = _decoded(
            content, options.encoding, tr("the input") if name == "-" else printable(name)
        )
        _write("".join(f"{word}\n" for word in session.wrong_words(text)), options.encoding)
    return 0


def _decoded(content: bytes, encoding: str, what: str) -> str:
    try:
        return content.decode(encoding)
    except UnicodeDecodeError:
        raise CorsyntError(
            tr(
                "{what} is not in {encoding}; name its encoding with -i",
                what=what,
                encoding=encoding,
            )
        ) from None


def _write(text: str, encoding: str) -> None:
    sys.stdout.buffer.write(text.encode(encoding))
    sys.stdout.buffer.flush()


def executable() -> int:
    """Run `corsynt-ispell` and return its exit status."""
    return command.main(["ispell", *sys.argv[1:]])
