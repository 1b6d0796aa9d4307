"""Rebuilds dictionaries/fr/tables/compounds.txt: python -m training.list_compounds

Each compound of the lexicon gets a use, from its parts and from how often edited prose writes it
with and without hyphens. dictionaries/fr/compound-uses.txt has the last word.
"""

import textwrap
from collections import defaultdict
from collections.abc import Iterable

from corsynt.morphology.lexicon import Lexicon
from corsynt.support.language import DEFAULT
from corsynt.support.resources import data_lines
from corsynt.usage.model import Usage

HEADER = """\
# Compounds, in lower case, and where their parts written apart are a fault:
#   fixed       anywhere: au delà
#   usual       unless the sentence gives one part a role of its own: grand mère
#   determined  after a determiner, as elsewhere they are a free phrase: un en tête
#   likely      where the neighbouring words call for the compound: entre temps
#   name        when they have their capitals: Pays Bas
# What is marked `opens` is the start of one of them.
# Written by training/list_compounds.py from the lexicon and ../compound-uses.txt: edit that file.
"""
LEFT_TO_OTHER_RULES = ("non", "quasi", "demi", "mi", "ex", "celui", "celle", "ceux", "celles")
LEAST_COUNT, LEAST_NAME_COUNT, MAJORITY = 4, 16, 3
COMMON_TENSES = ("", "infinitive", "participle")


class Classifier:
    def __init__(self) -> None:
        self.lexicon = Lexicon()
        self._count = Usage().count

    def use(self, form: str) -> str:
        """`free` unless something can tell the compound from a phrase."""
        lower = form.lower()
        parts = lower.replace("'", "' ").replace("-", " ").split()
        joined, apart = self._count(lower), min(self._count(*parts[:3]), self._count(*parts[-3:]))
        is_usual = joined >= max(LEAST_COUNT, MAJORITY * apart)
        readings = self.lexicon.readings(form)
        own, first, last = map(self._categories, (form, parts[0], parts[-1]))
        if form != lower:
            is_place = not any({"first_name", "surname"} & set(r.traits) for r in readings)
            return "name" if is_place and is_usual and joined >= LEAST_NAME_COUNT else "free"
        is_rare_verb_form = not joined and all(r.tense not in COMMON_TENSES for r in readings)
        if is_rare_verb_form or self._is_left_to_other_rules(parts, own):
            return "free"
        if not own & {"noun", "adj", "verb"}:
            return "fixed" if is_usual and "intj" not in own else "free"
        if "adp" in first and parts[0] != "chez":
            is_prefixed = ("noun" not in last and joined >= apart) or ("adj" in last and is_usual)
            if parts[0] in ("sous", "contre") and last & {"verb", "adj"} and is_prefixed:
                return "usual"
            return "determined" if "noun" in own else "likely" if is_usual else "free"
        if is_usual:
            is_phrase_like = first & {"adv", "det", "pron"} and parts[0] not in ("ci", "soi")
            return "likely" if is_phrase_like and "adj" not in first else "usual"
        if "noun" in own and "noun" in last and self._is_verb_and_object(parts):
            return "determined" if joined >= apart else "free"
        return "usual" if not first and joined > apart else "free"

    def _categories(self, form: str) -> set[str]:
        return {reading.category for reading in self.lexicon.readings(form)} - {"x"}

    def _is_left_to_other_rules(self, parts: list[str], own: set[str]) -> bool:
        is_number = "num" in self._categories(parts[0]) and (
            "num" in self._categories(parts[-1]) or "ième" in parts[-1]
        )
        is_emphatic = "pron" in own and parts[-1].startswith("même")
        return parts[0] in LEFT_TO_OTHER_RULES or is_number or is_emphatic

    def _is_verb_and_object(self, parts: list[str]) -> bool:
        """Tire-bouchon, laisser-aller; not the noun and adjective of pointe-sèche."""
        if "adj" in self._categories(parts[0]) | self._categories(parts[1]) or parts[2:]:
            return False
        return any(
            reading.tense == "infinitive" or (reading.tense, reading.person) == ("present", "3")
            for reading in self.lexicon.readings(parts[0])
        )


def openers(compound: str) -> Iterable[str]:
    """Each start of a compound, up to a hyphen or through an apostrophe."""
    for cut, sign in enumerate(compound):
        if sign in "-'":
            yield compound[: cut + (sign == "'")]


def main() -> None:
    classifier = Classifier()
    forms = sorted((form for form in classifier.lexicon if "-" in form.strip("-")), key=str.islower)
    uses = {form.lower(): classifier.use(form) for form in forms}
    for use, *compounds in map(str.split, data_lines(DEFAULT.dictionaries / "compound-uses.txt")):
        uses |= dict.fromkeys(compounds, use)
    groups: dict[str, set[str]] = defaultdict(set)
    for compound, use in uses.items():
        if use != "free":
            groups[use].add(compound)
            groups["opens"].update(openers(compound))
    lines = [
        f"{keys} | {use}\n"
        for use in sorted(groups)
        for keys in textwrap.wrap(" ".join(sorted(groups[use])), 86, break_on_hyphens=False)
    ]
    (DEFAULT.dictionaries / "tables" / "compounds.txt").write_text(HEADER + "".join(lines), "utf-8")


if __name__ == "__main__":
    main()
