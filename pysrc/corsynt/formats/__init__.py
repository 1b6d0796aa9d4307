"""Files as people have them: their encodings, their markup, and faults placed in their source.

    text, encoding = read_file(path)
    document = parse(text, format_of(path))
    faults = document.check(checker)
    write_atomically(path, encoding.encode(apply(text, faults)))

An editor passes the same `cache` to each `check`, so that only changed passages are checked again.
"""

from corsynt.fault import apply
from corsynt.formats.decoding import Encoding
from corsynt.formats.document import Document
from corsynt.formats.files import read_file
from corsynt.formats.passage import Passage
from corsynt.formats.registry import FORMATS, format_of, parse
from corsynt.formats.verdicts import Verdict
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
