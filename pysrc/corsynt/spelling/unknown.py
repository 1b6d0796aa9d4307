"""Takes the words that the lexicon lacks from their sentence to a verdict and its corrections."""

from collections.abc import Iterator, Sequence

from corsynt.fault import Edit
from corsynt.morphology.reading import Reading
from corsynt.morphology.spellings import in_style_of
from corsynt.segmentation.token import Token
from corsynt.settings import Settings
from corsynt.spelling import slips
from corsynt.spelling.fitting import Choice, Fit, Fitter, Tags, as_jargon, is_safe
from corsynt.spelling.recognition import Recogniser, Verdict
from corsynt.spelling.suggester import EDIT, JOIN, Suggester
from corsynt.spelling.surroundings import Place, place_of
from corsynt.spelling.vocabulary import Vocabulary
from corsynt.syntax.tree import Sentence, Word
from corsynt.verification.corrections import Correction
from corsynt.verification.generation import stretched

# The readings of suggestions this close to the best are left to the parser to choose from.
_CLOSE_SCORE = 3.0
_CORRECTED_NEIGHBOUR = 6.0
_SPACE_ADDED = 2.0


class Misspelt(Word):
    """The word that stands in for a mistake."""

    verdict: Verdict


class UnknownWords:
    """The slow side of the `Speller`."""

    def __init__(self, vocabulary: Vocabulary, settings: Settings) -> None:
        self._vocabulary = vocabulary
        self.suggester = Suggester(vocabulary, settings)
        self._recogniser = Recogniser(vocabulary, self.suggester)
        self._fitter = Fitter(vocabulary, self.suggester)

    def refresh(self) -> None:
        self.suggester.refresh()
        self._recogniser.judge.cache_clear()

    def verdict(self, form: str) -> Verdict:
        """The verdict on a word without its sentence."""
        place = Place.SENTENCE_START if form[0].isupper() else Place.PLAIN
        return self._recogniser.judge(form, place)

    def accepts(self, form: str) -> bool:
        return self.verdict(form).accepted

    def suggestions(self, form: str, word: Word) -> list[str]:
        """For a word without its sentence. `word` has readings if it is a misinflected compound."""
        if kept := self._vocabulary.shelf.kept_case(form):
            return [kept]
        found = [suggestion.word for suggestion in self.verdict(form).suggestions]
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
            place = place_of(tokens, words, index, self._vocabulary.usage)
            verdict = self._recogniser.judge(word.form, place)
            if not verdict.accepted:
                resolved[index] = self._stand_in(word, verdict)
            elif verdict.readings:
                resolved[index] = Word(word.form, word.kind, verdict.readings)
        return resolved

    def corrections(
        self, rule: str, sentence: Sentence, tags: Tags, fit: Fit
    ) -> Iterator[Correction]:
        """A correction for each stand-in of a sentence."""
        text, covered = sentence.text, 0
        for index, (token, word) in enumerate(zip(sentence.tokens, sentence.words, strict=True)):
            if not isinstance(word, Misspelt) or token.start < covered:
                continue
            choices = self._fitter.choices(sentence, index, tags, word.verdict.suggestions, fit)
            choices += self._joins(sentence, index)
            choices = [choice for choice in choices if choice.edit.start >= covered]
            choices.sort(key=lambda choice: -choice.score)
            correction = Correction(rule, self._message(token.form), token.start, token.end)
            if kept := self._vocabulary.shelf.kept_case(token.form):
                correction.safe = False
                _fill(correction, text, [Choice(Edit(token.start, token.end, kept), 0.0, EDIT)])
            elif choices:
                is_english = self._vocabulary.usage.is_english(token.form)
                correction.safe = not is_english and is_safe(token.form, word.verdict, choices)
                _fill(correction, text, choices)
            covered = correction.end
            yield correction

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
        if verdict.suggestions and (best := verdict.suggestions[0]).score > as_jargon(word.form):
            for found in verdict.suggestions:
                if found.score > best.score - _CLOSE_SCORE:
                    readings += self._fitter.readings(found.word)
            if self._fitter.readings(best.word):
                form = in_style_of(word.form, best.word)
        stand_in = Misspelt(form, word.kind, tuple(dict.fromkeys(readings)))
        stand_in.verdict = verdict
        return stand_in

    def _joins(self, sentence: Sentence, index: int) -> Iterator[Choice]:
        """The word and a neighbour that a space has cut from it: fonc tion, qu il."""
        vocabulary, text = self._vocabulary, sentence.text
        for first in range(max(0, index - 1), min(index + 1, len(sentence.tokens) - 1)):
            left, right = sentence.tokens[first : first + 2]
            if text[left.end : right.start] != " " or {left.kind, right.kind} != {"word"}:
                continue
            other = first if first < index else first + 1
            # The neighbour needs no explaining once it is part of the joined word.
            spared = vocabulary.likelihood(sentence.words[other].form.lower())
            if isinstance(sentence.words[other], Misspelt):
                spared -= _CORRECTED_NEIGHBOUR
            elided = f"{left.form}'"
            if vocabulary.lists(elided.lower()) and vocabulary.starts_with_vowel(right.form):
                apostrophe = "’" if "’" in text else "'"
                edit = Edit(left.start, right.start, text[left.start : left.end] + apostrophe)
                yield Choice(
                    edit, vocabulary.likelihood(elided.lower()) - slips.ACCENT_LEFT_OUT, JOIN
                )
            for joined in self.suggester.with_same_letters(left.form + right.form):
                cost = slips.slip_cost(f"{left.form} {right.form}", joined) + spared / 2
                edit = Edit(
                    left.start, right.end, in_style_of(text[left.start : right.end], joined)
                )
                yield Choice(edit, vocabulary.likelihood(joined) - cost - _SPACE_ADDED, JOIN)

    def _message(self, form: str) -> str:
        if kept := self._vocabulary.shelf.kept_case(form):
            return f"Le mot «\xa0{kept}\xa0» garde sa casse, selon l’un de vos dictionnaires."
        if self._vocabulary.shelf.forbids(form):
            return f"Le mot «\xa0{form}\xa0» est exclu par l’un de vos dictionnaires."
        return f"Le mot «\xa0{form}\xa0» est inconnu."


def _fill(correction: Correction, text: str, choices: list[Choice]) -> None:
    """The first choice sets the span; one that reaches beyond it is left out."""
    start, end = choices[0].edit.start, choices[0].edit.end
    correction.start, correction.end = start, end
    for edit, _, corrector in choices:
        if start <= edit.start and edit.end <= end:
            whole = stretched(text, edit, start, end)
            if whole not in correction.edits:
                correction.edits.append(whole)
                correction.correctors.append(corrector)
