import re

from corsynt.support.language import DEFAULT, language_codes
from corsynt.support.resources import PROLOG, data_lines

ITEM = r"(?:'(?:\\.|[^'\\])*'|[^\s\[\]|,'()A-Z_\"][^\s\[\]|,()]*)"
LONG_LIST = re.compile(rf"\[\s*({ITEM}(?:,\s*{ITEM}){{5,}})\s*\]")
EXPORT_LISTS = ("french.pl", "portuguese.pl")


def test_rules_hold_no_long_list_of_words():
    reference = (PROLOG.parent / "docs" / "rule-reference.md").read_text("utf-8")
    terms = set(re.findall(r"`([\w:]+)`", reference.split("## Categories, functions")[1]))
    lists = [
        (path.name, found)
        for code in language_codes()
        for path in (PROLOG / code).rglob("*.pl")
        for found in LONG_LIST.findall(path.read_text("utf-8"))
        if path.name not in EXPORT_LISTS and not terms.issuperset(re.split(r",\s+", found))
    ]
    assert lists == []


def test_every_rival_of_a_small_word_has_a_line_of_its_own():
    lines = data_lines(DEFAULT.dictionaries / "tables" / "grammatical_homophones.txt")
    rivals = {word.strip(): rivals.split() for word, *_, rivals in (x.split("|") for x in lines)}
    named = {rival.rstrip("!") for found in rivals.values() for rival in found}
    assert named - set(rivals) == set()
