import { BUILT_IN_TYPES, DEFAULT_MODE } from "@tbnf/core";
import type { Completion, EditorNode } from "@tbnf/editor";
import type { CompletionItem, CompletionItemKind as Kind } from "vscode-languageserver";
import type { GrammarFile } from "../grammar-file.ts";
import { COMMAND_ARGUMENTS, HIDDEN_BY, type Name, operandsOf, type Space } from "../names.ts";
import { DIRECTIVES, FORMS } from "../notations.ts";
import { type NameInFile, Resolver } from "../resolve.ts";
import { CompletionItemKind } from "../vendor.ts";
import type { Workspace } from "../workspace.ts";
import { describe } from "./hover.ts";
import { KINDS } from "./kinds.ts";

const LEXER_COMMANDS = ["skip", "more", "popMode", ...COMMAND_ARGUMENTS.keys()];

function builtInsOf(space: Space, { notation }: GrammarFile): readonly string[] {
  const names: Partial<Record<Space, readonly string[]>> = {
    rule: notation === "ebnf" ? ["char"] : [],
    token: notation === "antlr" ? ["EOF"] : [],
    type: BUILT_IN_TYPES,
    value: ["true", "false"],
    mode: [DEFAULT_MODE],
    channel: ["HIDDEN", "DEFAULT_TOKEN_CHANNEL"],
  };
  return names[space] ?? [];
}

/** The notation's grammar says what can come at the offset, and the names come from the user's. */
export function completionsAt(file: GrammarFile, offset: number, workspace: Workspace): CompletionItem[] {
  const piece = file.pieces.findLast(({ start }) => start <= offset);
  if (!piece) return [];
  if (isInPattern(piece.document.nodeAt(offset - piece.shift), offset - piece.shift, file)) return [];
  const next = piece.document.complete(offset - piece.shift);
  const before = file.text.slice(Math.max(piece.start, offset - 200), offset);
  const word = file.notation === "tbnf" ? /(?:\p{ID_Continue}[\p{ID_Continue}-]*)?$/u : /\p{ID_Continue}*$/u;
  const wordStart = offset - (word.exec(before)?.[0].length ?? 0);
  const item = (label: string, kind: Kind, start = wordStart): CompletionItem => ({
    label,
    kind,
    textEdit: { range: file.rangeOf({ start, end: offset }), newText: label },
  });
  const keyword = (label: string): CompletionItem => item(label, CompletionItemKind.Keyword);

  const isAfterAt = file.text[wordStart - 1] === "@";
  const documented = ([label, value]: readonly [string, string]): CompletionItem => {
    const documentation = { kind: "markdown", value } as const;
    return { ...item(label, CompletionItemKind.Keyword, wordStart - Number(isAfterAt)), documentation };
  };
  const directives = Array.from(DIRECTIVES, documented);
  const takesDirective = file.notation === "ebnf" && [...next.rules, ...next.enclosing].includes("FlagDirective");
  if (isAfterAt) {
    const { literals } = piece.document.complete(wordStart - 1 - piece.shift);
    return takesDirective ? directives : [...FORMS].filter(([label]) => literals.includes(label)).map(documented);
  }

  const { definitions } = new Resolver(workspace.scopeOf(file));
  const owner = file.definitions.findLast(({ end, space }) => end < offset && space !== "operator");
  const from = owner?.start ?? 0;
  const locals = file.names.filter(({ isDefinition, start, end }) => isDefinition && start >= from && end < offset);
  const fixity = file.text
    .slice(from, offset)
    .match(/@(left|right|nonassoc|prefix|postfix)\b/g)
    ?.at(-1);
  const operands = next.enclosing.includes("Operator") ? operandsOf(fixity) : [];
  const named = spacesOf(next, before, file, owner).flatMap((space) => [
    ...locals
      .filter((it) => (space === "field" ? it.space === space : HIDDEN_BY[space]?.includes(it.space)))
      .map((it) => item(it.text, KINDS[it.space].completion)),
    ...(space === "value" ? operands : []).map((it) => item(it, KINDS.field.completion)),
    ...definitions
      .filter((place) => isIn(space, place))
      .map(({ name }) => {
        const label = space === "token" && next.rules.includes("Terminal") ? `<${name.text}>` : name.text;
        return {
          ...item(label, KINDS[space].completion),
          filterText: name.text,
          data: [file.uri, name.space, name.text],
        };
      }),
    ...builtInsOf(space, file).map(keyword),
  ]);
  const words = [
    ...next.literals.filter((it) => /^\w{2,}$/.test(it)),
    ...(next.rules.includes("Command") ? LEXER_COMMANDS : []),
  ];
  const all = [...named, ...words.map(keyword), ...(takesDirective ? directives : [])];
  return [...new Map(all.map((it) => [it.label, it])).values()];
}

/** The text before the cursor is all that completion reads, and there the pattern is not closed. */
function isInPattern(leaf: EditorNode, offset: number, { notation }: GrammarFile): boolean {
  return notation === "ebnf" && [leaf, leaf.parent].some((node) => node?.kind === "Pattern" && node.start < offset);
}

/** The kinds of name that can come next in the definition of `owner`. */
function spacesOf({ rules, enclosing }: Completion, before: string, file: GrammarFile, owner?: Name): Space[] {
  const innermost = enclosing.findLast((rule) => rule !== "Name");
  if (innermost === "Command") return [COMMAND_ARGUMENTS.get(/(\w+)\s*\(\s*\w*$/.exec(before)?.[1] ?? "") ?? "label"];
  if (innermost === "Include" || (innermost === "Skip" && rules.includes("Name"))) return ["rule"];
  if (innermost === "Same") return rules.includes("Name") ? ["field"] : [];
  if (rules.includes("Operator") && !rules.includes("Operand")) return ["operator"];
  if (innermost === "Terminal" || innermost === "Ignore" || rules.includes("Negation")) return ["token"];
  if (rules.includes("Call")) return ["rule"];
  if (rules.includes("Reference")) return ["rule", "token"];
  if (rules.includes("RuleReference")) return owner?.space === "token" ? ["token"] : ["rule", "token"];
  if (rules.includes("NamedType")) return file.notation === "ebnf" ? ["type", "rule"] : ["type"];
  return rules.includes("Operand") ? ["value"] : [];
}

/** A record's name is also that of its constructor. */
function isIn(space: Space, { file, name }: NameInFile): boolean {
  const isRecord = name.space === "type" && file.text.slice(name.end, name.item.end).includes("(");
  return name.space === space || (space === "value" && isRecord);
}

/** Adds the type and the doc comment, which are too slow to work out for a whole list. */
export function withDetails(item: CompletionItem, workspace: Workspace): CompletionItem {
  const [uri, space, text] = Array.isArray(item.data) ? item.data : [];
  const file = typeof uri === "string" ? workspace.byUri(uri) : null;
  if (!file) return item;
  const { definitions } = new Resolver(workspace.scopeOf(file));
  const place = definitions.find(({ name }) => name.space === space && name.text === text);
  return place ? { ...item, documentation: { kind: "markdown", value: describe(place, file, workspace) } } : item;
}
