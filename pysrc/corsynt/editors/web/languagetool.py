"""The requests and answers of LanguageTool's HTTP API."""

import re
from bisect import bisect_right
from collections.abc import Mapping
from operator import attrgetter
from typing import Any

from corsynt import __version__
from corsynt.editors.proofreader import CATEGORY_NAMES, on_engine_thread
from corsynt.editors.web.annotations import Part, document_of, in_writers_text, parts_of
from corsynt.editors.web.refusal import Refusal
from corsynt.editors.web.service import Result, Selection, Sentence, Service
from corsynt.editors.web.utf16 import Utf16Offsets
from corsynt.fault import Fault
from corsynt.spelling.speller import UNKNOWN_WORD

Json = dict[str, Any]

# Clients offer only the variants that are listed. All get the same rules.
_VARIANTS = {
    "fr": "French",
    "fr-BE": "French (Belgium)",
    "fr-CA": "French (Canada)",
    "fr-FR": "French (France)",
    "fr-CH": "French (Switzerland)",
}
LANGUAGES = [{"name": name, "code": "fr", "longCode": code} for code, name in _VARIANTS.items()]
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
# A client that keeps its own dictionary knows an unknown word by this id.
_THEIR_IDS = {UNKNOWN_WORD: "FR_SPELLING_RULE"}
_OUR_IDS = {theirs: ours for ours, theirs in _THEIR_IDS.items()}
_RENAMED_FIELDS = {
    "enabled": "'enabledRules'",
    "disabled": "'disabledRules'",
    "autodetect": "'language=auto'",
}
_FRENCH = re.compile(r"auto|fr(?:[-_][\w-]*)?", re.IGNORECASE)
_CONTEXT_CHARACTERS = 40
_ON_ONE_LINE = str.maketrans("\n\r\t", "   ")


async def check(service: Service, form: Mapping[str, str], longest: int, their_ids: bool) -> Json:
    """The answer to `/v2/check`, with LanguageTool's rule ids if `their_ids`."""
    for old, new in _RENAMED_FIELDS.items():
        if old in form:
            raise Refusal(f"'{old}' belongs to an earlier API; use {new}")
    language, selection, parts = _language(form), _selection(form), _parts(form)
    require_at_most(longest, sum(max(len(p.written), len(p.reading or "")) for p in parts))
    document = await on_engine_thread(lambda: document_of(parts))
    # Some clients ask for sentence rules and whole-text rules apart; we have only the former.
    if form.get("mode") == "textLevelOnly":
        result = Result([], [], [], {})
    else:
        result = await service.check(document, selection)
    # Such a client looks the whole match up in its dictionary.
    findings = await service.narrowed(result.findings) if their_ids else result.findings
    ids = _THEIR_IDS if their_ids else {}
    units = Utf16Offsets(document.source)
    ranges = [[units(start), units(end)] for start, end, _ in result.sentences]
    return {
        "software": SOFTWARE,
        "warnings": {"incompleteResults": bool(result.unchecked)}
        | ({"incompleteResultsReason": result.unchecked[0]} if result.unchecked else {}),
        "language": language | {"detectedLanguage": language | {"confidence": 1.0, "source": None}},
        "matches": [
            _match(fault, document.source, units)
            | {"sentence": _sentence_at(fault.start, result.sentences)}
            | {"rule": _rule(fault, result.explanations[fault.rule], ids)}
            for fault in in_writers_text(parts, findings)
        ],
        "sentenceRanges": ranges,
        "extendedSentenceRanges": [
            {"from": start, "to": end, "detectedLanguages": [{"language": "fr", "rate": 1.0}]}
            for start, end in ranges
        ],
    }


def require_at_most(longest: int, length: int) -> None:
    """Refuse a text of more than `longest` characters."""
    if length > longest:
        raise Refusal(f"the text has {length:,} characters, and the limit is {longest:,}", 413)


def _language(form: Mapping[str, str]) -> Json:
    if "language" not in form:
        raise Refusal("missing 'language'; send language=fr or language=auto as a form field")
    asked = form["language"].strip()
    if not _FRENCH.fullmatch(asked):
        raise Refusal(f"{asked[:20]!r} is not a language code known here: only French is checked")
    code = next((code for code in _VARIANTS if code.lower() == asked.lower()), "fr")
    return {"name": _VARIANTS[code], "code": code}


def _selection(form: Mapping[str, str]) -> Selection:
    def listed(field: str) -> list[str]:
        return form.get(field, "").replace(",", " ").split()

    def named(state: str) -> frozenset[str]:
        ids = listed(f"{state}Categories")
        categories = (name for name, (id, _) in _CATEGORIES.items() if id in ids)
        rules = (_OUR_IDS.get(id, id) for id in listed(f"{state}Rules"))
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


def _match(fault: Fault, source: str, units: Utf16Offsets) -> Json:
    offset, length = units(fault.start), units(fault.end) - units(fault.start)
    first, last = max(0, fault.start - _CONTEXT_CHARACTERS), fault.end + _CONTEXT_CHARACTERS
    before, after = "..." if first else "", "..." if last < len(source) else ""
    return {
        "message": fault.message,
        "shortMessage": CATEGORY_NAMES[fault.category],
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


def _rule(fault: Fault, explanation: str, ids: Mapping[str, str]) -> Json:
    id, issue_type = _CATEGORIES[fault.category]
    return {
        "id": ids.get(fault.rule, fault.rule),
        "description": explanation,
        "issueType": issue_type,
        "category": {"id": id, "name": CATEGORY_NAMES[fault.category]},
    }


def _sentence_at(offset: int, sentences: list[Sentence]) -> str:
    return sentences[max(0, bisect_right(sentences, offset, key=attrgetter("start")) - 1)].text
