// Stands in for VS Code and its language client. The extension and the server are the real ones.

const { spawn } = require("node:child_process");
const { EventEmitter, once } = require("node:events");
const { join } = require("node:path");
const { pathToFileURL } = require("node:url");
const { buildSync } = require("esbuild");
const { createProtocolConnection } = require("vscode-languageserver-protocol/node");

const ROOT = join(__dirname, "..");
const { properties } = require("../package.json").contributes.configuration;
const [bundle] = buildSync({
  entryPoints: [join(ROOT, "src", "extension.ts")],
  bundle: true,
  write: false,
  platform: "node",
  external: ["vscode", "vscode-languageclient"],
}).outputFiles;

class Editor {
  clients = [];
  documents = [];
  errors = [];
  commands = {};
  listeners = {};

  constructor(folder, { settings = {}, trusted = true, language = "en" }) {
    Object.assign(this, { folder, settings, trusted, language });
    const editor = this;
    const modules = {
      vscode: this.#api(),
      "vscode-languageclient/node": {
        LanguageClient: class extends Client {
          constructor(_id, _name, server) {
            super(server);
            editor.clients.push(this);
          }
        },
      },
    };
    const module = {};
    new Function("module", "require", bundle.text)(module, (name) => modules[name] ?? require(name));
    this.extension = module.exports;
    this.extension.activate({ subscriptions: [], extensionUri: ROOT, extension: { id: "a.b" } });
  }

  get client() {
    return this.clients.at(-1);
  }

  open(languageId, scheme = "file") {
    this.documents.push({ languageId, scheme });
    return this.listeners.open();
  }

  set(settings) {
    Object.assign(this.settings, settings);
    return this.listeners.configure({ affectsConfiguration: (section) => section === "corsynt" });
  }

  #api() {
    const editor = this;
    const on = (event) => (listener) => (this.listeners[event] = listener);
    const texts = this.language === "fr" ? require("../l10n/bundle.l10n.fr.json") : {};
    const fits = (filter, it) => filter.language === it.languageId && filter.scheme === it.scheme;
    return {
      Uri: { joinPath: join },
      env: { language: this.language },
      l10n: { t: (text, value) => (texts[text] ?? text).replace("{0}", () => value) },
      languages: { match: (selector, it) => selector.some((filter) => fits(filter, it)) },
      commands: {
        registerCommand: (name, run) => (this.commands[name] = run),
        executeCommand: (name, ...rest) => this.commands[name](...rest),
      },
      window: {
        createOutputChannel: () => ({ appendLine() {} }),
        showErrorMessage: (message, ...buttons) =>
          new Promise((press) => this.errors.push({ message, buttons, press })),
      },
      workspace: {
        get isTrusted() {
          return editor.trusted;
        },
        textDocuments: this.documents,
        workspaceFolders: [{ uri: { fsPath: this.folder } }],
        getConfiguration: (section) => ({
          get: (name) => this.settings[name] ?? properties[`${section}.${name}`].default,
        }),
        onDidOpenTextDocument: on("open"),
        onDidChangeConfiguration: on("configure"),
        onDidGrantWorkspaceTrust: on("trust"),
      },
    };
  }
}

class Client {
  #events = new EventEmitter();

  constructor(server) {
    this.server = server;
  }

  async start() {
    const { command, args, options } = this.server;
    this.process = spawn(command, args, { ...options, stdio: ["pipe", "pipe", "inherit"] });
    this.connection = createProtocolConnection(this.process.stdout, this.process.stdin);
    this.connection.onNotification("textDocument/publishDiagnostics", ({ diagnostics }) => {
      this.#events.emit("faults", diagnostics);
    });
    this.connection.listen();
    await this.connection.sendRequest("initialize", { processId: null, capabilities: {} });
    await this.connection.sendNotification("initialized", {});
  }

  async dispose() {
    await this.connection.sendRequest("shutdown");
    await Promise.all([once(this.process, "exit"), this.connection.sendNotification("exit")]);
    this.connection.dispose();
  }

  check(text) {
    this.uri = pathToFileURL(join(this.server.options.cwd, "a.md")).href;
    const textDocument = { uri: this.uri, languageId: "markdown", version: 1, text };
    return this.#faultsAfter(this.connection.sendNotification("textDocument/didOpen", { textDocument }));
  }

  fixes({ range }) {
    const request = { textDocument: { uri: this.uri }, range, context: { diagnostics: [] } };
    return this.connection.sendRequest("textDocument/codeAction", request);
  }

  run(command) {
    return this.#faultsAfter(this.connection.sendRequest("workspace/executeCommand", command));
  }

  async #faultsAfter(sending) {
    const [[faults]] = await Promise.all([once(this.#events, "faults"), sending]);
    return faults;
  }
}

module.exports = { Editor };
