"""The commands that begin with a colon."""

import re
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
from corsynt.spelling import speller
from corsynt.terminal import printable
from corsynt.verification.bridge import atom
from corsynt.verification.terms import word_terms

_TREES_SHOWN = 3
_MOST_SOLUTIONS = 20


class Command(NamedTuple):
    """`run` takes what follows the name, and gives the printable lines to show."""

    usage: str
    purpose: str
    run: Callable[[Session, str], Iterable[str]]


def is_command(line: str) -> bool:
    """A colon and a space may begin a text."""
    return re.match(r":\S", line) is not None


def run_command(session: Session, line: str) -> None:
    """Carry out a line for which `is_command` holds. A name may be cut short."""
    name, *rest = line[1:].split(maxsplit=1)
    names = [name] if name in COMMANDS else [full for full in COMMANDS if full.startswith(name)]
    if len(names) != 1:
        close = " or ".join(f":{full}" for full in names or get_close_matches(name, COMMANDS, 1))
        hint = f"did you mean {close}?" if close else ":help lists them"
        raise CorsyntError(f"no command is named :{name}; {hint}")
    for shown in COMMANDS[names[0]].run(session, "".join(rest)):
        print(shown)


def completions(session: Session, start_of_line: str) -> Iterable[str]:
    """The words that may follow `start_of_line`."""
    pipeline = session.pipeline
    match start_of_line.split():
        case []:
            return [f":{name}" for name in COMMANDS]
        case [":why"]:
            return sorted([*speller.RULES, *pipeline.verifier.phenomena])
        case [":trace"] | [":test", *_]:
            return sorted(pipeline.verifier.phenomena)
        case [":generate", _, *_]:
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
            yield session.console.paint(f"Tree {parse.rank + 1}", "key")
            yield from tree_lines(session.console, session.pipeline, parse)


def _matrix(session: Session, text: str) -> Iterator[str]:
    for index, parse in enumerate(session.parses(text)):
        yield from [""] if index else []
        yield from matrix_lines(session.console, session.pipeline, parse)


def _trace(session: Session, argument: str) -> Iterator[str]:
    verifier = session.pipeline.verifier
    only, text = (argument, "") if argument in verifier.phenomena else ("", argument)
    if only and not verifier.is_on(only):
        raise CorsyntError(f"{only} is off; start with --enable {only}")
    for parse in session.parses(text):
        lines = list(trace_lines(session.console, session.pipeline, parse, only))
        yield from lines or [printable(f"No word or pair triggers {only or 'a rule'}.")]


def _morph(session: Session, words: str) -> Iterable[str]:
    words = words or " ".join(parse.sentence for parse in session.parses(""))
    pipeline = session.pipeline
    for token in pipeline.tokenizer.tokens(words, 0, len(words)):
        yield from analysis_lines(pipeline.speller, words, token)


def _generate(session: Session, arguments: str) -> Iterable[str]:
    lemma, *features = arguments.split() or [""]
    if not lemma or lemma.startswith("-"):
        raise CorsyntError("name a lemma and any features, as in :generate aller future 1 pl")
    pipeline = session.pipeline
    lines = generation_lines(pipeline.lexicon, pipeline.speller, lemma, features)
    return lines or [printable(f"{lemma} has no form with these features.")]


def _why(session: Session, rule: str) -> Iterable[str]:
    if not (rule := rule or session.last_rule):
        raise CorsyntError("no fault to explain; name a rule, as in :why subject-verb")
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
        raise CorsyntError("no rule file was given with --rules; name a rule, as in :test epithet")
    report = Report()
    for rule in rules:
        run_rule(session.checker, rule, report)
    return [*report.failures, *report.notes, report.summary()]


def _prolog(session: Session, goal: str) -> Iterator[str]:
    if not goal:
        raise CorsyntError("give a goal, as in :prolog dependent(Verb, nsubj, Subject)")
    parse = next(session.parses(""), None) if session.has_text else None
    words = ",".join(word_terms(parse.sentence, parse.tree)) if parse else ""
    modules = ",".join(atom(rule.module) for rule in session.own_rules)
    request = f"query({atom(goal)},[{words}],[{modules}],{_MOST_SOLUTIONS + 1})"
    output, answer = session.pipeline.verifier.ask(request)
    yield from map(printable, output.splitlines())
    if "error" in answer:
        raise CorsyntError(answer["error"][0])
    [solutions] = answer["solutions"]
    for bindings in solutions[:_MOST_SOLUTIONS]:
        yield printable(", ".join(bindings) or "true")
    if len(solutions) > _MOST_SOLUTIONS:
        yield "… and more"
    elif not solutions:
        yield "false"


def _undo(session: Session, _: str) -> Iterable[str]:
    session.undo()
    return ()


def _help(session: Session, _: str) -> Iterator[str]:
    for name, command in COMMANDS.items():
        usage = f":{name} {command.usage}"
        yield f"  {session.console.paint(usage.ljust(28), 'key')}{command.purpose}"
    yield "Without TEXT, a command takes the sentence at hand. At a fault, ? lists choices."


def _quit(_session: Session, _: str) -> Iterable[str]:
    raise EOFError


COMMANDS = {
    "tree": Command("[TEXT]", "draw the tree, with clashing links marked", _tree),
    "trees": Command("[N | TEXT]", "draw the likeliest trees", _trees),
    "matrix": Command("[TEXT]", "show which word may depend on which", _matrix),
    "morph": Command("[TEXT]", "show the pieces and readings of words", _morph),
    "generate": Command("LEMMA [FEATURE…]", "inflect a lemma", _generate),
    "why": Command("[RULE]", "explain the last fault's rule, with examples", _why),
    "rules": Command("", "list the rules", _rules),
    "trace": Command("[RULE | TEXT]", "show the rules at work, pair by pair", _trace),
    "prolog": Command("GOAL", "query the engine about the sentence", _prolog),
    "reload": Command("", "read rules, grammar and dictionaries again", _reload),
    "test": Command("[RULE…]", "run the examples of your rules, or of these", _test),
    "undo": Command("", "take back the last choice", _undo),
    "help": Command("", "show this list", _help),
    "quit": Command("", "leave, as Ctrl-D does", _quit),
}
