// biome-ignore lint/correctness/noUndeclaredDependencies: VS Code provides this module.
import { commands, type ExtensionContext, workspace } from "vscode";
import { LanguageClient, type NodeModule, TransportKind } from "vscode-languageclient/node";
import { installedServer } from "./installed-server.ts";

const LANGUAGES = ["ebnf", "tbnf", "antlr"];

let client: LanguageClient | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  const restart = async (): Promise<void> => {
    await deactivate();
    const documentSelector = LANGUAGES.flatMap((language) =>
      ["file", "untitled"].map((scheme) => ({ language, scheme })),
    );
    const settings = workspace.getConfiguration("tbnf");
    const initializationOptions = { lib: settings.get("lib"), caseInsensitive: settings.get("caseInsensitive") };
    client = new LanguageClient("tbnf", serverFor(context), { documentSelector, initializationOptions });
    await client.start();
  };
  context.subscriptions.push(
    commands.registerCommand("tbnf.restart", restart),
    workspace.onDidGrantWorkspaceTrust(restart),
    workspace.onDidChangeConfiguration((change) => change.affectsConfiguration("tbnf") && restart()),
  );
  await restart();
}

export async function deactivate(): Promise<void> {
  if (client?.isRunning()) await client.stop();
}

/** The project's own tbnf agrees with its builds, but is the workspace's code, so it needs trust. */
function serverFor(context: ExtensionContext): NodeModule {
  const folders = workspace.isTrusted ? (workspace.workspaceFolders ?? []).map(({ uri }) => uri.fsPath) : [];
  const module = installedServer(folders) ?? context.asAbsolutePath("server.cjs");
  return { module, args: ["lsp"], transport: TransportKind.stdio };
}
