// Starts `kijun lsp`, which does all the work.
const { commands, window, workspace } = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

let client;

async function start() {
  const settings = workspace.getConfiguration("kijun");
  const command = settings.get("path");
  const args = ["lsp", ...settings.get("rules").flatMap((path) => ["--rules", path])];
  const documentSelector = ["yaml", "json"].map((language) => ({ scheme: "file", language }));
  client = new LanguageClient("kijun", "Kijun", { command, args }, { documentSelector });
  try {
    await client.start();
  } catch {
    const remedy = "Install Kijun with its lsp extra, and give its full path in the setting kijun.path.";
    window
      .showErrorMessage(`"${command} lsp" didn't start. ${remedy}`, "Open the setting")
      .then((chosen) => chosen && commands.executeCommand("workbench.action.openSettings", "kijun.path"));
  }
}

async function stop() {
  if (client?.isRunning()) await client.stop();
}

exports.activate = (context) => {
  let started = start();
  const restart = (change) => {
    if (change.affectsConfiguration("kijun")) started = started.then(stop).then(start, start);
  };
  context.subscriptions.push(workspace.onDidChangeConfiguration(restart));
  return started;
};

exports.deactivate = stop;
