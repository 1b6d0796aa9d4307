"""Word, OpenDocument, EPUB and PDF files."""

import io
import re
import zipfile
from pathlib import Path
from xml.etree import ElementTree

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from corsynt.errors import CorsyntError
from corsynt.formats import OPAQUE, parse
from corsynt.formats.files import TextFile
from corsynt.formats.packaged import archive, paragraphs

SAMPLES = Path(__file__).parent / "samples"
WORD = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"'
ODF = " ".join(
    f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
    for name in ("office", "text", "style", "fo")
)


def zipped(parts):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as package:
        for name, content in parts.items():
            package.writestr(name, content)
    return packed.getvalue()


def related(kind, target):
    return f'<Relationships><Relationship Type="a/{kind}" Target="{target}"/></Relationships>'


def run(text, properties=""):
    return f'<w:r><w:rPr>{properties}</w:rPr><w:t xml:space="preserve">{text}</w:t></w:r>'


def paragraph(runs, style="Normal"):
    return f'<w:p><w:pPr><w:pStyle w:val="{style}"/></w:pPr>{runs}</w:p>'


def docx(body, styles=""):
    return zipped(
        {
            "_rels/.rels": related("officeDocument", "/texte/corps.xml"),
            "texte/corps.xml": f"<w:document {WORD}><w:body>{body}</w:body></w:document>",
            "texte/_rels/corps.xml.rels": related("styles", "s.xml"),
            "texte/s.xml": f"<w:styles {WORD}>{styles}</w:styles>",
        }
    )


def odt(body, styles=""):
    content = f"<office:automatic-styles>{styles}</office:automatic-styles>"
    content += f"<office:body><office:text>{body}</office:text></office:body>"
    return zipped({"content.xml": f"<office:document {ODF}>{content}</office:document>"})


def contents_of(content, format):
    return TextFile(io.BytesIO(content), format).contents


def lines_of(content, format):
    return contents_of(content, format).text.replace(OPAQUE, "@").splitlines()


RAISED = '<w:vertAlign w:val="superscript"/>'
FIELD = '<w:r><w:fldChar w:fldCharType="{}"/></w:r>'


@pytest.mark.parametrize(
    ("runs", "read"),
    [
        (run("Un ") + run("caché ", "<w:vanish/>") + run("mot"), "Un mot"),
        (run("Un ") + run("mot", '<w:vanish w:val="0"/>'), "Un mot"),
        (run("Un") + run(" zorg ", "<w:noProof/>") + run("dort"), "Un @ dort"),
        (run("Le 1") + run("er", RAISED) + run(" chat") + run("a", RAISED), "Le 1er chat"),
        (run("Un ") + run("word", '<w:lang w:val="en-US"/>'), "Un @"),
        (run("Un mot", '<w:lang w:val="fr-CA" w:eastAsia="ja-JP"/>'), "Un mot"),
        (run("Un ") + run("a", '<w:rStyle w:val="x1"/>'), "Un @"),
        (
            f"{FIELD.format('begin')}<w:r><w:instrText>REF a</w:instrText></w:r>"
            f"{FIELD.format('separate')}{run('calculé')}{FIELD.format('end')}{run(' dort')}",
            "@ dort",
        ),
    ],
)
def test_the_runs_that_word_would_not_proof_are_not_read(runs, read):
    styles = '<w:style w:styleId="x0"><w:name w:val="HTML Code"/></w:style>'
    styles += '<w:style w:styleId="x1"><w:basedOn w:val="x0"/></w:style>'
    assert lines_of(docx(paragraph(runs), styles), "docx") == [read]


def test_a_style_is_matched_by_its_whole_name():
    styles = ("Ressources", "Codex", "SourceCode", "PrformatHTML", "Citation")
    content = docx("".join(paragraph(run("Un"), style) for style in styles))
    assert lines_of(content, "docx") == ["Un", "Un", "@", "@", "Un"]
    assert contents_of(content, "docx").quoted == [5]


def test_the_same_holds_in_opendocument():
    looks = ('text:display="none"', 'fo:language="en"', 'style:text-position="super 58%"')
    styles = "".join(
        f'<style:style style:name="T{n}"><style:text-properties {look}/></style:style>'
        for n, look in enumerate(looks)
    )
    spans = "".join(f'Un<text:span text:style-name="T{n}">x</text:span> ' for n in range(3))
    body = f'<text:p text:style-name="Ressources">{spans}<text:date>lundi</text:date></text:p>'
    assert lines_of(odt(body, styles), "odt") == ["Un Un@ Un @"]


@pytest.mark.parametrize(
    ("texts", "checked"), [(["Version", "Une phrase"], 2), (["Version", "It is the one"], 0)]
)
def test_a_default_language_gives_way_to_french_text(texts, checked):
    defaults = '<w:rPrDefault><w:rPr><w:lang w:val="en-US"/></w:rPr></w:rPrDefault>'
    contents = contents_of(docx("".join(paragraph(run(t)) for t in texts), defaults), "docx")
    assert len(parse(contents.text, "docx", contents=contents).passages) == checked


@pytest.mark.parametrize(
    ("module", "limit"), [(archive, "MOST_TAGS"), (paragraphs, "MOST_PARAGRAPHS")]
)
def test_a_flood_of_empty_paragraphs_is_refused(monkeypatch, module, limit):
    monkeypatch.setattr(module, limit, 100)
    with pytest.raises(CorsyntError, match=r"more than 100 .*, the limit"):
        contents_of(docx("<w:p/>" * 200), "docx")


def tree_of(content, part):
    return ElementTree.fromstring(zipfile.ZipFile(io.BytesIO(content)).read(part))


def word_rejected(content):
    """Each character with its formatting, once our changes are rejected."""

    def characters(element):
        if element.tag.endswith("}ins") and "Corsynt" in element.attrib.values():
            return
        if element.tag.endswith("}r"):
            look = [each.tag for each in element.iterfind("{*}rPr/*")]
            yield from ((character, look) for character in "".join(element.itertext()))
        else:
            for child in element:
                yield from characters(child)

    return list(characters(tree_of(content, "texte/corps.xml")))


def opendocument_rejected(content):
    xml = zipfile.ZipFile(io.BytesIO(content)).read("content.xml").decode()
    deleted = dict(re.findall(r'text:id="(\w+)"><text:deletion>.*?<text:p>(.*?)</text:p>', xml))
    xml = re.sub("<text:tracked-changes.*</text:tracked-changes>", "", xml)
    xml = re.sub("<text:change-start.*?<text:change-end[^>]*>", "", xml)
    xml = re.sub(r'<text:change text:change-id="(\w+)"/>', lambda m: deleted[m[1]], xml)
    return re.sub("<[^>]*>", "", xml.replace("<text:s/>", " "))


SENTENCES = st.lists(st.sampled_from(["le", "les", "été", "R&D", "l'an", ","]), min_size=1).map(
    " ".join
)


@settings(max_examples=60, derandomize=True, deadline=None, database=None)
@given(old=SENTENCES, new=SENTENCES, cuts=st.sets(st.integers(1, 20), max_size=4))
def test_accepting_gives_the_new_text_and_rejecting_the_old(old, new, cuts):
    edges = [0, *sorted(cuts), None]
    parts = [old[a:b].replace("&", "&amp;") for a, b in zip(edges, edges[1:], strict=False)]  # noqa: RUF007
    theirs = '<w:ins w:id="7" w:author="A">{}</w:ins>'
    runs = [theirs.format(run(p, "<w:b/>")) if n % 2 else run(p) for n, p in enumerate(parts)]
    original = docx(paragraph("".join(runs)))
    copy = contents_of(original, "docx").revised(new + "\n", [])
    assert lines_of(copy, "docx") == [new]
    assert word_rejected(copy) == word_rejected(original)
    assert tree_of(copy, "texte/corps.xml").find(".//{*}ins/{*}ins") is None

    spans = "".join(f"<text:span>{part}</text:span>" for part in parts)
    original = odt(f"<text:p>{spans}</text:p>")
    copy = contents_of(original, "odt").revised(new + "\n", [])
    assert lines_of(copy, "odt") == [new]
    assert opendocument_rejected(copy) == opendocument_rejected(original)


@pytest.mark.parametrize(
    ("format", "changed"),
    [("docx", {"word/document.xml", "word/comments.xml"}), ("odt", {"content.xml"})],
)
def test_a_comment_surrounds_its_word_and_other_parts_are_kept(substituting, format, changed):
    original = (SAMPLES / f"rapport.{format}").read_bytes()
    contents = contents_of(original, format)
    text = contents.text.replace("mange", "mangent")
    copy = contents.revised(text, parse(text, format).check(substituting({"soupe": "<soupe>"})))
    before, after = (zipfile.ZipFile(io.BytesIO(each)) for each in (original, copy))
    assert after.namelist() == before.namelist()
    assert {name for name in after.namelist() if after.read(name) != before.read(name)} == changed
    xml = "".join(after.read(name).decode() for name in changed)
    assert "Non. → &lt;soupe&gt;" in xml
    around = "<w:commentRangeStart(.*)<w:commentRangeEnd|</office:annotation(.*)<office:annotation-"
    assert re.sub("^[^>]*>|<[^>]*>", "", "".join(re.findall(around, xml)[0])) == "soupe"


def epub(**more):
    items = "".join(f'<item id="{n}" href="{n}%20.xhtml" media-type="a/xhtml"/>' for n in "ab")
    return zipped(
        {
            "META-INF/container.xml": '<c><rootfile full-path="o/p.opf"/></c>',
            "o/p.opf": f'<package>{items}<itemref idref="b"/><itemref idref="a"/></package>',
            "o/a .xhtml": "<h1>La <i>fin</i></h1><p>Les <b>chats</b>\ndort.</p><pre>x</pre>",
            "o/b .xhtml": "<head><title>Début</title></head><p>Un mot.</p>",
            **more,
        }
    )


def test_a_book_is_read_in_the_order_of_its_spine():
    contents = contents_of(epub(), "epub")
    assert contents.text == "Un mot.\nLa fin\nLes chats dort.\n"
    assert contents.place_of(0, 1) == ("chapter", 1, "Début")
    assert contents.place_of(contents.text.index("dort"), 3) == ("chapter", 2, "La fin")


def test_a_locked_book_is_refused():
    with pytest.raises(CorsyntError, match="DRM"):
        contents_of(epub(**{"META-INF/encryption.xml": '<a URI="o/a%20.xhtml"/>'}), "epub")


def pdf(*pages):
    """Each page is a list of lines: a height on the page, a font size and a text."""
    kids = " ".join(f"{3 + 2 * n} 0 R" for n in range(len(pages)))
    objects = ["<</Type/Catalog/Pages 2 0 R>>", f"<</Type/Pages/Kids[{kids}]/Count {len(pages)}>>"]
    font = "<</Font<</F<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>>>>>"
    for lines in pages:
        stream = "".join(f"BT/F {size} Tf 50 {y} Td({text})Tj ET\n" for y, size, text in lines)
        objects += [
            f"<</Type/Page/Parent 2 0 R/MediaBox[0 0 600 800]/Resources{font}"
            f"/Contents {len(objects) + 2} 0 R>>",
            f"<</Length {len(stream)}>>stream\n{stream}\nendstream",
        ]
    body = "".join(f"{n} 0 obj\n{each}\nendobj\n" for n, each in enumerate(objects, 1))
    return f"%PDF-1.4\n{body}trailer<</Root 1 0 R>>\n%%EOF".encode()


def test_a_pdf_sentence_runs_over_the_page_and_its_margins():
    first = [
        (700, 18, "Un titre"),
        (670, 10, "Il reste une propo-"),
        (658, 10, "sition. Les chats"),
    ]
    second = [(700, 10, "dort dans le jardin."), (670, 10, "Une suite.")]
    pages = [[(780, 10, "Rapport"), *p, (30, 10, n)] for n, p in enumerate((first, second), 1)]
    contents = contents_of(pdf(*pages), "pdf")
    assert contents.text.split("\n\n") == [
        "Un titre",
        "Il reste une propo-\nsition. Les chats\ndort dans le jardin.",
        "Une suite.",
        "",
    ]
    assert contents.place_of(contents.text.index("dort"), 0)[:2] == ("page", 2)


@pytest.mark.parametrize(("content", "message"), [(pdf([]), "OCR"), (b"un", "not a readable")])
def test_a_pdf_without_text_is_refused_with_its_cause(content, message):
    with pytest.raises(CorsyntError, match=message):
        contents_of(content, "pdf")


def test_the_comment_on_a_word_note_is_at_its_call(substituting):
    contents = contents_of((SAMPLES / "rapport.docx").read_bytes(), "docx")
    faults = parse(contents.text, "docx").check(substituting({"note": "notes"}))
    with zipfile.ZipFile(io.BytesIO(contents.revised(contents.text, faults))) as copy:
        assert b"commentReference" not in copy.read("word/footnotes.xml")
        assert re.search(b"commentReference.*footnoteReference", copy.read("word/document.xml"))
        assert "Dans la note" in copy.read("word/comments.xml").decode()
