"""Spelling alone, a word at a time, in the terms of ispell's `-a` and `-l` modes."""

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import NamedTuple

from corsynt.dictionaries.personal import PersonalDictionary, checked_word
from corsynt.formats import OPAQUE, Passage, parse
from corsynt.morphology.lexicon import Lexicon
from corsynt.segmentation.token import Token
from corsynt.segmentation.tokenizer import Tokenizer
from corsynt.settings import Settings, language_of
from corsynt.spelling.speller import Speller

_UNSPACED = re.compile(r"\S+")
# Aspell's command, which clients also send to its stand-ins. Other lines with $$ may be LaTeX.
_CHOSEN_REPLACEMENT = re.compile(r"\$\$ra(?:\s|$)")
_NOT_WORDS = ("punctuation", "symbol", "opaque")


class Word(NamedTuple):
    """What an editor takes for one word: l’arbre and dit-il are two tokens each."""

    offset: int
    written: str
    passage: Passage
    tokens: list[Token]


class Session:
    """The state of one pipe. `personal` is where added words go, if not to the user's own file."""

    def __init__(
        self, settings: Settings, personal: Path | None, format: str, encoding: str
    ) -> None:
        if personal is not None and personal.exists():
            settings = replace(settings, dictionaries=(*settings.dictionaries, personal))
        self._language = language_of(settings)
        lexicon = Lexicon(settings.hunspell_folder, language=self._language)
        self._tokenizer = Tokenizer(lexicon)
        self._speller = Speller(lexicon, settings)
        self._dictionary = PersonalDictionary(personal, self._language)
        self._format, self._encoding, self._terse = format, encoding, False
        self._accepted: set[str] = set()
        self._unsaved: list[str] = []

    def wrong_words(self, text: str) -> list[str]:
        """The misspelt words of a text, as written and in order."""
        return [word.written for word in self._words(text) if self._wrong_token(word)]

    def reply(self, line: str) -> str:
        """Obey a command, which gets no reply, or check a line."""
        command, argument = line[:1], line[1:]
        match command:
            case "*" | "&" | "@":
                self._accept(argument.lower() if command == "&" else argument, command != "@")
            case "#":
                self._save()
            case "!" | "%":
                self._terse = command == "!"
            case "+":
                self._format = "text" if argument.strip() == "nroff" else "latex"
            case "-":
                self._format = "text"
            case "~" | "`":
                pass
            case "$" if _CHOSEN_REPLACEMENT.match(line):
                pass
            case _:
                self._speller.refresh()
                shift = int(command == "^")
                results = map(partial(self._result, line[shift:], shift), self._words(line[shift:]))
                return "".join(results) + "\n"
        return ""

    def _accept(self, text: str, keep: bool) -> None:
        # Of l’arbrre, only arbrre belongs in a dictionary.
        for token in self._tokenizer.tokens(text, 0, len(text)):
            if token.kind == "word" and not self._speller.knows(token.form):
                self._accepted |= {token.form, token.form.capitalize(), token.form.upper()}
                if keep:
                    self._unsaved.append(checked_word(token.form))

    def _save(self) -> None:
        # Words that a failure leaves unsaved are tried again by the next `#`.
        while self._unsaved:
            self._dictionary.add(self._unsaved[0])
            del self._unsaved[0]

    def _result(self, source: str, shift: int, word: Word) -> str:
        if (wrong := self._wrong_token(word)) is None:
            return "" if self._terse else "*\n"
        offset = word.offset + shift
        if suggestions := list(dict.fromkeys(self._suggestions(source, word, wrong))):
            return f"& {word.written} {len(suggestions)} {offset}: {', '.join(suggestions)}\n"
        return f"# {word.written} {offset}\n"

    def _suggestions(self, source: str, word: Word, wrong: Token) -> Iterator[str]:
        text, start, end = word.passage.text, word.tokens[0].start, word.tokens[-1].end
        before, after = text[start : wrong.start], text[wrong.end : end]
        for suggestion in self._speller.suggestions(wrong.form):
            if "’" in text:
                suggestion = suggestion.replace("'", "’")
            fits = not before or self._speller.vocabulary.starts_with_vowel(suggestion)
            written = word.passage.rewrite(source, start, end, before + suggestion + after)
            if fits and written and ", " not in written and self._can_carry(written):
                yield written

    def _can_carry(self, text: str) -> bool:
        """Latin-1 has no œ."""
        return text.encode(self._encoding, "replace").decode(self._encoding) == text

    def _wrong_token(self, word: Word) -> Token | None:
        for token in word.tokens:
            is_checked = token.kind == "word" and token.form not in self._accepted
            if is_checked and not self._speller.knows(token.form):
                return token
        return None

    def _words(self, source: str) -> Iterator[Word]:
        for passage in parse(source, self._format, language=self._language).passages:
            for tokens in self._runs(passage.text):
                first, last = tokens[0].start, tokens[-1].end
                start, end = passage.locate(first, last)
                is_whole = OPAQUE not in passage.text[max(first - 1, 0) : last + 1]
                # A reply cannot name a word with a space in it, as markup may have: fa\c con.
                if is_whole and _UNSPACED.fullmatch(source, start, end):
                    yield Word(start, source[start:end], passage, tokens)

    def _runs(self, text: str) -> Iterator[list[Token]]:
        """The runs of tokens with no space or sign between them."""
        for stretch in _UNSPACED.finditer(text):
            run: list[Token] = []
            for token in self._tokenizer.tokens(text, *stretch.span()):
                if run and (token.kind in _NOT_WORDS or token.start > run[-1].end):
                    yield run
                    run = []
                if token.kind not in _NOT_WORDS:
                    run.append(token)
            if run:
                yield run
