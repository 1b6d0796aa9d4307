"""What a Hunspell dictionary's directives do to a checked text."""

import pytest

from corsynt import Checker, Settings


@pytest.fixture
def faults(tmp_path):
    def check(directives, entries, text):
        (tmp_path / "a.aff").write_text(f"SET UTF-8\n{directives}\nSFX S Y 1\nSFX S 0 s .\n")
        (tmp_path / "a.dic").write_text("\n".join(["9", *entries.split(), ""]))
        checker = Checker(Settings(dictionaries=(tmp_path / "a.dic",)))
        return {fault.text: fault for fault in checker.check(text) if fault.category == "spelling"}

    return check


def test_compounds_are_accepted(faults):
    directives, entries = "COMPOUNDBEGIN B\nCOMPOUNDEND E\nONLYINCOMPOUND O", "zorbo/BO mulk/EOS"
    assert list(faults(directives, entries, "Il range des zorbomulks et un mulkzorbo.")) == [
        "mulkzorbo"
    ]


def test_a_word_that_keeps_its_case_is_given_it_back(faults):
    found = faults("KEEPCASE K", "zorb/K chat/K", "Chat, range ce zorb et ce ZORB.")
    assert list(found) == ["ZORB"]
    assert list(found["ZORB"].replacements) == ["zorb"]


def test_a_forbidden_word_is_no_name_and_no_derivative(faults):
    text = "Il faut rebureautiser la clef de Zorbs et de Mulk."
    entries = "rebureautiser/! clef/! zorb/S zorbs/! mulk/! Mulk"
    found = faults("FORBIDDENWORD !", entries, text)
    assert list(found) == ["rebureautiser", "clef", "Zorbs"]
    assert "exclu" in found["clef"].message
    assert list(faults("LANG nl_NL\nFORBIDDENWORD !", entries, text)) == ["rebureautiser", "Zorbs"]
