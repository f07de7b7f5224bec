import { cyclesOf, getShape, type Member, type NodeShape, type Rule, type Slot, wrapperTagOf } from "@tbnf/core";
import { StructureKind } from "ts-morph";
import type { ModuleContext, Statement, ValueTypes } from "./context.ts";
import { userName } from "./module/names.ts";
import { arrayOf, docComment, literalKey, propertyName, quote } from "./module/syntax.ts";
import { nameTypes, type TypeNames } from "./type-names.ts";

export class RuleTypes implements ValueTypes {
  readonly names: TypeNames;
  readonly #context: ModuleContext;
  #aliasCycles: string[][] | undefined;

  constructor(context: ModuleContext) {
    this.#context = context;
    this.names = nameTypes(context.analysis, context.actions.typeNames);
  }

  ofRule(rule: string): string {
    const name = getShape(this.#context.analysis, rule).kind === "actions" ? null : this.names.ofRule(rule);
    return name === null ? this.#context.actions.typeOfRule(rule) : userName(name);
  }

  ofVariant(rule: string, node: NodeShape): string {
    return userName(this.names.ofVariant(rule, node.tag));
  }

  ofSlot(slot: Slot): string {
    return slot.arity === "many"
      ? arrayOf(this.ofItem(slot))
      : unionOf([...this.#itemTypes(slot), ...nullIfOptional(slot)]);
  }

  ofItem(slot: Slot): string {
    return unionOf(this.#itemTypes(slot));
  }

  store(slot: Slot, member: Member, value: string, position: string): string {
    const { analysis } = this.#context;
    const tag = wrapperTagOf(slot, member, analysis);
    if (tag === null) return value;
    return objectOf([
      `$type: ${quote(tag)}`,
      entry("value", value),
      ...(analysis.positions ? [entry("position", position)] : []),
    ]);
  }

  node(node: NodeShape, slotValue: (slot: Slot) => string, position: string | null): string {
    const fields = node.slots.map((slot) => entry(slot.name, slotValue(slot)));
    return objectOf([
      `$type: ${quote(node.tag)}`,
      ...fields,
      ...(position === null ? [] : [entry("position", position)]),
    ]);
  }

  declarations(): Statement[] {
    const { rules } = this.#context.analysis.grammar;
    const families = Array.from(this.names.families, ([tag, name]) => {
      const instances = rules.filter((rule) => rule.tag === tag && this.names.ofRule(rule.name) !== null);
      return alias(name, unionOf(instances.map((rule) => this.ofRule(rule.name))), null);
    });
    return [...rules.flatMap((rule) => this.#declare(rule)), ...families];
  }

  #declare(rule: Rule): Statement[] {
    const name = this.names.ofRule(rule.name);
    const shape = getShape(this.#context.analysis, rule.name);
    if (name === null) return [];
    switch (shape.kind) {
      case "node":
        return [this.#interface(name, shape.node, rule)];
      case "variants": {
        const union = unionOf(shape.nodes.map((node) => this.ofVariant(rule.name, node)));
        const nodes = shape.nodes.map((node) =>
          this.#interface(this.names.ofVariant(rule.name, node.tag), node, { ...rule, doc: null }),
        );
        return [alias(name, union, rule.doc), ...nodes];
      }
      case "alias":
        return [alias(name, unionOf(this.#aliased(shape.slot, rule.name, new Set([rule.name]))), rule.doc)];
      case "text": {
        const value: Slot = { name: "value", arity: "one", members: [{ kind: "text" }] };
        return [
          rule.hasPosition
            ? this.#interface(name, { tag: rule.tag, slots: [value] }, rule)
            : alias(name, "string", rule.doc),
        ];
      }
      case "extern":
        return [alias(name, this.#context.actions.typeOfExternRule(rule.name), rule.doc)];
      case "actions":
        return [alias(name, this.ofRule(rule.name), rule.doc)];
    }
  }

  #interface(name: string, node: NodeShape, rule: Rule): Statement {
    const fields = node.slots.map((slot) => ({ name: propertyName(slot.name), type: this.ofSlot(slot) }));
    const position = rule.hasPosition ? [{ name: "position", type: "Position" }] : [];
    return {
      kind: StructureKind.Interface,
      leadingTrivia: trivia(rule.doc),
      isExported: true,
      name: userName(name),
      properties: [{ name: "$type", type: quote(node.tag) }, ...fields, ...position],
    };
  }

  /** `ofRule` gives the types that stand for a rule stored as it is. */
  #itemTypes(slot: Slot, ofRule = (rule: string): string[] => [this.ofRule(rule)]): string[] {
    const { analysis } = this.#context;
    const byTag = new Map<string | null, string[]>();
    for (const member of slot.members) {
      const tag = wrapperTagOf(slot, member, analysis);
      const types =
        member.kind !== "rule"
          ? [typeOfTerminal(member)]
          : tag === null
            ? ofRule(member.rule)
            : [this.ofRule(member.rule)];
      const known = byTag.get(tag) ?? [];
      for (const type of types) known.push(type);
      byTag.set(tag, known);
    }
    const position = analysis.positions ? "; position: Position" : "";
    return [...byTag].flatMap(([tag, types]) =>
      tag === null ? types : [`{ $type: ${quote(tag)}; value: ${unionOf(types)}${position} }`],
    );
  }

  /** TypeScript refuses aliases that name each other directly, so those are written out in place. */
  #aliased(slot: Slot, owner: string, written: Set<string>): string[] {
    if (slot.arity === "many") return [this.ofSlot(slot)];
    const types = this.#itemTypes(slot, (rule) => {
      if (written.has(rule)) return [];
      const shape = getShape(this.#context.analysis, rule);
      const leadsBack = shape.kind === "alias" && this.#cycleOf(owner).includes(rule);
      return leadsBack ? this.#aliased(shape.slot, owner, written.add(rule)) : [this.ofRule(rule)];
    });
    return [...types.filter((type) => type !== this.ofRule(owner)), ...nullIfOptional(slot)];
  }

  #cycleOf(rule: string): readonly string[] {
    this.#aliasCycles ??= cyclesOf(this.#context.analysis.shapes.keys(), (it) => this.#directAliases(it));
    return this.#aliasCycles.find((cycle) => cycle.includes(rule)) ?? [];
  }

  #directAliases(rule: string): string[] {
    const { analysis } = this.#context;
    const shape = getShape(analysis, rule);
    if (shape.kind !== "alias" || shape.slot.arity === "many") return [];
    return shape.slot.members.flatMap((it) =>
      it.kind === "rule" && wrapperTagOf(shape.slot, it, analysis) === null ? [it.rule] : [],
    );
  }
}

function typeOfTerminal(member: Exclude<Member, { kind: "rule" }>): string {
  return member.kind === "literal" ? quote(member.text) : member.kind === "token" ? "Token" : "string";
}

function nullIfOptional(slot: Slot): string[] {
  return slot.arity === "optional" ? ["null"] : [];
}

export function unionOf(types: readonly string[]): string {
  const hasString = types.includes("string");
  const distinct = [...new Set(types)].filter((type) => !(hasString && type.startsWith('"')));
  return (
    distinct.map((type) => (distinct.length > 1 && /^\(.*=>/.test(type) ? `(${type})` : type)).join(" | ") || "never"
  );
}

function entry(key: string, value: string): string {
  return key === value && key !== "__proto__" ? key : `${literalKey(key)}: ${value}`;
}

function objectOf(entries: readonly string[]): string {
  return `{ ${entries.join(", ")} }`;
}

function trivia(doc: string | null): string {
  return docComment(doc)
    .map((line) => `${line}\n`)
    .join("");
}

function alias(name: string, type: string, doc: string | null): Statement {
  return { kind: StructureKind.TypeAlias, leadingTrivia: trivia(doc), isExported: true, name: userName(name), type };
}
