"""After the parse: turns the candidates for a misspelt word into a correction."""

from collections.abc import Iterator

from corsynt.fault import Edit
from corsynt.morphology.spellings import in_style_of
from corsynt.spelling.correctors import slips
from corsynt.spelling.correctors.candidate import EDIT, JOIN
from corsynt.spelling.correctors.search import Search
from corsynt.spelling.misspelt import Misspelt
from corsynt.spelling.rules import message
from corsynt.spelling.vocabulary import Vocabulary
from corsynt.suggestion.certainty import is_beside_foreign_word, is_safe
from corsynt.suggestion.fitting import Choice, Fitter, Rules, Tags
from corsynt.text.correction import Correction, stretched
from corsynt.text.sentence import Sentence

_CORRECTED_NEIGHBOUR = 6.0
_SPACE_ADDED = 2.0


class Replacer:
    """The slow side of the `SpellingCorrector`."""

    def __init__(self, vocabulary: Vocabulary, search: Search, rules: Rules) -> None:
        self._vocabulary = vocabulary
        self._search = search
        self._fitter = Fitter(vocabulary, search, rules)

    def corrections(self, rule: str, sentence: Sentence, tags: Tags) -> Iterator[Correction]:
        """A correction for each stand-in of a sentence."""
        text, covered = sentence.text, 0
        for index, (token, word) in enumerate(zip(sentence.tokens, sentence.words, strict=True)):
            if not isinstance(word, Misspelt) or token.start < covered:
                continue
            choices = self._fitter.choices(sentence, index, tags, word.verdict.candidates)
            choices += self._joins(sentence, index)
            choices = [choice for choice in choices if choice.edit.start >= covered]
            choices.sort(key=lambda choice: -choice.score)
            correction = Correction(rule, self._message(token.form), token.start, token.end)
            if kept := self._vocabulary.shelf.kept_case(token.form):
                _fill(correction, text, [Choice(Edit(token.start, token.end, kept), 0.0, EDIT)])
            elif choices:
                correction.safe = not is_beside_foreign_word(sentence, index) and is_safe(
                    token.form, word.verdict, choices, self._vocabulary, self._search
                )
                _fill(correction, text, choices)
            covered = correction.end
            yield correction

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
            for joined in self._search.with_same_letters(left.form + right.form):
                cost = self._search.slip_cost(f"{left.form} {right.form}", joined) + spared / 2
                edit = Edit(
                    left.start, right.end, in_style_of(text[left.start : right.end], joined)
                )
                yield Choice(edit, vocabulary.likelihood(joined) - cost - _SPACE_ADDED, JOIN)

    def _message(self, form: str) -> str:
        shelf, language = self._vocabulary.shelf, self._vocabulary.language
        if kept := shelf.kept_case(form):
            return message(language, "kept-case", kept)
        if shelf.forbids(form):
            return message(language, "forbidden", form)
        return message(language, "rare" if self._vocabulary.is_weak(form) else "unknown", form)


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
