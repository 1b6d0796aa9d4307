"""Writes the tables `rare_words` and `similar_words`, from the lexicon, Lexique and the counts."""

import argparse
import math
from bisect import bisect
from collections import defaultdict
from pathlib import Path

from corsynt.morphology.lexicon import Lexicon
from corsynt.spelling.correctors.slips import LEFT_OUT, Slips
from corsynt.spelling.habits import letters_in
from corsynt.support.language import DEFAULT
from corsynt.support.resources import data_lines
from corsynt.usage.model import Usage
from training.rivals import accent_alikes, look_alikes_among, sound_alikes

_TABLES = DEFAULT.dictionaries / "tables"
_HEADERS = {
    "rare_words": "Words that are far rarer than one that they may be a slip for",
    "similar_words": "The other words that sound or look like one",
}
_FORMAT = """\
# The words | the rivals that they are a very likely slip for | a likely one | an unlikely one.
# Written by training/list_similar_words.py.
"""
_TIERS = (3.5, 5.5)
"""The costs of a slip, as the speller has them, that part the three fields of rivals."""
_BY_SOUND, _MOST_COST = 4.5, 8.3
# A rival's pull is how many times commoner than the word it is, less so if the slip is unlikely.
_LEAST_RIVAL, _LEAST_RIVAL_OF_THE_UNSEEN = 100, 400
_LEAST_PULL, _PULL_ON_A_RARE_WORD = 0.02, 1
_MOST_RIVALS = 6
_GRAMMATICAL = 500_000
"""So common a word is no mere inflection: dans is also the plural of dan."""
_REFORMED = str.maketrans("îûüëïè", "iuueié")


def _are_variants(lexicon: Lexicon, form: str, other: str) -> bool:
    """The spellings of 1990 drop a circumflex on i and u, move a diaeresis, and open an é."""
    plain, same = (word.translate(_REFORMED) for word in (form, other))
    features = [{found[1:6] for found in lexicon.readings(word)} for word in (form, other)]
    return plain == same and features[1] <= features[0]


def _are_kin(lexicon: Lexicon, form: str, other: str) -> bool:
    """A mere inflection is the business of agreement; but marche is a noun too."""
    own, its = lexicon.readings(form), lexicon.readings(other)
    shares_a_lemma = not {found.lemma for found in own}.isdisjoint(found.lemma for found in its)
    return shares_a_lemma and {found.category for found in its} <= {found.category for found in own}


def _costs(lexicon: Lexicon, counts: dict[str, int], lexique: Path) -> dict[str, dict[str, float]]:
    """For each form, its rivals, and what it costs to type it for them."""
    slips = Slips(letters_in(DEFAULT))
    rows = (line.split("|") for line in data_lines(_TABLES / "grammatical_homophones.txt"))
    listed = {(row[0].strip(), rival.rstrip("!")) for row in rows for rival in row[-1].split()}
    usual = {form for form, count in counts.items() if count >= _LEAST_RIVAL}
    accents = accent_alikes(counts)
    costs: dict[str, dict[str, float]] = defaultdict(dict)
    for rivals, most in (
        (look_alikes_among(counts, usual), math.inf),
        (accents, math.inf),
        (sound_alikes(lexique, counts), _BY_SOUND),
    ):
        for form, others in rivals.items():
            for other in usual.intersection(others):
                may_be_kin = counts[other] < _GRAMMATICAL and other not in accents.get(form, ())
                cost = min(slips.cost(form, other), most)
                if not (
                    cost > _MOST_COST
                    or (form, other) in listed
                    or len(other) == 1
                    or (may_be_kin and _are_kin(lexicon, form, other))
                    or _are_variants(lexicon, form, other)
                ):
                    costs[form][other] = cost
    return costs


def _line(costs: dict[str, float], counts: dict[str, int], own: int) -> tuple[str, str]:
    """The table of a word that is counted `own` times, and its fields."""
    pulls = {o: math.exp(LEFT_OUT - cost) * counts[o] / (own + 5) for o, cost in costs.items()}
    least = _LEAST_PULL if own else _LEAST_RIVAL_OF_THE_UNSEEN / 5
    ranked = sorted((o for o in pulls if pulls[o] > least), key=lambda o: (-pulls[o], o))
    tiers: list[list[str]] = [[], [], []]
    for other in ranked[:_MOST_RIVALS]:
        tiers[bisect(_TIERS, costs[other])].append(other)
    is_rare = max(pulls.values()) > _PULL_ON_A_RARE_WORD and own < _GRAMMATICAL / 50
    fields = " ".join(" | ".join(map(" ".join, tiers)).split())
    return "rare_words" if is_rare else "similar_words", fields if ranked else ""


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("lexique", type=Path)
    lexicon, usage = Lexicon(), Usage()
    forms = (form for form in lexicon if form.isalpha() and form.islower() and form[-1] != "è")
    counts = {form: usage.count(form) for form in forms}
    tables: dict[str, dict[str, list[str]]] = {name: defaultdict(list) for name in _HEADERS}
    for form, costs in sorted(_costs(lexicon, counts, parser.parse_args().lexique).items()):
        name, fields = _line(costs, counts, counts[form])
        if fields:
            # A letter is mostly a symbol, so the scorer must doubt it first.
            tables["similar_words" if len(form) == 1 else name][fields].append(form)
    for name, table in tables.items():
        lines = [f"{' '.join(forms)} | {rivals}\n" for rivals, forms in table.items()]
        header = f"# {_HEADERS[name]}.\n{_FORMAT}"
        (_TABLES / f"{name}.txt").write_text(header + "".join(lines), encoding="utf-8")


if __name__ == "__main__":
    main()
