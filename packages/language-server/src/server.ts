import type { TextDocumentIdentifier, TextDocumentPositionParams } from "vscode-languageserver";
import { ClientSupport } from "./client-support.ts";
import { pathOf, uriOf } from "./disk.ts";
import { completionsAt, withDetails } from "./features/completion.ts";
import { diagnosticsOf, quickFixesAt } from "./features/diagnostics.ts";
import { canRename, formattingOf, rename } from "./features/editing.ts";
import { hoverAt } from "./features/hover.ts";
import { definitionAt, highlightsOf, referencesTo } from "./features/navigation.ts";
import { semanticTokensOf } from "./features/semantic-tokens.ts";
import { foldsOf, symbolsOf } from "./features/structure.ts";
import type { GrammarFile } from "./grammar-file.ts";
import { Lifecycle } from "./lifecycle.ts";
import type { NameInFile } from "./resolve.ts";
import { settingsIn } from "./settings.ts";
import {
  CodeActionKind,
  createConnection,
  DidChangeWatchedFilesNotification,
  DidChangeWorkspaceFoldersNotification,
  MessageType,
  ShowMessageNotification,
  StreamMessageReader,
  StreamMessageWriter,
} from "./vendor.ts";
import { Workspace } from "./workspace.ts";

/** Edits that arrive within this time are checked together. */
const SETTLING_MS = 30;

type Connection = ReturnType<typeof createConnection>;

/** Serves the Language Server Protocol on standard input and output. `readText` may throw. */
export function startLanguageServer(version: string, readText: (path: string) => string): void {
  const writer = new StreamMessageWriter(process.stdout);
  const lifecycle = new Lifecycle(writer);
  const connection = createConnection(new StreamMessageReader(process.stdin), writer, { messageStrategy: lifecycle });
  for (const event of ["end", "close"]) process.stdin.once(event, () => process.exit(lifecycle.isShutDown ? 0 : 1));
  connection.onInitialize(({ workspaceFolders, rootUri, rootPath, capabilities, initializationOptions }) => {
    const client = new ClientSupport(capabilities);
    const root = rootUri ?? (rootPath ? uriOf(rootPath) : null);
    const folders = workspaceFolders?.map(({ uri }) => uri) ?? (root ? [root] : []);
    const workspace = new Workspace(
      readText,
      settingsIn(
        initializationOptions,
        folders.flatMap((it) => pathOf(it) ?? []),
      ),
    );
    workspace.changeFolders(folders, []);
    followChanges(connection, workspace, client, lifecycle);
    answerRequests(connection, workspace, client);
    return { capabilities: client.serverCapabilities, serverInfo: { name: "tbnf", version } };
  });
  connection.listen();
}

function followChanges(
  connection: Connection,
  workspace: Workspace,
  client: ClientSupport,
  lifecycle: Lifecycle,
): void {
  let timer: NodeJS.Timeout | undefined;
  let published = new Set<string>();
  const publish = (): void => {
    if (!lifecycle.isRunning) return;
    try {
      const current = diagnosticsOf(workspace);
      // Those that are gone come first, since to the client one may be another spelling of a current one.
      for (const uri of [...[...published].filter((it) => !current.has(it)), ...current.keys()]) {
        connection.sendDiagnostics({ uri, diagnostics: current.get(uri)?.map((it) => client.diagnostic(it)) ?? [] });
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
  connection.onInitialized(() => {
    const watchers = [{ globPattern: "**/*.{ebnf,tbnf,g4}" }];
    // Without watching, a change on the disk is still seen at the next edit.
    if (client.canWatchFiles)
      connection.client.register(DidChangeWatchedFilesNotification.type, { watchers }).catch(() => {});
  });
  connection.onNotification(
    DidChangeWorkspaceFoldersNotification.type,
    thenPublish(({ event: { added, removed } }) =>
      workspace.changeFolders(
        added.map(({ uri }) => uri),
        removed.map(({ uri }) => uri),
      ),
    ),
  );
}

function answerRequests(connection: Connection, workspace: Workspace, client: ClientSupport): void {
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

  connection.onHover(atOffset((file, offset) => client.hover(hoverAt(file, offset, workspace))));
  connection.onDefinition(atOffset(definitionAt));
  connection.onCompletion(
    atOffset((file, offset) => completionsAt(file, offset, workspace).map((it) => client.completion(it))),
  );
  connection.onCompletionResolve((item) => client.completion(withDetails(item, workspace)));
  connection.onReferences(atName((place, { context }) => referencesTo(place, context.includeDeclaration, workspace)));
  connection.onDocumentHighlight(atName(highlightsOf));
  connection.onPrepareRename(atName((place) => (canRename(place, workspace) ? place.file.rangeOf(place.name) : null)));
  const warn = (message: string): void =>
    void connection.sendNotification(ShowMessageNotification.type, { type: MessageType.Warning, message });
  connection.onRenameRequest(atName((place, { newName }) => rename(place, newName, workspace, warn)));
  connection.onCodeAction(
    inFile((file, { range, context }) => {
      const isWanted =
        context?.only?.some((kind) => kind === CodeActionKind.QuickFix || kind === CodeActionKind.Empty) ?? true;
      const fixes = isWanted && client.takesCodeActions ? quickFixesAt(file, range, workspace) : [];
      return fixes.map((fix) => ({ ...fix, diagnostics: (fix.diagnostics ?? []).map((it) => client.diagnostic(it)) }));
    }),
  );
  connection.onDocumentFormatting(inFile(formattingOf));
  connection.onDocumentSymbol(inFile((file) => client.symbols(symbolsOf(file), file.uri)));
  connection.onFoldingRanges(inFile((file) => client.folds(foldsOf(file))));
  connection.languages.semanticTokens.on(inFile((file) => semanticTokensOf(file, workspace)));
}
