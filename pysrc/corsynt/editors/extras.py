"""The servers' libraries are optional."""

from importlib.util import find_spec

from corsynt.errors import SetupError


def require_extra(extra: str, *modules: str) -> None:
    """Raise `SetupError` unless the modules of the command named `extra` are installed."""
    if missing := [module for module in modules if find_spec(module) is None]:
        raise SetupError(
            f"`corsynt {extra}` needs {' and '.join(missing)}: "
            f"in Corsynt's source folder, run pip install '.[{extra}]'"
        )
