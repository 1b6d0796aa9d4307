"""The servers' libraries are optional."""

from importlib.util import find_spec

from corsynt.errors import SetupError
from corsynt.translation import both, tr


def require_extra(extra: str, *modules: str) -> None:
    """Raise `SetupError` unless the modules of the command named `extra` are installed."""
    if missing := [module for module in modules if find_spec(module) is None]:
        raise SetupError(
            tr(
                "`corsynt {extra}` needs {names}: in Corsynt's source folder, run pip install "
                "'.[{extra}]'",
                extra=extra,
                names=both(missing),
            )
        )
