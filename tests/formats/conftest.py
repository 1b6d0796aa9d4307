import re

import pytest

from corsynt.fault import Fault


class Substitutions:
    """A checker that only knows a list of wrong words, to test markup apart from French."""

    def __init__(self, pairs, language="fr"):
        self.pairs, self.language = pairs, language
        self.seen = []

    def check(self, text):
        self.seen.append(text)
        wrong = re.compile(rf"\b(?:{'|'.join(self.pairs)})\b")
        return [
            Fault(0, 0, *m.span(), m[0], "grammar", "listed", "Non.", [self.pairs[m[0]]], True)
            for m in wrong.finditer(text)
        ]


@pytest.fixture(scope="session")
def substituting():
    return Substitutions
