"""`corsynt parse`: the dependency trees of a text."""

from argparse import ArgumentParser
from itertools import islice

from corsynt.cli.options import add_checker_options, settings_from
from corsynt.cli.text_input import given_text
from corsynt.support.language import DEFAULT
from corsynt.translation import tr


def main(arguments: list[str]) -> int:
    parser = ArgumentParser(
        prog="corsynt parse", description=tr("Show the dependency trees of a text.")
    )
    parser.add_argument(
        "text", nargs="*", metavar=tr("text"), help=tr("the text (default: standard input)")
    )
    parser.add_argument("--format", choices=("tree", "conllu", "prolog"), default="tree")
    parser.add_argument(
        "--trees", type=int, default=1, metavar="N", help=tr("the N best trees of each sentence")
    )
    add_checker_options(parser)
    options = parser.parse_args(arguments)
    if options.trees < 1:
        parser.error(tr("--trees must be at least 1"))

    from corsynt.pipeline import Analyser
    from corsynt.syntax.conllu import to_conllu
    from corsynt.syntax.drawing import draw
    from corsynt.verification.terms import tree_clause

    text = given_text(options.text)
    analyser = Analyser(settings_from(options))
    trees = (
        tree
        for best in analyser.trees(text)
        for tree in islice(analyser.parser.trees(best), options.trees)
    )
    if options.format == "prolog" and analyser.language.code != DEFAULT.code:
        print(f"language({analyser.language.code}).", end="\n\n")
    for number, tree in enumerate(trees, 1):
        if options.format == "conllu":
            print(to_conllu(text, tree, number, analyser.language))
        elif options.format == "prolog":
            print(tree_clause(text, tree, analyser.language), end="\n\n")
        else:
            print(draw(text, tree), end="\n\n")
    return 0
