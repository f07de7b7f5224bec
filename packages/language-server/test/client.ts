import { spawn } from "node:child_process";
import { pathToFileURL } from "node:url";
import { createMessageConnection } from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";

/** A server in a process of its own, which has been told nothing yet. */
export function start(program) {
  const child = spawn(process.execPath, [program, "lsp", "--stdio", `--clientProcessId=${process.pid}`]);
  const connection = createMessageConnection(child.stdout, child.stdin);
  connection.listen();
  return { child, connection };
}

/** An editor's side of the protocol. `spell` gives the form in which it compares URIs. */
export async function connect(program, folder, own = {}, spell = (uri) => uri, initializationOptions = undefined) {
  const { child, connection } = start(program);
  const diagnostics = new Map();
  const logged = [];
  connection.onNotification(
    "textDocument/publishDiagnostics",
    (it) => void diagnostics.set(spell(it.uri), it.diagnostics),
  );
  connection.onNotification("window/logMessage", ({ message }) => void logged.push(message));
  const rootUri = folder ? pathToFileURL(folder).href : null;
  const { capabilities } = await connection.sendRequest("initialize", {
    processId: null,
    rootUri,
    capabilities: own,
    initializationOptions,
  });
  await connection.sendNotification("initialized", {});

  /** `¦` in the text marks the cursor. */
  async function open(uri, marked, languageId = "") {
    const document = TextDocument.create(uri, languageId, 1, marked.replace("¦", ""));
    const textDocument = { uri };
    const position = document.positionAt(Math.max(marked.indexOf("¦"), 0));
    diagnostics.delete(uri);
    await connection.sendNotification("textDocument/didOpen", {
      textDocument: { uri, languageId, version: 1, text: document.getText() },
    });
    return {
      document,
      position,
      ask: (method, more = {}) => connection.sendRequest(`textDocument/${method}`, { textDocument, position, ...more }),
      edit(start, end, text) {
        const contentChanges = [{ range: { start: document.positionAt(start), end: document.positionAt(end) }, text }];
        TextDocument.update(document, contentChanges, document.version + 1);
        diagnostics.delete(uri);
        return connection.sendNotification("textDocument/didChange", {
          textDocument: { uri, version: document.version },
          contentChanges,
        });
      },
      close: () => connection.sendNotification("textDocument/didClose", { textDocument }),
    };
  }

  async function stop() {
    const exited = new Promise((resolve) => child.on("exit", resolve));
    await connection.sendRequest("shutdown");
    await connection.sendNotification("exit");
    return exited;
  }

  return { connection, capabilities, diagnostics, logged, open, stop };
}
