"""Files as people have them: their encodings, their markup, and faults placed in their source.

    text, encoding = read_file(path)
    document = parse(text, format_of(path))
    faults = document.check(checker)
    write_atomically(path, encoding.encode(apply(text, faults)))

An editor passes the same `cache` to each `check`, so that only changed passages are checked again.
"""

from corsynt.documents.decoding import Encoding
from corsynt.documents.document import Document
from corsynt.documents.files import read_file
from corsynt.documents.formats import FORMATS, format_of, parse
from corsynt.documents.passage import Passage
from corsynt.documents.verdicts import Verdict
from corsynt.fault import apply
from corsynt.segmentation.token import OPAQUE

__all__ = [
    "FORMATS",
    "OPAQUE",
    "Document",
    "Encoding",
    "Passage",
    "Verdict",
    "apply",
    "format_of",
    "parse",
    "read_file",
]
