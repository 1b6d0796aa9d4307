"""The language server, through pygls's client over standard input and output."""

import asyncio
import json
import os
import re
import sys
import tomllib
from contextlib import contextmanager
from pathlib import Path

import pytest
from lsprotocol import types
from pygls.lsp.client import LanguageClient

from corsynt.checker import pipeline_of
from corsynt.editors.lsp.languages import format_of_buffer
from corsynt.formats.registry import FORMATS

TIMEOUT = 120
WRONG = "Les voisins arrive dans le jardin."
RIGHT = "Les voisins arrivent dans le jardin."
CODECS = {"utf-8": ("utf-8", 1), "utf-16": ("utf-16-le", 2), "utf-32": ("utf-32-le", 4)}


class Editor:
    """Keeps its own copy of each text, and changes it only as the server's edits say."""

    def __init__(self, loop, options, encoding, locale):
        self.run = lambda work: loop.run_until_complete(asyncio.wait_for(work(), TIMEOUT))
        self.client = LanguageClient("editor", "1")
        # Left alone, this client takes a code action that has a command for a bare command.
        self.client.protocol._converter.register_structure_hook(
            types.Command | types.CodeAction,
            lambda value, _: self.client.protocol._converter.structure(value, types.CodeAction),
        )
        self.texts, self.versions, self.messages = {}, {}, []
        self.published = asyncio.Queue()
        self.client.feature(types.TEXT_DOCUMENT_PUBLISH_DIAGNOSTICS)(
            lambda params: self.published.put_nowait(params)
        )
        self.client.feature(types.WINDOW_SHOW_MESSAGE)(
            lambda params: self.messages.append(params.message)
        )
        self.run(lambda: self.client.start_io(sys.executable, "-m", "corsynt", "lsp", *options))
        capabilities = types.ClientCapabilities()
        if encoding:
            capabilities.general = types.GeneralClientCapabilities(position_encodings=[encoding])
            capabilities.workspace = types.WorkspaceClientCapabilities(
                workspace_edit=types.WorkspaceEditClientCapabilities(document_changes=True)
            )
        result = self.ask("initialize", types.InitializeParams(capabilities, locale=locale))
        self.codec, self.unit = CODECS[result.capabilities.position_encoding]
        self.tell("initialized", types.InitializedParams())

    def ask(self, method, params):
        return self.run(lambda: self._ask(method, params))

    async def _ask(self, method, params):
        return await self.client.protocol.send_request_async(method, params)

    def tell(self, method, params):
        async def send():
            self.client.protocol.notify(method, params)

        self.run(send)

    def open(self, where, text, language="text"):
        self.uri = where if isinstance(where, str) else where.as_uri()
        self.texts[self.uri], self.versions[self.uri] = text, 1
        item = types.TextDocumentItem(self.uri, language, 1, text)
        self.tell("textDocument/didOpen", types.DidOpenTextDocumentParams(item))
        return self.diagnostics()

    def type(self, text):
        self.texts[self.uri] = text
        self.versions[self.uri] += 1
        document = types.VersionedTextDocumentIdentifier(self.versions[self.uri], self.uri)
        change = types.TextDocumentContentChangeWholeDocument(text)
        self.tell("textDocument/didChange", types.DidChangeTextDocumentParams(document, [change]))

    def save(self):
        self.tell("textDocument/didSave", types.DidSaveTextDocumentParams(self.document))
        return self.diagnostics()

    def close(self):
        self.tell("textDocument/didClose", types.DidCloseTextDocumentParams(self.document))
        self.versions[self.uri] = None
        del self.texts[self.uri]
        return self.diagnostics()

    @property
    def text(self):
        return self.texts[self.uri]

    @property
    def document(self):
        return types.TextDocumentIdentifier(self.uri)

    def diagnostics(self):
        while True:
            published = self.run(self.published.get)
            if (published.uri, published.version) == (self.uri, self.versions[self.uri]):
                return list(published.diagnostics)

    def actions(self, where, only=None):
        params = types.CodeActionParams(self.document, where, types.CodeActionContext([], only))
        actions = self.ask("textDocument/codeAction", params)
        return {action.title.replace("\xa0", " "): action for action in actions}

    def command(self, name, *arguments):
        self.ask("workspace/executeCommand", types.ExecuteCommandParams(name, arguments))

    def choose(self, action):
        if action.command:
            self.command(action.command.command, *action.command.arguments)
        else:
            changes = action.edit.document_changes
            [edit] = changes[0].edits if changes else action.edit.changes[self.uri]
            start, end = self.offset(edit.range.start), self.offset(edit.range.end)
            self.type(self.text[:start] + edit.new_text + self.text[end:])
        return self.diagnostics()

    def offset(self, position):
        lines = re.findall(r"[^\r\n]*(?:\r\n|\r|\n|$)", self.text)
        before = lines[position.line].encode(self.codec)[: position.character * self.unit]
        return len("".join(lines[: position.line])) + len(before.decode(self.codec))

    def underlined(self, diagnostics):
        return [
            self.text[self.offset(d.range.start) : self.offset(d.range.end)] for d in diagnostics
        ]


@contextmanager
def started(*options, encoding=None, locale=None):
    loop = asyncio.new_event_loop()
    editor = Editor(loop, options, encoding, locale)
    server = editor.client._server
    try:
        yield editor
        editor.ask("shutdown", None)
        editor.tell("exit", None)
        assert editor.run(server.wait) == 0
        assert b"Traceback" not in editor.run(server.stderr.read)
    finally:
        if server.returncode is None:
            server.kill()
        editor.run(editor.client.stop)
        loop.close()


@pytest.fixture(scope="module")
def shared_editor(home):
    with started("--stdio") as editor:
        yield editor


@pytest.fixture
def editor(shared_editor):
    yield shared_editor
    for uri in list(shared_editor.texts):
        shared_editor.uri = uri
        shared_editor.close()
    shared_editor.messages.clear()


def test_a_fault_is_shown_explained_and_fixed(editor, tmp_path, checker):
    [fault] = editor.open(tmp_path / "a.txt", WRONG)
    assert (editor.underlined([fault]), fault.code) == (["arrive"], "subject-verb")
    assert fault.severity == types.DiagnosticSeverity.Warning
    hover = editor.ask("textDocument/hover", types.HoverParams(editor.document, fault.range.start))
    rule = pipeline_of(checker).verifier.phenomena["subject-verb"]
    assert rule.explanation in hover.contents.value
    assert hover.contents.kind == "plaintext"
    elsewhere = types.HoverParams(editor.document, types.Position(0, 1))
    assert editor.ask("textDocument/hover", elsewhere) is None
    assert editor.actions(fault.range, only=["refactor"]) == {}
    assert editor.choose(editor.actions(fault.range)["Remplacer par « arrivent »"]) == []
    assert editor.text == RIGHT


def test_errors_are_in_the_editors_language(tmp_path):
    with started("--enable=absent", locale="fr-CA") as editor:
        [error] = editor.open(tmp_path / "a.txt", RIGHT)
    assert "aucune règle ni catégorie" in error.message


def test_a_fix_to_another_word_is_offered(editor, tmp_path):
    [fault] = editor.open(tmp_path / "a.txt", "Le chats de Marie.")
    actions = editor.actions(fault.range)
    [title] = [title for title in actions if title.startswith("Remplacer «")]
    assert editor.choose(actions[title]) == []
    assert editor.text in ("Le chat de Marie.", "Les chats de Marie.")


AWKWARD = f"Bonjour.\r\n\f\r\rÉté 😀👍🏽 ! \u2028 Déjà 🎉. {WRONG}\n"


def test_positions_count_utf16_units_by_default(editor, tmp_path):
    [fault] = editor.open(tmp_path / "a.txt", AWKWARD)
    assert fault.range.start == types.Position(3, 36)
    editor.choose(editor.actions(fault.range)["Remplacer par « arrivent »"])
    assert editor.text == AWKWARD.replace(WRONG, RIGHT)


def test_a_client_may_choose_utf8_and_versioned_edits(tmp_path):
    with started(encoding="utf-8") as editor:
        [fault] = editor.open(tmp_path / "a.txt", AWKWARD)
        assert fault.range.start == types.Position(3, 50)
        action = editor.actions(fault.range)["Remplacer par « arrivent »"]
        assert action.edit.document_changes[0].text_document.version == 1
        editor.choose(action)
        assert editor.text == AWKWARD.replace(WRONG, RIGHT)


MARKED_UP = {
    "a.txt": f"{WRONG}\n",
    "a.md": "Les voisins *arrive* avec `zorglub`.  \nIls rient.\n",
    "a.tex": "Les voisins \\emph{arrive} avec $zorglub$.\r\n",
    "a.html": "<p class='zorglub'>Les voisins <b>arrive</b> dans le jardin.</p>",
    "a.mdx": "Les voisins *arrive* avec {zorglub}.\n",
    "a.py": f'def zorglub():\n    """{WRONG}"""\n',
}


@pytest.mark.parametrize("name", MARKED_UP)
def test_a_comment_silences_one_line(editor, tmp_path, name):
    [fault] = editor.open(tmp_path / name, MARKED_UP[name])
    assert editor.underlined([fault]) == ["arrive"]
    action = editor.actions(fault.range)["Ignorer la règle subject-verb sur cette ligne"]
    assert editor.choose(action) == []
    editor.type(f"{editor.text}\n\n{MARKED_UP[name]}")
    assert editor.underlined(editor.diagnostics()) == ["arrive"]


def test_no_comment_is_offered_where_it_would_be_text(editor, tmp_path):
    [fault] = editor.open(tmp_path / "a.md", "Les voisins arrive avec `un\nballon`.")
    titles = list(editor.actions(fault.range))
    assert "Remplacer par « arrivent »" in titles
    assert not [title for title in titles if title.startswith("Ignorer")]


@pytest.mark.parametrize(
    ("language", "text"),
    [
        ("latex", MARKED_UP["a.tex"]),
        ("restructuredtext", f".. code::\n\n   Je mange un zorglub.\n\n{WRONG}\n"),
        ("asciidoc", f"----\nJe mange un zorglub.\n----\n\n{WRONG}\n"),
        ("jsonc", f'{{"je mange un zorglub": "{WRONG}"}}'),
        ("shellscript", f"echo je mange un zorglub\n# {WRONG}\n"),
    ],
)
def test_an_unnamed_buffer_takes_its_format_from_its_language(editor, language, text):
    assert editor.underlined(editor.open("untitled:1", text, language)) == ["arrive"]


def test_the_extension_asks_by_default_for_prose_that_the_server_can_read():
    manifest = json.loads((Path(__file__).parents[2] / "vscode/package.json").read_bytes())
    ids = manifest["contributes"]["configuration"]["properties"]["corsynt.languages"]["default"]
    formats = {id: format_of_buffer("untitled:1", "1", id) for id in ids}
    assert [id for id in ids if formats[id] == "text"] == ["plaintext"]
    assert not [id for id in ids if FORMATS[formats[id]].group]


def test_a_translation_into_another_language_is_left_alone(editor, tmp_path):
    text = '{"a": "Guardar archivo"}'
    assert editor.open(tmp_path / "es.json", text, "json") == []
    assert editor.open(tmp_path / "fr.json", text, "json") != []


def test_a_notebooks_cell_has_its_own_language_and_its_folders_settings(editor, tmp_path):
    folder = tmp_path / "mes données"
    folder.mkdir()
    (folder / "corsynt.toml").write_text('enable = ["missing-ne"]')
    uri = (folder / "a.ipynb").as_uri().replace("file://", "vscode-notebook-cell://remote") + "#W0"
    diagnostics = editor.open(uri, MARKED_UP["a.md"] + "Je sais pas.", "markdown")
    assert [fault.code for fault in diagnostics] == ["subject-verb", "missing-ne"]


def test_a_word_is_added_to_the_dictionary(editor, tmp_path, home):
    [fault] = editor.open(tmp_path / "a.txt", "Je mange un zorglub.")
    assert editor.choose(editor.actions(fault.range)["Ajouter « zorglub » au dictionnaire"]) == []
    assert "zorglub" in (home / "personal.txt").read_text().splitlines()
    (home / "personal.txt").unlink()
    assert editor.underlined(editor.save()) == ["zorglub"]


def test_only_the_unknown_word_of_a_wider_fault_is_added(editor, tmp_path):
    [fault] = editor.open(tmp_path / "a.txt", "Je regarde le zarbre.")
    assert editor.underlined([fault]) == ["le zarbre"]
    assert "Ajouter « zarbre » au dictionnaire" in editor.actions(fault.range)


def test_a_rule_is_disabled_in_the_users_settings(editor, tmp_path, home):
    settings = home / "corsynt.toml"
    settings.write_text('# Mine.\ndisable = ["colour"]\n')
    [fault] = editor.open(tmp_path / "a.txt", WRONG)
    action = editor.actions(fault.range)["Désactiver partout la règle subject-verb"]
    assert editor.choose(action) == []
    assert settings.read_text().startswith("# Mine.\n")
    assert tomllib.loads(settings.read_text()) == {"disable": ["colour", "subject-verb"]}


def test_a_command_that_cannot_be_obeyed_says_why_and_writes_nothing(editor, tmp_path, home):
    editor.open(tmp_path / "a.txt", WRONG)
    editor.command("corsynt.addWord", "deux mots")
    editor.command("corsynt.disableRule", "no-such-rule")
    (home / "corsynt.toml").write_text("disable = [")
    editor.command("corsynt.disableRule", "subject-verb")
    causes = ("is not a word", "no built-in rule", "not valid TOML")
    assert all(cause in message for cause, message in zip(causes, editor.messages, strict=True))
    assert not (home / "personal.txt").exists()
    assert (home / "corsynt.toml").read_text() == "disable = ["


def test_a_projects_settings_apply_and_their_errors_show(editor, tmp_path):
    (tmp_path / "corsynt.toml").write_text("disble = []")
    [error] = editor.open(tmp_path / "a.txt", WRONG)
    assert error.severity == types.DiagnosticSeverity.Error
    assert "did you mean `disable`" in error.message
    (tmp_path / "corsynt.toml").write_text('disable = ["agreement"]')
    assert editor.save() == []
    assert len(editor.open(tmp_path.parent / "elsewhere.txt", WRONG)) == 1


def test_a_projects_rules_need_trust_and_are_reloaded(editor, tmp_path, home, rule_file):
    rule_file("jardin")
    (tmp_path / "corsynt.toml").write_text('rules = ["banned.pl"]')
    assert editor.open(tmp_path / "a.txt", RIGHT) == []
    assert "were not loaded" in editor.messages[0]
    (home / "corsynt.toml").write_text(f"trusted-folders = ['{tmp_path}']")
    [fault] = editor.save()
    assert (editor.underlined([fault]), fault.code) == (["jardin"], "banned")
    assert list(editor.actions(fault.range)) == ["Ignorer la règle banned sur cette ligne"]
    os.utime(rule_file("voisins"), (0, 0))
    assert editor.underlined(editor.save()) == ["voisins"]


def test_fixes_are_for_the_latest_of_many_edits(editor, tmp_path):
    editor.open(tmp_path / "a.txt", "")
    for count in range(1, 20):
        editor.type("Il pleut. " * count + WRONG)
    cursor = types.Position(0, editor.text.index("arrive") + len("arrive"))
    editor.choose(editor.actions(types.Range(cursor, cursor))["Remplacer par « arrivent »"])
    assert editor.text == "Il pleut. " * 19 + RIGHT


def test_closing_takes_the_diagnostics_back(editor, tmp_path):
    [fault] = editor.open(tmp_path / "a.txt", WRONG)
    assert editor.close() == []
    assert editor.actions(fault.range) == {}


def test_a_portuguese_folder_beside_a_french_one(editor, tmp_path):
    (tmp_path / "pt").mkdir()
    (tmp_path / "pt" / "corsynt.toml").write_text('language = "pt"\n')
    verb, word = editor.open(tmp_path / "pt" / "a.md", "Os vizinhos chegou com um zorglubo.")
    add = editor.actions(word.range)["Adicionar “zorglubo” ao dicionário"]
    assert list(add.command.arguments) == ["zorglubo", "pt"]
    assert editor.underlined(editor.choose(add)) == ["chegou"]
    assert editor.choose(editor.actions(verb.range)["Substituir por “chegaram”"]) == []
    assert editor.underlined(editor.open(tmp_path / "a.md", WRONG)) == ["arrive"]
