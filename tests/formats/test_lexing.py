"""Reading only around an edit must give what reading the whole file gives."""

import random

import pytest

from corsynt.formats import FORMATS, lexing, parse

BLOCKS = {
    "python": 'def f{n}(a):\n    """Les mots du {n}.\n\n    Et l\'été."""\n'
    '    b = ("x # y",\n        """z""")\n    return a + 1  # Un mot de plus\n\n',
    "ruby": '# Les mots du {n}\ndef f{n}(a)\n  b = "x #{{a}} y"\n  a + 1 # Et l\'été\nend\n\n',
    "shell": "# Les mots du {n}\nf{n}() {{\n  echo \"a # $b\" 'c'\n  cat <<END\n# non\nEND\n}}\n",
    "lua": '--[[ Les mots\ndu {n} ]]\nfunction f{n}(a)\n  return a .. "--" -- Et l\'été\nend\n',
    "css": "/* Les mots\n   du {n} */\n.a{n} {{\n  color: red; /* Et l'été */\n  top: 0;\n}}\n",
}
C_LIKE = (
    "/* Les mots du {n}.\n * Et l'été. */\nint f{n}(int a) {{\n  g(\"a /* b\", 'c');\n"
    "  return a + 1; // Un mot de plus\n}}\n\n"
)
KEYS = [*"ae é'\"/*#(){}`\\\n-=", "/*", "*/", '"""', "//", "]]", "END", ""]


def source_of(format):
    block = BLOCKS.get(format, C_LIKE)
    return "<?php\n" * (format == "php") + "".join(block.format(n=n) for n in range(12))


def prose(document):
    return [(passage.text, passage.span) for passage in document.passages]


@pytest.mark.parametrize("format", [*BLOCKS, "c", "java", "javascript", "php", "rust"])
def test_any_run_of_edits_reads_as_the_whole_file_does(format):
    dice = random.Random(format)
    for _ in range(4):
        source, memory = source_of(format), {}
        for _ in range(8):
            edited = parse(source, format, memory=memory)
            assert prose(edited) == prose(parse(source, format)), source
            at = dice.randrange(len(source))
            source = source[:at] + dice.choice(KEYS) + source[at + dice.choice((0, 0, 1, 3)) :]


@pytest.mark.parametrize("format", ["python", "c", "php", "css"])
def test_a_keystroke_in_a_comment_lexes_little_of_the_file(format, monkeypatch):
    source, lexer = source_of(format) * 4, FORMATS[format].lexer
    source = source.replace("\n<?php", "\n")
    earlier = lexing.lex(source, lexer)
    seen, tokens = [], lexing._tokens
    monkeypatch.setattr(lexing, "_tokens", lambda *a: (seen.append(t) or t for t in tokens(*a)))
    at = source.index("mots", len(source) // 2)
    lexing.lex(f"{source[:at]}bons {source[at:]}", lexer, earlier)
    assert 0 < len(seen) < len(earlier.tokens) / 3
