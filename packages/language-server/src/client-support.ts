import type {
  ClientCapabilities,
  CompletionItem,
  Diagnostic,
  DocumentSymbol,
  FoldingRange,
  Hover,
  MarkupContent,
  MarkupKind,
  ServerCapabilities,
  SymbolInformation,
  TextDocumentClientCapabilities,
} from "vscode-languageserver";
import { LEGEND } from "./features/semantic-tokens.ts";
import { CodeActionKind, CompletionItemKind, SymbolKind, TextDocumentSyncKind } from "./vendor.ts";

/** Fits answers to what the client says that it can take. One that says nothing of documents gets them as they are. */
export class ClientSupport {
  readonly canWatchFiles: boolean;
  readonly #documents: TextDocumentClientCapabilities | undefined;

  constructor({ workspace, textDocument }: ClientCapabilities) {
    this.canWatchFiles = workspace?.didChangeWatchedFiles?.dynamicRegistration ?? false;
    this.#documents = textDocument;
  }

  /** Without these it takes only commands, and our fixes are edits. */
  get takesCodeActions(): boolean {
    return this.#has((it) => it.codeAction?.codeActionLiteralSupport);
  }

  get serverCapabilities(): ServerCapabilities {
    return {
      textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
      codeActionProvider: this.takesCodeActions && { codeActionKinds: [CodeActionKind.QuickFix] },
      completionProvider: { triggerCharacters: ["@"], resolveProvider: true },
      definitionProvider: true,
      documentFormattingProvider: true,
      documentHighlightProvider: true,
      documentSymbolProvider: true,
      foldingRangeProvider: true,
      hoverProvider: true,
      referencesProvider: true,
      renameProvider: this.#has((it) => it.rename?.prepareSupport) ? { prepareProvider: true } : true,
      semanticTokensProvider: { legend: LEGEND, full: true },
      workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
    };
  }

  diagnostic(diagnostic: Diagnostic): Diagnostic {
    const { tags = [], ...untagged } = diagnostic;
    const takesTags = this.#has((it) => tags.every((tag) => it.publishDiagnostics?.tagSupport?.valueSet.includes(tag)));
    return takesTags ? diagnostic : untagged;
  }

  hover(hover: Hover | null): Hover | null {
    const contents = hover?.contents;
    if (!hover || typeof contents !== "object" || !("kind" in contents)) return hover;
    if (this.#takesMarkdown((it) => it.hover?.contentFormat)) return hover;
    // A client that names no formats is older than they are, and reads a string as Markdown.
    const hasFormats = this.#has((it) => it.hover?.contentFormat);
    return { ...hover, contents: hasFormats ? { kind: "plaintext", value: plainTextOf(contents) } : contents.value };
  }

  completion(item: CompletionItem): CompletionItem {
    const { kind = CompletionItemKind.Text, documentation } = item;
    const takesKind =
      kind <= CompletionItemKind.Reference || this.#has((it) => it.completion?.completionItemKind?.valueSet);
    const takesMarkdown = this.#takesMarkdown((it) => it.completion?.completionItem?.documentationFormat);
    return {
      ...item,
      ...(takesKind ? {} : { kind: CompletionItemKind.Variable }),
      ...(typeof documentation === "object" && !takesMarkdown ? { documentation: plainTextOf(documentation) } : {}),
    };
  }

  symbols(all: readonly DocumentSymbol[], uri: string): DocumentSymbol[] | SymbolInformation[] {
    const takesAllKinds = this.#has((it) => it.documentSymbol?.symbolKind?.valueSet);
    const symbols = all.map((it) =>
      it.kind <= SymbolKind.Array || takesAllKinds ? it : { ...it, kind: SymbolKind.Constant },
    );
    if (this.#has((it) => it.documentSymbol?.hierarchicalDocumentSymbolSupport)) return symbols;
    return symbols.map(({ name, kind, range }) => ({ name, kind, location: { uri, range } }));
  }

  folds(all: readonly FoldingRange[]): FoldingRange[] {
    return all.slice(0, this.#documents?.foldingRange?.rangeLimit);
  }

  #has(feature: (documents: TextDocumentClientCapabilities) => unknown): boolean {
    return !this.#documents || Boolean(feature(this.#documents));
  }

  /** The formats are in the order of the client's preference. */
  #takesMarkdown(formatsOf: (documents: TextDocumentClientCapabilities) => readonly MarkupKind[] | undefined): boolean {
    return this.#has((it) => formatsOf(it)?.[0] === "markdown");
  }
}

/** Our Markdown is a fenced block and then prose, which reads well as it is. */
function plainTextOf({ value }: MarkupContent): string {
  return value.replace(/^(`{3,})\w*\n(.*?)\n\1/s, "$2");
}
