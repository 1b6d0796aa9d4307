"""Derived words: recognises, inflects, respells and lists them, by running `derivation.vs`."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property, lru_cache
from typing import NamedTuple

from corsynt.morphology.grammar import Piece
from corsynt.morphology.lexicon import Lexicon
from corsynt.morphology.reading import FAMILIES, Features, Reading
from corsynt.morphology.transducer import Decomposition, Transducer
from corsynt.spelling.derivation.restrictions import NEVER, SELDOM, Restrictions
from corsynt.spelling.derivation.stems import Stems
from corsynt.spelling.grammars import load_grammar
from corsynt.support.language import Language

OPERATOR, TOLERATED, RARE = "operator", "tolerated", "rare"
STRICT, RELATIONAL, ACTION = "strict", "relational", "action"
_MARKS = {OPERATOR, TOLERATED, RARE, STRICT, RELATIONAL, ACTION}

_LONGEST_WORD = 40
_MOST_OPERATORS = 2


class Derivative(NamedTuple):
    """One analysis of a word."""

    prefixes: tuple[Piece, ...]
    base: Piece
    suffixes: tuple[Piece, ...]
    path: Decomposition
    recipe: str
    """The word as it is made: dé + bureau + iser + ation."""

    @property
    def guesses(self) -> int:
        """How many joins it takes; a rare affix counts for three."""
        affixes = (*self.prefixes, *self.suffixes)
        return sum(3 if has_mark(piece, RARE) else 1 for piece in affixes)

    @property
    def prefix(self) -> str:
        return "".join(piece.text for piece in self.prefixes)

    @property
    def pieces(self) -> list[str]:
        """The word as it is cut: dé, bureaut, is, ation."""
        return [piece.text for piece in self.path.pieces if piece.text]


def has_mark(piece: Piece, mark: str) -> bool:
    return (mark, mark) in piece.features


class Derivation:
    """Only a word that took a suffix is inflected by rule; any other keeps its base's forms."""

    def __init__(self, lexicon: Lexicon, language: Language) -> None:
        self._lexicon = lexicon
        grammar, affixes = load_grammar(["morphology.vs", "derivation.vs"], "affixes.txt", language)
        self._stems = Stems(language.grammar_file("stems.txt"), grammar, lexicon)
        self._endings = lexicon.transducer.affixes if affixes else []
        self._grammar, self._affixes = grammar, [*affixes, *self._endings]
        self._inflector = Transducer(
            replace(grammar, initial=frozenset(grammar.rules)), self._endings
        )
        self._rule = {
            piece: grammar.rules[grammar.models[piece.model].rules[0]] for piece in affixes
        }
        self._prefixes = [piece for piece in affixes if self._rule[piece].name in grammar.initial]
        self._others = [piece for piece in affixes if self._rule[piece].name not in grammar.initial]
        self._after_base = {piece.text for piece in (*self._others, *self._endings) if piece.text}
        self._suffixes = {
            piece for piece in self._others if piece.text or not self._rule[piece].final
        }
        self._operators = {self._rule[p] for p in self._prefixes if has_mark(p, OPERATOR)}
        self._respellable = [
            p for p in self._prefixes if self._rule[p] in self._operators or has_mark(p, STRICT)
        ]
        restrictions = language.grammar_file("restrictions.txt")
        rules = language.grammar_file("derivation.vs")
        # Our restrictions may name a rule that the user's grammar has not.
        is_borrowed = restrictions.parent == language.grammar != rules.parent
        self._prefixes_in = lru_cache(maxsize=1_000)(self._find_prefixes)
        self._restrictions = Restrictions(
            restrictions, lexicon, self._prefixes_in, None if is_borrowed else grammar.rules
        )
        self.analyses = lru_cache(maxsize=1_000)(self._analyses)

    def best(self, word: str) -> list[Derivative]:
        """The analyses with the fewest guesses."""
        found = self.analyses(word)
        return [analysis for analysis in found if analysis.guesses == found[0].guesses]

    def readings(self, analysis: Derivative) -> list[Reading]:
        """The readings that an analysis gives its word."""
        if analysis.suffixes:
            stem = self._stem(analysis)
            lemma = stem + self._citation_ending(analysis.suffixes[-1])
            readings = [_without_leftovers(Reading.of(lemma, analysis.path.features))]
        else:
            readings = [
                reading._replace(lemma=self._prefixed(analysis, reading.lemma))
                for reading in self._lexicon.readings(self._stems.usual(analysis.base.text))
                if reading.lemma == analysis.base.lemma
            ]
        if any(has_mark(piece, RELATIONAL) for piece in analysis.prefixes) and all(
            reading.category != "adj" or (reading.number == "pl" and "-" in analysis.prefix)
            for reading in readings
        ):
            nouns = [reading for reading in readings if reading.category == "noun"]
            readings += [Reading(noun.lemma, "adj") for noun in nouns]
            if "-" in analysis.prefix:
                readings += [Reading(noun.lemma, "noun") for noun in nouns]
        return readings

    def paradigm(self, lemma: str) -> list[tuple[str, Reading]]:
        """Every form of a derived lemma."""
        forms: list[tuple[str, Reading]] = []
        for analysis in self.best(lemma):
            if all(reading.lemma != lemma for reading in self.readings(analysis)):
                continue
            if analysis.suffixes:
                forms += [
                    (self._stem(analysis) + ending, Reading.of(lemma, features))
                    for ending, features in self._inflector.endings(analysis.suffixes[-1].model)
                ]
            else:
                forms += [
                    (self._prefixed(analysis, form), reading._replace(lemma=lemma))
                    for form, reading in self._lexicon.paradigm(analysis.base.lemma)
                ]
        return list(dict.fromkeys(forms))

    def respellings(self, word: str) -> list[str]:
        """The word with its first prefix joined as it should be: rééquiper for ré-équiper."""
        own = self.analyses(word)
        if any(found.prefixes and not has_mark(found.prefixes[0], TOLERATED) for found in own):
            return []
        variants = {
            usual.text + word.removeprefix(written.text).removeprefix("-")
            for written in self._respellable
            if word.startswith(written.text) and not has_mark(written, RARE)
            for usual in self._respellable
            if self._are_one_prefix(usual, written) and not has_mark(usual, RARE)
        }
        return sorted(
            variant
            for variant in variants - {word}
            if any(
                found.prefixes
                and (variant in self._lexicon or not own)
                and not any(has_mark(piece, RARE) for piece in (*found.prefixes, *found.suffixes))
                and (variant in self._lexicon or not has_mark(found.prefixes[0], TOLERATED))
                for found in self.analyses(variant)
            )
        )

    def _are_one_prefix(self, first: Piece, second: Piece) -> bool:
        """An operator has a rule to itself. Other prefixes share one, and differ by their start."""
        short, long = sorted((first.text.rstrip("-"), second.text.rstrip("-")), key=len)
        rule = self._rule[first]
        return rule == self._rule[second] and (rule in self._operators or long.startswith(short))

    def rivals(self, word: str) -> list[str]:
        """The action nouns that the lexicon has instead of this one: activation for activage."""
        analyses = self.analyses(word)
        if not all(analysis.suffixes for analysis in analyses):
            return []
        return sorted({rival for analysis in analyses for rival in self._rivals(analysis)})

    def _rivals(self, analysis: Derivative) -> list[str]:
        if len(analysis.suffixes) != 1 or not has_mark(analysis.suffixes[0], ACTION):
            return []
        ending = analysis.path.text.removeprefix(self._stem(analysis))
        recorded = self._action_nouns(analysis.base.lemma)
        if self._stems.usual(analysis.base.text) + analysis.suffixes[0].text in recorded:
            return []
        return [self._prefixed(analysis, noun) + ending for noun in recorded]

    def derivatives(self, lemma: str) -> Iterator[tuple[Reading, Derivative]]:
        """The words that the operators and suffixes make of a lemma, in their usual spelling."""
        prefixes = [piece for piece in self._prefixes if has_mark(piece, OPERATOR)]
        suffixes = [piece for piece in self._others if not has_mark(piece, RARE)]
        bases = self._bases_of(lemma)
        # A noun that is only an infinitive makes no family of its own.
        bases = [piece for piece in bases if ("category", "verb") in piece.features] or bases
        bases += [found for piece in bases for found in self._stems.respelt(piece)]
        seen = set()
        pieces = [*bases, *suffixes, *self._endings, *prefixes]
        for path in Transducer(self._grammar, pieces).compose():
            analysis = self._derivative(path)
            if len(analysis.prefixes) > _MOST_OPERATORS or not analysis.guesses:
                continue
            if self._is_barred(analysis, NEVER) or self._is_barred(analysis, SELDOM):
                continue
            for reading in self.readings(analysis):
                is_new = (
                    reading.lemma == path.text and (analysis.recipe, reading.category) not in seen
                )
                if is_new and not self._rivals(analysis):
                    seen.add((analysis.recipe, reading.category))
                    yield reading, analysis

    def _analyses(self, word: str) -> list[Derivative]:
        paths = self._paths(word) if len(word) <= _LONGEST_WORD else []
        found = (item for item in map(self._derivative, paths) if item.guesses)
        allowed = (item for item in found if not self._is_barred(item, NEVER))
        return sorted(allowed, key=lambda item: item.guesses)

    def _paths(self, word: str) -> list[Decomposition]:
        """Looking for a base is the slow part, so it is only done before what may follow one."""
        ends = [len(word)]
        for cut in reversed(range(len(word))):
            if any(word[cut:end] in self._after_base for end in ends):
                ends.append(cut)
        texts = {word[start:end] for end in ends for start in range(end)}
        return Transducer(
            self._grammar,
            [piece for piece in self._affixes if piece.text in word],
            lambda text: self._stems.spelt(text) if text in texts else (),
            self._stems.rules,
        ).analyse(word)

    def _is_barred(self, analysis: Derivative, level: str) -> bool:
        """Whether the base, or a listed word on the way from it, refuses an affix put on it."""
        stages = [
            self._listed_stage(analysis, count) for count in range(len(analysis.suffixes) + 1)
        ]
        for count, stage in enumerate(stages):
            if stage is None:
                continue
            affixes = list(analysis.prefixes)
            if affixes and self._lists(affixes[-1].text + stage[0], stage[1]):
                affixes.pop()
            if stages[count + 1 : count + 2] == [None]:
                affixes.append(analysis.suffixes[count])
            if any(self._restrictions.bars(level, self._rule[p].name, *stage) for p in affixes):
                return True
        return False

    def _listed_stage(self, analysis: Derivative, count: int) -> tuple[str, str] | None:
        """The listed lemma, and its category, that the base makes with its first suffixes."""
        base, suffixes = analysis.base, analysis.suffixes[:count]
        if not suffixes:
            return base.lemma, dict(base.features)["category"]
        # A suffix may be spelt otherwise before another one than at the end of a word.
        stem = self._stems.usual(base.text) + "".join(piece.text for piece in suffixes[:-1])
        for ending, features in self._citations.get(self._rule[suffixes[-1]].name, ()):
            if any(
                reading.lemma == stem + ending and reading.allows(features)
                for reading in self._lexicon.readings(stem + ending)
            ):
                return stem + ending, dict(features).get("category", "")
        return None

    @cached_property
    def _citations(self) -> dict[str, list[tuple[str, Features]]]:
        """For the rule of a suffix: how the lemmas that it makes end, and their features."""
        citations = defaultdict(list)
        for suffix in self._others:
            if suffix in self._suffixes and (endings := self._inflector.endings(suffix.model)):
                ending = self._citation_ending(suffix)
                features = next(features for text, features in endings if text == ending)
                kept = tuple(pair for pair in features if pair[0] in FAMILIES)
                citations[self._rule[suffix].name].append((suffix.text + ending, kept))
        return citations

    def _lists(self, lemma: str, category: str) -> bool:
        return any(found[:2] == (lemma, category) for found in self._lexicon.readings(lemma))

    def _find_prefixes(self, lemma: str, category: str) -> set[str]:
        """The rules of the prefixes that make this lemma from another of its category."""
        return {
            self._rule[found.prefixes[0]].name
            for found in map(self._derivative, self._paths(lemma))
            if found.guesses == len(found.prefixes) == 1
            and ("category", category) in found.base.features
        }

    def _derivative(self, path: Decomposition) -> Derivative:
        place = next(index for index, piece in enumerate(path.pieces) if piece.lemma)
        suffixes = tuple(piece for piece in path.pieces[place + 1 :] if piece in self._suffixes)
        prefixes, base = path.pieces[:place], path.pieces[place]
        names = [
            self._rule[piece].name
            if self._rule[piece] in self._operators
            else piece.text.strip("-")
            for piece in prefixes
        ]
        names += [base.lemma, *(self._rule[piece].name for piece in suffixes)]
        return Derivative(prefixes, base, suffixes, path, " + ".join(names))

    def _bases_of(self, lemma: str) -> list[Piece]:
        forms = dict.fromkeys(form for form, _ in self._lexicon.paradigm(lemma))
        found = (piece for form in forms for piece in self._stems.of_form(form))
        return [
            piece
            for piece in dict.fromkeys(found)
            if piece.lemma == lemma and (piece.text == lemma or self._takes_suffixes(piece))
        ]

    def _takes_suffixes(self, base: Piece) -> bool:
        allowed = self._grammar.models[base.model].val
        return any(self._rule[suffix].name in allowed for suffix in self._suffixes)

    def _action_nouns(self, verb: str) -> list[str]:
        models = self._grammar.models
        nouns = {
            base.text + suffix.text
            for base in self._bases_of(verb)
            for suffix in self._suffixes
            if has_mark(suffix, ACTION) and self._rule[suffix].name in models[base.model].val
        }
        return sorted(
            noun
            for noun in nouns
            if any(reading.category == "noun" for reading in self._lexicon.readings(noun))
        )

    def _stem(self, analysis: Derivative) -> str:
        suffixes = "".join(piece.text for piece in analysis.suffixes)
        return analysis.prefix + analysis.base.text + suffixes

    def _citation_ending(self, suffix: Piece) -> str:
        endings = self._inflector.endings(suffix.model)
        infinitives = (text for text, features in endings if ("tense", "infinitive") in features)
        return next(infinitives, endings[0][0])

    def _prefixed(self, analysis: Derivative, form: str) -> str:
        written = analysis.base.text[:1]
        keeps_onset = form[:1] == self._stems.usual(written)
        return analysis.prefix + (written + form[1:] if keeps_onset else form)


def _without_leftovers(reading: Reading) -> Reading:
    """Drops our marks, and what a verb suffix left on a noun made from it."""
    kept = set(reading.traits) - _MARKS if reading.category == "verb" else set()
    return reading._replace(traits=tuple(sorted(kept)))
