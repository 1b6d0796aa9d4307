"""The generation corrector: a known base under an ending that it does not take (chev·als)."""

from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

from corsynt.morphology.lexicon import Lexicon
from corsynt.morphology.reading import Features
from corsynt.support.cache import cached_bytes
from corsynt.support.plain_data import decode, encode

_SHORTEST_WORD, _SHORTEST_BASE = 5, 3
_LONGEST_ENDING = 8
_READ_OFF_THE_ENDING = ("gender", "number", "person", "tense", "degree")
_UNINFLECTED = {"gender": "m", "number": "sg"}
_VERB = ("category", "verb")


class Regenerator:
    """Reads the features off the ending, and generates the form that really has them."""

    def __init__(self, lexicon: Lexicon, takes_any_stem: bool) -> None:
        self._lexicon = lexicon
        self._takes_any_stem = takes_any_stem
        inputs = [*lexicon.sources, Path(__file__)]
        self._meanings: dict[str, dict[Features, set[str]]] = decode(
            cached_bytes("endings", inputs, lambda: encode(_meanings_of_endings(lexicon)))
        )

    def forms(self, word: str) -> Iterator[tuple[str, str]]:
        """For each known base, longest first: the ending left, and a form with its features."""
        for cut in range(len(word), max(_SHORTEST_BASE, len(word) - _LONGEST_ENDING) - 1, -1):
            yield from ((word[cut:], form) for form in self._generate(word[:cut], word[cut:]))

    def _generate(self, base: str, ending: str) -> list[str]:
        if len(base + ending) < _SHORTEST_WORD or not (meanings := self._meanings.get(ending)):
            return []
        # A form that is listed whole (aller, suis) is no base for an ending.
        bases = self._lexicon.bases(base) if self._takes_any_stem else []
        linked = {piece for piece in bases if "tense" not in dict(piece.features)}
        wanted_of = defaultdict(list)
        for wanted, citations in meanings.items():
            # A noun that is spelt like an infinitive is no base for that verb's tenses.
            has_tense = "tense" in dict(wanted)
            lemmas = {piece.lemma for piece in linked if _VERB in piece.features or not has_tense}
            for lemma in lemmas.union(base + citation for citation in citations):
                wanted_of[lemma].append(wanted)
        return sorted(
            {
                form
                for lemma, wishes in wanted_of.items()
                for piece in self._lexicon.bases_of(lemma)
                for text, features in self._lexicon.transducer.endings(piece.model)
                if (form := piece.text + text) != base + ending
                and _is_wished(dict(piece.features + features), wishes)
            }
        )


def _meanings_of_endings(lexicon: Lexicon) -> dict[str, dict[Features, set[str]]]:
    """For an ending: its features, and the endings of the lemmas that take it so."""
    meanings: dict[str, dict[Features, set[str]]] = defaultdict(dict)
    for model in lexicon.grammar.models:
        endings = lexicon.transducer.endings(model)
        citations = [text for text, features in endings if _is_citation(dict(features))]
        for text, features in endings:
            wanted = tuple(pair for pair in features if pair[0] in _READ_OFF_THE_ENDING)
            if dict(wanted).items() - _UNINFLECTED.items():
                meanings[text].setdefault(wanted, set()).update(citations[:1])
    return meanings


def _is_citation(features: dict[str, str]) -> bool:
    tense = features.get("tense")
    return tense == "infinitive" if tense else features.get("number") == "sg"


def _is_wished(features: dict[str, str], wishes: list[Features]) -> bool:
    """A form may leave its gender or number open (pris), but not its tense, person or degree."""
    return any(
        all(features.get(family) == wanted.get(family) for family in ("tense", "person", "degree"))
        and all(features.get(family, value) == value for family, value in wanted.items())
        for wanted in map(dict, wishes)
    )
