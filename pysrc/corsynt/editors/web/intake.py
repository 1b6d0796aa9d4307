"""Takes in requests that cost work: bounded in size and number, and dropped with their client."""

import asyncio
import json
import re
from collections.abc import Awaitable, Callable, Coroutine, Mapping
from typing import Any
from urllib.parse import parse_qsl, quote

from starlette.requests import ClientDisconnect, Request
from starlette.responses import Response

from corsynt.editors.web.refusal import Refusal

Answer = Callable[[Mapping[str, str]], Coroutine[Any, Any, object]]

# A character takes up to four bytes, and a form writes each byte as %XX.
_BYTES_PER_CHARACTER = 12
_BYTES_FOR_OTHER_FIELDS = 65_536
_MOST_FIELDS = 100
_SECONDS_TO_SEND = 30
_CLIENT_GONE = 499
# An encoded form has no space.
_RAW_FORM = re.compile(rb"text=([^ ]* .*)(&language=[a-z]{2}-[A-Z]{2})", re.DOTALL)


class Intake:
    """One queue for every endpoint that checks text."""

    def __init__(self, longest_text: int, most_requests: int) -> None:
        self._most_bytes = longest_text * _BYTES_PER_CHARACTER + _BYTES_FOR_OTHER_FIELDS
        self._most_requests = most_requests
        self._under_way = 0

    def endpoint(self, answer: Answer) -> Callable[[Request], Awaitable[Response]]:
        """An endpoint that replies in JSON with what `answer` makes of the request's form."""

        async def respond(request: Request) -> Response:
            if self._under_way >= self._most_requests:
                raise Refusal(
                    f"the server is overloaded, with {self._under_way} requests under way; "
                    "try again shortly",
                    503,
                )
            self._under_way += 1
            try:
                body = _encoded(await self._body(request), request)
                form = _fields(request.scope["query_string"]) | _fields(body)
                value = await _while_connected(request, answer(form))
            except ClientDisconnect:
                return Response(status_code=_CLIENT_GONE)
            finally:
                self._under_way -= 1
            # In ASCII, since `data` may hold half a surrogate pair, which UTF-8 cannot carry.
            return Response(json.dumps(value), media_type="application/json")

        return respond

    async def _body(self, request: Request) -> bytes:
        body = bytearray()
        try:
            async with asyncio.timeout(_SECONDS_TO_SEND):
                async for chunk in request.stream():
                    body += chunk
                    if len(body) > self._most_bytes:
                        raise Refusal(f"the request is over {self._most_bytes:,} bytes long", 413)
        except TimeoutError:
            raise Refusal(f"the request took over {_SECONDS_TO_SEND} s to arrive", 408) from None
        return bytes(body)


def _encoded(body: bytes, request: Request) -> bytes:
    """LibreOffice 7.4, which gives no name, posts a paragraph as it is, with its &, + and %."""
    if "user-agent" not in request.headers and (raw := _RAW_FORM.fullmatch(body)):
        return b"text=" + quote(raw[1].replace(b"%25", b"%")).encode() + raw[2]
    return body


def _fields(encoded: bytes) -> dict[str, str]:
    """A form's fields, whatever its content type: TeXstudio calls its form text/json."""
    try:
        return dict(
            parse_qsl(
                encoded.decode(),
                keep_blank_values=True,
                errors="strict",
                max_num_fields=_MOST_FIELDS,
            )
        )
    except UnicodeDecodeError:
        raise Refusal("the form is not in UTF-8") from None
    except ValueError:
        raise Refusal(f"the form has over {_MOST_FIELDS} fields; write & as %26") from None


async def _while_connected(request: Request, answer: Coroutine[Any, Any, object]) -> object:
    # Once the body is read, the only message left to receive is the client's leaving.
    work, leaving = asyncio.ensure_future(answer), asyncio.ensure_future(request.receive())
    try:
        await asyncio.wait([work, leaving], return_when=asyncio.FIRST_COMPLETED)
        if not work.done():
            raise ClientDisconnect
        return work.result()
    finally:
        work.cancel()
        leaving.cancel()
