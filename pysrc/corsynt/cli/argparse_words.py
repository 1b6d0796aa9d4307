"""Makes argparse's own words follow the language of the interface."""

import argparse
from collections.abc import Iterator
from contextlib import contextmanager

from corsynt.translation import for_later, tr

# What a user can meet, from Python 3.11 on.
WORDS = (
    for_later("usage: "),
    # Translators: argparse puts a colon straight after a heading.
    for_later("positional arguments"),
    for_later("options"),
    for_later("show this help message and exit"),
    for_later("%(prog)s: error: %(message)s\n"),
    for_later("argument %(argument_name)s: %(message)s"),
    for_later("unrecognized arguments: %s"),
    for_later("the following arguments are required: %s"),
    for_later("one of the arguments %s is required"),
    for_later("not allowed with argument %s"),
    for_later("ignored explicit argument %r"),
    for_later("expected one argument"),
    for_later("expected at most one argument"),
    for_later("expected at least one argument"),
    for_later("ambiguous option: %(option)s could match %(matches)s"),
    for_later("invalid %(type)s value: %(value)r"),
    for_later("invalid choice: %(value)r (choose from %(choices)s)"),
)


@contextmanager
def argparse_translated() -> Iterator[None]:
    """argparse asks gettext, which reads compiled catalogues only, so it is given `tr` instead."""
    names = vars(argparse)
    usual, names["_"] = names["_"], tr
    try:
        yield
    finally:
        names["_"] = usual
