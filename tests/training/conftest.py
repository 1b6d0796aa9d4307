import pytest
from training.example import Words

from corsynt.morphology.lexicon import Lexicon
from corsynt.support.language import Language


@pytest.fixture(scope="session")
def portuguese_words():
    return Words(Lexicon(language=Language("pt")))
