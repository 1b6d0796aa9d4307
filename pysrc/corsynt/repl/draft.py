"""A text being corrected: its pending faults, and the steps that can be undone."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import partial
from typing import NamedTuple

from corsynt.checker import Checker, pipeline_of
from corsynt.dictionaries.personal import PersonalDictionary
from corsynt.errors import CorsyntError
from corsynt.fault import Edit, Fault, apply_edits
from corsynt.formats import Document, Encoding, Passage, Verdict, parse
from corsynt.formats.verdicts import judge
from corsynt.morphology.spellings import normalise
from corsynt.repl.readings import Parse, faults_of, next_parse, parses, sentence_spans
from corsynt.support.language import Language
from corsynt.support.positions import shifted
from corsynt.translation import tr, tr_count

_MOST_PASSES = 8
_CHARACTERS_KEPT_FOR_UNDO = 50_000_000


class Spot(NamedTuple):
    """A `fault` in the prose of a passage, and the same fault `placed` in the `source`."""

    source: str
    passage: Passage
    fault: Fault
    placed: Fault

    @property
    def key(self) -> tuple[int, int, str]:
        return self.placed.start, self.placed.end, self.placed.rule


@dataclass(frozen=True)
class _State:
    text: str
    corrections: int = 0
    skipped: frozenset[tuple[int, int, str]] = frozenset()
    ignored: frozenset[tuple[str, str]] = frozenset()
    """Rules, each with the words on which it is not wanted."""
    parses: Mapping[str, Parse] = field(default_factory=dict)
    """The sentences whose likeliest tree was rejected."""
    learnt: tuple[str, ...] = ()
    """The words that this draft added to the personal dictionary."""


class _Checked(NamedTuple):
    state: _State
    document: Document
    verdicts: list[Verdict]
    spots: list[Spot]
    pending: list[Spot]


class Draft:
    """Each step is taken whole or not at all. `save` is given the text whenever it changes."""

    def __init__(
        self,
        checker: Checker,
        text: str,
        read: Callable[[str], Document] | None = None,
        encoding: Encoding | None = None,
        save: Callable[[str], None] = lambda _: None,
    ) -> None:
        self._checker, self._save = checker, save
        self._language = Language(checker.language)
        self._read = read or partial(parse, language=self._language)
        self._encoding = encoding or Encoding()
        self._verdicts: dict[str, Verdict] = {}
        self._history: list[_State] = []
        self._now = self._check(_State(text))

    @property
    def text(self) -> str:
        return self._now.state.text

    @property
    def corrections(self) -> int:
        """How many corrections stand."""
        return self._now.state.corrections

    @property
    def spots(self) -> list[Spot]:
        """Every fault, in order, skipped or not."""
        return self._now.spots

    @property
    def pending(self) -> list[Spot]:
        """The faults that await a choice."""
        return self._now.pending

    @property
    def unsettled(self) -> list[Spot]:
        """The faults that are pending or skipped, but not those to be ignored."""
        ignored = self._now.state.ignored
        return [spot for spot in self.spots if (spot.fault.rule, spot.fault.text) not in ignored]

    def unchecked(self) -> Iterator[str]:
        """What was not checked, and why."""
        document, verdicts = self._now.document, self._now.verdicts
        if document.skipped:
            yield tr("the whole file, since {skipped}", skipped=document.skipped)
        for offset, message in document.unchecked(verdicts):
            yield tr(
                "line {line}: {message}",
                line=document.lines.line_and_column(offset)[0],
                message=message,
            )
        if foreign := document.foreign + sum(verdict.foreign for verdict in verdicts):
            yield tr_count(
                "{count:,} passage in another language",
                "{count:,} passages in another language",
                foreign,
            )

    def choices(self, spot: Spot) -> list[Edit]:
        """The edits of a spot's passage that mend it and can be written to the source."""
        fault = spot.fault
        edits = [Edit(fault.start, fault.end, new) for new in fault.replacements]
        return [edit for edit in edits + fault.alternatives if self._in_source(spot, edit)]

    def sentence_span(self, spot: Spot) -> tuple[int, int]:
        """Where the sentence of a spot is in its passage."""
        spans = sentence_spans(pipeline_of(self._checker), spot.passage.text)
        return next(span for span in spans if span[1] >= spot.fault.end)

    def parse_at(self, spot: Spot) -> Parse:
        """The sentence of a spot, as it is being read."""
        return self._parse(spot.passage.text[slice(*self.sentence_span(spot))])

    def all_parses(self) -> Iterator[Parse]:
        """Every sentence, as it is being read."""
        for passage in self._now.document.passages:
            for start, end in sentence_spans(pipeline_of(self._checker), passage.text):
                yield self._parse(passage.text[start:end])

    def correct(self, spot: Spot, edit: Edit) -> None:
        """Make an edit of a spot's passage."""
        if not self._encoding.can_encode(edit.replacement):
            raise CorsyntError(tr("that cannot be written in {codec}", codec=self._encoding.codec))
        if (placed := self._in_source(spot, edit)) is None:
            raise CorsyntError(tr("that would move or delete code, a formula or a command"))
        self._take(self._check(_edited(self._now.state, [placed])))

    def correct_all(self) -> list[tuple[str, str]]:
        """Take the first choice of each pending fault, then of those that come to light.

        Returns the old and the new words of each change.
        """
        checked, changes, seen = self._now, [], {self.text}
        for _ in range(_MOST_PASSES):
            edits: list[Edit] = []
            made = []
            for spot in checked.pending:
                edit = next(iter(self.choices(spot)), None)
                placed = edit and self._in_source(spot, edit)
                if edit and placed and (not edits or edits[-1].end <= placed.start):
                    edits.append(placed)
                    made.append((spot.passage.text[edit.start : edit.end], edit.replacement))
            state = _edited(checked.state, edits)
            if state.text in seen:
                break
            seen.add(state.text)
            checked = self._check(state)
            changes += made
        if changes:
            self._take(checked)
        return changes

    def skip(self, spots: list[Spot]) -> None:
        """Leave these faults as they are."""
        state = self._now.state
        self._take(self._check(replace(state, skipped=state.skipped | {s.key for s in spots})))

    def ignore(self, spot: Spot) -> None:
        """Skip every fault of this rule on the same words."""
        ignored = self._now.state.ignored | {(spot.fault.rule, spot.fault.text)}
        self._take(self._check(replace(self._now.state, ignored=ignored)))

    def learn(self, word: str) -> None:
        """Add a word to the user's dictionary."""
        state, word = self._now.state, normalise(word)
        if PersonalDictionary(language=self._language).add(word):
            state = replace(state, learnt=(*state.learnt, word))
        self._dictionary_changed(word)
        self._take(self._check(state))

    def reject_reading(self, spot: Spot) -> Parse | None:
        """Read a spot's sentence with its next tree, if it has one, and verify it again."""
        fault = shifted(spot.fault, -self.sentence_span(spot)[0])
        other = next_parse(pipeline_of(self._checker), self.parse_at(spot), fault)
        if other is None:
            return None
        state = replace(self._now.state, parses={**self._now.state.parses, other.sentence: other})
        checked = self._check(state)
        if all(found.key != spot.key for found in checked.spots):
            # Or the fault would come back with the next edit, which makes it another sentence.
            checked = self._check(replace(state, skipped=state.skipped | {spot.key}))
        self._take(checked)
        return other

    def undo(self) -> None:
        """Take back the last step."""
        if not self._history:
            raise CorsyntError(tr("nothing to undo"))
        earlier = self._history[-1]
        for word in self._now.state.learnt[len(earlier.learnt) :]:
            PersonalDictionary(language=self._language).remove(word)
            self._dictionary_changed(word)
        self._become(self._check(earlier))
        self._history.pop()

    def check_again(self, checker: Checker, *, with_skipped: bool) -> None:
        """Go on with another checker."""
        self._checker = checker
        self._verdicts.clear()
        state = replace(self._now.state, parses={})
        if with_skipped:
            state = replace(state, skipped=frozenset(), ignored=frozenset())
        self._now = self._check(state)

    def _take(self, checked: _Checked) -> None:
        before = self._now.state
        if len(checked.document.problems) > len(self._now.document.problems):
            raise CorsyntError(
                tr("that would break the file: {problem}", problem=checked.document.problems[-1][1])
            )
        self._become(checked)
        self._history.append(before)
        del self._history[: -max(1, _CHARACTERS_KEPT_FOR_UNDO // (len(self.text) + 1))]

    def _become(self, checked: _Checked) -> None:
        if checked.state.text != self.text:
            self._save(checked.state.text)
        self._now = checked

    def _dictionary_changed(self, word: str) -> None:
        pipeline_of(self._checker).speller.refresh()
        self._verdicts = {
            text: verdict
            for text, verdict in self._verdicts.items()
            if word.lower() not in normalise(text).lower()
        }

    def _parse(self, sentence: str) -> Parse:
        chosen = self._now.state.parses.get(sentence)
        return chosen or next(parses(pipeline_of(self._checker), sentence))

    def _in_source(self, spot: Spot, edit: Edit) -> Edit | None:
        written = spot.passage.rewrite(spot.source, edit.start, edit.end, edit.replacement)
        if written is None or not self._encoding.can_encode(written):
            return None
        return Edit(*spot.passage.locate(edit.start, edit.end), written)

    def _check(self, state: _State) -> _Checked:
        document = self._read(state.text)
        texts = [passage.text for passage in document.passages]
        new = [text for text in dict.fromkeys(texts) if text not in self._verdicts]
        self._verdicts.update(zip(new, judge(self._checker, new), strict=True))
        verdicts = [self._as_read(text, state.parses) for text in texts]
        heard = {
            (fault.start, fault.end, fault.rule): fault for fault, _ in document.findings(verdicts)
        }
        spots = [
            Spot(state.text, passage, fault, placed)
            for passage, verdict in zip(document.passages, verdicts, strict=True)
            for fault in verdict.faults
            if (placed := heard.get((*passage.locate(fault.start, fault.end), fault.rule)))
        ]
        spots.sort(key=lambda spot: spot.key)
        pending = [
            spot
            for spot in spots
            if spot.key not in state.skipped
            and (spot.fault.rule, spot.fault.text) not in state.ignored
        ]
        return _Checked(state, document, verdicts, spots, pending)

    def _as_read(self, text: str, chosen: Mapping[str, Parse]) -> Verdict:
        """A passage's verdict, with the faults of the trees that the user chose."""
        verdict = self._verdicts[text]
        if not any(sentence in text for sentence in chosen):
            return verdict
        pipeline, faults = pipeline_of(self._checker), verdict.faults
        for start, end in sentence_spans(pipeline, text):
            if other := chosen.get(text[start:end]):
                faults = [fault for fault in faults if not start <= fault.start < end]
                faults += [shifted(fault, start) for fault in faults_of(pipeline, other)]
        return replace(verdict, faults=faults)


def _edited(state: _State, edits: list[Edit]) -> _State:
    """`edits` of the source are in order and do not overlap. Skipped faults move with the text."""
    skipped = set()
    for start, end, rule in state.skipped:
        if not any(edit.start < end and start < edit.end for edit in edits):
            earlier = [edit for edit in edits if edit.end <= start]
            shift = sum(len(edit.replacement) - (edit.end - edit.start) for edit in earlier)
            skipped.add((start + shift, end + shift, rule))
    return replace(
        state,
        text=apply_edits(state.text, edits),
        corrections=state.corrections + len(edits),
        skipped=frozenset(skipped),
    )
