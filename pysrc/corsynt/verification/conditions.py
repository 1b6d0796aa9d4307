"""Compiles the conditions of `prolog/engine/conditions.pl` into a table that the cache can keep."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import reduce
from operator import or_
from pathlib import Path
from typing import Any, NamedTuple
from zlib import crc32

import ducer
import numpy as np

from corsynt.support.cache import cached_object
from corsynt.support.language import Language
from corsynt.support.resources import read_source
from corsynt.syntax import slots
from corsynt.syntax.slots import FRAGMENT, FUNCTIONS, SLOTS
from corsynt.verification import bridge

LONGEST_ENDING = 4
_FUNCTIONS = (*FUNCTIONS, FRAGMENT)
_ANYWHERE = "all", ()

Node = tuple[Any, ...]
"""A method of `WordSets`, and its arguments. A node names another by its number."""


class Conditions(NamedTuple):
    """Whatever depends on a word alone is a bit of that word's mask."""

    rules: list[tuple[int, str, bool, float, int]]
    """A rule's number, its id, whether it takes a pair, the doubt that it waits for, its node."""
    nodes: list[Node]
    bits: int
    masks: list[int]
    keys: bytes
    """An automaton, from a `key` that a word may have to the number of a mask."""


def key(aspect: str, value: str) -> bytes:
    return f"{aspect[:2]}{value}".encode(errors="surrogatepass")


def form_print(form: str) -> int:
    """Stands for a form where two are compared."""
    return crc32(form.encode(errors="surrogatepass"))


def rule_conditions(language: Language) -> Conditions:
    """Those of the rules in force. For use within `bridge.speaking`."""
    if (rules := bridge.compiled_rules()) is None:
        return _compiled(language)
    inputs = rules, __file__, slots.__file__
    kept = cached_object("conditions", inputs, lambda: tuple(_compiled(language)))
    return Conditions._make(kept)


def _compiled(language: Language) -> Conditions:
    compiler = _Compiler(language.dictionaries / "tables")
    rows = [
        (number, rule, words == 2, doubt, compiler.condition(condition))
        for number, rule, words, doubt, condition in bridge.ask("sieve")
    ]
    masks = {name: reduce(or_, bits) for name, bits in compiler.bits_of_key.items()}
    numbers = {mask: number for number, mask in enumerate(dict.fromkeys(masks.values()))}
    entries = sorted((name, numbers[mask]) for name, mask in masks.items())
    keys = bytes(ducer.Map.build(":memory:", entries))  # type: ignore[arg-type]
    return Conditions(rows, list(compiler.nodes), len(compiler.bits), list(numbers), keys)


class _Compiler:
    """Equal conditions share a node."""

    def __init__(self, tables: Path) -> None:
        self._tables = tables
        self.nodes: dict[Node, int] = {}
        self.bits: dict[object, int] = {}
        self.bits_of_key: dict[bytes, list[int]] = defaultdict(list)

    def condition(self, term: Any) -> int:
        match term:
            case "true":
                return self._node(*_ANYWHERE)
            case {"all": [parts]}:
                return self._node("all", tuple(map(self.condition, parts)))
            case {"any": [parts]}:
                return self._node("any", tuple(map(self.condition, parts)))
            case {"not": [part]}:
                return self._node("without", self.condition(part))
            case {"at": [path, test]}:
                node = self._test(test)
                for step in path:
                    above = step == "governor"
                    node = self._node("under", node) if above else self._node("before", node, step)
                return node
            case "false":
                return self._node("any", ())
        raise ValueError(term)

    def _test(self, term: Any) -> int:
        match term:
            case {"among": [aspect, values]}:
                return self._among(aspect, values)
            case {"listed": [aspect, table, fields]}:
                keys = _keys(self._tables / f"{table}.txt", fields)
                return self._bit((aspect, table, *fields), keys)
            case {"governs": [names]} if {*names} <= {*_FUNCTIONS}:
                return self._node("above", self._among("function", names))
            case {"governs": _}:
                return self._node(*_ANYWHERE)
            case {"pairs": [pairs]}:
                forms = (pair["-"] for pair in pairs)
                prints = {form_print(first) << 32 | form_print(second) for first, second in forms}
                return self._node("pairs", np.array(sorted(prints), np.uint64).tobytes())
            case {"reading_under": [thousandths]}:
                return self._node("reading_under", thousandths)
            case "recurs":
                return self._node("recurs")
        raise ValueError(term)

    def _among(self, aspect: str, values: list[str]) -> int:
        match aspect:
            case "category":
                return self._node("slot", bytes(slot.category in values for slot in SLOTS))
            case "kind":
                return self._node("slot", bytes((slot.kind or "plain") in values for slot in SLOTS))
            case "function":
                return self._node("function", bytes(name in values for name in _FUNCTIONS))
            case "ending":
                values = [ending[-LONGEST_ENDING:] for ending in values]
            case "label" if "misplaced" in values:
                others = self._among(aspect, [value for value in values if value != "misplaced"])
                return self._node("any", (others, self._node("misplaced")))
        return self._bit((aspect, tuple(values)), values)

    def _bit(self, name: tuple[Any, ...], values: Iterable[str]) -> int:
        if name not in self.bits:
            mask = 1 << self.bits.setdefault(name, len(self.bits))
            for value in values:
                self.bits_of_key[key(name[0], value)].append(mask)
        return self._node("bit", self.bits[name])

    def _node(self, *node: Any) -> int:
        return self.nodes.setdefault(node, len(self.nodes))


def _keys(table: Path, fields: list[str]) -> Iterator[str]:
    """Those of the lines whose other fields start so. `prolog/engine/tables.pl` has the format."""
    for line in read_source(table).split("\n") if table.is_file() else ():
        keys, *others = (field.strip(" \t\r") for field in line.split("|", len(fields) + 1))
        if not keys.startswith("#") and others[: len(fields)] == fields:
            yield from filter(None, keys.split(" "))
