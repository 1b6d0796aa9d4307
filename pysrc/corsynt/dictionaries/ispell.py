"""Reads an affix file of ispell(5) and its word list, and expands the entries."""

import gzip
import re
import zlib
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from corsynt.errors import NotationError
from corsynt.morphology.hunspell import Entry, is_utf8, read_bytes
from corsynt.support.resources import unexpected
from corsynt.translation import tr

_TABLE = re.compile(rb"(?m)^[ \t]*(?:prefixes|suffixes)\b|^[ \t]*flag[ \t]+\S{1,4}[ \t]*:")
_TOKEN = re.compile(
    r"""(?P<comment>\#[^\n]*) | "(?P<string>(?:\\.|[^"\\\n])*)" | \[(?P<range>(?:\\.|[^\]\\\n])+)\]
    | (?P<sign>[-,>:.*~]) | (?P<word>(?:\\.|[^-,>:.*~\#"\[\s\\])+) | (?P<stray>\S)""",
    re.VERBOSE | re.ASCII,
)
_ESCAPE = re.compile(rb"\\(?:x([0-9a-fA-F]{1,2})|([0-3]?[0-7]{1,2})|(.))")
_SPAN = re.compile(r"([^\\])-(.)|(\\x[0-9a-fA-F]{1,2}|\\[0-7]{1,3}|\\.|.)")
_TABLES = ("prefixes", "suffixes")
_STATEMENTS = {
    *("allaffixes", "altstringchar", "altstringtype", "boundarychars", "compoundmin"),
    *("compoundwords", "defstringtype", "flagmarker", "nroffchars", "options", "stringchar"),
    *("TeXchars", "texchars", "troffchars", "wordchars"),
}
_PLAIN_ALTERNATIVES = ("utf8", "utf-8", "latin1")
# ispell declares no encoding. Latin-9 is Latin-1 with the ligatures that older files count on.
_EIGHT_BIT = "iso8859-15"


class _Token(NamedTuple):
    """Its text is the file's bytes, a character each."""

    kind: str
    text: str
    line: int


class _Rule(NamedTuple):
    """In small letters. `crosses` is the flag's star: it combines with the other table."""

    condition: re.Pattern[str]
    strip: str
    add: str
    crosses: bool


def is_ispell(aff: Path) -> bool:
    """Whether an affix file is in ispell's notation, and not in Hunspell's."""
    return _TABLE.search(read_bytes(aff)) is not None


def missing_list(words: Path, aff: Path) -> NotationError:
    return NotationError(
        tr(
            "{aff}: its word list is missing. Put it beside, as {name}; ispell's compiled "
            ".hash files are not read",
            aff=aff,
            name=words.name,
        )
    )


class Ispell:
    """A word list and its affix file. With `as_tokens`, a prefix loses its elided word."""

    def __init__(self, words: Path, aff: Path, *, as_tokens: bool = False) -> None:
        self._words, self._aff, self._as_tokens = words, aff, as_tokens
        self.unsupported: list[str] = []
        self._marker = "/"
        self._letters: dict[str, str] = {}
        self._rules: dict[str, dict[str, list[_Rule]]] = {table: {} for table in _TABLES}
        tokens = list(_tokens(read_bytes(aff).removeprefix(b"\xef\xbb\xbf").decode("latin-1")))
        start = next((n for n, token in enumerate(tokens) if _is_table(token)), None)
        if start is None:
            raise NotationError(
                tr("{aff}: 'prefixes' or 'suffixes' must come before the flags", aff=aff)
            )
        self._read_headers(tokens[:start])
        self._read_tables(tokens[start:])

    def entries(self) -> Iterator[Entry]:
        """The entries, in file order."""
        lines = self._list().split("\n")
        for line in lines[lines[0].strip().isdecimal() :]:
            if content := line.strip():
                yield self.entry(content)

    def entry(self, line: str) -> Entry:
        """The entry that a line of the word list would make."""
        word, _, flags = line.partition(self._marker)
        return Entry(self._plain(word), tuple(flags.replace(self._marker, "")), ())

    def forms(self, entry: Entry) -> Iterator[str]:
        """The forms of an entry, possibly with repeats. An affix takes the case of its root."""
        word, lower = entry.word, entry.word.lower()
        prefixes, suffixes = (
            [
                rule
                for flag in entry.flags
                for rule in self._rules[table].get(flag, ())
                if rule.condition.search(lower) and len(lower) > len(rule.strip)
            ]
            for table in _TABLES
        )
        yield word
        yield from (_prefixed(word, prefix) for prefix in prefixes)
        for suffix in suffixes:
            last_letter = word[-len(suffix.strip) - 1]
            is_upper = word.isupper() or (last_letter.isupper() and word != word.capitalize())
            form = word[: len(word) - len(suffix.strip)]
            form += suffix.add.upper() if is_upper else suffix.add
            yield form
            if suffix.crosses:
                yield from (_prefixed(form, prefix) for prefix in prefixes if prefix.crosses)

    def _list(self) -> str:
        if not self._words.exists():
            raise missing_list(self._words, self._aff)
        content = read_bytes(self._words)
        if self._words.suffix == ".gz":
            try:
                content = gzip.decompress(content)
            except (OSError, EOFError, zlib.error):
                raise NotationError(
                    tr("{words}: not a sound gzip file", words=self._words)
                ) from None
        return content.decode("utf-8-sig" if is_utf8(content) else _EIGHT_BIT)

    def _read_headers(self, tokens: list[_Token]) -> None:
        statements: list[list[str]] = []
        for token in tokens:
            if token.kind == "word" and token.text in _STATEMENTS:
                statements.append([token.text])
            elif statements:
                statements[-1].append(_unescaped(token.text))
            else:
                raise self._unexpected(token, tr("a statement of ispell(5)"))
        alternative = ""
        for name, *values in statements:
            if name == "flagmarker" and values:
                self._marker = values[0]
            elif name == "compoundwords" and values != ["off"]:
                self.unsupported.append(name)
            elif name == "altstringtype" and values:
                alternative = values[0].lower()
            elif name == "altstringchar" and alternative in _PLAIN_ALTERNATIVES and values[1:]:
                # The file writes a letter as several signs, such as a" for an umlaut.
                letter, written = values[:2]
                if len(letter) == 1 and len(written) > 1:
                    self._letters[written] = letter

    def _read_tables(self, tokens: list[_Token]) -> None:
        pending = [_Token("end", "", tokens[-1].line), *reversed(tokens)]
        table, rules, options = "", None, ""
        while pending[-1].kind != "end":
            if _is_table(pending[-1]):
                table, rules = pending.pop().text, None
            elif pending[-1][:2] == ("word", "flag"):
                pending.pop()
                options = ""
                while pending[-1][:2] in (("sign", "*"), ("sign", "~")):
                    options += pending.pop().text
                rules = self._rules[table].setdefault(self._text(pending, "a flag"), [])
                self._expect(pending, ":")
                if "~" in options:
                    # Such an affix stands only inside a compound.
                    rules = []
            elif rules is None:
                raise self._unexpected(pending[-1], "'flag'")
            else:
                rules += self._read_rule(pending, table == "prefixes", "*" in options)

    def _read_rule(self, pending: list[_Token], is_prefix: bool, crosses: bool) -> list[_Rule]:
        pattern = ""
        while not _takes(pending, ">"):
            if _takes(pending, "."):
                pattern += "."
            elif pending[-1].kind == "range":
                pattern += self._range(pending.pop().text)
            else:
                # Letters that no space parts are a choice, as if they were in brackets.
                letters = self._text(pending, tr("a condition or >"))
                pattern += f"[{re.escape(letters.lower())}]"
        strip = add = ""
        if not _takes(pending, "-"):
            add = self._text(pending, tr("an affix")).lower()
        else:
            strip = self._text(pending, tr("the letters to strip")).lower()
            self._expect(pending, ",")
            if not _takes(pending, "-"):
                add = self._text(pending, tr("an affix")).lower()
        if is_prefix and self._as_tokens and "'" in add and not (add := add.rpartition("'")[2]):
            return []
        stripped = re.escape(strip)
        pattern = f"^(?={stripped}){pattern}" if is_prefix else f"{pattern}$(?<={stripped})"
        return [_Rule(re.compile(pattern), strip, add, crosses)]

    def _range(self, text: str) -> str:
        letters = "".join(
            single or "".join(map(chr, range(ord(first), ord(last) + 1))).replace("\\", "\\\\")
            for first, last, single in _SPAN.findall(text.removeprefix("^"))
        )
        listed = re.escape(self._plain(_unescaped(letters)).lower())
        if not listed:
            return "." if text.startswith("^") else "(?!)"
        return f"[^{listed}]" if text.startswith("^") else f"[{listed}]"

    def _text(self, pending: list[_Token], expected: str) -> str:
        if pending[-1].kind not in ("word", "string") or not pending[-1].text:
            raise self._unexpected(pending[-1], expected)
        return self._plain(_unescaped(pending.pop().text))

    def _expect(self, pending: list[_Token], sign: str) -> None:
        if not _takes(pending, sign):
            raise self._unexpected(pending[-1], repr(sign))

    def _plain(self, text: str) -> str:
        for written, letter in self._letters.items():
            text = text.replace(written, letter)
        return text

    def _unexpected(self, token: _Token, expected: str) -> NotationError:
        found = "" if token.kind == "end" else _unescaped(token.text) or '""'
        return NotationError(f"{self._aff}:{token.line}: {unexpected(found, expected)}")


def _tokens(source: str) -> Iterator[_Token]:
    for number, line in enumerate(source.split("\n"), 1):
        for found in _TOKEN.finditer(line):
            if (kind := found.lastgroup or "") != "comment":
                yield _Token(kind, found[kind], number)


def _is_table(token: _Token) -> bool:
    return token.kind == "word" and token.text in _TABLES


def _takes(pending: list[_Token], sign: str) -> bool:
    """Take the next token if it is this sign."""
    if is_next := pending[-1][:2] == ("sign", sign):
        pending.pop()
    return is_next


def _unescaped(text: str) -> str:
    def byte(escape: re.Match[bytes]) -> bytes:
        hexadecimal, octal, plain = escape.groups()
        return plain or bytes([int(hexadecimal, 16) if hexadecimal else int(octal, 8)])

    content = _ESCAPE.sub(byte, text.encode("latin-1"))
    return content.decode("utf-8" if is_utf8(content) else _EIGHT_BIT)


def _prefixed(word: str, prefix: _Rule) -> str:
    rest = word[len(prefix.strip) :]
    if word.isupper():
        return prefix.add.upper() + rest
    if word[0].isupper() and word[1:].islower():
        return (prefix.add + rest).capitalize()
    return (prefix.add.upper() if rest[:1].isupper() else prefix.add) + rest
