"""`corsynt doctor`: checks the installation, and says how to mend it."""

import re
import shlex
import subprocess
import sys
import tomllib
from argparse import ArgumentParser
from collections import defaultdict
from collections.abc import Iterator, Mapping
from importlib import metadata
from pathlib import Path
from typing import Literal, NamedTuple

from corsynt import __version__, settings_files
from corsynt.errors import CorsyntError
from corsynt.morphology.locate import ARCHIVE, ARCHIVE_URL, search
from corsynt.settings import Settings
from corsynt.support import cache
from corsynt.support.resources import PROLOG
from corsynt.support.terminal import printable
from corsynt.translation import about, both, tr
from corsynt.verification import swipl

_DEVELOPERS_EXTRAS = ("test", "lint", "train")
_FAULTY, _CORRECTED = "Les enfants est là.", "sont"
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
    parser.add_argument(
        "--hunspell-folder", metavar=tr("FOLDER"), type=Path, help=tr("where fr.dic and fr.aff are")
    )
    options = parser.parse_args(arguments)
    print(printable(f"Corsynt {__version__}, Python {sys.version.split()[0]}, {sys.executable}"))
    status = 0
    for result in _results(options.hunspell_folder):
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


def _results(folder: Path | None) -> Iterator[Result]:
    try:
        folder = folder or settings_files.load(Path.cwd()).settings.hunspell_folder
    except CorsyntError as error:
        yield Result(tr("settings"), "FAILED", str(error))
    yield (prolog := _prolog())
    yield (dictionary := _dictionary(folder))
    yield _cache()
    yield from (_extra(name, needs) for name, needs in _extras().items())
    if prolog.state == dictionary.state == "ok":
        yield _trial(folder)


def _prolog() -> Result:
    try:
        version = ".".join(map(str, swipl.version()))
    except CorsyntError as error:
        cause = error.trouble if isinstance(error, swipl.PrologSetupError) else str(error)
        return Result("SWI-Prolog", "FAILED", cause, swipl.INSTALL_COMMANDS)
    return Result(
        "SWI-Prolog", "ok", tr("{version}, in {folder}", version=version, folder=swipl.home())
    )


def _dictionary(folder: Path | None) -> Result:
    dic, trouble = search(folder)
    if dic:
        return Result(tr("dictionary"), "ok", str(dic))
    if folder:
        trouble = tr(
            "{trouble}; no other folder is searched while hunspell-folder is set", trouble=trouble
        )
    install = f"corsynt dict install {ARCHIVE}"
    commands = dict.fromkeys(_UNIX, f"curl -LO {ARCHIVE_URL} && {install}")
    commands["Windows"] = f"curl.exe -LO {ARCHIVE_URL}; {install}"
    commands[tr("Debian 12, instead")] = "sudo apt-get install hunspell-fr-comprehensive"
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


def _trial(folder: Path | None) -> Result:
    """The only check of the models and of the libraries that run them."""
    try:
        from corsynt.checker import Checker

        faults = Checker(Settings(hunspell_folder=folder)).check(_FAULTY)
        is_mended = any(_CORRECTED in fault.replacements for fault in faults)
        trouble = "" if is_mended else tr("the fault in “{faulty}” was missed", faulty=_FAULTY)
    except (CorsyntError, ImportError) as error:
        trouble = str(error)
    if trouble:
        advice = {tr("Any system"): tr("install Corsynt again, with pip install --force-reinstall")}
        return Result(tr("a sentence"), "FAILED", trouble, advice)
    return Result(tr("a sentence"), "ok", tr("checked and corrected"))
