"""`corsynt analyse`: the pieces and readings of words."""

from argparse import ArgumentParser
from typing import TYPE_CHECKING

from corsynt.cli.options import add_checker_options, settings_from
from corsynt.cli.text_input import given_text
from corsynt.terminal import printable

if TYPE_CHECKING:
    from corsynt.segmentation.token import Token
    from corsynt.spelling.speller import Speller


def main(arguments: list[str]) -> int:
    parser = ArgumentParser(prog="corsynt analyse", description="Show the readings of words.")
    parser.add_argument("text", nargs="*", help="words or a text (default: standard input)")
    parser.add_argument("--derive", action="store_true", help="show every way to derive each word")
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
        rows = _readings(speller, token, every_derivation=options.derive)
        if token.kind == "word" and not speller.knows(token.form):
            rows = [*(rows or ["unknown"]), *_suggestions(speller, token.form)]
            status = 1
        for row in rows or ["accepted, with no features"]:
            print(printable(f"  {row}"))
    return status


def _readings(speller: "Speller", token: "Token", every_derivation: bool) -> list[str]:
    analyses = speller.analyses(token)
    rows = [
        f"{'·'.join(pieces):24} {reading.lemma:16} {reading.describe()}"
        for pieces, reading in analyses
    ]
    is_derived = analyses and not speller.vocabulary.readings(token.form)
    if token.kind == "word" and (every_derivation or is_derived):
        derivation, lower = speller.vocabulary.derivation, token.form.lower()
        found = derivation.analyses(lower) if every_derivation else derivation.best(lower)
        rows += dict.fromkeys(f"= {analysis.recipe}" for analysis in found)
    return rows


def _suggestions(speller: "Speller", form: str) -> list[str]:
    correctors = {
        found.word.lower(): found.corrector for found in speller.unknown.verdict(form).suggestions
    }
    return [
        f"→ {word:22} {correctors.get(word.lower(), '')}".rstrip()
        for word in speller.suggestions(form)
    ]
