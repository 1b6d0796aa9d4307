"""Prints CoGrOO's grammar alarms on a JSON list of sentences. Runs in CoGrOO's own Python."""

import json
import sys
from pathlib import Path

from cogroo4py.cogroo import Cogroo

# These are typography, which Corsynt does not check by default either.
_LEFT_OUT = ("space:", "punctuation:")


def main(sentences: Path, results: Path) -> None:
    analyzer = Cogroo().analyzer
    alarms = [
        [
            (
                "grammar",
                mistake.getRuleIdentifier(),
                int(mistake.getStart()),
                int(mistake.getEnd()),
                list(mistake.getSuggestions() or ()),
            )
            for mistake in analyzer.grammar_check(sentence).getMistakes()
            if not mistake.getRuleIdentifier().startswith(_LEFT_OUT)
        ]
        for sentence in json.loads(sentences.read_text(encoding="utf-8"))
    ]
    results.write_text(json.dumps(alarms), encoding="utf-8")


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
