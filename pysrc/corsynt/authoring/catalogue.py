"""The rules, listed and explained from their own files."""

import re
import textwrap
from collections.abc import Iterator

from corsynt.authoring.cases import Case
from corsynt.authoring.rule_files import examples_of, phenomenon_named, short_path
from corsynt.fault import CATEGORIES
from corsynt.settings import Settings
from corsynt.spelling.rules import explanations
from corsynt.support.terminal import printable
from corsynt.translation import tr
from corsynt.verification.verifier import Phenomenon, Verifier

_MARKDOWN_SYNTAX = re.compile(r"[\\`*_\[\]<>|~&]")
_PAGE_HEAD = """\
# Rules

`corsynt rules list --format markdown` writes this page from the rule files.
`corsynt rules explain ID` shows all the examples of a rule, and the file that holds it. Switch a
rule or a category with `--enable` and `--disable`, or in the [settings](settings.md).
"""


def listing(verifier: Verifier, settings: Settings, width: int) -> Iterator[str]:
    """A line for each rule, with as much of its explanation as fits."""
    rules = all_rules(verifier)
    id_width = max(len(rule.id) for rule in rules)
    on, off = tr("on"), tr("off")
    for rule in rules:
        state = (on if rule.is_on(settings) else off).ljust(len(off))
        origin = "" if rule.is_built_in or not rule.path else f"({short_path(rule.path)}) "
        line = f"{rule.id:{id_width}}  {rule.category:10}  {state}  {origin}{rule.explanation}"
        line = printable(line)
        yield line if len(line) <= width else line[: width - 1] + "…"


def explanation(verifier: Verifier, settings: Settings, name: str, width: int) -> Iterator[str]:
    """A rule's explanation, examples and file."""
    rule = _spelling_rules(verifier).get(name) or phenomenon_named(verifier, name)
    state = "" if rule.is_on(settings) else tr(", off: --enable {rule}", rule=rule.id)
    yield printable(f"{rule.id} ({rule.category}{state})")
    yield from textwrap.wrap(printable(_unbreakable(rule.explanation)), width)
    if rule.path:
        yield ""
        for case in examples_of(verifier, rule):
            yield f"  {'✗' if case.marks else '✓'} {printable(case.marked)}"
        yield ""
        yield printable(short_path(rule.path))


def markdown_page(verifier: Verifier, settings: Settings) -> Iterator[str]:
    """The lines of a page with a table for each category."""
    yield from _PAGE_HEAD.splitlines()
    rules = all_rules(verifier)
    for category in dict.fromkeys(rule.category for rule in rules):
        state = "" if settings.reports(category, category) else " (off by default)"
        yield from ("", f"## {category.capitalize()}{state}", "")
        yield from ("| Rule | Explanation | Example |", "|---|---|---|")
        for rule in rules:
            if rule.category == category:
                cases = examples_of(verifier, rule) if rule.path else []
                example = next((_struck_through(case) for case in cases if case.marks), "")
                yield printable(f"| `{rule.id}` | {_escaped(rule.explanation)} | {example} |")


def all_rules(verifier: Verifier) -> list[Phenomenon]:
    """The speller's rules and the verifier's, by category."""
    rules = [*_spelling_rules(verifier).values(), *verifier.phenomena.values()]
    return sorted(rules, key=lambda rule: (CATEGORIES.index(rule.category), rule.id))


def _spelling_rules(verifier: Verifier) -> dict[str, Phenomenon]:
    """The speller's faults have ids too, but no file."""
    return {
        name: Phenomenon(name, "spelling", text, path="", module="")
        for name, text in explanations(verifier.language).items()
    }


def _struck_through(case: Case) -> str:
    shown, kept_from = "", 0
    for start, end, fixes in case.marks:
        wrong = _emphasised(case.text[start:end], "~~")
        right = _emphasised(fixes[0], "**") if fixes else ""
        shown += _escaped(case.text[kept_from:start]) + " ".join(filter(None, (wrong, right)))
        kept_from = end
    return shown + _escaped(case.text[kept_from:])


def _emphasised(text: str, marker: str) -> str:
    """Markdown wants the spaces outside the markers."""
    return re.sub(r"\S(?:.*\S)?", lambda match: marker + match[0] + marker, _escaped(text))


def _escaped(text: str) -> str:
    return _MARKDOWN_SYNTAX.sub(r"\\\g<0>", text)


def _unbreakable(text: str) -> str:
    return re.sub(r"(?<=«) | (?=[»:;?!])", "\xa0", text)
