"""Finds the sentences and quotations that are in another language, by their function words."""

import re
import unicodedata
from collections import Counter
from functools import cache
from itertools import filterfalse

from corsynt.formats.languages import Markers, markers_of
from corsynt.support.language import DEFAULT, Language
from corsynt.support.scripts import count_other_script

_SENTENCE = re.compile(r"[^\s.!?…](?:[^.!?…]+|[.!?…]+(?=[^\s.!?…]))*+")
_QUOTATION = re.compile(r'(?<=«)[^«»]+(?=»)|(?<=“)[^“”]+(?=”)|(?<=\()[^()]+(?=\))|"[^"]+"')
# A word inside an address, a path or a compound says nothing of the sentence around it.
_WORD = re.compile(r"(?<![\w/\\.@=-])[^\W\d_]\w*+['’]?+(?![/\\@=-]|\.\w)")
_LETTERS = re.compile(r"\w+")


@cache
def _telltales(markers: Markers) -> set[str]:
    """The words that only other languages have, as `_LETTERS` finds them."""
    return {
        word.removesuffix("'").lower()
        for word, languages in markers.languages_by_word.items()
        if markers.code not in languages
    }


def _is_foreign(text: str, markers: Markers) -> bool | None:
    """Whether a text is foreign; None if nothing in it tells."""
    if (others := count_other_script(text)) and 2 * others > sum(map(str.isalpha, text)) > 1:
        return True
    ours, by_word = markers.code, markers.languages_by_word
    text = unicodedata.normalize("NFC", text).replace("’", "'")
    words = _WORD.findall(text)
    # Past the first word, a capital marks a name or a title: "Il relit Of Mice And Men".
    if words and len(words[0]) > 1:
        words[0] = words[0].lower()
    found = [by_word[word] for word in words if word in by_word]
    accented = len(markers.telling_word.findall(text))
    votes = Counter(language for languages in found for language in languages)
    native = votes.pop(ours, 0) + accented
    if all(ours in languages for languages in found):
        return False if native else None
    [(best, score)] = votes.most_common(1)
    if score <= native:
        return False
    # Words that the two languages share, such as "on" and "a", speak for neither.
    only_foreign = sum(ours not in languages for languages in found)
    only_native = accented + sum(ours in each and best not in each for each in found)
    return True if only_foreign > 1 or not only_native else None


def _sentence_is_foreign(sentence: str, markers: Markers) -> bool | None:
    """A sentence of ours stays ours, however long what it quotes."""
    foreign = _is_foreign(sentence, markers)
    if foreign and _is_foreign(_QUOTATION.sub(" ", sentence), markers) is False:
        return False
    return foreign


def foreign_spans(text: str, language: Language = DEFAULT) -> list[tuple[int, int]]:
    """The spans of a passage that are in another language, in order."""
    words = unicodedata.normalize("NFC", text).lower().split()
    words += _LETTERS.findall(" ".join(filterfalse(str.isalpha, words)))
    markers = markers_of(language)
    if _telltales(markers).isdisjoint(words) and not count_other_script(text):
        return []
    sentences = [
        (match, _sentence_is_foreign(match[0], markers)) for match in _SENTENCE.finditer(text)
    ]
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
            spans.extend(quoted.span() for quoted in quotations if _is_foreign(quoted[0], markers))
        follows_foreign = bool(foreign)
    return spans
