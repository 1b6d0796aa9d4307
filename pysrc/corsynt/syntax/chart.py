"""Finds the projective trees that a matrix allows, best first, in polynomial time.

This is Eisner's chart over half-trees. Each half remembers the nearest position still free on
its side, which is all that the order of dependents needs.
"""

import heapq
from collections.abc import Iterator, Sequence
from itertools import count
from math import log
from operator import itemgetter
from typing import Any

from corsynt.syntax.matrix import Matrix
from corsynt.syntax.relations import SENTENCE, Relations, take_position
from corsynt.syntax.slots import FRAGMENT
from corsynt.syntax.tree import Link

_FRAGMENT_COST = 1000.0
_FRAGMENT = Link(0, FRAGMENT, 0.0)

# A score, and the links chosen so far as nested pairs; by the nearest free position.
_Item = tuple[float, Any]
_Half = dict[int, _Item]
_EMPTY: _Item = 0.0, None
_SCORE = itemgetter(0)


def is_legal(categories: Sequence[str], links: Sequence[Link], relations: Relations) -> bool:
    """Whether these links make one projective tree whose positions the relations allow."""
    waiting = [0] * (len(links) + 1)
    for link in links:
        waiting[link.head] += 1
    names = [SENTENCE, *categories]
    free: tuple[list[int], list[int]] = [0] * len(names), [0] * len(names)
    stack = [0]
    for word in range(1, len(names)):
        stack.append(word)
        while len(stack) > 1:
            left, right = stack[-2:]
            if left and links[left - 1][0] == right and not waiting[left]:
                governor, dependent = right, left
            elif links[right - 1][0] == left and not waiting[right]:
                governor, dependent = left, right
            else:
                break
            side = dependent > governor
            key = names[governor], names[dependent], links[dependent - 1][1], side
            taken = take_position(relations.get(key, ()), free[side][governor])
            if taken is None:
                return False
            free[side][governor] = taken
            waiting[governor] -= 1
            stack[-2:] = [governor]
    return len(stack) == 1


def best_first(size: int, matrix: Matrix) -> Iterator[list[Link]]:
    """Every complete tree, best first; or, if there is none, the best cover by fragments.

    Lawler's method: the trees left after one are split by the first word that they link otherwise.
    """
    order = count()
    if (best := best_tree(size, matrix)) is None:
        yield best_cover(size, matrix)
        return
    score, links = best
    agenda = [(-score, next(order), links, matrix)]
    while agenda:
        *_, links, matrix = heapq.heappop(agenda)
        yield links
        for word, link in enumerate(links, 1):
            others = _restricted(matrix, word, link, keep=False)
            if rival := best_tree(size, others):
                heapq.heappush(agenda, (-rival[0], next(order), rival[1], others))
            matrix = _restricted(matrix, word, link, keep=True)


def _restricted(matrix: Matrix, word: int, link: Link, keep: bool) -> Matrix:
    """The matrix with only this link for the word, or with all but this link."""
    restricted = {}
    for (dependent, governor), options in matrix.items():
        if dependent == word:
            options = [o for o in options if ((governor, o.function) == link[:2]) == keep]
        if options:
            restricted[dependent, governor] = options
    return restricted


def best_tree(size: int, matrix: Matrix) -> tuple[float, list[Link]] | None:
    """The likeliest complete tree and its log-probability, if there is one."""
    governors: list[list[int]] = [[] for _ in range(size + 1)]
    for dependent, governor in matrix:
        governors[dependent].append(governor)
    if not all(governors[1:]):
        return None
    # Most words have one possible governor, whose halves must then reach them.
    reaches = [(word, word) for word in range(size + 1)]
    for word, possible in enumerate(governors):
        if len(possible) == 1:
            first, last = reaches[possible[0]]
            reaches[possible[0]] = min(first, word), max(last, word)
    if not (covers := _covers(size, matrix, reaches)):
        return None
    score, nested = _best(covers)
    return None if _FRAGMENT in (links := _flatten(size, nested)) else (score, links)


def best_cover(size: int, matrix: Matrix) -> list[Link]:
    """The likeliest of the covers with the fewest fragments."""
    reaches = [(word, word) for word in range(size + 1)]
    return _flatten(size, _best(_covers(size, matrix, reaches))[1])


def _covers(size: int, matrix: Matrix, reaches: list[tuple[int, int]]) -> _Half:
    """The best way to cover the sentence without a root, and the best with one."""
    lefts, rights = _fill_chart(size, matrix, reaches)
    # covers[end][rooted]: the best way to cover the words up to `end`, with or without a root.
    covers: list[_Half] = [{0: _EMPTY}] + [{} for _ in range(size)]
    for head in range(1, size + 1):
        begun: _Half = {}
        for start, left in lefts[head].items():
            for rooted, before in covers[start - 1].items():
                score, links = before[0] + left[0], (before[1], left[1])
                _offer(begun, rooted, score - _FRAGMENT_COST, links)
                for option in () if rooted else matrix.get((head, 0), ()):
                    link = head, Link(0, option.function, option.probability)
                    _offer(begun, 1, score + log(option.probability), (links, link))
        for end, right in rights[head].items():
            for rooted, (score, links) in begun.items():
                _offer(covers[end], rooted, score + right[0], (links, right[1]))
    return covers[size]


def _fill_chart(
    size: int, matrix: Matrix, reaches: list[tuple[int, int]]
) -> tuple[list[_Half], list[_Half]]:
    """For each word, its best left half by first word and its best right half by last word.

    A half that falls short of the word's `reaches` is left out.
    """
    words = range(size + 1)
    # halves[head][far end] by free position; closed: the best of them, once no more can join.
    open_lefts: list[dict[int, _Half]] = [{word: {0: _EMPTY}} for word in words]
    open_rights: list[dict[int, _Half]] = [{word: {0: _EMPTY}} for word in words]
    lefts: list[_Half] = [{word: _EMPTY} if reaches[word][0] == word else {} for word in words]
    rights: list[_Half] = [{word: _EMPTY} if reaches[word][1] == word else {} for word in words]
    # For each word, the governors that have taken it on their right but lack its right half.
    awaited: list[list[tuple[int, _Half]]] = [[] for _ in words]
    linked: list[set[int]] = [set() for _ in words]
    for pair in matrix:
        linked[max(pair)].add(min(pair))
    for end in range(2, size + 1):
        partners, open_left, left = linked[end], open_lefts[end], lefts[end]
        for start in range(end - 1, 0, -1):
            if start in partners:
                if (options := matrix.get((end, start))) and (
                    arc := _attach(start, end, options, open_rights[start], left, 1)
                ):
                    awaited[end].append((start, arc))
                    if end in rights[end]:
                        _extend(open_rights[start], end, arc, _EMPTY)
                if (options := matrix.get((start, end))) and (
                    arc := _attach(end, start, options, open_left, rights[start], -1)
                ):
                    for first, rest in lefts[start].items():
                        _extend(open_left, first, arc, rest)
            if start in open_left and start <= reaches[end][0]:
                left[start] = _best(open_left[start])
            if end in open_rights[start] and end >= reaches[start][1]:
                rights[start][end] = rest = _best(open_rights[start][end])
                for governor, arc in awaited[start]:
                    _extend(open_rights[governor], end, arc, rest)
    return lefts, rights


def _attach(
    governor: int, dependent: int, options: Any, inner: dict[int, _Half], facing: _Half, step: int
) -> _Half:
    """The governor's half joined, across each gap, to the dependent's half that faces it."""
    joined: _Half = {}
    for edge, half in inner.items():
        if (other := facing.get(edge + step)) is not None:
            for free, (score, links) in half.items():
                _offer(joined, free, score + other[0], (links, other[1]))
    arc: _Half = {}
    for free, (score, links) in joined.items():
        for function, positions, probability in options:
            if (taken := take_position(positions, free)) is not None:
                link = dependent, Link(governor, function, probability)
                _offer(arc, taken, score + log(probability), (links, link))
    return arc


def _extend(halves: dict[int, _Half], edge: int, arc: _Half, rest: _Item) -> None:
    half = halves.setdefault(edge, {})
    for free, (score, links) in arc.items():
        score += rest[0]
        if free not in half or score > half[free][0]:
            half[free] = score, (links, rest[1])


def _offer(half: _Half, key: int, score: float, links: Any) -> None:
    if key not in half or score > half[key][0]:
        half[key] = score, links


def _best(half: _Half) -> _Item:
    return max(half.values(), key=_SCORE)


def _flatten(size: int, nested: Any) -> list[Link]:
    links = [_FRAGMENT] * size
    pending = [nested]
    while pending:
        if (pair := pending.pop()) is None:
            continue
        if isinstance(pair[0], int):
            links[pair[0] - 1] = pair[1]
        else:
            pending += pair
    return links
