import pytest

from corsynt import Checker
from corsynt.checker import pipeline_of


@pytest.fixture(scope="session")
def checker():
    return Checker()


@pytest.fixture(scope="session")
def pipeline(checker):
    return pipeline_of(checker)


@pytest.fixture(scope="session")
def lexicon(pipeline):
    return pipeline.lexicon
