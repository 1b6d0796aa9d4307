"""Groups tokens into sentences."""

from collections.abc import Iterator

from corsynt.segmentation.lines import line_starts
from corsynt.segmentation.token import Token
from corsynt.segmentation.tokenizer import Tokenizer

LONGEST_SENTENCE = 150
"""A sentence of more tokens is checked in pieces, cut at its strongest punctuation."""

_STOPS = frozenset(".!?…")
_CLOSERS = frozenset("»”)]")
_DASHES = frozenset("—–-•*")
_CUT_STRENGTH = {";": 3, ":": 2, ",": 1}


def split_sentences(text: str, tokenizer: Tokenizer) -> Iterator[list[Token]]:
    """The sentences of `text`. A blank line ends one; a line break that wraps prose does not."""
    for tokens in tokenizer.paragraphs(text):
        start = 0
        on_new_lines = line_starts(text, tokens, tokenizer.lexicon)
        for end in sorted({*_boundaries(text, tokens), *on_new_lines}):
            yield from _pieces(tokens[start:end])
            start = end
        if start < len(tokens):
            yield from _pieces(tokens[start:])


def _boundaries(text: str, tokens: list[Token]) -> Iterator[int]:
    stopped = False
    for index, token in enumerate(tokens):
        if token.form[0] in _STOPS:
            stopped = True
        elif stopped:
            glued = token.start == tokens[index - 1].end
            if token.form in _CLOSERS or (glued and token.form in "\"'"):
                continue
            stopped = False
            if _opens_sentence(token):
                yield index
        elif token.form in _DASHES and index and _opens_line(text, tokens[index - 1], token):
            yield index


def _opens_sentence(token: Token) -> bool:
    """Small letters go on with the sentence, as in « Viens ! » dit-il."""
    return token.form not in ",;:" and not token.form[0].islower()


def _opens_line(text: str, previous: Token, dash: Token) -> bool:
    """A reply or a list item, as opposed to a dash that wrapping put first on its line."""
    return "\n" in text[previous.end : dash.start] and (previous.form in ":;" or dash.form in "-•*")


def _pieces(tokens: list[Token]) -> Iterator[list[Token]]:
    start = 0
    while len(tokens) - start > LONGEST_SENTENCE:
        window = range(start + LONGEST_SENTENCE // 3, start + LONGEST_SENTENCE)
        cut = 1 + max(window, key=lambda index: (_CUT_STRENGTH.get(tokens[index].form, 0), index))
        yield tokens[start:cut]
        start = cut
    yield tokens[start:]
