"""Cuts text into tokens: elisions and clitics apart, compounds and fixed phrases whole."""

import re
import unicodedata
from collections.abc import Callable, Iterator
from functools import lru_cache, partial
from typing import Any

from corsynt.morphology.lexicon import Lexicon
from corsynt.morphology.spellings import normalise
from corsynt.segmentation.clitics import clitics_of
from corsynt.segmentation.pattern import APOSTROPHES, CUT, HYPHENS, LONGEST_WORD, token_pattern
from corsynt.segmentation.token import OPAQUE, Kind, Token
from corsynt.support.resources import data_words

_CODE_LIKE = re.compile(r"[_\\.]|::|->|\(\)|\+\+")
_INITIALS = re.compile(r"(?:[^\W\d_]\.-?)*[^\W\d_]")
_FOLLOWED_BY_NUMBER = re.compile(r"\.\s*\d")
BLANK_LINE = re.compile(r"\n[^\S\n]*\n|\r[^\S\r\n]*\r|\u2029|\f")

_Part = tuple[int, int, str, Kind]
# Faster than `Token(...)`, which runs Python code.
_token: Callable[[_Part], Token] = partial(tuple.__new__, Token)


class Tokenizer:
    """Needs the lexicon to tell a compound from a word and its clitic."""

    def __init__(self, lexicon: Lexicon) -> None:
        self.lexicon = lexicon
        self.clitics = clitics_of(lexicon.language)
        self._abbreviations = data_words(lexicon.language.dictionaries / "abbreviations.txt")
        self._pattern = token_pattern(lexicon.language)
        self._parts = lru_cache(maxsize=1 << 12)(self._split)
        self._is_elided = lru_cache(maxsize=1 << 8)(self._has_elided_reading)
        self._phrases: dict[str, list[list[str]]] = {}
        for phrase in lexicon.phrases:
            words = phrase.replace("'", "' ").split()
            self._phrases.setdefault(words[-1], []).append(words)

    def paragraphs(self, text: str) -> Iterator[list[Token]]:
        """The tokens of each stretch of text between blank lines."""
        start = 0
        for blank in BLANK_LINE.finditer(text):
            yield self.tokens(text, start, blank.start())
            start = blank.end()
        yield self.tokens(text, start, len(text))

    def tokens(self, text: str, start: int, end: int) -> list[Token]:
        """The tokens of `text[start:end]`."""
        tokens: list[Token] = []
        phrases = self._phrases
        for match in self._pattern.finditer(text, start, end):
            group: Any = match.lastgroup
            raw, last = match[group], match.end()
            first = last - len(raw)
            if group == "plain":
                tokens.append(_token((first, last, raw, "word")))
                if raw not in phrases:
                    continue
            elif group == "mark":
                tokens.append(_token((first, last, raw, "punctuation")))
            elif group in ("word", "elided"):
                for head, tail, form, kind in self._parts(raw):
                    tokens.append(_token((first + head, first + tail, form, kind)))
            elif group in ("number", "abbreviation", "symbol"):
                tokens.append(Token(first, last, raw, group))
            elif group == "whole":
                tokens.append(Token(first, last, raw, "word"))
            elif group == "opaque":
                tokens.append(Token(first, last, OPAQUE, "opaque"))
            elif raw == "." and tokens and self._takes_stop(tokens[-1], text, first):
                word = tokens.pop()
                tokens.append(Token(word.start, last, word.form + ".", "abbreviation"))
            else:
                tokens.append(_token((first, last, *_sign(raw))))
            if tokens[-1].form in phrases:
                self._merge_phrase(tokens)
        return tokens

    def _takes_stop(self, token: Token, text: str, stop: int) -> bool:
        if token.end != stop or token.kind != "word":
            return False
        form = token.form
        if form + ":" in self._abbreviations:
            return _FOLLOWED_BY_NUMBER.match(text, stop) is not None
        is_initial = _INITIALS.fullmatch(form) and (form.isupper() or "." in form)
        return form in self._abbreviations or bool(is_initial)

    def _merge_phrase(self, tokens: list[Token]) -> None:
        before = tokens[-2].form.lower() if len(tokens) > 1 else ""
        for words in self._phrases[tokens[-1].form]:
            if words[-2:-1] not in ([before], []):
                continue
            last = tokens[-len(words) :]
            if [token.form.lower() for token in last] == words:
                form = " ".join(token.form for token in last).replace("' ", "'")
                tokens[-len(words) :] = [Token(last[0].start, last[-1].end, form, "word")]
                return

    def _split(self, raw: str) -> tuple[_Part, ...]:
        if len(raw) > LONGEST_WORD:
            return ((0, len(raw), OPAQUE, "opaque"),)
        if cut := CUT.search(raw):
            return self._split_rejoined(raw, cut.start(), cut.end())
        return tuple(self._split_span(raw, 0, len(raw)))

    def _split_rejoined(self, raw: str, start: int, end: int) -> tuple[_Part, ...]:
        """The parts of a word that the end of a line cuts at `start:end`."""
        head, tail = raw[:start], raw[end:]
        hyphen = "-" if raw[start] != "\xad" and self._keeps_hyphen(head, tail) else ""
        seam, dropped = start + len(hyphen), end - start - len(hyphen)
        return tuple(
            (first + dropped * (first >= seam), last + dropped * (last > seam), form, kind)
            for first, last, form, kind in self._parts(head + hyphen + tail)
        )

    def _keeps_hyphen(self, head: str, tail: str) -> bool:
        """A listed compound and a clitic keep theirs, as does a new compound of two words."""
        if self._is_listed(head + tail):
            return False
        is_name = tail[0].isupper() and not tail.isupper()
        are_words = self._is_listed(head) and self._is_listed(tail)
        return is_name or are_words or self._is_listed(f"{head}-{tail}")

    def _is_listed(self, raw: str) -> bool:
        return all(kind != "word" or self._is_known(form) for _, _, form, kind in self._parts(raw))

    def _is_known(self, form: str) -> bool:
        return any(map(self.lexicon.__contains__, self.lexicon.spellings.hidden(form)))

    def _split_span(self, raw: str, start: int, end: int) -> Iterator[_Part]:
        form = normalise(raw[start:end])
        if not form:
            yield start, end, raw[start:end], "symbol"
            return
        if self._is_known(form):
            yield start, end, form, "word"
            return
        for cut in range(start + 1, end):
            if raw[cut - 1] in APOSTROPHES and self._is_elided(normalise(raw[start:cut])):
                yield start, cut, normalise(raw[start:cut]), "word"
                yield from self._split_span(raw, cut, end)
                return
        if form.lower() in self.clitics.listed:
            yield start, end, form, "enclitic"
        elif form.endswith("'") and len(form) > 1:
            yield from self._split_closing_quote(raw, start, end)
        else:
            yield from self._split_enclitics(raw, start, end, form)

    def _split_closing_quote(self, raw: str, start: int, end: int) -> Iterator[_Part]:
        yield from self._split_span(raw, start, end - 1)
        yield end - 1, end, "'", "punctuation"

    def _split_enclitics(self, raw: str, start: int, end: int, form: str) -> Iterator[_Part]:
        split = self._split_at_joint if self.clitics.has_joints else self._split_at_hyphen
        if parts := split(raw, start, end):
            yield from parts
        elif form.isdigit():
            yield start, end, form, "number"
        elif _CODE_LIKE.search(form) and not _INITIALS.fullmatch(form):
            yield start, end, OPAQUE, "opaque"
        else:
            yield start, end, form, "word"

    def _split_at_hyphen(self, raw: str, start: int, end: int) -> list[_Part]:
        """Any word, left as it is, then its enclitics."""
        for cut in range(start + 1, end):
            if raw[cut] in HYPHENS and (enclitics := self._read_enclitics(raw, cut, end)):
                return [*self._split_span(raw, start, cut), *enclitics]
        return []

    def _split_at_joint(self, raw: str, start: int, end: int) -> list[_Part]:
        """A verb as it is spelt alone, then its pronouns. One inside the verb ends in a hyphen."""
        cuts = [cut for cut in range(start, end) if raw[cut] in HYPHENS]
        pieces = (form := normalise(raw[start:end])).split("-")
        for first in range(len(cuts)):
            lower = ["-".join(pieces[: first + 1]).lower(), *map(str.lower, pieces[first + 1 :])]
            if attached := self.clitics.detach(lower, self.lexicon.readings):
                starts = cuts[first : first + attached.pronouns]
                forms = [f"-{piece}" for piece in pieces[first + 1 :][: attached.pronouns]]
                forms[-1] += "-" * (first + attached.pronouns < len(cuts))
                verb = attached.verb.upper() if form.isupper() else form[0] + attached.verb[1:]
                pronouns = zip(starts, [*starts[1:], end], forms, strict=True)
                return [(start, starts[0], verb, "word"), *((*p, "enclitic") for p in pronouns)]
        return []

    def _read_enclitics(self, raw: str, start: int, end: int) -> list[_Part]:
        """`raw[start:end]` as a run of enclitics, or nothing if it is not one."""
        for cut in range(end, start, -1):
            if cut == end or raw[cut] in HYPHENS or raw[cut - 1] in APOSTROPHES:
                form = normalise(raw[start:cut])
                if form.lower().removeprefix("-") in self.clitics.listed:
                    rest = self._read_enclitics(raw, cut, end) if cut < end else []
                    if rest or cut == end:
                        return [(start, cut, form, "enclitic"), *rest]
        return []

    def _has_elided_reading(self, form: str) -> bool:
        return any("elided" in reading.traits for reading in self.lexicon.readings(form.lower()))


@lru_cache(maxsize=256)
def _sign(sign: str) -> tuple[str, Kind]:
    is_punctuation = unicodedata.category(sign[0]).startswith("P") and sign not in "%‰&#@§"
    return normalise(sign), "punctuation" if is_punctuation else "symbol"
