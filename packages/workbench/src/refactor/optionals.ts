import {
  armsOf,
  childrenOf,
  codeIn,
  type Expr,
  type ExprOf,
  factsOf,
  findAll,
  flatItemsOf,
  getRule,
  isOperatorTable,
  isReference,
  mapChildren,
  type Rule,
  referencesOf,
  skipsAllAtOnce,
  spell,
  textOf,
  whitespaceRulesOf,
} from "@tbnf/core";
import { remembered } from "@tbnf/runtime";
import { rootsOf } from "../lints/unused-rules.ts";
import type { Project } from "../syntax/project.ts";

/** The ways in which a rule matches nothing. Without them it cannot. */
export interface Emptiness {
  readonly emptyArms: readonly Expr[];
  readonly optionalArms: readonly OptionalArm[];
  /** If the rule is no more than an optional rule, literal or token: that. */
  readonly soleItem: Expr | null;
  /** In a context-free rule, matching nothing comes before some other way. */
  readonly prefersEmpty: boolean;
}

export interface OptionalArm {
  readonly arm: Expr;
  readonly part: ExprOf<"optional" | "repeat">;
}

export interface Use {
  readonly owner: Rule;
  readonly call: ExprOf<"call" | "include">;
  /** The expressions around it, the innermost first. */
  readonly ancestors: readonly Expr[];
}

const LEAVES: readonly Expr["kind"][] = ["call", "literal", "token", "chars", "pattern"];

/** Answers whether `R = x | ;` with a use `R` means the same as `R = x` with the use `[R]`. */
export class Optionals {
  readonly #project: Project;
  readonly #isNullable: (expr: Expr) => boolean;
  readonly #uses = new Map<string, Use[]>();
  readonly #seen = new Set<Expr>();
  /** In the expanded grammar. */
  readonly #callers = new Map<string, Rule[]>();
  readonly #roots: ReadonlySet<Rule>;
  readonly #skipsAllAtOnce: boolean;
  /** The expanded rules that can run within one that does not skip, and within one whose value is checked. */
  readonly #belowUnskipping: ReadonlySet<Rule>;
  readonly #belowChecked: ReadonlySet<Rule>;
  /** And within one whose TypeScript can read their values. */
  readonly #belowCode: ReadonlySet<Rule>;
  readonly #whitespaces: readonly Rule[];
  readonly #hasLayout: boolean;

  constructor(project: Project) {
    const { written, grammar } = project.analysis;
    this.#project = project;
    const expanded = factsOf(grammar, { nullableExterns: true });
    const asWritten = factsOf(written, { nullableExterns: true });
    // An instance of a parametric rule is known only by the expanded grammar, under its spelling.
    this.#isNullable = (expr) => asWritten.isNullable(expr) || expanded.isNullable(asInstances(expr));
    this.#roots = new Set(rootsOf(written));
    const below = (isTop: (rule: Rule) => boolean): Set<Rule> =>
      expanded.reachable(grammar.lexer ? [] : grammar.rules.filter(isTop));
    this.#skipsAllAtOnce = !grammar.lexer && skipsAllAtOnce(grammar);
    this.#belowUnskipping = below((rule) => !rule.skipsWhitespace);
    this.#belowChecked = below((rule) => rule.checks.length > 0 && rule.yields === "structure");
    this.#belowCode = below((rule) => codeIn(rule).length > 0);
    this.#whitespaces = grammar.lexer ? [] : whitespaceRulesOf(grammar);
    this.#hasLayout = findAll("layout", grammar.rules).length > 0;
    for (const rule of grammar.rules) {
      for (const callee of referencesOf(rule.body)) remembered(this.#callers, callee, () => []).push(rule);
    }
    for (const rule of written.rules) {
      for (const expr of rule.recovery ? [rule.body, rule.recovery] : [rule.body]) this.#noteUses(expr, rule, []);
    }
  }

  #noteUses(expr: Expr, owner: Rule, ancestors: readonly Expr[]): void {
    // The item of a list or a block stands twice in what it is read as.
    if (this.#seen.has(expr)) return;
    this.#seen.add(expr);
    if (isReference(expr) && expr.kind !== "skipping" && !owner.parameters.includes(expr.rule)) {
      remembered(this.#uses, expr.rule, () => []).push({ owner, call: expr, ancestors });
    }
    for (const child of childrenOf(expr)) this.#noteUses(child, owner, [expr, ...ancestors]);
  }

  usesOf({ name }: Rule): readonly Use[] {
    return this.#uses.get(name) ?? [];
  }

  /** Whether a user who named no rule would expect this one to be rewritten. */
  isCandidate(rule: Rule, rewrite: "hoist-optional" | "inline-optional"): boolean {
    if (this.#roots.has(rule) || this.usesOf(rule).length === 0) return false;
    const emptiness = this.emptinessOf(rule);
    if (typeof emptiness !== "string") return rewrite === "hoist-optional" || emptiness.soleItem !== null;
    return rewrite === "hoist-optional" && armsOf(rule.body).some((arm) => flatItemsOf(arm).length === 0);
  }

  /** A string says why the empty match cannot be taken out. */
  emptinessOf(rule: Rule): Emptiness | string {
    const isOrdered = !this.#project.analysis.written.lexer;
    const arms = armsOf(rule.body);
    const nullable = arms.filter(this.#isNullable);
    if (nullable.length === 0 || rule.body.kind === "extern") return "it always matches something";
    const emptyArms = nullable.filter((arm) => flatItemsOf(arm).length === 0);
    const optionalArms = nullable.flatMap((arm): OptionalArm[] => {
      const [part, second] = flatItemsOf(arm);
      const isOptional = (part?.kind === "optional" || part?.kind === "repeat") && !hasCount(part);
      return isOptional && !second && !this.#isNullable(part.body) ? [{ arm, part }] : [];
    });
    if (emptyArms.length === arms.length) return "it matches nothing else";
    if (emptyArms.length + optionalArms.length < nullable.length) {
      return "it can match nothing by other means than an empty, an optional or a repeated arm";
    }
    if (isOrdered && nullable[0] !== arms.at(-1)) return "the arms after one that cannot fail would come into play";
    if (this.#project.options.notation !== "tbnf") {
      if (nullable.some((arm) => arm.kind === "action")) return "an action gives the value of its empty match";
      if (!emptyArms.every(isBlank)) return "its empty arm has a label, code or parentheses";
    }
    const [only, other] = arms.filter((arm) => !emptyArms.includes(arm));
    const optional = optionalArms.find(({ arm, part }) => arm === only && part.kind === "optional");
    const [item, second] = only && !other ? flatItemsOf(optional?.part.body ?? only) : [];
    return {
      emptyArms,
      optionalArms,
      soleItem: item && !second && LEAVES.includes(item.kind) ? item : null,
      prefersEmpty: nullable[0] !== arms.at(-1) || optionalArms.some(({ part }) => !part.greedy),
    };
  }

  /** Why the uses cannot be made optional, with `inlined` in the rule's place if it is given. Null if they can. */
  objectionTo(rule: Rule, inlined: Expr | null): string | null {
    const { main, analysis } = this.#project;
    const { grammar } = analysis;
    const uses = this.usesOf(rule);
    if (this.#roots.has(rule)) return "it is an entry point, or is run without being called";
    if (uses.length === 0) return "nothing uses it";
    if (rule.span.file.path !== main.path) return `it is in ${rule.span.file.path}, which other grammars may import`;
    if (rule.parameters.length > 0) return "it has parameters";
    if (factsOf(grammar).leftCycles.has(getRule(grammar, rule.name))) return "it is left-recursive";
    if (this.#belowChecked.has(getRule(grammar, rule.name)) || rule.checks.length > 0) {
      return "a @check would see other values";
    }
    if (this.#belowCode.has(getRule(grammar, rule.name))) return "TypeScript in the grammar would see other values";
    if (this.#whitespaces.some(({ name }) => name === rule.name)) return "a @skip has it for its whitespace";
    const table = uses.find(({ owner, call }) => isOperatorTable(owner) && armsOf(owner.body).at(-1) === call);
    if (table) return `it is the operand of ${table.owner.tag}`;
    const passer = uses.find(({ ancestors }) => ancestors.some(({ kind }) => kind === "call"));
    if (passer) return `${passer.owner.tag} passes it as an argument`;
    if (grammar.lexer) return inlined && capturing(uses, inlined);

    const callers = this.#callers.get(rule.name) ?? [];
    const skipper = callers.find(
      (it) =>
        it.skipsWhitespace && (!this.#skipsAllAtOnce || this.#whitespaces.length > 1 || this.#belowUnskipping.has(it)),
    );
    if (skipper) return `${skipper.tag} skips whitespace before it, which a later item may depend on`;
    if (this.#hasLayout && !rule.skipsWhitespace && callers.some(({ skipsWhitespace }) => skipsWhitespace))
      return "it is a token, which fails left of the margin, where an optional one would be left out";
    if (!inlined) return null;
    const includer = uses.find(({ call }) => call.kind === "include");
    if (includer) return `${includer.owner.tag} includes it`;
    const odd = callers.find(({ skipsWhitespace }) => skipsWhitespace !== rule.skipsWhitespace);
    return odd ? `only one of it and ${odd.tag} skips whitespace` : capturing(uses, inlined);
  }
}

function hasCount({ span }: Expr): boolean {
  return /^\{.*>$/s.test(textOf(span));
}

function isBlank({ span: { file, start, end } }: Expr): boolean {
  const isEnclosed = file.text.slice(0, start).trimEnd().endsWith("(") && /^\s*\)/.test(file.text.slice(end));
  return start === end && !isEnclosed;
}

function capturing(uses: readonly Use[], inlined: Expr): string | null {
  const names = referencesOf(inlined);
  const user = uses.find(({ owner }) => owner.parameters.some((name) => names.includes(name)));
  return user ? `a parameter of ${user.owner.tag} hides the rule that it calls` : null;
}

function asInstances(expr: Expr): Expr {
  return expr.kind === "call" ? { ...expr, rule: spell(expr), args: [] } : mapChildren(expr, asInstances);
}
