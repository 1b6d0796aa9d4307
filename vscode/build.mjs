// Bundles the extension into one file, and gathers the licences of what went into it.

import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";

const { metafile } = await build({
  entryPoints: ["src/extension.ts"],
  outfile: "dist/extension.js",
  bundle: true,
  minify: true,
  metafile: true,
  platform: "node",
  target: "node18",
  external: ["vscode"],
});

const libraries = new Set(
  Object.keys(metafile.inputs).flatMap((path) => path.match(/.*node_modules\/[^/]+/) ?? []),
);
const notices = [...libraries].sort().map((folder) => {
  const licence = readdirSync(folder).find((name) => /^licen[sc]e/i.test(name));
  return `${folder.split("/").at(-1)}\n\n${readFileSync(join(folder, licence), "utf8")}`;
});
const own = readFileSync("../LICENSE", "utf8");
writeFileSync("dist/LICENSE.txt", [own, ...notices].join(`\n${"-".repeat(72)}\n\n`));
