import { type Analysis, armsOf, findAll } from "@tbnf/core";
import { remembered } from "@tbnf/runtime";
import { propertyName, quote } from "@tbnf/typescript/syntax";
import type { EditorTables } from "../runtime/tables.ts";

type Note = (name: string, kind: string, fields: readonly string[]) => void;

/** The type that tells `is`, for each kind and label, the kinds and the fields of its nodes. */
export function declareNodeNames(analysis: Analysis, tables: EditorTables, kinds: readonly string[]): string {
  const names = new Map<string, { kinds: Set<string>; fields: Set<string> }>();
  const known = new Set(tables.fields);
  const note: Note = (name, kind, fields) => {
    const own = remembered(names, name, () => ({ kinds: new Set<string>(), fields: new Set<string>() }));
    own.kinds.add(kind);
    for (const field of fields) if (known.has(field)) own.fields.add(field);
  };
  for (const kind of kinds) note(kind, kind, []);
  if (tables.over === "characters") noteRules(analysis, note);
  else noteLayouts(tables, note);
  const union = (members: Set<string>): string => [...members].map(quote).join(" | ") || "never";
  const lines = Array.from(
    names,
    ([name, own]) => `  ${propertyName(name)}: { kind: ${union(own.kinds)}; field: ${union(own.fields)} };`,
  );
  return ["type Names = {", ...lines, "};"].join("\n");
}

function noteRules({ grammar }: Analysis, note: Note): void {
  for (const rule of grammar.rules) {
    for (const arm of armsOf(rule.body)) {
      const kind = (arm.kind === "action" && arm.operator) || rule.tag;
      const fields = findAll("field", [{ body: arm }]).map(({ name }) => name);
      note(kind, kind, fields);
    }
  }
}

function noteLayouts({ layouts, sites, tokens }: EditorTables & { over: "tokens" }, note: Note): void {
  for (const [rule, layout] of Object.entries(layouts)) {
    const kind = sites[tokens.kinds.length + Number(rule)]?.kind ?? "";
    let label: string | null = null;
    for (const state of layout) {
      // The states of an arm follow its final one.
      if ("label" in state) label = state.label;
      const fields = "field" in state && state.field !== undefined ? [state.field] : [];
      for (const name of [kind, label ?? kind]) note(name, kind, fields);
    }
  }
}
