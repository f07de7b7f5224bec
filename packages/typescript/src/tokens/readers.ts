import {
  armsOf,
  childrenOf,
  descendantsOf,
  type Expr,
  type ExprOf,
  getShape,
  memberOf,
  type NodeShape,
  type Rule,
  type Slot,
  slotsOf,
  textOf,
} from "@tbnf/core";
import type { ModuleContext, Statement } from "../context.ts";
import { declareFunction } from "../module/declare.ts";
import { NamePool } from "../module/names.ts";
import { block, type Code, indent, lineComment, when } from "../module/syntax.ts";

/** The functions that build the values of rules. */
export interface Readers {
  readonly context: ModuleContext;
  nameOf(rule: string): string;
  isReaderName(name: string): boolean;
  isLeftRecursive(rule: string): boolean;
}

/** Code that reads the rule from the derivation `input`. */
export function readCall(rule: string, readers: Readers): string {
  return `input.${readers.isLeftRecursive(rule) ? "readChain" : "read"}(${readers.nameOf(rule)})`;
}

export function declareReader(rule: Rule, readers: Readers): Statement {
  const shape = getShape(readers.context.analysis, rule.name);
  const body = readerBody(rule, readers);
  const usesStart =
    shape.kind === "actions"
      ? shape.arms.some(({ action }) => readers.context.actions.usesPosition(action))
      : rule.hasPosition && shape.kind !== "alias";
  if (usesStart) body.unshift(`const start = input.${readers.isLeftRecursive(rule.name) ? "chainStart" : "index"};`);
  const usesInput = usesStart || body.some((line) => !line.startsWith("return ") && line.includes("input."));
  return declareFunction({
    comment: lineComment(textOf(rule.span) || rule.name),
    name: readers.nameOf(rule.name),
    parameters: { [usesInput ? "input" : "_input"]: "Derivation" },
    returns: readers.context.types.ofRule(rule.name),
    body,
  });
}

function readerBody(rule: Rule, readers: Readers): string[] {
  const { analysis, types, actions } = readers.context;
  const shape = getShape(analysis, rule.name);
  const position = "input.position(start)";
  const returning = (expr: Expr, slots: readonly Slot[], result: (values: SlotReader) => string): string[] => {
    const values = new SlotReader(readers, expr, slots);
    return [...values.statements(), `return ${result(values)};`];
  };
  const node = (expr: Expr, shape: NodeShape): string[] => {
    const present = new Set(slotsOf(expr).map(({ name }) => name));
    const slots = shape.slots.filter(({ name }) => present.has(name));
    return returning(expr, slots, (values) =>
      types.node(shape, (slot) => values.valueOf(slot), rule.hasPosition ? position : null),
    );
  };
  const byArm = (write: (arm: Expr, number: number) => Code): string[] => {
    const arms = armsOf(rule.body).map(write);
    return [...(rule.body.kind === "choice" ? switchOnArm(arms, null) : arms.flat())];
  };
  switch (shape.kind) {
    case "node":
      return node(rule.body, shape.node);
    case "alias":
      return returning(rule.body, [shape.slot], (values) => values.valueOf(shape.slot));
    case "variants":
      return byArm((arm) => {
        const tag = (arm.kind === "arm" ? arm.label : null) ?? rule.tag;
        return node(arm, shape.nodes.find((it) => it.tag === tag) ?? { tag, slots: [] });
      });
    case "actions":
      return byArm((_, number) => {
        const arm = shape.arms[number];
        if (!arm) throw new Error(`an arm of ${rule.name} has no action`);
        const used = actions.usedVariables(arm.action);
        const slots = arm.slots.filter(({ name }) => used.has(name));
        return returning(arm.action, slots, (values) =>
          actions.expression(arm.action, (name) => values.variableOf(name), position),
        );
      });
    case "text":
    case "extern":
      throw new Error(`a rule over tokens cannot have a value of the kind ${shape.kind}`);
  }
}

/** The last arm is the default, so that TypeScript sees that one of them runs. Equal arms share their code. */
function switchOnArm(arms: readonly Code[], ending: string | null): Code {
  const texts = arms.map((arm) => arm.join("\n"));
  if (texts.every((text) => text === texts[0])) return ["input.arm();", ...(arms[0] ?? [])];
  const cases = arms.flatMap((arm, number) => {
    const isLast = number === arms.length - 1;
    const label = isLast ? "default:" : `case ${number}:`;
    if (texts[number] === texts[number + 1]) return [label];
    const body = ending && (!isLast || arm.length === 0) ? [...arm, ending] : arm;
    return body.some((line) => /^(const|let) /.test(line)) ? block(label, body) : [label, ...indent(body)];
  });
  return block("switch (input.arm())", cases);
}

/** Writes the statements that read one expression and fill the slots. Fields of other slots are read and dropped. */
class SlotReader {
  readonly #readers: Readers;
  readonly #expr: Expr;
  readonly #slots: ReadonlyMap<string, Slot>;
  readonly #locals = new NamePool(["input", "start", "withItem"]);
  readonly #variables = new Map<string, string>();
  /** The slots whose variable is declared by the field that first fills it, as that field always matches. */
  readonly #undeclared = new Set<string>();

  constructor(readers: Readers, expr: Expr, slots: readonly Slot[]) {
    this.#readers = readers;
    this.#expr = expr;
    this.#slots = new Map(slots.map((slot) => [slot.name, slot]));
    for (const { name } of slots) {
      this.#variables.set(
        name,
        this.#locals.fresh(name === "@" ? "value" : readers.isReaderName(name) ? `${name}$` : name),
      );
    }
    const certain = new Set(certainFieldsOf(expr));
    const seen = new Set<string>();
    for (const field of descendantsOf(expr)) {
      if (field.kind !== "field") continue;
      if (!seen.has(field.name) && certain.has(field)) this.#undeclared.add(field.name);
      seen.add(field.name);
    }
  }

  variableOf(slot: string): string {
    return this.#variables.get(slot) ?? slot;
  }

  /** The slot may be absent from this arm. */
  valueOf(slot: Slot): string {
    return this.#variables.get(slot.name) ?? (slot.arity === "many" ? "[]" : "null");
  }

  statements(): Code {
    const { types } = this.#readers.context;
    const declarations = [...this.#slots.values()].flatMap((slot) => {
      if (this.#undeclared.has(slot.name)) return [];
      const declared = `${this.variableOf(slot.name)}: ${types.ofSlot(slot)}`;
      return slot.arity === "many"
        ? `let ${declared} = [];`
        : `let ${declared}${slot.arity === "one" ? "" : " = null"};`;
    });
    return [...declarations, ...this.#read(this.#expr)];
  }

  #read(expr: Expr): Code {
    switch (expr.kind) {
      case "token":
        return ["input.skip();"];
      case "call":
        return [`${readCall(expr.rule, this.#readers)};`];
      case "field":
        return this.#readField(expr);
      case "sequence":
        return withSkipsJoined(expr.items.flatMap((item) => this.#read(item)));
      case "choice":
        return switchOnArm(
          expr.arms.map((arm) => this.#read(arm)),
          "break;",
        );
      case "optional": {
        const body = this.#read(expr.body);
        return body.length > 0 ? when("input.more()", body) : ["input.more();"];
      }
      case "repeat": {
        const body = this.#read(expr.body);
        if (expr.min === 1) return ["do {", ...indent(body), "} while (input.more());"];
        return block("while (input.more())", body);
      }
      case "action":
      case "arm":
        return this.#read(expr.body);
      case "end":
      case "predicate":
        return [];
      case "literal":
      case "chars":
      case "include":
      case "lookahead":
      case "extern":
        throw new Error(`a rule over tokens cannot hold an expression of the kind ${expr.kind}`);
    }
  }

  #readField(field: ExprOf<"field">): Code {
    const { types, analysis, actions } = this.#readers.context;
    const slots: Slot[] = [];
    let leaf: Expr = field;
    for (; leaf.kind === "field"; leaf = leaf.body) {
      const slot = this.#slots.get(leaf.name);
      if (slot) slots.push(slot);
    }
    if (slots.length === 0) return this.#read(leaf);
    const member = memberOf(field);
    // What is neither a call nor a token matches no token, so its text is empty.
    const lines = leaf.kind === "call" || leaf.kind === "token" ? [] : [...this.#read(leaf)];
    const isText = this.#expr.kind === "action" && actions.textVariables(this.#expr).has(field.name);
    const token = isText ? "input.text()" : "input.token()";
    let value = leaf.kind === "call" ? readCall(leaf.rule, this.#readers) : leaf.kind === "token" ? token : '""';
    let position = "";
    const isWrapped = (slot: Slot): boolean => types.store(slot, member, "value", "position") !== "value";
    if (analysis.positions && slots.some(isWrapped)) {
      const from = this.#locals.fresh("from");
      lines.push(`const ${from} = input.index;`);
      position = `input.position(${from})`;
    }
    if (slots.length > 1) {
      const shared = this.#locals.fresh("part");
      lines.push(`const ${shared} = ${value};`);
      value = shared;
    }
    for (const slot of slots) {
      const name = this.variableOf(slot.name);
      const stored = types.store(slot, member, value, position);
      const isMany = slot.arity === "many";
      if (!this.#undeclared.delete(slot.name))
        lines.push(isMany ? `${name} = withItem(${name}, ${stored});` : `${name} = ${stored};`);
      else if (isMany) lines.push(`let ${name}: ${types.ofSlot(slot)} = [${stored}];`);
      else lines.push(`const ${name}${isWrapped(slot) ? `: ${types.ofItem(slot)}` : ""} = ${stored};`);
    }
    return lines;
  }
}

function certainFieldsOf(expr: Expr): Expr[] {
  if (expr.kind === "field") return [expr, ...certainFieldsOf(expr.body)];
  const isCertain = expr.kind === "sequence" || expr.kind === "action" || expr.kind === "arm";
  return isCertain ? childrenOf(expr).flatMap(certainFieldsOf) : [];
}

function withSkipsJoined(code: Code): Code {
  const joined: string[] = [];
  for (const line of code) {
    const before = line === "input.skip();" ? /^input\.skip\((\d*)\);$/.exec(joined.at(-1) ?? "") : null;
    if (before) joined[joined.length - 1] = `input.skip(${Number(before[1] || 1) + 1});`;
    else joined.push(line);
  }
  return joined;
}
