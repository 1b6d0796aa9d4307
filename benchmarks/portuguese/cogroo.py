"""Writes CoGrOO's grammar alarms on a JSON list of sentences. Runs in CoGrOO's own Python."""

import json
import sys
from pathlib import Path

from cogroo4py.cogroo import Cogroo
from jpype import JException

# These are typography, which Corsynt does not check by default either.
_LEFT_OUT = ("space:", "punctuation:")


def alarms_on(sentence: str) -> list[tuple[str, str, int, int, list[str]]]:
    try:
        mistakes = Cogroo().analyzer.grammar_check(sentence).getMistakes()
    except JException as error:
        print(f"CoGrOO threw {type(error).__name__}: counted as no alarm", file=sys.stderr)
        return []
    return [
        (
            "grammar",
            mistake.getRuleIdentifier(),
            int(mistake.getStart()),
            int(mistake.getEnd()),
            list(mistake.getSuggestions() or ()),
        )
        for mistake in mistakes
        if not mistake.getRuleIdentifier().startswith(_LEFT_OUT)
    ]


if __name__ == "__main__":
    sentences, results = map(Path, sys.argv[1:])
    alarms = [alarms_on(sentence) for sentence in json.loads(sentences.read_bytes())]
    results.write_text(json.dumps(alarms), encoding="utf-8")
