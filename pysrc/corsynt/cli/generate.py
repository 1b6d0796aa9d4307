"""`corsynt generate`: the forms of a lemma."""

from argparse import ArgumentParser

from corsynt.cli.options import add_checker_options, settings_from
from corsynt.settings import language_of
from corsynt.support.terminal import warn
from corsynt.translation import tr


def main(arguments: list[str]) -> int:
    parser = ArgumentParser(prog="corsynt generate", description=tr("Inflect a lemma."))
    parser.add_argument("lemma", metavar=tr("lemma"))
    parser.add_argument(
        "features", nargs="*", metavar=tr("features"), help=tr("such as: future 1 pl, or: adj f sg")
    )
    parser.add_argument(
        "--derive", action="store_true", help=tr("list its derivatives, not its forms")
    )
    add_checker_options(parser)
    options = parser.parse_intermixed_args(arguments)
    settings = settings_from(options)

    from corsynt.authoring.words import generation_lines
    from corsynt.morphology.lexicon import Lexicon
    from corsynt.spelling.speller import Speller

    lexicon = Lexicon(settings.hunspell_folder, language=language_of(settings))
    speller = Speller(lexicon, settings)
    lines = generation_lines(lexicon, speller, options.lemma, options.features, options.derive)
    if lines:
        print(*lines, sep="\n")
    elif options.derive:
        warn(
            tr(
                "no such derivative of {lemma}; only the words of the lexicon have any",
                lemma=options.lemma,
            )
        )
    else:
        warn(tr("{lemma} has no form with these features", lemma=options.lemma))
    return 0 if lines else 1
