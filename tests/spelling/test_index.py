"""The index is built on whole lists with NumPy, and asked one word at a time without it."""

from hypothesis import given, settings
from hypothesis import strategies as st

from corsynt.spelling.correctors.index import WordIndex, build_index
from corsynt.spelling.correctors.sieves import BITS
from corsynt.spelling.keys import letters_of, loose_key

VOWELS = b"aeiouy"


def index_of(words):
    return WordIndex(memoryview(build_index(map(str.encode, sorted(words)), VOWELS, words)))


@settings(max_examples=60, derandomize=True, deadline=None)
@given(st.sets(st.text("abelsÉéœ-'2я", min_size=1, max_size=25), min_size=1, max_size=8))
def test_each_word_is_found_by_each_of_its_keys(words):
    index = index_of(words)
    for word in words:
        key, letters = loose_key(word), letters_of(word).encode()
        assert word in index.with_keys([key])
        assert word in index.with_skeleton_of(key, VOWELS)
        for end, following in enumerate(letters + b"\n"):
            assert index.continuations.after(letters[:end]) & BITS[following]
        assert not key or word in index.common_within(key, 1)


def test_one_slip_is_found_and_two_are_not():
    index = index_of(["maison", "raison", "saisons", "x" * 300])
    assert index.one_edit_from("mason") == ["maison"]
    assert index.one_edit_from("taison") == ["maison", "raison"]
    assert index.one_edit_from("masion") == ["maison"]
    assert index.one_edit_from("tason") == []


def test_an_empty_list_finds_nothing():
    index = index_of([])
    assert index.one_edit_from("mot") == index.common_within(b"mot", 2) == []
    assert not index.continuations.after(b"")
