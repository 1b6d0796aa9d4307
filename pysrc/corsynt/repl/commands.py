"""The commands that begin with a colon."""

import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator
from difflib import get_close_matches
from itertools import islice
from typing import NamedTuple

from corsynt.authoring import catalogue
from corsynt.authoring.rule_files import phenomenon_named
from corsynt.authoring.runner import Report, run_rule
from corsynt.authoring.words import analysis_lines, generation_lines
from corsynt.errors import CorsyntError
from corsynt.repl.parse_view import matrix_lines, trace_lines, tree_lines
from corsynt.repl.readings import parses
from corsynt.repl.session import Session
from corsynt.spelling.rules import explanations
from corsynt.support.terminal import printable
from corsynt.translation import either, for_later, tr
from corsynt.translation.commands import FRENCH_NAMES, shown_name
from corsynt.verification.bridge import atom
from corsynt.verification.engine_messages import translated
from corsynt.verification.terms import word_terms

_TREES_SHOWN = 3
_MOST_SOLUTIONS = 20
_TRIED_BARE = {
    name: f":{name}" for english in ("help", "quit") for name in (english, FRENCH_NAMES[english])
} | {"exit": ":quit"}


class Command(NamedTuple):
    """`run` takes what follows the name, and gives the printable lines to show."""

    usage: str
    purpose: str
    run: Callable[[Session, str], Iterable[str]]


def is_command(line: str) -> bool:
    """A colon and a space may begin a text."""
    return re.match(r":\S", line) is not None


def spelt_out(line: str) -> str:
    """`line`, with its colon if it is a command that a newcomer tries without one."""
    return _TRIED_BARE.get(line.lower(), line)


def run_command(session: Session, line: str) -> None:
    """Carry out a line for which `is_command` holds."""
    name, *rest = line[1:].split(maxsplit=1)
    for shown in _command_named(name).run(session, "".join(rest)):
        print(shown)


def _command_named(typed: str) -> Command:
    """A name may be cut short, or lack its accents."""
    named = COMMANDS | {FRENCH_NAMES[name]: command for name, command in COMMANDS.items()}
    begun = [name for name in named if _plain(name).startswith(_plain(typed))]
    whole = [name for name in begun if _plain(name) == _plain(typed)]
    # English comes first, so that :p means the same in every locale.
    fitting = whole or [name for name in begun if name in COMMANDS] or begun
    if len({named[name] for name in fitting}) == 1:
        return named[fitting[0]]
    shown = _shown_names()
    close = (
        [name for name in begun if name in shown]
        or begun
        or get_close_matches(typed, shown, 1)
        or get_close_matches(typed, named, 1)
    )
    hint = (
        tr("did you mean {nearest}?", nearest=either(f":{name}" for name in close))
        if close
        else tr(":help lists them")
    )
    raise CorsyntError(tr("no command is named :{name}; {hint}", name=typed, hint=hint))


def _plain(name: str) -> str:
    return re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFD", name.lower()))


def _shown_names() -> dict[str, Command]:
    return {shown_name(name): command for name, command in COMMANDS.items()}


def completions(session: Session, start_of_line: str) -> Iterable[str]:
    """The words that may follow `start_of_line`."""
    pipeline = session.pipeline
    if not (words := start_of_line.split()):
        return [f":{name}" for name in _shown_names()]
    if not is_command(words[0]):
        return ()
    try:
        run = _command_named(words[0][1:]).run
    except CorsyntError:
        return ()
    if run is _why and len(words) == 1:
        return sorted([*explanations(pipeline.language), *pipeline.verifier.phenomena])
    if run is _test or (run is _trace and len(words) == 1):
        return sorted(pipeline.verifier.phenomena)
    if run is _generate and len(words) > 1:
        return list(pipeline.lexicon.grammar.families)
    return ()


def _tree(session: Session, text: str) -> Iterator[str]:
    for index, parse in enumerate(session.parses(text)):
        yield from [""] if index else []
        yield from tree_lines(session.console, session.pipeline, parse)


def _trees(session: Session, argument: str) -> Iterator[str]:
    is_count = re.fullmatch("[1-9][0-9]{0,2}", argument)
    count, text = (int(argument), "") if is_count else (_TREES_SHOWN, argument)
    for current in session.parses(text):
        for parse in islice(parses(session.pipeline, current.sentence), count):
            yield session.console.paint(tr("Tree {rank}", rank=parse.rank + 1), "key")
            yield from tree_lines(session.console, session.pipeline, parse)


def _matrix(session: Session, text: str) -> Iterator[str]:
    for index, parse in enumerate(session.parses(text)):
        yield from [""] if index else []
        yield from matrix_lines(session.console, session.pipeline, parse)


def _trace(session: Session, argument: str) -> Iterator[str]:
    verifier = session.pipeline.verifier
    only, text = (argument, "") if argument in verifier.phenomena else ("", argument)
    if only and not verifier.is_on(only):
        raise CorsyntError(tr("{rule} is off; start with --enable {rule}", rule=only))
    for parse in session.parses(text):
        lines = list(trace_lines(session.console, session.pipeline, parse, only))
        yield from lines or [
            printable(
                tr("No word or pair triggers {rule}.", rule=only)
                if only
                else tr("No word or pair triggers a rule.")
            )
        ]


def _morph(session: Session, words: str) -> Iterable[str]:
    words = words or " ".join(parse.sentence for parse in session.parses(""))
    pipeline = session.pipeline
    for token in pipeline.tokenizer.tokens(words, 0, len(words)):
        yield from analysis_lines(pipeline.speller, words, token)


def _generate(session: Session, arguments: str) -> Iterable[str]:
    lemma, *features = arguments.split() or [""]
    if not lemma or lemma.startswith("-"):
        raise CorsyntError(tr("name a lemma and any features, as in :generate aller future 1 pl"))
    pipeline = session.pipeline
    lines = generation_lines(pipeline.lexicon, pipeline.speller, lemma, features)
    return lines or [printable(tr("{lemma} has no form with these features.", lemma=lemma))]


def _why(session: Session, rule: str) -> Iterable[str]:
    if not (rule := rule or session.last_rule):
        raise CorsyntError(tr("no fault to explain; name a rule, as in :why subject-verb"))
    pipeline = session.pipeline
    return catalogue.explanation(pipeline.verifier, pipeline.settings, rule, session.console.width)


def _rules(session: Session, _: str) -> Iterable[str]:
    pipeline = session.pipeline
    return catalogue.listing(pipeline.verifier, pipeline.settings, session.console.width)


def _reload(session: Session, _: str) -> Iterable[str]:
    session.reload()
    return ()


def _test(session: Session, names: str) -> Iterable[str]:
    verifier = session.pipeline.verifier
    rules = [phenomenon_named(verifier, name) for name in names.split()]
    if not (rules := rules or session.own_rules):
        raise CorsyntError(
            tr("no rule file was given with --rules; name a rule, as in :test epithet")
        )
    report = Report()
    for rule in rules:
        run_rule(session.checker, rule, report)
    return [*report.failures, *report.notes, report.summary()]


def _prolog(session: Session, goal: str) -> Iterator[str]:
    if not goal:
        raise CorsyntError(tr("give a goal, as in :prolog dependent(Verb, nsubj, Subject)"))
    parse = next(session.parses(""), None) if session.has_text else None
    words = (
        ",".join(word_terms(parse.sentence, parse.tree, session.pipeline.language)) if parse else ""
    )
    modules = ",".join(atom(rule.module) for rule in session.own_rules)
    request = f"query({atom(goal)},[{words}],[{modules}],{_MOST_SOLUTIONS + 1})"
    output, answer = session.pipeline.verifier.ask(request)
    yield from map(printable, output.splitlines())
    if "error" in answer:
        raise CorsyntError(translated(answer["error"][0]))
    [solutions] = answer["solutions"]
    for bindings in solutions[:_MOST_SOLUTIONS]:
        yield printable(", ".join(bindings) or "true")
    if len(solutions) > _MOST_SOLUTIONS:
        yield tr("… and more")
    elif not solutions:
        yield "false"


def _undo(session: Session, _: str) -> Iterable[str]:
    session.undo()
    return ()


def _help(session: Session, _: str) -> Iterator[str]:
    for name, command in _shown_names().items():
        usage = f":{name} {tr(command.usage)}"
        yield f"  {session.console.paint(usage.ljust(28), 'key')}{tr(command.purpose)}"
    yield tr("Without TEXT, a command takes the sentence at hand. At a fault, ? lists choices.")


def _quit(_session: Session, _: str) -> Iterable[str]:
    raise EOFError


COMMANDS = {
    "tree": Command(
        for_later("[TEXT]"), for_later("draw the tree, with clashing links marked"), _tree
    ),
    "trees": Command(for_later("[N | TEXT]"), for_later("draw the likeliest trees"), _trees),
    "matrix": Command(
        for_later("[TEXT]"), for_later("show which word may depend on which"), _matrix
    ),
    "morph": Command(
        for_later("[TEXT]"), for_later("show the pieces and readings of words"), _morph
    ),
    "generate": Command(for_later("LEMMA [FEATURE…]"), for_later("inflect a lemma"), _generate),
    "why": Command(
        for_later("[RULE]"),
        for_later("explain the last fault's rule, with examples"),
        _why,
    ),
    "rules": Command("", for_later("list the rules"), _rules),
    "trace": Command(
        for_later("[RULE | TEXT]"),
        for_later("show the rules at work, pair by pair"),
        _trace,
    ),
    "prolog": Command(for_later("GOAL"), for_later("query the engine about the sentence"), _prolog),
    "reload": Command("", for_later("read rules, grammar and dictionaries again"), _reload),
    "test": Command(
        for_later("[RULE…]"),
        for_later("run the examples of your rules, or of these"),
        _test,
    ),
    "undo": Command("", for_later("take back the last choice"), _undo),
    "help": Command("", for_later("show this list"), _help),
    "quit": Command("", for_later("leave, as Ctrl-D does"), _quit),
}
