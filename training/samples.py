"""The sentences on which rules are measured: prose that no model saw, and faults put into it."""

import random
from collections.abc import Sequence
from pathlib import Path

from corsynt.authoring.cases import Case
from corsynt.pipeline import Pipeline
from corsynt.segmentation.sentences import split_sentences
from corsynt.segmentation.tokenizer import Tokenizer
from corsynt.usage.model import Usage
from training.alarms import with_faults
from training.example import Words
from training.prose import Source, split_lines
from training.slips import Slips

_SECOND_FAULTS = 0.15


def unseen_sentences(
    sources: Sequence[Source], most_words: int, tokenizer: Tokenizer
) -> list[tuple[str, float]]:
    """The sentences at the end of each file, with the file's weight."""
    found = []
    for source in sources:
        words = 0
        for line in split_lines(source.path)[1]:
            if (words := words + len(line.split())) > most_words:
                break
            for tokens in split_sentences(line, tokenizer):
                found.append((line[tokens[0].start : tokens[-1].end], source.weight))
    return found


def injected_cases(
    pipeline: Pipeline, sentences: Sequence[str], count: int, lexique: Path | None, seed: int = 0
) -> list[Case]:
    """Mistakes in at most `count` of the sentences, drawn as writers make them."""
    if not count:
        return []
    words, usage = Words(pipeline.lexicon), Usage(pipeline.language)
    counts = ((form, usage.count(form)) for form in pipeline.lexicon if form.islower())
    frequencies = {form: times / usage.size for form, times in counts if times}
    slips = Slips(words, frequencies, lexique, true_to_life=True)
    chosen = random.Random(0).sample(sentences, min(len(sentences), count))
    injected = list(with_faults(pipeline, slips, words, chosen, 2 * seed))
    # A careless sentence often holds a second mistake, which must not discredit the first.
    spoilt = [case.text for case in injected[:: round(1 / _SECOND_FAULTS)]]
    twice = with_faults(pipeline, slips, words, spoilt, 2 * seed + 1)
    marked_once = {(case.text, case.marks[0].start) for case in injected}
    return injected + [case for case in twice if _before_its_fault(case) not in marked_once]


def _before_its_fault(case: Case) -> tuple[str, int]:
    [(start, end, [right])] = case.marks
    return case.text[:start] + right + case.text[end:], start
