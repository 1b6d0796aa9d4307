"""Loads the engine and the built-in rules, compiled into one file of the cache where it can be.

Another process compiles, so this one never holds a half-loaded file. Sources that draw a warning
are not kept compiled: the loader then reads them itself, and reports it with its line.
"""

import os
import sys
from pathlib import Path

from corsynt.errors import NotationError
from corsynt.support.cache import cached_file
from corsynt.support.resources import LANGUAGE, PROLOG, file_stamp
from corsynt.verification import swipl

_LIBRARIES = ("error", "pairs", "lists", "apply", "prolog_wrap")
_FAULTY_SOURCES = b"faulty"
_COMPILING_SECONDS = 120
_COMPILER = f"import sys; sys.path[:] = sys.argv[2:]; import {__name__} as e; e.write(sys.argv[1])"


def load() -> None:
    """Make the engine ready for requests."""
    sources = _prolog_files(PROLOG)
    stamps = list(map(file_stamp, sources))

    def is_unchanged() -> bool:
        return list(map(file_stamp, sources)) == stamps

    def build() -> bytes:
        content = _compiled_elsewhere()
        if not is_unchanged():
            raise InterruptedError
        return content

    try:
        details = "\n".join([_prolog_build(), *map(str, sources)])
        compiled = cached_file("rules", [*sources, Path(__file__)], details, build)
        is_loaded = compiled is not None and _load_compiled(compiled)
    except (OSError, NotationError):
        is_loaded = False
    if not is_loaded:
        swipl.solve(f"use_module({_path(PROLOG / 'corsynt.pl')}, [])")
    elif is_unchanged():
        swipl.solve("loader:adopt_loaded_rules")


def _prolog_files(folder: Path) -> list[Path]:
    return sorted((path for path in folder.rglob("*.pl") if path.name[0] != "."), key=str)


def _prolog_build() -> str:
    flags = ("version", "arch", "home", "compiled_at")
    goal = ", ".join(f"ignore(current_prolog_flag({flag}, {flag.title()}))" for flag in flags)
    return repr([value for value in swipl.solve(goal).values() if isinstance(value, int | str)])


def _path(path: Path) -> str:
    return swipl.atom(swipl.file_name(path))


def _load_compiled(path: Path) -> bool:
    with path.open("rb") as file:
        if file.read(len(_FAULTY_SOURCES)) == _FAULTY_SOURCES:
            return False
    # Another process may have pruned the file by now.
    goal = f"""\\+ catch(setup_call_cleanup(open({_path(path)}, read, _In, [type(binary)]),
                                           load_files(compiled, [stream(_In), format(qlf)]),
                                           close(_In)),
                        error(_, _), fail)
               ->  Loaded = 0
               ;   Loaded = 1"""
    return bool(swipl.solve(goal)["Loaded"])


def _compiled_elsewhere() -> bytes:
    """Raises `OSError` where trying again may do better."""
    import subprocess
    import tempfile

    # In an embedded Python, such as a web server's, the executable is the host program.
    if not Path(sys.executable or "").name.lower().startswith("python"):
        raise ChildProcessError
    with tempfile.TemporaryDirectory(prefix="corsynt-") as folder:
        try:
            subprocess.run(
                [sys.executable, "-P", "-c", _COMPILER, folder, *map(os.fspath, sys.path)],
                stdin=subprocess.DEVNULL,
                capture_output=True,
                timeout=_COMPILING_SECONDS,
                check=True,
            )
        except subprocess.SubprocessError:
            raise ChildProcessError from None
        return Path(folder, "compiled.qlf").read_bytes()


def write(folder: str) -> None:
    """Compile into `folder`. For a process of its own."""
    rules = _prolog_files(PROLOG / LANGUAGE / "rules")
    ours = [PROLOG / "corsynt.pl", PROLOG / "vocabulary.pl", *rules]
    directives = [
        "module(compiled, [])",
        "encoding(utf8)",
        *(f"load_files(library({name}), [qcompile(part), imports([])])" for name in _LIBRARIES),
        *(f"use_module({_path(path)}, [])" for path in ours),
    ]
    source = Path(folder, "compiled.pl")
    source.write_text("".join(f":- {goal}.\n" for goal in directives), encoding="utf-8")
    complaints = swipl.solve(f"""
        asserta(( user:message_hook(_, _Kind, _) :-
                      memberchk(_Kind, [error, warning]), flag(complaints, _N, _N + 1) )),
        catch(qcompile({_path(source)}, [include(user)]), _, flag(complaints, _, 1)),
        flag(complaints, Count, Count)""")["Count"]
    if complaints:
        source.with_suffix(".qlf").write_bytes(_FAULTY_SOURCES)
