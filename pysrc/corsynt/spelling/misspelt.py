"""What recognising a word, before the parse, hands on to correcting it, after."""

from typing import TYPE_CHECKING

from corsynt.text.sentence import Word

if TYPE_CHECKING:
    from corsynt.spelling.recognition import Verdict


class Misspelt(Word):
    """The word that stands in for a mistake."""

    verdict: "Verdict"
