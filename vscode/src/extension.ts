/** Runs `corsynt lsp` from the first document that needs it. Faults and fixes are the server's. */

import { homedir } from "node:os";
import { ExtensionContext, Uri, commands, env, l10n, languages, window, workspace } from "vscode";
import { LanguageClient } from "vscode-languageclient/node";
import { findProgram, obstacle } from "./program";
import { SECTION, chosenProgram, selector, serverArguments } from "./settings";

let client: LanguageClient | undefined;
/** A start that failed is not tried again, and reported again, for each new document. */
let wasTried = false;
let steps = Promise.resolve();

export function activate(context: ExtensionContext): Promise<void> {
  const output = window.createOutputChannel("Corsynt");

  async function startIfNeeded(): Promise<void> {
    const documentSelector = selector();
    const isNeeded = workspace.textDocuments.some((it) => languages.match(documentSelector, it));
    if (wasTried || !isNeeded) {
      return;
    }
    wasTried = true;
    const folder = workspace.workspaceFolders?.[0]?.uri.fsPath;
    const trustedFolder = workspace.isTrusted ? folder : undefined;
    const chosen = chosenProgram();
    const command = findProgram(chosen, trustedFolder);
    if (!command) {
      return complain(
        chosen
          ? l10n.t("The setting corsynt.path names no program: {0}", chosen)
          : l10n.t("Corsynt is not installed, or cannot be found."),
      );
    }
    const cwd = trustedFolder ?? homedir();
    const args = serverArguments(folder ?? cwd);
    output.appendLine([command, ...args].join(" "));
    const reason = await obstacle(command, args, cwd);
    if (reason) {
      throw new Error(reason);
    }
    const server = { command, args, options: { cwd } };
    client = new LanguageClient(SECTION, "Corsynt", server, { documentSelector, outputChannel: output });
    await client.start();
  }

  const restart = () =>
    inTurn(async () => {
      await stop();
      await startIfNeeded();
    });

  context.subscriptions.push(
    output,
    commands.registerCommand("corsynt.restart", restart),
    commands.registerCommand("corsynt.openSettings", () =>
      commands.executeCommand("workbench.action.openSettings", `@ext:${context.extension.id}`),
    ),
    commands.registerCommand("corsynt.showInstallation", () => {
      const page = env.language.startsWith("fr") ? "install.fr.md" : "install.md";
      const uri = Uri.joinPath(context.extensionUri, "help", page);
      return commands.executeCommand("markdown.showPreview", uri);
    }),
    workspace.onDidOpenTextDocument(() => inTurn(startIfNeeded)),
    workspace.onDidGrantWorkspaceTrust(restart),
    workspace.onDidChangeConfiguration((change) => change.affectsConfiguration(SECTION) && restart()),
  );
  return inTurn(startIfNeeded);
}

export function deactivate(): Promise<void> {
  return inTurn(stop);
}

/** One step at a time, or two quick changes of settings would leave two servers running. */
function inTurn(step: () => Promise<void>): Promise<void> {
  steps = steps
    .then(step)
    .catch((error) => complain(l10n.t("Corsynt could not start: {0}", error.message)));
  return steps;
}

async function stop(): Promise<void> {
  const running = client;
  [client, wasTried] = [undefined, false];
  // The client ends a server that is too busy to answer, and then throws.
  await running?.dispose().catch(() => undefined);
}

function complain(message: string): void {
  const buttons = {
    [l10n.t("How to Install")]: "corsynt.showInstallation",
    [l10n.t("Open Settings")]: "corsynt.openSettings",
    [l10n.t("Try Again")]: "corsynt.restart",
  };
  void window
    .showErrorMessage(message, ...Object.keys(buttons))
    .then((pressed) => pressed && commands.executeCommand(buttons[pressed]));
}
