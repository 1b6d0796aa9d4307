"""The user's personal dictionary, as LanguageTool's `/v2/words` shows one."""

import asyncio
from collections.abc import Callable, Coroutine, Mapping
from functools import partial
from typing import Any

from starlette.requests import Request
from starlette.responses import Response
from starlette.routing import Route

from corsynt.dictionaries.personal import PersonalDictionary, checked_word
from corsynt.editors.web.access import is_local_program
from corsynt.editors.web.intake import Intake
from corsynt.editors.web.refusal import Refusal
from corsynt.errors import CorsyntError
from corsynt.support.language import Language

_Action = Callable[[PersonalDictionary, Mapping[str, str]], Coroutine[Any, Any, object]]


def routes(intake: Intake, allowed: bool, language: Language) -> list[Route]:
    """The routes under `/v2/words`, which only refuse unless the user has `allowed` them."""
    if not allowed:
        return [Route("/v2/words{rest:path}", _refuse, methods=["GET", "POST"])]

    def route(path: str, answer: _Action, method: str) -> Route:
        async def respond(request: Request) -> Response:
            if not is_local_program(request.scope):
                raise Refusal("only programs on this machine may use the dictionary", 403)
            dictionary = PersonalDictionary(language=language)
            return await intake.endpoint(partial(answer, dictionary))(request)

        return Route(path, respond, methods=[method])

    # No change by GET: any page can send one, with no origin, as the address of an image.
    return [
        route("/v2/words", _list, "GET"),
        route("/v2/words/add", _add, "POST"),
        route("/v2/words/delete", _delete, "POST"),
    ]


async def _refuse(request: Request) -> Response:
    raise Refusal(
        "dictionaries are not open to HTTP clients; use `corsynt dict`, "
        "or start the server with --allow-words",
        403,
    )


async def _list(dictionary: PersonalDictionary, form: Mapping[str, str]) -> object:
    offset, limit = _count(form, "offset"), _count(form, "limit")
    entries = await asyncio.to_thread(dictionary.entries)
    return {"words": list(dict.fromkeys(entry.word for entry in entries))[offset:][:limit]}


async def _add(dictionary: PersonalDictionary, form: Mapping[str, str]) -> object:
    return {"added": await asyncio.to_thread(dictionary.add, _word(form))}


async def _delete(dictionary: PersonalDictionary, form: Mapping[str, str]) -> object:
    return {"deleted": await asyncio.to_thread(dictionary.remove, _word(form))}


def _word(form: Mapping[str, str]) -> str:
    if "word" not in form:
        raise Refusal("missing 'word'")
    try:
        return checked_word(form["word"])
    except CorsyntError as error:
        raise Refusal(str(error)) from None


def _count(form: Mapping[str, str], field: str) -> int | None:
    if (value := form.get(field)) is None:
        return None
    if not (value.isdecimal() and len(value) < 12):
        raise Refusal(f"'{field}' must be a whole number")
    return int(value)
