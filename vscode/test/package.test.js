const assert = require("node:assert/strict");
const { execSync } = require("node:child_process");
const { readFileSync, readdirSync } = require("node:fs");
const { join } = require("node:path");
const { test } = require("node:test");

const ROOT = join(__dirname, "..");
const read = (...path) => readFileSync(join(ROOT, ...path), "utf8");
const found = (text, pattern) => new Set([...text.matchAll(pattern)].map((match) => match[1]));
const keys = (...path) => new Set(Object.keys(JSON.parse(read(...path))));

test("every text comes in English and in French", () => {
  const named = found(read("package.json"), /"%(.+?)%"/g);
  assert.deepEqual(keys("package.nls.json"), named);
  assert.deepEqual(keys("package.nls.fr.json"), named);
  const source = readdirSync(join(ROOT, "src")).map((name) => read("src", name));
  assert.deepEqual(keys("l10n", "bundle.l10n.fr.json"), found(source.join(), /l10n\.t\(\s*"(.+?)"/g));
});

test("one command builds the package, with all that it reads", () => {
  const listing = execSync("npm run package", { cwd: ROOT, encoding: "utf8" });
  const helps = readdirSync(join(ROOT, "help"));
  for (const name of ["extension.js", "LICENSE.txt", "package.nls.fr.json", "l10n.fr.json", ...helps]) {
    assert.ok(listing.includes(name), name);
  }
  assert.ok(!listing.includes("node_modules"));
  assert.match(read("dist", "LICENSE.txt"), /^vscode-languageclient$/m);
});

test("the lock file names no registry", () => {
  assert.doesNotMatch(read("package-lock.json"), /"resolved"/);
});
