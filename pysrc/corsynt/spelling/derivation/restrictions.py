"""Which affixes a base does not take, as `restrictions.txt` says."""

from collections import defaultdict
from collections.abc import Callable, Container
from functools import lru_cache
from pathlib import Path

from corsynt.errors import NotationError
from corsynt.morphology.grammar import numbered_fields
from corsynt.morphology.lexicon import Lexicon
from corsynt.morphology.reading import Reading
from corsynt.translation import tr

NEVER, SELDOM = "never", "seldom"


class Restrictions:
    """`bars(level, rule, lemma, category)` says whether a line of that level applies.

    `prefixes_in` names the prefixes that a listed word is made with. Rules are checked against
    `known_rules` if those are given.
    """

    def __init__(
        self,
        path: Path,
        lexicon: Lexicon,
        prefixes_in: Callable[[str, str], Container[str]],
        known_rules: Container[str] | None,
    ) -> None:
        self._lexicon = lexicon
        self._prefixes_in = prefixes_in
        self._classes: dict[str, set[str]] = {}
        self._conditions: dict[tuple[str, str], list[list[str]]] = defaultdict(list)
        for number, fields in numbered_fields(path) if path.exists() else ():
            if problem := self._read(" ".join(fields), known_rules):
                raise NotationError(f"{path}:{number}: {problem}")
        self.bars = lru_cache(maxsize=4_000)(self._bars)

    def _read(self, line: str, known_rules: Container[str] | None) -> str:
        head, _, tail = line.partition(":")
        (kind, *names), values = head.split() or [""], tail.split()
        if kind not in ("class", NEVER, SELDOM) or not (names and values):
            return tr(
                "expected 'class', {never!r} or {seldom!r}, names, ':' and a list",
                never=NEVER,
                seldom=SELDOM,
            )
        if kind == "class":
            self._classes.setdefault(f"[{names[0]}]", set()).update(values)
            return ""
        conditions = [value.removeprefix("!") for value in values]
        for rule in [*names, *(value[:-1] for value in conditions if value.endswith("+"))]:
            if known_rules is not None and rule not in known_rules:
                return tr("unknown rule {rule!r}", rule=rule)
        for value in conditions:
            if value.startswith("[") and value not in self._classes:
                return tr("the class {value} is not defined above", value=value)
        for rule in names:
            self._conditions[kind, rule].append(values)
        return ""

    def _bars(self, level: str, rule: str, lemma: str, category: str) -> bool:
        """A word of several entries takes what any one of them does."""
        lines = self._conditions.get((level, rule), [])
        readings = [
            found for found in self._lexicon.readings(lemma) if found[:2] == (lemma, category)
        ]
        return bool(readings) and all(
            any(all(self._meets(reading, condition) for condition in line) for line in lines)
            for reading in readings
        )

    def _meets(self, reading: Reading, condition: str) -> bool:
        sign, rest, lemma = condition[:1], condition[1:], reading.lemma
        if sign == "!":
            return not self._meets(reading, rest)
        if sign == "[":
            return lemma in self._classes[condition]
        if sign == "-":
            return lemma.endswith(rest)
        if sign == "~":
            return any(form.endswith(rest) for form, _ in self._lexicon.paradigm(lemma))
        if condition.endswith("+"):
            return condition[:-1] in self._prefixes_in(lemma, reading.category)
        return condition in reading.describe().split()
