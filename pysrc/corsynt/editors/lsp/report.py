"""One version of a document, checked: its diagnostics, hovers and quick fixes."""

from collections.abc import Callable, Iterator

from lsprotocol import types

from corsynt.editors.lsp.positions import Positions, touch
from corsynt.editors.lsp.silencing import silencing_comment
from corsynt.editors.proofreader import Proofreader, Review
from corsynt.fault import ADVICE, Edit, Fault
from corsynt.formats import Document
from corsynt.formats.document import Finding
from corsynt.spelling.rules import UNKNOWN_WORD
from corsynt.support.language import DEFAULT

SOURCE = "corsynt"
ADD_WORD = "corsynt.addWord"
DISABLE_RULE = "corsynt.disableRule"

_MOST_FAULTS_ACTED_ON = 10

MakeEdit = Callable[[types.TextEdit], types.WorkspaceEdit]


class Report:
    """What the client is told of a document."""

    def __init__(
        self,
        document: Document,
        format: str,
        review: Review,
        proofreader: Proofreader,
        encoding: str,
    ) -> None:
        self._document, self._format, self._proofreader = document, format, proofreader
        self._positions = Positions(document, encoding)
        self._shown = [(finding, self._diagnostic(finding.fault)) for finding in review.findings]
        self.diagnostics = [diagnostic for _, diagnostic in self._shown] + [
            problem(message, self._positions.range(offset, offset))
            for offset, message in review.unchecked
        ]

    def hover(self, position: types.Position) -> types.Hover | None:
        """The message and the rule of the fault at `position`."""
        for (fault, _), diagnostic in self._shown:
            if diagnostic.range.start <= position < diagnostic.range.end:
                explanation = self._proofreader.explanation(fault)
                rule = self._document.language.labels("editor")["rule"].format(rule=fault.rule)
                text = f"{fault.message}\n\n{explanation}\n\n{rule}"
                content = types.MarkupContent(types.MarkupKind.PlainText, text)
                return types.Hover(content, diagnostic.range)
        return None

    def actions(self, selection: types.Range, make_edit: MakeEdit) -> list[types.CodeAction]:
        """The quick fixes of the first faults that `selection` touches. For the engine's thread."""
        touched = [pair for pair in self._shown if touch(pair[1].range, selection)]
        actions = []
        for finding, diagnostic in touched[:_MOST_FAULTS_ACTED_ON]:
            for rank, (title, effect) in enumerate(self._offers(finding)):
                action = types.CodeAction(title, types.CodeActionKind.QuickFix, [diagnostic])
                if isinstance(effect, Edit):
                    span = self._positions.range(effect.start, effect.end)
                    action.edit = make_edit(types.TextEdit(span, effect.replacement))
                    action.is_preferred = rank == 0 and finding.fault.confident
                else:
                    action.command = types.Command(title, effect[0], arguments=list(effect[1:]))
                actions.append(action)
        return actions

    def _offers(self, finding: Finding) -> Iterator[tuple[str, Edit | tuple[str, ...]]]:
        """Titles, each with an edit or with a command and its arguments."""
        fault, words = finding
        language = self._document.language

        def label(name: str, **texts: str) -> str:
            quoted = {key: language.quoted(" ".join(t.splitlines())) for key, t in texts.items()}
            return language.labels("editor")[name].format(rule=fault.rule, **quoted)

        for replacement in fault.replacements:
            title = label("replace" if replacement else "delete", new=replacement)
            yield title, Edit(fault.start, fault.end, replacement)
        for edit in fault.alternatives:
            old, new = self._document.source[edit.start : edit.end], edit.replacement
            yield label("replace-other" if new else "delete-other", old=old, new=new), edit
        # The span takes in an article whose elision a suggestion would change.
        for word in self._proofreader.unknown_words(words) if fault.rule == UNKNOWN_WORD else ():
            code = [] if language == DEFAULT else [language.code]
            yield label("add-word", word=word), (ADD_WORD, word, *code)
        if comment := silencing_comment(self._document, self._format, fault):
            yield label("silence"), comment
        # The user's settings apply in every project, and a project's rule is unknown elsewhere.
        if fault.rule in self._proofreader.built_in_rules:
            yield label("disable"), (DISABLE_RULE, fault.rule)

    def _diagnostic(self, fault: Fault) -> types.Diagnostic:
        levels = types.DiagnosticSeverity
        return types.Diagnostic(
            range=self._positions.range(fault.start, fault.end),
            message=fault.message,
            severity=levels.Information if fault.category in ADVICE else levels.Warning,
            code=fault.rule,
            source=SOURCE,
        )


def problem(message: str, where: types.Range | None = None) -> types.Diagnostic:
    """Says why some text, by default the whole document, was not checked."""
    top = types.Position(0, 0)
    return types.Diagnostic(
        range=where or types.Range(top, top),
        message=message,
        severity=types.DiagnosticSeverity.Error,
        source=SOURCE,
    )
