"""Puts new words in a sentence, in its own capitals and apostrophes, and mends their joints."""

from typing import Any

from corsynt.fault import Edit
from corsynt.morphology.spellings import in_style_of
from corsynt.segmentation.clitics import Clitics
from corsynt.segmentation.token import bare_enclitic
from corsynt.syntax.tree import Tree

_APOSTROPHES = "'’"


class Rewriter:
    """Edits one sentence. Its words count from 1."""

    def __init__(self, text: str, tree: Tree, clitics: Clitics) -> None:
        self._text, self._tokens, self._clitics = text, tree.tokens, clitics

    def rewritten(self, first: int, last: int, new: str) -> Edit:
        """The edit that puts `new` for some words, with the space that an elision adds or takes."""
        text, tokens = self._text, self._tokens
        start, end = tokens[first - 1].start, tokens[last - 1].end
        old = text[start:end]
        if first == last and (group := self._verb_and_pronouns(first)):
            return self._rejoined(group, first, new)
        if not new:
            return Edit(start, tokens[last].start if last < len(tokens) else end, "")
        if self._is_enclitic(first) and new[0].isalpha() and not old[0].isalpha():
            new = old[0] + new
        new = in_style_of(old, new)
        if "’" in text[tokens[0].start : tokens[-1].end] and "'" not in old:
            new = new.replace("'", "’")
        if last < len(tokens):
            following = tokens[last].start
            if new[-1] in _APOSTROPHES and old[-1] not in _APOSTROPHES:
                end = following
            elif old[-1] in _APOSTROPHES and new[-1] not in _APOSTROPHES and end == following:
                new += " "
        return Edit(start, end, new)

    def assembled(self, first: int, pieces: Any) -> str:
        """Strings stay as they are. Two words are parted by a space unless joined by nature."""
        result, after_word = "", False
        for piece in pieces if isinstance(pieces, list) else [pieces]:
            if not isinstance(piece, int):
                result, after_word = result + piece, False
                continue
            written = self._alone(piece)
            if piece == first and result and written[1:] == written[1:].lower():
                written = written.lower()
            is_attached = result.endswith("-") or (after_word and self._is_enclitic(piece))
            if self._clitics.has_joints and is_attached and written.lower() in self._clitics.listed:
                before, space, verb = result.removesuffix("-").rpartition(" ")
                result = before + space + self._clitics.attach(verb, [written.lower()])
            else:
                joined = result.endswith(tuple(_APOSTROPHES)) or written.startswith("-")
                result += " " + written if after_word and not joined else written
            after_word = True
        return result

    def _is_enclitic(self, word: int) -> bool:
        return word <= len(self._tokens) and self._tokens[word - 1].kind == "enclitic"

    def _alone(self, word: int) -> str:
        """A word as it is written, but without what a joint did to it."""
        token = self._tokens[word - 1]
        if not self._verb_and_pronouns(word):
            return self._text[token.start : token.end]
        if token.kind == "enclitic":
            return self._clitics.plain(bare_enclitic(token.form).lower())[0]
        return token.form

    def _verb_and_pronouns(self, word: int) -> range | None:
        """The words that are written as one with this, where their joints change them."""
        if not self._clitics.has_joints:
            return None
        verb = last = word
        while verb > 1 and self._is_enclitic(verb):
            verb -= 1
        while self._is_enclitic(last + 1):
            last += 1
        return range(verb, last + 1) if last > verb else None

    def _rejoined(self, group: range, changed: int, new: str) -> Edit:
        """One word of a verb and its pronouns changes. The edit leaves out what stays."""
        tokens = self._tokens[group[0] - 1 : group[-1]]
        start, joint, end = tokens[0].start, tokens[0].end, tokens[-1].end
        old = self._text[start:end]
        forms = [new if word == changed else self._alone(word) for word in group]
        verb, *pronouns = (form.lower() for form in forms)
        if verb and (pronouns := list(filter(None, pronouns))):
            verb = self._clitics.attach(verb, pronouns, inside=tokens[-1].form.endswith("-"))
        whole = in_style_of(old, verb or " ".join(pronouns))
        host, tail = old[: joint - start], old[joint - start :]
        if changed == group[0] and whole.endswith(tail):
            return Edit(start, joint, whole.removesuffix(tail))
        if changed != group[0] and whole.startswith(f"{host}-"):
            return Edit(joint, end, whole.removeprefix(host))
        return Edit(start, end, whole)
