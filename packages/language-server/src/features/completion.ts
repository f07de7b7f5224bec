import { DEFAULT_MODE } from "@tbnf/core";
import type { Completion } from "@tbnf/editor";
import { BUILT_IN_TYPES } from "@tbnf/workbench";
import type { CompletionItem, CompletionItemKind as Kind } from "vscode-languageserver";
import type { GrammarFile } from "../grammar-file.ts";
import { COMMAND_ARGUMENTS, HIDDEN_BY, type Name, type Space } from "../names.ts";
import { DIRECTIVES } from "../notations.ts";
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
  const directives = Array.from(DIRECTIVES, ([label, value]): CompletionItem => {
    const documentation = { kind: "markdown", value } as const;
    return { ...item(label, CompletionItemKind.Keyword, wordStart - Number(isAfterAt)), documentation };
  });
  const takesDirective = file.notation === "ebnf" && [...next.rules, ...next.enclosing].includes("FlagDirective");
  if (isAfterAt) return takesDirective ? directives : [];

  const { definitions } = new Resolver(workspace.scopeOf(file));
  const owner = file.definitions.findLast(({ end }) => end < offset);
  const from = owner?.start ?? 0;
  const locals = file.names.filter(({ isDefinition, start, end }) => isDefinition && start >= from && end < offset);
  const named = spacesOf(next, before, file, owner).flatMap((space) => [
    ...locals
      .filter((it) => HIDDEN_BY[space]?.includes(it.space))
      .map((it) => item(it.text, KINDS[it.space].completion)),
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

/** The kinds of name that can come next in the definition of `owner`. */
function spacesOf({ rules, enclosing }: Completion, before: string, file: GrammarFile, owner?: Name): Space[] {
  const innermost = enclosing.findLast((rule) => rule !== "Name");
  if (innermost === "Command") return [COMMAND_ARGUMENTS.get(/(\w+)\s*\(\s*\w*$/.exec(before)?.[1] ?? "") ?? "label"];
  if (innermost === "Include") return ["rule"];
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
