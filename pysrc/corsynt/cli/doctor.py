"""`corsynt doctor`: checks the installation, and says how to mend it."""

import re
import shlex
import subprocess
import sys
import tomllib
from argparse import ArgumentParser, Namespace
from collections import defaultdict
from collections.abc import Iterator, Mapping
from importlib import metadata
from pathlib import Path
from typing import Literal, NamedTuple

from corsynt import __version__
from corsynt.cli.options import add_hunspell_option, add_language_option, stored_settings
from corsynt.errors import CorsyntError
from corsynt.morphology.locate import Locator
from corsynt.settings import Settings
from corsynt.support import cache
from corsynt.support.language import DEFAULT, Language
from corsynt.support.resources import PROLOG
from corsynt.support.terminal import printable
from corsynt.translation import about, both, tr
from corsynt.verification import swipl

_DEVELOPERS_EXTRAS = ("test", "lint", "train")
_UNIX = ("Debian", "Fedora", "macOS")


class Result(NamedTuple):
    """One line of the report, and the command that mends it on each system."""

    subject: str
    state: Literal["ok", "absent", "FAILED"]
    detail: str
    commands: Mapping[str, str] = {}


def main(arguments: list[str]) -> int:
    """Run the command and return its exit status."""
    parser = ArgumentParser(
        prog="corsynt doctor",
        description=tr("Check SWI-Prolog, the dictionary, the cache and the extras."),
        epilog=tr("Exit status: 1 if a check failed, else 0. An absent extra is no failure."),
    )
    add_language_option(parser.add_argument)
    add_hunspell_option(parser.add_argument)
    options = parser.parse_args(arguments)
    print(printable(f"Corsynt {__version__}, Python {sys.version.split()[0]}, {sys.executable}"))
    status = 0
    for result in _results(options):
        state = tr("FAILED") if result.state == "FAILED" else result.state
        print(f"{state:7}{result.subject:15}{printable(result.detail)}")
        _print_commands(result.commands)
        sys.stdout.flush()
        status |= result.state == "FAILED"
    return status


def _print_commands(commands: Mapping[str, str]) -> None:
    systems = defaultdict(list)
    for system, command in commands.items():
        systems[command].append(system)
    for command, names in systems.items():
        print(" " * 9 + about(", ".join(names), printable(command)))


def _results(options: Namespace) -> Iterator[Result]:
    try:
        stored = stored_settings(options)
        language, folder = Language(stored.language), stored.hunspell_folder
    except CorsyntError as error:
        yield Result(tr("settings"), "FAILED", str(error))
        language, folder = Language(options.language or DEFAULT.code), options.hunspell_folder
    yield (prolog := _prolog())
    yield (dictionary := _dictionary(language, folder))
    yield _cache()
    yield from (_extra(name, needs) for name, needs in _extras().items())
    if prolog.state == dictionary.state == "ok":
        yield _trial(language, folder)


def _prolog() -> Result:
    try:
        version = ".".join(map(str, swipl.version()))
    except CorsyntError as error:
        cause = error.trouble if isinstance(error, swipl.PrologSetupError) else str(error)
        return Result("SWI-Prolog", "FAILED", cause, swipl.INSTALL_COMMANDS)
    return Result(
        "SWI-Prolog", "ok", tr("{version}, in {folder}", version=version, folder=swipl.home())
    )


def _dictionary(language: Language, folder: Path | None) -> Result:
    locator = Locator(language)
    found, trouble = locator.search(folder)
    if found:
        return Result(tr("dictionary"), "ok", both(map(str, found)))
    if folder:
        trouble = tr(
            "{trouble}; no other folder is searched while hunspell-folder is set", trouble=trouble
        )
    from_debian = "sudo apt-get install " + " ".join(locator.labels["packages"])
    if not (url := locator.archive_url):
        return Result(tr("dictionary"), "FAILED", trouble, {"Debian": from_debian})
    install = f"corsynt dict install {url.rpartition('/')[2]}"
    commands = dict.fromkeys(_UNIX, f"curl -LO {url} && {install}")
    commands["Windows"] = f"curl.exe -LO {url}; {install}"
    commands[tr("Debian 12, instead")] = from_debian
    return Result(tr("dictionary"), "FAILED", trouble, commands)


def _cache() -> Result:
    folder = cache.cache_folder()
    if cache.is_writable():
        return Result("cache", "ok", str(folder))
    commands = dict.fromkeys(_UNIX, 'export CORSYNT_CACHE="$HOME/.corsynt-cache"')
    commands["Windows"] = r'setx CORSYNT_CACHE "$env:USERPROFILE\.corsynt-cache"'
    trouble = tr(
        "{folder} cannot be written, so what it lacks is compiled again on every run", folder=folder
    )
    return Result("cache", "FAILED", trouble, commands)


def _extras() -> dict[str, list[str]]:
    """The requirements of each extra that a user may want."""
    extras: dict[str, list[str]] = defaultdict(list)
    if (project := PROLOG.with_name("pyproject.toml")).is_file():
        extras.update(tomllib.loads(project.read_text("utf-8"))["project"]["optional-dependencies"])
    else:
        for line in metadata.requires("corsynt") or []:
            if match := re.fullmatch(r"(.*?) *; *extra == .(.*).", line):
                extras[match[2]].append(match[1])
    return {name: needs for name, needs in extras.items() if name not in _DEVELOPERS_EXTRAS}


def _extra(name: str, requirements: list[str]) -> Result:
    found, missing = [], []
    for requirement in requirements:
        package = re.split(r"[^\w.-]", requirement)[0]
        try:
            found.append(f"{package} {metadata.version(package)}")
        except metadata.PackageNotFoundError:
            missing.append(package)
    if not missing:
        return Result(f"extra {name}", "ok", ", ".join(found))
    pip = "-m pip install " + " ".join(f'"{requirement}"' for requirement in requirements)
    python = shlex.quote(sys.executable)
    if sys.platform == "win32":
        python = "& " * (" " in sys.executable) + subprocess.list2cmdline([sys.executable])
    commands = {tr("Any system"): f"{python} {pip}"}
    return Result(f"extra {name}", "absent", tr("needs {names}", names=both(missing)), commands)


def _trial(language: Language, folder: Path | None) -> Result:
    """The only check of the models and of the libraries that run them."""
    try:
        from corsynt.checker import Checker

        faulty, corrected = language.conventions.trial
        faults = Checker(Settings(language=language.code, hunspell_folder=folder)).check(faulty)
        is_mended = any(corrected in fault.replacements for fault in faults)
        trouble = "" if is_mended else tr("the fault in “{faulty}” was missed", faulty=faulty)
    except (CorsyntError, ImportError) as error:
        trouble = str(error)
    if trouble:
        advice = {tr("Any system"): tr("install Corsynt again, with pip install --force-reinstall")}
        return Result(tr("a sentence"), "FAILED", trouble, advice)
    return Result(tr("a sentence"), "ok", tr("checked and corrected"))
