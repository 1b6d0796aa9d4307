"""What the engine knows of a loaded rule file."""

from difflib import get_close_matches
from pathlib import Path
from typing import NamedTuple

from corsynt.authoring.cases import Case, parse_case
from corsynt.errors import CorsyntError
from corsynt.translation import tr
from corsynt.verification.bridge import atom
from corsynt.verification.verifier import Phenomenon, Verifier


class Clause(NamedTuple):
    """One clause of a rule that a meta-rule or a word rule names."""

    name: str
    arity: int
    path: str
    line: int


def phenomenon_named(verifier: Verifier, rule: str) -> Phenomenon:
    """The rule file with this id."""
    if rule not in verifier.phenomena:
        close = get_close_matches(rule, verifier.phenomena, n=1)
        hint = (
            tr("did you mean {nearest!r}?", nearest=close[0])
            if close
            else tr("see `corsynt rules list`")
        )
        raise CorsyntError(tr("no rule is named {rule!r}; {hint}", rule=rule, hint=hint))
    return verifier.phenomena[rule]


def examples_of(verifier: Verifier, rule: Phenomenon) -> list[Case]:
    """A rule file's examples, in order."""
    rows = verifier.ask(f"examples({atom(rule.module)})")
    return [parse_case(marked, f"{short_path(rule.path)}:{line}") for marked, line in rows]


def clauses_of(verifier: Verifier, rule: Phenomenon) -> list[Clause]:
    """The clauses of a rule file's rules, in order."""
    clauses = [Clause(*row) for row in verifier.ask(f"clauses({atom(rule.module)})")]
    return sorted(clauses, key=lambda clause: clause.line)


def short_path(path: str) -> str:
    """`path` from the current folder, if it lies under it."""
    here = Path.cwd()
    return str(Path(path).relative_to(here)) if Path(path).is_relative_to(here) else path
