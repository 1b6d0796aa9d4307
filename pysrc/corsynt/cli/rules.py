"""`corsynt rules`: list, explain, start, test and diagnose rules."""

import shlex
import shutil
import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from corsynt.cli.options import (
    add_checker_options,
    add_language_option,
    language_from,
    settings_from,
)
from corsynt.errors import CorsyntError
from corsynt.settings import Settings
from corsynt.support.resources import PROLOG
from corsynt.support.terminal import as_sentence, printable
from corsynt.translation import tr

if TYPE_CHECKING:
    from corsynt.verification.verifier import Phenomenon, Verifier


def _parser() -> ArgumentParser:
    parser = ArgumentParser(prog="corsynt rules", description=tr("Work with the grammar rules."))
    commands = parser.add_subparsers(required=True, metavar=tr("COMMAND"))

    def command(name: str, purpose: str) -> ArgumentParser:
        return commands.add_parser(name, help=purpose, description=as_sentence(purpose))

    listing = command("list", tr("list the rules"))
    listing.add_argument("--format", choices=("text", "markdown"), default="text")
    listing.set_defaults(run=_list)

    explain = command("explain", tr("show a rule's explanation, examples and file"))
    explain.add_argument("id", metavar=tr("ID"))
    explain.set_defaults(run=_explain)

    new = command("new", tr("create a working rule file to start from"))
    new.add_argument("name", metavar=tr("NAME"), help=tr("the rule's id; the file is NAME.pl"))
    add_language_option(new.add_argument)
    new.set_defaults(run=_new)

    test = command("test", tr("run the examples of rule files and case files"))
    test.epilog = tr(
        "Exit status: 0 if all is well, 1 with failures, 2 if a file cannot be loaded."
    )
    test.add_argument(
        "targets",
        nargs="*",
        metavar=tr("FILE"),
        help=tr(
            "a rule file (.pl), a folder of them, a case file or a rule's id (default: all rules)"
        ),
    )
    test.set_defaults(run=_test)

    diagnose = command(
        "diagnose", tr("say which stage lost each miss and false alarm of case files")
    )
    diagnose.add_argument("files", nargs="+", type=Path, metavar=tr("FILE"), help=tr("a case file"))
    diagnose.add_argument("--totals", action="store_true", help=tr("print only the totals"))
    diagnose.set_defaults(run=_diagnose)

    command("engine", tr("print the path of the file to load in swipl")).set_defaults(run=_engine)
    for checking in (listing, explain, test, diagnose):
        add_checker_options(checking)
    return parser


def main(arguments: list[str]) -> int:
    """Run the command and return its exit status."""
    options = _parser().parse_args(arguments)
    status: int = options.run(options)
    return status


def _verifier(settings: Settings) -> "Verifier":
    from corsynt.spelling.rules import SPELLING_RULES
    from corsynt.verification.verifier import Verifier

    return Verifier(settings, SPELLING_RULES)


def _print_lines(lines: Iterable[str]) -> int:
    for line in lines:
        print(line)
    return 0


def _list(options: Namespace) -> int:
    from corsynt.authoring import catalogue

    settings = settings_from(options)
    if options.format == "markdown":
        return _print_lines(catalogue.markdown_page(_verifier(settings), settings))
    width = shutil.get_terminal_size().columns if sys.stdout.isatty() else sys.maxsize
    return _print_lines(catalogue.listing(_verifier(settings), settings, width))


def _explain(options: Namespace) -> int:
    from corsynt.authoring.catalogue import explanation

    settings = settings_from(options)
    width = min(shutil.get_terminal_size().columns, 100)
    return _print_lines(explanation(_verifier(settings), settings, options.id, width))


def _new(options: Namespace) -> int:
    from corsynt.authoring.starter import write_starter

    path = printable(shlex.quote(str(write_starter(options.name, language_from(options)))))
    flag = f"--language {options.language} " if options.language else ""
    print(tr("Created {path}. Edit it, then:", path=path))
    print(f"  corsynt rules test {flag}{path}    " + tr("to run its examples"))
    print(f"  corsynt {flag}--rules {path}       " + tr("to try it on your own sentences"))
    return 0


def _engine(_: Namespace) -> int:
    print(PROLOG / "corsynt.pl")
    return 0


def _test(options: Namespace) -> int:
    from corsynt.authoring.cases import read_cases
    from corsynt.authoring.rule_files import phenomenon_named
    from corsynt.authoring.runner import Report, run_cases, run_rule
    from corsynt.checker import Checker, pipeline_of

    rule_paths, case_files, ids = _sorted_targets(options.targets)
    cases = [case for path in case_files for case in read_cases(path)]
    settings = settings_from(options)
    checker = Checker(replace(settings, rules=(*settings.rules, *rule_paths)))
    verifier = pipeline_of(checker).verifier
    rules = [phenomenon_named(verifier, name) for name in ids]
    rules += [rule for path in rule_paths for rule in _rules_at(path, verifier)]

    report = Report()
    for rule in dict.fromkeys(rules) if options.targets else verifier.phenomena.values():
        run_rule(checker, rule, report)
    run_cases(checker, cases, report)
    if not report.examples and not report.failures:
        raise CorsyntError(tr("{case_files}: no sentence to test", case_files=case_files[0]))
    _print_lines([*report.failures, *report.notes, report.summary()])
    return 1 if report.failures else 0


def _diagnose(options: Namespace) -> int:
    from corsynt.authoring.cases import read_cases
    from corsynt.authoring.diagnosis import Diagnostician, totals
    from corsynt.checker import Checker

    cases = [case for path in options.files for case in read_cases(path)]
    if not cases:
        raise CorsyntError(tr("{files}: no sentence to diagnose", files=options.files[0]))
    losses = []
    for loss in Diagnostician(Checker(settings_from(options))).losses(cases):
        losses.append(loss)
        if not options.totals:
            print(loss.describe())
    return _print_lines(totals(cases, losses))


def _sorted_targets(targets: list[str]) -> tuple[list[Path], list[Path], list[str]]:
    """Rule files and their folders, case files, and ids."""
    rule_paths, case_files, ids = [], [], []
    for target in targets:
        path = Path(target)
        if path.suffix == ".pl" or path.is_dir():
            rule_paths.append(path)
        elif path.exists() or path.suffix or path.name != target:
            case_files.append(path)
        elif Path(f"{target}.pl").is_file():
            rule_paths.append(Path(f"{target}.pl"))
        else:
            ids.append(target)
    return rule_paths, case_files, ids


def _rules_at(path: Path, verifier: "Verifier") -> list["Phenomenon"]:
    from corsynt.verification.verifier import rule_files

    files = set(map(str, rule_files([path])))
    if rules := [rule for rule in verifier.phenomena.values() if rule.path in files]:
        return rules
    raise CorsyntError(
        tr("{path}: no rule to test; a rule file declares a phenomenon/3", path=path)
    )
