"""Typography and the choice of spelling, from the settings to a corrected file."""

import pickle

import pytest

from corsynt import Checker, CorsyntError, Settings, settings_files
from corsynt.corpus.bundle import Bundle
from corsynt.formats import apply
from corsynt.formats.registry import parse

BABEL = "\\documentclass{article}\\usepackage[french]{babel}\\begin{document}\n"
PLAIN = "\\documentclass{article}\\begin{document}\n"


@pytest.fixture(scope="module")
def publisher():
    return Checker(Settings(enable=("typography",)))


def fixed(checker, source, format):
    for _ in range(3):
        source = apply(source, [f for f in parse(source, format).check(checker) if f.confident])
    return source.replace("\xa0", "⍽")


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ('Il dit "oui **à tous**" et *"merci"*!', "Il dit «⍽oui **à tous**⍽» et *«⍽merci⍽»*⍽!"),
        (
            "**Note:** voir [l'aide](a?b=c \"l'aide\").",
            '**Note⍽:** voir [l’aide](a?b=c "l\'aide").',
        ),
        ("Tapez `l'x: \"a\"`; c'est tout.", 'Tapez `l\'x: "a"`⍽; c’est tout.'),
        ("Voici le chat![chat](a.png)", None),
        ('!!! note "Un titre"', None),
        ("Il lit « the dog is in the house » ce soir.", None),
    ],
)
def test_markdown_keeps_its_markup(publisher, source, expected):
    assert fixed(publisher, source, "markdown") == (expected or source)


@pytest.mark.parametrize(
    ("preamble", "source", "expected"),
    [
        (BABEL, 'Il dit "oui"... Viens-tu?', "Il dit \\og oui\\fg{}\\dots{} Viens-tu?"),
        (BABEL, "M. Dupont - mon voisin - a 20\\%.", "M.~Dupont -- mon voisin -- a 20~\\%."),
        (PLAIN, 'Il dit "été" ! Viens-tu?', "Il dit «~été~»~! Viens-tu~?"),
    ],
)
def test_latex_is_corrected_in_its_own_notation(publisher, preamble, source, expected):
    assert fixed(publisher, preamble + source, "latex") == preamble + expected


@pytest.mark.parametrize(
    ("source", "format"),
    [
        (BABEL + "L'eau: oui ! Il dit \\og oui \\fg{}, \\og~si~\\fg{} et ``non''.", "latex"),
        (BABEL + "Il a 5~kg -- ou 10\\,\\% --- de pain\\dots{} M.\\\\ Dupont le sait.", "latex"),
        ("Viens-tu? Il dit « oui ».", "latex"),
        ("Il vient\\\n? Oui.", "markdown"),
        ("«\xa0Il pleut.\n\n«\xa0Je reste.\n\nPartez sans moi.\xa0»", "text"),
        ("Il faut savoir ceci\xa0:\n\n- il pleut\xa0;\n- je reste.", "markdown"),
    ],
)
def test_what_the_format_or_the_next_paragraph_explains_is_no_fault(publisher, source, format):
    assert parse(source, format).check(publisher) == []


def test_a_quotation_that_no_paragraph_closes_is_reported(publisher):
    faults = parse("Il dit «\xa0oui.\n\nElle dit «\xa0non\xa0».", "text").check(publisher)
    assert [(fault.rule, fault.line) for fault in faults] == [("unpaired-mark", 1)]


def test_typography_does_not_hold_back_a_grammatical_fix(publisher):
    assert fixed(publisher, "Je sais que il pleut.", "text") == "Je sais qu’il pleut."


def test_canada_spaces_only_the_colon(publisher):
    canadian = Checker(Settings(enable=("typography",), typography="canada"))
    text = "Viens-tu ? Oui! Voici: rien\u202f!"
    assert canadian.correct(text) == "Viens-tu? Oui! Voici\xa0: rien\u202f!"
    assert publisher.correct(text) == "Viens-tu\xa0? Oui\xa0! Voici\xa0: rien\u202f!"


@pytest.mark.parametrize(
    ("settings", "expected"),
    [
        (Settings(enable=("style",)), "Il connaît cette ile."),
        (Settings(orthography="traditional"), "Il connaît cette île."),
        (Settings(orthography="1990"), "Il connait cette ile."),
        (Settings(orthography="1990", disable=("style",)), "Il connaît cette ile."),
    ],
)
def test_orthography_chooses_a_spelling(settings, expected):
    assert Checker(settings).correct("Il connaît cette ile.") == expected


def test_the_choices_go_from_a_file_to_a_worker(tmp_path):
    (tmp_path / "corsynt.toml").write_text('typography = "canada"\northography = 1990')
    bundle = pickle.loads(pickle.dumps(Bundle.of(settings_files.load(tmp_path).settings)))
    assert bundle.unpack(tmp_path) == Settings(typography="canada", orthography="1990")


def test_a_wrong_choice_names_the_right_ones(tmp_path):
    (tmp_path / "corsynt.toml").write_text("typography = true")
    with pytest.raises(CorsyntError, match="`typography` must be one of france, canada"):
        settings_files.load(tmp_path)
    with pytest.raises(CorsyntError, match="orthography must be one of 'both', 'traditional'"):
        Settings(orthography="new")
