"""Tells a line break that ends a sentence with no stop from one that only wraps prose."""

import re
from bisect import bisect_left
from itertools import pairwise
from operator import attrgetter

from corsynt.morphology.lexicon import Lexicon
from corsynt.segmentation.token import Token

_LINE_BREAK = re.compile(r"[\r\n]+")
_START = attrgetter("start")
_STOPS = tuple(".!?…")
_LEFT_OPEN = frozenset(",;:«“([—–-/&")
_BINDING = frozenset(("det", "adp", "cconj", "sconj"))
_OPENING = _BINDING | {"pron"}
_SHORT_LINE = 0.7
"""A line that fills less of its paragraph's width, the next word included, was not wrapped."""
_SHORTEST_LIST = 3


def line_starts(text: str, tokens: list[Token], lexicon: Lexicon) -> list[int]:
    """The indexes of the tokens of a paragraph that open both a line and a sentence."""
    if not tokens or all(text.find(sign, tokens[0].start, tokens[-1].end) < 0 for sign in "\r\n"):
        return []
    lines = _lines(text, tokens)
    if len(lines) == 1:
        return []
    width = max(line[-1].end - line[0].start for line in lines)
    is_list = _is_list(lines, width, lexicon)
    starts, index = [], 0
    for line, following in pairwise(lines):
        index += len(line)
        if following[0].kind not in ("word", "number") or line[-1].form.startswith(_STOPS):
            continue
        is_short = _filled(line, following) < _SHORT_LINE * width
        if not _is_left_open(line[-1], lexicon) and (
            is_list or _opens_sentence(following, is_short, lexicon)
        ):
            starts.append(index)
    return starts


def _lines(text: str, tokens: list[Token]) -> list[list[Token]]:
    """A break inside a token, such as a hyphenated word, is no end of line."""
    breaks = _LINE_BREAK.finditer(text, tokens[0].start, tokens[-1].end)
    after = ((found.start(), bisect_left(tokens, found.end(), key=_START)) for found in breaks)
    cuts = dict.fromkeys(index for offset, index in after if tokens[index - 1].end <= offset)
    return [tokens[start:end] for start, end in pairwise([0, *cuts, len(tokens)])]


def _is_list(lines: list[list[Token]], width: int, lexicon: Lexicon) -> bool:
    """Every line opens with a capital; or there is no full stop, and the lines are ragged."""
    if all(_is_capitalised(line[0]) or line[0].kind != "word" for line in lines):
        may_cut_a_name = _is_capitalised(lines[0][-1])
        has_stop = lines[-1][-1].form.startswith(_STOPS)
        return len(lines) >= _SHORTEST_LIST or not (has_stop or may_cut_a_name)
    return (
        len(lines) >= _SHORTEST_LIST
        and not any(token.form == "." for line in lines for token in line)
        and not any(_is_left_open(line[-1], lexicon) for line in lines)
        and any(_filled(line, following) < width for line, following in pairwise(lines))
    )


def _filled(line: list[Token], following: list[Token]) -> int:
    """The length of a line, had the next one's first word been put on it."""
    end = following[0].end
    for token in following[1:]:
        if token.start != end:
            break
        end = token.end
    return line[-1].end - line[0].start + 1 + end - following[0].start


def _opens_sentence(line: list[Token], follows_short_line: bool, lexicon: Lexicon) -> bool:
    """A capital on a common word after a heading, or one that no name explains: Les enfants."""
    if not _is_capitalised(line[0]) or not (categories := _categories(line[0], lexicon)):
        return False
    goes_on_small = len(line) > 1 and line[1].form.islower()
    return follows_short_line or (goes_on_small and not categories.isdisjoint(_OPENING))


def _is_capitalised(token: Token) -> bool:
    return token.form[0].isupper() and token.form[1:] == token.form[1:].lower()


def _is_left_open(last: Token, lexicon: Lexicon) -> bool:
    if last.kind != "word":
        return last.kind == "abbreviation" or last.form in _LEFT_OPEN
    return last.form.endswith("'") or not _categories(last, lexicon).isdisjoint(_BINDING)


def _categories(token: Token, lexicon: Lexicon) -> set[str]:
    return {reading.category for reading in lexicon.readings(token.form.lower())}
