"""Finds SWI-Prolog, starts it in this process, and writes text for it."""

import atexit
import locale
import os
import shutil
import sys
import zlib
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import cache
from pathlib import Path
from typing import Any

from corsynt.errors import NotationError, SetupError
from corsynt.support.cache import cached_object
from corsynt.translation import tr

INSTALL_COMMANDS = {
    "Debian": "sudo apt-get install swi-prolog-nox",
    "Fedora": "sudo dnf install /usr/bin/swipl",
    "macOS": "brew install swi-prolog",
    "Windows": "winget install SWI-Prolog.SWI-Prolog",
}
# An editor that was started from the desktop has few of these on its PATH.
_USUAL_FOLDERS = (
    "~/.local/bin",
    "~/bin",
    "/usr/local/bin",
    "/opt/homebrew/bin",
    "/opt/local/bin",
    "/home/linuxbrew/.linuxbrew/bin",
    "/usr/bin",
    "$ProgramFiles/swipl/bin",
    "$LOCALAPPDATA/Programs/swipl/bin",
    "~/scoop/apps/swipl/current/bin",
)
_LIBRARY, _HOME = "LIBSWIPL_PATH", "SWI_HOME_DIR"
_UTF8_LOCALES = ("C.UTF-8", "en_US.UTF-8", "UTF-8")

_ESCAPES = {code: f"\\x{code:x}\\" for code in (*range(0x20), *range(0x7F, 0xA0), 0x2028, 0x2029)}
_ESCAPES |= {ord("'"): "\\'", ord("\\"): "\\\\"}
_ESCAPES |= dict.fromkeys(range(0xD800, 0xE000), "\ufffd")


class PrologSetupError(SetupError):
    """`trouble` is what went wrong, without the remedy."""

    trouble = ""


def atom(text: str) -> str:
    """`text` as a quoted atom. This is the only way a user's words reach Prolog."""
    return f"'{text if text.isalnum() else text.translate(_ESCAPES)}'"


def file_name(path: Path) -> str:
    """`path` as Prolog names it, even where Python reads file names as ASCII."""
    return path.as_posix().encode(errors="surrogateescape").decode(errors="replace")


def solve(goal: str) -> dict[str, Any]:
    """The first solution of a goal that has one."""
    [solution] = _prolog().query(goal, maxresult=1)
    return dict(solution)


def version() -> tuple[int, ...]:
    """The version of the SWI-Prolog that is in use, such as (9, 0, 4)."""
    number = solve("current_prolog_flag(version, Number)")["Number"]
    return number // 10_000, number // 100 % 100, number % 100


def home() -> str:
    """The folder of the SWI-Prolog that is in use."""
    return str(solve("current_prolog_flag(home, Home)")["Home"])


@cache
def _prolog() -> Any:
    _refuse_what_would_crash()
    exit_function, arguments = sys.exit, sys.argv
    # pyswip encodes the arguments, which it never uses, and fails on a file name in Latin-1.
    sys.argv = []
    try:
        with _environment(_hints() | _utf8_locale()):
            import pyswip
    except Exception as error:  # pyswip raises several unrelated types when it finds no library.
        if type(error).__name__ == "SwiPrologNotFoundError":
            raise _with_remedy(tr("SWI-Prolog was not found")) from None
        raise _with_remedy(tr("SWI-Prolog could not be started ({error})", error=error)) from None
    finally:
        sys.argv = arguments
    # pyswip patches sys.exit to shut Prolog down, which is slow and needless at exit.
    atexit.unregister(pyswip.core.cleanupProlog)
    sys.exit = exit_function
    return pyswip.Prolog


def _with_remedy(trouble: str) -> SetupError:
    system = {"darwin": "macOS", "win32": "Windows"}.get(sys.platform, "Debian")
    error = PrologSetupError(
        tr(
            "{trouble}: install it ({system}: {command}); "
            "`corsynt doctor` has the command for other systems",
            trouble=trouble,
            system=system,
            command=INSTALL_COMMANDS[system],
        )
    )
    error.trouble = trouble
    return error


def _refuse_what_would_crash() -> None:
    if _is_named():
        # Prolog aborts the process when its home lacks the boot file.
        if not _is_home(os.environ[_HOME]):
            raise SetupError(
                tr(
                    "{variable} is {folder}, which is not SWI-Prolog's home",
                    variable=_HOME,
                    folder=os.environ[_HOME],
                )
            )
    elif _executable() is None and any(Path(at, "libswipl.so").exists() for at in (".", "lib")):
        from ctypes.util import find_library

        # pyswip's last resort is the current folder, which may hold anybody's files.
        if find_library("swipl") is None:
            raise _with_remedy(tr("SWI-Prolog was not found"))


def _is_named() -> bool:
    return bool(os.environ.get(_LIBRARY) and os.environ.get(_HOME))


def _executable() -> Path | None:
    usual = [Path(os.path.expandvars(os.path.expanduser(name))) for name in _USUAL_FOLDERS]  # noqa: PTH111
    folders = [Path(sys.prefix, "bin"), *filter(Path.is_absolute, usual)]
    found = shutil.which("swipl") or shutil.which("swipl", path=os.pathsep.join(map(str, folders)))
    return Path(found) if found else None


def _hints() -> dict[str, str]:
    """Variables that lead pyswip to a copy that it would miss, or be slow to find."""
    if _is_named() or (executable := _executable()) is None:
        return {}
    # On Windows pyswip looks in the machine's registry alone.
    if (library := executable.with_name("libswipl.dll")).is_file():
        return {_LIBRARY: str(library), _HOME: str(executable.parent.parent)}
    if runtime := _runtime_of(executable):
        return runtime
    if shutil.which("swipl"):
        return {}
    return {"PATH": os.pathsep.join([str(executable.parent), *os.get_exec_path()])}


def _runtime_of(executable: Path) -> dict[str, str]:
    """The library and home that pyswip would ask the program for at every start."""
    try:
        with executable.open("rb") as file:
            is_script = file.read(2) == b"#!"
        # A version manager's script runs another program from one day to the next.
        if is_script or sys.platform != "linux" or {_HOME, "SWIPL"} & os.environ.keys():
            return {}
        real = executable.resolve()
        name = f"swipl-{zlib.crc32(os.fsencode(real)):08x}"
        found = cached_object(name, [real], lambda: _asked_of(real))
    except (OSError, NotationError):
        return {}
    is_there = os.path.exists(found[_LIBRARY]) and _is_home(found[_HOME])  # noqa: PTH110
    return found if is_there else {}


def _asked_of(executable: Path) -> dict[str, str]:
    import subprocess

    command = [str(executable), "--dump-runtime-variables"]
    printed = subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True).stdout
    lines = (line.removesuffix(";").partition("=") for line in os.fsdecode(printed).splitlines())
    values = {name: value.strip('"') for name, _, value in lines}
    if not values:
        raise ChildProcessError
    return {_LIBRARY: values.get("PLLIBSWIPL", ""), _HOME: values.get("PLBASE", "")}


def _is_home(folder: str) -> bool:
    return any(Path(folder).glob("boot*.prc"))


def _utf8_locale() -> dict[str, str]:
    """In the C locale Prolog can name no file that has an accent, and may not even start."""
    if locale.setlocale(locale.LC_CTYPE) in ("C", "POSIX"):
        for name in _UTF8_LOCALES:
            with suppress(locale.Error):
                locale.setlocale(locale.LC_CTYPE, name)
                return {"LC_ALL": "", "LANG": "C", "LC_CTYPE": name}
    return {}


@contextmanager
def _environment(variables: dict[str, str]) -> Iterator[None]:
    before = {name: os.environ.get(name) for name in variables}
    os.environ.update(variables)
    try:
        yield
    finally:
        for name, value in before.items():
            if value is None:
                del os.environ[name]
            else:
                os.environ[name] = value
