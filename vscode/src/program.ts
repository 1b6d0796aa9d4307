/** Finds the `corsynt` program, and makes sure that it can serve. */

import { execFile } from "node:child_process";
import { accessSync, constants, statSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, isAbsolute, join, resolve } from "node:path";

const ON_WINDOWS = process.platform === "win32";
const SECONDS_TO_START = 60;

/** A path as the user wrote it, which may start at `~` or at `folder`. */
export function located(path: string, folder: string): string {
  return resolve(folder, path.replace(/^~(?=$|[\\/])/, homedir));
}

/** The program that the user has `chosen`, or else the first in the usual places. */
export function findProgram(chosen: string, trustedFolder?: string): string | undefined {
  const isPath = /[\\/]/.test(chosen);
  const candidates = isPath
    ? [located(chosen, trustedFolder ?? homedir())]
    : usualFolders(trustedFolder).map((folder) => join(folder, chosen || "corsynt"));
  return candidates.flatMap((path) => (ON_WINDOWS ? [`${path}.exe`, path] : path)).find(isProgram);
}

/** Why the server cannot run, in its own words; undefined if it can. */
export function obstacle(program: string, args: string[], cwd: string): Promise<string | undefined> {
  return new Promise((settle) => {
    const options = { cwd, timeout: SECONDS_TO_START * 1000, windowsHide: true };
    // With no client, a sound server leaves at once, with status 1 and nothing to say.
    execFile(program, args, options, (error, _, errors) => {
      const isSound = !error || (error.code === 1 && !errors.includes("Traceback"));
      settle(isSound ? undefined : errors.trim().split(/\r?\n/).at(-1) || error.message);
    }).stdin?.end();
  });
}

function usualFolders(trustedFolder?: string): string[] {
  return [
    ...(trustedFolder ? [join(trustedFolder, ".venv", ON_WINDOWS ? "Scripts" : "bin")] : []),
    // A relative entry would let any open folder supply the program.
    ...(process.env.PATH ?? "").split(delimiter).filter((folder) => isAbsolute(folder)),
    // Where pipx and uv put it. An editor started from the desktop may not have it on its PATH.
    join(homedir(), ".local", "bin"),
  ];
}

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
