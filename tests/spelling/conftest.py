import pytest


@pytest.fixture(scope="session")
def speller(pipeline):
    return pipeline.speller


@pytest.fixture
def misspellings(checker):
    return lambda text: [fault for fault in checker.check(text) if fault.category == "spelling"]
