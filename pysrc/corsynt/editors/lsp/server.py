"""Keeps the diagnostics of a client's open documents up to date."""

import asyncio
import os
import signal
import sys
import warnings
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import lru_cache, partial
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

from lsprotocol import types
from pygls.lsp.server import LanguageServer
from pygls.uris import to_fs_path

from corsynt import __version__
from corsynt.dictionaries.personal import PersonalDictionary
from corsynt.editors.lsp.languages import NOTEBOOK_CELL, format_of_buffer
from corsynt.editors.lsp.report import ADD_WORD, DISABLE_RULE, Report, problem
from corsynt.editors.lsp.silencing import disable_in_user_settings
from corsynt.editors.proofreader import Proofreader, on_engine_thread
from corsynt.errors import CorsyntError
from corsynt.formats.languages import language_in_name
from corsynt.formats.registry import FORMATS, parse
from corsynt.settings import Settings
from corsynt.settings_files import Configuration
from corsynt.support.language import DEFAULT, Language, language_named
from corsynt.translation import ENGLISH, speak, tr
from corsynt.translation.preference import first_of_ours

_CHECKERS_KEPT = 4


@dataclass
class _OpenDocument:
    check: "asyncio.Task[Report | None] | None" = None
    settings: Settings | None = None
    memory: dict[str, Any] = field(default_factory=dict)


class Server(LanguageServer):
    """`configure` reads the settings that apply in a folder."""

    def __init__(self, configure: Callable[[Path], Configuration]) -> None:
        # Whole texts cost little, and pygls misplaces an incremental edit after a form feed.
        super().__init__("corsynt", __version__, types.TextDocumentSyncKind.Full)
        self.was_shut_down = False
        self._configure = configure
        self._open: dict[str, _OpenDocument] = {}
        self._said: set[str] = set()
        self._built_in_rules: set[str] = set()
        self._loop: asyncio.AbstractEventLoop | None = None
        self._proofreader = lru_cache(_CHECKERS_KEPT)(
            lambda settings: Proofreader(settings, self.warn)
        )

    def check(self, uri: str) -> None:
        """Start checking the current text of a document, in place of any earlier one."""
        self._loop = asyncio.get_running_loop()
        document = self._open.setdefault(uri, _OpenDocument())
        if document.check is not None:
            document.check.cancel()
        document.check = asyncio.create_task(self._check_and_publish(uri, document))

    def check_all(self) -> None:
        """Read the settings again, and check every open document."""
        for uri, document in self._open.items():
            document.settings, document.memory = None, {}
            self.check(uri)

    def close(self, uri: str) -> None:
        """Forget a document, and take back its diagnostics."""
        if (document := self._open.pop(uri, None)) and document.check:
            document.check.cancel()
        self.text_document_publish_diagnostics(types.PublishDiagnosticsParams(uri, []))

    async def report(self, uri: str) -> Report | None:
        """The report on a document's current text, once it is ready."""
        while (document := self._open.get(uri)) and (check := document.check):
            await asyncio.wait([check])
            if check is document.check:
                return None if check.cancelled() else check.result()
        return None

    def workspace_edit(self, uri: str, version: int, edit: types.TextEdit) -> types.WorkspaceEdit:
        """An edit tied to a version if the client allows, so that a stale fix is refused."""
        workspace = self.client_capabilities.workspace
        if workspace and workspace.workspace_edit and workspace.workspace_edit.document_changes:
            document = types.OptionalVersionedTextDocumentIdentifier(uri=uri, version=version)
            return types.WorkspaceEdit(document_changes=[types.TextDocumentEdit(document, [edit])])
        return types.WorkspaceEdit(changes={uri: [edit]})

    def change(self, action: Callable[[], object]) -> None:
        """Change the user's dictionary or settings, and show the effect."""
        try:
            action()
        except CorsyntError as error:
            self._show(types.MessageType.Error, str(error))
        else:
            self.check_all()

    def disable(self, rule: str) -> None:
        """Switch a rule off in the user's own settings."""
        # An unknown name in that file would stop every later check.
        if rule not in self._built_in_rules:
            raise CorsyntError(tr("no built-in rule is named {rule!r}", rule=rule))
        disable_in_user_settings(rule)
        if any(rule in self._settings_for(uri).enable for uri in self._open):
            self.warn(
                tr("{rule} stays on where a project's settings or --enable name it", rule=rule)
            )

    def warn(self, message: str) -> None:
        """Show a message once. Any thread may call this."""
        if message not in self._said and self._loop is not None:
            self._said.add(message)
            self._loop.call_soon_threadsafe(self._show, types.MessageType.Warning, message)

    def _show(self, kind: types.MessageType, message: str) -> None:
        self.window_show_message(types.ShowMessageParams(kind, f"corsynt: {message}"))

    async def _check_and_publish(self, uri: str, document: _OpenDocument) -> Report | None:
        version = self.workspace.get_text_document(uri).version
        report = None
        try:
            report = await self._new_report(uri, document)
            diagnostics = report.diagnostics
        except CorsyntError as error:
            document.settings = None
            diagnostics = [problem(str(error))]
        except Exception as error:
            # A bug must not leave stale diagnostics, nor pass for a faultless text.
            diagnostics = [
                problem(
                    tr("this file could not be checked: internal error, {error!r}", error=error)
                )
            ]
        self.text_document_publish_diagnostics(
            types.PublishDiagnosticsParams(uri, diagnostics, version)
        )
        return report

    async def _new_report(self, uri: str, document: _OpenDocument) -> Report:
        buffer = self.workspace.get_text_document(uri)
        source = buffer.source
        format = format_of_buffer(uri, buffer.path, buffer.language_id or "")
        hint = language_in_name(buffer.path) if FORMATS[format].language_in_name else None
        settings = document.settings = document.settings or self._settings_for(uri)
        language = Language(settings.language)
        read = partial(parse, source, format, hint=hint, language=language, memory=document.memory)
        proofreader, parsed = await on_engine_thread(lambda: (self._proofreader(settings), read()))
        review = await proofreader.review(parsed)
        self._built_in_rules |= proofreader.built_in_rules
        encoding = self.workspace.position_encoding or "utf-16"
        return Report(parsed, format, review, proofreader, encoding)

    def _settings_for(self, uri: str) -> Settings:
        if uri.startswith("file:"):
            folder = Path(self.workspace.get_text_document(uri).path).parent
        elif uri.startswith(NOTEBOOK_CELL):
            # On a remote machine, what follows the scheme names that machine.
            folder = Path(to_fs_path(f"file://{urlsplit(uri).path}") or "").parent
        else:
            folder = Path(self.workspace.root_path or Path.cwd())
        configuration = self._configure(folder)
        for warning in configuration.warnings:
            self.warn(warning)
        return configuration.settings


def _register_features(server: Server) -> None:
    @server.feature(types.INITIALIZE)
    def initialize(params: types.InitializeParams) -> None:
        if params.locale:
            speak(first_of_ours([params.locale]) or ENGLISH)

    @server.feature(types.TEXT_DOCUMENT_DID_OPEN)
    def did_open(params: types.DidOpenTextDocumentParams) -> None:
        server.check(params.text_document.uri)

    @server.feature(types.TEXT_DOCUMENT_DID_CHANGE)
    def did_change(params: types.DidChangeTextDocumentParams) -> None:
        server.check(params.text_document.uri)

    @server.feature(types.TEXT_DOCUMENT_DID_CLOSE)
    def did_close(params: types.DidCloseTextDocumentParams) -> None:
        server.close(params.text_document.uri)

    @server.feature(types.TEXT_DOCUMENT_DID_SAVE)
    @server.feature(types.WORKSPACE_DID_CHANGE_CONFIGURATION)
    def look_again(
        params: types.DidSaveTextDocumentParams | types.DidChangeConfigurationParams,
    ) -> None:
        server.check_all()

    @server.feature(types.TEXT_DOCUMENT_HOVER)
    async def hover(params: types.HoverParams) -> types.Hover | None:
        report = await server.report(params.text_document.uri)
        return report.hover(params.position) if report else None

    @server.feature(
        types.TEXT_DOCUMENT_CODE_ACTION, types.CodeActionOptions([types.CodeActionKind.QuickFix])
    )
    async def code_action(params: types.CodeActionParams) -> list[types.CodeAction]:
        uri, kinds = params.text_document.uri, params.context.only
        if kinds and types.CodeActionKind.QuickFix not in kinds:
            return []
        if (report := await server.report(uri)) is None:
            return []
        version = server.workspace.get_text_document(uri).version or 0
        make_edit = partial(server.workspace_edit, uri, version)
        return await on_engine_thread(partial(report.actions, params.range, make_edit))

    @server.command(ADD_WORD)
    def add_word(word: str, *code: str) -> None:
        language = (language_named(code[0]) if code else None) or DEFAULT
        server.change(lambda: PersonalDictionary(language=language).add(word))

    @server.command(DISABLE_RULE)
    def disable_rule(rule: str) -> None:
        server.change(lambda: server.disable(rule))

    @server.feature(types.SHUTDOWN)
    def shutdown(params: None) -> None:
        server.was_shut_down = True


def serve(configure: Callable[[Path], Configuration]) -> int:
    """Serve one client over standard input and output, and return the exit status."""
    server = Server(configure)
    _register_features(server)
    warnings.showwarning = lambda message, *_: server.warn(str(message))
    # Whatever a user's rule prints must stay out of the protocol's stream.
    replies = os.fdopen(os.dup(sys.stdout.fileno()), "wb")
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())
    # After Ctrl-C, pygls would wait for a thread that is waiting for input.
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    server.start_io(stdout=replies)
    return 0 if server.was_shut_down else 1
