"""How long it takes to find the prose in each format, and how that grows with the file.

    python benchmarks/formats.py [--hostile] [FORMAT...]

Prints the CPU time to read a file of 10,000 words, which the language server does at each
keystroke, and one ten times as long. `--hostile` instead repeats each of some fragments of markup,
and prints the one whose time grows most.
"""

import argparse
import io
import json
import time
import zipfile

from corsynt.formats import FORMATS, parse
from corsynt.formats.files import TextFile

SENTENCE = "Les voisins du {n} ont dit que la réunion de l'été serait bien plus longue"
PROSE = f"{SENTENCE}. {SENTENCE}. {SENTENCE}."
WORDS_IN_A_BLOCK = 50
MARKDOWN = "## Un titre\n\nPROSE Un **mot** et `x`.\n\n"
# What opens the file, a block of about 50 words, and what closes the file.
SHAPES = {
    "text": ("", "Un titre\n\nPROSE Un mot.\n\n", ""),
    "markdown": ("---\ntitle: Un titre\n---\n", MARKDOWN, ""),
    "mdx": ("", MARKDOWN + "<A b={1} />\n\n", ""),
    "latex": ("", "\\section{Un titre}\nPROSE Un \\textbf{mot} et $x$.\n\n", ""),
    "html": ("", "<h2>Un titre</h2>\n<p>PROSE Un <b>mot</b> et <code>x</code>.</p>\n", ""),
    "rst": ("", "Un titre\n========\n\nPROSE Un **mot** et ``x``.\n\n", ""),
    "asciidoc": ("", "== Un titre\n\nPROSE Un *mot* et `x`.\n\n", ""),
    "typst": ("", "= Un titre\n\nPROSE Un *mot* et #x.\n\n", ""),
    "org": ("", "* Un titre\nPROSE Un *mot* et =x=.\n\n", ""),
    "notebook": (
        '{"cells": [',
        json.dumps({"cell_type": "markdown", "source": MARKDOWN.splitlines(True)}) + ",\n",
        "{}]}",
    ),
    "po": ("", 'msgid "a"\nmsgstr "PROSE Un mot et %s."\n\n', ""),
    "srt": ("", f"1\n00:00:01,000 --> 00:00:02,000\n<i>{SENTENCE}</i>.\n\n" * 3, ""),
    "vtt": ("WEBVTT\n\n", f"00:01.000 --> 00:02.000\n<i>{SENTENCE}</i>.\n\n" * 3, ""),
    "jsonl": ("", '{"text": "PROSE"}\n', ""),
    "json": ("{", f'"a": "{SENTENCE}",\n' * 3, '"b": 1}'),
    "yaml": ("fr:\n", f"  a: {SENTENCE}\n" * 3, ""),
    "python": ("", 'def f(a):\n    """PROSE"""\n    return a + 1  # Un mot\n\n', ""),
    "c": ("", "/* PROSE */\nint f(int a) { return a + 1; }\n\n", ""),
    "javascript": ("", "// PROSE\nfunction f(a) { return a + 1; }\n\n", ""),
    "docx": ("<document>", "<p><r><t>PROSE</t></r><r><t> Un mot.</t></r></p>", "</document>"),
    "odt": ("<document>", "<p>PROSE<span> Un mot.</span></p>", "</document>"),
}
PARTS = {"docx": "word/document.xml", "odt": "content.xml"}
FRAGMENTS = (
    *("*a ", "_a ", "`a ", "[a ", "[[a ", "<a ", "{a ", "{{ ", "{% a ", "(", "$a ", "\\a{", "#a["),
    *("a", "a.", "a:", " ", "\n", " \n", "- ", "> ", "|", "=a ", '"', "/* ", "\\", "a\n", "#\n"),
)
AROUND_A_FRAGMENT = {
    "po": ('msgid "a"\nmsgstr "', '"'),
    "json": ('["Un ', '"]'),
    "yaml": ("a: Un ", ""),
    "srt": ("00:00:01,000 --> 00:00:02,000\n", ""),
    "python": ("# Les ", ""),
}


def seconds(format: str, source: str, runs: int) -> float:
    times = []
    for _ in range(runs):
        started = time.process_time()
        if format in PARTS:
            packed = io.BytesIO()
            with zipfile.ZipFile(packed, "w") as archive:
                archive.writestr(PARTS[format], source)
            parse("".join(TextFile(io.BytesIO(packed.getvalue()), format).sections()), format)
        else:
            parse(source, format)
        times.append(time.process_time() - started)
    return min(times)


def ordinary(format: str, words: int) -> str:
    opening, block, closing = SHAPES[format]
    block = block.replace("PROSE", PROSE)
    blocks = (block.replace("{n}", str(n)) for n in range(words // WORDS_IN_A_BLOCK))
    return opening + "".join(blocks) + closing


def hostile(format: str) -> str:
    before, after = AROUND_A_FRAGMENT.get(format, ("", ""))
    found = []
    for fragment in FRAGMENTS:
        small, large = (seconds(format, before + fragment * n + after, 1) for n in (400, 4000))
        found.append((large / max(small, 0.001), fragment, large))
    growth, fragment, large = max(found)
    slowest = max(each[2] for each in found)
    return f"×{growth:<4.0f} for {fragment!r:8} in {large:.3f} s; slowest {slowest:.3f} s"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
    parser.add_argument("formats", nargs="*", metavar="FORMAT", default=list(SHAPES))
    parser.add_argument("--hostile", action="store_true")
    options = parser.parse_args()
    for format in options.formats:
        usual = seconds(format, ordinary(format, 10_000), 3)
        if not options.hostile:
            long = seconds(format, ordinary(format, 100_000), 1)
            print(f"{format:11}{usual * 1000:5.0f} ms{long * 1000:7.0f} ms", flush=True)
        elif not FORMATS[format].unpacker:
            print(f"{format:11}{hostile(format)}", flush=True)


if __name__ == "__main__":
    main()
