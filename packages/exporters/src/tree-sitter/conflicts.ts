import { type Conflicts, type Item, isComplete } from "./automaton.ts";
import { firstOf, type Nonterminal, type Precedence, type SitterRule } from "./productions.ts";

/**
 * The rules whose precedence would lose sentences. Tree-sitter applies precedence once and for all, whereas here it
 * only picks among the trees of a sentence. The two agree while it decides nothing but how operators group.
 */
export function rulesWithUnsafePrecedence(symbols: readonly Nonterminal[], { clashes }: Conflicts): SitterRule[] {
  const unsafe = new Set<SitterRule | null>();
  for (const clash of clashes.filter((clash) => !isAboutGrouping(clash))) {
    for (const item of clash) if (precedenceOf(item)) unsafe.add(item.production.owner.rule);
  }
  for (const symbol of symbols.filter(({ rule }) => rule?.precedences.some(Boolean))) {
    const operators = symbol.productions.flatMap(({ symbols: [left, operator] }) =>
      left === symbol && operator ? [operator] : [],
    );
    const others = followingOtherwise(symbol, symbols);
    if (operators.some((operator) => firstOf(operator) & others)) unsafe.add(symbol.rule);
  }
  return [...unsafe].filter((rule) => rule !== null);
}

/**
 * The bodies of the loops in which one token does not tell where an item ends. Tree-sitter would always end it,
 * and cannot be told to try both ways unless the item is a rule.
 */
export function loopsWithOpenItems({ clashes }: Conflicts): Set<string> {
  const isDoubling = ({ production: { owner, symbols } }: Item): boolean => symbols[0] === owner;
  const open = clashes.filter((clash) => isWithinRepetition(clash) && !clash.every(isDoubling));
  return new Set(open.flatMap(([item]) => item?.production.owner.repeats ?? []));
}

function isWithinRepetition(clash: readonly Item[]): boolean {
  const [owner, other] = new Set(clash.map(({ production }) => production.owner));
  return !other && !owner?.rule && !clash.every(isComplete);
}

/** The sets of rules that `conflicts` has to list for tree-sitter to try each way. */
export function declaredConflicts({ clashes, parents }: Conflicts): SitterRule[][] {
  const declared = new Map<string, SitterRule[]>();
  for (const clash of clashes.filter((clash) => !isSettled(clash))) {
    const owners = [...new Set(clash.map(({ production }) => production.owner))];
    // A repetition is listed under the rules that entered it.
    const choices = owners.map((owner) => (owner.rule ? [[owner]] : [...(parents.get(owner)?.values() ?? [])]));
    const sets = choices.reduce((heads, tails) => heads.flatMap((head) => tails.map((it) => [...head, ...it])), [[]]);
    for (const members of sets) {
      const rules = [...new Set(members.flatMap(({ rule }) => rule ?? []))].sort((a, b) => (a.name < b.name ? -1 : 1));
      declared.set(rules.map(({ name }) => name).join("\n"), rules);
    }
  }
  return [...declared].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, rules]) => rules);
}

function precedenceOf({ production }: Item): Precedence | null {
  return production.owner.rule?.precedences[production.arm] ?? null;
}

/** Whether the choice is between ending one operand and going on with an operator of the same rule. */
function isAboutGrouping(clash: readonly Item[]): boolean {
  const shifts = clash.filter((item) => !isComplete(item));
  const isOperator = ({ production, dot }: Item): boolean => dot === 1 && production.symbols[0] === production.owner;
  return clash.length === shifts.length + 1 && shifts.every(isOperator);
}

function isSettled(clash: readonly Item[]): boolean {
  const [reduce, another] = clash.filter(isComplete);
  const shifts = clash.filter((item) => !isComplete(item));
  if (!reduce || shifts.length === 0) return false;

  // How a repetition nests makes no difference, and tree-sitter knows it.
  if (isWithinRepetition(clash)) return true;
  if (another || !clash.some(precedenceOf)) return false;
  const orders = new Set(
    shifts.map((shift) => Math.sign((precedenceOf(shift)?.level ?? 0) - (precedenceOf(reduce)?.level ?? 0))),
  );
  return orders.size === 1;
}

/** The tokens that can follow a rule other than as its own operators. */
function followingOtherwise(target: Nonterminal, symbols: readonly Nonterminal[]): bigint {
  const productions = symbols.flatMap(({ productions }) => productions);
  const endedByTarget = new Set([target]);
  let tokens = 0n;
  for (const symbol of endedByTarget) {
    for (const { owner, symbols } of productions) {
      for (let at = symbols.indexOf(symbol); at >= 0; at = symbols.indexOf(symbol, at + 1)) {
        const next = symbols[at + 1];
        if (!next) endedByTarget.add(owner);
        else if (at > 0 || owner !== target || symbol !== target) tokens |= firstOf(next);
      }
    }
  }
  return tokens;
}
