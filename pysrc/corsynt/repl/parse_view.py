"""A sentence's tree, matrix and trace on the screen."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from corsynt.authoring.steps import Event, Step
from corsynt.pipeline import Pipeline
from corsynt.repl.console import Console
from corsynt.repl.readings import Parse, clashing_words, faults_of
from corsynt.support.terminal import display_width, printable
from corsynt.syntax.drawing import draw
from corsynt.syntax.matrix import Option
from corsynt.translation import about, tr
from corsynt.verification.bridge import describe_place

_WORTH_LISTING = 0.005
_CELL = 4


def tree_lines(console: Console, pipeline: Pipeline, parse: Parse) -> Iterator[str]:
    """The tree, with a cross on each clashing link and the reasons below."""
    clashes = [(f, clashing_words(pipeline, parse, f)) for f in faults_of(pipeline, parse)]
    marked = {word for _, words in clashes for word in words}
    cross = console.paint("✗", "clash")
    for line in draw(parse.sentence, parse.tree, marked).split("\n"):
        yield line[:-1] + cross if line.endswith("✗") else line
    for fault, words in clashes:
        positions = ", ".join(map(str, dict.fromkeys(words)))
        yield about(f"{cross} {positions}", printable(f"{fault.message} [{fault.rule}]"))


def matrix_lines(console: Console, pipeline: Pipeline, parse: Parse) -> Iterator[str]:
    """A grid of probabilities if it fits, then the functions and positions of the likely cells."""
    matrix = pipeline.parser.matrix(parse.tree)
    words = range(1, len(parse.tree.tokens) + 1)
    labels = {word: _label(parse, word) for word in words}
    margin = max(map(display_width, labels.values()))
    rows = {word: label + " " * (margin - display_width(label)) for word, label in labels.items()}
    if margin + _CELL * (len(words) + 1) <= console.width:
        yield console.paint(tr("A row depends on a column (%); 0 is the sentence."), "faint")
        yield " " * margin + "".join(f"{governor:{_CELL}}" for governor in (0, *words))
        for word in words:
            cells = (_cell(matrix.get((word, governor))) for governor in (0, *words))
            yield rows[word] + "".join(f"{cell:>{_CELL}}" for cell in cells)
        yield ""
    for word in words:
        options = [
            (option, governor)
            for governor in (0, *words)
            for option in matrix.get((word, governor), ())
            if option.probability >= _WORTH_LISTING
        ]
        options.sort(key=lambda item: -item[0].probability)
        for index, (option, governor) in enumerate(options):
            positions = _positions(option, "+" if word > governor else "-")
            yield tr(
                "{word} {chance:4.0%} {function} of {governor} ({positions})",
                word=" " * margin if index else rows[word],
                chance=option.probability,
                function=option.function,
                governor=_label(parse, governor),
                positions=positions,
            )


def trace_lines(console: Console, pipeline: Pipeline, parse: Parse, only: str) -> Iterator[str]:
    """The fold, a word or pair at a time, for all rules or `only` one.

    A built-in rule that was tried and did not apply shows only when it is asked for.
    """
    rules, heading = pipeline.verifier.phenomena, None
    for event in pipeline.verifier.trace(parse.sentence, parse.tree):
        [(kind, arguments)] = event.items()
        rule = None if kind == "uncovered" else rules[arguments[0]]
        if only and (rule is None or rule.id != only):
            continue
        if kind == "problem":
            yield console.paint(printable(describe_place(arguments[1])), "clash")
            continue
        if kind == "declined" and rule is not None and rule.is_built_in and not only:
            continue
        words = arguments if rule is None else arguments[2]
        if rule is None and words != heading:
            uncovered = about(_heading(parse, words), tr("no rule covers this pair"))
            yield console.paint(uncovered, "faint")
        elif words != heading:
            yield console.paint(_heading(parse, words), "key")
        heading = words
        if rule is not None:
            yield from _attempt_lines(console, parse, Path(rule.path).name, event)


def _attempt_lines(console: Console, parse: Parse, file: str, event: Event) -> Iterator[str]:
    [(kind, (rule, name, words, meta_line, *_))] = event.items()
    chooser = "meta_rule" if len(words) > 1 else "word_rule"
    choice = f"{_at(chooser, file, meta_line)} → {name}/{len(words) + 1}"
    chosen = about(f"  {rule}", choice)
    if kind == "declined":
        yield printable(tr("{chosen}, no clause applies", chosen=chosen))
        return
    step = Step.of(event[kind])
    yield printable(_at(chosen, Path(step.path).name, step.line))
    features = (
        f"{printable(parse.written(word))} {_features(before)}"
        + (f" → {_features(after)}" if set(after) != set(before) else "")
        for word, before, after in zip(step.words, step.before, step.after, strict=True)
        if word
    )
    took = (
        tr("took {term}", term=_term(item["took"][0])) for item in step.outcomes if "took" in item
    )
    yield "    " + "; ".join([*features, *map(printable, took)])
    for fix in step.fixes:
        yield "    " + console.paint(printable(f"✗ {_term(fix)}"), "clash")


def _at(what: str, file: str, line: int) -> str:
    return tr("{what} at {file}:{line}", what=what, file=file, line=line)


def _heading(parse: Parse, words: list[int]) -> str:
    if len(words) == 1:
        return _label(parse, words[0])
    governor, dependent = words
    link = parse.tree.links[dependent - 1]
    function = link.function if link.head == governor else tr("(derived)")
    return f"{_label(parse, governor)} ─{function}→ {_label(parse, dependent)}"


def _label(parse: Parse, word: int) -> str:
    return f"{word} {printable(parse.written(word))}" if word else tr("0 sentence")


def _features(values: list[str | int]) -> str:
    return printable(f"[{' '.join(map(str, values))}]")


def _term(term: Any) -> str:
    """A term from the engine, much as its rule wrote it."""
    if isinstance(term, list):
        return f"[{', '.join(map(_term, term))}]"
    if isinstance(term, dict):
        [(name, arguments)] = term.items()
        parts = list(map(_term, arguments))
        return "-".join(parts) if name == "-" else f"{name}({', '.join(parts)})"
    return str(term) if str(term).isidentifier() or not isinstance(term, str) else f'"{term}"'


def _cell(options: list[Option] | None) -> str:
    if not options:
        return "·"
    probability = sum(option.probability for option in options)
    return f"{100 * probability:.0f}" if probability >= _WORTH_LISTING else "<1"


def _positions(option: Option, sign: str) -> str:
    return ", ".join(
        f"{sign}{distance}{'...' * repeats}" if distance else tr("anywhere")
        for distance, repeats in option.positions
    )
