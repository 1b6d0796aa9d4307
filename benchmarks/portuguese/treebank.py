"""Reads a CoNLL-U file as gold trees whose words know their place in the text."""

import lzma
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path


@dataclass(eq=False)
class Word:
    """`start:end` is the written word: all of a contraction, or a verb less its clitics."""

    position: int
    form: str
    lemma: str
    category: str
    features: dict[str, str]
    function: str
    start: int
    end: int
    governor: "Word | None" = None
    dependents: list["Word"] = field(default_factory=list)

    def below(self, *functions: str) -> list["Word"]:
        """The dependents with one of these functions, or with a subtype of one."""
        return [
            word
            for word in self.dependents
            if word.function in functions or word.function.partition(":")[0] in functions
        ]


@dataclass
class Sentence:
    text: str
    words: list[Word]


def read_sentences(path: Path) -> Iterator[Sentence]:
    """A sentence whose tokens do not spell its text has no words, and so gets no fault."""
    content = path.read_bytes()
    content = lzma.decompress(content) if path.suffix == ".xz" else content
    for block in content.decode("utf-8-sig").replace("\r\n", "\n").split("\n\n"):
        lines = block.strip().split("\n")
        for text in (line.partition("=")[2].strip() for line in lines if line[:8] == "# text ="):
            yield Sentence(text, _words(text, [row.split("\t") for row in lines if row[0] != "#"]))


def _words(text: str, rows: list[list[str]]) -> list[Word]:
    words, heads, start, end, joined_until = [], [], 0, 0, 0
    for number, form, lemma, category, _, features, head, function, *_ in rows:
        if "." in number:
            continue
        first, _, last = number.partition("-")
        if int(first) > joined_until:
            start = text.find(form, end)
            if start < 0:
                return []
            end, joined_until = start + len(form), int(last or first)
        if not last:
            pairs = dict(pair.split("=", 1) for pair in features.split("|") if "=" in pair)
            own_end = start + len(form) if text.startswith(form + "-", start, end) else end
            words.append(Word(int(first), form, lemma, category, pairs, function, start, own_end))
            heads.append(int(head))
    for word, head in zip(words, heads, strict=True):
        if head:
            word.governor = words[head - 1]
            word.governor.dependents.append(word)
    return words
