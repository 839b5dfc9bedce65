// Starts ufort-lsp for Fortran files, and again when its settings change.
"use strict";

const vscode = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

let client;

async function start() {
  const settings = vscode.workspace.getConfiguration("ufort");
  const server = { command: settings.get("path"), args: settings.get("arguments") };
  const documentSelector = ["FortranFreeForm", "FortranFixedForm"].flatMap((language) =>
    ["file", "untitled"].map((scheme) => ({ language, scheme })),
  );
  client = new LanguageClient("ufort", "ufort", server, { documentSelector });
  try {
    await client.start();
  } catch {
    const message = `Cannot start '${server.command}'. Put it on the PATH, or give its place in ufort.path.`;
    vscode.window.showErrorMessage(message, "Open settings").then((choice) => {
      if (choice) vscode.commands.executeCommand("workbench.action.openSettings", "ufort.path");
    });
  }
}

async function deactivate() {
  if (client?.isRunning()) await client.dispose();
}

async function restart() {
  await deactivate();
  await start();
}

function activate(context) {
  context.subscriptions.push(
    vscode.commands.registerCommand("ufort.restart", restart),
    vscode.workspace.onDidChangeConfiguration((change) => change.affectsConfiguration("ufort") && restart()),
  );
  return start();
}

module.exports = { activate, deactivate };
