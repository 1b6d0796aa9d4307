"""`--fix` and `--diff`: confident corrections, applied until there is none left."""

import os
import re
from collections.abc import Iterator
from pathlib import Path
from typing import IO, NamedTuple

from corsynt.corpus.diff import unified_diff
from corsynt.corpus.judging import Judge
from corsynt.corpus.reading import Section
from corsynt.corpus.walking import STANDARD_INPUT
from corsynt.errors import CorsyntError
from corsynt.fault import Fault
from corsynt.formats import Document, Encoding, Verdict, apply
from corsynt.support.atomic import replacing
from corsynt.support.terminal import printable_with_tabs
from corsynt.translation import os_reason, tr

_MOST_ROUNDS = 8
_HELD_IN_MEMORY = 4_000_000
_BLOCK = 65_536
_LINE_BREAK = re.compile("[\r\n]")


class Corrected(NamedTuple):
    """A section after its corrections."""

    document: Document
    verdicts: list[Verdict]
    corrections: int


def correct(section: Section, verdicts: list[Verdict], judge: Judge) -> Corrected:
    """Apply confident corrections, then those they bring to light, until nothing changes.

    Rules that undo each other for ever are left out, so that a second run changes nothing.
    """
    texts = (passage.text for passage in section.document.passages)
    known = dict(zip(texts, verdicts, strict=True))
    unstable: set[str] = set()
    while True:
        result = Corrected(section.document, verdicts, 0)
        rules_by_round: list[set[str]] = []
        for _ in range(_MOST_ROUNDS):
            faults = list(_safe_faults(result, section.file.encoding, unstable))
            if not faults:
                return result
            document = section.edited(apply(result.document.source, faults))
            if len(document.problems) > len(result.document.problems):
                return result  # The corrections would break the file's own syntax.
            if new := [each.text for each in document.passages if each.text not in known]:
                known.update(zip(new, judge(new), strict=True))
            now = [known[passage.text] for passage in document.passages]
            result = Corrected(document, now, result.corrections + len(faults))
            rules_by_round.append({fault.rule for fault in faults})
        unstable.update(*rules_by_round[_MOST_ROUNDS // 2 :])


def _safe_faults(current: Corrected, encoding: Encoding, unstable: set[str]) -> Iterator[Fault]:
    previous_end = 0
    for fault, _ in current.document.findings(current.verdicts):
        if (
            fault.confident
            and fault.rule not in unstable
            and fault.start >= previous_end
            and encoding.can_encode(fault.replacements[0])
            # Every line stays where it is, which silencing comments and the diff rely on.
            and _LINE_BREAK.findall(fault.text) == _LINE_BREAK.findall(fault.replacements[0])
        ):
            previous_end = fault.end
            yield fault


def why_not_editable(section: Section, is_patch: bool) -> str | None:
    """Why corrections cannot be written to this section's file, if they cannot."""
    file, name = section.file, section.input.name
    if file.compression:
        return tr("a compressed file can only be checked")
    if file.contents and not file.contents.revised:
        return tr(
            "{format} files can only be checked", format=section.reading.format_for(name).upper()
        )
    if file.contents and name == STANDARD_INPUT:
        return tr("the corrected copy needs a name; give the document as a file")
    if file.contents and is_patch:
        return tr("a patch cannot be applied to it; --fix writes a copy with tracked changes")
    if section.reading.unknown_extension(name):
        return tr("its format is unknown; if it is plain text, add --input-format text")
    if section.input.leads_outside:
        return tr("a link to a file outside the folder; name it to have it corrected")
    return None


def write_tracked_copy(section: Section, corrected: Corrected) -> Path | None:
    """Write a copy of a word processor's file, unless it would have no change and no comment."""
    from corsynt.formats.packaged.copies import write_copy

    contents, document = section.file.contents, corrected.document
    faults = [finding.fault for finding in document.findings(corrected.verdicts)]
    if not (contents and contents.revised and (faults or corrected.corrections)):
        return None
    return write_copy(
        Path(section.input.name), contents.revised(document.source, faults), reuse=True
    )


class Revision:
    """The text of a file before and after its corrections, gathered a section at a time."""

    def __init__(self, name: str, encoding: Encoding) -> None:
        self._name, self._encoding = name, encoding
        self._before, self._after = _spool(), _spool()
        self.corrections = 0

    def add(self, before: str, corrected: Corrected) -> None:
        """Take the next section."""
        self._before.write(before)
        self._after.write(corrected.document.source)
        self.corrections += corrected.corrections

    def close(self) -> None:
        """Drop the two texts."""
        self._before.close()
        self._after.close()

    def save(self) -> None:
        """Replace the file, provided it still holds exactly the bytes that were checked."""
        path = Path(self._name)
        try:
            with replacing(path) as draft, path.open("rb") as current:
                draft.writelines(self._encoded(self._after))
                expected = self._encoded(self._before)
                if any(current.read(len(block)) != block for block in expected) or current.read(1):
                    raise CorsyntError(tr("not corrected: it changed while it was being checked"))
        except OSError as error:
            raise CorsyntError(tr("not corrected: {reason}", reason=os_reason(error))) from None

    def text(self, for_terminal: bool) -> Iterator[bytes]:
        """The corrected file."""
        if not for_terminal:
            return self._encoded(self._after)
        self._after.seek(0)
        return map(_shown, self._after)

    def diff(self, for_terminal: bool) -> Iterator[bytes]:
        """A patch in the file's own encoding, or in UTF-8 for a terminal or a wide encoding."""
        self._before.seek(0)
        self._after.seek(0)
        is_native = not for_terminal and len("\n".encode(self._encoding.codec)) == 1
        mark = "\ufeff" if is_native and self._encoding.mark else ""
        header = f"--- {_quoted(self._name)}\n", f"+++ {_quoted(self._name)}\n"
        yield from (_shown(line) if for_terminal else os.fsencode(line) for line in header)
        for line in unified_diff(_marked(self._before, mark), _marked(self._after, mark)):
            if for_terminal:
                yield _shown(line)
            else:
                yield line.encode(self._encoding.codec if is_native else "utf-8")

    def _encoded(self, text: IO[str]) -> Iterator[bytes]:
        text.seek(0)
        yield self._encoding.mark
        while block := text.read(_BLOCK):
            yield block.encode(self._encoding.codec)


def _spool() -> IO[str]:
    from tempfile import SpooledTemporaryFile

    return SpooledTemporaryFile(_HELD_IN_MEMORY, "w+", encoding="utf-8", newline="\n")


def _marked(text: IO[str], mark: str) -> Iterator[str]:
    for line in text:
        yield mark + line
        mark = ""


def _shown(line: str) -> bytes:
    return (printable_with_tabs(line.rstrip("\r\n")) + "\n").encode()


def _quoted(name: str) -> str:
    """A file name as `patch` reads it."""
    if name.isprintable() and not set(name) & set('"\\'):
        return name + "\t" * (" " in name)
    return '"' + "".join(f"\\{byte:03o}" for byte in os.fsencode(name)) + '"'
