"""Measures what speaks for a corrected sentence against the written one.

Calibration and checking share this file, so they cannot differ. Changing it calls for new weights.
"""

import math
import unicodedata
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import product

import numpy as np
from rapidfuzz.distance import OSA, Postfix, Prefix

from corsynt.morphology.homophones import Homophones
from corsynt.spelling.correctors.slips import Slips
from corsynt.spelling.habits import letters_in
from corsynt.support.language import Language
from corsynt.syntax.slots import readings_in, tags_of
from corsynt.syntax.tree import Tree
from corsynt.usage.model import END, START, Usage
from corsynt.verification.trials import Sighting, Trial

Measures = Iterator[tuple[str, float]]
Tried = Sequence[tuple[Sighting, Sequence[Trial]]]

_CERTAINTIES = ("place", "link", "reading")
_READING = _CERTAINTIES.index("reading")
_CATEGORIES = ("noun", "adj", "det", "pron", "adp", "adv", "propn")
_KINDS = ("finite", "imperative", "infinitive", "participle")
_LONGEST_ENDING = 4
_NOUNS_TRIED, _WORDS_BEFORE = 4, 6
_DEAREST_SLIP = 9
_PAIRED = ("nsubj", "obj", "obl", "obl:arg", "amod", "acl", "nmod", "xcomp", "advmod")
_SMALL_WORD = 20_000
"""A change between two words that are each counted this often is an input of its own."""


class _Side:
    """A sentence, as written or as corrected, and which of its words the other one lacks."""

    def __init__(self, tree: Tree, other: Tree) -> None:
        self.tree = tree
        self.forms, others = ([t.form.lower() for t in side.tokens] for side in (tree, other))
        self.start = Prefix.similarity(self.forms, others)
        shared = Postfix.similarity(self.forms[self.start :], others[self.start :])
        self.end = len(self.forms) - shared
        self.changed = self.forms[self.start : self.end]
        # Where a word is only added or removed, the other side is judged by the words around it.
        around = range(max(0, self.start - 1), min(len(self.forms), self.start + 1))
        self.words = list(range(self.start, self.end) or around)
        self.certainty = np.clip(tree.scores.certainty, 1e-4, 1 - 1e-4)
        self.framed = [START, START, *self.forms, END]

    @property
    def word(self) -> int:
        return self.words[-1]

    def lemmas(self, word: int) -> set[str]:
        readings = self.tree.words[word].readings
        return {found.lemma for found in readings_in(self.tree.slots[word], readings) or readings}

    def values(self, word: int, feature: str) -> set[str]:
        """Those that a word may have in its place; none if a reading leaves the feature open."""
        readings = readings_in(self.tree.slots[word], self.tree.words[word].readings)
        values = {getattr(found, feature) for found in readings}
        return set() if "" in values else values


def evidence(
    usage: Usage, homophones: Homophones, sighting: Sighting, trial: Trial, tried: Tried
) -> dict[str, float]:
    """Named measures, each of about unit size. `tried` has all the findings of the sentence."""
    corrected = next(iter(trial.outcome.trees), sighting.tree)
    old, new = _Side(sighting.tree, corrected), _Side(corrected, sighting.tree)
    named = [word - 1 for word in trial.diagnosis.named_words if word - 1 not in old.words]
    measures = {
        **dict(_of_the_rule(sighting, trial, tried)),
        **dict(_of_the_change(usage, old, new)),
        **dict(_of_the_setting(usage, old)),
        **dict(_of_the_witness(usage, old, named)),
        **dict(_beside_the_witness(usage, old, new, named)),
    }
    written, meant = " ".join(old.changed), " ".join(new.changed)
    measures["same sound"] = meant in (*homophones.listed(written), *homophones.by_ending(written))
    if len(old.changed) == len(new.changed) == 1 and not measures["same lemma"]:
        cost = _slips(homophones.language).cost(written, meant)
        measures["ease of the slip"] = max(0, _DEAREST_SLIP - cost) / 3
        measures["gain in affinity"] = math.asinh(_affinity(usage, new) - _affinity(usage, old))
    for name, side, other in (("old", old, new), ("new", new, old)):
        for measure, value in (
            *_of_the_scorer(side, other),
            *_of_usage(usage, side),
            *_of_the_nouns(usage, side),
        ):
            measures[f"{name} {measure}"] = value
    for measure in ("likelihood", *(f"sentence {name}" for name in _CERTAINTIES)):
        gain = measures.pop(f"new {measure}") - measures.pop(f"old {measure}")
        measures[f"gain in {measure}"] = math.asinh(gain)
    return measures


@cache
def _slips(language: Language) -> Slips:
    return Slips(letters_in(language))


def _affinity(usage: Usage, side: _Side) -> float:
    """How used the changed word is to its governor and to its dependents."""
    return sum(
        max((usage.affinity(*pair) for pair in product(*map(side.lemmas, words))), default=0)
        for at, link in enumerate(side.tree.links)
        if link.head > 0
        and link.function in _PAIRED
        and side.word in (words := (link.head - 1, at))
    )


def _of_the_rule(sighting: Sighting, trial: Trial, tried: Tried) -> Measures:
    findings = sum(not (s.finding.is_doubtful or s.finding.is_retyping) for s, _ in tried)
    backers = [
        other.diagnosis
        for found, trials in tried
        for other in trials
        if found is not sighting and other.outcome.edit == trial.outcome.edit
    ]
    outcome, edit = trial.outcome, trial.outcome.edit
    span = edit.start, edit.start + len(edit.replacement)
    yield "doubtful", trial.diagnosis.is_doubtful
    yield "backed", bool(backers)
    yield "surely backed", not all(backer.is_doubtful for backer in backers)
    yield "later diagnosis", trial.diagnosis != sighting.finding.diagnoses[0]
    yield "later form", min(trial.rank, 2)
    yield "faults mended", max(-2, min(findings - len(outcome.remaining), 2))
    yield "faults left", min(len(outcome.remaining), 2)
    yield "fault on the edit", bool(outcome.on_the_edit)
    yield "doubt on the edit", any(found.touches(*span) for found in outcome.sightings)


def _of_the_scorer(side: _Side, other: _Side) -> Measures:
    for name, row in zip(_CERTAINTIES, side.certainty, strict=True):
        yield name, logit(row[side.words].min())
        yield f"sentence {name}", float(np.log(row).sum())
    tags, words = side.tree.scores.tags[side.word], side.tree.words
    yield "own tags", logit(tags[tags_of(words[side.word].readings)].sum())
    yield "likeliest tag", logit(tags.max())
    yield "other's tags", logit(tags[tags_of(other.tree.words[other.word].readings)].sum())
    yield (
        "worst other reading",
        logit(np.delete(side.certainty[_READING], side.words).min(initial=1)),
    )
    slot = side.tree.slots[side.word]
    yield "misplaced", not readings_in(slot, words[side.word].readings)
    yield from ((name, name in slot) for name in (*_CATEGORIES, *_KINDS))


def _of_usage(usage: Usage, side: _Side) -> Measures:
    window = side.framed[side.start : side.end + 4]
    yield "likelihood", usage.likelihood(window)
    yield "count", log_count(min(usage.count(side.forms[word]) for word in side.words))
    after = 2 + len(side.changed)
    yield "count with the word before", log_count(usage.count(*window[1:3]))
    yield "count with the word after", log_count(usage.count(*window[after - 1 : after + 1]))
    for name, start in (("before", 0), ("around", 1), ("after", after - 1)):
        yield f"count with two {name}", log_count(usage.count(*window[start : start + 3]))


def _of_the_nouns(usage: Usage, side: _Side) -> Measures:
    """How near the nouns are that the word could agree with, whatever the tree says."""
    tree, distances, affinities = side.tree, [], []
    own = readings_in(tree.slots[side.word], tree.words[side.word].readings)
    nouns = [at for at in range(side.word) if tree.slots[at].category == "noun"]
    for distance, at in enumerate(reversed(nouns[-_NOUNS_TRIED:])):
        readings = readings_in(tree.slots[at], tree.words[at].readings)
        if any(noun.agrees_with(reading) for noun in readings for reading in own):
            distances.append(distance)
            pairs = product(side.lemmas(at), side.lemmas(side.word))
            affinities += [usage.affinity(*pair) for pair in pairs]
    yield "agrees with the last noun", 0 in distances
    yield "agrees with an earlier noun", any(distances)
    yield "affinity with a noun that agrees", max(affinities, default=0)
    yield (
        "agrees with a subject",
        any(
            subject.agrees_with(reading)
            for at, link in enumerate(tree.links)
            if link.function == "nsubj" and at != side.word
            for subject in readings_in(tree.slots[at], tree.words[at].readings)
            for reading in own
        ),
    )


def _of_the_change(usage: Usage, old: _Side, new: _Side) -> Measures:
    written, meant = " ".join(old.changed), " ".join(new.changed)
    for name, short, long in (("adds", old, new), ("drops", new, old)):
        yield from ((f"{name} {mark}", value) for mark, value in _marks_added(short, long))
    stem = Prefix.similarity(written, meant)
    if stem > 1 and max(len(written), len(meant)) - stem <= _LONGEST_ENDING:
        yield f"ending -{written[stem:]} for -{meant[stem:]}", 1
    if min(usage.count(written), usage.count(meant)) > _SMALL_WORD:
        yield f"{written} for {meant}", 1
    yield "same letters", [*filter(str.isalpha, written)] == [*filter(str.isalpha, meant)]
    yield "letters changed", min(OSA.distance(written, meant), 4) / 2
    yield "same lemma", bool(old.lemmas(old.word) & new.lemmas(new.word))
    for feature in ("gender", "number", "person", "tense"):
        before, after = old.values(old.word, feature), new.values(new.word, feature)
        yield f"other {feature}", bool(before and after and before.isdisjoint(after))
    yield "words added", max(-1, min(len(new.changed) - len(old.changed), 1))
    yield "several words", len(old.changed) > 1
    if len(old.forms) == len(new.forms):
        moved = sum(a.head != b.head for a, b in zip(old.tree.links, new.tree.links, strict=True))
        yield "links moved", min(moved, 3) / 2


def _marks_added(short: _Side, long: _Side) -> Measures:
    bare, marked = " ".join(short.changed), " ".join(long.changed)
    before, after = (side.tree.words[side.word].readings for side in (short, long))

    def gains(feature: str, value: str) -> bool:
        had, has = ({getattr(found, feature) for found in side} for side in (before, after))
        return value in has and had != {value}

    is_suffixed = len(marked) > len(bare) and marked.startswith(bare)
    is_plural = is_suffixed and gains("number", "pl")
    yield "a plural mark", is_plural
    yield "an e", not is_plural and len(marked) == len(bare) + 1 and gains("gender", "f")
    yield "an accent", bare != marked and bare == _without_accents(marked)


def _of_the_setting(usage: Usage, old: _Side) -> Measures:
    tokens, word = old.tree.tokens, old.word
    is_name = [at > 0 and token.form[0].isupper() for at, token in enumerate(tokens)]
    yield "capital", is_name[word]
    yield "opens the sentence", old.start == 0
    yield "in capitals", len(tokens[word].form) > 1 and tokens[word].form.isupper()
    yield "also a noun", any(found.category == "noun" for found in old.tree.words[word].readings)
    for name, at in (("before", old.start - 1), ("after", old.end)):
        if 0 <= at < len(tokens):
            yield f"capital {name}", is_name[at]
            yield f"sign {name}", tokens[at].kind != "word" and tokens[at].form not in ",."
            yield f"count of the word {name}", log_count(usage.count(old.forms[at]))
    before = old.tree.slots[max(0, old.start - _WORDS_BEFORE) : old.start]
    for category in ("cconj", "adp", "punct"):
        yield f"{category} shortly before", any(slot.category == category for slot in before)
    unknown = [
        at
        for at, found in enumerate(old.tree.words)
        if found.kind == "word" and not is_name[at] and not usage.count(old.forms[at])
    ]
    yield "rare words", min(len(unknown), 3) / 2
    yield "rare word near", any(0 < abs(at - word) <= 2 for at in unknown)
    yield "share of capitals", 3 * sum(is_name) / len(tokens)
    yield "length", math.log(len(tokens)) - 3
    yield "has a verb", any(slot.kind in _KINDS[:2] for slot in old.tree.slots)
    yield "mean link", 4 * float(np.log(old.certainty[1]).mean())


def _of_the_witness(usage: Usage, old: _Side, named: Sequence[int]) -> Measures:
    """The word that the message gives as the reason."""
    for word in named[:1]:
        token, category = old.tree.tokens[word], old.tree.slots[word].category
        yield "witness", 1
        for name, row in zip(_CERTAINTIES, old.certainty, strict=True):
            yield f"witness {name}", logit(row[word])
        yield "witness distance", math.log(abs(word - old.word))
        yield "witness count", log_count(usage.count(old.forms[word]))
        yield "witness capital", word > 0 and token.form[0].isupper()
        yield "witness pronoun", category == "pron"
        yield (
            "witness may be an object",
            any("clitic" in r.traits for r in old.tree.words[word].readings),
        )
        categories = {found.category for found in old.tree.words[word].readings}
        yield "witness of one category", categories == {category}
        yield "witness of one gender", len(old.values(word, "gender")) == 1
        yield "witness of another kind", category in ("propn", "x", "num", "sym")
        pairs = ((a, b) for a in old.lemmas(word) for b in old.lemmas(old.word))
        yield "witness affinity", max((usage.affinity(*pair) for pair in pairs), default=0)


def _beside_the_witness(usage: Usage, old: _Side, new: _Side, named: Sequence[int]) -> Measures:
    """How often each form stands next to that word, however far they are here."""
    for word in named[:1]:
        for name, side in (("old", old), ("new", new)):
            pair = old.forms[word], side.forms[side.word]
            count = usage.count(*pair) if word < old.word else usage.count(*reversed(pair))
            yield f"{name} count with the witness", log_count(count)
        between = old.tree.slots[min(word, old.word) + 1 : max(word, old.word)]
        for category in ("noun", "verb", "cconj", "punct"):
            yield f"{category} before the witness", any(s.category == category for s in between)


def logit(probability: float) -> float:
    bounded = min(max(float(probability), 1e-4), 1 - 1e-4)
    return math.log(bounded / (1 - bounded)) / 4


def log_count(count: int) -> float:
    return math.log10(1 + count) / 2


def _without_accents(text: str) -> str:
    return "".join(c for c in unicodedata.normalize("NFD", text) if not unicodedata.combining(c))
