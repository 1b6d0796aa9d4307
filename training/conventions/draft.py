"""A treebank sentence whose links can be rewritten."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from corsynt.morphology.reading import Reading
from training.rows import Row


@dataclass(eq=False)
class Node:
    """A word. The sentence itself is one too, at 0, and is its own head."""

    at: int
    form: str
    category: str
    features: str
    function: str
    surface: str
    readings: Sequence[Reading]

    def __post_init__(self) -> None:
        self.head, self.lower = self, self.form.lower()

    def is_one_of(self, lemmas: Sequence[str]) -> bool:
        return self.lower in lemmas or any(found.lemma in lemmas for found in self.readings)

    def attach(self, head: "Node", function: str) -> None:
        self.head, self.function = head, function


class Draft:
    """Functions keep the subtypes that the treebank gave them."""

    def __init__(self, rows: Sequence[Row], readings: Callable[[str], Sequence[Reading]]) -> None:
        self._nodes = [Node(0, "", "", "", "", "", ())]
        for at, (form, category, features, _, function, surface, _) in enumerate(rows, 1):
            self._nodes.append(
                Node(at, form, category, features, function, surface, readings(form))
            )
        for node, row in zip(self, rows, strict=True):
            node.head = self._nodes[row.head]

    def __iter__(self) -> Iterator[Node]:
        return iter(self._nodes[1:])

    def beside(self, node: Node, offset: int) -> Node:
        """The word so far to the right, or else the sentence."""
        return self._nodes[at if 0 < (at := node.at + offset) < len(self._nodes) else 0]

    def between(self, first: Node, last: Node) -> list[Node]:
        return self._nodes[first.at + 1 : last.at]

    def under(self, head: Node, *functions: str) -> list[Node]:
        """Its dependents, or those whose function starts like one of these."""
        return [n for n in self if n.head is head and n.function.startswith(functions or "")]

    def promote(self, new: Node, old: Node, function: str, follows: Callable[[Node], bool]) -> None:
        """`new` takes the place of `old`, and those of its dependents that should follow it."""
        new.attach(old.head, old.function)
        for node in filter(follows, self.under(old)):
            node.head = new
        old.attach(new, function)

    def rows(self) -> list[Row]:
        return [Row(n.form, n.category, n.features, n.head.at, n.function, n.surface) for n in self]
