"""Inflects a new word the way the lexicon inflects a known one."""

from collections import defaultdict
from os.path import commonprefix

from corsynt.errors import CorsyntError
from corsynt.morphology.lexicon import Lexicon
from corsynt.morphology.reading import Reading
from corsynt.translation import tr

_RHYME = 2

Paradigm = list[tuple[str, Reading]]


def paradigm_like(word: str, model: str, lexicon: Lexicon) -> Paradigm:
    """The forms of `word` and their readings. It must end as `model` does, where that varies."""
    if not (sources := _sources(model, lexicon)):
        raise CorsyntError(
            tr("{model!r} is not in the lexicon, so it cannot serve as a model", model=model)
        )
    paradigm: Paradigm = []
    for (lemma, category), forms in sources.items():
        if category == "noun" and word[-_RHYME:] != model[-_RHYME:]:
            # Like chat, but with no feminine in -te.
            genders = {reading.gender for form, reading in forms if form == model}
            forms = [(form, reading) for form, reading in forms if reading.gender in genders]
            lemma = lemma if lemma in dict(forms) else forms[0][0]
        stem = commonprefix([lemma, *(form for form, _ in forms)])  # noqa: RUF071
        ending = model[len(stem) :]
        if word.endswith(ending) and word != ending:
            new_stem = word.removesuffix(ending)
            new_lemma = new_stem + lemma[len(stem) :]
            paradigm += [
                (new_stem + form[len(stem) :], reading._replace(lemma=new_lemma))
                for form, reading in forms
            ]
    if not paradigm:
        raise CorsyntError(
            tr(
                "{word!r} cannot be inflected like {model!r}: it must end in -{ending}",
                word=word,
                model=model,
                ending=ending,
            )
        )
    return paradigm


def _sources(model: str, lexicon: Lexicon) -> dict[tuple[str, str], Paradigm]:
    """The paradigms that a model names: manger means the verb, and table the noun."""
    readings = lexicon.readings(model)
    meant = (
        [reading for reading in readings if reading.tense == "infinitive"]
        or [reading for reading in readings if reading.lemma == model]
        or [reading for reading in readings if reading.category != "verb"]
        or readings
    )
    sources = defaultdict(list)
    for lemma, category in dict.fromkeys(reading[:2] for reading in meant):
        for form, reading in lexicon.paradigm(lemma):
            if reading.category == category:
                sources[lemma, category].append((form, reading))
    return sources
