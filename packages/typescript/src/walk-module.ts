import { named, renamerOf, Schema } from "@tbnf/codegen";
import type { Companion } from "./companion.ts";
import type { ModuleContext } from "./context.ts";
import { ExportedNames } from "./exported-names.ts";
import { assembleModule } from "./module/assemble.ts";
import { importTypes, specifierOf } from "./module/imports.ts";
import { NamePool } from "./module/name-pool.ts";
import { angled } from "./module/syntax.ts";
import { declareRecursiveTypes } from "./print/definitions.ts";
import { TypePrinter } from "./print/types.ts";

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

function writeWalkModule(context: ModuleContext): string {
  const { analysis, settings, report } = context;
  const schema = new Schema(analysis, renamerOf(settings.config, report), report);
  const names = new ExportedNames(schema, context);
  // Through a namespace, the grammar's names cannot clash with this module's exports.
  const types = new TypePrinter({
    pool: new NamePool(),
    definition: (definition) => names.seenThrough("ast", definition),
    runtime: (name) => name,
    context: () => "unknown",
    externType: (path) => ["externs", ...path].join("."),
  });
  const nodes = schema.definitions
    .filter((it) => it.kind === "record" && it.tag !== null)
    .map((node) => types.of(named(node)) + angled(node.typeParameters.map(() => "unknown")));
  const head = [
    importTypes("ast", specifierOf(settings)),
    importTypes("externs", settings.externs),
    `/** Every value with a \`$type\`. */\nexport type Node =${[...new Set(nodes)].map((type) => `\n  | ${type}`).join("") || " never"};`,
    ...declareRecursiveTypes(names, types),
    ...TYPES,
  ];
  return assembleModule({ head, body: FUNCTIONS, reexports: ["WalkContext", "NodePlace"] }, settings);
}
