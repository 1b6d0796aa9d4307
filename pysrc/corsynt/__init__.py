"""Corsynt, a French spelling and grammar checker that parses before it judges.

The public interface is `Checker`, `Fault`, `Settings` and `CorsyntError`. Subpackages are internal.
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from corsynt.checker import Checker
    from corsynt.errors import CorsyntError
    from corsynt.fault import Fault
    from corsynt.settings import Settings

__all__ = ["Checker", "CorsyntError", "Fault", "Settings"]
__version__ = "0.1.0"

_HOMES = {"Checker": "checker", "CorsyntError": "errors", "Fault": "fault", "Settings": "settings"}


def __getattr__(name: str) -> object:
    # Imported on first use, so that `--help` loads no engine.
    if name not in _HOMES:
        raise AttributeError(f"module 'corsynt' has no attribute {name!r}")
    return getattr(import_module(f"corsynt.{_HOMES[name]}"), name)
