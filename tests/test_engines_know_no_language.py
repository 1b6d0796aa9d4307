"""The words of a language are data: no literal of the engines may hold one.

A literal fails if it is a language's code or name, or holds an accented word of its lexicon, one of
its function words, or one of its infinitives. A word is let pass if it is English too, as the
engines' own names and messages show. Comments and docstrings may quote any language.
"""

import ast
import re

import pytest

from corsynt.formats.languages import markers_of
from corsynt.morphology.lexicon import Lexicon
from corsynt.support.language import Language, language_codes
from corsynt.support.resources import PROLOG
from corsynt.syntax.slots import SLOTS

PACKAGE = PROLOG.parent / "pysrc" / "corsynt"
ENGINES = [
    *(path for path in PACKAGE.rglob("*.py") if path.parent.name != "translation"),
    *(PACKAGE / "editors/web/page").glob("*.js"),
    *(PROLOG / "engine").glob("*.pl"),
    PROLOG / "corsynt.pl",
    PROLOG / "vocabulary.pl",
]
ALLOWED = {
    # The default language, and the reader of its one dictionary.
    "support/language.py": {"fr"},
    "morphology/distribution.py": {"fr"},
    "morphology/installing.py": {"fr"},
    "morphology/locate.py": {"fr"},
    # Names in another notation: language codes, SARIF, and markup.
    "formats/languages.py": {"da", "de", "en", "es", "et", "eu", "ta"},
    "corpus/reporters.py": {"driver"},
    "formats/html.py": {"center", "em"},
    "formats/latex_commands.py": {"em", "par", "todo"},
    "formats/org.py": {"todo"},
    "formats/rst.py": {"todo"},
    "formats/typst.py": {"par"},
}
CATEGORIES = {slot.category for slot in SLOTS}

WORD = re.compile(r"(?<![\w\\.%$-])[^\W\d_]{2,}(?![\w-]|\.\w)|(?<![\w\\])[^\W\d_]'(?=\w{2}|$)")
CHARACTER_CLASS = re.compile(r"\[(?:\\.|[^]\\])*\]")
COMMENT_OR_LITERAL = {
    ".pl": re.compile(
        r"""%.*|/\*(?s:.*?)\*/|0'\\?.|'((?:\\.|[^'\\])*)'|"((?s:\\.|[^"\\])*)"|\b([^\W\dA-Z_]\w*)"""
    ),
    ".js": re.compile(r"""//.*|"((?:\\.|[^"\\])*)"|`([^`]*)`"""),
}
MESSAGE_MAKERS = ("tr", "tr_count", "for_later")


def literals(source, suffix):
    """The strings and atoms of a file, less its comments and the interface's messages."""
    if suffix != ".py":
        found = COMMENT_OR_LITERAL[suffix].findall(source)
        return [text for groups in found for text in groups if text]
    nodes = list(ast.walk(ast.parse(source)))
    skipped = {id(node.value) for node in nodes if isinstance(node, ast.Expr)}
    skipped |= {id(message) for message in messages(nodes)}
    texts = (n.value for n in nodes if isinstance(n, ast.Constant) and id(n) not in skipped)
    return [text for text in texts if isinstance(text, str)]


def messages(nodes):
    for node in nodes:
        if isinstance(node, ast.Call) and getattr(node.func, "id", "") in MESSAGE_MAKERS:
            yield from (each for each in node.args if isinstance(each, ast.Constant))


@pytest.fixture(scope="module")
def english():
    texts = []
    for path in ENGINES:
        source = path.read_text("utf-8")
        if path.suffix == ".py":
            nodes = list(ast.walk(ast.parse(source)))
            names = ("id", "attr", "name", "arg")
            texts += [str(getattr(node, field, "")) for node in nodes for field in names]
            texts += [str(message.value) for message in messages(nodes)]
        elif path.suffix == ".pl":
            texts += re.findall(r"\b[A-Z]\w+|\b[a-z]\w*(?=\()", re.sub("%.*", "", source))
    return set(re.findall(r"[a-z]+", re.sub(r"(?=[A-Z][a-z])", " ", " ".join(texts)).lower()))


@pytest.fixture(scope="module", params=language_codes())
def words_in(request, english):
    language = Language(request.param)
    lexicon, markers = Lexicon(language=language), markers_of(language).languages_by_word

    def belongs(word):
        codes = markers.get(word, ())
        if "en" in codes or word in CATEGORIES:
            return False
        if language.code in codes:
            return len(word) < 5 or word not in english
        readings = () if word in english else lexicon.readings(word)
        is_infinitive = len(word) > 4 and any(each.tense == "infinitive" for each in readings)
        return is_infinitive or (bool(readings) and not word.isascii())

    def words_in(source, suffix):
        found = set()
        for text in literals(source, suffix):
            if text.lower() in (language.code, language.name.lower()):
                found.add(text)
            found.update(filter(belongs, WORD.findall(CHARACTER_CLASS.sub(" ", text.lower()))))
        return found

    return language.code, words_in


def test_no_literal_of_the_engines_is_a_word_of_a_language(words_in):
    _, find = words_in
    found = []
    for path in ENGINES:
        name = path.relative_to(PACKAGE if path.is_relative_to(PACKAGE) else PROLOG).as_posix()
        if words := find(path.read_text("utf-8"), path.suffix) - ALLOWED.get(name, set()):
            found.append(f"{name}: {sorted(words)}")
    assert not found, "\n".join(found)


RELAPSES = {
    "fr": [
        (".py", 'if "ou" in forms: pass', "ou"),
        (".py", 'END = re.compile(r"(?:[;,]|\\b(?:et|ou))")', "et"),
        (".py", 'title = f"Remplacer {old}"', "remplacer"),
        (".py", 'traits = {"être"}', "être"),
        (".py", 'folder = DATA / "fr"', "fr"),
        (".pl", "rules(Folder) :- folder(fr, Folder).", "fr"),
        (".pl", "negated(W) :- form(W, [ne, 'n\\'']). % or pas", "ne"),
        (".js", 'say("Aucune faute");', "aucune"),
    ],
    "pt": [
        (".py", 'WORDS = ("não", "nem")', "não"),
        (".pl", "impersonal(Verb) :- lemma(Verb, haver).", "haver"),
    ],
}


def test_a_relapse_would_be_seen(words_in):
    code, find = words_in
    for suffix, source, word in RELAPSES.get(code, ()):
        assert word in find(source, suffix), source
    assert not find('"""Le chat, o gato."""\nx = tr("ou")  # être, não', ".py")
    assert not find("% le chat\n/* não */ word(W).", ".pl")
