"""Finds what a user's rule file writes that can never match, and what was probably meant."""

import difflib
import re
from collections.abc import Collection, Iterable, Iterator
from pathlib import Path

from corsynt.settings import CHOSEN, allowed_values
from corsynt.support.language import Language
from corsynt.support.resources import data_lines
from corsynt.syntax.slots import FRAGMENT, FUNCTIONS, SLOTS
from corsynt.text.word_classes import word_classes
from corsynt.translation import for_later, tr
from corsynt.verification import bridge
from corsynt.verification.terms import GAPS

_AGREEMENT = ("m", "f", "sg", "pl", "1", "2", "3")
_DERIVED_LINKS = ("antecedent", "shared(amod)", "shared(nsubj)")
_GIVEN_BY_THE_CHECKER = (
    "misplaced",
    "unknown",
    "opaque",
    "enclitic",
    "abbreviation",
    "misinflected",
)
_UNKNOWN = {
    "category": for_later("no category is named {name}"),
    "phrase": for_later("no category is named {name}"),
    "kind": for_later("no kind is named {name}"),
    "function": for_later("no function is named {name}"),
    "gap": for_later("no gap is named {name}"),
    "feature": for_later("no feature is named {name}"),
    "parameter": for_later("no feature is named {name}"),
    "agreement": for_later("no gender, number or person is named {name}"),
    "controller": for_later("no gender, number or person is named {name}"),
    "family": for_later("no family is named {name}"),
    "probability": for_later("no probability is named {name}"),
    "table": for_later("no table is named {name}"),
    "setting": for_later("no setting is named {name}"),
    "choice": for_later("no value of a setting is named {name}"),
}
_BELONGS_WITH = {
    "category": for_later("it is a category, for category/2"),
    "kind": for_later("it is a kind, for kind/2"),
    "function": for_later("it is a function, for function/2"),
    "feature": for_later("it is a feature, for has/2"),
}
_WRONG_TYPE = {
    "atom": for_later("{written} is an atom, and never matches; write {right}"),
    "string": for_later("{written} is a string, and never matches; write {right}"),
    "integer": for_later("{written} is a number, and never matches; write {right}"),
    "term": for_later("{written} is a compound, and never matches; write {right}"),
}
_MOST_LISTED = 8
_NEAR_ENOUGH = 0.65


def slips(modules: Iterable[str], language: Language) -> Iterator[str]:
    """A message, with its file and line, for each slip in the files of these modules."""
    with bridge.speaking(language):
        requests = (f"mentions({bridge.atom(module)})" for module in modules)
        mentions = [row for request in requests for row in bridge.ask(request)]
    names = known_names(language)
    names["phrase"] |= {text for sort, _, text, _, _ in mentions if sort == "result"}
    for sort, kind, text, file, line in mentions:
        if sort in ("form", "text"):
            trouble = _word_trouble(kind, text, is_folded=sort == "form")
        elif sort == "result" or (sort == "controller" and _is_ignored(kind, text, names)):
            continue
        else:
            trouble = _name_trouble(sort, kind, text, names, language)
        if trouble:
            yield f"{file}:{line}: {trouble}"


def _is_ignored(kind: str, text: str, names: dict[str, set[str]]) -> bool:
    """A controller may be a word's position, or a list with features that do not agree."""
    return kind == "integer" or (kind == "atom" and text in names["feature"] and not text.isdigit())


def known_names(language: Language) -> dict[str, set[str]]:
    """For each sort of argument of `prolog/engine/mentions.pl`, the names that can match."""
    categories = {slot.category for slot in SLOTS}
    features = {*categories, *_GIVEN_BY_THE_CHECKER, *_lexicon_features(language)}
    features |= word_classes(language).names
    with bridge.speaking(language):
        phrases = bridge.ask("phrase_categories")
    return {
        "category": categories,
        "phrase": {*categories, "sentence", *phrases},
        "kind": {slot.kind or "plain" for slot in SLOTS},
        "function": {*FUNCTIONS, FRAGMENT, *_DERIVED_LINKS},
        "gap": set(GAPS),
        "feature": features,
        "parameter": features,
        "agreement": set(_AGREEMENT),
        "controller": set(_AGREEMENT),
        "family": {"gender", "number", "person"},
        "probability": {"place", "link", "reading"},
        "table": {path.stem for path in (language.dictionaries / "tables").glob("*.txt")},
        "setting": set(CHOSEN),
        "choice": {value for name in CHOSEN for value in allowed_values(name)},
    }


def _lexicon_features(language: Language) -> Iterator[str]:
    """Read from the lexicon's sources, so that listing rules needs no dictionary."""
    for name in ("morphology.vs", "derivation.vs"):
        text = " ".join(_lines(language.grammar_file(name)))
        for declared, given in re.findall(r"\bfeature\s+\w+\s*:([^;]*);|\[([^]]*)\]", text):
            yield from (declared or given).split()
    folder = language.dictionaries
    lists = [folder / f"{name}.txt" for name in ("endings", "function-words", "repairs")]
    for path in (*lists, language.grammar_file("endings.txt")):
        yield from (value for line in _lines(path) for value in line.split()[2:])
    for line in _lines(folder / "ties.txt"):
        # A line of its own declares traits, and an irregular form may bring more after commas.
        yield from line.split()[1:] if line.startswith("traits ") else re.findall(r",(\w+)", line)
    for path in folder.glob("*-tags.txt"):
        yield from (value for line in _lines(path) for value in line.split()[1:] if value != "skip")


def _lines(path: Path) -> Iterable[str]:
    """A language need not have every file."""
    return data_lines(path) if path.is_file() else ()


def _word_trouble(kind: str, text: str, *, is_folded: bool) -> str | None:
    meant = text.lower().replace("’", "'") if is_folded else text
    if kind != "atom":
        return _wrong_type(kind, text, _written("atom", meant))
    if meant != text:
        return tr(
            "{written} never matches: a form is in lower case, with a straight apostrophe; "
            "write {right}",
            written=_written(kind, text),
            right=_written(kind, meant),
        )
    return None


def _name_trouble(
    sort: str, kind: str, text: str, names: dict[str, set[str]], language: Language
) -> str | None:
    def kind_of(name: str) -> str:
        if name.isdigit() and sort != "choice":
            return "integer"
        return "term" if sort == "function" and not name.isalpha() else "atom"

    known = names[sort]
    if text in known:
        right = _written(kind_of(text), text)
        return None if kind == kind_of(text) else _wrong_type(kind, text, right)
    unknown = tr(_UNKNOWN[sort], name=_written(kind, text))
    # A right name in the wrong place, as in category(W, finite), is no misspelling of another.
    elsewhere = next((other for other in _BELONGS_WITH if text in names[other]), None)
    if nearest := _nearest(text, known, 1 if elsewhere else _NEAR_ENOUGH, language):
        return tr(
            "{unknown}; did you mean {nearest}?",
            unknown=unknown,
            nearest=_written(kind_of(nearest), nearest),
        )
    if elsewhere:
        return tr("{unknown}; {hint}", unknown=unknown, hint=tr(_BELONGS_WITH[elsewhere]))
    if len(known) <= _MOST_LISTED:
        return tr(
            "{unknown}; write one of {names}", unknown=unknown, names=", ".join(sorted(known))
        )
    return tr("{unknown}; docs/rule-reference.md lists the names", unknown=unknown)


def _wrong_type(kind: str, text: str, right: str) -> str:
    return tr(_WRONG_TYPE[kind], written=_written(kind, text), right=right)


def _written(kind: str, text: str) -> str:
    if kind == "string":
        return f'"{text}"'
    is_bare = kind != "atom" or (text[:1].islower() and text.isidentifier())
    return text if is_bare else bridge.atom(text)


def _nearest(text: str, known: Collection[str], cutoff: float, language: Language) -> str | None:
    meanings = {name: name for name in known}
    for name, *others in map(str.split, _lines(language.grammar / "other-names.txt")):
        if name in known:
            meanings = dict.fromkeys(others, name) | meanings
    close = difflib.get_close_matches(text.lower(), meanings, 1, cutoff)
    return meanings[close[0]] if close else None
