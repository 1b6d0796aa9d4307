"""A misspelt or foreign noun hides only the faults that rest on the guess at it."""


def grammar_faults(checker, text):
    faults = checker.check(text)
    assert any(fault.rule == "unknown-word" for fault in faults)
    return [fault.replacements[0] for fault in faults if fault.category != "spelling"]


def test_the_determiner_tells_the_number_of_an_unknown_noun(checker):
    assert grammar_faults(checker, "Ces shapefiles contient des polygones.") == ["contiennent"]


def test_an_unknown_noun_imposes_no_gender(checker):
    assert grammar_faults(checker, "Les props passées au composant sont figées.") == []
    assert grammar_faults(checker, "Les props passés au composant sont figés.") == []
