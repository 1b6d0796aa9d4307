"""Source code as Pygments' tokens, read again only around an edit where that is enough.

Pygments cannot resume. So a stretch around the edit is read as if it opened the file, and is kept
if it gives the old tokens both before the edit and after it.
"""

import re
import time
from bisect import bisect_left
from collections.abc import Iterator
from functools import cache
from itertools import islice
from typing import Any, NamedTuple

from pygments.lexers import get_lexer_by_name
from pygments.token import Comment, Error, Name, String
from rapidfuzz.distance import Postfix, Prefix

MOST_SECONDS_PER_CHARACTER = 50e-6
"""With one second more. Some lexers take quadratic time on what is not really code."""

COMMENT, DOCSTRING, NAME, STRING, ERROR, CODE = "cdnse."
"""The roles of tokens. An opening bracket has the role `(`, a closing one `)`."""
_MARKS = {"\\": "\\", **dict.fromkeys("([{", "("), **dict.fromkeys(")]}", ")")}

_TOKENS_COMPARED = 40
_OPENINGS = {"php": "<?php\n"}
# What may close a comment or a string that opens far above, and so change how that is read.
_CLOSING = re.compile(r"""\*/|\*\)|-\}|=#|\]=*\]|'{3}|"{3}|`|\?>|=end|(?m:^[ \t]*\w+;?[ \t]*$)""")
_LONGEST_CLOSING = 4

_Token = tuple[int, str, str]


class Lexed(NamedTuple):
    """A text, and for each token but white space its offset, its text and its role."""

    text: str
    starts: list[int]
    tokens: list[str]
    roles: str

    def rows(self, first: int, shift: int = 0) -> Iterator[_Token]:
        for index in range(first, len(self.starts)):
            yield self.starts[index] + shift, self.tokens[index], self.roles[index]


def lex(text: str, lexer: str, earlier: Lexed | None = None) -> Lexed:
    """The tokens of a text, perhaps an edit of `earlier`. Raises `TimeoutError`."""
    if earlier is not None and (lexed := _edited(earlier, text, lexer)):
        return lexed
    return _gathered(text, list(_tokens(text, 0, lexer)))


def _gathered(text: str, rows: list[_Token]) -> Lexed:
    starts, tokens, roles = zip(*rows, strict=True) if rows else ((), (), ())
    return Lexed(text, list(starts), list(tokens), "".join(roles))


def _edited(old: Lexed, text: str, lexer: str) -> Lexed | None:
    if text == old.text:
        return old
    start = Prefix.similarity(old.text, text)
    end = len(text) - Postfix.similarity(old.text[start:], text[start:])
    shift = len(text) - len(old.text)
    if _may_reach_back(old, text, start, end):
        return None
    # The token before the edit's line may run into it.
    touched = bisect_left(old.starts, text.rfind("\n", 0, start)) - 1
    reach = _TOKENS_COMPARED
    while True:
        first = _line_opener(old, touched - reach)
        begin = text.rfind("\n", 0, old.starts[first]) + 1 if first else 0
        new = _tokens(text, begin, lexer)
        rows = list(islice(new, max(0, touched - first)))
        if not first or rows == list(islice(old.rows(first), len(rows) or 1)):
            break
        reach *= 4
    resumed = _read_until_in_step(new, rows, old, end, shift)
    middle = _gathered(text, rows)
    return Lexed(
        text,
        [*old.starts[:first], *middle.starts, *[at + shift for at in old.starts[resumed:]]],
        [*old.tokens[:first], *middle.tokens, *old.tokens[resumed:]],
        old.roles[:first] + middle.roles + old.roles[resumed:],
    )


def _may_reach_back(old: Lexed, text: str, start: int, end: int) -> bool:
    old_end = end - len(text) + len(old.text)
    changed = text[start:end] + old.text[start:old_end]
    if ("'" in changed or '"' in changed) and ERROR in old.roles:
        return True
    for version, stop in ((text, end), (old.text, old_end)):
        line = version.rfind("\n", 0, max(0, start - _LONGEST_CLOSING)) + 1
        line_end = version.find("\n", stop) % (len(version) + 1)
        for found in _CLOSING.finditer(version, line, line_end):
            # A word alone on its line only matters where it may end a here-document.
            is_word = found[0].strip(" \t;").isidentifier()
            if found.start() <= stop and start <= found.end() and (not is_word or "<<" in text):
                return True
    return False


def _line_opener(old: Lexed, index: int) -> int:
    """The nearest token at or before `index` that is code and opens its line, or else 0."""
    while index > 0:
        previous_end = old.starts[index - 1] + len(old.tokens[index - 1])
        gap = old.text[previous_end - 1 : old.starts[index]]
        if "\n" in gap and STRING not in old.roles[index - 1 : index + 1]:
            return index
        index -= 1
    return 0


def _read_until_in_step(
    new: Iterator[_Token], rows: list[_Token], old: Lexed, end: int, shift: int
) -> int:
    """Add to `rows` until they repeat old tokens, and give the index of the next old one."""
    in_step = 0
    for row in new:
        rows.append(row)
        index = bisect_left(old.starts, row[0] - shift)
        is_same = row[0] >= end and row == next(old.rows(index, shift), None)
        in_step = in_step + 1 if is_same else 0
        if in_step >= _TOKENS_COMPARED and row[2] in (NAME, CODE):
            return index + 1
    return len(old.starts)


def _tokens(text: str, begin: int, lexer: str) -> Iterator[_Token]:
    """Those from `begin` on, read as if the file started there."""
    opening = _OPENINGS.get(lexer, "") if begin else ""
    deadline = time.thread_time() + 1 + MOST_SECONDS_PER_CHARACTER * len(text)
    found = _lexer(lexer).get_tokens_unprocessed(opening + text[begin:])
    for count, (offset, kind, token) in enumerate(found):
        if count % 64 == 63 and time.thread_time() > deadline:
            raise TimeoutError
        role = _role(kind)
        if offset >= len(opening) and (role in (COMMENT, DOCSTRING) or token.strip()):
            role = _MARKS.get(token.strip(), CODE) if role == CODE else role
            yield offset + begin - len(opening), token, role


@cache
def _lexer(name: str) -> Any:
    return get_lexer_by_name(name)


@cache
def _role(kind: Any) -> str:
    if kind in Comment:
        is_code = kind in (Comment.Preproc, Comment.PreprocFile, Comment.Hashbang)
        return CODE if is_code else COMMENT
    roles = ((String.Doc, DOCSTRING), (String, STRING), (Name, NAME), (Error, ERROR))
    return next((role for family, role in roles if kind in family), CODE)
