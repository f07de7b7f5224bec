import {
  type Document,
  type Rule,
  type SourceFile,
  spanOf,
  type TbnfSyntax as Tbnf,
  type TreeNode,
  textOf,
} from "@tbnf/core";
import { applyEdits, inserting, lineEndingOf, replacing, type TextEdit } from "../syntax/edits.ts";
import { findNodes } from "../syntax/trees.ts";
import type { Use } from "./optionals.ts";

/** Each use doubles the copies of its production. */
const MOST_USES_IN_PRODUCTION = 3;

/** What takes the place of one symbol of a production. */
interface Substitute {
  /** Null to leave the symbol out. */
  readonly symbol: string | null;
  /** The action that gives the symbol's value, in which `$1` is the new symbol. Null for the new symbol itself. */
  readonly action: Tbnf.Term | null;
}

/**
 * Typed BNF has no optional symbols, so a production that uses the rule gets a copy without it, whose action has the
 * rule's empty value instead. A string says why that cannot be done.
 */
export function spellingOutUses(
  { file, root }: Document & { notation: "tbnf" },
  rule: Rule,
  uses: readonly Use[],
  inlines: boolean,
): TextEdit[] | string {
  const nonterminals = root.items.filter((item) => item.$type === "Nonterminal");
  const own = nonterminals.find(({ name }) => name.position.start === rule.nameSpan.start)?.productions ?? [];
  const empty = own.find(({ symbols }) => symbols.length === 0);
  const full = own.find(({ symbols }) => symbols.length > 0);
  if (!empty || !full?.symbols[0]) return "it has no empty production";
  const absent: Substitute = { symbol: null, action: empty.action };
  const present: Substitute = inlines
    ? { symbol: textOf(spanOf(file, full.symbols[0])), action: full.action }
    : { symbol: rule.tag, action: null };
  const offsets = new Set(uses.map(({ call }) => call.span.start));

  const edits: TextEdit[] = [];
  for (const { name, productions, position } of nonterminals) {
    for (const production of productions) {
      const places = production.symbols.filter((symbol) => offsets.has(symbol.position.start));
      if (places.length === 0) continue;
      if (places.length > MOST_USES_IN_PRODUCTION)
        return `a production of ${name.value} uses it ${places.length} times`;
      const variants = Array.from({ length: 2 ** places.length }, (_, bits) => {
        return new Map(places.map((symbol, at) => [symbol, (bits >> (places.length - 1 - at)) & 1 ? absent : present]));
      });
      const isOperator = variants.some((variant) => {
        const kept = production.symbols.filter((symbol) => variant.get(symbol) !== absent);
        return [kept[0], kept.at(-1)].every((it) => it?.$type === "Reference" && it.name.value === name.value);
      });
      if (isOperator) return `copies of a production of ${name.value} would differ in precedence`;
      const separator = separatorIn(file, position, production);
      const [action = "", ...actions] = variants.map((variant) => actionWith(file, production, variant));
      const copies = variants.slice(1).map((variant, at) => {
        const symbols = production.symbols.flatMap(
          (it) => (variant.get(it) ?? { symbol: textOf(spanOf(file, it)) }).symbol ?? [],
        );
        return separator + [...symbols, `{ ${actions[at]} }`].join(" ");
      });
      edits.push(
        ...places.map((symbol) => replacing(spanOf(file, symbol), present.symbol ?? "")),
        replacing(spanOf(file, production.action), action),
        inserting(file, production.position.end, copies.join("")),
      );
    }
  }
  return edits;
}

/** A bar on a new line, under the colon or bar before the production, if the rule has several lines. */
function separatorIn({ text }: SourceFile, rule: TreeNode["position"], { position }: Tbnf.Production): string {
  const line = /[^\r\n]*$/.exec(text.slice(Math.max(position.start - 200, 0), position.start))?.[0] ?? "";
  const column = line.trimEnd().length - 1;
  const isListed = /[\r\n]/.test(text.slice(rule.start, rule.end)) || !line.includes("|");
  return isListed && /[:|]\s*$/.test(line)
    ? `${lineEndingOf(text)}${line.slice(0, column).replace(/\S/g, " ")}| `
    : " | ";
}

/** The production's action, with its slots renumbered and the substitutes' values worked in. */
function actionWith(
  file: SourceFile,
  { symbols, action }: Tbnf.Production,
  variant: ReadonlyMap<Tbnf.Element, Substitute>,
): string {
  const slots = slotsIn(action);
  const bindsNames = ["Let", "Lambda"].some((type) => findNodes({ action }, type).length > 0);
  const values = new Map<number, string>();
  let bindings = "";
  let kept = 0;
  for (const [index, symbol] of symbols.entries()) {
    const substitute = variant.get(symbol);
    if (substitute?.symbol !== null) kept++;
    const term = substitute?.action;
    const value = term ? withSlots(file, term, () => `$${kept}`) : `$${kept}`;
    const reads = slots.filter((slot) => Number(slot.index) === index + 1).length;
    const hasCalls = term && findNodes({ term }, "Apply").length > 0;
    // An action runs exactly once, however often its value is read.
    if (term && !/^\$\d+$/.test(value) && (reads === 0 ? hasCalls : reads > 1 || bindsNames)) {
      let name = `value${index + 1}`;
      while (file.text.includes(name)) name += "_";
      bindings += `let ${name} = ${value} in `;
      values.set(index + 1, name);
    } else values.set(index + 1, !term || (term.$type === "Steps" && !term.rest) ? value : `(${value})`);
  }
  return bindings + withSlots(file, action, (number) => values.get(number) ?? `$${number}`);
}

function slotsIn(term: Tbnf.Term): Tbnf.Slot[] {
  return findNodes<Tbnf.Slot>({ term }, "Slot");
}

function withSlots(file: SourceFile, term: Tbnf.Term, textFor: (slot: number) => string): string {
  const { start } = term.position;
  const edits = slotsIn(term).map(({ position, index }) => {
    return { path: file.path, start: position.start - start, end: position.end - start, text: textFor(Number(index)) };
  });
  return applyEdits({ path: file.path, text: textOf(spanOf(file, term)) }, edits);
}
