"""A language lacks whatever its files leave out."""

import pytest

from corsynt.errors import NotationError
from corsynt.spelling.compounds import misinflected_compound
from corsynt.spelling.correctors.phonetics import Phonetics
from corsynt.spelling.correctors.slips import CHANGED, Slips
from corsynt.spelling.derivation.derivatives import Derivation
from corsynt.spelling.habits import fragments_in, letters_in
from corsynt.spelling.inclusive import cut_inclusive
from corsynt.spelling.supplement import supplement_readings
from corsynt.support.language import Language


@pytest.fixture
def bare(tmp_path):
    class Bare(Language):
        grammar = dictionaries = tmp_path

    return Bare(tmp_path.name)


def test_without_grammars_no_word_is_derived_or_heard(lexicon, bare):
    derivation = Derivation(lexicon, bare)
    assert derivation.analyses("débureautisation") == derivation.respellings("ré-écrire") == []
    assert list(derivation.derivatives("activer")) == []
    assert Phonetics(bare).pronunciations("karo") == []


def test_without_lists_nothing_french_is_left(lexicon, bare):
    fragments = fragments_in(bare)
    assert cut_inclusive("étudiant-e-s", fragments) is None
    assert misinflected_compound("arc-en-ciels", lexicon, fragments) == ()
    assert supplement_readings("email", bare) == ()
    assert Slips(letters_in(bare)).cost("bzl", "bal") == CHANGED


def test_a_misspelt_label_is_named(bare):
    (bare.dictionaries / "slips.txt").write_text("rows qwerty\n")
    with pytest.raises(NotationError, match=r"slips\.txt: unexpected 'rows'; expected row "):
        letters_in(bare)
