"""Writes a tree as CoNLL-U, with contractions as multiword tokens."""

from functools import cache
from pathlib import Path

from corsynt.morphology.reading import Reading
from corsynt.support.language import DEFAULT, Language
from corsynt.support.resources import data_lines
from corsynt.syntax.slots import FRAGMENT, Slot, readings_in
from corsynt.syntax.tree import Tree
from corsynt.text.sentence import Word


def to_conllu(text: str, tree: Tree, number: int, language: Language = DEFAULT) -> str:
    """The block of a tree over `text`. Fragments hang from the main word as `dep`."""
    parts = _table(language.dictionaries / "contractions.txt")
    names = _table(language.grammar_file("conllu.txt"))
    halves = [
        parts.get(word.form.lower()) if _is_contracted(word, slot) else None
        for word, slot in zip(tree.words, tree.slots, strict=True)
    ]
    # A contraction's dependents hang from its second half, unless that is an article.
    ids = [0]
    for split in halves:
        ids.append(ids[-1] + (2 if split else 1))
    roots = [
        (link.function == FRAGMENT, at) for at, link in enumerate(tree.links, 1) if not link.head
    ]
    main = min(roots)[1]

    sentence = " ".join(text[tree.tokens[0].start : tree.tokens[-1].end].split())
    lines = [f"# sent_id = {number}", f"# text = {sentence}"]
    for at, (token, word, slot, link, split) in enumerate(
        zip(tree.tokens, tree.words, tree.slots, tree.links, halves, strict=True), 1
    ):
        form, own = " ".join(text[token.start : token.end].split()) or "_", ids[at]
        head, function = ids[link.head], link.function
        if not link.head:
            head, function = (0, "root") if at == main else (ids[main], "dep")
        glued = at < len(tree.tokens) and tree.tokens[at].start == token.end
        spacing = "SpaceAfter=No" if glued else "_"
        readings = readings_in(slot, word.readings)
        lemma = readings[0].lemma if readings and word.kind != "opaque" else form
        category = slot.category.upper()
        if split:
            is_article = slot.category == "adp"
            lines.append(_row(f"{own - 1}-{own}", form, *"_" * 7, spacing))
            lines.append(
                _row(
                    own - 1,
                    split[0],
                    split[0],
                    "ADP",
                    "_",
                    "_",
                    head if is_article else own,
                    "case",
                )
            )
            form, lemma, spacing = split[1], split[2], "_"
            category, function = ("DET", "det") if is_article else (category, function)
        features = _common_features(readings, names)
        lines.append(_row(own, form, lemma, category, "_", features, head, function, "_", spacing))
    return "\n".join(lines) + "\n"


def _is_contracted(word: Word, slot: Slot) -> bool:
    """Whether a word that may be a contraction is one in this slot."""
    if slot.kind in ("contracted", "relative"):
        return True
    readings = readings_in(slot, word.readings)
    return bool(readings) and all("contracted" in reading.traits for reading in readings)


@cache
def _table(path: Path) -> dict[str, list[str]]:
    return {key: values for key, *values in map(str.split, data_lines(path))}


def _row(*fields: object) -> str:
    return "\t".join(map(str, (*fields, *"_" * (10 - len(fields)))))


def _common_features(readings: list[Reading], names: dict[str, list[str]]) -> str:
    sets = [
        {pair for value in reading[2:6] for pair in names.get(str(value), ())}
        for reading in readings
    ]
    return "|".join(sorted(set.intersection(*sets))) or "_" if sets else "_"
