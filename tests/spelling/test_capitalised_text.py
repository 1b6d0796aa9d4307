import pytest


@pytest.mark.parametrize(
    ("text", "wrong", "right"),
    [
        ("LES SOURIS MANGE DU FROMAGE.", "MANGE", "MANGENT"),
        ("LES ELEVES EST DANS LA COUR.", "EST", "SONT"),
        ("LES ÉLÈVES A FINI LEURS DEVOIRS.", "A", "ONT"),
        ("LES VOITURES EST À 3 km DU CENTRE.", "EST", "SONT"),
        ("LA PORTE SE FERME RAPIDEMMENT.", "RAPIDEMMENT", "RAPIDEMENT"),
    ],
)
def test_faults_are_found_and_mended_in_capitals(checker, text, wrong, right):
    assert [(f.text, f.replacements[0]) for f in checker.check(text)] == [(wrong, right)]


@pytest.mark.parametrize(
    "text",
    [
        "LE CONGRES A ETE REPORTE A UNE DATE ULTERIEURE.",
        "LES COLIS ABIMES SERONT REFUSES DES LEUR ARRIVEE.",
        "OU EST PASSE LE CAFE ?",
        "L'ACCÈS EST RÉSERVÉ A NOS CLIENTS.",
        "PIERRE ET MARIE SONT ARRIVES A PARIS.",
    ],
)
def test_a_missing_accent_is_no_fault(checker, text):
    assert checker.check(text) == []
