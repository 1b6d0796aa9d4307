"""What `verify-corpus` does with its options."""

import os
import sys
from argparse import Namespace
from contextlib import closing, suppress
from functools import partial
from pathlib import Path

from corsynt.corpus import reporters
from corsynt.corpus.batching import locally, on_cluster
from corsynt.corpus.judging import Judge, new_checker
from corsynt.corpus.output import Output, OutputFile, record_path
from corsynt.corpus.progress_bar import ProgressBar
from corsynt.corpus.reading import Reading, sections
from corsynt.corpus.run import Action, Run
from corsynt.corpus.summary import Summary
from corsynt.corpus.walking import STANDARD_INPUT, Patterns, Walker
from corsynt.errors import CorsyntError
from corsynt.formats.decoding import codec_named
from corsynt.settings import Settings
from corsynt.settings_files import Configuration
from corsynt.support.language import Language
from corsynt.support.terminal import allows_colour, warn
from corsynt.translation import ENGLISH, language, speaking, tr, tr_count


def verify(options: Namespace, configuration: Configuration) -> int:
    """Check the corpus, and return the exit status."""
    action: Action = "fix" if options.fix else "diff" if options.diff else "report"
    # A SARIF log holds the run's errors, and must not depend on the locale.
    with speaking(ENGLISH if options.format == "sarif" else language()):
        summary, left_out = _check(options, configuration, action)
    checked = Language(configuration.settings.language)
    if not options.quiet:
        _print_summary(summary, checked, action, 0 if options.list_skipped else left_out)
    elif nothing := summary.nothing_checked(checked):
        print(nothing, file=sys.stderr)
    if summary.problems:
        return 2
    return 1 if summary.faults or (action == "diff" and summary.corrections) else 0


def _check(options: Namespace, configuration: Configuration, action: Action) -> tuple[Summary, int]:
    """The totals, and how many files were left out."""
    settings = configuration.settings
    reading = Reading(
        format=options.input_format,
        lines=options.lines,
        field=options.field,
        encoding=options.encoding and codec_named(options.encoding),
        language=Language(settings.language),
    )
    walker = _walker(options, configuration)
    inputs = list(walker.inputs(options.paths))
    for name, reason in walker.skipped if options.list_skipped else ():
        warn(tr("{name}: skipped: {reason}", name=name, reason=reason))
    for file in walker.settings_files:
        if not options.config and file != configuration.project_file:
            warn(tr("{file} is not applied; check its folder alone to use it", file=file))
    judge = Judge(partial(new_checker, settings))
    if options.scheduler:
        spread = on_cluster(options.scheduler, settings)
    else:
        spread = locally(judge, options.jobs or _cores())
    output, finished = _output(options, settings, reading, action), False
    try:
        bar = ProgressBar(sum(input.size for input in inputs), wanted=not options.quiet)
        with closing(bar):
            quiet = options.quiet and not options.list_skipped
            run = Run(
                output, _reporter(options, output, reading.language), action, judge, bar, quiet
            )
            run.over(sections(inputs, reading), spread)
        finished = True
    except KeyboardInterrupt:
        if options.output and record_path(options.output).exists():
            warn(tr("interrupted; add --resume to the same command to go on"))
        raise
    finally:
        output.close(finished)
    return output.progress.summary, walker.left_out


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _walker(options: Namespace, configuration: Configuration) -> Walker:
    exclude = [Patterns(folder, lines) for folder, lines in configuration.exclusions]
    include = []
    # On the command line, a pattern may be relative to here or to a folder being checked.
    for folder in (Path(), *(Path(name) for name in options.paths if os.path.isdir(name))):  # noqa: PTH112
        exclude += [Patterns(folder, options.exclude)] if options.exclude else []
        include += [Patterns(folder, options.include)] if options.include else []
    if options.output is None:
        return Walker(exclude, include, groups=options.include_format)
    for name in options.paths:
        with suppress(OSError):
            status = os.fstat(0) if name == STANDARD_INPUT else Path(name).stat()
            if options.output.is_file() and os.path.samestat(status, options.output.stat()):
                raise CorsyntError(
                    tr(
                        "--output would overwrite {output}, which is an input",
                        output=options.output,
                    )
                )
    ours = [options.output, record_path(options.output)]
    return Walker(exclude, include, ours, options.include_format)


def _output(options: Namespace, settings: Settings, reading: Reading, action: Action) -> Output:
    if options.output is None:
        return Output()
    from corsynt.corpus.bundle import Bundle

    fingerprint = f"{Bundle.of(settings).digest()} {reading} {options.format}"
    return OutputFile(options.output, fingerprint if action == "report" else None, options.resume)


def _reporter(options: Namespace, output: Output, checked: Language) -> reporters.Reporter:
    if options.diff or (options.fix and STANDARD_INPUT in options.paths):
        return reporters.Reporter()
    if options.format == "text":
        return reporters.Text(checked, colour=output.is_terminal and allows_colour())
    return {
        "jsonl": reporters.JsonLines,
        "sarif": reporters.Sarif,
        "unknown-words": reporters.UnknownWords,
    }[options.format]()


def _print_summary(summary: Summary, checked: Language, action: Action, left_out: int) -> None:
    lines = list(summary.lines(checked, are_corrections_made=action == "fix"))
    if left_out:
        lines.append(
            tr_count(
                "Left out {count:,} file; see --list-skipped, --include and --include-format.",
                "Left out {count:,} files; see --list-skipped, --include and --include-format.",
                left_out,
            )
        )
    print("\n".join(lines), file=sys.stderr)
