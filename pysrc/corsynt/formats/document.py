"""A source with its passages, and faults placed back in it."""

from bisect import bisect_left
from collections.abc import Iterable, Iterator, MutableMapping
from dataclasses import replace
from itertools import accumulate
from typing import NamedTuple

from corsynt.fault import Edit, Fault
from corsynt.formats.continuity import is_explained
from corsynt.formats.extraction import Extraction
from corsynt.formats.passage import Passage
from corsynt.formats.silences import InForce, Silences
from corsynt.formats.verdicts import TextChecker, Verdict, judge
from corsynt.support.positions import Lines


class Finding(NamedTuple):
    """A fault placed in the source, and its words as they read without markup."""

    fault: Fault
    words: str


class Document:
    """A text in some format, or one section of a long one. `registry.parse` makes it."""

    def __init__(self, extraction: Extraction, earlier: InForce | None = None) -> None:
        self.source = extraction.source
        self.language = extraction.language
        self.passages = extraction.passages
        self._sets_right = extraction.sets_right
        self.lines = Lines(self.source)
        self.silences = Silences(extraction, self.lines, earlier)
        self.foreign = extraction.foreign
        """How many passages the markup says are in another language."""
        self.problems = extraction.problems
        """What could not be read: an offset in the source and a message."""
        self.skipped = extraction.skipped
        """Why nothing in it is checked, if that is so."""
        protected = sorted(extraction.protected)
        self._protected_starts = [start for start, _ in protected]
        self._protected_to = list(accumulate((end for _, end in protected), max, initial=0))

    def check(
        self, checker: TextChecker, cache: MutableMapping[str, Verdict] | None = None
    ) -> list[Fault]:
        """The faults that no comment silences, in order, in the positions of the source.

        Passages whose text is in `cache` are not checked again, and the others are added to it.
        """
        cache = {} if cache is None else cache
        texts = [passage.text for passage in self.passages]
        verdicts = {text: cache[text] for text in texts if text in cache}
        new = [text for text in dict.fromkeys(texts) if text not in verdicts]
        verdicts.update(zip(new, judge(checker, new), strict=True))
        cache.update((text, verdicts[text]) for text in new)
        return [finding.fault for finding in self.findings(verdicts[text] for text in texts)]

    def findings(self, verdicts: Iterable[Verdict]) -> list[Finding]:
        """The faults of a verdict on each passage, as `check` gives them."""
        found = [
            Finding(self._placed(passage, fault), fault.text)
            for number, (passage, verdict) in enumerate(zip(self.passages, verdicts, strict=True))
            for fault in verdict.faults
            if not is_explained(self.passages, number, fault, self.language)
        ]
        heard = [
            finding
            for finding in found
            if not (self.silences.cover(finding.fault) or self._sets_right(finding.fault))
        ]
        return sorted(heard, key=lambda finding: finding.fault.start)

    def unchecked(self, verdicts: Iterable[Verdict]) -> Iterator[tuple[int, str]]:
        """Everything that could not be read or checked, by offset in the source."""
        yield from self.problems
        for passage, verdict in zip(self.passages, verdicts, strict=True):
            for offset, message in verdict.problems:
                yield passage.locate(offset, offset + 1)[0], message

    def _placed(self, passage: Passage, fault: Fault) -> Fault:
        start, end = passage.locate(fault.start, fault.end)
        line, column = self.lines.line_and_column(start)
        rewritten = [
            passage.rewrite(self.source, fault.start, fault.end, replacement)
            for replacement in fault.replacements
        ]
        alternatives = [
            Edit(*passage.locate(edit.start, edit.end), written)
            for edit in fault.alternatives
            if (written := passage.rewrite(self.source, edit.start, edit.end, edit.replacement))
            is not None
        ]
        return replace(
            fault,
            line=line,
            column=column,
            start=start,
            end=end,
            text=self.source[start:end],
            replacements=[replacement for replacement in rewritten if replacement is not None],
            alternatives=alternatives,
            correctors=[
                corrector
                for corrector, replacement in zip(fault.correctors, rewritten, strict=False)
                if replacement is not None
            ],
            confident=fault.confident
            and bool(rewritten)
            and rewritten[0] is not None
            and self._protected_to[bisect_left(self._protected_starts, end)] <= start
            and not passage.straddles_markup(fault.start, fault.end),
        )
