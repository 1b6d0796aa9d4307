"""SubRip and WebVTT subtitles. A sentence runs on from one cue to the next."""

import html
import re

from corsynt.formats.extraction import Extraction
from corsynt.segmentation.token import OPAQUE
from corsynt.translation import tr

# Subtitle libraries give no positions, so the file is read here.
_LINE = re.compile(r"([^\r\n]*)(?:\r\n?|\n|\Z)")
_TIME = r"(?:(\d{1,3}):)?(\d\d?):(\d\d?)[,.](\d{1,3})"
_TIMING = re.compile(rf"\s*{_TIME}\s*-->\s*{_TIME}")
_LANGUAGE = re.compile(r"Language:\s*([\w-]+)")
_MARKUP = re.compile(
    r"(?P<comment><!--[^<>]*-->|\{[ \t]*corsynt:[^{}]*\})|(?P<entity>&#?\w+;)"
    r"|<lang[ \t]+(?P<language>[^<>]*)>(?P<tagged>[^<>]*)</lang>"
    r"|(?P<aside>\[[^][]*\]|[♪♫]+|<v[ .][^<>]*>)|<rt>[^<>]*|<[/\w][^<>]*>|\{\\[^{}]*\}"
)
_LEADING = re.compile(r"(?:\s|<[^<>]*>|\{[^{}]*\})*+(?P<dots>(?:\.\.\.|…)\s*)?")
_SPEAKER = re.compile(r"[-–—]\s*|>>\s*|[A-ZÀ-Ý][A-ZÀ-Ý\d ]+:\s*")
_FINISHED = re.compile(r"[.!?…][\s»”\"]*\Z")
_TRAILING_DOTS = re.compile(r"(?:\.\.\.|…)\Z")
_LONGEST_PAUSE = 3.0
"""In seconds, within a sentence."""
_MOST_CUES = 40
"""In a passage, for captions that have no punctuation."""


def read_srt(extraction: Extraction) -> None:
    """Read a SubRip file."""
    _Reader(extraction).run()


def read_vtt(extraction: Extraction) -> None:
    """Read a WebVTT file."""
    extraction.escape = lambda text: html.escape(text, quote=False)
    _Reader(extraction).run()


def _seconds(hours: str | None, minutes: str, seconds: str, thousandths: str) -> float:
    return (int(hours or 0) * 60 + int(minutes)) * 60 + float(f"{seconds}.{thousandths}")


class _Reader:
    def __init__(self, extraction: Extraction) -> None:
        self._out, self._source = extraction, extraction.source
        self._ending = ""
        """The last characters of the passage under way."""
        self._cues = 0

    def run(self) -> None:
        lines = list(_LINE.finditer(self._source))
        timings = [_TIMING.match(line[1]) for line in lines]
        in_cue = is_first_line = False
        cue_end = 0.0
        for line, timing, next_timing in zip(lines, timings, [*timings[1:], None], strict=True):
            if timing:
                self._cues += 1
                pause = _seconds(*timing.groups()[:4]) - cue_end
                if pause > _LONGEST_PAUSE or self._cues > _MOST_CUES:
                    self._end_passage()
                in_cue, is_first_line, cue_end = True, True, _seconds(*timing.groups()[4:])
            elif not line[1].strip():
                in_cue = False
            elif in_cue and not (next_timing and line[1].strip().isdigit()):
                self._line(*line.span(1), is_first_line)
                is_first_line = False
            elif not cue_end and (language := _LANGUAGE.match(line[1])):
                self._out.declare(language[1])
            elif "-->" in line[1] and "<!--" not in line[1]:
                self._out.problems.append((line.start(), tr("this cue's times cannot be read")))
            else:
                self._out.comments.append(line.span(1))
        if not any(timings) and self._source.strip() and not self._source.startswith("WEBVTT"):
            self._out.problems.append((0, tr("not a subtitle file: it has no cue")))

    def _line(self, start: int, end: int, opens_cue: bool) -> None:
        leading = _LEADING.match(self._source, start, end)
        assert leading is not None
        first = self._source[leading.end() : end][:1]
        self._markup(start, leading.start("dots") if leading["dots"] else leading.end())
        if speaker := _SPEAKER.match(self._source, leading.end(), end):
            self._end_passage()
        elif first.islower() and _TRAILING_DOTS.search(self._ending):
            # Dots that only say "to be continued" are no part of the sentence.
            self._out.resume(self._out.take().substituted(_TRAILING_DOTS, lambda _: ""))
        elif opens_cue and (_FINISHED.search(self._ending) or self._starts_afresh(first)):
            self._end_passage()
        self._out.space(start - 1, start)
        self._markup(speaker.end() if speaker else leading.end(), end)

    def _starts_afresh(self, first: str) -> bool:
        """Songs and signs have a capital on each cue, and no stops."""
        last_word = self._ending.rpartition(" ")[2]
        is_open = self._out.markers.has_function_word(last_word)
        return first.isupper() and last_word[-1:].isalpha() and not is_open

    def _markup(self, start: int, end: int) -> None:
        for markup in _MARKUP.finditer(self._source, start, end):
            self._words(start, markup.start())
            start = markup.end()
            if markup["comment"]:
                self._out.comments.append(markup.span())
            elif markup["entity"]:
                self._out.read_as(html.unescape(markup[0]).strip("\u200e\u200f"), *markup.span())
            elif markup["language"] and self._out.language.is_named(markup["language"]):
                self._markup(*markup.span("tagged"))
            elif markup["language"]:
                self._out.foreign += 1
                self._out.read_as(OPAQUE, *markup.span())
            elif markup["aside"]:
                self._end_passage()
                if markup[0][0] == "[":
                    self._out.flow(markup.start() + 1, markup.end() - 1)
                    self._end_passage()
        self._words(start, end)

    def _words(self, start: int, end: int) -> None:
        if text := self._source[start:end].strip():
            self._ending = text[-16:]
        self._out.flow(start, end)

    def _end_passage(self) -> None:
        self._out.end_passage()
        self._ending, self._cues = "", 0
