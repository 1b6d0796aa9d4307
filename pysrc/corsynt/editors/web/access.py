"""Keeps the web sites that the user visits from using the server."""

import re
from collections.abc import Collection
from ipaddress import ip_address

from starlette.datastructures import Headers
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Receive, Scope, Send

EXTENSION_ORIGIN = r"(?:chrome|moz|safari-web)-extension://[\w-]+"

_PORT = re.compile(r":\d*$")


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
        if (
            origin is None
            or origin.partition("://")[2] == host
            or re.fullmatch(EXTENSION_ORIGIN, origin)
            or {origin, "*"}.intersection(self._origins)
        ):
            return None
        return f"pages of {origin!r} may not use this server; see --allow-origin"


def _needs_no_lookup(host: str) -> bool:
    name = _PORT.sub("", host).strip("[]").lower()
    try:
        ip_address(name)
    except ValueError:
        return name == "localhost"
    return True
