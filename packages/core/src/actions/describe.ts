import { headOf, type NodeType, prune, type Type } from "./types.ts";
import { alternativesOf } from "./unions.ts";

const MAX_DEPTH = 8;

/** The type as a grammar would write it. `_` is a part that nothing has settled. */
export function describeType(type: Type, depth: number = 0): string {
  if (depth > MAX_DEPTH) return "…";
  const whole = (part: Type): string => describeType(part, depth + 1);
  const operand = (part: Type): string => (isCompound(part) ? `(${whole(part)})` : whole(part));
  const shown = prune(type);
  switch (shown.kind) {
    case "variable":
    case "error":
      return "_";
    case "primitive":
    case "parameter":
    case "rule":
      return shown.name;
    case "literal":
      return JSON.stringify(shown.text);
    case "node":
      return "rule" in shown.source ? shown.tag : `${shown.tag} { ${describeFields(shown, depth)} }`;
    case "inline":
      return shown.isInferred ? "%{ … %}" : `%{${shown.code.text}%}`;
    case "foreign":
      return shown.path.join("::");
    case "list":
    case "optional":
      return `${shown.kind}<${whole(shown.item)}>`;
    case "tuple":
      return shown.items.map(operand).join(" * ") || "()";
    case "function":
      return `(${shown.parameters.map((parameter) => whole(parameter.type)).join(", ")}) -> ${whole(shown.result)}`;
    case "declared":
      return shown.declared.name + (shown.args.length > 0 ? `<${shown.args.map(whole).join(", ")}>` : "");
    case "union":
      return alternativesOf(shown).alternatives.map(whole).join(" | ") || "_";
  }
}

/** For a message: a rule's name is followed by what it stands for, unless that is the rule's own node. */
export function explainType(type: Type): string {
  const name = describeType(type);
  const meaning = describeType(headOf(type));
  return name === meaning ? name : `${name} (that is, ${meaning})`;
}

/** What a rule's type stands for: the fields of its node, the members of its union, or the type of its actions. */
export function describeRuleType(type: Type): string {
  if (type.kind !== "rule") return describeType(type);
  if (type.definition.kind !== "node") return describeType(type.definition);
  return type.definition.fields.length > 0 ? `{ ${describeFields(type.definition, 0)} }` : "{}";
}

function describeFields(node: NodeType, depth: number): string {
  // A wrapper can hold the union that it is a member of, so what it holds is cut short.
  const inner = "rule" in node.source ? depth + 1 : Math.max(depth + 1, MAX_DEPTH - 2);
  return node.fields.map(({ name, type }) => `${name}: ${describeType(type, inner)}`).join(", ");
}

function isCompound(type: Type): boolean {
  const shown = prune(type);
  return shown.kind === "function" || shown.kind === "union" || (shown.kind === "tuple" && shown.items.length > 0);
}
