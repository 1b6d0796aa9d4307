// Needs `corsynt`, with its language server, on the PATH.

const assert = require("node:assert/strict");
const fs = require("node:fs");
const { tmpdir } = require("node:os");
const { dirname, join } = require("node:path");
const { test } = require("node:test");
const { Editor } = require("./editor");

const SLOW = { timeout: 600_000 };
const FAILING = "#!/bin/sh\necho \"corsynt: needs pygls\" >&2; exit 2\n";

/** An editor on an empty folder, away from the user's own settings and dictionary. */
function start(context, { bare = false, ...options } = {}) {
  const folder = fs.mkdtempSync(join(tmpdir(), "corsynt é "));
  const environment = { ...process.env };
  process.env.XDG_CONFIG_HOME = folder;
  process.env.CORSYNT_PERSONAL_DICTIONARY = join(folder, "personal.txt");
  if (bare) {
    Object.assign(process.env, { PATH: join(folder, "bin"), HOME: folder });
  }
  const editor = new Editor(folder, options);
  context.after(async () => {
    await editor.extension.deactivate();
    Object.assign(process.env, environment);
    fs.rmSync(folder, { recursive: true });
  });
  return editor;
}

function install(path, script = FAILING) {
  fs.mkdirSync(dirname(path), { recursive: true });
  fs.writeFileSync(path, script, { mode: 0o755 });
}

const rules = (faults) => faults.map((fault) => fault.code);
const messages = (editor) => editor.errors.map((error) => error.message);

test("faults are found and mended, under the user's settings", SLOW, async (context) => {
  const text = "Les enfants est là. Je mange un zorglub. Je mange un xqzwkj. Je sais pas.";
  const editor = start(context);
  await editor.open("markdown");
  assert.deepEqual(messages(editor), []);
  const first = editor.client;
  const faults = await first.check(text);
  assert.deepEqual(rules(faults), ["subject-verb", "unknown-word", "unknown-word"]);
  const edits = (await first.fixes(faults[0])).flatMap((fix) => fix.edit?.changes[first.uri] ?? []);
  assert.ok(edits.some((edit) => edit.newText === "sont"));
  const add = (await first.fixes(faults[1])).find((it) => it.command?.command === "corsynt.addWord");
  assert.deepEqual(rules(await first.run(add.command)), ["subject-verb", "unknown-word"]);

  fs.writeFileSync(join(editor.folder, "mots.txt"), "xqzwkj\n");
  await editor.set({
    enable: ["style"],
    disable: "agreement",
    dictionaries: ["mots.txt"],
    textLanguage: "fr",
    orthography: "1990",
    typography: "canada",
    spellingBias: "ear",
    thorough: true,
  });
  assert.equal(first.process.exitCode, 0);
  assert.deepEqual(rules(await editor.client.check(text)), ["missing-ne"]);
  assert.deepEqual(editor.client.server.args.slice(-5), [
    "--language=fr",
    "--orthography=1990",
    "--typography=canada",
    "--spelling-bias=ear",
    "--thorough",
  ]);
});

test("the server's own reason for not starting is shown", SLOW, async (context) => {
  const editor = start(context, { settings: { typography: "lune" } });
  await editor.open("latex");
  assert.match(messages(editor)[0], /^Corsynt could not start: .*--typography.*lune/);
  assert.equal(editor.client, undefined);
});

test("code is checked only on request", async (context) => {
  const editor = start(context, { bare: true });
  await editor.open("python");
  await editor.open("markdown", "git");
  assert.deepEqual(messages(editor), []);
  await editor.set({ extraLanguages: ["python"] });
  assert.deepEqual(messages(editor), ["Corsynt is not installed, or cannot be found."]);
});

for (const [language, message, page] of [
  ["en", /not installed/, /^# Install Corsynt/],
  ["fr", /pas installé/, /^# Installer Corsynt/],
]) {
  test(`a missing program is reported once, with help (${language})`, async (context) => {
    const editor = start(context, { bare: true, language });
    await editor.open("markdown");
    await editor.open("plaintext");
    const [error, ...others] = editor.errors;
    assert.match(error.message, message);
    assert.deepEqual(others, []);
    const shown = new Promise((show) => (editor.commands["markdown.showPreview"] = show));
    error.press(error.buttons[0]);
    assert.match(fs.readFileSync(await shown, "utf8"), page);
  });
}

test("a program installed meanwhile is found at a restart", async (context) => {
  const editor = start(context, { bare: true });
  await editor.open("markdown");
  install(join(editor.folder, ".local", "bin", "corsynt"));
  await editor.commands["corsynt.restart"]();
  assert.equal(messages(editor)[1], "Corsynt could not start: corsynt: needs pygls");
});

test("a folder's own program runs only once the folder is trusted", async (context) => {
  const editor = start(context, { bare: true, trusted: false });
  install(join(editor.folder, ".venv", "bin", "corsynt"));
  await editor.open("markdown");
  assert.match(messages(editor)[0], /not installed/);
  editor.trusted = true;
  await editor.listeners.trust();
  assert.match(messages(editor)[1], /needs pygls/);
});

test("a chosen program is used, or else none", async (context) => {
  const editor = start(context, { bare: true, settings: { path: "~/ailleurs/corsynt" } });
  install(join(editor.folder, "bin", "corsynt"), "#!/bin/sh\necho other >&2; exit 2\n");
  await editor.open("markdown");
  assert.match(messages(editor)[0], /corsynt\.path names no program: ~\/ailleurs/);
  install(join(editor.folder, "ailleurs", "corsynt"));
  await editor.commands["corsynt.restart"]();
  assert.match(messages(editor)[1], /needs pygls/);
});
