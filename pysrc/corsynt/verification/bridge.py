"""The one Prolog engine of this process."""

import json
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any

from corsynt.errors import CorsyntError, NotationError
from corsynt.support.language import Language
from corsynt.translation import about, tr
from corsynt.verification import engine, swipl
from corsynt.verification.engine_messages import translated
from corsynt.verification.swipl import atom as atom
from corsynt.verification.ticker import Ticker

LOCK = threading.RLock()
"""Held while talking to the engine, whose loaded rules and known words are shared."""


@dataclass
class _State:
    loaded: dict[str, Path | None] = field(default_factory=dict)
    in_force: str = ""


_STATE = _State()


@contextmanager
def speaking(language: Language) -> Iterator[None]:
    """Holds the engine, with this language in force. The first use starts it."""
    with LOCK:
        if _STATE.in_force != language.code:
            _STATE.in_force = ""
            if language.code in _STATE.loaded:
                engine.turn_to(language)
            else:
                _STATE.loaded[language.code] = engine.load(language, with_engine=not _STATE.loaded)
            _STATE.in_force = language.code
        yield


def ask(request: str) -> Any:
    """The engine's answer to a request of `prolog/engine/bridge.pl`. For use within `speaking`."""
    with LOCK, _ticker():
        solution = swipl.solve(f"bridge:answer({request}, Reply)")
    [(status, [result])] = json.loads(solution["Reply"]).items()
    if status == "rule_error":
        raise NotationError(describe_place(result))
    if status == "error":
        raise CorsyntError(tr("the rule engine failed: {result}", result=result))
    return result


def compiled_rules() -> Path | None:
    """The compiled file that holds every rule in force, if one does. For use within `speaking`."""
    return _STATE.loaded[_STATE.in_force] if ask("came_compiled") else None


def describe_place(place: dict[str, list[Any]]) -> str:
    """An at(File, Line, Text) term as an error message."""
    file, line, text = place["at"]
    return f"{file}:{line}: {translated(text)}" if line else about(file, translated(text))


@cache
def _ticker() -> Ticker:
    swipl.solve("catch(guards:guard_process, error(_, _), true)")
    return Ticker()
