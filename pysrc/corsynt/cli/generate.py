"""`corsynt generate`: the forms of a lemma."""

from argparse import ArgumentParser

from corsynt.cli.options import add_checker_options, settings_from
from corsynt.errors import CorsyntError
from corsynt.terminal import warn


def main(arguments: list[str]) -> int:
    parser = ArgumentParser(prog="corsynt generate", description="Inflect a lemma.")
    parser.add_argument("lemma")
    parser.add_argument("features", nargs="*", help="such as: future 1 pl, or: adj f sg")
    add_checker_options(parser)
    options = parser.parse_args(arguments)
    settings = settings_from(options)

    from corsynt.morphology.lexicon import Lexicon
    from corsynt.morphology.spellings import normalise
    from corsynt.spelling.speller import Speller

    lexicon = Lexicon(settings.hunspell_folder, settings.grammar)
    lemma = normalise(options.lemma)
    paradigm = Speller(lexicon, settings).paradigm(lemma)
    if not paradigm:
        lemmas = sorted({reading.lemma for reading in lexicon.readings(lemma)})
        hint = f"; it is a form of {' or '.join(lemmas)}" if lemmas else ""
        raise CorsyntError(f"{lemma!r} is not a known lemma{hint}")
    known = lexicon.grammar.families
    if unknown := [value for value in options.features if value not in known]:
        raise CorsyntError(f"unknown feature {unknown[0]!r}; the features are: {' '.join(known)}")

    wanted = lexicon.grammar.features(options.features)
    order = ["", *known]
    rows = sorted(
        {(form, reading._replace(traits=())) for form, reading in paradigm if reading.has(wanted)},
        key=lambda row: ([order.index(row[1][field]) for field in (1, 5, 3, 4, 2)], row[0]),
    )
    for form, reading in rows:
        print(f"{form:24} {reading.describe()}")
    if not rows:
        warn(f"{lemma} has no form with these features")
    return 0 if rows else 1
