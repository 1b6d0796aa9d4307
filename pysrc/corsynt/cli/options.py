"""The checker's options, the same in every front end."""

from argparse import ArgumentParser, BooleanOptionalAction, Namespace
from collections.abc import Callable
from pathlib import Path

from corsynt import settings_files
from corsynt.settings import CHOICES, Settings
from corsynt.support.language import DEFAULT, Language, language_codes
from corsynt.support.terminal import warn
from corsynt.translation import tr


def _names(listed: str) -> list[str]:
    return listed.replace(",", " ").split()


def add_language_option(add: Callable[..., object]) -> None:
    """Add `--language`, through a parser's `add_argument`."""
    add(
        "--language",
        choices=language_codes(),
        help=tr("the language of the text (default: {code})", code=DEFAULT.code),
    )


def add_hunspell_option(add: Callable[..., object]) -> None:
    """Add `--hunspell-folder`, likewise."""
    add(
        "--hunspell-folder",
        metavar=tr("FOLDER"),
        type=Path,
        help=tr("where the language's Hunspell dictionary is"),
    )


def stored_settings(options: Namespace) -> Settings:
    """For a command without the checker's options: the settings files, under those it has."""
    given = {"language": options.language, "hunspell-folder": vars(options).get("hunspell_folder")}
    return settings_files.overlay(settings_files.load(Path.cwd()).settings, given)


def language_from(options: Namespace) -> Language:
    """The language of `--language`, or else of the settings files."""
    return Language(options.language or stored_settings(options).language)


def add_checker_options(parser: ArgumentParser) -> None:
    """Add the options that `settings_from` reads."""
    add = parser.add_argument_group(tr("checker")).add_argument
    add_language_option(add)
    for switch, purpose in (
        ("--enable", tr("switch on these rules or categories (comma-separated)")),
        ("--disable", tr("switch off these rules or categories (comma-separated)")),
    ):
        add(switch, metavar=tr("NAMES"), type=_names, action="extend", default=[], help=purpose)
    add(
        "--rules",
        metavar=tr("PATH"),
        type=Path,
        action="append",
        default=[],
        help=tr("load this Prolog rule file, or folder of them (repeatable)"),
    )
    add(
        "--grammar",
        metavar=tr("FOLDER"),
        type=Path,
        help=tr("prefer the grammar files in this folder"),
    )
    add(
        "--dictionary",
        metavar=tr("FILE"),
        dest="dictionaries",
        type=Path,
        action="append",
        default=[],
        help=tr("accept the words of this dictionary (repeatable)"),
    )
    add_hunspell_option(add)
    add(
        "--spelling-bias",
        choices=CHOICES["spelling-bias"],
        help=tr("favour slips of the keyboard, or spelling by ear (default: balanced)"),
    )
    add(
        "--typography",
        choices=CHOICES["typography"],
        help=tr("whose usage `--enable typography` follows (default: france)"),
    )
    add(
        "--orthography",
        choices=CHOICES["orthography"],
        help=tr("ask for the spelling of before or after the 1990 reform (default: both)"),
    )
    add(
        "--thorough",
        action=BooleanOptionalAction,
        help=tr("parse every sentence in full: slower, and finds a few more faults"),
    )
    add(
        "--config",
        metavar=tr("FILE"),
        type=Path,
        help=tr("read this settings file, not the closest corsynt.toml or pyproject.toml"),
    )
    add(
        "--trust-settings",
        action="store_true",
        help=tr("let the settings file that was found load its Prolog rules"),
    )


def configuration_from(
    options: Namespace, near: Path | None = None
) -> settings_files.Configuration:
    """The settings files that apply at `near` (by default, here), under the options given."""
    configuration = settings_files.load(
        near or Path.cwd(), named=options.config, trust=options.trust_settings
    )
    for warning in configuration.warnings:
        warn(warning)
    stored = configuration.settings
    configuration.settings = settings_files.overlay(
        stored,
        {
            "language": options.language,
            "enable": options.enable,
            "disable": options.disable,
            "rules": [path.absolute() for path in options.rules],
            "dictionaries": [path.absolute() for path in options.dictionaries],
            "grammar": options.grammar,
            "hunspell-folder": options.hunspell_folder,
            "spelling-bias": options.spelling_bias,
            "typography": options.typography,
            "orthography": options.orthography,
            "thorough": options.thorough,
        },
    )
    language = Language(configuration.settings.language)
    for name in ("typography", "orthography"):
        if vars(options)[name] and name not in language.conventions.settings:
            warn(tr("--{name} has no effect on {language}", name=name, language=language.name))
    if language.code != stored.language and (stored.rules or stored.grammar):
        warn(
            tr(
                "the rules and grammar of the settings file are for {language}, and were left out",
                language=Language(stored.language).name,
            )
        )
    return configuration


def settings_from(options: Namespace, near: Path | None = None) -> Settings:
    """The `Settings` that the user's files and the options of `add_checker_options` ask for."""
    return configuration_from(options, near).settings
