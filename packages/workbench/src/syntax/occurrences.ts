import {
  type AntlrSyntax as Antlr,
  BUILT_IN_TYPES,
  type Document,
  type EbnfSyntax as Ebnf,
  isTokenName,
  type Span,
  spanOf,
  type TbnfSyntax as Tbnf,
} from "@tbnf/core";
import { findNodes } from "./trees.ts";

/** A place where the name of a rule, a lexer rule or an operator is written. */
export interface Occurrence {
  readonly name: string;
  readonly kind: "rule" | "token" | "operator";
  readonly isDefinition: boolean;
  readonly span: Span;
  /** The definition that it is part of. */
  readonly within: Occurrence | null;
}

type Name = Ebnf.Name | Tbnf.Name | Antlr.Name;

/** What one top-level item defines and mentions. */
interface Mentions {
  readonly defines?: readonly [Occurrence["kind"], Name];
  readonly rules?: readonly Name[];
  readonly tokens?: readonly Name[];
  /** Each defines its name, which several may share. */
  readonly operators?: readonly Name[];
  /** A rule's name may stand for the type of its value. */
  readonly types?: readonly Name[];
}

/** In all the files of a grammar. Parameters and declared types that only share a rule's name are left out. */
export function occurrencesIn(documents: readonly Document[]): Occurrence[] {
  const declarations = documents.flatMap(({ root }) => findNodes<Ebnf.TypeDeclaration>(root, "TypeDeclaration"));
  const otherTypes = new Set<string>([...BUILT_IN_TYPES, ...declarations.map(({ name }) => name.value)]);
  const mentions = documents.map((document) => ({ document, items: mentionsIn(document) }));
  const nodeTypes = new Set(
    mentions.flatMap(({ items }) => items.flatMap(({ operators = [] }) => operators.map(({ value }) => value))),
  );
  return mentions.flatMap(({ document, items }) =>
    items.flatMap(({ defines, rules = [], tokens = [], operators = [], types = [] }) => {
      const at = (kind: Occurrence["kind"], name: Name, within: Occurrence | null): Occurrence => {
        return { name: name.value, span: spanOf(document.file, name), kind, isDefinition: false, within };
      };
      const within = defines ? { ...at(...defines, null), isDefinition: true } : null;
      return [
        ...(within ? [within] : []),
        ...rules.map((name) => at("rule", name, within)),
        ...tokens.map((name) => at("token", name, within)),
        ...operators.map((name) => ({ ...at("operator", name, within), isDefinition: true })),
        ...types
          .filter(({ value }) => !otherTypes.has(value))
          .map((name) => at(nodeTypes.has(name.value) ? "operator" : "rule", name, within)),
      ];
    }),
  );
}

function mentionsIn(document: Document): Mentions[] {
  switch (document.notation) {
    case "ebnf":
      return document.root.items.map(ebnfMentions);
    case "tbnf":
      return document.root.items.map(tbnfMentions);
    case "antlr":
      return document.root.items.map(antlrMentions);
  }
}

function ebnfMentions(item: Ebnf.Item): Mentions {
  if (item.$type !== "Rule") return { types: typesIn(item) };
  const calls = (["Call", "Include", "Skip"] as const).flatMap((type) =>
    findNodes<Ebnf.Call | Ebnf.Include | Ebnf.Skip>(item, type),
  );
  const names = calls.map(({ rule }) => rule).filter(({ value }) => value !== "char");
  const operators = findNodes<Ebnf.Operator>(item, "Operator").map(({ name }) => name);
  return { defines: ["rule", item.name], rules: without(item.parameters, names), operators, types: typesIn(item) };
}

function tbnfMentions(item: Tbnf.Item): Mentions {
  if (item.$type === "Ignore") return { tokens: item.names };
  if (item.$type === "TokenRule")
    return { defines: ["token", item.name], tokens: findNodes<Tbnf.Name>(item.body, "Name") };
  if (item.$type !== "Nonterminal") return { types: typesIn(item) };
  // A parameter takes no arguments, so a name with some is a rule's.
  const references = findNodes<Tbnf.Reference>(item, "Reference");
  return {
    defines: ["rule", item.name],
    rules: references.flatMap(({ name, args }) => without(args.length > 0 ? [] : item.parameters, [name])),
    tokens: findNodes<Tbnf.Terminal>(item, "Terminal").map(({ name }) => name),
    types: typesIn(item),
  };
}

function antlrMentions(item: Antlr.Item): Mentions {
  if (item.$type === "NameList") return { tokens: item.kind === "tokens" ? item.names : [] };
  if (item.$type !== "Rule") return {};
  const retypes = findNodes<Antlr.Command>(item, "Command").filter(({ name }) => name.value === "type");
  return {
    defines: [isTokenName(item.name.value) ? "token" : "rule", item.name],
    rules: findNodes<Antlr.RuleReference>(item, "RuleReference").map(({ name }) => name),
    tokens: [
      ...findNodes<Antlr.TokenReference>(item, "TokenReference").map(({ name }) => name),
      ...retypes.flatMap(({ argument }) => argument ?? []),
    ],
  };
}

function typesIn(item: Ebnf.Item | Tbnf.Item): Name[] {
  const names = findNodes<Ebnf.NamedType>(item, "NamedType").map(({ name }) => name);
  return without("typeParameters" in item ? item.typeParameters : [], names);
}

function without(bound: readonly Name[], names: readonly Name[]): Name[] {
  return names.filter(({ value }) => !bound.some((name) => name.value === value));
}
