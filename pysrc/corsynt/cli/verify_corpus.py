"""`verify-corpus`: checks files, folders or standard input."""

import os
import sys
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Callable
from pathlib import Path

from corsynt import __version__
from corsynt.cli.options import add_checker_options, configuration_from
from corsynt.settings_files import find_project_file
from corsynt.support.collecting import collect_seldom
from corsynt.translation import tr

# Named here so that `--help` need not load the documents package; a test keeps the two alike.
_FORMAT_NAMES = (
    "text markdown mdx latex html rst asciidoc typst org notebook po srt vtt jsonl json yaml docx"
    " odt epub pdf c cpp csharp css go haskell java javascript jsx julia kotlin lua ocaml php"
    " python r ruby rust scala shell sql swift tsx typescript"
)
INPUT_FORMATS = tuple(_FORMAT_NAMES.split())


def add_input_format(add: Callable[..., object]) -> None:
    """Add `--input-format` with a parser's `add_argument`."""
    purpose = tr(
        "one of {names} (default: by the file's name, else text)", names=", ".join(INPUT_FORMATS)
    )
    add("--input-format", choices=INPUT_FORMATS, metavar=tr("NAME"), help=purpose)


def _positive(written: str) -> int:
    if not written.isdecimal() or not 0 < int(written) <= 1024:
        raise ArgumentTypeError(tr("must be a whole number from 1 to 1024"))
    return int(written)


def _parser() -> ArgumentParser:
    parser = ArgumentParser(
        prog="verify-corpus",
        usage=tr("%(prog)s [OPTION...] [PATH...]"),
        description=tr("Check the text of files, folders or standard input."),
        epilog=tr(
            "Exit status: 0 with no fault, 1 with faults, 2 if something could not be checked."
        ),
        allow_abbrev=False,
    )
    parser.add_argument("paths", nargs="*", metavar=tr("PATH"), help=tr("a file, a folder, or -"))
    parser.add_argument(
        "--version",
        action="version",
        version=f"corsynt {__version__}",
        help=tr("print the version"),
    )

    add = parser.add_argument_group(tr("input")).add_argument
    add_input_format(add)
    add("--lines", action="store_true", help=tr("in plain text, each line ends a sentence"))
    add(
        "--field",
        default="text",
        metavar=tr("NAME"),
        help=tr("the JSON Lines field (default: text)"),
    )
    add(
        "--encoding",
        metavar=tr("NAME"),
        help=tr("such as utf-8, cp1252, latin9 (default: detected)"),
    )
    for name, purpose in (
        ("--exclude", tr("leave out files that match, as in .gitignore (repeatable)")),
        ("--include", tr("in folders, also check files that match (repeatable)")),
    ):
        add(name, action="append", default=[], metavar=tr("PATTERN"), help=purpose)
    add(
        "--include-format",
        action="append",
        default=[],
        choices=("code", "json", "yaml"),
        help=tr("in folders, also check source code, JSON or YAML (repeatable)"),
    )
    add("--list-skipped", action="store_true", help=tr("name each file that is left out, and why"))

    output = parser.add_argument_group(tr("output"))
    add = output.add_mutually_exclusive_group().add_argument
    add("--format", choices=("text", "jsonl", "sarif"), help=tr("default: text"))
    add(
        "--unknown-words",
        dest="format",
        action="store_const",
        const="unknown-words",
        help=tr("list unknown words by frequency, as a dictionary"),
    )
    add("--diff", action="store_true", help=tr("print the confident corrections as a patch"))
    add = output.add_argument
    add(
        "--fix",
        action="store_true",
        help=tr(
            "apply the confident corrections, and report the rest; a .docx or .odt gets a "
            "copy with tracked changes"
        ),
    )
    add("-o", "--output", type=Path, metavar=tr("FILE"), help=tr("write the results to this file"))
    add("--resume", action="store_true", help=tr("go on with an interrupted run into --output"))
    add("-q", "--quiet", action="store_true", help=tr("print no progress bar and no summary"))

    add = parser.add_argument_group(tr("scale")).add_mutually_exclusive_group().add_argument
    add("-j", "--jobs", type=_positive, metavar="N", help=tr("processes (default: one per core)"))
    add("--scheduler", metavar=tr("ADDRESS"), help=tr("run on the workers of this Dask scheduler"))

    add_checker_options(parser)
    return parser


def _options(arguments: list[str]) -> Namespace:
    parser = _parser()
    # Intermixed parsing loses the `--` that protects a name such as "-a.txt".
    parse = parser.parse_args if "--" in arguments else parser.parse_intermixed_args
    options = parse(arguments)
    if not options.paths and sys.stdin is not None and sys.stdin.isatty():
        parser.error(tr("name a file or a folder to check, or - to type a text"))
    options.paths = list(dict.fromkeys(options.paths)) or ["-"]
    if options.fix and options.diff:
        parser.error(tr("choose either --fix or --diff"))
    if options.fix and "-" in options.paths and (len(options.paths) > 1 or options.format):
        parser.error(
            tr("--fix prints standard input corrected, so it takes no other path or --format")
        )
    if options.resume and not options.output:
        parser.error(tr("--resume needs --output"))
    if options.resume and (options.fix or options.diff):
        parser.error(tr("--resume does not go with --fix or --diff, which can simply be run again"))
    if options.output and not options.output.name:
        parser.error(tr("--output needs the name of a file"))
    options.format = options.format or "text"
    return options


def _common_folder(paths: list[str]) -> Path:
    """Where to look for a settings file: above the paths if there is one there, else from here."""
    real = [os.path.realpath(path) for path in paths if path != "-"]
    common = Path(os.path.commonpath(real)) if real else Path.cwd()
    return common if find_project_file(common) else Path.cwd()


def main(arguments: list[str]) -> int:
    """Run the command and return its exit status."""
    options = _options(arguments)
    collect_seldom()
    from corsynt.corpus.command import verify

    return verify(options, configuration_from(options, _common_folder(options.paths)))
