"""The phonetic corrector: from a spelling to its pronunciations, and back to other spellings."""

from collections import defaultdict
from functools import cache, lru_cache
from typing import NamedTuple

from corsynt.morphology.grammar import Piece
from corsynt.morphology.transducer import Transducer
from corsynt.spelling.correctors.sieves import BITS, END, Continuations
from corsynt.spelling.grammars import load_grammar
from corsynt.spelling.keys import letters_of
from corsynt.support.language import Language

_MOST_PRONUNCIATIONS = 96
_CLOSING: tuple[str, ...] = ("",)
"""Stands for the sounds of a silent grapheme after which nothing can be heard."""

Sounds = tuple[str, ...]
_State = tuple[frozenset[str], frozenset[str]]


class _Move(NamedTuple):
    text: bytes
    sounds: Sounds
    state: int
    final: bool


class Phonetics:
    """Runs `phonetics.vs`. Its states are few, so the transducer's steps are tabulated."""

    def __init__(self, language: Language) -> None:
        grammar, graphemes = load_grammar(["phonetics.vs"], "graphemes.txt", language)
        transducer = Transducer(grammar, graphemes)
        by_model = defaultdict(list)
        for piece in (piece for piece in graphemes if piece.text):
            sounds = tuple(s for _, value in piece.features for s in value.split("."))
            by_model[piece.model].append((piece.text.encode(), sounds))
        states: list[_State] = [(grammar.initial, frozenset())]
        moves: list[list[_Move]] = []
        while len(moves) < len(states):
            before = states[len(moves)]
            moves.append([])
            for model, pieces in by_model.items():
                for rule, val, sat in transducer.steps(*before, Piece("", model)):
                    if (val, sat) not in states:
                        states.append((val, sat))
                    after = states.index((val, sat))
                    moves[-1] += [_Move(*piece, after, rule.final) for piece in pieces]
        audible = [any(move.sounds for move in possible) for possible in moves]
        self._by_letter: list[dict[int, list[_Move]]] = [defaultdict(list) for _ in states]
        self._by_sounds: list[dict[Sounds, list[tuple[int, _Move]]]] = [{} for _ in states]
        for state, possible in enumerate(moves):
            for move in possible:
                self._by_letter[state][move.text[0]].append(move)
                heard = move.sounds or (() if audible[move.state] else _CLOSING)
                self._by_sounds[state].setdefault(heard, []).append((BITS[move.text[0]], move))
        self._sound_groups = {move.sounds for possible in moves for move in possible}
        self._longest_group = max(map(len, self._sound_groups), default=0)
        self._of_ending = lru_cache(maxsize=1_000)(self._read_ending)

    def sound_alike(self, first: str, second: str) -> bool:
        return not set(self.pronunciations(first)).isdisjoint(self.pronunciations(second))

    def pronunciations(self, word: str) -> list[Sounds]:
        """The ways to read a word aloud."""
        letters = letters_of(word).encode(errors="replace")
        return self._of_ending(letters, 0) if letters else []

    def _read_ending(self, letters: bytes, state: int) -> list[Sounds]:
        found: list[Sounds] = []
        for text, sounds, after, final in self._by_letter[state].get(letters[0], ()):
            if letters.startswith(text):
                if rest := letters[len(text) :]:
                    found += [sounds + more for more in self._of_ending(rest, after)]
                elif final:
                    found.append(sounds)
        return list(dict.fromkeys(found))[:_MOST_PRONUNCIATIONS]

    def spellings(self, pronunciations: list[Sounds], words: Continuations) -> set[str]:
        """The spellings of these pronunciations that may be among `words`."""
        choices, following = cache(self._choices), words.after
        found = set()
        pending = [(b"", 0, frozenset(pronunciations), following(b""))]
        seen = set()
        while pending:
            written, state, unsaid, allowed = pending.pop()
            moves = self._by_sounds[state]
            for sounds, rest in choices(unsaid):
                for bit, (text, _, after, final) in moves.get(sounds, ()):
                    if bit & allowed and (then := following(longer := written + text)):
                        if final and then & END and () in rest:
                            found.add(longer.decode())
                        if (step := (longer, after, rest, then)) not in seen:
                            seen.add(step)
                            pending.append(step)
        return found

    def _choices(self, unsaid: frozenset[Sounds]) -> list[tuple[Sounds, frozenset[Sounds]]]:
        """The sounds that the next grapheme may make, each with what is then left to say."""
        left = defaultdict(set)
        for sounds in unsaid:
            if not sounds:
                left[_CLOSING].add(sounds)
            for cut in range(min(len(sounds), self._longest_group) + 1):
                if sounds[:cut] in self._sound_groups:
                    left[sounds[:cut]].add(sounds[cut:])
        return [(sounds, frozenset(rest)) for sounds, rest in left.items()]
