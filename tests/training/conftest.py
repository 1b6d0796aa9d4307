import pytest

from corsynt.morphology.lexicon import Lexicon
from corsynt.support.language import Language
from training.example import Words


@pytest.fixture(scope="session")
def portuguese_words():
    return Words(Lexicon(language=Language("pt")))
