"""A sentence character for character, as `prolog/engine/typescript.pl` reads it."""

from collections.abc import Sequence
from itertools import pairwise

from corsynt.segmentation.token import Token
from corsynt.segmentation.tokenizer import BLANK_LINE
from corsynt.verification.bridge import atom

_REACH = 3000
"""How many characters of its paragraph go with a sentence, on each side."""

Located = tuple[str, Sequence[Token]]
"""The tokens of a sentence, with the text that they point into."""


def typescript_term(sentence: Located) -> str:
    """The words as typed, the gaps around them, and the rest of their paragraph."""
    text, tokens = sentence
    start, end = tokens[0].start, tokens[-1].end
    before = BLANK_LINE.split(text[max(0, start - _REACH) : start])[-1]
    after = BLANK_LINE.split(text[end : end + _REACH], maxsplit=1)[0]
    earlier, later = before.rstrip(), after.lstrip()
    words = ",".join([atom(text[token.start : token.end]) for token in tokens])
    inner = [text[left.end : right.start] for left, right in pairwise(tokens)]
    gaps = ",".join(map(atom, [before[len(earlier) :], *inner, after.removesuffix(later)]))
    return f"typescript(words({words}),gaps({gaps}),{atom(earlier)},{atom(later)})"
