"""Writes the tables `rare_words` and `similar_words`, from the lexicon, Lexique and the counts."""

import argparse
from collections import defaultdict
from functools import cache
from pathlib import Path

from corsynt.morphology.lexicon import Lexicon
from corsynt.support.language import DEFAULT
from corsynt.support.resources import data_lines
from corsynt.usage.model import Usage
from training.rivals import accent_alikes, look_alikes, sound_alikes

_TABLES = DEFAULT.dictionaries / "tables"
_HEADERS = {
    "rare_words": "Rare words that are mostly slips for a common one",
    "similar_words": "Words that sound or look alike",
}
_FORMAT = "The words | their rivals, likeliest first. Written by training/list_similar_words.py."
# How much likelier a slip is than one of a single letter.
_BY_ACCENT, _BY_SOUND = 30, 10
_RARE, _LEAST_RIVAL, _LEAST_PULL, _PULL_ON_A_RARE_WORD = 300, 1200, 0.02, 100
_MOST_RIVALS = 4
_GRAMMATICAL = 500_000
"""So common a word is no mere inflection: dans is also the plural of dan."""
_REFORMED = str.maketrans("îûüëïè", "iuueié")


def _are_variants(lexicon: Lexicon, form: str, other: str) -> bool:
    """The spellings of 1990 drop a circumflex on i and u, move a diaeresis, and open an é."""
    plain, same = (word.translate(_REFORMED) for word in (form, other))
    features = [{found[1:6] for found in lexicon.readings(word)} for word in (form, other)]
    return plain == same and features[1] <= features[0]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("lexique", type=Path)
    lexicon, usage = Lexicon(), Usage()
    forms = (form for form in lexicon if form.isalpha() and form.islower() and form[-1] != "è")
    counts = {form: usage.count(form) for form in forms}
    lemmas = cache(lambda form: {found.lemma for found in lexicon.readings(form)})
    categories = cache(lambda form: {found.category for found in lexicon.readings(form)})
    rows = (line.split("|") for line in data_lines(_TABLES / "grammatical_homophones.txt"))
    listed = {(row[0].strip(), rival) for row in rows for rival in row[-1].split()}
    seen = [form for form, count in counts.items() if count]
    pulls: dict[str, dict[str, float]] = defaultdict(dict)
    for rivals, weight in (
        (look_alikes(seen), 1),
        (sound_alikes(parser.parse_args().lexique, counts), _BY_SOUND),
        (accent_alikes(counts), _BY_ACCENT),
    ):
        for form, others in rivals.items():
            for other in others:
                # A mere inflection is the business of agreement; but marche is a noun too.
                is_kin = weight != _BY_ACCENT and lemmas(form) & lemmas(other)
                is_kin = is_kin and counts[other] < _GRAMMATICAL
                is_kin = is_kin and categories(other) <= categories(form)
                is_kin = is_kin or _are_variants(lexicon, form, other)
                is_usual = counts[other] * weight >= _LEAST_RIVAL
                if is_usual and not is_kin and len(form) > 1 and (form, other) not in listed:
                    pulls[form][other] = weight * counts[other] / (counts[form] + 5)
    tables: dict[str, dict[str, list[str]]] = {name: defaultdict(list) for name in _HEADERS}
    for form, pull in sorted(pulls.items()):
        ranked = sorted(pull, key=pull.__getitem__, reverse=True)[:_MOST_RIVALS]
        strong = [o for o in ranked if counts[form] < _RARE and pull[o] > _PULL_ON_A_RARE_WORD]
        others = [o for o in ranked if o not in strong and pull[o] > _LEAST_PULL]
        for table, found in zip(tables.values(), (strong, others), strict=True):
            if found:
                table[" ".join(found)].append(form)
    for name, table in tables.items():
        lines = [f"{' '.join(forms)} | {rivals}\n" for rivals, forms in table.items()]
        header = f"# {_HEADERS[name]}.\n# {_FORMAT}\n"
        (_TABLES / f"{name}.txt").write_text(header + "".join(lines), encoding="utf-8")


if __name__ == "__main__":
    main()
