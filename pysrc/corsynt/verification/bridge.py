"""The one Prolog engine of this process."""

import atexit
import json
import shutil
import sys
import threading
from functools import cache
from typing import Any

from corsynt.errors import CorsyntError, NotationError, SetupError
from corsynt.resources import PROLOG

LOCK = threading.RLock()
"""Held while talking to the engine, whose loaded rules and known words are shared."""

_ESCAPES = {code: f"\\x{code:x}\\" for code in (*range(0x20), *range(0x7F, 0xA0), 0x2028, 0x2029)}
_ESCAPES |= {ord("'"): "\\'", ord("\\"): "\\\\"}
_ESCAPES |= dict.fromkeys(range(0xD800, 0xE000), "\ufffd")


def atom(text: str) -> str:
    """`text` as a quoted atom. This is the only way a user's words reach Prolog."""
    return f"'{text if text.isalnum() else text.translate(_ESCAPES)}'"


def ask(request: str) -> Any:
    """The engine's answer to a request of `prolog/engine/bridge.pl`."""
    with LOCK:
        [solution] = _prolog().query(f"bridge:answer({request}, Reply)", maxresult=1)
    [(status, [result])] = json.loads(solution["Reply"]).items()
    if status == "rule_error":
        raise NotationError(describe_place(result))
    if status == "error":
        raise CorsyntError(f"the rule engine failed: {result}")
    return result


def describe_place(place: dict[str, list[Any]]) -> str:
    """An at(File, Line, Text) term as an error message."""
    file, line, text = place["at"]
    return f"{file}:{line}: {text}" if line else f"{file}: {text}"


@cache
def _prolog() -> Any:
    remedy = "install it (Debian: apt-get install swi-prolog-nox)"
    if shutil.which("swipl") is None:
        raise SetupError(f"SWI-Prolog was not found: {remedy}")
    exit_function = sys.exit
    try:
        import pyswip
    except Exception as error:  # pyswip raises several unrelated types when it finds no library.
        raise SetupError(f"SWI-Prolog could not be started ({error}): {remedy}") from None
    # pyswip patches sys.exit to shut Prolog down, which is slow and needless at exit.
    atexit.unregister(pyswip.core.cleanupProlog)
    sys.exit = exit_function
    list(pyswip.Prolog.query(f"use_module({atom(str(PROLOG / 'corsynt.pl'))}, [])"))
    return pyswip.Prolog
