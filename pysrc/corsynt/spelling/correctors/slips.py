"""What it costs to have typed one word for another: the less likely the slips, the more.

A cost is the negative natural logarithm of a probability, given that the word is misspelt.
"""

import math
from collections import defaultdict
from functools import lru_cache
from itertools import permutations

from corsynt.spelling.habits import Items, Letters
from corsynt.spelling.keys import unaccented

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


class Slips:
    """The keyboard and the confusions of one language."""

    def __init__(self, letters: Letters) -> None:
        self._opened = letters.opened
        self._silent, self._silent_at_end = "".join(letters.silent), "".join(letters.silent_at_end)
        self._alike = {pair for group in letters.alike for pair in permutations(group, 2)}
        self._touching = _touching_keys(letters.row)
        self._change = lru_cache(maxsize=10_000)(self._change_cost)

    def cost(self, typed: str, meant: str, limit: float = math.inf) -> float:
        """The cheapest series of slips that turns `meant` into `typed`; infinite past `limit`."""
        cost = CAPITAL if typed.islower() and not meant.islower() else 0.0
        if typed[:1].isupper() and typed[:1].lower() == _plain(meant[:1].lower()):
            # Many keyboards have no accented capitals.
            typed = meant[0] + typed[1:]
        typed, meant = self._opened(typed.lower()), self._opened(meant.lower())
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
        return cost + self._align(typed, meant, start, kept, limit - cost)

    def _align(self, typed: str, meant: str, start: int, kept: int, limit: float) -> float:
        wanted = meant[start : len(meant) - kept]
        omissions = [self._omission(meant, start + offset) for offset in range(len(wanted))]
        row = [0.0]
        for omission in omissions:
            row.append(
                min(row[-1] + omission, row[-2] + SYLLABLE_LEFT_OUT if row[1:] else math.inf)
            )
        before, previous_letter = row, ""
        for position in range(start, len(typed) - kept):
            letter, addition = typed[position], self._addition(typed, position)
            above, row = row, [row[0] + addition]
            for column, other in enumerate(wanted):
                # Comparisons, since calls to min() would take half of the time here.
                best = above[column] + (0.0 if letter == other else self._change(letter, other))
                if (cost := above[column + 1] + addition) < best:
                    best = cost
                if (cost := row[column] + omissions[column]) < best:
                    best = cost
                if column and (cost := row[column - 1] + SYLLABLE_LEFT_OUT) < best:
                    best = cost
                if other == previous_letter and column and letter == wanted[column - 1]:
                    best = min(best, before[column - 1] + SWAPPED)
                row.append(best)
            if min(row) > limit and min(above) + SWAPPED > limit:
                return math.inf
            before, previous_letter = above, letter
        return row[-1]

    def _omission(self, word: str, position: int) -> float:
        return self._special_cost(word, position) or LEFT_OUT

    def _addition(self, word: str, position: int) -> float:
        if cost := self._special_cost(word, position):
            return cost if cost == DOUBLING else cost + 1
        around = word[max(0, position - 1) : position + 2]
        return ADDED if self._touching[word[position]].isdisjoint(around) else ADDED_BESIDE_ITS_KEY

    def _special_cost(self, word: str, position: int) -> float:
        letter, following = word[position], word[position + 1 : position + 2]
        if letter in (following, word[position - 1 : position]):
            return DOUBLING
        if letter in _SEPARATORS:
            return SEPARATOR
        return (
            SILENT_LETTER if letter in (self._silent if following else self._silent_at_end) else 0.0
        )

    def _change_cost(self, typed: str, meant: str) -> float:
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
        is_close = pair[1] in self._touching[pair[0]] or pair in self._alike
        return CHANGED_FOR_CLOSE if is_close else CHANGED


def _plain(letter: str) -> str:
    return letter if letter.isascii() else unaccented(letter).decode() or letter


def _touching_keys(rows: Items) -> dict[str, set[str]]:
    """Each row of a keyboard is set a little to the right of the one above."""
    places = {(y, x): key for y, row in enumerate(rows) for x, key in enumerate(row)}
    touching = defaultdict(set)
    for (y, x), key in places.items():
        for other in filter(None, map(places.get, ((y, x + 1), (y + 1, x), (y + 1, x - 1)))):
            touching[key].add(other)
            touching[other].add(key)
    return touching
