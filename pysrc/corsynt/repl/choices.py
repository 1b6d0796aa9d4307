"""What the user may answer at a fault."""

from collections.abc import Callable
from typing import NamedTuple

from corsynt.dictionaries.personal import personal_path
from corsynt.errors import CorsyntError
from corsynt.fault import Edit
from corsynt.repl.draft import Spot
from corsynt.repl.fault_view import change
from corsynt.repl.parse_view import tree_lines
from corsynt.repl.session import Session
from corsynt.spelling.rules import SPELLING_RULES
from corsynt.translation import for_later, tr


class Choice(NamedTuple):
    """A choice with no `hint` is listed only by `?`."""

    hint: str
    purpose: str
    take: Callable[[Session, Spot], None]


def hints(session: Session, spot: Spot) -> list[tuple[str, str]]:
    """The keys worth recalling at this fault."""
    has_corrections = bool(session.draft.choices(spot))
    unfit = "n" if spot.fault.rule in SPELLING_RULES else "d"
    keys = [
        (key, tr(choice.hint)) for key, choice in CHOICES.items() if choice.hint and key != unfit
    ]
    return [(tr("Enter"), tr("take 1") if has_corrections else tr("skip")), *keys]


def take_choice(session: Session, spot: Spot, answer: str) -> bool:
    """Carry out `answer`. False if it is not a choice."""
    edits = session.draft.choices(spot)
    answer = answer or ("1" if edits else "s")
    if answer.isascii() and answer.isdecimal() and len(answer) < 4:
        if not 1 <= int(answer) <= len(edits):
            raise CorsyntError(tr("there is no correction {answer}", answer=answer))
        _correct(session, spot, edits[int(answer) - 1])
    elif answer.startswith("e "):
        _correct(session, spot, Edit(spot.fault.start, spot.fault.end, answer[2:].strip()))
    elif answer.lower() in CHOICES:
        CHOICES[answer.lower()].take(session, spot)
    else:
        return False
    return True


def _correct(session: Session, spot: Spot, edit: Edit) -> None:
    old = spot.passage.text[edit.start : edit.end]
    if edit.replacement == old:
        session.console.say(tr("Nothing changed."))
    else:
        session.draft.correct(spot, edit)
        print(f"  {change(session.console, old, edit.replacement)}")


def _type_over(session: Session, spot: Spot, start: int, end: int) -> None:
    old = spot.passage.text[start:end]
    try:
        # A line editor knows one kind of line break.
        new = session.console.edit(tr("edit> "), old.replace("\r\n", "\n"))
    except KeyboardInterrupt:
        new = ""
    if "\r\n" in spot.source:
        new = new.replace("\n", "\r\n")
    _correct(session, spot, Edit(start, end, new or old))


def _edit(session: Session, spot: Spot) -> None:
    _type_over(session, spot, spot.fault.start, spot.fault.end)


def _rewrite(session: Session, spot: Spot) -> None:
    _type_over(session, spot, *session.draft.sentence_span(spot))


def _accept_all(session: Session, _: Spot) -> None:
    if not (changes := session.draft.correct_all()):
        raise CorsyntError(tr("no fault left has a correction to accept"))
    for old, new in changes:
        print(f"  {change(session.console, old, new)}")


def _add_word(session: Session, spot: Spot) -> None:
    if spot.fault.rule not in SPELLING_RULES:
        raise CorsyntError(tr("this word is not unknown; s skips the fault"))
    session.draft.learn(spot.fault.text)
    path = personal_path(session.pipeline.language)
    session.console.say(tr("Added {word} to {path}", word=spot.fault.text, path=path))


def _next_reading(session: Session, spot: Spot) -> None:
    if spot.fault.rule in SPELLING_RULES:
        raise CorsyntError(tr("no tree changes a spelling; d adds the word to your dictionary"))
    if (parse := session.draft.reject_reading(spot)) is None:
        raise CorsyntError(
            tr("no other likely tree links these words differently; s skips the fault")
        )
    session.console.say(tr("Tree {rank}", rank=parse.rank + 1), "key")
    for line in tree_lines(session.console, session.pipeline, parse):
        print(line)


def _help(session: Session, _: Spot) -> None:
    rows = [("1, 2…", tr("take that correction; Enter takes the first"))]
    for key, purpose in rows + [(key, tr(choice.purpose)) for key, choice in CHOICES.items()]:
        print(f"  {session.console.paint(key.ljust(7), 'key')}{purpose}")
    print(tr("Commands such as :why and :tree work here too; :help lists them."))


CHOICES = {
    "e": Choice(
        for_later("edit"), for_later("type your own correction; or at once: e TEXT"), _edit
    ),
    "r": Choice("", for_later("rewrite the whole sentence"), _rewrite),
    "s": Choice(
        for_later("skip"), for_later("skip this fault"), lambda it, spot: it.draft.skip([spot])
    ),
    "i": Choice(
        "", for_later("skip it wherever it recurs in this text"), lambda it, at: it.draft.ignore(at)
    ),
    "a": Choice(
        for_later("all"), for_later("accept the first correction of every fault left"), _accept_all
    ),
    "d": Choice(for_later("add word"), for_later("add the word to your dictionary"), _add_word),
    "n": Choice(
        for_later("next tree"),
        for_later("reject this reading and see the next tree"),
        _next_reading,
    ),
    "u": Choice(for_later("undo"), for_later("undo the last choice"), lambda it, _: it.undo()),
    "q": Choice(
        for_later("stop"),
        for_later("stop here, and keep what you accepted"),
        lambda it, _: it.stop(),
    ),
    "?": Choice(for_later("more"), for_later("show this list"), _help),
}
