"""What it costs to have typed one word for another: the less likely the slips, the more.

A cost is the negative natural logarithm of a probability, given that the word is misspelt.
"""

import math
from collections import defaultdict
from functools import cache, lru_cache
from itertools import permutations

from corsynt.spelling.keys import SLIPS, listed, unaccented

ACCENT_LEFT_OUT, ACCENT_CHANGED, ACCENT_ADDED = 2.0, 2.5, 3.0
DOUBLING = 2.5
CAPITAL = 3.0
SEPARATOR = 4.0
SILENT_LETTER = 4.0
LEFT_OUT = 4.8
SYLLABLE_LEFT_OUT = 7.5
SWAPPED = 4.8
ADDED_BESIDE_ITS_KEY, ADDED = 6.0, 7.0
CHANGED_FOR_CLOSE, CHANGED = 6.2, 8.2
ON_FIRST_LETTER = 1.5

_SEPARATORS = "-' "


@lru_cache(maxsize=2_000)
def slip_cost(typed: str, meant: str) -> float:
    """The cheapest series of slips that turns `meant` into `typed`."""
    cost = CAPITAL if typed.islower() and not meant.islower() else 0.0
    if typed[:1].isupper() and typed[:1].lower() == _plain(meant[:1].lower()):
        # Many keyboards have no accented capitals.
        typed = meant[0] + typed[1:]
    typed, meant = (word.lower().replace("œ", "oe") for word in (typed, meant))
    shortest = min(len(typed), len(meant))
    start = 0
    while start < shortest and typed[start] == meant[start]:
        start += 1
    kept = 0
    while kept < shortest - start and typed[-1 - kept] == meant[-1 - kept]:
        kept += 1
    is_swap = typed[:2] == meant[1::-1]
    if not start and not is_swap and _plain(typed[:1]) != _plain(meant[:1]):
        cost += ON_FIRST_LETTER
    return cost + _align(typed, meant, start, kept)


def _align(typed: str, meant: str, start: int, kept: int) -> float:
    wanted = meant[start : len(meant) - kept]
    omissions = [_omission(meant, start + offset) for offset in range(len(wanted))]
    row = [0.0]
    for omission in omissions:
        row.append(min(row[-1] + omission, row[-2] + SYLLABLE_LEFT_OUT if row[1:] else math.inf))
    before, previous_letter = row, ""
    for position in range(start, len(typed) - kept):
        letter, addition = typed[position], _addition(typed, position)
        above, row = row, [row[0] + addition]
        for column, other in enumerate(wanted):
            best = min(
                above[column] + _change(letter, other),
                above[column + 1] + addition,
                row[column] + omissions[column],
            )
            if column:
                best = min(best, row[column - 1] + SYLLABLE_LEFT_OUT)
            if other == previous_letter and column and letter == wanted[column - 1]:
                best = min(best, before[column - 1] + SWAPPED)
            row.append(best)
        before, previous_letter = above, letter
    return row[-1]


def _omission(word: str, position: int) -> float:
    return _special_cost(word, position) or LEFT_OUT


def _addition(word: str, position: int) -> float:
    if cost := _special_cost(word, position):
        return cost if cost == DOUBLING else cost + 1
    around = word[max(0, position - 1) : position + 2]
    return ADDED if _touching_keys()[word[position]].isdisjoint(around) else ADDED_BESIDE_ITS_KEY


def _special_cost(word: str, position: int) -> float:
    letter, following = word[position], word[position + 1 : position + 2]
    if letter in (following, word[position - 1 : position]):
        return DOUBLING
    if letter in _SEPARATORS:
        return SEPARATOR
    return SILENT_LETTER if letter in _silent_letters(not following) else 0.0


@lru_cache(maxsize=10_000)
def _change(typed: str, meant: str) -> float:
    if typed == meant:
        return 0.0
    if typed in _SEPARATORS and meant in _SEPARATORS:
        return SEPARATOR
    pair = _plain(typed), _plain(meant)
    if pair[0] == pair[1]:
        return (
            ACCENT_LEFT_OUT
            if typed.isascii()
            else ACCENT_ADDED
            if meant.isascii()
            else ACCENT_CHANGED
        )
    is_close = pair[1] in _touching_keys()[pair[0]] or pair in _alike()
    return CHANGED_FOR_CLOSE if is_close else CHANGED


def _plain(letter: str) -> str:
    return letter if letter.isascii() else unaccented(letter).decode() or letter


@cache
def _silent_letters(at_end: bool) -> str:
    return "".join(listed(SLIPS.name, "silent_at_end" if at_end else "silent"))


@cache
def _alike() -> set[tuple[str, str]]:
    return {pair for group in listed(SLIPS.name, "alike") for pair in permutations(group, 2)}


@cache
def _touching_keys() -> dict[str, set[str]]:
    """Each row of a keyboard is set a little to the right of the one above."""
    rows = listed(SLIPS.name, "row")
    places = {(y, x): key for y, row in enumerate(rows) for x, key in enumerate(row)}
    touching = defaultdict(set)
    for (y, x), key in places.items():
        for other in filter(None, map(places.get, ((y, x + 1), (y + 1, x), (y + 1, x - 1)))):
            touching[key].add(other)
            touching[other].add(key)
    return touching
