"""What our own page asks of the server. It changes with the page, and is not for other clients."""

from collections.abc import Mapping

from corsynt.editors.proofreader import on_engine_thread
from corsynt.editors.web.clashes import clashing_links
from corsynt.editors.web.languagetool import Json, require_at_most
from corsynt.editors.web.refusal import Refusal
from corsynt.editors.web.service import Result, Selection, Service
from corsynt.editors.web.utf16 import Utf16Offsets
from corsynt.fault import Edit, Fault
from corsynt.formats import parse
from corsynt.pipeline import Pipeline

_MOST_SHOWN = 4


async def check(service: Service, form: Mapping[str, str], longest: int) -> Json:
    """The faults and sentences of a text."""
    text, selection = _request(form, longest)
    result = await _checked(service, text, selection)
    units = Utf16Offsets(text)

    def span(start: int, end: int) -> Json:
        return {"start": units(start), "end": units(end)}

    def fixes(fault: Fault) -> list[Json]:
        edits = [Edit(fault.start, fault.end, new) for new in fault.replacements[:_MOST_SHOWN]]
        return [
            span(edit.start, edit.end) | {"replacement": edit.replacement}
            for edit in edits + fault.alternatives
        ]

    return {
        "faults": [
            span(fault.start, fault.end)
            | {
                "category": fault.category,
                "categoryName": service.language.labels("categories")[fault.category],
                "message": fault.message,
                "explanation": result.explanations[fault.rule],
                "fixes": fixes(fault),
            }
            for fault in result.faults
        ],
        "sentences": [span(start, end) for start, end, _ in result.sentences],
        "unchecked": result.unchecked,
    }


async def tree(service: Service, form: Mapping[str, str], longest: int) -> Json:
    """The tree of a text's first sentence, with its faults marked."""
    text, selection = _request(form, longest)
    result = await _checked(service, text, selection)
    pipeline = (await service.proofreader(selection)).pipeline
    return await on_engine_thread(lambda: _marked_tree(pipeline, text, result.faults))


async def _checked(service: Service, text: str, selection: Selection) -> Result:
    document = await on_engine_thread(lambda: parse(text, language=service.language))
    return await service.check(document, selection)


def _request(form: Mapping[str, str], longest: int) -> tuple[str, Selection]:
    if "text" not in form:
        raise Refusal("missing 'text'")
    require_at_most(longest, len(form["text"]))
    return form["text"], Selection(picky=form.get("level") == "picky")


def _marked_tree(pipeline: Pipeline, text: str, faults: list[Fault]) -> Json:
    tree = next(pipeline.trees(text), None)
    if tree is None:
        raise Refusal("the text has no sentence")
    [findings] = pipeline.verifier.verify([(text, tree)])
    faults = [fault for fault in faults if tree.words_under(fault.start, fault.end)]
    categories = {
        word: fault.category
        for fault in faults
        for word in tree.words_under(fault.start, fault.end)
    }
    clashes = {link for fault in faults for link in clashing_links(tree, fault, findings)}
    return {
        "words": [
            {
                "text": text[token.start : token.end],
                "category": slot.category,
                "head": link.head,
                "function": link.function,
                "fault": categories.get(word),
                "clash": word in clashes,
            }
            for word, (token, slot, link) in enumerate(
                zip(tree.tokens, tree.slots, tree.links, strict=True), 1
            )
        ],
        "messages": [fault.message for fault in faults],
    }
