"""Words in detail, for `analyse`, `generate` and their twins in the loop."""

from collections.abc import Iterator, Sequence

from corsynt.errors import CorsyntError
from corsynt.morphology.lexicon import Lexicon
from corsynt.morphology.reading import Features
from corsynt.morphology.spellings import normalise
from corsynt.segmentation.token import Token
from corsynt.spelling.speller import Speller
from corsynt.support.terminal import printable
from corsynt.translation import either, tr


def is_unknown(speller: Speller, token: Token) -> bool:
    return token.kind == "word" and not speller.knows(token.form)


def analysis_lines(
    speller: Speller, text: str, token: Token, derive: bool = False
) -> Iterator[str]:
    """A token of `text`, then its readings or what it may have been meant for."""
    yield printable(text[token.start : token.end])
    rows = _readings(speller, token, every_derivation=derive)
    if is_unknown(speller, token):
        rows = [*(rows or [tr("unknown")]), *_suggestions(speller, token.form)]
    yield from (printable(f"  {row}") for row in rows or [tr("accepted, with no features")])


def generation_lines(
    lexicon: Lexicon, speller: Speller, lemma: str, features: Sequence[str], derive: bool = False
) -> list[str]:
    """The forms of a lemma, or its derivatives, that have these features."""
    lemma = normalise(lemma)
    paradigm = speller.paradigm(lemma)
    if not paradigm:
        lemmas = sorted({reading.lemma for reading in lexicon.readings(lemma)})
        if lemmas:
            raise CorsyntError(
                tr(
                    "{lemma!r} is not a known lemma; it is a form of {names}",
                    lemma=lemma,
                    names=either(lemmas),
                )
            )
        raise CorsyntError(tr("{lemma!r} is not a known lemma", lemma=lemma))
    known = lexicon.grammar.families
    if unknown := [value for value in features if value not in known]:
        raise CorsyntError(
            tr(
                "unknown feature {unknown!r}; the features are: {names}",
                unknown=unknown[0],
                names=" ".join(known),
            )
        )
    wanted = lexicon.grammar.features(features)
    if derive:
        return _derivatives(speller, lemma, wanted)
    order = ["", *known]
    plain = {
        (form, reading._replace(traits=(reading.degree,)))
        for form, reading in paradigm
        if reading.has(wanted)
    }
    rows = sorted(
        plain,
        key=lambda row: (
            row[1].degree,
            [order.index(str(row[1][field])) for field in (1, 5, 3, 4, 2)],
            row[0],
        ),
    )
    return [printable(f"{form:24} {reading.describe()}") for form, reading in rows]


def _derivatives(speller: Speller, lemma: str, wanted: Features) -> list[str]:
    vocabulary = speller.vocabulary
    rows = sorted(
        (analysis.guesses, analysis.recipe, reading.lemma, reading.category)
        for reading, analysis in vocabulary.derivation.derivatives(lemma)
        if reading.has(wanted)
    )
    listed, possible = tr("listed"), tr("possible")
    return [
        f"{word:28} {category:5} {listed if vocabulary.lists(word) else possible:9} {recipe}"
        for _, recipe, word, category in rows
    ]


def _readings(speller: Speller, token: Token, every_derivation: bool) -> list[str]:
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


def _suggestions(speller: Speller, form: str) -> list[str]:
    correctors = {
        found.word.lower(): found.corrector for found in speller.unknown.verdict(form).candidates
    }
    return [
        f"→ {word:22} {correctors.get(word.lower(), '')}".rstrip()
        for word in speller.suggestions(form)
    ]
