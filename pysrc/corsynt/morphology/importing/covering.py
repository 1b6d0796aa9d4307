"""Ties each paradigm of an imported dictionary to bases and models."""

from collections import defaultdict
from functools import cache

from corsynt.morphology.grammar import Piece
from corsynt.morphology.importing.dicollecte import Forms, Paradigm
from corsynt.morphology.importing.signatures import Signature
from corsynt.morphology.reading import Features, merged
from corsynt.morphology.transducer import Transducer

WHOLE_WORD = "word"
_BASE_RULE = "base"
# An ending may begin inside the part that all forms share.
_OVERLAP = 3

_Form = tuple[str, Features]
_Cover = list[tuple[str, str, Features]]


class Importer:
    """Covers a paradigm with as few signatures as it can; a form left over is listed whole.

    What a model yields has no say where it has a signature, so editing it changes its words. A
    model without one takes the entries that it yields exactly.
    """

    def __init__(self, transducer: Transducer, signatures: dict[str, Signature]) -> None:
        models = transducer.grammar.models
        names = [name for name in models if _BASE_RULE in models[name].rules]
        self._signatures = {
            name: endings
            for name in sorted(names, key=lambda name: name not in signatures)
            if (endings := signatures.get(name) or transducer.endings(name))
        }
        self.withdrawn = {
            name: {text for text, _ in endings} - {text for text, _ in transducer.endings(name)}
            for name, endings in self._signatures.items()
        }
        """For each model, the endings of its signature that the grammar does not give it."""
        endings_met = {text for endings in self._signatures.values() for text, _ in endings}
        self._openings = {text[:end] for text in endings_met for end in range(_OVERLAP + 1)}
        self._cover = cache(self._find_cover)
        self._known: dict[tuple[str, int, Features], tuple[_Cover, Forms]] = {}

    def bases(self, paradigm: Paradigm) -> list[Piece]:
        """The bases of a paradigm."""
        lemma, shared, stem, forms = paradigm
        overlap = stem[-_OVERLAP:]
        while overlap and overlap not in self._openings:
            overlap = overlap[1:]
        stem = stem.removesuffix(overlap)
        # Paradigms share their tuples of forms, which are long to hash. Each is kept with its id.
        if (known := self._known.get(key := (overlap, id(forms), shared))) is None:
            parts = self._cover(overlap, forms)
            cover = [(tail, model, merged(shared, own)) for tail, model, own in parts]
            known = self._known[key] = cover, forms
        return [Piece(stem + tail, model, features, lemma) for tail, model, features in known[0]]

    def _find_cover(self, overlap: str, tails: Forms) -> _Cover:
        forms = [(overlap + tail, features) for tail, features in tails]
        uncovered = set(forms)
        by_features = defaultdict(list)
        for form, features in forms:
            by_features[features].append(form)
        candidates: dict[tuple[str, str], set[_Form]] = {}
        for model, endings in self._signatures.items():
            first_ending, first_features = endings[0]
            for form in by_features.get(first_features, ()):
                if form.endswith(first_ending):
                    base = form.removesuffix(first_ending)
                    yielded = {(base + ending, given) for ending, given in endings}
                    if yielded <= uncovered:
                        candidates[base, model] = yielded
        cover: _Cover = []
        while candidates:
            best = max(candidates, key=lambda key: len(candidates[key]))
            cover.append((*best, ()))
            uncovered -= candidates[best]
            candidates = {key: given for key, given in candidates.items() if given <= uncovered}
        return cover + [(form, WHOLE_WORD, features) for form, features in sorted(uncovered)]
