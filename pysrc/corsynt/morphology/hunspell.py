"""Reads a Hunspell or MySpell dictionary and expands its entries."""

import codecs
import re
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import NamedTuple

from corsynt.errors import NotationError
from corsynt.translation import about, os_reason, tr

_DEFAULT_ENCODING = "ISO8859-1"
_DECLARED_ENCODING = re.compile(rb"^(?:\xef\xbb\xbf)?SET[ \t]+(\S+)", re.MULTILINE)
# In an 8-bit file, a byte of a UTF-8 flag may look like a no-break space.
_FIELD = re.compile(r"\S+", re.ASCII)
_UTF8_FLAGS = re.compile(rb"^(?:\xef\xbb\xbf)?FLAG[ \t]+UTF-8", re.MULTILINE)
_TAGS_START = re.compile(r"\t| +(?=\w\w:)")
_FLAGS_START = re.compile(r"(?<=[^\\])/")
# Most lines have no space or escape in their word, and are read at once.
_USUAL_ENTRY = re.compile(r"([^\s/\\]++)(?:/(\S*+))?+(?:(?:\t| (?=\w\w:))(\S.*+)(?<=\S))?")
_CONDITION_PART = re.compile(r"\[(\^?)([^\]]+)\]|(.)")
_compiled = cache(re.compile)


class Entry(NamedTuple):
    """A line of a `.dic` file."""

    word: str
    flags: tuple[str, ...]
    tags: tuple[str, ...]


class Affix(NamedTuple):
    """A prefix or suffix rule of an `.aff` file."""

    strip: str
    add: str
    condition: re.Pattern[str]
    flags: tuple[str, ...]
    tags: tuple[str, ...]
    combines: bool
    reach: int
    """How many letters of a word it looks at."""


class Hunspell:
    """A `.dic` file and the `.aff` file beside it, in the encoding that the latter declares."""

    def __init__(self, dic: Path) -> None:
        self._dic = dic
        self._aff = dic.with_suffix(".aff")
        self.options: dict[str, str] = {}
        self.prefixes: dict[str, list[Affix]] = {}
        self.suffixes: dict[str, list[Affix]] = {}
        self._flags = cache(self._read_flags)
        self._tags = cache(self._read_tags)
        self._aliases: dict[str, list[str]] = {"AF": [], "AM": []}
        affixes = read_bytes(self._aff)
        if declared := _DECLARED_ENCODING.search(affixes):
            self.encoding = declared[1].decode("latin-1")
        elif _UTF8_FLAGS.search(affixes) and is_utf8(affixes) and is_utf8(read_bytes(dic)):
            self.encoding = "UTF-8"
        else:
            self.encoding = _DEFAULT_ENCODING
        self._read_affixes()
        # Aliases may have been declared after their first use.
        self._flags.cache_clear()
        self._tags.cache_clear()

    def entries(self) -> Iterator[Entry]:
        """The entries, in file order."""
        lines = self._lines(self._dic)
        has_count = bool(re.match(r"\s*\d+(\s|$)", lines[0]))
        for line in lines[has_count:]:
            if line.strip() and line[0] not in "#\t":
                yield self.entry(line)

    def entry(self, line: str) -> Entry:
        """The entry that a line of the `.dic` file would make."""
        if usual := _USUAL_ENTRY.fullmatch(line):
            word, codes_written, tags_written = usual.groups("")
            return Entry(word, self._flags(codes_written), self._tags(tags_written))
        head, *tags = _TAGS_START.split(line.strip(" \t"), 1)
        word, *flags = _FLAGS_START.split(head, 1)
        codes = self._flags(flags[0].lstrip(" ").partition(" ")[0]) if flags else ()
        return Entry(word.replace("\\/", "/").strip(), codes, self._tags(*tags))

    def expand(self, entry: Entry) -> Iterator[tuple[str, tuple[str, ...]]]:
        """The entry and its forms with one suffix, with the tags that the suffix adds."""
        if self.options.get("NEEDAFFIX") not in entry.flags:
            yield entry.word, ()
        for form, suffix in self.suffixed(entry.word, entry.flags):
            yield form, suffix.tags

    def suffixed(self, word: str, flags: tuple[str, ...]) -> Iterator[tuple[str, Affix]]:
        """What each suffix of these flags makes of `word`."""
        for flag in flags:
            for suffix in self.suffixes.get(flag, ()):
                if self.takes_suffix(word, suffix):
                    yield word[: len(word) - len(suffix.strip)] + suffix.add, suffix

    def takes_suffix(self, word: str, suffix: Affix) -> bool:
        return word.endswith(suffix.strip) and self._applies(suffix, word)

    def prefixed(self, word: str, flags: tuple[str, ...]) -> Iterator[tuple[str, Affix]]:
        """What each prefix of these flags makes of `word`."""
        for flag in flags:
            for prefix in self.prefixes.get(flag, ()):
                if word.startswith(prefix.strip) and self._applies(prefix, word):
                    yield prefix.add + word[len(prefix.strip) :], prefix

    def _applies(self, affix: Affix, word: str) -> bool:
        leaves_a_stem = len(word) > len(affix.strip) or "FULLSTRIP" in self.options
        return leaves_a_stem and affix.condition.search(word) is not None

    def _read_affixes(self) -> None:
        combines: dict[tuple[str, str], bool] = {}
        for number, line in enumerate(self._lines(self._aff), 1):
            directive, *fields = _FIELD.findall(line) or ["#"]
            if directive.startswith("#"):
                continue
            if directive not in ("PFX", "SFX"):
                self._read_option(directive, fields)
            elif len(fields) < 3:
                raise NotationError(
                    tr(
                        "{aff}:{number}: incomplete {directive} line",
                        aff=self._aff,
                        number=number,
                        directive=directive,
                    )
                )
            elif (directive, fields[0]) not in combines or _is_header(fields):
                combines[directive, fields[0]] = fields[1] == "Y"
            else:
                flag, strip, addition, condition, *tags = fields if fields[3:] else [*fields, "."]
                add, _, flags = addition.partition("/")
                pattern, length = _read_condition(condition)
                table = self.prefixes if directive == "PFX" else self.suffixes
                table.setdefault(self._as_flags(flag), []).append(
                    Affix(
                        "" if strip == "0" else strip,
                        "" if add == "0" else add,
                        _compiled(f"^{pattern}" if directive == "PFX" else f"{pattern}$"),
                        self._flags(flags),
                        self._tags(" ".join(tags)),
                        combines[directive, flag],
                        max(len(strip), length),
                    )
                )

    def _read_option(self, directive: str, fields: list[str]) -> None:
        if directive in self._aliases and directive in self.options:
            self._aliases[directive].append(" ".join(fields if directive == "AM" else fields[:1]))
        self.options.setdefault(directive, self._as_flags(fields[0]) if fields else "")

    def _as_flags(self, text: str) -> str:
        """`FLAG UTF-8` holds whatever the encoding of the words."""
        if text.isascii() or self.options.get("FLAG") != "UTF-8":
            return text
        content = text.encode(self.encoding.removeprefix("microsoft-"))
        return content.decode() if is_utf8(content) else text

    def _read_flags(self, text: str = "") -> tuple[str, ...]:
        text = self._as_flags(self._unaliased("AF", text))
        kind = self.options.get("FLAG")
        if kind == "long":
            return tuple(text[start : start + 2] for start in range(0, len(text), 2))
        return tuple(filter(None, text.split(","))) if kind == "num" else tuple(text)

    def _read_tags(self, text: str = "") -> tuple[str, ...]:
        return tuple(self._unaliased("AM", text).split())

    def _unaliased(self, directive: str, text: str) -> str:
        aliases = self._aliases[directive]
        if not (aliases and text.isdecimal()):
            return text
        if not 0 < int(text) <= len(aliases):
            raise NotationError(
                tr(
                    "{aff}: there is no {directive} line number {text}",
                    aff=self._aff,
                    directive=directive,
                    text=text,
                )
            )
        return aliases[int(text) - 1]

    def _lines(self, path: Path) -> list[str]:
        content = read_bytes(path).removeprefix(codecs.BOM_UTF8)
        try:
            return _split_lines(content.decode(self.encoding.removeprefix("microsoft-")))
        except LookupError:
            raise NotationError(
                tr("{aff}: unknown encoding {encoding!r}", aff=self._aff, encoding=self.encoding)
            ) from None
        except UnicodeError as error:
            line = content.count(b"\n", 0, getattr(error, "start", 0)) + 1
            raise NotationError(
                tr(
                    "{path}:{line}: not {encoding}, as declared",
                    path=path,
                    line=line,
                    encoding=self.encoding,
                )
            ) from None


def read_bytes(path: Path) -> bytes:
    """The content of a dictionary file."""
    try:
        return path.read_bytes()
    except OSError as error:
        raise NotationError(about(path, os_reason(error))) from None


def is_utf8(content: bytes) -> bool:
    try:
        content.decode()
    except UnicodeDecodeError:
        return False
    return True


def _split_lines(text: str) -> list[str]:
    return text.replace("\r\n", "\n").replace("\r", "\n").split("\n")


def _is_header(fields: list[str]) -> bool:
    return len(fields) == 3 and fields[1] in ("Y", "N") and fields[2].isdecimal()


@cache
def _read_condition(condition: str) -> tuple[str, int]:
    """Its pattern, and how many letters that matches."""
    return _CONDITION_PART.subn(_as_pattern, condition)


def _as_pattern(part: re.Match[str]) -> str:
    """Only brackets and the dot are special in a condition; a hyphen makes no range."""
    negation, letters, single = part.groups()
    if letters:
        return f"[{negation}{re.escape(letters)}]"
    return single if single == "." else re.escape(single)
