"""Finds the sentences and quotations that are in another language, by their function words."""

import re
from collections import Counter
from functools import cache

from corsynt.resources import DICTIONARIES, LANGUAGE, data_lines

_SENTENCE = re.compile(r"[^\s.!?…](?:[^.!?…]+|[.!?…]+(?=[^\s.!?…]))*+")
_QUOTATION = re.compile(r'(?<=«)[^«»]+(?=»)|(?<=“)[^“”]+(?=”)|(?<=\()[^()]+(?=\))|"[^"]+"')
# A word inside an address, a path or a compound says nothing of the sentence around it.
_WORD = re.compile(
    r"(?<![\w/\\.@=\u0300-\u036f-])([^\W\d_][\w\u0300-\u036f]*+['’]?+)(?![/\\@=-]|\.\w)"
)
_OTHER_SCRIPT = re.compile("[\u0370-\u1cff\u1f00-\u1fff\u3040-\ud7ff]")
_NATIVE_ACCENT = re.compile("[éèêàçâîôûœ]|e[\u0300-\u0302]|a[\u0300\u0302]|[iou]\u0302|c\u0327")


@cache
def _languages_by_word() -> dict[str, tuple[str, ...]]:
    languages: dict[str, tuple[str, ...]] = {}
    for line in data_lines(DICTIONARIES / "language-markers.txt"):
        language, *words = line.split()
        for word in words:
            languages[word] = (*languages.get(word, ()), language)
    return languages


def _is_foreign(text: str) -> bool | None:
    """Whether a text is foreign; None if nothing in it tells."""
    if _OTHER_SCRIPT.search(text):
        letters = sum(map(str.isalpha, text))
        if 2 * len(_OTHER_SCRIPT.findall(text)) > letters > 1:
            return True
    markers = _languages_by_word()
    votes: Counter[str] = Counter()
    only_foreign = 0
    for index, word in enumerate(_WORD.findall(text)):
        # Past the first word, a capital marks a name or a title: "Il relit Of Mice And Men".
        known = markers.get((word if index else word.lower()).replace("’", "'"), ())
        if known:
            votes.update(known)
            only_foreign += LANGUAGE not in known
        elif _NATIVE_ACCENT.search(word):
            votes[LANGUAGE] += 1
    if not votes:
        return None
    native = votes.pop(LANGUAGE, 0)
    if only_foreign and max(votes.values()) > native:
        return True if only_foreign > 1 or not native else None
    return False


def foreign_spans(text: str) -> list[tuple[int, int]]:
    """The spans of a passage that are in another language, in order."""
    sentences = [(match, _is_foreign(match[0])) for match in _SENTENCE.finditer(text)]
    verdicts = {foreign for _, foreign in sentences}
    if True in verdicts and False not in verdicts:
        return [(0, len(text))]
    spans: list[tuple[int, int]] = []
    follows_foreign = False
    for sentence, foreign in sentences:
        if foreign:
            spans.append((spans.pop()[0] if follows_foreign else sentence.start(), sentence.end()))
        else:
            quotations = _QUOTATION.finditer(text, *sentence.span())
            spans.extend(quoted.span() for quoted in quotations if _is_foreign(quoted[0]))
        follows_foreign = bool(foreign)
    return spans
