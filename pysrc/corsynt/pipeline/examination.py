"""From sentences to the findings of the rules. Corrections come back here to be tried."""

from collections.abc import Container, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice

from corsynt.fault import Edit
from corsynt.pipeline.analysis import Analyser
from corsynt.pipeline.screening import Screen, Span
from corsynt.syntax.tree import Tree
from corsynt.text.sentence import Sentence
from corsynt.verification.trials import Examine, Trier, Verified
from corsynt.verification.verifier import Finding, Verifier

_CHARACTERS_AHEAD = 24_000


@dataclass
class Examiner:
    """Parses in full, and runs the rules."""

    analyser: Analyser
    screen: Screen
    verifier: Verifier

    def verified(
        self, sentences: Sequence[Sentence], cleared: Container[int] = ()
    ) -> Iterator[tuple[Tree, list[Finding]]]:
        """The tree and the findings of each sentence whose number is not in `cleared`."""
        suspects = [sentence for number, sentence in enumerate(sentences) if number not in cleared]
        if not suspects:
            return iter(())
        trees = list(self.analyser.parse(suspects))
        located = [(sentence.text, tree) for sentence, tree in zip(suspects, trees, strict=True)]
        return zip(trees, self.verifier.verify(located, sifted=self.screen.is_on), strict=True)

    def screened(
        self, text: str, focus: Span | None = None
    ) -> Iterator[tuple[Tree, list[Finding]]]:
        """The same for the sentences of a text that the screen does not clear."""
        for sentences in self.analyser.batches(text):
            yield from self.verified(sentences, self.screen.cleared(sentences, focus))

    def in_full(self, texts: Sequence[str]) -> list[Verified]:
        """The same for every sentence of each text."""
        split = [[s for batch in self.analyser.batches(text) for s in batch] for text in texts]
        verified = self.verified([found for sentences in split for found in sentences])
        return [list(islice(verified, len(sentences))) for sentences in split]

    def ahead(self, texts: Iterable[str]) -> Examine:
        """`in_full`, with these texts examined already, since many at once are faster."""
        first, size = dict[str, None](), 0
        for text in texts:
            if (size := size + len(text)) > _CHARACTERS_AHEAD:
                break
            first[text] = None
        known = dict(zip(first, self.in_full(list(first)), strict=True))

        def examine(wanted: Sequence[str]) -> list[Verified]:
            others = iter(self.in_full([text for text in wanted if text not in known]))
            return [known[text] if text in known else next(others) for text in wanted]

        return examine


@dataclass
class SuggestionTrier:
    """Puts a spelling suggestion in its sentence, and asks the rules."""

    trier: Trier
    examiner: Examiner

    def fit(self, text: str, edit: Edit) -> tuple[Edit, int]:
        """The suggestion with its elision mended, and how many faults then touch it."""
        focus = edit.start, edit.start + len(edit.replacement)
        [outcome] = self.trier.outcomes(
            text, [edit], lambda texts: [list(self.examiner.screened(one, focus)) for one in texts]
        )
        return outcome.edit, len(outcome.on_the_edit)
