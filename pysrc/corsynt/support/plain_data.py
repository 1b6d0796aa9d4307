"""Writes values as bytes that hold no code, and reads them back."""

import marshal
from collections.abc import Callable
from typing import Any

_ATOMS = frozenset({type(None), bool, int, float, str, bytes})
_COLLECTIONS = (tuple, list, set, frozenset)


def encode(value: object) -> bytes:
    """Numbers, texts, built-in collections, named tuples and dataclasses, as plain data.

    Anything else is refused, so that no library's version shows in the cache.
    """
    return marshal.dumps(_plain(value, {}))


def encode_plain(value: Any) -> bytes:
    """Like `encode`, and sooner, for a value that is known to hold no record."""
    return marshal.dumps(value)


def decode(content: bytes | memoryview, *records: type) -> Any:
    """What `encode` was given, whose named tuples and dataclasses are among `records`."""
    plain = marshal.loads(content)
    if not records:
        return plain
    makers: dict[str, Callable[[list[Any]], Any]] = {
        kind.__name__: kind for kind in (*_COLLECTIONS, dict)
    }
    classes = {record.__name__: record for record in records}
    made: dict[int, Any] = {}

    def revived(node: Any) -> Any:
        if not _is_marked(node):
            return node
        if (known := made.get(id(node))) is None:
            _, name, items = node
            items = list(map(revived, items))
            known = classes[name](*items) if name in classes else makers[name](items)
            made[id(node)] = known
        return known

    return revived(plain)


def _plain(value: Any, seen: dict[int, tuple[Any, Any]]) -> Any:
    """A record becomes `(..., name, items)`, as does whatever holds one; the rest stays as it is.

    So `decode` need not look inside a large table of plain data. What was shared stays shared.
    """
    kind = type(value)
    if kind in _ATOMS:
        return value
    if kind in _COLLECTIONS and _ATOMS.issuperset(map(type, value)):
        return value
    if id(value) in seen:
        return seen[id(value)][1]
    if kind in _COLLECTIONS or isinstance(value, dict):
        kind, own = (dict, value.items()) if isinstance(value, dict) else (kind, value)
        items = [_plain(item, seen) for item in own]
        plain = (..., kind.__name__, items) if any(map(_is_marked, items)) else kind(items)
    elif fields := getattr(kind, "_fields", None) or getattr(kind, "__dataclass_fields__", None):
        plain = ..., kind.__name__, [_plain(getattr(value, field), seen) for field in fields]
    else:
        raise TypeError(f"{kind.__module__}.{kind.__name__} is not plain data")
    # Holding the value keeps its id from being used again.
    seen[id(value)] = value, plain
    return plain


def _is_marked(node: Any) -> bool:
    return type(node) is tuple and len(node) == 3 and node[0] is ...
