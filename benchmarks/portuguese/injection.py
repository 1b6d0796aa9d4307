"""Breaks one agreement in a sentence, where its gold tree shows one.

A kind is drawn among those that the sentence has, then a word and a feature. A change is left out
if the result could be right: the controller does not show the feature, it is a collective, or the
new form agrees with another noun that the word could belong to.
"""

import random
from collections.abc import Iterator
from typing import NamedTuple

from benchmarks.portuguese.forms import Forms
from benchmarks.portuguese.treebank import Sentence, Word

KINDS = ("determiner", "adjective", "verb", "attribute", "participle")

_OTHER = {"Masc": "Fem", "Fem": "Masc", "Sing": "Plur", "Plur": "Sing"}
_NOMINAL = ("NOUN", "PROPN", "PRON")
# With a complement, these let the verb agree either way: a maioria dos alunos saiu, saíram.
_COLLECTIVES = {
    *("maioria", "minoria", "parte", "metade", "grupo", "conjunto", "série", "número", "total"),
    *("terço", "quarto", "porção", "parcela", "resto", "multidão", "milhão", "bilhão", "um"),
}


class Injected(NamedTuple):
    """`faulty` is `right` with the word at `start` changed to `wrong`."""

    kind: str
    feature: str
    right: str
    faulty: str
    start: int
    wrong: str


def inject(sentence: Sentence, forms: Forms, seed: int) -> Injected | None:
    """The draw rests on the seed and the text alone, not on the sentence's place in its file."""
    faults = list(possible_faults(sentence, forms))
    if not faults:
        return None
    draw = random.Random(f"{seed} {sentence.text}")
    kind = draw.choice(sorted({fault.kind for fault in faults}))
    return draw.choice([fault for fault in faults if fault.kind == kind])


def possible_faults(sentence: Sentence, forms: Forms) -> Iterator[Injected]:
    text = sentence.text
    for word in sentence.words:
        if word.below("fixed", "flat") or "Typo" in word.features:
            continue
        for kind, controller, rivals in _agreements(word, sentence):
            for feature in ("Number",) if kind == "verb" else ("Gender", "Number"):
                value = word.features.get(feature)
                if value not in _OTHER or _shown(controller, feature, kind) != value:
                    continue
                changed = {**word.features, feature: _OTHER[value]}
                if any(_could_control(rival, changed, kind) for rival in rivals):
                    continue
                series = word.features.get("Tense", "Cnd") if kind == "verb" else feature.lower()
                written = text[word.start : word.end]
                if wrong := forms.swapped(written, series, value in ("Masc", "Sing")):
                    faulty = text[: word.start] + wrong + text[word.end :]
                    yield Injected(kind, feature.lower(), text, faulty, word.start, wrong)


def _agreements(word: Word, sentence: Sentence) -> Iterator[tuple[str, Word, list[Word]]]:
    """The word's kind of agreement, its controller, and the other words that could control it."""
    governor = word.governor
    is_participle = word.category == "VERB" and word.features.get("VerbForm") == "Part"
    if word.features.get("VerbForm") == "Fin":
        if word.features.get("Person") == "3":
            predicate = governor if word.function.startswith(("aux", "cop")) else word
            # O problema são os prazos: the copula may follow either side.
            rivals = [predicate] if word.function == "cop" and predicate.category != "ADJ" else []
            for subject, others in _subject(predicate, sentence):
                yield "verb", subject, others + rivals
    elif word.category == "DET" and word.function == "det":
        if governor.category == "NOUN" and not governor.below("conj"):
            yield "determiner", governor, []
    elif word.function in ("amod", "acl") and not word.below("aux", "cop", "mark", "nsubj"):
        if governor.category == "NOUN" and (word.category == "ADJ" or is_participle):
            kind = "participle" if is_participle else "adjective"
            yield kind, governor, _other_nouns(governor, word, sentence)
    elif word.category == "ADJ" and word.below("cop") and not word.below("det", "case"):
        yield from (("attribute", *found) for found in _subject(word, sentence))
    elif is_participle and word.below("aux:pass", "cop"):
        yield from (("participle", *found) for found in _subject(word, sentence))


def _subject(predicate: Word, sentence: Sentence) -> Iterator[tuple[Word, list[Word]]]:
    for subject in predicate.below("nsubj")[:1]:
        rivals = []
        if subject.features.get("PronType") == "Rel" and predicate.function == "acl:relcl":
            rivals = _other_nouns(predicate.governor, subject, sentence)
            subject = predicate.governor
        if subject.lemma in _COLLECTIVES:
            rivals += subject.below("nmod")
        is_coordinated = bool(subject.below("conj"))
        if subject.category in _NOMINAL and not (
            is_coordinated and _may_be_one(subject, predicate)
        ):
            yield subject, rivals


def _may_be_one(subject: Word, predicate: Word) -> bool:
    """Whether a coordination could take the singular: it follows its verb, or has no "e"."""
    links = [link.lemma for other in subject.below("conj") for link in other.below("cc")]
    return subject.position > predicate.position or "e" not in links


def _shown(controller: Word, feature: str, kind: str) -> str | None:
    """The value that a controller imposes, if a reader can tell."""
    is_subject = controller.function.startswith("nsubj") and kind != "adjective"
    if controller.below("conj"):
        return "Plur" if is_subject and feature == "Number" else None
    if feature == "Number":
        if kind == "verb" and controller.category == "PROPN" and not controller.features:
            shown = [word.features.get("Number") for word in controller.below("det")]
            return shown[0] if shown else "Sing"
        is_invariable = controller.form.endswith("s") and controller.form == controller.lemma
        if is_invariable and kind == "determiner":
            return None
    return controller.features.get(feature)


def _other_nouns(noun: Word, word: Word, sentence: Sentence) -> list[Word]:
    """The nouns between `noun` and a later `word`, and those whose phrase `noun` continues."""
    if word.position < noun.position:
        return []
    between = sentence.words[noun.position : word.position - 1]
    others = [other for other in between if other.category in _NOMINAL]
    while noun.function in ("nmod", "appos", "conj") and noun.governor:
        noun = noun.governor
        others.append(noun)
    return others


def _could_control(noun: Word, features: dict[str, str], kind: str) -> bool:
    families = ("Number",) if kind == "verb" else ("Gender", "Number")
    return all(
        family not in features or noun.features.get(family, features[family]) == features[family]
        for family in families
    )
