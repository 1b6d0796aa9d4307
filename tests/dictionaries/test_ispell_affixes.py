import gzip

import pytest

AFFIXES = r"""# Un exemple
allaffixes off
defstringtype "list" "nroff" ".list"
boundarychars [-]
boundarychars '
wordchars [a-z] [A-Z]
stringchar é É
stringchar œ Œ
prefixes
flag *R:            # répétition
    [^AéI]  >  RE
    [AéI]   >  R
flag L:
    [A-Eé]  >  L'
suffixes
flag *S: [^L] > S   A L > -AL,AUX
flag v:
    [^C] E R  >  -ER, éE
    E R       >  -R,-
    E R       >  -R,S\-TU
flag ~c:
    .  >  O
"""
WORDS = "vurnal/RS\néplof/LSc\nzorber/Rv\nœstrucer/v\nZORB/S\nMulk/SR\n"
FORMS = """vurnal vurnaux revurnal revurnaux éplof éplofs l'éplof zorber rezorber zorbée zorbe
zorbes-tu œstrucer œstruce œstruces-tu ZORB ZORBS Mulk Mulks Remulk Remulks"""


@pytest.mark.parametrize("encoding", ["utf-8", "iso8859-15"])
@pytest.mark.parametrize("name", ["mots.dic", "verbes.dico", "mots.mwl.gz"])
def test_every_form_is_made(command, tmp_path, name, encoding):
    (tmp_path / "mots.aff").write_text(AFFIXES, encoding=encoding)
    content = WORDS.encode(encoding)
    (tmp_path / name).write_bytes(gzip.compress(content) if name.endswith("gz") else content)
    assert command("expand", "--dictionary", name) == (0, sorted(FORMS.split()), "")


def test_the_checker_accepts_and_suggests_them(speller_with, tmp_path):
    (tmp_path / "mots.aff").write_text(AFFIXES)
    (tmp_path / "mots.dico").write_text(WORDS)
    speller = speller_with(tmp_path / "mots.aff")
    assert speller.knows("revurnaux")
    assert speller.suggestions("zorbbée")[0] == "zorbée"


def test_letters_written_as_several_signs_are_read_as_letters(command, tmp_path):
    (tmp_path / "a.aff").write_text(
        'flagmarker %\nstringchar a\\" A\\"\naltstringtype "latin1" "tex" ".txt"\n'
        'altstringchar \\344 a\\"\naltstringchar \\xC4 A\\"\n'
        'suffixes flag N: A\\" > -A\\",A\\"N\n'
    )
    (tmp_path / "a.dic").write_text('zorba"%N\nmulka%N\n')
    assert command("expand", "--dictionary", "a.dic")[1] == ["mulka", "zorbä", "zorbän"]


def test_flags_can_be_tried_without_a_word_list(command, tmp_path):
    (tmp_path / "a.aff").write_text("compoundwords on\n" + AFFIXES)
    status, forms, warning = command("expand", "--dictionary", "a.aff", "plopal/S")
    assert (status, forms) == (0, ["plopal", "plopaux"])
    assert "ignored: compoundwords" in warning
    status, _, error = command("expand", "--dictionary", "a.aff")
    assert status == 2
    assert "its word list is missing" in error


@pytest.mark.parametrize(
    ("affixes", "cause"),
    [
        ("suffixes\nflag S\n. > S", "a.aff:3: unexpected '.'; expected ':'"),
        ("suffixes\nflag S:\nE > -E S", "a.aff:3: unexpected 'S'; expected ','"),
        ("suffixes\nflag S:\nE", "a.aff:3: unexpected end of file"),
        ("suffixes\nE > S", "a.aff:2: unexpected 'E'; expected 'flag'"),
        ("flag S:\n. > S", "'prefixes' or 'suffixes' must come before"),
    ],
)
def test_a_malformed_file_is_explained(command, tmp_path, affixes, cause):
    (tmp_path / "a.aff").write_text(affixes)
    (tmp_path / "a.dic").write_text("zorb/S\n")
    status, _, error = command("expand", "--dictionary", "a.dic")
    assert status == 2
    assert cause in error
