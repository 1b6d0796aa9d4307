"""Rebuilds the two tables of the 1990 reform: python -m training.list_reformed_spellings OLD NEW

OLD and NEW are the fr.dic files of Dicollecte's classical and reformed editions (Debian's packages
hunspell-fr-classical and hunspell-fr-revised). A form that the reformed edition drops is paired
with the form that the reform's rules make of it, if that edition and our lexicon have it.
"""

import re
from argparse import ArgumentParser
from collections.abc import Iterator
from pathlib import Path

from corsynt.morphology.hunspell import Hunspell
from corsynt.morphology.lexicon import Lexicon
from corsynt.support.language import DEFAULT
from corsynt.usage.model import Usage

HEADER = """\
# Forms in the {0} spelling that the other one writes differently. Written by
# training/list_reformed_spellings.py from Dicollecte, by Olivier R. (MPL 2.0).
#   form | its {1} spelling | the rule of the reform
"""

# Each rule has a name, which the table reform-rules explains, and the changes that it makes.
RULES = {
    "circumflex": [("î", "i"), ("û", "u")],
    "grave": [("é(?=[^aeiouéè]+e)", "è"), ("é(?=[gq]ue)", "è")],
    "eler": [("ell(?=e)", "èl"), ("ett(?=e)", "èt")],
    "diaeresis": [("uë", "üe"), ("uï", "üi"), ("geure", "geüre"), ("(?<=^arg)u", "ü")],
    "joined": [("-", ""), ("(?<=e)s-", "")],
    "accent": [("e(?=[^aeiouéè][aeiouyéèlr])", "é")],
    "anomaly": [
        *[("oignon", "ognon"), ("nénuphar", "nénufar"), ("eoi", "oi"), ("illi(?=[eè]r)", "ill")],
        *[("oll", "ol"), ("chariot", "charriot"), ("soufl", "souffl"), ("sifl", "siffl")],
        *[("combati", "combatti"), ("bonhomie", "bonhommie"), ("imbécill", "imbécil")],
        *[("eczé", "exé"), ("ceâtre", "çâtre"), ("(?<=so)us$", "ut"), ("ell(?=[aeéio])", "el")],
        *[("ott", "ot"), ("cahute", "cahutte"), ("innomé", "innommé"), ("saccharin", "saccarin")],
    ],
}
_MOST_CHANGES = 2
_RARE_TENSES = ("past_subjunctive",)
# If the classical edition has both spellings, both are traditional: plateforme, référendum.
_OLDER_THAN_THE_REFORM = ("joined", "accent")

Row = tuple[str, str, str]


def forms_of(dic: Path) -> set[str]:
    dictionary = Hunspell(dic)
    return {form for entry in dictionary.entries() for form, _ in dictionary.expand(entry)}


def respellings(form: str, changes: int = _MOST_CHANGES) -> Iterator[tuple[str, str]]:
    """What one rule or two make of a form, with the name of the first."""
    once = [
        (form[: match.start()] + new + form[match.end() :], name)
        for name, patterns in RULES.items()
        for old, new in patterns
        for match in re.finditer(old, form)
    ]
    yield from once
    if changes > 1:
        for changed, name in once:
            yield from ((again, name) for again, _ in respellings(changed, changes - 1))


def pairs(old: set[str], new: set[str], lexicon: Lexicon) -> Iterator[Row]:
    """Each traditional form of a word in use, its reformed spelling, and the rule."""
    usage = Usage()
    for form in sorted(old - new):
        readings = [r for r in lexicon.readings(form) if r.tense not in _RARE_TENSES]
        if not form.islower() or not any(usage.count(r.lemma) for r in readings):
            continue
        kinds = {(r.category, r.tense) for r in readings}
        for reformed, rule in respellings(form):
            if reformed in new and kinds <= {
                (r.category, r.tense) for r in lexicon.readings(reformed)
            }:
                yield form, reformed, rule
                break


def reversed_pairs(forward: list[Row], old: set[str]) -> Iterator[Row]:
    """The reformed forms that traditional spelling would change."""
    usage = Usage()
    for form, reformed, rule in forward:
        if rule == "circumflex" and reformed in old:
            yield reformed, form, "circumflex or another word"
        # The counts are of traditional prose: what it prefers did not wait for the reform.
        elif usage.count(reformed) > usage.count(form):
            continue
        elif reformed not in old or (rule not in _OLDER_THAN_THE_REFORM and usage.count(form)):
            yield reformed, form, rule


def main() -> None:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("old", type=Path)
    parser.add_argument("new", type=Path)
    parser.add_argument("--output", type=Path, default=DEFAULT.dictionaries / "tables")
    options = parser.parse_args()
    lexicon, old = Lexicon(), forms_of(options.old)
    forward = list(pairs(old, forms_of(options.new), lexicon))
    backward = {row[0]: row for row in reversed_pairs(forward, old)}
    for own, other, rows in (
        ("traditional", "reformed", forward),
        ("reformed", "traditional", sorted(backward.values())),
    ):
        lines = "".join(f"{' | '.join(row)}\n" for row in rows)
        path = options.output / f"{own}-forms.txt"
        path.write_text(f"{HEADER.format(own, other)}\n{lines}", encoding="utf-8")


if __name__ == "__main__":
    main()
