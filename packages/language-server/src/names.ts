import { isTokenName } from "@tbnf/core";
import type { EditorNode } from "@tbnf/editor";
import type { Position } from "@tbnf/runtime";

/** Names in different spaces do not clash. The first seven hold throughout a grammar, the rest within a definition. */
export type Space =
  | ("rule" | "token" | "operator" | "type" | "value" | "mode" | "channel")
  | ("parameter" | "typeParameter" | "variable" | "field" | "label" | "file");

export const GLOBAL_SPACES: readonly Space[] = ["rule", "token", "operator", "type", "value", "mode", "channel"];

export interface Name extends Position {
  readonly text: string;
  readonly space: Space;
  readonly isDefinition: boolean;
  /** For the use of a local name, its definition. */
  readonly binding: Name | null;
  /** The top-level item that it is in. */
  readonly item: Position;
}

type Role = readonly [Space, "defines"?];

/** By the kind of a name's parent and the field that holds it, in the trees of all three notations. */
const ROLES: Readonly<Record<string, Role>> = {
  "Rule.parameters": ["parameter", "defines"],
  "Nonterminal.name": ["rule", "defines"],
  "Nonterminal.parameters": ["parameter", "defines"],
  "TokenRule.name": ["token", "defines"],
  "VariableDeclaration.name": ["value", "defines"],
  "VariableDeclaration.typeParameters": ["typeParameter", "defines"],
  "CaseDeclaration.name": ["value", "defines"],
  "TypeDeclaration.name": ["type", "defines"],
  "TypeDeclaration.typeParameters": ["typeParameter", "defines"],
  "Operator.name": ["operator", "defines"],
  "Mode.name": ["mode", "defines"],
  "Part.label": ["field", "defines"],
  "Let.name": ["variable", "defines"],
  "Alternative.label": ["label"],
  "Call.rule": ["rule"],
  "Include.rule": ["rule"],
  "Skip.rule": ["rule"],
  "Same.field": ["field"],
  "Reference.name": ["rule"],
  "RuleReference.name": ["rule"],
  "TokenReference.name": ["token"],
  "Terminal.name": ["token"],
  "Ignore.names": ["token"],
  "Repeated.body": ["token"],
  "Negation.body": ["token"],
  "NamedType.name": ["type"],
  "Member.name": ["field"],
  "Imported.name": ["file"],
  "Arm.action": ["value"],
  "Operator.action": ["value"],
  "Steps.first": ["value"],
  "Let.body": ["value"],
  "Lambda.body": ["value"],
  "Apply.callee": ["value"],
  "Member.object": ["value"],
};

/** What the argument of each ANTLR lexer command names. */
export const COMMAND_ARGUMENTS: ReadonlyMap<string, Space> = new Map([
  ["type", "token"],
  ["channel", "channel"],
  ["mode", "mode"],
  ["pushMode", "mode"],
]);

/** The local names that can hide a global one. */
export const HIDDEN_BY: Partial<Record<Space, readonly Space[]>> = {
  rule: ["parameter"],
  type: ["typeParameter"],
  value: ["variable", "field"],
};

/** Local names hold until the end of the nearest of these. */
const SCOPES = ["Arm", "Operator", "Let", "Lambda"];

/** The fields that an operator has without naming them. */
export function operandsOf(fixity: string | undefined): string[] {
  return fixity === "@prefix" || fixity === "@postfix" ? ["operand"] : ["left", "right"];
}

/** Recovery may take a use of a rule for the head of a rule or a field that lacks the rest. */
function isFollowedBySign({ children }: EditorNode): boolean {
  return children.some(({ kind, isMissing }) => /^"[=:]"$/.test(kind) && !isMissing);
}

function roleOf(node: EditorNode, parent: EditorNode, hasTokenRules: boolean): Role | undefined {
  const place = `${parent.kind}.${node.field}`;
  switch (place) {
    case "Rule.name": {
      const space = hasTokenRules && isTokenName(node.text) ? "token" : "rule";
      return isFollowedBySign(parent) || parent.child("directives") ? [space, "defines"] : [space];
    }
    case "Field.name":
      return isFollowedBySign(parent) ? ["field", "defines"] : ["rule"];
    case "Parameter.name":
      return parent.parent?.parent?.kind === "Lambda" ? ["variable", "defines"] : ["field"];
    case "NameList.names":
      return [parent.child("kind")?.text === "tokens" ? "token" : "channel", "defines"];
    case "Command.argument": {
      const space = COMMAND_ARGUMENTS.get(parent.child("name")?.text ?? "");
      return space && [space];
    }
    case "Path.parts":
      if (parent.field === "type") return ["type"];
      return parent.parent?.child("name")?.text === "tokenVocab" ? ["file"] : undefined;
    default:
      return ROLES[place];
  }
}

/** The names in a top-level item, in order. `shift` is added to the tree's offsets. */
export function namesIn(top: EditorNode, shift: number, hasTokenRules: boolean): Name[] {
  const item = { start: top.start + shift, end: top.end + shift };
  const names: Name[] = [];

  function nameAt(node: EditorNode, parent: EditorNode, locals: readonly Name[]): Name | null {
    const [space, defines] = roleOf(node, parent, hasTokenRules) ?? [];
    if (!space || node.isMissing) return null;
    const { text } = node;
    // A Typed BNF parameter takes no arguments, so a name with some is a rule's.
    const hiders = defines || (parent.kind === "Reference" && parent.child("args")) ? [] : hidersOf(space, parent);
    const binding = locals.findLast((it) => it.text === text && hiders?.includes(it.space)) ?? null;
    const range = { start: node.start + shift, end: node.end + shift };
    const own = space === "value" && operandsAround(parent).includes(text) ? "field" : space;
    return { ...range, text, space: binding?.space ?? own, isDefinition: defines !== undefined, binding, item };
  }

  function visit(parent: EditorNode, outer: Name[]): void {
    const locals = SCOPES.includes(parent.kind) ? [...outer] : outer;
    let pending: Name | null = null;
    // A directive can use the parameters that come after it.
    const isDirective = ({ field }: EditorNode): number => Number(field === "directives");
    for (const node of parent === top
      ? top.children.toSorted((a, b) => isDirective(a) - isDirective(b))
      : parent.children) {
      // A `let` does not see its own name in its value.
      if (pending && node.field === "body") locals.push(pending);
      const name = node.kind === "Name" ? nameAt(node, parent, locals) : null;
      if (name) names.push(name);
      else visit(node, locals);
      if (name?.isDefinition && parent.kind === "Let") pending = name;
      else if (name?.isDefinition) locals.push(name);
    }
  }

  visit(top, []);
  return names.sort((a, b) => a.start - b.start);
}

function hidersOf(space: Space, parent: EditorNode): readonly Space[] | undefined {
  return parent.kind === "Same" ? ["field"] : HIDDEN_BY[space];
}

function operandsAround(node: EditorNode | null): string[] {
  if (!node) return [];
  return node.kind === "Level" ? operandsOf(node.child("fixity")?.text) : operandsAround(node.parent);
}
