"""Our reading of affix files, against the `hunspell` program's."""

import os
import random
import subprocess
from itertools import product
from pathlib import Path

import pytest

from corsynt.dictionaries.affixes import Expander, has_flag
from corsynt.dictionaries.files import read_dictionary
from corsynt.dictionaries.shelf import Shelf
from corsynt.errors import DictionaryWarning
from corsynt.morphology.hunspell import Hunspell
from corsynt.morphology.locate import find_dictionaries

AFFIXES = """\
SET {encoding}
{declaration}
NEEDAFFIX {n}
FORBIDDENWORD {f}
CIRCUMFIX {c}
PFX {R} Y 2
PFX {R} 0 re [^aé]
PFX {R} 0 r [aé]
PFX {I} N 1
PFX {I} 0 in .
PFX {G} Y 1
PFX {G} 0 ge/{c} .
SFX {S} Y 2
SFX {S} 0 s [^l]
SFX {S} al aux al
SFX {A} Y 1
SFX {A} er able/{S} [^c]er
SFX {E} N 1
SFX {E} r 0 er
SFX {T} Y 1
SFX {T} 0 t/{c}{comma}{G} .
"""
ENTRIES = {"zorber": "RAIE", "éplocer": "RAE", "vurnal": "SRI", "œstru": "nS", "mulk": "T"}
ENTRIES |= {"rezorber": "f"}
NOTATIONS = {
    "short": ("", "", lambda flag: flag),
    "long": ("FLAG long", "", lambda flag: flag + "x"),
    "num": ("FLAG num", ",", lambda flag: str(ord(flag) * 3)),
}


def write_pair(folder, notation="short", encoding="UTF-8"):
    declaration, comma, code = NOTATIONS[notation]
    flags = {flag: code(flag) for flag in "nfcRIGSAET"}
    affixes = AFFIXES.format(encoding=encoding, declaration=declaration, comma=comma, **flags)
    lines = [f"{word}/{comma.join(map(code, own))}\n" for word, own in ENTRIES.items()]
    (folder / "jargon.aff").write_text(affixes, encoding=encoding)
    (folder / "jargon.dic").write_text(f"{len(lines)}\n{''.join(lines)}", encoding=encoding)
    return folder / "jargon.dic"


def refused_by_hunspell(dic, words):
    done = subprocess.run(
        ["hunspell", "-L", "-i", "utf-8", "-d", str(dic.with_suffix(""))],
        input="".join(f"{word}\n" for word in words),
        capture_output=True,
        encoding="utf-8",
        env=os.environ | {"LC_ALL": "C.UTF-8"},
        check=True,
    )
    return set(done.stdout.splitlines())


@pytest.mark.parametrize("encoding", ["UTF-8", "ISO8859-15"])
@pytest.mark.parametrize("notation", NOTATIONS)
def test_we_accept_exactly_what_hunspell_does(tmp_path, notation, encoding):
    dic = write_pair(tmp_path, notation, encoding)
    stems = {word[: len(word) - cut] for word in ENTRIES for cut in range(3)}
    endings = ["", "s", "aux", "able", "ables", "t"]
    words = set(map("".join, product(["", "re", "r", "in", "ge"], stems, endings)))
    ours = set(read_dictionary(dic))
    assert {"rezorbables", "réplocer", "revurnaux", "œstrus", "gemulkt"} <= ours
    assert ours == words - refused_by_hunspell(dic, sorted(words))


def test_flag_aliases(tmp_path):
    (tmp_path / "a.aff").write_text(
        "AF 2\nAF S\nAF SR\nSFX S Y 1\nSFX S 0 s .\nPFX R Y 1\nPFX R 0 re\n"
    )
    (tmp_path / "a.dic").write_text("2\nzorb/1\nmulk/2\n")
    expected = {"zorb", "zorbs", "mulk", "mulks", "remulk", "remulks"}
    assert set(read_dictionary(tmp_path / "a.dic")) == expected


def assert_sample_agrees(dic):
    """Hunspell accepts each form of some entries, and a near miss only if it is some entry's."""
    hunspell = Hunspell(dic)
    expander = Expander(hunspell)
    entries = [e for e in hunspell.entries() if not has_flag(hunspell, e, "FORBIDDENWORD")]
    sample = random.Random(0).sample([e for e in entries if e.word.isalpha()], 150)
    forms = {form for entry in sample for form in expander.forms(entry)}
    assert len(forms) > 3 * len(sample)
    assert refused_by_hunspell(dic, sorted(forms)) == set()

    long_words = {e.word for e in sample if len(e.word) > 9 and e.word.islower()}
    stems = tuple(word[:5] for word in long_words)
    related = [entry for entry in entries if entry.word.startswith(stems)]
    known = {form for entry in related for form in expander.forms(entry)}
    endings = ("s", "x", "e", "es", "nt", "ai", "ons")
    near = {
        word[: len(word) - cut] + end for word in long_words for cut in (0, 2) for end in endings
    }
    near = {word for word in near if not word.startswith(("re", "ré", "dé", "in", "pré", "ex"))}
    assert near - refused_by_hunspell(dic, sorted(near)) == near & known


def test_dicollecte():
    assert_sample_agrees(find_dictionaries()[0])


@pytest.mark.skipif(
    "CORSYNT_TEST_MYSPELL" not in os.environ,
    reason="set CORSYNT_TEST_MYSPELL to the fr.dic of Debian's myspell-fr-gut, unpacked",
)
def test_myspell_fr_gut():
    assert_sample_agrees(Path(os.environ["CORSYNT_TEST_MYSPELL"]))


def test_the_checker_takes_a_pair_by_either_name(speller_with, tmp_path):
    dic = write_pair(tmp_path, "long", "ISO8859-15")
    for path in (dic, dic.with_suffix(".aff")):
        speller = speller_with(path)
        assert speller.knows("revurnaux")
        assert speller.suggestions("vurnals")[0] in ("vurnal", "vurnaux")


def test_expand_takes_an_entry_or_flags_to_try(command, tmp_path):
    dic = write_pair(tmp_path)
    assert command("expand", "--dictionary", dic, "œstru", "plopal/S")[:2] == (
        0,
        ["œstrus", "plopal", "plopaux"],
    )
    assert command("expand", "--dictionary", dic, "plop")[0] == 1


def test_unsupported_directives_are_named(command, tmp_path):
    dic = write_pair(tmp_path)
    with dic.with_suffix(".aff").open("a") as file:
        file.write("TRY abc\nCOMPOUNDFLAG Z\nCOMPOUNDFIRST K\n")
    with pytest.warns(DictionaryWarning, match="ignored: COMPOUNDFIRST$"):
        assert "vurnaux" in read_dictionary(dic)
    assert "COMPOUNDFIRST" in command("expand", "--dictionary", dic, "vurnal")[2]
    assert "cannot show the effect of: COMPOUNDFLAG" in command("build", dic, "-o", "a.words")[2]


@pytest.mark.parametrize("declaration", ["", "SET UTF-8\n", "SET ISO8859-15\n"])
def test_utf8_flags_hold_under_any_encoding(command, tmp_path, declaration):
    rules = "FLAG UTF-8\nSFX à Y 1\nSFX à 0 s .\nPFX ü Y 1\nPFX ü 0 re .\n"
    (tmp_path / "a.aff").write_text(declaration + rules)
    (tmp_path / "a.dic").write_text("1\nzorb/üà\n")
    forms = command("expand", "--dictionary", "a.dic")[1]
    assert forms == ["rezorb", "rezorbs", "zorb", "zorbs"]
    assert refused_by_hunspell(tmp_path / "a.dic", forms) == set()


RULED = {
    "compound flag": (
        "COMPOUNDFLAG Z\nCOMPOUNDMIN 4\nCOMPOUNDWORDMAX 2\nCHECKCOMPOUNDDUP\nFORBIDDENWORD !",
        "zorb/ZS mulk/Z vur/Z plof zorbmulk/!",
        "mulkzorb mulkzorbs Mulkzorb",
        "zorbmulk zorbzorb zorbvur zorbplof zorbsmulk mulkzorbmulk",
    ),
    "compound places": (
        "COMPOUNDBEGIN B\nCOMPOUNDEND E\nONLYINCOMPOUND O",
        "zorbo/BO mulk/EO",
        "zorbomulk",
        "zorbo mulkzorbo",
    ),
    "compound rule": (
        "COMPOUNDRULE 1\nCOMPOUNDRULE A*B",
        "zorb/A mulk/B",
        "zorbzorbmulk",
        "mulkzorb",
    ),
    "case": (
        "KEEPCASE K",
        "zorb/KS Mulk/K OpenZorb/S vurnal",
        "zorbs Mulk OPENZORB OPENZORBS VURNAL",
        "Zorb ZORBS MULK mulk Openzorb",
    ),
    "forbidden": (
        "FORBIDDENWORD !",
        "zorb/S zorbs/! mulk/! Mulk vurn Vurn/! plof/!S plofs",
        "zorb Mulk vurn plofs",
        "zorbs Zorbs ZORBS mulk Vurn plof",
    ),
    "default break": ("", "zorb mulk", "zorb-mulk", "zorb-plof"),
    "break": ("WORDCHARS -·\nBREAK 1\nBREAK ·", "zorb mulk", "zorb·mulk", "zorb-mulk"),
    "conversion": ("ICONV 1\nICONV ß ss\nIGNORE ç", "zorss", "zorß zoçrss", "zors"),
}


def write_ruled(folder, name):
    directives, entries, right, wrong = RULED[name]
    (folder / "a.aff").write_text(f"SET UTF-8\n{directives}\nSFX S Y 1\nSFX S 0 s .\n")
    (folder / "a.dic").write_text("\n".join(["9", *entries.split(), ""]))
    return folder / "a.dic", right.split(), wrong.split()


@pytest.mark.parametrize("name", RULED)
def test_what_no_list_can_hold_is_judged_as_hunspell_does(tmp_path, lexicon, name):
    dic, right, wrong = write_ruled(tmp_path, name)
    assert refused_by_hunspell(dic, right + wrong) == set(wrong)
    assert list(filter(Shelf([dic], lexicon).accepts, right + wrong)) == right


def test_without_the_library_what_is_lost_is_named(tmp_path, lexicon, monkeypatch):
    monkeypatch.setattr("corsynt.dictionaries.files.has_engine", lambda: False)
    dic, right, wrong = write_ruled(tmp_path, "case")
    with pytest.warns(DictionaryWarning, match="pip install chunspell`: KEEPCASE$"):
        assert list(filter(Shelf([dic], lexicon).accepts, right + wrong)) == right


def test_a_vast_dictionary_is_not_expanded(tmp_path, monkeypatch):
    monkeypatch.setattr("corsynt.dictionaries.files._MOST_FORMS_EXPANDED", 5)
    dictionary = read_dictionary(write_pair(tmp_path))
    assert "revurnaux" not in dictionary
    assert "vurnal" in dictionary
    assert dictionary.accepts("revurnaux", ())


@pytest.mark.parametrize(
    ("affixes", "cause"),
    [
        (b"SET KLINGON\n", "unknown encoding 'KLINGON'"),
        (b"SET UTF-8\n# caf\xe9\n", "a.aff:2: not UTF-8"),
        (b"SFX S Y 1\nSFX S\n", "a.aff:2: incomplete SFX line"),
        (b"Dear Sir,\nhere are my affixes.\n", "not an affix file"),
        (b"AF 1\nAF S\n", "no AF line number 7"),
    ],
)
def test_a_malformed_pair_is_explained(command, tmp_path, affixes, cause):
    (tmp_path / "a.aff").write_bytes(affixes)
    (tmp_path / "a.dic").write_text("1\nzorb/7\n")
    status, _, error = command("expand", "--dictionary", "a.dic")
    assert status == 2
    assert cause in error


@pytest.mark.parametrize(("name", "language"), [("nl", "nl"), ("pt_BR", "pt"), ("mots", "")])
def test_a_name_may_tell_the_language(tmp_path, name, language):
    (tmp_path / f"{name}.aff").write_text("SET UTF-8\n")
    (tmp_path / f"{name}.dic").write_text("1\nzorb\n")
    assert read_dictionary(tmp_path / f"{name}.dic").notes.language == language
