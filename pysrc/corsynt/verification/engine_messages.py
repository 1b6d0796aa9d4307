"""Translates what the engine says of a rule file. It writes English, so each text is matched."""

import re

from corsynt.translation import ENGLISH, for_later, language, tr

# Each is a format of `prolog/engine`, with a name for each of its arguments.
MESSAGES = (
    for_later("rule {rule}: {predicate} was stopped: it does not seem to end"),
    for_later("rule {rule}: {predicate} was switched off: it did not answer in {seconds} seconds"),
    for_later("rule {rule}: {predicate} threw an error: {cause}"),
    for_later("rule {rule}: {predicate} returned {term}, which is not an outcome"),
    for_later("rule {rule}: {predicate} returned took/1 for the main word, which has no governor"),
    for_later("expected a fact {shape}"),
    for_later("phenomenon(Id, Category, Explanation) is missing"),
    for_later("the id must be an atom, in single quotes if it has a hyphen"),
    for_later("the category must be spelling, agreement, grammar, typography or style"),
    for_later("the explanation must be a string in double quotes"),
    for_later("a file declares one phenomenon; this is a second"),
    for_later("a trigger is form(F), lemma(L), category(C), has(V), listed(Table) or any"),
    for_later("no line of {table} has {field}"),
    for_later("no table is named {table}"),
    for_later("a form must be an atom in lower case"),
    for_later("an example must be a string in double quotes"),
    for_later("the rule {predicate} is named but not defined"),
    for_later("no such file"),
    for_later("the initialization goal failed"),
    for_later("initialization(_, {when}) is for a program, and is not run"),
    for_later("{predicate} is not defined"),
    for_later("out of memory"),
    for_later("stopped: it does not seem to end"),
    for_later("stopped: it waits too long"),
    for_later("called {predicate}, which would end Corsynt"),
    for_later("not used: {file} also declares {rule}"),
    for_later("Syntax error: {cause}"),
)


def translated(text: str) -> str:
    """`text` in the language of the interface. SWI-Prolog's own words stay as they are."""
    if language() == ENGLISH:
        return text
    for message in MESSAGES:
        pattern = re.sub(r"\\{(\w+)\\}", r"(?P<\1>.+?)", re.escape(message))
        if match := re.fullmatch(pattern, text, re.DOTALL):
            values = match.groupdict()
            if "cause" in values:
                values["cause"] = translated(values["cause"])
            return tr(message, **values)
    return text
