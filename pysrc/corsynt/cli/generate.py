"""`corsynt generate`: the forms of a lemma."""

from argparse import ArgumentParser

from corsynt.cli.options import add_checker_options, settings_from
from corsynt.terminal import warn


def main(arguments: list[str]) -> int:
    parser = ArgumentParser(prog="corsynt generate", description="Inflect a lemma.")
    parser.add_argument("lemma")
    parser.add_argument("features", nargs="*", help="such as: future 1 pl, or: adj f sg")
    parser.add_argument("--derive", action="store_true", help="list its derivatives, not its forms")
    add_checker_options(parser)
    options = parser.parse_intermixed_args(arguments)
    settings = settings_from(options)

    from corsynt.authoring.words import generation_lines
    from corsynt.morphology.lexicon import Lexicon
    from corsynt.spelling.speller import Speller

    lexicon = Lexicon(settings.hunspell_folder, settings.grammar)
    speller = Speller(lexicon, settings)
    lines = generation_lines(lexicon, speller, options.lemma, options.features, options.derive)
    if lines:
        print(*lines, sep="\n")
    elif options.derive:
        warn(f"no such derivative of {options.lemma}; only the words of the lexicon have any")
    else:
        warn(f"{options.lemma} has no form with these features")
    return 0 if lines else 1
