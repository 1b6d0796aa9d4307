"""What is prose in the formats that mix it with code or data."""

# ruff: noqa: E501 (a sample and its reading stay on one line)

import json

import docutils.core
import docutils.nodes
import pytest

from corsynt.formats import OPAQUE, apply, lexing, parse
from corsynt.formats.languages import language_in_name


def prose(source, format, **options):
    passages = parse(source, format, **options).passages
    return "|".join(" ".join(passage.text.split()).replace(OPAQUE, "@") for passage in passages)


def cues(*texts, pause=0):
    return "\n".join(
        f"{n}\n00:00:{n * (pause + 1):02},000 --> 00:00:{n * (pause + 1) + 1:02},000\n{text}\n"
        for n, text in enumerate(texts, 1)
    )


def notebook(*cells):
    return json.dumps({"cells": [{"source": text, "cell_type": kind} for kind, text in cells]})


READINGS = {
    "markdown": [
        ("---\ntitle: 'L''an neuf'\nslug: un mot\n---\nUn.", "L'an neuf|Un."),
        ('+++\ntitle = "Un titre"\n[a]\ntitle = "Non"\n+++\nUn.', "Un titre|Un."),
        ("---\ntitle: Un : deux\n---\nUn.", "Un : deux|Un."),
        ("---\ntitle: [\n---\nUn.", "Un."),
        ("{% highlight c %}\nun\n\ndeux\n{% endhighlight %}\nOui", "Oui"),
        ("{{< code a=b >}}\nun\n{{< /code >}}\n\n{{% note %}}\nOui\n{{% /note %}}", "Oui"),
        ('Le {{< ref "a_b_c" >}} et [lien]({{ site.url }}/a) {{ a | b }}', "Le @ et lien @"),
        ("`{% highlight %}` ouvre, `{% endhighlight %}` ferme", "@ ouvre, @ ferme"),
        ('!!! note "Un titre"\n\n    Un mot\n\n        code\n\nFin', "Un titre|Un mot|Fin"),
        ('=== "A"\n    ??? tip\n        Un\n        ```\n        x\n        ```', "A|Un"),
        ("<div>\n{% if a %}\nUn {{ b }} mot\n{% endif %}\n</div>", "Un @ mot"),
    ],
    "mdx": [
        ('import A from "a"\nexport const b = {\n\n  c: 1\n}\n\nUn {b.c} mot', "Un @ mot"),
        ('<Tabs a={{b: ">"}}>\n    <Tab>\n        Un mot\n    </Tab>\n</Tabs>', "Un mot"),
        ("Les <B a='b'>chats</B> et <Icon /> {/* non */}sont", "Les chats et @ sont"),
        ("<CodeBlock>\nconst a\n</CodeBlock>\n\n`{a`\n\n```\n{\n```\nUn < deux", "Un < deux"),
        ("Un <a href={b}>lien</a>", "Un lien"),
    ],
    "latex": [
        (r"Un \foreignlanguage{english}{word} et \textenglish{two}", "Un @ et @"),
        (r"Un\begin{otherlanguage*}{english}Word\end{otherlanguage*}Deux", "Un|Deux"),
        (r"\begin{otherlanguage}{french}Un\end{otherlanguage}Deux", "Un|Deux"),
        (r"Un\selectlanguage{english}Word\selectlanguage{french}Deux", "Un|Deux"),
        (r"\lstnewenvironment{x}{}{}\begin{x}a\end{x}\begin{pycode}b\end{pycode}Un", "Un"),
    ],
    "po": [('msgid "a" msgstr "Un " "mot" # fin\nmsgid\n"b" msgstr"Deux"', "Un mot|Deux")],
    "rst": [
        ("====\nUn\n====\n\nDeux\n----\nLe *mot* **gras**\nsuit.", "Un|Deux|Le mot gras suit."),
        ("Le ``a``, :mod:`b`, `c`_, d_, |e| [1]_ et `un lien <u>`_", "Le @, @, @, @, @ et un lien"),
        ("Ainsi ::\n\n  code\n\n  code\n\nOu::\n\n$ code\n\n>>> a\nb", "Ainsi|Ou:"),
        (".. note:: Un\n   mot\n\n   .. code:: c\n\n      a\n\n   Deux", "Un mot|Deux"),
        (".. figure:: a.png\n   :width: 3\n   :alt: Un\n\n   Deux\n.. x::\n\n   non", "Un|Deux"),
        (".. un\n   commentaire\n\n.. _a: b\n.. [1] Note\n\n:tags: a b", "Note"),
        ("- un\n  mot\n- deux\n\n  1. trois\n\nterme\n  sens", "un mot|deux|trois|terme|sens"),
        ("+----+---+\n| un | a |\n| mot| b |\n+====+===+\n| c  | d |\n+----+---+", "un mot|a b|c|d"),
        ("==== ====\nun   le\n     mot\nb    c\n==== ====\n\nFin", "un|le mot|b|c|Fin"),
    ],
    "asciidoc": [
        ("= Un\nA. Nom\n:a: b\n\n[[c]]\n== Deux\n.Trois\nLe *mot*\n// x\nsuit", "Un|Deux|Trois|Le mot suit"),
        ("Le `a`, {b}, <<c>>, kbd:[d], +e+ et https://f[un _lien_]", "Le @, @, @, @, @ et un lien"),
        ("Un motfootnote:[Une note.] suit", "Une note.|Un mot suit"),
        ("[source]\na\n\n b\n\n....\nc\n....\n[plantuml]\n--\nd\n--\nimage::e[f]\nUn", "Un"),
        ("* un\n  mot\n** deux\n\nterme:: sens\n\nNOTE: Trois", "un mot|deux|terme|sens|Trois"),
        (". Un\n+\nSuite\n. Deux", "Un|Suite|Deux"),
        ("[NOTE]\n====\nUn\n====\n|===\n|a |le\nmot\n2+|b m|c\n|===", "Un|a|le mot|b"),
    ],
    "org": [
        ("#+TITLE: Un\n#+OPTIONS: a\n** TODO [#A] Deux [1/2] :a:\n:PROPERTIES:\n:A: b\n:END:", "Un|Deux"),
        ("L'/an/ *neuf\nici* =a= ~b~ [[c]] [[d][lien]] $e$ \\eacute{}t", "L'an neuf ici @ @ @ lien @ ét"),
        ("#+begin_src c\na\n#+end_src\n#+RESULTS:\n| b |\n\n: c\n\\begin{a}\nd\n\\end{a}\nUn", "Un"),
        ("#+TODO: FAIT(f)\n* FAIT Un\n* SNCF ici", "Un|SNCF ici"),
        ("- [X] un\n  mot\n- a :: b\n| c | d |\n|---|\nUn[fn::Note] mot", "un mot|a|b|c|d|Note|Un mot"),
    ],
    "typst": [
        ('#set page(a: "b")\n#let a = 1\n= Un <a>\nLes #emph[chats] *gris*', "Un|Les chats gris"),
        ('Le `a`, $b$, @c, #d.e, #gls[f] et #link("g")[lien] // non', "Le @, @, @, @, @ et lien"),
        ("Un#footnote[Note] mot\n\n#table(columns: 2, [a], [b])", "Un mot|Note|a|b"),
        ('- un\n  mot\n+ deux\n/ a: b\n#text(lang: "en")[Word]', "un mot|deux|a|b"),
        ('Un\n#set text(lang: "en")\nWord\n#set text(lang: "fr")\nDeux', "Un|Deux"),
    ],
    "notebook": [
        (notebook(("markdown", ["# Un\n", "Les *é*\n", "là"]), ("code", "a")), "Un|Les é là"),
        (notebook(("markdown", "```\na"), ("raw", "b"), ("markdown", "Un")), "Un"),
    ],
    "json": [
        ('{"un mot": ["Le \\u00e9", 1, "clef", "http://a/b"], // x\n"b": "Un {n} mot",}', "Le é|Un @ mot"),
        ('{"a": "Il y a {n, plural, one {# a} other {# b}} ici"}', "Il y a @ ici"),
        ('{"a": "Open the file", "b": "Address"}', ""),
    ],
    "yaml": [
        ("fr:\n  un mot: Le\n    mot # non\n  b: [Un, clef]\n  ? [Non]\n  : &a Oui", "Le mot|Un|Oui"),
        ('a: "Le \\xe9\\\n  t"\nb: \'L\'\'an %{n}\'\nc: >-\n  Un\n  mot\nd: !x Non', "Le ét|L'an @|Un mot"),
        ("a:\n  run: echo les mots\nb:\n  run: Lancer", "Lancer"),
        ("en:\n  a: Address\nfr:\n  a: Adresse", "Adresse"),
    ],
    "srt": [
        (cues("Un. Il <i>faut</i>", "le\nvoir.", "{\\an8}Deux"), "Un. Il faut le voir.|Deux"),
        (cues("Il faut...", "...le voir", "- Un\n- Deux"), "Il faut le voir|Un|Deux"),
        (cues("Il vient avec", "Paul", "Un chant"), "Il vient avec Paul|Un chant"),
        (cues("un", "deux", pause=9), "un|deux"),
    ],
    "vtt": [
        ("WEBVTT\n\nNOTE a\n\nid\n00:01.000 --> 00:02.000 line:0\n<v A>Un &amp; <c.b>mot</c>", "Un & mot"),
    ],
    "python": [
        ('#!/bin/sh\n# Les mots\n# sont là\na = "Les mots"  # et ici', "Les mots sont là|et ici"),
        ('def f():\n    """Les `a`.\n\n    :param b: une clef\n    >>> le(un)\n    """', "Les @.|une clef"),
        ('f(\n    """Les mots"""\n)\n# les = une(a)\n# Get the value', ""),
        ("# Une anne\u0301e-lumie\u0300re ou un e\u0301te\u0301-ci", "Une anne\u0301e-lumie\u0300re ou un e\u0301te\u0301-ci"),
        ("# La somme de http://a.fr/b", "La somme de @"),
        ("# Avec une_clef, os.path et f(a)", "Avec @, @ et @"),
    ],
    "c": [('#include "les.h"\n/*\n * Les mots\n * sont là\n */ char *a = "// et";', "Les mots sont là")],
    "java": [("/** Les {@link A}.\n * @param a une clef */", "Les @.|une clef")],
    "rust": [("/// Les mots\n/// ```\n/// une clef\n/// ```\nfn a() {}", "Les mots")],
    "php": [("<p>Les mots</p><?php // une clef", "une clef")],
}  # fmt: skip


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"], ids=repr)
@pytest.mark.parametrize(
    ("format", "source", "expected"),
    [(format, *case) for format, cases in READINGS.items() for case in cases],
    ids=lambda value: value[:20],
)
def test_only_the_prose_is_read(format, source, expected, newline):
    source = source.replace("\n", newline)
    assert prose(source, format) == expected
    assert parse(source, format).problems == []


def test_restructuredtext_has_the_paragraphs_that_docutils_finds():
    source = "\n\n".join(source for source, _ in (READINGS["rst"][n] for n in (0, 6, 7, 8)))
    tree = docutils.core.publish_doctree(source, settings_overrides={"report_level": 5})
    texts = [" ".join(node.astext().split()) for node in tree.findall(docutils.nodes.TextElement)
             if not isinstance(node, docutils.nodes.Inline)]  # fmt: skip
    assert prose(source, "rst").split("|") == texts


@pytest.mark.parametrize(
    ("format", "source"),
    [
        ("markdown", "> un ete\n\n> [!NOTE]\n> le ete"),
        ("markdown", "Le mot *ete* et **ete**"),
        ("markdown", "{{< inconnu >}}\nun ete\n{{< /inconnu >}}\nle ete"),
        ("markdown", "[un ete] le ete\n\n[un ete]: a"),
        ("html", "<blockquote><p>un ete</blockquote>le ete"),
        ("latex", r"\begin{quote}un ete\end{quote}le ete"),
        ("rst", "Un\n\n   un ete\n\n.. note::\n\n   le ete"),
        ("rst", "un ete\n======\n\nle ete"),
        ("asciidoc", "____\nun ete\n____\nle ete"),
        ("asciidoc", "[quote,A]\nun ete\n\nle ete"),
        ("org", "#+begin_quote\nun ete\n#+end_quote\nle ete"),
        ("typst", "#quote(block: true)[un ete]\n\nle ete"),
        ("notebook", notebook(("markdown", "> un ete\n\nle ete"))),
        ("json", '["cp dans ete", "Dans le ete"]'),
        ("yaml", "a: Summer ete\nb: Dans le ete"),
    ],
)
def test_a_quotation_is_checked_but_not_to_be_fixed(substituting, format, source):
    faults = parse(source, format).check(substituting({"ete": "été"}))
    assert [fault.confident for fault in faults] == [False, True]


@pytest.mark.parametrize(
    ("format", "source", "fixed"),
    [
        ("yaml", "a: 'Dans le an'", "a: 'Dans l''an'"),
        ("json", '["\\u00e0 le ete"]', '["\\u00e0 le \\u00e9t\\u00e9"]'),
        ("markdown", "+++\ntitle = 'Dans le an'\n+++", "+++\ntitle = 'Dans l’an'\n+++"),
        ("notebook", notebook(("markdown", "à ete")), notebook(("markdown", "à été"))),
    ],
)
def test_a_replacement_is_written_in_the_notation_around_it(substituting, format, source, fixed):
    faults = parse(source, format).check(substituting({"le an": "l'an", "ete": "été"}))
    assert apply(source, faults) == fixed


@pytest.mark.parametrize(
    ("format", "source"),
    [
        ("rst", ".. {}\n\nun ete\n\nun ete"),
        ("asciidoc", "// {}\nun ete\n\nun ete"),
        ("org", "# {}\nun ete\n\nun ete"),
        ("typst", "// {}\nun ete\n\nun ete"),
        ("mdx", "{{/* {} */}}\nun ete\n\nun ete"),
        ("yaml", "# {}\na: Un ete\nb: Un ete"),
        ("json", '// {}\n["Un ete",\n"Un ete"]'),
        ("python", "# {}\n# une ete\n\n# une ete"),
        ("vtt", "WEBVTT\n\nNOTE {}\n\n" + cues("un ete.", "un ete")),
        ("srt", cues("{{{}}}\nun ete.", "un ete")),
        ("notebook", '{{"cells": [{{"cell_type": "markdown", "source": ["<!-- {} -->\\n",\n'
         '"un ete\\n",\n"un ete"]}}]}}'),
    ],
)  # fmt: skip
def test_a_comment_silences_the_next_line(substituting, format, source):
    source = source.format("corsynt: disable-next-line")
    [fault] = parse(source, format).check(substituting({"ete": "été"}))
    assert fault.start == source.rindex("ete")


@pytest.mark.parametrize(
    ("format", "source"),
    [
        ("po", 'msgid ""\nmsgstr "A: b\\n" "Language: es\\n"\nmsgid "a"\nmsgstr "version"'),
        ("markdown", "---\nlang: es\n---\nVersion"),
        ("yaml", "es:\n  a: Version"),
        ("json", '{"@@locale": "es", "a": "Version"}'),
        ("asciidoc", ":lang: es\n\nVersion"),
        ("org", "#+LANGUAGE: es\nVersion"),
        ("vtt", "WEBVTT\nLanguage: es\n\n" + cues("Version")),
        ("html", '<html lang="es"><h1>Version</h1>'),
        ("latex", "\\usepackage[french,spanish]{babel}\n\\begin{document}Version"),
    ],
)
def test_a_file_in_another_language_is_skipped(format, source):
    document = parse(source, format)
    assert (document.passages, "another language" in document.skipped) == ([], True)
    french = source.replace("french,spanish", "spanish,french")
    assert parse(french.replace("es\\n", "fr_CA\\n").replace("es", "fr"), format).passages


def test_a_name_suggests_a_language_and_the_text_decides():
    names = ("es.json", "film.en.srt", "pt-BR/common.yml", "messages_de.yml", "mon-ami.srt")
    assert list(map(language_in_name, names)) == ["es", "en", "pt", "de", None]
    assert prose('["Version"]', "json", hint="en") == ""
    assert prose('["Version", "Une phrase"]', "json", hint="en") == "Version|Une phrase"


def test_a_name_of_the_code_is_no_misspelling_in_a_comment(checker):
    source = "# Il rend les donnees et la fenetre.\ndonnees = 1\n"
    assert [fault.text for fault in parse(source, "python").check(checker)] == ["fenetre"]


def test_only_the_start_of_an_endless_repetition_reaches_the_checker(substituting):
    checker = substituting({"ete": "été"})
    [fault] = parse("*a " * 2000 + "b" + "*" * 2000 + " ete", "markdown").check(checker)
    assert (checker.seen[0].split(), fault.text) == (["a", "a", OPAQUE, "b", "ete"], "ete")


def test_a_lexer_that_runs_on_is_stopped(monkeypatch):
    monkeypatch.setattr(lexing, "MOST_SECONDS_PER_CHARACTER", -1)
    assert "too slow" in parse("a = 1\n" * 100, "python").problems[0][1]
