import type { CompletionItemKind as ItemKind, SymbolKind as OutlineKind } from "vscode-languageserver";
import type { Space } from "../names.ts";
import { CompletionItemKind, SymbolKind } from "../vendor.ts";

/** How an editor is to show each kind of name: in the text, among completions, and in the outline. */
export const KINDS: Record<Space, { token: string; completion: ItemKind; symbol?: OutlineKind }> = {
  rule: { token: "class", completion: CompletionItemKind.Class, symbol: SymbolKind.Class },
  token: { token: "enumMember", completion: CompletionItemKind.EnumMember, symbol: SymbolKind.EnumMember },
  operator: { token: "struct", completion: CompletionItemKind.Struct, symbol: SymbolKind.Constructor },
  type: { token: "type", completion: CompletionItemKind.Interface, symbol: SymbolKind.Interface },
  value: { token: "function", completion: CompletionItemKind.Function, symbol: SymbolKind.Function },
  mode: { token: "namespace", completion: CompletionItemKind.Module },
  channel: { token: "namespace", completion: CompletionItemKind.Module },
  parameter: { token: "parameter", completion: CompletionItemKind.TypeParameter },
  typeParameter: { token: "typeParameter", completion: CompletionItemKind.TypeParameter },
  variable: { token: "variable", completion: CompletionItemKind.Variable },
  field: { token: "property", completion: CompletionItemKind.Field },
  label: { token: "struct", completion: CompletionItemKind.Struct },
  file: { token: "namespace", completion: CompletionItemKind.File },
};
