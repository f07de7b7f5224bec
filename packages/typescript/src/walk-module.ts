import { getShape, type Rule, type Slot, wrapperTagOf } from "@tbnf/core";
import { typeParametersOf } from "./actions/constructors.ts";
import { DeclaredNames } from "./actions/names.ts";
import { type Companion, specifierOf } from "./companion.ts";
import { assembleModule } from "./module/assemble.ts";
import { USER_MARK } from "./module/names.ts";
import { quote } from "./module/syntax.ts";
import type { ParserContext } from "./parser-module.ts";

const TYPES = [
  'export type NodeType = Node["$type"];',
  "export type NodeOf<Type extends NodeType> = Extract<Node, { $type: Type }>;",
  `/** For a \`$type\`, or "*" for every node: a function to run on entering it, or \`{ enter, leave }\`. */
export type WalkHandlers = { [Type in NodeType]?: WalkHandler<NodeOf<Type>, Node> | undefined } & {
  "*"?: WalkHandler<Node, Node> | undefined;
};`,
  `/** For a \`$type\`, or "*" for every node: gives the node's replacement, or nothing to keep it. */
export type TransformHandlers = {
  [Type in NodeType]?: ((node: NodeOf<Type>, place: NodePlace<Node>) => Node | undefined) | undefined;
} & { "*"?: ((node: Node, place: NodePlace<Node>) => Node | undefined) | undefined };`,
  `/** A case for every type of node, or for every type in the union \`Visited\`. */
export type Visitor<Result, Visited extends Node = Node> = {
  [Type in Visited["$type"]]: (node: Extract<Visited, { $type: Type }>) => Result;
};`,
];

const FUNCTIONS = [
  `/** Runs the handlers on each node in the value, outer nodes first. */
export function walk(value: unknown, handlers: WalkHandlers): void {
  walkNodes(value, handlers);
}`,
  `/** A new tree, made from the inside out. The old one stays as it is, and the two share all that is unchanged. */
export function transform<Value>(value: Value, handlers: TransformHandlers): Value;
export function transform(value: unknown, handlers: TransformHandlers): unknown {
  return transformNodes(value, handlers);
}`,
  `/** The nearest nodes within a node or other value. */
export function children(value: unknown): Node[];
export function children(value: unknown): unknown[] {
  return childNodesOf(value);
}`,
  `/** Runs the visitor's case for the node. */
export function visit<Result, Visited extends Node>(node: Visited, visitor: Visitor<Result, Visited>): Result;
export function visit(node: { $type: string }, visitor: object): unknown {
  return visitNode(node, visitor);
}`,
  `/** The text that a node or token was parsed from. */
export function textOf(node: Located, source: string): string {
  const { start, end } = rangeOfLocated(node);
  return source.slice(start, end);
}`,
  `/** Where a node or token starts and ends. Lines and columns count from 1. */
export function locationOf(
  node: Located,
  source: string,
): { line: number; column: number; endLine: number; endColumn: number } {
  const { start, end } = rangeOfLocated(node);
  const last = lineAndColumnAt(source, end);
  return { ...lineAndColumnAt(source, start), endLine: last.line, endColumn: last.column };
}`,
];

export const WALK_MODULE: Companion = { write: writeWalkModule, importsRules: () => false };

function writeWalkModule(context: ParserContext): string {
  const nodes = [...new Set(nodeTypesOf(context))];
  const union = nodes.map((type) => `\n  | ${type}`).join("") || " never";
  // The parser module does not export the names that it gives to recursive types.
  const helpers = context.actions
    .declarations()
    .flatMap((it) => (typeof it === "string" && it.startsWith("type ") ? [it] : []));
  const head = [
    `import type * as ast from ${specifierOf(context)};`,
    ...context.externs.imports(),
    ...[`/** Every value with a \`$type\`. */\nexport type Node =${union};`, ...helpers].map(qualified),
    ...TYPES,
  ];
  const reexports = ["WalkContext", "NodePlace"];
  return assembleModule({ head, body: FUNCTIONS, reexports }, context.settings);
}

/** Through a namespace, the grammar's names cannot clash with this module's exports. */
function qualified(code: string): string {
  return code
    .split(/("(?:[^"\\]|\\.)*")/)
    .map((part, at) => (at % 2 === 0 ? part.replaceAll(USER_MARK, "ast.") : part))
    .join("");
}

function nodeTypesOf({ analysis, types, settings, report }: ParserContext): string[] {
  const wrappersIn = (slots: readonly Slot[]): string[] =>
    slots.flatMap((slot) =>
      slot.members.flatMap((member) => {
        const tag = wrapperTagOf(slot, member, analysis);
        if (tag === null) return [];
        const value = types.ofItem({ name: "value", arity: "one", members: [member] });
        return [`{ $type: ${quote(tag)}; value: ${value}${analysis.positions ? "; position: Position" : ""} }`];
      }),
    );
  function nodesOf({ name, hasPosition }: Rule): string[] {
    const shape = getShape(analysis, name);
    switch (shape.kind) {
      case "node":
        return [types.ofRule(name), ...wrappersIn(shape.node.slots)];
      case "variants":
        return shape.nodes.flatMap((node) => [types.ofVariant(name, node), ...wrappersIn(node.slots)]);
      case "alias":
        return wrappersIn([shape.slot]);
      case "actions":
        return shape.arms.flatMap(({ slots }) => wrappersIn(slots));
      case "text":
        return hasPosition ? [types.ofRule(name)] : [];
      case "extern":
        return [];
    }
  }
  const names = new DeclaredNames(analysis.typing, settings.config, settings.adtEncoding === "case-class", report);
  const cases = [...analysis.typing.values.values()].flatMap((value) => {
    if (value.kind !== "case") return [];
    const args = typeParametersOf(value).map(() => "unknown");
    return [names.ofType(value) + (args.length > 0 ? `<${args.join(", ")}>` : "")];
  });
  return [...analysis.grammar.rules.flatMap(nodesOf), ...cases];
}
