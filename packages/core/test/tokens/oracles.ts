import type { Grammar } from "../../src/model/grammar.ts";

// Slow, plain definitions of what the engine must do. They share no code with it.

function toProductions(grammar: Grammar) {
  const productions: { head: string; symbols: string[] }[] = [];
  let count = 0;
  const define = (armsFor: (name: string) => string[][], head = `#${count++}`) => {
    for (const symbols of armsFor(head)) productions.push({ head, symbols });
    return head;
  };
  const symbol = (expr): string => {
    if (expr.kind === "call") return expr.rule;
    if (expr.kind === "token") return define(() => expr.kinds.map((kind) => [kind]));
    if (expr.kind === "sequence") return define(() => [expr.items.map(symbol)]);
    if (expr.kind === "choice") return define(() => expr.arms.map((arm) => [symbol(arm)]));
    const body = symbol(expr.body);
    if (expr.kind === "optional") return define(() => [[body], []]);
    return expr.kind === "repeat" ? define((self) => [[self, body], expr.min ? [body] : []]) : body;
  };
  for (const rule of grammar.rules) define(() => [[symbol(rule.body)]], rule.name);
  const finite = new Set(["a", "b", "c"]);
  const ends = ({ symbols }) => symbols.every((name) => finite.has(name));
  for (let before = 0; before !== finite.size; ) {
    before = finite.size;
    for (const production of productions) if (ends(production)) finite.add(production.head);
  }
  return productions.filter(ends);
}

/** Earley's recogniser. It tells where a text stops being the start of a sentence, and what could have come there. */
export function earley(grammar: Grammar) {
  const productions = [{ head: "", symbols: [grammar.start] }, ...toProductions(grammar)];
  const charts = new Map();
  const nextOf = ({ production, dot }) => productions[production].symbols[dot];
  const chartOf = (text: string) => {
    if (charts.has(text)) return charts.get(text);
    const items = new Map();
    charts.set(text, items);
    const add = (production, dot, origin) => items.set(`${production} ${dot} ${origin}`, { production, dot, origin });
    const advance = (from, name) => {
      for (const item of from.values()) if (nextOf(item) === name) add(item.production, item.dot + 1, item.origin);
    };
    if (text) advance(chartOf(text.slice(0, -1)), text.at(-1));
    else add(0, 0, 0);
    for (let before = 0; before !== items.size; ) {
      before = items.size;
      for (const item of items.values()) {
        const next = nextOf(item);
        if (next === undefined) advance(chartOf(text.slice(0, item.origin)), productions[item.production].head);
        else for (const [number, { head }] of productions.entries()) if (head === next) add(number, 0, text.length);
      }
    }
    return items;
  };
  return (text: string) => {
    let offset = text.length;
    while (chartOf(text.slice(0, offset)).size === 0) offset--;
    const chart = chartOf(text.slice(0, offset));
    const isSentence = chart.has("0 1 0");
    if (isSentence && offset === text.length) return "accepted";
    const expected = [...new Set([...chart.values()].map(nextOf))].filter((name) => /^[abc]$/.test(name)).sort();
    return { offset, expected: isSentence ? [...expected, "end of input"] : expected };
  };
}

/** Whether the children of each node are a sentence of its rule's body. */
export function isDerivation(grammar: Grammar, node): boolean {
  const pattern = (expr): string => {
    if (expr.kind === "call") return expr.rule;
    if (expr.kind === "token") return `[${expr.kinds.join("")}]`;
    if (expr.kind === "sequence") return expr.items.map(pattern).join("");
    if (expr.kind === "choice") return `(?:${expr.arms.map(pattern).join("|")})`;
    return `(?:${pattern(expr.body)})${{ optional: "?", repeat: "*+"[expr.min], arm: "" }[expr.kind]}`;
  };
  const { body } = grammar.rules.find(({ name }) => name === node.rule);
  const children = node.children.map((child) => child.rule ?? child.kind).join("");
  return (
    new RegExp(`^${pattern(body)}$`).test(children) &&
    node.children.every((child) => !child.rule || isDerivation(grammar, child))
  );
}

export class OutOfScope extends Error {}

/**
 * Enumerates derivations in order of preference and returns the first of the whole text. A rule with arms that start
 * with itself is a seed and then a greedy loop of operators, as in ANTLR. Other left recursion is out of its scope.
 */
export function firstTree(grammar: Grammar, text: string, partial = false): string | null {
  let steps = 0;
  const flat = (expr) =>
    expr.kind === "sequence" ? expr.items.flatMap(flat) : expr.kind === "arm" ? flat(expr.body) : [expr];

  function* match(expr, at, active) {
    if (++steps > 20_000) throw new OutOfScope();
    if (expr.kind === "token") {
      if (expr.kinds.includes(text[at])) yield [[text[at]], at + 1];
    } else if (expr.kind === "call") yield* matchRule(expr.rule, expr.level ?? 0, at, active);
    else if (expr.kind === "sequence") yield* matchAll(expr.items, at, active);
    else if (expr.kind === "choice") for (const arm of expr.arms) yield* match(arm, at, active);
    else if (expr.min === 1) yield* matchAll([expr.body, { ...expr, min: 0 }], at, active);
    else {
      if (!expr.greedy) yield [[], at];
      for (const [first, end] of match(expr.body, at, active)) {
        if (expr.kind === "optional") yield [first, end];
        else if (end > at) for (const [rest, last] of match(expr, end, active)) yield [[...first, ...rest], last];
      }
      if (expr.greedy) yield [[], at];
    }
  }

  function* matchAll(items, at, active) {
    if (items.length === 0) return yield [[], at];
    for (const [first, end] of match(items[0], at, active)) {
      for (const [rest, last] of matchAll(items.slice(1), end, active)) yield [[...first, ...rest], last];
    }
  }

  function* matchRule(name, minimum, at, outer) {
    if (outer.includes(`${name}${at}`)) throw new OutOfScope();
    const active = [...outer, `${name}${at}`];
    const { body, armsHavePrecedence } = grammar.rules.find((rule) => rule.name === name);
    const written = body.kind === "choice" ? body.arms : [body];
    const isRecursive = written.some((arm) => flat(arm)[0]?.rule === name);
    const arms = written.map((arm, number) => {
      const items = flat(arm);
      const grows = items[0]?.rule === name;
      const level = armsHavePrecedence && isRecursive ? written.length - number : 0;
      const hasOperand = level > 0 && items.length > 1 && items.at(-1).rule === name;
      if (hasOperand) items.push({ ...items.pop(), level: grows && !arm.rightAssociative ? level + 1 : level });
      return { items, grows, level, hasOperand };
    });
    const operators = arms.filter(({ grows, level }) => grows && level >= minimum);
    operators.sort((a, b) => b.hasOperand - a.hasOperand);
    const node = (children) => (children.length ? `(${[name, ...children].join(" ")})` : name);
    function* grow(left, from) {
      for (const { items } of operators) {
        for (const [rest, end] of matchAll(items.slice(1), from, active)) {
          if (end > from) yield* grow(node([left, ...rest]), end);
        }
      }
      yield [[left], from];
    }
    for (const { items, grows } of arms) {
      if (!grows) for (const [children, end] of matchAll(items, at, active)) yield* grow(node(children), end);
    }
  }

  for (const [[tree], end] of matchRule(grammar.start, 0, 0, [])) if (partial || end === text.length) return tree;
  return null;
}
