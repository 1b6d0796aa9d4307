"""The server's routes. None of them names a file, and only those of `words` write one."""

from collections.abc import Awaitable, Callable, Coroutine
from functools import partial
from itertools import starmap
from pathlib import Path
from typing import Any

from starlette.applications import Starlette
from starlette.exceptions import HTTPException
from starlette.middleware import Middleware
from starlette.middleware.cors import CORSMiddleware
from starlette.requests import Request
from starlette.responses import JSONResponse, PlainTextResponse, Response
from starlette.routing import Route

from corsynt.editors.web import languagetool, page_api, words
from corsynt.editors.web.access import PROGRAM_ORIGIN, Gate
from corsynt.editors.web.intake import Intake
from corsynt.editors.web.page_files import page_files
from corsynt.editors.web.policy import Policy
from corsynt.editors.web.refusal import Refusal
from corsynt.editors.web.service import Service
from corsynt.errors import CorsyntError

_Check = Callable[..., Coroutine[Any, Any, object]]

_MEDIA_TYPES = {".html": "text/html", ".css": "text/css", ".js": "text/javascript"}
_PAGE_HEADERS = {
    "Content-Security-Policy": "default-src 'self'; img-src data:; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-cache",
}


def create_app(service: Service, policy: Policy, *, local: bool) -> Starlette:
    """`local` says that the server listens on loopback only."""
    longest_text = policy.longest_text
    intake = Intake(longest_text, policy.most_requests)
    check = partial(languagetool.check, their_ids=policy.languagetool_ids)
    checks: dict[str, tuple[_Check, list[str]]] = {
        "/v2/check": (check, ["GET", "POST"]),
        "/page/check": (page_api.check, ["POST"]),
        "/page/tree": (page_api.tree, ["POST"]),
    }
    routes = [
        Route(
            path, intake.endpoint(partial(answer, service, longest=longest_text)), methods=methods
        )
        for path, (answer, methods) in checks.items()
    ]
    routes += [
        Route("/v2/languages", _constant(JSONResponse, languagetool.languages())),
        Route("/v2/info", _constant(JSONResponse, {"software": languagetool.SOFTWARE})),
        Route("/v2/maxtextlength", _constant(PlainTextResponse, str(longest_text))),
        Route("/v2/healthcheck", _constant(PlainTextResponse, "OK")),
        *words.routes(intake, policy.open_dictionary, service.language),
        *starmap(_page_route, page_files(service.language).items()),
    ]
    cors = Middleware(
        CORSMiddleware,
        allow_origins=list(policy.origins),
        allow_origin_regex=PROGRAM_ORIGIN,
        allow_methods=["GET", "POST"],
        allow_private_network=True,
    )
    return Starlette(
        routes=routes,
        middleware=[Middleware(Gate, policy.origins, local), cors],
        exception_handlers=dict.fromkeys((HTTPException, CorsyntError, Exception), _error),
    )


def _constant(kind: Callable[..., Response], content: object) -> Callable[..., Awaitable[Response]]:
    async def respond(request: Request) -> Response:
        return kind(content)

    return respond


def _page_route(name: str, content: str) -> Route:
    kind = partial(Response, media_type=_MEDIA_TYPES[Path(name).suffix], headers=_PAGE_HEADERS)
    path = "/" if name == "index.html" else f"/page/{name}"
    return Route(path, _constant(kind, content))


async def _error(request: Request, error: Exception) -> Response:
    headers: dict[str, str] = {}
    if isinstance(error, HTTPException):
        status, message = error.status_code, f"{error.detail}; texts are posted to /v2/check"
        headers.update(error.headers or {})
    elif isinstance(error, CorsyntError):
        status, message = error.status if isinstance(error, Refusal) else 500, str(error)
    else:
        status, message = 500, f"internal error, {error!r}"
    if status == 503:
        headers["Retry-After"] = "1"
    body = f"Error: {message}\n".encode(errors="backslashreplace")
    return PlainTextResponse(body, status, headers)
