import asyncio
import sys

import pytest

from corsynt.cli.main import main
from corsynt.editors import proofreader
from corsynt.formats import Verdict, parse
from corsynt.settings import Settings


@pytest.fixture
def seen():
    """The passages that reached the checker."""
    return []


@pytest.fixture
def reader(checker, seen, monkeypatch):
    def judge(texts):
        seen.extend(texts)
        return [Verdict() for _ in texts]

    monkeypatch.setattr(proofreader, "Checker", lambda _: checker)
    monkeypatch.setattr(proofreader, "Judge", lambda _: judge)
    return proofreader.Proofreader(Settings(), print)


def review(reader, *texts):
    async def together():
        await asyncio.gather(*(reader.review(parse(text)) for text in texts))

    asyncio.run(together())


def test_only_changed_paragraphs_are_checked_again(reader, seen):
    review(reader, "Un.\n\nDeux.\n\nTrois.\n\nUn.")
    review(reader, "Trois.\n\nUn.\n\nDeux fois.")
    assert seen == ["Un.", "Deux.", "Trois.", "Deux fois."]


def test_the_least_recently_used_paragraphs_are_forgotten(reader, seen, monkeypatch):
    monkeypatch.setattr(proofreader, "_CHARACTERS_REMEMBERED", 10)
    for text in ("Un.", "Deux.", "Un.", "Trois.", "Un.", "Deux."):
        review(reader, text)
    assert seen == ["Un.", "Deux.", "Trois.", "Deux."]


def test_a_long_text_lets_a_short_one_through(reader, seen):
    long = "\n\n".join(f"Voici le paragraphe {number}." for number in range(1000))
    review(reader, long, "Vite.")
    assert seen.index("Vite.") < len(seen) / 2


@pytest.mark.parametrize(("command", "module"), [("lsp", "pygls"), ("serve", "uvicorn")])
def test_a_missing_extra_is_named(command, module, monkeypatch, capsys):
    monkeypatch.setitem(sys.modules, module, None)
    assert main([command]) == 2
    assert f"pip install '.[{command}]'" in capsys.readouterr().err
