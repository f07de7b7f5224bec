import { type Grammar, getRule, type Rule } from "../model/grammar.ts";
import type { Member, NodeShape, Shape, Shapes, Slot } from "../shapes/shape.ts";
import { isNodeRule, isUnion, TEXT_TAG, TOKEN_TAG } from "../shapes/unions.ts";
import { ERROR_TYPE, type Field, freshVariable, type NodeType, primitive, type Type, unionOf } from "./types.ts";

/** The type of every rule: a variable for one with actions, and what its shape says for any other. */
export class RuleTypes {
  readonly #grammar: Grammar;
  readonly #shapes: Shapes;
  readonly #types = new Map<string, Type>();

  constructor(grammar: Grammar, shapes: Shapes) {
    this.#grammar = grammar;
    this.#shapes = shapes;
    for (const { name, typeRule } of grammar.rules) {
      const own: Type =
        shapes.get(name)?.kind === "actions" ? freshVariable() : { kind: "rule", name, definition: ERROR_TYPE };
      this.#types.set(name, this.#types.get(typeRule ?? name) ?? own);
    }
  }

  /** A step of its own, because declarations can name rules and an `@extern` rule can name a declared type. */
  define(externType: (path: readonly string[]) => Type): void {
    for (const rule of this.#grammar.rules) {
      const type = this.#types.get(rule.name);
      const shape = this.#shapes.get(rule.name);
      if (type?.kind === "rule" && type.name === rule.name && shape)
        type.definition = this.#ofShape(rule, shape, externType);
    }
  }

  get names(): Iterable<string> {
    return this.#types.keys();
  }

  find(rule: string): Type | undefined {
    return this.#types.get(rule);
  }

  ofRule(rule: string): Type {
    return this.#types.get(rule) ?? ERROR_TYPE;
  }

  ofSlot(slot: Slot): Type {
    const item = this.#ofItem(slot);
    return slot.arity === "one" ? item : { kind: slot.arity === "many" ? "list" : "optional", item };
  }

  #ofShape(rule: Rule, shape: Shape, externType: (path: readonly string[]) => Type): Type {
    const node = (tag: string, own: Field[], variant: NodeShape | null): NodeType => {
      const fields = rule.hasPosition ? [...own, { name: "position", type: primitive("position") }] : own;
      return { kind: "node", key: `${rule.name} ${tag}`, tag, fields, source: { rule: rule.name, variant } };
    };
    const fieldsOf = ({ slots }: NodeShape): Field[] =>
      slots.map((slot) => ({ name: slot.name, type: this.ofSlot(slot) }));
    switch (shape.kind) {
      case "node":
        return node(shape.node.tag, fieldsOf(shape.node), null);
      case "variants":
        return unionOf(shape.nodes.map((variant) => node(variant.tag, fieldsOf(variant), variant)));
      case "alias":
        return this.ofSlot(shape.slot);
      case "text":
        return rule.hasPosition ? node(rule.tag, [{ name: "value", type: primitive("str") }], null) : primitive("str");
      case "extern":
        return shape.type ? externType(shape.type.path) : primitive("str");
      case "actions":
        return this.ofRule(rule.name);
    }
  }

  #ofItem(slot: Slot): Type {
    const { members } = slot;
    if (members.some((member) => member.kind === "rule" && !this.#types.has(member.rule))) return ERROR_TYPE;
    const [only, second] = members;
    if (only && !second) return this.#ofMember(only);
    const ofTexts = (texts: readonly Member[]): Type =>
      texts.every(({ kind }) => kind === "literal")
        ? unionOf(texts.map((text) => this.#ofMember(text)))
        : primitive("str");
    // Whether actions give nodes is left to their types, which are not known yet.
    const shaped = { grammar: this.#grammar, shapes: this.#shapes, typing: { isNode: () => true } };
    if (!isUnion(slot, shaped)) return ofTexts(members);
    // All the text that no rule names shares one wrapper.
    const texts = members.filter(({ kind }) => kind === "literal" || kind === "text");
    const options = members.map((member) => {
      const isText = texts.includes(member);
      const type = isText ? ofTexts(texts) : this.#ofMember(member);
      if (member.isUntagged) return { type, wrapper: null };
      const key = JSON.stringify(isText ? texts : member);
      const source = { wraps: member.kind === "rule" ? member.rule : null };
      const wrapper: NodeType = {
        kind: "node",
        key,
        tag: this.#tagOf(member),
        fields: [{ name: "value", type }],
        source,
      };
      return { type, wrapper, isAlwaysWrapped: member.kind === "rule" && !isNodeRule(member.rule, shaped) };
    });
    return { kind: "union", options };
  }

  #tagOf(member: Member): string {
    if (member.kind === "rule") return getRule(this.#grammar, member.rule).tag;
    return member.kind === "char" ? "char" : member.kind === "token" ? TOKEN_TAG : TEXT_TAG;
  }

  #ofMember(member: Member): Type {
    if (member.kind === "rule") return this.ofRule(member.rule);
    if (member.kind === "literal") return { kind: "literal", text: member.text };
    return primitive(member.kind === "token" ? "token" : "str");
  }
}
