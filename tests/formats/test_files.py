import gzip
import io
import lzma
import zipfile
from pathlib import Path

import pytest

from corsynt.errors import CorsyntError
from corsynt.formats import OPAQUE, files, read_file
from corsynt.formats.files import SECTION, TextFile
from corsynt.support.positions import Lines, Position

TEXT = "Un cœur à 5 € : « déjà ».\r\nÉté\n"
SAMPLES = Path(__file__).parent / "samples"


class Pipe(io.BytesIO):
    def seekable(self):
        return False


def text_of(content, format="text", encoding=None, stream=io.BytesIO):
    return "".join(TextFile(stream(content), format, encoding).sections())


@pytest.mark.parametrize(
    "codec",
    ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252", "latin9"],
)
def test_each_encoding_gives_the_text_and_then_the_same_bytes(tmp_path, codec):
    path = tmp_path / "a.txt"
    path.write_bytes(TEXT.encode(codec))
    text, encoding = read_file(path)
    assert text == TEXT == text_of(path.read_bytes(), stream=Pipe)
    assert encoding.encode(text) == path.read_bytes()


def test_an_accent_far_into_a_file_decides_its_encoding():
    text = "Un mot.\n" * 200_000 + TEXT
    assert text_of(text.encode("cp1252")) == text


def test_the_user_or_the_file_can_name_the_encoding():
    assert text_of("été".encode("mac-roman"), encoding="mac-roman") == "été"
    page = '<meta charset="iso-8859-15">Šarl'
    assert text_of(page.encode("latin9"), "html") == page
    assert text_of(page.encode(), "html") == page
    with pytest.raises(CorsyntError, match="unknown encoding"):
        text_of(b"a", encoding="base64")


def test_damaged_utf8_is_read_but_named_and_never_edited(tmp_path):
    content = "été\r\ndéjà ".encode() + b"\xe9 fin"
    file = TextFile(io.BytesIO(content), "text")
    assert "".join(file.sections()) == "été\r\ndéjà \ufffd fin"
    assert "line 2: byte 0xE9" in file.damage[0]
    (tmp_path / "a.txt").write_bytes(content)
    with pytest.raises(CorsyntError, match=r"a\.txt: line 2"):
        read_file(tmp_path / "a.txt")


def test_a_binary_file_is_refused_but_a_stray_nul_is_not():
    with pytest.raises(CorsyntError, match="not a text file"):
        text_of(bytes(range(256)))
    assert text_of(b"un\0mot") == "un\0mot"


@pytest.mark.parametrize("stream", [io.BytesIO, Pipe])
@pytest.mark.parametrize("compress", [gzip.compress, lzma.compress])
def test_compressed_files_even_truncated(compress, stream):
    text = "".join(f"Été {n}.\n" for n in range(20_000))
    packed = compress(text.encode())
    assert text_of(packed, stream=stream) == text
    file = TextFile(stream(packed[:-500]), "text")
    read = "".join(file.sections())
    assert len(read) > len(text) / 2 and text.startswith(read[:-1])
    assert "damaged compressed file" in file.damage[0]


@pytest.mark.parametrize(
    ("format", "unit", "ending"),
    [
        ("text", "Une phrase\r\ncoupée.\r\n\r\n", "\r\n\r\n"),
        ("text", "Une phrase de M. Dupont\ncoupée.\n", "coupée.\n"),
        ("text", "Une phrase de M. Dupont coupée. ", "coupée. "),
        ("text", "mot ", " "),
        ("lines", "un\r\n", "\r\n"),
    ],
)
def test_a_long_file_is_cut_between_sentences(format, unit, ending):
    text = unit * (8 * SECTION // len(unit))
    sections = list(TextFile(io.BytesIO(text.encode()), format).sections())
    assert "".join(sections) == text
    assert len(sections) > 2 and all(section.endswith(ending) for section in sections)
    position = Position()
    for section in sections:
        position = position.after(section)
    assert position == (len(text), *Lines(text).line_and_column(len(text)))


@pytest.mark.parametrize("format", ["html", "lines"])
def test_what_cannot_be_cut_has_a_size_limit(monkeypatch, format):
    monkeypatch.setattr(files, "LARGEST_DOCUMENT", 100_000)
    with pytest.raises(CorsyntError, match="over the limit"):
        text_of(gzip.compress(b"a" * 200_000), format)


@pytest.mark.parametrize("format", ["docx", "odt"])
def test_a_file_written_by_pandoc_gives_its_paragraphs(format):
    lines = text_of((SAMPLES / f"rapport.{format}").read_bytes(), format).split("\n")
    assert [line.strip() for line in lines if line.strip()][:6] == [
        "Un rapport",
        f"La commande {OPAQUE} est rapide.",
        "Les enfants mange la soupe.",
        OPAQUE,
        "Une cellule",
        "Une note.",
    ]


def docx(xml):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("word/document.xml", xml)
    return packed.getvalue()


def test_deleted_text_and_field_codes_are_not_read():
    runs = "<del><r><t>non</t></r></del><r><instrText>PAGE</instrText><t>oui</t></r>"
    assert text_of(docx(f"<body><p/><p>{runs}</p></body>"), "docx") == "\noui\n"


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"du texte", "not a readable .docx"),
        (docx("<p>"), "not a readable .docx"),
        (docx('<!DOCTYPE p [<!ENTITY a "b">]><p>&a;</p>'), "entities"),
        (docx("<a>" * 2000), "nested more than"),
        (docx("<p/>" * 50_000), "unpacks to more than"),
    ],
    ids=["text", "cut", "entities", "deep", "large"],
)
def test_a_bad_office_file_is_refused_with_its_cause(monkeypatch, content, message):
    monkeypatch.setattr(files, "LARGEST_DOCUMENT", 100_000)
    with pytest.raises(CorsyntError, match=message):
        text_of(content, "docx")
