"""Draws a tree for a terminal, a word on each line."""

from collections.abc import Collection, Iterator

from corsynt.support.terminal import printable
from corsynt.syntax.tree import Tree


def draw(text: str, tree: Tree, marked: Collection[int] = ()) -> str:
    """The tree over `text`. The links of the `marked` words, counted from 1, get a cross."""
    dependents: list[list[int]] = [[] for _ in range(len(tree.links) + 1)]
    for word, link in enumerate(tree.links, 1):
        dependents[link.head].append(word)

    def lines(word: int, branch: str, indent: str) -> Iterator[str]:
        token, slot, link = tree.tokens[word - 1], tree.slots[word - 1], tree.links[word - 1]
        place = " ".join(filter(None, slot))
        cross = "  ✗" if word in marked else ""
        written = printable(text[token.start : token.end])
        yield f"{branch}{word} {written}  {link.function} {link.probability:.0%}, {place}{cross}"
        for dependent in dependents[word]:
            is_last = dependent == dependents[word][-1]
            fork, below = ("└─ ", "   ") if is_last else ("├─ ", "│  ")
            yield from lines(dependent, indent + fork, indent + below)

    return "\n".join(line for root in dependents[0] for line in lines(root, "", ""))
