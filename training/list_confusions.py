"""Lists the forms that the curated confusions and the set phrases may be miswritten with.

Run `python -m training.list_confusions` after editing `dictionaries/fr/set-phrases.txt` or the
words of `dictionaries/fr/tables/confusions.txt`.
"""

import unicodedata
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from corsynt.morphology.homophones import Homophones
from corsynt.morphology.lexicon import Lexicon
from corsynt.morphology.reading import Reading
from corsynt.support.language import DEFAULT
from corsynt.support.resources import data_lines

TABLES = DEFAULT.dictionaries / "tables"

_SMALL_WORDS = {"det", "pron", "adp", "cconj", "sconj"}
_LIKENESS = {"!": "slip", "": "rival", "?": "remote"}
_DECLINED = {"noun", "adj"}
_LITERARY = {"past", "past_subjunctive"}
_UNCONJUGATED = {"infinitive", "participle", "present_participle"}

_CONFUSED_HEADER = """\
# A form | the form that it may be written for | their words in confusions.txt | the places that
# the second can fill, and its gender as a noun | `slip` for !, `remote` for ?, or `rival`.
# Written by training/list_confusions.py from confusions.txt: edit that file.
"""
_PHRASES_HEADER = """\
# Wrong forms | the right one | the phrases in which it is, with `_` in its place.
# Written by training/list_confusions.py from ../set-phrases.txt: edit that file.
"""


class Confusion(NamedTuple):
    """`form`, of `word`, may be written for `meant`, of `rival`."""

    form: str
    meant: str
    word: str
    rival: str
    likeness: str


def tables(lexicon: Lexicon) -> dict[str, str]:
    """The text of each table that is derived from a curated one."""
    confusions = list(_confusions(lexicon))
    return {
        "confused_forms.txt": _CONFUSED_HEADER + "".join(_confused_lines(confusions, lexicon)),
        "set_phrases.txt": _PHRASES_HEADER + "".join(_phrase_lines(Variants(lexicon, confusions))),
    }


def _confusions(lexicon: Lexicon) -> Iterator[Confusion]:
    rows = [[field.strip() for field in line.split("|")] for line in _lines("tables/confusions")]
    words = {row[0] for row in rows}
    for word, rivals, *_ in rows:
        for marked in rivals.split():
            rival = marked.rstrip("!?")
            if rival not in words:
                raise SystemExit(f"confusions.txt: {rival}, a rival of {word}, has no line")
            for form, meant in _paired_forms(word, rival, lexicon).items():
                # Vente is a form of venter, but no slip: it is a noun as well.
                is_shared = any(reading.lemma != word for reading in lexicon.readings(form))
                if form != meant and not (marked.endswith("!") and form != word and is_shared):
                    yield Confusion(form, meant, word, rival, _LIKENESS[marked[len(rival) :]])


def _paired_forms(word: str, rival: str, lexicon: Lexicon) -> dict[str, str]:
    """Each form of `word` with the form of `rival` that has its features."""
    pairs = {word: rival} if word in lexicon else {}
    for form, reading in lexicon.paradigm(word):
        twins = [twin for twin in lexicon.paradigm(rival) if _alike((form, reading), twin)]
        if twins and form in lexicon and not {"inverted", "prevocalic"} & set(reading.traits):
            pairs.setdefault(form, min(twins, key=lambda twin: (len(twin[0]), twin[0]))[0])
    return pairs


def _alike(*forms: tuple[str, Reading]) -> bool:
    (_, first), (_, second) = forms
    if first.category == second.category == "verb":
        return first[2:6] == second[2:6] and first.tense not in _LITERARY
    if not {first.category, second.category} <= _DECLINED:
        return False
    is_feminine_of_a_pair = any(form.rstrip("sx") != one.lemma.rstrip("sx") for form, one in forms)
    return _may_agree(first.number, second.number) and (
        not is_feminine_of_a_pair or first[1:3] == second[1:3]
    )


def _may_agree(first: str, second: str) -> bool:
    return first == second or not first or not second


def _confused_lines(confusions: list[Confusion], lexicon: Lexicon) -> Iterator[str]:
    for form, meant, word, rival, likeness in sorted(confusions):
        readings = lexicon.readings(meant)
        own = [reading for reading in readings if reading.lemma == rival]
        if meant == rival or not own:
            own = list(readings)
        places = " ".join(sorted({place for reading in own for place in _places(reading)}))
        yield f"{form} | {meant} | {word} | {rival} | {places} | {likeness}\n"


def _places(reading: Reading) -> list[str]:
    if reading.category == "noun":
        return ["noun", *(reading.gender or "mf")]
    if reading.category != "verb":
        return [reading.category]
    if reading.tense == "participle":
        return ["participle", "adj"]
    return [reading.tense if reading.tense in _UNCONJUGATED else "finite"]


class Variants:
    """The other spellings of the words of set phrases."""

    def __init__(self, lexicon: Lexicon, confusions: list[Confusion]) -> None:
        self._lexicon = lexicon
        self._homophones = Homophones(lexicon)
        self._confused = defaultdict(set)
        for confusion in confusions:
            self._confused[confusion.meant].add(confusion.form)
        given = (line.split() for line in _lines("set-phrases") if "<" in line)
        self._given = {word: set(variants) for word, _, *variants in given}

    def of(self, word: str) -> set[str]:
        """The inflections and the homophones of a word."""
        given = self._given.get(word, set())
        if self._is_small(word):
            return given
        twins = {word, *self._confused[word]}
        # Since 1990, i and u may do without their circumflex.
        if (bare := _unaccented(word)) in self._lexicon and not {"î", "û"} & set(word):
            twins.add(bare)
        # The ending -ent may be sounded: parent is no homophone of part.
        endings = [twin for twin in self._homophones.by_ending(word) if not twin.endswith("ent")]
        found = twins.union(endings, *map(self.inflections, twins))
        return given | {form for form in found if form != word and not self._is_small(form)}

    def inflections(self, word: str) -> set[str]:
        """The other number of a noun, or all the forms of an adjective."""
        readings = self._lexicon.readings(word)
        nouns = [reading for reading in readings if reading.category == "noun"]
        return {
            form
            for own in nouns or [reading for reading in readings if reading.category == "adj"]
            for form, reading in self._lexicon.paradigm(own.lemma)
            if reading.category == own.category and (not nouns or reading.gender == own.gender)
        }

    def _is_small(self, word: str) -> bool:
        return any(reading.category in _SMALL_WORDS for reading in self._lexicon.readings(word))


def _phrase_lines(variants: Variants) -> Iterator[str]:
    contexts: dict[tuple[str, str], dict[str, None]] = defaultdict(dict)
    for phrase in phrases():
        text, _, accepted = phrase.partition("~")
        items = text.split()
        for index, item in enumerate(items):
            word = item.removesuffix("(s)")
            if not word.replace("=", "").isalpha() or not word.islower():
                continue
            wrong = variants.of(word) - set(accepted.split())
            if word != item:
                wrong -= variants.inflections(word)
            if wrong:
                context = map(_as_context, [*items[:index], "_", *items[index + 1 :]])
                contexts[word, " ".join(sorted(wrong))][" ".join(context)] = None
    for (word, forms), found in sorted(contexts.items()):
        yield f"{forms} | {word.replace('=', ' ')} | {'; '.join(found)}\n"


def phrases() -> list[str]:
    """The set phrases, as the linguist wrote them."""
    lines = (line for line in _lines("set-phrases") if "<" not in line)
    return [phrase.strip() for line in lines for phrase in line.split(";")]


def _as_context(item: str) -> str:
    if item.endswith("(s)"):
        return item.replace("(s)", "+")
    return item[1:-1] if item.startswith("(") else item


def _unaccented(word: str) -> str:
    letters = unicodedata.normalize("NFD", word)
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def _lines(name: str) -> list[str]:
    return list(data_lines(DEFAULT.dictionaries / f"{name}.txt"))


def main() -> None:
    """Writes the derived tables."""
    for name, text in tables(Lexicon()).items():
        (TABLES / name).write_text(text, encoding="utf-8")


if __name__ == "__main__":
    main()
