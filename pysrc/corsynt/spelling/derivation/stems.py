"""The bases of derivation: words of the lexicon, whole or cut to a stem as `stems.txt` says."""

from collections import defaultdict
from collections.abc import Iterator
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from corsynt.errors import NotationError
from corsynt.morphology.grammar import Grammar, Piece
from corsynt.morphology.labels import pairs
from corsynt.morphology.lexicon import Lexicon
from corsynt.morphology.reading import Features, Reading
from corsynt.spelling.habits import lines_if_any
from corsynt.text.word_classes import word_classes
from corsynt.translation import tr

_SHORTEST_FORM = 4
_SHORTEST_STEM = 3
_LONGEST_ONSET = 2


class _Whole(NamedTuple):
    model: str
    lemma_end: str
    features: Features


class _Cut(NamedTuple):
    model: str
    form_end: str
    stem_end: str
    features: Features


class Stems:
    """Adds to `grammar` a variant of each base's model for each onset."""

    def __init__(self, path: Path, grammar: Grammar, lexicon: Lexicon) -> None:
        self._lexicon = lexicon
        self._grammar = grammar
        self._onsets: dict[str, str] = {}
        self._respelt: dict[str, str] = {}
        self._unstressed: dict[int, str] = {}
        self._wholes: list[_Whole] = []
        self._cuts: list[_Cut] = []
        for line in lines_if_any(path):
            try:
                self._read(*line.split())
            except (KeyError, TypeError, ValueError):
                raise NotationError(
                    tr(
                        "{path}: {line!r} is not an onset, whole or stem line "
                        "with a known rule or model",
                        path=path,
                        line=line,
                    )
                ) from None
        self.rules = set(self._onsets.values())
        """The rules by which a base is entered."""
        for name in {line.model for line in self._wholes} | {line.model for line in self._cuts}:
            for onset in self.rules:
                grammar.models[f"{name} {onset}"] = grammar.models[name]._replace(rules=(onset,))
        self._by_stem_end: dict[str, set[str]] = defaultdict(set)
        for cut in self._cuts:
            self._by_stem_end[cut.stem_end].add(cut.form_end)
        self._stem_end_lengths = sorted({len(end) for end in self._by_stem_end})
        self.spelt = lru_cache(maxsize=2_000)(self._spelt)
        self._of_form = lru_cache(maxsize=2_000)(self.of_form)

    def _read(self, kind: str, name: str, *fields: str) -> None:
        ends = [field.strip("-") for field in fields]
        if kind == "onset":
            for written, _, usual in (field.partition("=") for field in fields):
                self._onsets[written] = self._grammar.rules[name].name
                if usual:
                    self._respelt[written] = usual
        elif kind == "unstressed":
            self._unstressed |= {ord(accented): plain for accented, plain in pairs([name, *fields])}
        elif kind == "whole":
            lemma_end, *values = ends
            model = self._grammar.models[name].name
            self._wholes.append(_Whole(model, lemma_end, self._grammar.features(values)))
        elif kind == "stem":
            form_end, stem_end, *values = ends
            model = self._grammar.models[name].name
            self._cuts.append(_Cut(model, form_end, stem_end, self._grammar.features(values)))
        else:
            raise ValueError(kind)

    def of_form(self, form: str) -> list[Piece]:
        """The bases that a form of the lexicon gives."""
        found = []
        for reading in self._lexicon.readings(form):
            onset = self._onset(form.lower(), reading)
            category = (("category", reading.category),)
            for text, model in self._bases(form, reading):
                found.append(Piece(text.lower(), f"{model} {onset}", category, reading.lemma))
        return list(dict.fromkeys(found))

    def respelt(self, piece: Piece) -> Iterator[Piece]:
        """A base as some prefix makes it begin."""
        for written, usual in self._respelt.items():
            if piece.text.startswith(usual):
                model = f"{piece.model.partition(' ')[0]} {self._onsets[written]}"
                yield piece._replace(text=written + piece.text[len(usual) :], model=model)

    def usual(self, text: str) -> str:
        """Undoes `respelt`."""
        return self._respelt.get(text[:1], text[:1]) + text[1:]

    def _spelt(self, text: str) -> list[Piece]:
        if len(text) < _SHORTEST_STEM:
            return []
        if (usual := self.usual(text)) != text:
            return [found for piece in self.spelt(usual) for found in self.respelt(piece)]
        forms = {text, text.capitalize()}
        for length in self._stem_end_lengths:
            cut = len(text) - length
            forms.update(text[:cut] + end for end in self._by_stem_end.get(text[cut:], ()))
        forms.update([stressed for form in forms for stressed in self._stressed(form)])
        return list(
            dict.fromkeys(
                piece
                for form in sorted(form for form in forms if form in self._lexicon)
                for piece in self._of_form(form)
                if piece.text == text
            )
        )

    def _stressed(self, form: str) -> Iterator[str]:
        """The form with an accent that a stem would have lost."""
        for accented, plain in self._unstressed.items():
            for place in (place for place, letter in enumerate(form) if letter == plain):
                yield form[:place] + chr(accented) + form[place + 1 :]

    def _bases(self, form: str, reading: Reading) -> Iterator[tuple[str, str]]:
        if len(form) < _SHORTEST_FORM:
            return
        for whole in self._wholes:
            if reading.lemma.endswith(whole.lemma_end) and reading.allows(whole.features):
                yield form, whole.model
                break
        cuts = [c for c in self._cuts if form.endswith(c.form_end) and reading.has(c.features)]
        for cut in cuts:
            if not any(o.model == cut.model and len(o.form_end) > len(cut.form_end) for o in cuts):
                stem = form.removesuffix(cut.form_end).translate(self._unstressed)
                yield stem + cut.stem_end, cut.model

    def _onset(self, form: str, reading: Reading) -> str:
        known = word_classes(self._lexicon.language)
        classes = [f"[{name}]" for name in (*known.of_lemma(reading.lemma), *known.of_form(form))]
        by_class = [key for key in self._onsets if key in classes] if classes else []
        keys = (*by_class, *(form[:end] for end in range(_LONGEST_ONSET, 0, -1)), "*")
        return next((self._onsets[key] for key in keys if key in self._onsets), "")
