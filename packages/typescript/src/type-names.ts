import { type Analysis, getShape } from "@tbnf/core";
import { NamePool, toIdentifier } from "./module/names.ts";

/** The exported names of the types of rules, without `userName`'s mark. */
export interface TypeNames {
  /** Null for a rule with actions whose name is taken, or that is an instance: its type is written out instead. */
  ofRule(rule: string): string | null;
  ofVariant(rule: string, tag: string): string;
  /** For each parametric rule, the name of the union of its instances. */
  readonly families: ReadonlyMap<string, string>;
}

export function nameTypes(analysis: Analysis, declared: readonly string[]): TypeNames {
  const pool = new NamePool(declared);
  const names = new Map<string, string>();
  const families = new Map<string, string>();
  const hasActions = (rule: string): boolean => getShape(analysis, rule).kind === "actions";
  const { rules } = analysis.grammar;
  const plain = rules.filter(
    ({ name, tag }) => name === tag && !(hasActions(name) && declared.includes(toIdentifier(name))),
  );
  // Names that need no change are handed out first, so that they never get one.
  const needsChange = (name: string): number => Number(toIdentifier(name) !== name || declared.includes(name));
  for (const { name } of plain.toSorted((a, b) => needsChange(a.name) - needsChange(b.name))) {
    names.set(name, pool.fresh(declared.includes(name) ? `${name}_` : name));
  }
  const instances = rules.filter(({ name, tag }) => name !== tag && !hasActions(name));
  for (const tag of new Set(instances.map((rule) => rule.tag))) families.set(tag, pool.fresh(tag));
  for (const { name } of instances) names.set(name, pool.fresh(wordsOf(name)));
  for (const { name } of rules) {
    const shape = getShape(analysis, name);
    for (const { tag } of shape.kind === "variants" ? shape.nodes : []) names.set(`${name} #${tag}`, pool.fresh(tag));
  }
  return {
    ofRule: (rule) => names.get(rule) ?? null,
    ofVariant: (rule, tag) => names.get(`${rule} #${tag}`) ?? tag,
    families,
  };
}

/** `List<Value, ",">` becomes `List_Value`. */
export function wordsOf(ruleName: string): string {
  return (ruleName.match(/[\p{ID_Continue}$]+/gu) ?? []).slice(0, 6).join("_");
}
