import json
import subprocess
import sys

import polib
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from corsynt.errors import CorsyntError
from corsynt.formats import FORMATS, OPAQUE, apply, format_of, parse


def prose(source, format, **options):
    passages = parse(source, format, **options).passages
    return "|".join(passage.text.strip().replace(OPAQUE, "@") for passage in passages)


READINGS = {
    "text": [
        ("Un mot\nsuivi.\n \nDeux.", "Un mot\nsuivi.|Deux."),
        ("Un mot\r\nsuivi.\r\n\r\nDeux.\r\rTrois.", "Un mot\r\nsuivi.|Deux.|Trois."),
        ("Un mot\n# corsynt: disable\nsuivi.", "Un mot\nsuivi."),
        ("\x1b[31mUn\x1b[0m mot&nbsp;cou\xadpé", "Un mot\xa0coupé"),
    ],
    "lines": [("Un\nDeux\r\nTrois\r", "Un|Deux|Trois")],
    "markdown": [
        ("Les **enfants** _mangent_ [ici](http://a.b).", "Les enfants mangent ici."),
        ("# Titre {#a}\n> un\n> mot\n\n- a\n  - b", "Titre|un mot|a|b"),
        ("Le `x  y`, $a+b$, ![i](u) et <http://a.b>.", "Le @, @, @ et @."),
        ("---\ntitle: x\n---\nUn.\n\n```\ncode\n```\n\n    code\n", "Un."),
        ("Un.\n\n---\nDeux\n---\n", "Un.|Deux"),
        ("|a|b|\n|-|-|\n|c\\|d|e|", "a|b|c|d|e"),
        ("Ouvrez <fichier> ou <kbd>Ctrl</kbd>, <b>vite</b>.", "Ouvrez @ ou @, vite."),
        ("😀 &eacute;t&#233; \\*a[^1] {{ x }}", "😀 été *a @"),
        ('<div lang="en">\n\nHello\n\n</div>\n\nOui', "Oui"),
        ('::: note\n[Un]{lang="fr"} mot\n:::', "[Un] mot"),
        ("Il coûte 5$ ou 6$.", "Il coûte 5$ ou 6$."),
    ],
    "html": [
        ("<h1>Un</h1><p>Les <b>en</b>fants\n   sont<p>là", "Un|Les enfants sont|là"),
        ("<p>La <code>a <b>b</b></code> et <img src=a> sont", "La @ et @ sont"),
        ("<script>a<b</script><style>p{}</style><pre>x</pre><!-- y -->z", "z"),
        ("&eacute;t&#xE9; &# R&D syl&shy;labe", "été &# R&D syllabe"),
        ("le 1<sup>er</sup> mot<sup><a href=#n>[2]</a></sup>", "le 1er mot"),
        ("<html lang=en><p>Le <i lang=en>box</i><p lang=de>Nein<p>Oui", "Le @|Oui"),
        ('<b>Suivant</b>Le <em class="a replaceable">nom</em>', "Suivant|Le @"),
        ('Un mot<a role="doc-noteref">1</a> suit', "Un mot suit"),
        ("<ul><li><code>a<li>suite</ul>", "suite"),
        ("<div>" * 20_000 + "fond", "fond"),
    ],
    "latex": [
        (r"\'Et\'{e} {\`a} gar\c con c\oe ur na\"\i ve \^{\i}le", "Été à garçon cœur naïve île"),
        (r"Les \emph{enfants}\footnote{Une note.} sont", "Les enfants sont|Une note."),
        (r"\section*[a]{Titre} Soit $x$, \(y\) et \cite[p.~3]{z}", "Titre|Soit @, @ et @"),
        ("un % note\r\n  mot\r\n\r\ndeux", "un mot|deux"),
        (r"\verb|%{| et \url{a%b} et \href{a%b}{lien} et {\tt x}", "@ et @ et lien et @"),
        ("a\\begin{verbatim}$ {\\end{verbatim}b\\begin{align}x.\\end{align}c", "a|b@|c"),
        (r"\begin{tabular}{ll}a & b\\c\end{tabular}\begin{itemize}\item d", "a|b|c|d"),
        (r"\def\x{\begin{math}}\title{T}\begin{document}un\end{document}non", "T|un"),
        (r"\og oui \fg{} le 1\ier{} mai\label{x}", "«\xa0oui\xa0» le 1er mai"),
        (r"\inconnu{une phrase à lire} et \gls{clef}", "@ et @|une phrase à lire"),
        ("5 $ perdus\n\nsuite $x$", "5 @ perdus|suite @"),
        ("{" * 20_000 + "fond" + "}" * 20_000, "fond"),
    ],
    "po": [
        ('msgid ""\nmsgstr "Language: fr"\n\nmsgid "a"\nmsgstr "Un "\n"mot"', "Un mot"),
        ('msgid "a"\nmsgid_plural "b"\nmsgstr[0] "un"\nmsgstr[1] "des"\n#~ msgstr "x"', "un|des"),
        ('msgid "a"\nmsgstr "Le %(n)s, {x}, :func:`f` et 5 % de"', "Le @, @, @ et 5 % de"),
        ('msgid "a"\nmsgstr "un\\n  -a, --all=X  deux"', "un\n\n\n  deux"),
        ('msgid "_File"\nmsgstr "Fi_chier <b>lu</b>"', "Fichier lu"),
    ],
    "jsonl": [
        ('{"a": {"text": 1}, "text": "\\u00e9t\\u00e9 \\ud83d\\ude00"}', "été 😀"),
        ('{"text": ["un", "deux"]}\n\n{"text": null}\r\n{"text": "trois"}', "un|deux|trois"),
    ],
}


@pytest.mark.parametrize(
    ("format", "source", "expected"),
    [(format, *case) for format, cases in READINGS.items() for case in cases],
    ids=lambda value: value[:30],
)
def test_only_the_prose_is_read(format, source, expected):
    assert prose(source, format) == expected
    assert parse(source, format).problems == []


@pytest.mark.parametrize(
    ("format", "source", "fixed"),
    [
        ("markdown", "😀 é **mangé** là", "😀 é **mangée** là"),
        ("markdown", "*man*gé", "*man*gée"),
        ("html", "<p>mang&eacute; ete</p>", "<p>mang&eacute;e &eacute;t&eacute;</p>"),
        ("html", "<p>à ete</p>", "<p>à été</p>"),
        ("latex", r"mang\'e ete", r"mang\'ee \'et\'e"),
        ("latex", r"à mang{\'e} ete", r"à mang{\'e}e été"),
        ("po", 'msgid "a"\nmsgstr "\\"e"\n"te"', 'msgid "a"\nmsgstr "\\"é"\n"té"'),
        ("jsonl", '{"text":"\\u00e0\\nete"}', '{"text":"\\u00e0\\n\\u00e9t\\u00e9"}'),
    ],
)
def test_a_replacement_keeps_the_markup_and_its_notation(substituting, format, source, fixed):
    faults = parse(source, format).check(substituting({"mangé": "mangée", "ete": "été"}))
    assert apply(source, faults) == fixed


def test_a_correction_across_markup_is_not_confident(substituting):
    faults = parse("de **le** et **de le**", "markdown").check(substituting({"de le": "du"}))
    assert [(fault.text, fault.confident) for fault in faults] == [
        ("de **le", False),
        ("de le", True),
    ]


def test_no_replacement_moves_code(substituting):
    checker = substituting({f"ne {OPAQUE} pas": f"ne pas {OPAQUE}"})
    [fault] = parse("ne `x` pas", "markdown").check(checker)
    assert (fault.replacements, fault.confident) == ([], False)


def test_faults_come_in_source_order_with_lines_and_columns(substituting):
    faults = parse("a\\footnote{un ete}\r\n😀 ete", "latex").check(substituting({"ete": "été"}))
    assert [(f.line, f.column, f.start) for f in faults] == [(1, 15, 14), (2, 3, 22)]


def test_a_cache_spares_unchanged_passages(substituting):
    checker, cache = substituting({"ete": "été"}), {}
    parse("Un.\n\nUn ete.", "markdown").check(checker, cache)
    [fault] = parse("Un autre.\n\nUn ete.", "markdown").check(checker, cache)
    assert checker.seen[-1] == "Un autre."
    assert fault.start == 14


@pytest.mark.parametrize(
    ("format", "source", "message"),
    [
        ("html", "<p>un<!-- deux", "never closed"),
        ("asciidoc", "----\nun", "never closed"),
        ("org", "#+begin_src\nun", "never closed"),
        ("mdx", "Un {mot", "never closed"),
        ("json", '{"a": ', "not valid JSON"),
        ("yaml", "a: [", "not valid YAML"),
        ("yaml", "[" * 1000, "nested more than"),
        ("typst", "#a[" * 20_000, "nested more than"),
        ("typst", "#a" + ".b" * 20_000, "nested more than"),
        ("notebook", "[]", "not a notebook"),
        ("srt", "Un mot.", "no cue"),
        ("python", "#" * 6000, "a line of over"),
        ("html", "<script>un", "<script> is never closed"),
        ("latex", r"\begin{verbatim} un", "never closed"),
        ("po", 'msgid "a\n', "not a line"),
        ("jsonl", '{"text": "un"', "not valid JSON"),
        ("jsonl", '{"texte": "un"}', "--field"),
        ("jsonl", "[" * 100_000, "nested too deeply"),
    ],
    ids=lambda value: value[:20],
)
def test_what_cannot_be_read_is_said(format, source, message):
    [(_, said)] = parse(source, format).problems
    assert message in said


def test_a_nested_json_field():
    record = json.dumps({"turns": [{"said": "un"}, {"said": "deux"}], "a.b": "trois"})
    assert prose(record, "jsonl", field="turns.said") == "un|deux"
    assert prose(record, "jsonl", field="a.b") == "trois"


def test_translations_are_read_as_polib_writes_them():
    messages = ['Un "mot"\tet \\ puis\nla suite', "Une phrase très longue, " * 12 + "fin."]
    catalogue = polib.POFile()
    catalogue.metadata = {"Language": "fr"}
    catalogue.extend(polib.POEntry(msgid=f"m{n}", msgstr=text) for n, text in enumerate(messages))
    assert [passage.text for passage in parse(str(catalogue), "po").passages] == messages


def test_formats_by_name():
    assert [format_of(name) for name in ("A.MD", "a.tex.xz", "a.gz", "notes")] == [
        "markdown",
        "latex",
        "text",
        "text",
    ]
    with pytest.raises(CorsyntError, match="unknown format"):
        parse("", "rtf")


def test_plain_text_loads_no_markup_parser():
    code = "import sys, corsynt.corpus.command, corsynt.formats as d; d.parse('a'); print(*sys.modules)"  # noqa: E501
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert "corsynt.formats.plain" in loaded
    assert not {"pyromark", "pylatexenc", "html.parser", "yaml", "pygments", "tqdm"} & set(loaded)
    assert "distributed" not in loaded


MARKUP = r"""ete ete é < > </ <p> <code> </code> <!-- --> <![ & &# &eacute; ; * ** ` ``` [ ] ( ) | #
\ \' \c \begin{math} \end{math} \footnote{ \section{ \x { } $ % ~ " msgid msgstr {"text":" "} \u00e9
corsynt:disable-next-line --- {{ }} .. :: :a: ==== ---- |===
#+begin_src #+end_src #emph[ #let _ / {% %}
{{< >}} !!! <A> </A> /* */
// ' 00:00:01,000-->00:00:02,000 +--+ [fn:: footnote:[ - le"""
SOUP = st.lists(
    st.sampled_from([*MARKUP.split(), " ", " ete ", "\n", "\r", "\t", "\0"]) | st.text(max_size=2),
    max_size=25,
).map("".join)


MARKED_UP = [name for name, kind in FORMATS.items() if not (kind.unpacker or kind.lexer)]


@pytest.mark.parametrize("format", [*MARKED_UP, "python", "c"])
@settings(max_examples=50, derandomize=True, deadline=None, database=None)
@given(soup=SOUP)
def test_any_source_is_read_and_its_pieces_point_into_it(substituting, format, soup):
    wrappers = {"po": 'msgid "a"\nmsgstr "{}"', "jsonl": '{{"text": "{}"}}'}
    source = wrappers.get(format, "{}").format(soup)
    document = parse(source, format)
    for passage in document.passages:
        for piece in passage.pieces:
            assert 0 <= piece.start <= piece.end <= len(source)
            if piece.copied:
                assert passage.text.startswith(source[piece.start : piece.end], piece.offset)
    for fault in document.check(substituting({"ete": "été"})):
        assert source[fault.start : fault.end] == fault.text != ""
