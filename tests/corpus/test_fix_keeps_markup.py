"""In every format, `--fix` changes the prose and no other byte, however the file was saved."""

import json
import unicodedata

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from corsynt.formats import FORMATS

# PROSE stands for a faulty sentence that is to be mended, and OTHER for the same in what is not.
BLOCKS = {
    "text": ["PROSE", "Déjà\nPROSE"],
    "markdown": [
        "# PROSE", "**PROSE** `OTHER`", "```\nOTHER\n```", "> OTHER", "[PROSE](a 'OTHER')",
        "| PROSE |\n|-|\n| é |", "{% highlight c %}\nOTHER\n{% endhighlight %}", "<!-- OTHER -->",
        '!!! note "PROSE"\n\n    PROSE\n\nFin.', '{{< a b="OTHER" >}}', "$OTHER$ 😀",
    ],
    "mdx": [
        "PROSE {'OTHER'}", "export const a = 'OTHER'", '<A b="OTHER">\n    PROSE\n</A>',
        "{/* OTHER */}", "```\nOTHER\n```",
    ],
    "html": [
        "<p title='OTHER'>PROSE</p>", "<pre>OTHER</pre>", "<script>OTHER</script>",
        "<blockquote>OTHER</blockquote>", "<p lang=de>OTHER</p>", "<td>PROSE<td>é",
    ],
    "latex": [
        "\\section{PROSE}", "PROSE % OTHER", "$OTHER$", "\\begin{pycode}\nOTHER\n\\end{pycode}",
        "\\begin{quote}OTHER\\end{quote}", "\\foreignlanguage{german}{OTHER}", "é\\footnote{PROSE}",
    ],
    "rst": [
        "PROSE ``OTHER``", "Ainsi::\n\n  OTHER", ".. code:: c\n\n   OTHER", ".. OTHER", "- PROSE",
        ".. note::\n\n   PROSE", ":ref:`OTHER` é", "Il dit\n\n  OTHER",
    ],
    "asciidoc": [
        "== PROSE", "*PROSE* `OTHER`", "----\nOTHER\n----", "// OTHER", ":a: OTHER", "* PROSE",
        "____\nOTHER\n____", " OTHER", "|===\n|PROSE |é\n|===",
    ],
    "org": [
        "* PROSE", "PROSE =OTHER=", "#+begin_src\nOTHER\n#+end_src", "# OTHER", ": OTHER",
        "#+begin_quote\nOTHER\n#+end_quote", "[[OTHER][PROSE]]", "| PROSE | é |",
    ],
    "typst": [
        "= PROSE", "#strong[PROSE] `OTHER`", '#let a = "OTHER"', "// OTHER", "$OTHER$ é",
        "#quote[OTHER]", "#figure(caption: [PROSE])",
    ],
    "po": ['msgid "OTHER"\nmsgstr "PROSE"', "# OTHER", 'msgid "é" msgstr "" "PROSE"'],
    "srt": ["1\n00:00:01,000 --> 00:00:02,000\n<font face='OTHER'>PROSE</font>"],
    "vtt": ["OTHER\n00:01.000 --> 00:02.000\n<v OTHER>PROSE", "NOTE OTHER"],
    "jsonl": ['{"text": "PROSE", "a": "OTHER"}', '{"OTHER": 1, "text": ["\\u00e9", "PROSE"]}'],
    "json": ['{"OTHER": "PROSE"},', '["é", "PROSE"],', "/* OTHER */"],
    "yaml": ["- OTHER: PROSE", "- 'PROSE' # OTHER", "- |\n  PROSE", '- {"OTHER": "\\xe9. PROSE"}'],
    "notebook": [
        json.dumps({"cell_type": kind, "source": source}) + ","
        for kind, source in [("markdown", ["é\n\n", "PROSE `OTHER`"]), ("code", "# OTHER")]
    ],
    "python": ["# PROSE", "a = 'OTHER'", 'def f():\n    """PROSE"""', 'f(\n"""OTHER""")', "# é"],
}  # fmt: skip
BLOCKS |= {
    name: [kind.comment.format("PROSE"), 'a = "OTHER";']
    for name, kind in FORMATS.items()
    if kind.lexer and name not in BLOCKS
}
AROUND = {
    "json": ("[", "1]"),
    "notebook": ('{"cells": [', "{}]}"),
    "vtt": ("WEBVTT\n\n", ""),
    "php": ("<?php\n", ""),
}
WRONG, RIGHT = "Les enfants est dans la cour", "Les enfants sont dans la cour"


def source_of(format, blocks, prose):
    before, after = AROUND.get(format, ("", ""))
    text = before + "\n\n".join(blocks) + "\n" + after
    return text.replace("PROSE", prose).replace("OTHER", WRONG)


def test_every_format_that_can_be_fixed_is_here():
    assert {*BLOCKS, "lines"} == {name for name, kind in FORMATS.items() if not kind.unpacker}


@pytest.mark.parametrize("format", BLOCKS)
@settings(
    max_examples=4,
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=list(HealthCheck),
)
@given(data=st.data())
def test_fix_changes_no_byte_outside_prose(verify_surely, write, format, data):
    blocks = data.draw(st.permutations(BLOCKS[format] * 2))
    newline = data.draw(st.sampled_from(["\n", "\r\n"]))
    codec = data.draw(st.sampled_from(["utf-8", "utf-8-sig", "utf-16"]))
    before, after = (
        source_of(format, blocks, prose).replace("\n", newline).encode(codec)
        for prose in (WRONG, RIGHT)
    )
    path = write("a" + FORMATS[format].suffixes[0], before)
    assert verify_surely("--fix", path.name).status < 2
    assert path.read_bytes() == after


@pytest.mark.parametrize(
    "format", [name for name in BLOCKS if not FORMATS[name].lexer] + ["python"]
)
def test_however_a_file_is_saved_it_has_the_same_faults(verify_surely, format):
    text = source_of(format, BLOCKS[format], WRONG).replace("😀", "")

    def faults(content):
        result = verify_surely("--format=jsonl", f"--input-format={format}", stdin=content)
        return [(fault["line"], fault["text"], fault["confident"]) for fault in result.faults]

    variants = [text.encode(codec) for codec in ("utf-8-sig", "utf-16", "cp1252")]
    variants += [text.replace("\n", newline).encode() for newline in ("\r\n", "\r", " \n")]
    variants += [unicodedata.normalize("NFD", text).encode(), text.rstrip().encode()]
    clean = faults(text.encode())
    assert clean and [faults(variant) for variant in variants] == [clean] * len(variants)
