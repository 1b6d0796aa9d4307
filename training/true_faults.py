"""The mistakes that edited prose really holds, which must not be taken for false alarms."""

import hashlib
from collections.abc import Iterable
from pathlib import Path

from corsynt.authoring.cases import Case, Mark
from corsynt.support.resources import data_lines


def digest(sentence: str) -> str:
    return hashlib.sha256(sentence.encode()).hexdigest()[:10]


def true_faults(sentences: Iterable[str]) -> dict[str, Case | None]:
    """The faulty sentences among these, each as a case if its correction is known."""
    paths = Path(__file__).parent.glob("true_faults*.txt")
    rows = (line.split(maxsplit=3) for path in paths for line in data_lines(path))
    marks = {key: rest and Mark(int(rest[0]), int(rest[1]), (rest[2],)) for key, *rest in rows}
    return {
        text: Case(text, text, (mark,), "") if mark else None
        for text in sentences
        if (mark := marks.get(digest(text))) is not None
    }
