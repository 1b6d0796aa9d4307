"""Loads the engine and a language's rules, compiled into one file of the cache where it can be.

Another process compiles, so this one never holds a half-loaded file. Sources that draw a warning
are not kept compiled: the loader then reads them itself, and reports it with its line.
"""

import os
import sys
from pathlib import Path

from corsynt.errors import NotationError
from corsynt.support.cache import cached_file
from corsynt.support.language import Language
from corsynt.support.resources import PROLOG, file_stamp
from corsynt.verification import swipl

_LIBRARIES = ("error", "lists", "apply", "prolog_wrap")
_FAULTY_SOURCES = b"faulty"
_COMPILING_SECONDS = 120
_COMPILER = (
    f"import sys; sys.path[:] = sys.argv[4:]; import {__name__} as e; e.write(*sys.argv[1:4])"
)
_ENGINE = (PROLOG / "engine" / "bridge.pl", PROLOG / "vocabulary.pl")
_WHOLE, _ALONE = "whole", "alone"
_PACKED_TABLES = "the_packed_tables"


def load(language: Language, *, with_engine: bool) -> Path | None:
    """Put a language in force for the first time. A process's first one brings the engine.

    Returns the compiled file, if one stands for the sources.
    """
    extent = _WHOLE if with_engine else _ALONE
    sources = [*_files(PROLOG / "engine"), str(_ENGINE[-1]), *_files(language.prolog)]
    sources += _files(language.dictionaries / "tables", ".txt")
    stamps = list(map(file_stamp, sources))

    def is_unchanged() -> bool:
        return list(map(file_stamp, sources)) == stamps

    def build() -> bytes:
        content = _compiled_elsewhere(language, extent)
        if not is_unchanged():
            raise InterruptedError
        return content

    try:
        details = "\n".join([_prolog_build(), *sources])
        compiled = cached_file(
            f"rules-{language.code}-{extent}", [*sources, __file__], details, build
        )
        is_loaded = compiled is not None and _load_compiled(compiled, language)
    except (OSError, NotationError):
        is_loaded = False
    if not is_loaded:
        swipl.solve(", ".join(map(_use, _ENGINE)))
    turn_to(language)
    if not is_loaded or not is_unchanged():
        return None
    swipl.solve("loader:adopt_loaded_rules")
    return compiled


def turn_to(language: Language) -> None:
    """Put a language in force."""
    swipl.solve(f"language:enter_language({swipl.atom(language.code)})")


def _use(path: Path) -> str:
    return f"use_module({_path(path)}, [])"


def _files(top: Path, suffix: str = ".pl") -> list[str]:
    return sorted(
        f"{folder}{os.sep}{name}"
        for folder, _, names in os.walk(top)
        for name in names
        if name.endswith(suffix) and name[0] != "."
    )


def _prolog_build() -> str:
    flags = ("version", "arch", "home", "compiled_at")
    goal = ", ".join(f"ignore(current_prolog_flag({flag}, {flag.title()}))" for flag in flags)
    return repr([value for value in swipl.solve(goal).values() if isinstance(value, int | str)])


def _path(path: Path) -> str:
    return swipl.atom(swipl.file_name(path))


def _load_compiled(path: Path, language: Language) -> bool:
    with path.open("rb") as file:
        if file.read(len(_FAULTY_SOURCES)) == _FAULTY_SOURCES:
            return False
    # Another process may have pruned the file by now.
    goal = f"""\\+ catch(setup_call_cleanup(open({_path(path)}, read, _In, [type(binary)]),
                                           load_files(compiled_{language.code},
                                                      [stream(_In), format(qlf)]),
                                           close(_In)),
                        error(_, _), fail)
               ->  Loaded = 0
               ;   Loaded = 1"""
    return bool(swipl.solve(goal)["Loaded"])


def _compiled_elsewhere(language: Language, extent: str) -> bytes:
    """Raises `OSError` where trying again may do better."""
    import subprocess
    import tempfile

    # In an embedded Python, such as a web server's, the executable is the host program.
    if not Path(sys.executable or "").name.lower().startswith("python"):
        raise ChildProcessError
    with tempfile.TemporaryDirectory(prefix="corsynt-") as folder:
        arguments = [folder, language.code, extent, *map(os.fspath, sys.path)]
        try:
            subprocess.run(
                [sys.executable, "-P", "-c", _COMPILER, *arguments],
                stdin=subprocess.DEVNULL,
                capture_output=True,
                timeout=_COMPILING_SECONDS,
                check=True,
            )
        except subprocess.SubprocessError:
            raise ChildProcessError from None
        return Path(folder, f"compiled_{language.code}.qlf").read_bytes()


def write(folder: str, code: str, extent: str) -> None:
    """Compile into `folder`. For a process of its own."""
    language = Language(code)
    engine = [
        *(f"load_files(library({name}), [qcompile(part), imports([])])" for name in _LIBRARIES),
        *map(_use, _ENGINE),
    ]
    if extent == _ALONE:
        # What is loaded already stays out of the compiled file.
        swipl.solve(", ".join(map(_use, _ENGINE)))
    directives = [
        f"module(compiled_{code}, [])",
        "encoding(utf8)",
        "set_prolog_flag(optimise, true)",
        *(engine if extent == _WHOLE else ()),
        *map(_use, map(Path, _files(language.prolog))),
    ]
    source = Path(folder, f"compiled_{code}.pl")
    clauses = [*(f":- {goal}" for goal in directives), _PACKED_TABLES]
    source.write_text("".join(f"{clause}.\n" for clause in clauses), encoding="utf-8")
    complaints = swipl.solve(f"""
        asserta(( user:message_hook(_, _Kind, _) :-
                      memberchk(_Kind, [error, warning]), flag(complaints, _N, _N + 1) )),
        asserta(( user:term_expansion({_PACKED_TABLES}, _Clauses) :-
                      tables:packed_tables({_path(language.dictionaries)}, _Clauses) )),
        catch(( qcompile({_path(source)}, [include(user)]),
                language:enter_language({swipl.atom(code)}),
                loader:adopt_loaded_rules,
                forall(loader:came_compiled(_Module), declarations:check_declarations(_Module))
              ),
              _, flag(complaints, _, 1)),
        flag(complaints, Count, Count)""")["Count"]
    if complaints:
        source.with_suffix(".qlf").write_bytes(_FAULTY_SOURCES)
