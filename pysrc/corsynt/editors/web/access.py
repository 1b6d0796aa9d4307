"""Keeps the web sites that the user visits from using the server."""

import re
from collections.abc import Collection
from ipaddress import ip_address

from starlette.datastructures import Headers
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Receive, Scope, Send

PROGRAM_ORIGIN = r"(?:chrome|moz|safari-web)-extension://[\w-]+|app://obsidian\.md"
"""Browser extensions and desktop programs, which no web site can pass for."""

_PORT = re.compile(r":\d*$")
_PROXY_HEADERS = ("forwarded", "via", "x-forwarded-for", "x-real-ip")


class Gate:
    """Refuses requests made by a page of another origin, unless that origin is allowed.

    With `local`, the host must also be `localhost` or an address: a site can make its own name
    resolve to this machine, and would then pass for the same origin.
    """

    def __init__(self, app: ASGIApp, origins: Collection[str], local: bool) -> None:
        self._app, self._origins, self._local = app, origins, local

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        objection = self._objection(Headers(scope=scope)) if scope["type"] == "http" else None
        app = PlainTextResponse(f"Error: {objection}\n", 403) if objection else self._app
        await app(scope, receive, send)

    def _objection(self, headers: Headers) -> str | None:
        host, origin = headers.get("host", "localhost"), headers.get("origin")
        if self._local and not _needs_no_lookup(host):
            return "this server answers only to localhost or to its address"
        if not _is_other_site(headers) or {origin, "*"}.intersection(self._origins):
            return None
        return f"pages of {origin!r} may not use this server; see --allow-origin"


def is_local_program(scope: Scope) -> bool:
    """Whether a request comes straight from a program on this machine, and not from a web site."""
    headers, client = Headers(scope=scope), scope.get("client")
    return (
        # First, since Uvicorn takes the client's address from such a header.
        not any(name in headers for name in _PROXY_HEADERS)
        and client is not None
        and ip_address(client[0]).is_loopback
        and _needs_no_lookup(headers.get("host", "localhost"))
        and not _is_other_site(headers)
    )


def _is_other_site(headers: Headers) -> bool:
    origin = headers.get("origin")
    return not (
        origin is None
        or origin.partition("://")[2] == headers.get("host", "localhost")
        or re.fullmatch(PROGRAM_ORIGIN, origin)
    )


def _needs_no_lookup(host: str) -> bool:
    name = _PORT.sub("", host).strip("[]").lower()
    try:
        ip_address(name)
    except ValueError:
        return name == "localhost"
    return True
