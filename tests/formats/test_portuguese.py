"""What is foreign, and what the markup means, when the language to check is Portuguese."""

import io
import zipfile

import pytest

from corsynt.fault import Fault
from corsynt.formats import OPAQUE, parse
from corsynt.formats.files import TextFile
from corsynt.formats.foreign import foreign_spans
from corsynt.support.language import DEFAULT, Language

PORTUGUESE = Language("pt")


def prose(source, format, language=PORTUGUESE, **options):
    document = parse(source, format, language=language, **options)
    return "|".join(passage.text.strip().replace(OPAQUE, "¤") for passage in document.passages)


@pytest.mark.parametrize(
    ("text", "is_foreign"),
    [
        ("A reunião de amanhã foi adiada por causa da chuva.", False),
        ("Se for preciso, some os valores no fim.", False),
        ("Comprei o livro The Lord of the Rings ontem.", False),
        ("Vou buscá-la e trazê-los de van.", False),
        ("Resultados finais", False),
        ("Zona sul", False),
        ("The meeting was put off because of the rain.", True),
        ("La réunion est reportée à cause de la pluie, et nous restons.", True),
        ("El niño no quiere comer porque está muy cansado y los padres también.", True),
    ],
)
def test_other_languages_are_told_apart(text, is_foreign):
    assert foreign_spans(text, PORTUGUESE) == [(0, len(text))] * is_foreign


@pytest.mark.parametrize(
    ("format", "source", "portuguese", "french"),
    [
        ("html", '<p lang="pt-BR">Um</p><p lang="fr">Un</p>', "Um", "Un"),
        ("yaml", "pt-BR:\n  a: Não há nada\nfr:\n  a: Il est là\n", "Não há nada", "Il est là"),
        ("po", 'msgid ""\nmsgstr "Language: pt_BR\\n"\nmsgid "a"\nmsgstr "Um"', "Um", ""),
        ("latex", r"Com \foreignlanguage{brazilian}{um} \textfrench{un}", "Com um ¤", "Com ¤ un"),
        (
            "vtt",
            "00:01.000 --> 00:02.000\nA <lang pt>um</lang> <lang fr>un</lang>",
            "A um ¤",
            "A ¤ un",
        ),
        ("python", "# Não use isto\nx = 1\n# Ne pas les lire\n", "Não use isto", "Ne pas les lire"),
    ],
)
def test_each_language_takes_its_own_parts(format, source, portuguese, french):
    assert (prose(source, format), prose(source, format, DEFAULT)) == (portuguese, french)


def test_a_skipped_file_names_the_option_that_would_check_it():
    assert parse("---\nlang: pt-BR\n---\nUm", "markdown").skipped.endswith("(--language pt)")
    assert "--language" not in parse("---\nlang: de\n---\nEin", "markdown").skipped


@pytest.mark.parametrize(
    ("language", "said"),
    [(PORTUGUESE, "Na caixa de texto, “erro”: Não."), (DEFAULT, "Dans le cadre, «\xa0erro\xa0»")],
)
def test_a_comment_on_a_text_box_says_where_the_fault_is(language, said):
    box = "<w:txbxContent><w:p><w:r><w:t>erro</w:t></w:r></w:p></w:txbxContent>"
    namespace = "http://schemas.openxmlformats.org/wordprocessingml/2006/main"
    body = f"<w:body><w:p><w:r><w:t>Um</w:t></w:r><w:r>{box}</w:r></w:p></w:body>"
    with zipfile.ZipFile(packed := io.BytesIO(), "w") as archive:
        archive.writestr(
            "word/document.xml", f'<w:document xmlns:w="{namespace}">{body}</w:document>'
        )
        archive.writestr("[Content_Types].xml", "<Types></Types>")
    contents = TextFile(io.BytesIO(packed.getvalue()), "docx", language=language).contents
    fault = Fault(2, 1, 3, 7, "erro", "grammar", "rule", "Não.", [])
    with zipfile.ZipFile(io.BytesIO(contents.revised(contents.text, [fault]))) as revised:
        assert said in revised.read("word/comments.xml").decode()
