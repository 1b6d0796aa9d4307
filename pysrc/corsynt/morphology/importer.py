"""Ties each paradigm to the bases and models that yield exactly its forms."""

from functools import cache
from os.path import commonprefix

from corsynt.morphology.dicollecte import Paradigm
from corsynt.morphology.grammar import Piece
from corsynt.morphology.reading import Features, merged
from corsynt.morphology.transducer import Transducer

WHOLE_WORD = "word"
_BASE_RULE = "base"
# An ending may begin inside the part that all forms share: the i of fin·i·e, fin·is, fin·ir.
_OVERLAP = 3

_Form = tuple[str, Features]


class Importer:
    """Covers paradigms with as few bases as it can; a form left over is listed whole."""

    def __init__(self, transducer: Transducer) -> None:
        self._models = {
            model.name: endings
            for model in transducer.grammar.models.values()
            if _BASE_RULE in model.rules and (endings := transducer.endings(model.name))
        }
        self._cover = cache(self._find_cover)

    def bases(self, paradigm: Paradigm) -> list[Piece]:
        """The bases of a paradigm."""
        stem = commonprefix([form for form, _ in paradigm.forms])[:-_OVERLAP]  # noqa: RUF071
        tails = tuple((form[len(stem) :], features) for form, features in paradigm.forms)
        return [
            Piece(stem + tail, model, merged(paradigm.shared, features), paradigm.lemma)
            for tail, model, features in self._cover(tails)
        ]

    def _find_cover(self, forms: tuple[_Form, ...]) -> list[tuple[str, str, Features]]:
        uncovered = set(forms)
        candidates: dict[tuple[str, str], set[_Form]] = {}
        for model, endings in self._models.items():
            first_ending, first_features = endings[0]
            for form, features in forms:
                if features == first_features and form.endswith(first_ending):
                    base = form[: len(form) - len(first_ending)]
                    yielded = {(base + ending, given) for ending, given in endings}
                    if yielded <= uncovered:
                        candidates[base, model] = yielded
        cover: list[tuple[str, str, Features]] = []
        while candidates:
            best = max(candidates, key=lambda key: len(candidates[key]))
            cover.append((*best, ()))
            uncovered -= candidates[best]
            candidates = {key: given for key, given in candidates.items() if given <= uncovered}
        return cover + [(form, WHOLE_WORD, features) for form, features in sorted(uncovered)]
