"""The requests and answers of LanguageTool's HTTP API."""

from bisect import bisect_right
from collections.abc import Mapping
from contextlib import suppress
from operator import attrgetter
from typing import Any

from corsynt import __version__
from corsynt.editors.proofreader import on_engine_thread
from corsynt.editors.web.annotations import Part, document_of, in_writers_text, parts_of
from corsynt.editors.web.refusal import Refusal
from corsynt.editors.web.service import Result, Selection, Sentence, Service
from corsynt.editors.web.utf16 import Utf16Offsets
from corsynt.errors import SetupError
from corsynt.fault import Fault
from corsynt.formats.languages import markers_of
from corsynt.spelling.rules import UNKNOWN_WORD
from corsynt.support.language import DEFAULT, Language, language_codes, language_named

Json = dict[str, Any]

SOFTWARE = {
    "name": "Corsynt",
    "version": __version__,
    "buildDate": "",
    "apiVersion": 1,
    "premium": False,
    "status": "",
}

# For each of our categories: its id, and the issue type by which clients choose a colour.
_CATEGORIES = {
    "spelling": ("TYPOS", "misspelling"),
    "agreement": ("AGREEMENT", "grammar"),
    "grammar": ("GRAMMAR", "grammar"),
    "typography": ("TYPOGRAPHY", "typographical"),
    "style": ("STYLE", "style"),
}
_RENAMED_FIELDS = {
    "enabled": "'enabledRules'",
    "disabled": "'disabledRules'",
    "autodetect": "'language=auto'",
}
_CONTEXT_CHARACTERS = 40
_SAMPLED_CHARACTERS = 2_000
_ON_ONE_LINE = str.maketrans("\n\r\t", "   ")


async def check(service: Service, form: Mapping[str, str], longest: int, their_ids: bool) -> Json:
    """The answer to `/v2/check`, with LanguageTool's rule ids if `their_ids`."""
    for old, new in _RENAMED_FIELDS.items():
        if old in form:
            raise Refusal(f"'{old}' belongs to an earlier API; use {new}")
    asked, selection, parts = _asked_language(form), _selection(form), _parts(form)
    require_at_most(longest, sum(max(len(p.written), len(p.reading or "")) for p in parts))
    service = await (service.in_language(asked) if asked else _detected(service, parts))
    language = service.language
    variant, names = _variant(language, form["language"]), language.labels("categories")
    document = await on_engine_thread(lambda: document_of(parts, language))
    # Some clients ask for sentence rules and whole-text rules apart; we have only the former.
    if form.get("mode") == "textLevelOnly":
        result = Result([], [], [], {})
    else:
        result = await service.check(document, selection)
    # Such a client looks the whole match up in its dictionary.
    findings = await service.narrowed(result.findings) if their_ids else result.findings
    ids = {UNKNOWN_WORD: language.conventions.languagetool_id} if their_ids else {}
    units = Utf16Offsets(document.source)
    ranges = [[units(start), units(end)] for start, end, _ in result.sentences]
    return {
        "software": SOFTWARE,
        "warnings": {"incompleteResults": bool(result.unchecked)}
        | ({"incompleteResultsReason": result.unchecked[0]} if result.unchecked else {}),
        "language": variant | {"detectedLanguage": variant | {"confidence": 1.0, "source": None}},
        "matches": [
            _match(fault, document.source, units, names[fault.category])
            | {"sentence": _sentence_at(fault.start, result.sentences)}
            | {"rule": _rule(fault, result.explanations[fault.rule], ids, names[fault.category])}
            for fault in in_writers_text(parts, findings)
        ],
        "sentenceRanges": ranges,
        "extendedSentenceRanges": [
            {
                "from": start,
                "to": end,
                "detectedLanguages": [{"language": language.code, "rate": 1.0}],
            }
            for start, end in ranges
        ],
    }


def require_at_most(longest: int, length: int) -> None:
    """Refuse a text of more than `longest` characters."""
    if length > longest:
        raise Refusal(f"the text has {length:,} characters, and the limit is {longest:,}", 413)


def languages() -> list[Json]:
    """The answer to `/v2/languages`. Clients offer only the variants that it lists."""
    return [
        {"name": name, "code": code, "longCode": tag}
        for code in language_codes()
        for tag, name in Language(code).conventions.variants.items()
    ]


def _asked_language(form: Mapping[str, str]) -> Language | None:
    """None for `auto`."""
    if "language" not in form:
        raise Refusal(
            f"missing 'language'; send language={DEFAULT.code} or language=auto as a form field"
        )
    asked = form["language"].strip()
    if asked.lower() == "auto":
        return None
    if (language := language_named(asked)) is None:
        names = " and ".join(Language(code).name for code in language_codes())
        raise Refusal(f"{asked[:20]!r} is not a language code known here: only {names} are checked")
    return language


async def _detected(service: Service, parts: list[Part]) -> Service:
    """The server's own language stands, unless the text shows another that can be loaded."""
    text = " ".join(part.written for part in parts if part.reading is None)[:_SAMPLED_CHARACTERS]
    own = markers_of(service.language).leaning(text)
    best = max(map(Language, language_codes()), key=lambda each: markers_of(each).leaning(text))
    if own <= 0 < markers_of(best).leaning(text):
        with suppress(SetupError):
            return await service.in_language(best)
    return service


def _variant(language: Language, asked: str) -> Json:
    variants = language.conventions.variants
    tag = next((tag for tag in variants if tag.lower() == asked.strip().lower()), language.code)
    return {"name": variants[tag], "code": tag}


def _selection(form: Mapping[str, str]) -> Selection:
    def listed(field: str) -> list[str]:
        return form.get(field, "").replace(",", " ").split()

    def named(state: str) -> frozenset[str]:
        ids = listed(f"{state}Categories")
        categories = (name for name, (id, _) in _CATEGORIES.items() if id in ids)
        theirs = [Language(code).conventions.languagetool_id for code in language_codes()]
        rules = (UNKNOWN_WORD if id in theirs else id for id in listed(f"{state}Rules"))
        return frozenset((*rules, *categories))

    only_enabled = form.get("enabledOnly") in ("true", "yes")
    if only_enabled and (listed("disabledRules") or listed("disabledCategories")):
        raise Refusal("'enabledOnly' cannot go with 'disabledRules' or 'disabledCategories'")
    if only_enabled and not (listed("enabledRules") or listed("enabledCategories")):
        raise Refusal("'enabledOnly' needs 'enabledRules' or 'enabledCategories'")
    return Selection(
        named("enabled"), named("disabled"), only_enabled, form.get("level") == "picky"
    )


def _parts(form: Mapping[str, str]) -> list[Part]:
    if ("text" in form) == ("data" in form):
        raise Refusal("send either 'text' or 'data' as a form field, and not both")
    return [Part(form["text"])] if "text" in form else parts_of(form["data"])


def _match(fault: Fault, source: str, units: Utf16Offsets, category: str) -> Json:
    offset, length = units(fault.start), units(fault.end) - units(fault.start)
    first, last = max(0, fault.start - _CONTEXT_CHARACTERS), fault.end + _CONTEXT_CHARACTERS
    before, after = "..." if first else "", "..." if last < len(source) else ""
    return {
        "message": fault.message,
        "shortMessage": category,
        "offset": offset,
        "length": length,
        "replacements": [{"value": replacement} for replacement in fault.replacements],
        "context": {
            "text": before + source[first:last].translate(_ON_ONE_LINE) + after,
            "offset": len(before) + offset - units(first),
            "length": length,
        },
        "type": {"typeName": "UnknownWord" if fault.category == "spelling" else "Other"},
        "ignoreForIncompleteSentence": False,
        "contextForSureMatch": 0,
    }


def _rule(fault: Fault, explanation: str, ids: Mapping[str, str], category: str) -> Json:
    id, issue_type = _CATEGORIES[fault.category]
    return {
        "id": ids.get(fault.rule, fault.rule),
        "description": explanation,
        "issueType": issue_type,
        "category": {"id": id, "name": category},
    }


def _sentence_at(offset: int, sentences: list[Sentence]) -> str:
    return sentences[max(0, bisect_right(sentences, offset, key=attrgetter("start")) - 1)].text
