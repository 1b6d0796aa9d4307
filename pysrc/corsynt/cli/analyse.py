"""`corsynt analyse`: the pieces and readings of words."""

from argparse import ArgumentParser

from corsynt.cli.options import add_checker_options, settings_from
from corsynt.cli.text_input import given_text
from corsynt.terminal import printable


def main(arguments: list[str]) -> int:
    parser = ArgumentParser(prog="corsynt analyse", description="Show the readings of words.")
    parser.add_argument("text", nargs="*", help="words or a text (default: standard input)")
    add_checker_options(parser)
    options = parser.parse_args(arguments)
    settings = settings_from(options)

    from corsynt.morphology.lexicon import Lexicon
    from corsynt.segmentation.tokenizer import Tokenizer
    from corsynt.spelling.speller import Speller

    lexicon = Lexicon(settings.hunspell_folder, settings.grammar)
    speller = Speller(lexicon, settings)
    text = given_text(options.text)
    status = 0
    for token in Tokenizer(lexicon).tokens(text, 0, len(text)):
        print(printable(text[token.start : token.end]))
        analyses = speller.analyses(token)
        for pieces, reading in analyses:
            print(printable(f"  {'·'.join(pieces):24} {reading.lemma:16} {reading.describe()}"))
        if not analyses:
            print("  unknown")
            status = 1
    return status
