"""`corsynt generate`: the forms of a lemma."""

from argparse import ArgumentParser
from typing import TYPE_CHECKING

from corsynt.cli.options import add_checker_options, settings_from
from corsynt.errors import CorsyntError
from corsynt.terminal import printable, warn

if TYPE_CHECKING:
    from corsynt.morphology.reading import Features
    from corsynt.spelling.speller import Speller


def main(arguments: list[str]) -> int:
    parser = ArgumentParser(prog="corsynt generate", description="Inflect a lemma.")
    parser.add_argument("lemma")
    parser.add_argument("features", nargs="*", help="such as: future 1 pl, or: adj f sg")
    parser.add_argument("--derive", action="store_true", help="list its derivatives, not its forms")
    add_checker_options(parser)
    options = parser.parse_intermixed_args(arguments)
    settings = settings_from(options)

    from corsynt.morphology.lexicon import Lexicon
    from corsynt.morphology.spellings import normalise
    from corsynt.spelling.speller import Speller

    lexicon = Lexicon(settings.hunspell_folder, settings.grammar)
    lemma = normalise(options.lemma)
    speller = Speller(lexicon, settings)
    paradigm = speller.paradigm(lemma)
    if not paradigm:
        lemmas = sorted({reading.lemma for reading in lexicon.readings(lemma)})
        hint = f"; it is a form of {' or '.join(lemmas)}" if lemmas else ""
        raise CorsyntError(f"{lemma!r} is not a known lemma{hint}")
    known = lexicon.grammar.families
    if unknown := [value for value in options.features if value not in known]:
        raise CorsyntError(f"unknown feature {unknown[0]!r}; the features are: {' '.join(known)}")

    wanted = lexicon.grammar.features(options.features)
    if options.derive:
        return _derive(speller, lemma, wanted)
    order = ["", *known]
    rows = sorted(
        {(form, reading._replace(traits=())) for form, reading in paradigm if reading.has(wanted)},
        key=lambda row: ([order.index(str(row[1][field])) for field in (1, 5, 3, 4, 2)], row[0]),
    )
    for form, reading in rows:
        print(printable(f"{form:24} {reading.describe()}"))
    if not rows:
        warn(f"{lemma} has no form with these features")
    return 0 if rows else 1


def _derive(speller: "Speller", lemma: str, wanted: "Features") -> int:
    vocabulary = speller.vocabulary
    rows = sorted(
        (analysis.guesses, analysis.recipe, reading.lemma, reading.category)
        for reading, analysis in vocabulary.derivation.derivatives(lemma)
        if reading.has(wanted)
    )
    for _, recipe, word, category in rows:
        status = "listed" if vocabulary.lists(word) else "possible"
        print(f"{word:28} {category:5} {status:9} {recipe}")
    if not rows:
        warn(f"no such derivative of {lemma}; only the words of the lexicon have any")
    return 0 if rows else 1
