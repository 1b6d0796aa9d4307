"""Before the parse: accepts a word that the lexicon lacks, or finds it a stand-in."""

from collections.abc import Sequence

from corsynt.morphology.reading import Reading
from corsynt.morphology.spellings import in_style_of
from corsynt.segmentation.token import Token
from corsynt.settings import Settings
from corsynt.spelling.correctors.search import Search
from corsynt.spelling.misspelt import Misspelt
from corsynt.spelling.rare_words import commoner_twins
from corsynt.spelling.recognition import Recogniser, Verdict, as_jargon
from corsynt.spelling.surroundings import Place, place_of
from corsynt.spelling.vocabulary import Vocabulary
from corsynt.text.sentence import Word

# The readings of candidates this close to the best are left to the parser to choose from.
_CLOSE_SCORE = 3.0


class UnknownWords:
    """The slow side of the `Speller`."""

    def __init__(self, vocabulary: Vocabulary, settings: Settings) -> None:
        self._vocabulary = vocabulary
        self.search = Search(vocabulary, settings)
        self._recogniser = Recogniser(vocabulary, self.search)

    def refresh(self) -> None:
        self.search.refresh()
        self._recogniser.judge.cache_clear()

    def verdict(self, form: str) -> Verdict:
        """The verdict on a word without its sentence."""
        place = Place.SENTENCE_START if form[0].isupper() else Place.PLAIN
        return self._recogniser.judge(form, place)

    def doubts(self, rare: str) -> bool:
        """Whether a weak word of the lexicon is more likely a mistake."""
        return bool(commoner_twins(rare, self._vocabulary, self.search))

    def accepts(self, form: str) -> bool:
        return self.verdict(form).accepted

    def suggestions(self, form: str, word: Word) -> list[str]:
        """For a word without its sentence. `word` has readings if it is a misinflected compound."""
        if kept := self._vocabulary.shelf.kept_case(form):
            return [kept]
        found = [candidate.word for candidate in self.verdict(form).candidates]
        for lemma in dict.fromkeys(reading.lemma for reading in word.readings):
            forms = dict(self._vocabulary.paradigm(lemma))
            found = sorted(forms, key=lambda other: other[-1] != form[-1]) + found
        return list(dict.fromkeys(in_style_of(form, suggestion) for suggestion in found))

    def analyses(self, form: str) -> list[tuple[list[str], Reading]]:
        """The readings of an accepted word, with its pieces."""
        derivation = self._vocabulary.derivation
        pieces = {
            reading: analysis.pieces
            for analysis in reversed(derivation.best(form.lower()))
            for reading in derivation.readings(analysis)
        }
        return [(pieces.get(reading, [form]), reading) for reading in self.verdict(form).readings]

    def resolved(self, tokens: Sequence[Token], words: list[Word]) -> list[Word]:
        """`words`, with readings for those that are accepted and a stand-in for the others."""
        resolved = list(words)
        for index, word in enumerate(words):
            if word.readings or self._is_added(tokens, index):
                continue
            place = place_of(tokens, words, index, self._vocabulary)
            verdict = self._recogniser.judge(word.form, place)
            if not verdict.accepted:
                resolved[index] = self._stand_in(word, verdict)
            elif verdict.readings:
                resolved[index] = Word(word.form, word.kind, verdict.readings)
        return resolved

    def _is_added(self, tokens: Sequence[Token], index: int) -> bool:
        """A dictionary may list a word only with its elision: s'abonne, d'Artagnan."""
        vocabulary, form = self._vocabulary, tokens[index].form
        if not vocabulary.shelf.size or vocabulary.shelf.forbids(form):
            return False
        before = tokens[index - 1].form if index else ""
        return vocabulary.is_added(form) or (
            before[-1:] == "'" and vocabulary.is_added(before + form)
        )

    def _stand_in(self, word: Word, verdict: Verdict) -> Misspelt:
        form = word.form
        readings: list[Reading] = []
        if verdict.candidates and (best := verdict.candidates[0]).score > as_jargon(word.form):
            for found in verdict.candidates:
                if found.score > best.score - _CLOSE_SCORE:
                    readings += self._vocabulary.candidate_readings(found.word)
            if self._vocabulary.candidate_readings(best.word):
                form = in_style_of(word.form, best.word)
        stand_in = Misspelt(form, word.kind, tuple(dict.fromkeys(readings)))
        stand_in.verdict = verdict
        return stand_in
