import type { ServerCapabilities, TextDocumentIdentifier, TextDocumentPositionParams } from "vscode-languageserver";
import { pathOf } from "./disk.ts";
import { completionsAt, withDetails } from "./features/completion.ts";
import { diagnosticsOf, quickFixesAt } from "./features/diagnostics.ts";
import { canRename, formattingOf, rename } from "./features/editing.ts";
import { hoverAt } from "./features/hover.ts";
import { definitionAt, highlightsOf, referencesTo } from "./features/navigation.ts";
import { LEGEND, semanticTokensOf } from "./features/semantic-tokens.ts";
import { foldsOf, symbolsOf } from "./features/structure.ts";
import type { GrammarFile } from "./grammar-file.ts";
import type { NameInFile } from "./resolve.ts";
import { CodeActionKind, createConnection, DidChangeWatchedFilesNotification, TextDocumentSyncKind } from "./vendor.ts";
import { Workspace } from "./workspace.ts";

/** Edits that arrive within this time are checked together. */
const SETTLING_MS = 30;

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
  completionProvider: { triggerCharacters: ["@"], resolveProvider: true },
  definitionProvider: true,
  documentFormattingProvider: true,
  documentHighlightProvider: true,
  documentSymbolProvider: true,
  foldingRangeProvider: true,
  hoverProvider: true,
  referencesProvider: true,
  renameProvider: { prepareProvider: true },
  semanticTokensProvider: { legend: LEGEND, full: true },
};

type Connection = ReturnType<typeof createConnection>;

/** Serves the Language Server Protocol on standard input and output. `readText` may throw. */
export function startLanguageServer(version: string, readText: (path: string) => string): void {
  const connection = createConnection(process.stdin, process.stdout);
  const workspace = new Workspace(readText);
  let canWatch = false;
  connection.onInitialize(({ workspaceFolders, rootUri, capabilities }) => {
    const uris = workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : []);
    workspace.folders = uris.flatMap((uri) => pathOf(uri) ?? []);
    canWatch = capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration ?? false;
    return { capabilities: CAPABILITIES, serverInfo: { name: "tbnf", version } };
  });
  connection.onInitialized(() => {
    const watchers = [{ globPattern: "**/*.{ebnf,tbnf,g4}" }];
    // Without watching, a change on the disk is still seen at the next edit.
    if (canWatch) connection.client.register(DidChangeWatchedFilesNotification.type, { watchers }).catch(() => {});
  });
  followChanges(connection, workspace);
  answerRequests(connection, workspace);
  connection.listen();
}

function followChanges(connection: Connection, workspace: Workspace): void {
  let timer: NodeJS.Timeout | undefined;
  let published = new Set<string>();
  const publish = (): void => {
    try {
      const current = diagnosticsOf(workspace);
      for (const uri of new Set([...current.keys(), ...published])) {
        connection.sendDiagnostics({ uri, diagnostics: current.get(uri) ?? [] });
      }
      published = new Set(current.keys());
    } catch (error) {
      connection.console.error(error instanceof Error ? (error.stack ?? error.message) : String(error));
    }
  };
  const thenPublish =
    <Params>(apply: (params: Params) => void) =>
    (params: Params): void => {
      apply(params);
      clearTimeout(timer);
      timer = setTimeout(publish, SETTLING_MS);
    };
  connection.onDidOpenTextDocument(thenPublish(({ textDocument }) => workspace.open(textDocument)));
  connection.onDidChangeTextDocument(thenPublish((it) => workspace.change(it.textDocument.uri, it.contentChanges)));
  connection.onDidCloseTextDocument(thenPublish(({ textDocument }) => workspace.close(textDocument.uri)));
  connection.onDidSaveTextDocument(thenPublish(() => workspace.forgetListing()));
  connection.onDidChangeWatchedFiles(thenPublish(() => workspace.forgetListing()));
}

function answerRequests(connection: Connection, workspace: Workspace): void {
  const inFile =
    <Params extends { textDocument: TextDocumentIdentifier }, Result>(
      answer: (file: GrammarFile, params: Params) => Result,
    ) =>
    (params: Params): Result | null => {
      const file = workspace.byUri(params.textDocument.uri);
      return file && answer(file, params);
    };
  const atOffset = <Result>(answer: (file: GrammarFile, offset: number, workspace: Workspace) => Result) =>
    inFile((file, { position }: TextDocumentPositionParams) => answer(file, file.lines.offsetAt(position), workspace));
  const atName = <Params extends TextDocumentPositionParams, Result>(
    answer: (place: NameInFile, params: Params) => Result,
  ) =>
    inFile((file, params: Params) => {
      const name = file.nameAt(file.lines.offsetAt(params.position));
      return name ? answer({ file, name }, params) : null;
    });

  connection.onHover(atOffset(hoverAt));
  connection.onDefinition(atOffset(definitionAt));
  connection.onCompletion(atOffset(completionsAt));
  connection.onCompletionResolve((item) => withDetails(item, workspace));
  connection.onReferences(atName((place, { context }) => referencesTo(place, context.includeDeclaration, workspace)));
  connection.onDocumentHighlight(atName(highlightsOf));
  connection.onPrepareRename(atName((place) => (canRename(place, workspace) ? place.file.rangeOf(place.name) : null)));
  connection.onRenameRequest(atName((place, { newName }) => rename(place, newName, workspace)));
  connection.onCodeAction(inFile((file, { range }) => quickFixesAt(file, range, workspace)));
  connection.onDocumentFormatting(inFile(formattingOf));
  connection.onDocumentSymbol(inFile(symbolsOf));
  connection.onFoldingRanges(inFile(foldsOf));
  connection.languages.semanticTokens.on(inFile((file) => semanticTokensOf(file, workspace)));
}
