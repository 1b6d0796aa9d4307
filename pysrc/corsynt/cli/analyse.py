"""`corsynt analyse`: the pieces and readings of words."""

from argparse import ArgumentParser

from corsynt.cli.options import add_checker_options, settings_from
from corsynt.cli.text_input import given_text
from corsynt.settings import language_of
from corsynt.translation import tr


def main(arguments: list[str]) -> int:
    parser = ArgumentParser(prog="corsynt analyse", description=tr("Show the readings of words."))
    parser.add_argument(
        "text", nargs="*", metavar=tr("text"), help=tr("words or a text (default: standard input)")
    )
    parser.add_argument(
        "--derive", action="store_true", help=tr("show every way to derive each word")
    )
    add_checker_options(parser)
    options = parser.parse_args(arguments)
    settings = settings_from(options)

    from corsynt.authoring.words import analysis_lines, is_unknown
    from corsynt.morphology.lexicon import Lexicon
    from corsynt.segmentation.tokenizer import Tokenizer
    from corsynt.spelling.speller import Speller

    lexicon = Lexicon(settings.hunspell_folder, language=language_of(settings))
    speller = Speller(lexicon, settings)
    text = given_text(options.text)
    tokens = Tokenizer(lexicon).tokens(text, 0, len(text))
    for token in tokens:
        print(*analysis_lines(speller, text, token, options.derive), sep="\n")
    return 1 if any(is_unknown(speller, token) for token in tokens) else 0
