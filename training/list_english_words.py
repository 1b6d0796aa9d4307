"""Rebuilds a language's english-words.txt: python -m training.list_english_words WORD_LIST

The lists shipped come from /usr/share/dict/american-english, in Debian's package wamerican.
"""

import textwrap
from argparse import ArgumentParser
from pathlib import Path

from corsynt.morphology.lexicon import Lexicon
from corsynt.support.language import DEFAULT, Language, language_codes

HEADER = """\
# English words and names that the lexicon lacks. Written by training/list_english_words.py from
# SCOWL, copyright Kevin Atkinson and others: see english-words.copyright.
"""


def main() -> None:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("word_list", type=Path)
    parser.add_argument("--output", type=Path)
    parser.add_argument("--language", choices=language_codes(), default=DEFAULT.code)
    options = parser.parse_args()
    lexicon = Lexicon(language=Language(options.language))
    words = sorted(
        word
        for word in options.word_list.read_text(encoding="utf-8").split()
        if word.isascii() and word.isalpha() and word[1:].islower()
        if word not in lexicon and word.lower() not in lexicon
    )
    output = options.output or lexicon.language.dictionaries / "english-words.txt"
    output.write_text(HEADER + textwrap.fill(" ".join(words), 100) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
