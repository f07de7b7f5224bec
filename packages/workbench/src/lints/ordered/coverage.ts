import {
  armsOf,
  type CharSet,
  canRefuse,
  casesOf,
  charClassOf,
  descendantsOf,
  type Expr,
  type ExprOf,
  getRule,
  hasChar,
  isSubset,
  mapChildren,
  overlaps,
  type Rule,
  spell,
  union,
} from "@tbnf/core";
import { remembered } from "@tbnf/runtime";
import { Effort } from "../effort.ts";
import type { LintContext } from "./context.ts";

/** A proof that takes more steps is given up, and so are all further ones once a grammar has had its share. */
const MOST_STEPS = 300;
const MOST_STEPS_IN_ALL = 100_000;

/** An expression, and whether the rule that it stands in skips whitespace. */
export interface ExprInRule {
  readonly expr: Expr;
  readonly skips: boolean;
}

type Item =
  | { readonly kind: "skip" | "wordEnd" }
  | { readonly kind: "char"; readonly set: CharSet }
  | { readonly kind: "rule"; readonly rule: Rule; readonly expr: Expr }
  | ({ readonly kind: "expr" } & ExprInRule);

/** What is known about the place in the input that both sides have got to. */
interface Knowledge {
  readonly isSkipped: boolean;
  /** The `@leftrec` rules that have been entered here, by either side and by the given side. */
  readonly growing: readonly Rule[];
  readonly assumed: readonly Rule[];
}

const SKIP: Item = { kind: "skip" };
const WRAPPERS: readonly Expr["kind"][] = ["field", "action", "arm", "commit", "remember"];
const NOTHING_KNOWN: Knowledge = { isSkipped: false, growing: [], assumed: [] };

/** Proves that one expression matches wherever another does, by stepping through both. Never says so wrongly. */
export class Coverage {
  readonly #context: LintContext;
  readonly #spellings = new Map<Expr, string | null>();
  readonly #openings = [new Map<Expr, readonly Item[] | null>(), new Map<Expr, readonly Item[] | null>()] as const;
  readonly #effort = new Effort(MOST_STEPS_IN_ALL);
  #stepsLeft = 0;
  #owner: Rule | null = null;
  /** The goal is also reached by a final error. */
  #mayStop = false;

  constructor(context: LintContext) {
    this.#context = context;
  }

  /** It proves nothing any more. */
  get isExhausted(): boolean {
    return this.#effort.isSpent;
  }

  /** Whether, at one place within `owner`, `goal` succeeds whenever the sequence `given` does. */
  covers(goal: ExprInRule, given: readonly ExprInRule[], owner: Rule): boolean {
    return this.#start(goal, given, owner, false);
  }

  /** As `covers`, but `goal` may also end the parse at a `~` or a `^`. For places outside all lookaheads. */
  preempts(goal: ExprInRule, given: readonly ExprInRule[], owner: Rule): boolean {
    return this.#start(goal, given, owner, true);
  }

  #start(goal: ExprInRule, given: readonly ExprInRule[], owner: Rule, mayStop: boolean): boolean {
    if (this.isExhausted) return false;
    this.#mayStop = mayStop;
    this.#stepsLeft = MOST_STEPS;
    this.#owner = owner;
    return this.#prove([itemOf(goal)], given.map(itemOf), NOTHING_KNOWN);
  }

  #prove(goalItems: readonly Item[], givenItems: readonly Item[], known: Knowledge): boolean {
    if (this.#cannotFail(goalItems)) return true;
    if (this.#stepsLeft-- <= 0 || !this.#effort.spend(1)) return false;
    const goals = this.#open(goalItems, known, this.#mayStop);
    if (this.#mayStop && this.#cannotFail(goals)) return true;
    const givens = this.#open(givenItems, known, false);
    const [goal, ...goalRest] = goals;
    const [given, ...givenRest] = givens;
    if (!goal || !given) return !goal;

    if (goal.kind === "char" && given.kind === "char") {
      return isSubset(given.set, goal.set) && this.#prove(goalRest, givenRest, NOTHING_KNOWN);
    }
    if (this.#isSame(goal, given, known)) {
      const isSkipped = goal.kind === "skip" && this.#context.dropsSkips;
      return this.#prove(goalRest, givenRest, { ...NOTHING_KNOWN, isSkipped });
    }
    if (given.kind === "char" && (goal.kind === "skip" || goal.kind === "wordEnd")) {
      const obstacles = goal.kind === "skip" ? this.#context.whitespaceChars : this.#context.wordChars;
      return !overlaps(given.set, obstacles) && this.#prove(goalRest, givens, known);
    }
    // The side that may start with the other's rule is opened first, so that the two meet there.
    const narrows =
      given.kind === "rule"
        ? this.#leadsTo(goal, given.rule)
        : !(goal.kind === "rule" && this.#leadsTo(given, goal.rule));
    return (narrows && this.#narrowGoal(goal, goalRest, givens, known)) || this.#splitGiven(goals, givens, known);
  }

  /** Looks for one way in which the goal is sure to go. */
  #narrowGoal(goal: Item, rest: readonly Item[], givens: readonly Item[], known: Knowledge): boolean {
    if (goal.kind === "rule") {
      const { rule } = goal;
      const body = itemOf({ expr: rule.body, skips: rule.skipsWhitespace });
      if (rule.checks.length > 0 || armsOf(rule.body).some(canRefuse)) return false;
      if (!this.#grows(rule)) return this.#prove([body, ...rest], givens, known);
      // Only its first round is followed, so where it ends is unknown.
      const isUnderWay = [this.#owner, ...known.growing].some((it) => it && this.#cycleOf(rule).includes(it));
      if (isUnderWay || !this.#cannotFail(rest)) return false;
      return this.#prove([body], givens, { ...known, growing: [...known.growing, rule] });
    }
    if (goal.kind !== "expr") return false;
    const { expr, skips } = goal;
    const via = (...parts: Expr[]): boolean =>
      this.#prove([...parts.map((part) => itemOf({ expr: part, skips })), ...rest], givens, known);
    const first = this.#firstOf(givens);
    const fails = (part: Expr): boolean => first !== null && this.#cannotStart(part, first, known);
    if (expr.kind === "choice") {
      const open = expr.arms.filter((arm) => !fails(arm));
      return (this.#cannotFail(rest) ? open : open.slice(0, 1)).some((arm) => via(arm));
    }
    if (expr.kind === "optional") return fails(expr.body) ? via() : via(expr.body);
    if (expr.kind === "repeat") return fails(expr.body) ? expr.min === 0 && via() : via(expr.body, { ...expr, min: 0 });
    if (expr.kind === "count") {
      if (expr.max === 0 || fails(expr.body)) return expr.min === 0 && via();
      return via(expr.body, afterOneRound(expr));
    }
    if (expr.kind === "commit") return via(expr.body);
    if (expr.kind !== "lookahead") return false;
    if (expr.negated) return fails(expr.body) && via();
    const mayStop = this.#mayStop;
    this.#mayStop = false;
    const holds = this.#prove([itemOf({ expr: expr.body, skips })], givens, known);
    this.#mayStop = mayStop;
    return holds && via();
  }

  /** Goes through every way in which the given side may have matched. */
  #splitGiven(goals: readonly Item[], [given, ...rest]: readonly Item[], known: Knowledge): boolean {
    if (given?.kind === "wordEnd") return this.#prove(goals, rest, known);
    if (given?.kind === "rule") {
      const { rule } = given;
      const body = itemOf({ expr: rule.body, skips: rule.skipsWhitespace });
      if (!this.#grows(rule)) return this.#prove(goals, [body, ...rest], known);
      // By induction: whatever it matches here starts with one of its base cases.
      if (known.assumed.includes(rule)) return true;
      const inside = { ...known, growing: [...known.growing, rule], assumed: [...known.assumed, rule] };
      return this.#prove(goals, [body], inside);
    }
    if (given?.kind !== "expr") return false;
    const { expr, skips } = given;
    const via = (...parts: Expr[]): boolean =>
      this.#prove(goals, [...parts.map((part) => itemOf({ expr: part, skips })), ...rest], known);
    if (expr.kind === "choice") return expr.arms.every((arm) => via(arm));
    if (expr.kind === "optional") return via() && via(expr.body);
    if (expr.kind === "repeat") return (expr.min === 1 || via()) && via(expr.body, { ...expr, min: 0 });
    if (expr.kind === "count")
      return (expr.min > 0 || via()) && (expr.max === 0 || via(expr.body, afterOneRound(expr)));
    return (expr.kind === "lookahead" || expr.kind === "test") && via();
  }

  /** The same items, but with a first one that is neither a sequence, a terminal nor a needless skip. */
  #open(items: readonly Item[], known: Knowledge, keepsCommits: boolean): readonly Item[] {
    const [head] = items;
    if (head?.kind === "skip" && known.isSkipped) return this.#open(items.slice(1), known, keepsCommits);
    if (head?.kind !== "expr" || (keepsCommits && head.expr.kind === "commit")) return items;
    const parts = remembered(this.#openings[head.skips ? 1 : 0], head.expr, () => this.#partsOf(head));
    return parts ? this.#open([...parts, ...items.slice(1)], known, keepsCommits) : items;
  }

  #partsOf({ expr, skips }: ExprInRule): Item[] | null {
    const { grammar, wordChars } = this.#context;
    const skip = skips ? [SKIP] : [];
    if (expr.kind === "literal") {
      const sets = Array.from(expr.text, (char) => casesOf(char, expr.ignoreCase));
      const endsWord = skips && hasChar(wordChars, [...expr.text].at(-1)?.codePointAt(0) ?? -1);
      const chars = sets.map((set): Item => ({ kind: "char", set }));
      return [...skip, ...chars, ...(endsWord ? [{ kind: "wordEnd" } as const] : [])];
    }
    if (expr.kind === "pattern") return [...skip, itemOf({ expr: expr.expansion, skips: false })];
    const isOneItem = !skips || expr.kind === "chars" || expr.kind === "call";
    const set = isOneItem ? charClassOf(expr, grammar, "refuse-checks") : null;
    if (set) return [...skip, { kind: "char", set }];
    if (expr.kind === "call") return [...skip, { kind: "rule", rule: getRule(grammar, expr.rule), expr }];
    if (expr.kind === "sequence") return expr.items.map((item) => itemOf({ expr: item, skips }));
    return "body" in expr && WRAPPERS.includes(expr.kind) ? [itemOf({ expr: expr.body, skips })] : null;
  }

  /** Within left recursion, equal calls may see different rounds. */
  #isSame(goal: Item, given: Item, { growing }: Knowledge): boolean {
    if (!("expr" in goal && "expr" in given)) return goal.kind === given.kind;
    const [ours, theirs] = [goal, given].map(({ expr }) => remembered(this.#spellings, expr, () => identityOf(expr)));
    if (ours === null || ours !== theirs || goal.kind !== given.kind) return false;
    if (goal.kind === "expr" && given.kind === "expr" && goal.skips !== given.skips) return false;
    const calls = growing.length > 0 ? this.#context.leftCallsIn(goal.expr) : [];
    return !calls.some((call) => growing.some((it) => this.#cycleOf(it).some(({ name }) => name === call.rule)));
  }

  #cannotFail(items: readonly Item[]): boolean {
    const settles = (expr: Expr): boolean =>
      this.#context.cannotFail(expr) || (this.#mayStop && expr.kind === "commit");
    return items.every((item) => item.kind === "skip" || ("expr" in item && settles(item.expr)));
  }

  /** Null if the items can match nothing, as what follows them is unknown. */
  #firstOf(items: readonly Item[]): CharSet | null {
    const sets: CharSet[] = [];
    for (const item of items) {
      if (item.kind === "char") return union([...sets, item.set]);
      if (!("expr" in item)) continue;
      sets.push(this.#context.firstChars(item.expr));
      if (!this.#context.isNullable(item.expr)) return union(sets);
    }
    return null;
  }

  #cannotStart(expr: Expr, next: CharSet, { isSkipped }: Knowledge): boolean {
    const first = this.#context.firstChars(expr);
    if (this.#context.isNullable(expr) || overlaps(first, next)) return false;
    // Otherwise one side may skip what the other matches.
    const { whitespaces, whitespaceChars } = this.#context;
    return (isSkipped && whitespaces.length === 1) || !overlaps(union([first, next]), whitespaceChars);
  }

  #leadsTo(item: Item, rule: Rule): boolean {
    const { grammar, leftCallsIn, leftReach } = this.#context;
    const calls = "expr" in item ? leftCallsIn(item.expr) : [];
    return calls.some((call) => leftReach(getRule(grammar, call.rule)).has(rule));
  }

  #grows(rule: Rule): boolean {
    return rule.allowsLeftRecursion && this.#context.leftCycles.has(rule);
  }

  #cycleOf(rule: Rule): readonly Rule[] {
    return this.#context.leftCycles.get(rule) ?? [];
  }
}

/** Equal for expressions that match the same. Null for one that depends on the fields before it. */
function identityOf(expr: Expr): string | null {
  if (descendantsOf(expr).some(({ kind }) => kind === "same" || kind === "test")) return null;
  // All the sets within a pattern have one label.
  const withSets = (part: Expr): Expr =>
    part.kind === "chars" ? { ...part, label: `<${part.set.join()}>` } : mapChildren(part, withSets);
  return spell(withSets(expr));
}

function afterOneRound(count: ExprOf<"count">): Expr {
  return { ...count, min: Math.max(count.min - 1, 0), max: count.max - 1 };
}

function itemOf(part: ExprInRule): Item {
  return { kind: "expr", ...part };
}
