import { componentsOf, cyclesOf } from "@tbnf/core";
import {
  contentsOf,
  expanded,
  mentionsOf,
  NEVER,
  type TypeDefinition,
  typeArgumentsOf,
  type ValueType,
} from "./types.ts";

/** Removes the cycles that no language allows, and marks those that some must break. */
export function resolveCycles(definitions: readonly TypeDefinition[]): void {
  flattenDirectCycles(definitions);
  expandAliases(definitions);
  markRecursiveFields(definitions);
}

function directlyNamedBy(type: ValueType): TypeDefinition[] {
  return type.kind === "optional" ? directlyNamedBy(type.item) : type.kind === "named" ? [type.definition] : [];
}

/** Rules that hand on each other's values have all the values of one another, and aliases alone have none. */
function flattenDirectCycles(definitions: readonly TypeDefinition[]): void {
  const edges = (definition: TypeDefinition): TypeDefinition[] =>
    definition.kind === "union" || definition.kind === "alias" ? contentsOf(definition).flatMap(directlyNamedBy) : [];
  for (const cycle of cyclesOf(definitions, edges)) {
    const within = new Set(cycle);
    const contents = cycle.flatMap(contentsOf);
    const members = [...new Set(contents.filter((type) => !directlyNamedBy(type).some((it) => within.has(it))))];
    const hasUnion = cycle.some(({ kind }) => kind === "union");
    const empty: ValueType = contents.some(({ kind }) => kind === "optional")
      ? { kind: "optional", item: NEVER }
      : NEVER;
    for (const definition of cycle) {
      if (definition.kind === "union") definition.members = members;
      else if (definition.kind === "alias" && !hasUnion) definition.type = empty;
    }
  }
}

function expandAliases(definitions: readonly TypeDefinition[]): void {
  const aliases = definitions.filter((definition) => definition.kind === "alias");
  const edges = (alias: TypeDefinition): typeof aliases => mentionsOf(alias).filter((it) => it.kind === "alias");
  const recursive = new Set(cyclesOf(aliases, edges).flat());
  for (const alias of componentsOf(aliases, edges).flat()) {
    alias.expansion = recursive.has(alias) ? null : expanded(alias.type);
  }
}

function markRecursiveFields(definitions: readonly TypeDefinition[]): void {
  const heldInPlace = (type: ValueType): TypeDefinition[] =>
    type.kind === "list" || type.kind === "function"
      ? []
      : [...(type.kind === "named" ? [type.definition] : []), ...typeArgumentsOf(type).flatMap(heldInPlace)];
  for (const cycle of cyclesOf(definitions, (definition) => contentsOf(definition).flatMap(heldInPlace))) {
    const within = new Set(cycle);
    for (const field of cycle.flatMap((definition) => (definition.kind === "record" ? definition.fields : []))) {
      field.isRecursive = heldInPlace(field.type).some((it) => within.has(it));
    }
  }
}
