/** The user's settings, in the terms of the server and of the language client. */

import { workspace } from "vscode";
import { located } from "./program";

export const SECTION = "corsynt";

const CHOICES = {
  textLanguage: "--language",
  orthography: "--orthography",
  typography: "--typography",
  spellingBias: "--spelling-bias",
};
// Not the old side of a diff, nor an output pane.
const SCHEMES = ["file", "untitled", "vscode-notebook-cell"];

export function chosenProgram(): string {
  return (workspace.getConfiguration(SECTION).get<string>("path") ?? "").trim();
}

/** The documents to check. */
export function selector(): { scheme: string; language: string }[] {
  const languages = [...listed("languages"), ...listed("extraLanguages")];
  return languages.flatMap((language) => SCHEMES.map((scheme) => ({ scheme, language })));
}

/** Only what the user changed is passed, so that Corsynt's own settings files decide the rest. */
export function serverArguments(folder: string): string[] {
  const settings = workspace.getConfiguration(SECTION);
  return [
    "lsp",
    ...listed("enable").map((name) => `--enable=${name}`),
    ...listed("disable").map((name) => `--disable=${name}`),
    ...listed("dictionaries").map((path) => `--dictionary=${located(path, folder)}`),
    ...Object.entries(CHOICES).flatMap(([name, flag]) => {
      const value = settings.get(name) ?? "default";
      return value === "default" ? [] : `${flag}=${value}`;
    }),
    ...(settings.get("thorough") ? ["--thorough"] : []),
  ];
}

/** VS Code hands over whatever was typed in settings.json, such as a lone string. */
function listed(name: string): string[] {
  return [workspace.getConfiguration(SECTION).get(name) ?? []].flat().map(String).filter(Boolean);
}
