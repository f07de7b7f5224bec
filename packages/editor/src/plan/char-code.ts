import type { LeftLoop, PlanContext } from "@tbnf/core";
import {
  armsOf,
  type CharSet,
  charsOf,
  descendantsOf,
  END_OF_INPUT,
  type Expr,
  type ExprOf,
  type ExternName,
  type First,
  firstSetsOf,
  foldCase,
  getRule,
  labelOfTerminal,
  Numbering,
  overlaps,
  type Rule,
} from "@tbnf/core";
import {
  MODE_QUIET,
  MODE_SYNTAX,
  MODE_WORD,
  type Site,
  STEP_AGAIN,
  STEP_BACK,
  STEP_CALL,
  STEP_CHAR,
  STEP_COMMIT,
  STEP_END,
  STEP_EXTERN,
  STEP_FAIL,
  STEP_GUARD,
  STEP_JUMP,
  STEP_LITERAL,
  STEP_LOOK,
  STEP_RETURN,
  STEP_ROUND,
  STEP_SKIP,
  STEP_SPAN,
  STEP_TRY,
  STEP_WRAP,
} from "../runtime/tables.ts";
import { CharSites, type Field } from "./char-sites.ts";
import { StepList } from "./step-list.ts";
import { plainClassOf, type RuleClasses } from "./words.ts";

/** A routine whose steps are yet to be written. */
export interface Job {
  /** The rule that it is, or is part of. */
  readonly owner: Rule;
  readonly body: Expr;
  readonly is: "rule" | "loop" | "capture" | "recovery" | "document";
  readonly mode: number;
  /** What errors expect in place of a capture. */
  readonly expected?: readonly string[];
}

/** Writes the steps of routines over characters. */
export class CharCode {
  readonly out = new StepList();
  readonly externs = new Numbering<ExternName>(({ path }) => path.join("."));
  /** Writing one may add others. */
  readonly jobs: Job[];
  readonly firstOf: (expr: Expr) => First;
  readonly #facts: PlanContext;
  readonly #classes: RuleClasses;
  readonly #numbers: ReadonlyMap<Rule, number>;
  readonly #sites: CharSites;
  #job: Job;

  constructor(facts: PlanContext, classes: RuleClasses) {
    const rules = [...new Set([...facts.grammar.rules, facts.whitespace])];
    const modeOf = (rule: Rule): number =>
      classes.quiet.has(rule) ? MODE_QUIET : classes.words.has(rule) ? MODE_WORD : MODE_SYNTAX;
    this.#facts = facts;
    this.#classes = classes;
    this.#sites = new CharSites(facts, classes.valued);
    this.#numbers = new Map(rules.map((rule, number) => [rule, number]));
    this.firstOf = firstSetsOf(facts);
    this.jobs = rules.map((rule) => ({ owner: rule, body: rule.body, is: "rule", mode: modeOf(rule) }));
    this.#job = { owner: facts.whitespace, body: facts.whitespace.body, is: "rule", mode: MODE_WORD };
  }

  numberOf(rule: Rule): number {
    return this.#numbers.get(rule) ?? 0;
  }

  /** Returns its first step. */
  write(job: Job): number {
    const start = this.out.here;
    const loop = job.is === "rule" ? this.#classes.loops.get(job.owner) : undefined;
    this.#job = job;
    if (job.is === "loop" && job.body.kind === "repeat") this.#rounds(job.body, true);
    else if (loop) this.#leftLoop(loop);
    else this.#expr(job.body, []);
    this.out.add(STEP_RETURN);
    return start;
  }

  get #skips(): boolean {
    return this.#job.owner.skipsWhitespace;
  }

  get #inWord(): boolean {
    return this.#job.mode !== MODE_SYNTAX;
  }

  #expr(expr: Expr, fields: readonly Field[]): void {
    const skips = this.#skips;
    const set =
      expr.kind === "chars" ? expr.set : expr.kind === "literal" || fields.length > 0 ? null : this.#tightClassOf(expr);
    if (set) {
      const terminal = this.out.terminal({ expected: this.firstOf(expr).expected });
      this.out.add(STEP_CHAR, terminal, {
        skips,
        set,
        site: this.#sites.within(this.#job.owner, { role: "text", kind: "$text" }, fields),
      });
      return;
    }
    switch (expr.kind) {
      case "literal":
        this.#literal(expr, fields);
        break;
      case "end":
        this.out.add(STEP_END, this.out.terminal({ expected: [END_OF_INPUT] }), { skips });
        break;
      case "call":
        this.#call(getRule(this.#facts.grammar, expr.rule), expr, fields);
        break;
      case "field":
        if (["call", "literal", "chars", "field"].includes(expr.body.kind)) this.#expr(expr.body, [...fields, expr]);
        else this.#capture(expr.body, [...fields, expr]);
        break;
      case "sequence":
        for (const item of expr.items) this.#expr(item, []);
        break;
      case "choice":
        this.#choice(expr.arms, true);
        break;
      case "optional":
        this.#choice([expr.body], false);
        break;
      case "repeat":
        this.#repeat(expr);
        break;
      case "lookahead":
        this.#lookahead(expr);
        break;
      case "action":
      case "arm":
        this.#expr(expr.body, []);
        break;
      case "extern":
        this.out.add(STEP_EXTERN, this.externs.of(expr.parser));
        break;
      case "chars":
      case "include":
      case "token":
      case "predicate":
        throw new Error(`a ${expr.kind} cannot stand within a rule over characters`);
    }
  }

  #tightClassOf(expr: Expr): CharSet | null {
    return this.#skips || (expr.kind === "call" && !this.#inWord)
      ? null
      : plainClassOf(expr, this.#facts.grammar, this.#inWord);
  }

  #literal(expr: ExprOf<"literal">, fields: readonly Field[]): void {
    const { wordChars } = this.#facts;
    const chars = Array.from(expr.text, charsOf);
    const isPlain = !expr.ignoreCase && !/[\ud800-\udfff]/u.test(expr.text);
    const sets = isPlain ? {} : { sets: chars.map((set) => this.out.setOf(expr.ignoreCase ? foldCase(set) : set)) };
    this.out.add(STEP_LITERAL, this.out.terminal({ expected: [labelOfTerminal(expr)], literal: expr.text, ...sets }), {
      skips: this.#skips,
      set: this.#skips && overlaps(chars.at(-1) ?? [], wordChars) ? wordChars : undefined,
      site: this.#sites.within(
        this.#job.owner,
        { role: "literal", kind: JSON.stringify(expr.text) },
        fields,
        expr.text,
      ),
    });
  }

  #call(rule: Rule, expr: Expr, fields: readonly Field[]): void {
    const { leftCycles, dropsSkips, isNullable } = this.#facts;
    const calleeSkips = rule.skipsWhitespace && rule.body.kind !== "extern";
    const skipsOnEntry = calleeSkips && rule.allowsLeftRecursion && leftCycles.has(rule);
    if (skipsOnEntry && this.#skips && !dropsSkips) this.out.add(STEP_SKIP, 0, { skips: true });
    // Whitespace that the rule would skip first is kept out of its node.
    const skips =
      this.#skips ||
      skipsOnEntry ||
      (calleeSkips && dropsSkips && !isNullable(expr) && !this.#classes.valued.has(rule));
    this.out.add(STEP_CALL, this.numberOf(rule), { skips, site: this.#siteOfCall(rule, fields) });
  }

  #siteOfCall(rule: Rule, fields: readonly Field[]): Site {
    return this.#sites.ofCall(this.#job.owner, rule, this.numberOf(rule), fields);
  }

  /** Leaves the tree that growing a seed would: each round wraps what has been matched so far. */
  #leftLoop({ early, base, tails }: LeftLoop): void {
    const job = this.#job;
    const ends = this.#tryEach(early);
    this.#choice(base, true);
    const head = this.out.here;
    for (const { owner, seed, rest, via } of tails) {
      const attempt = this.#test(STEP_TRY, rest);
      this.#job = { ...job, owner };
      const fields = descendantsOf(seed).filter((part) => part.kind === "field");
      this.out.add(STEP_WRAP, 0, { site: this.#siteOfCall(job.owner, fields) });
      this.#expr(rest, []);
      for (const { rule, field } of via) {
        const helper = this.#job.owner;
        this.#job = { ...job, owner: rule };
        this.out.add(STEP_WRAP, 0, { site: this.#siteOfCall(helper, [field]) });
      }
      this.out.add(STEP_COMMIT, head);
      this.out.land(attempt);
    }
    this.out.land(...ends);
  }

  #capture(body: Expr, fields: readonly Field[]): void {
    const { dropsSkips, isNullable } = this.#facts;
    const mode = this.#skips || descendantsOf(body).some(({ kind }) => kind === "call") ? MODE_WORD : MODE_QUIET;
    const routine =
      this.jobs.push({ owner: this.#job.owner, body, is: "capture", mode, expected: this.firstOf(body).expected }) - 1;
    const skips = this.#skips && dropsSkips && !isNullable(body);
    this.out.add(STEP_CALL, routine, {
      skips,
      site: this.#sites.within(this.#job.owner, { role: "text", kind: "$text" }, fields),
    });
  }

  /** A step that leads elsewhere if the expression cannot match. A guard is left out where nothing is known. */
  #test(operation: number, expr: Expr): number | null {
    const first = this.firstOf(expr);
    const meetsWhitespace = this.#skips ? !this.#facts.dropsSkips : first.callsSkipping;
    const isKnown = !first.opaque && !meetsWhitespace && !this.#facts.isNullable(expr);
    if (!isKnown) return operation === STEP_GUARD ? null : this.out.add(operation);
    return this.out.add(operation, 0, { skips: this.#skips, set: first.chars });
  }

  #choice(arms: readonly Expr[], mustMatch: boolean): void {
    const last = mustMatch ? arms.at(-1) : undefined;
    const commits = this.#tryEach(last ? arms.slice(0, -1) : arms);
    if (last) this.#expr(last, []);
    this.out.land(...commits);
  }

  /** Goes on if no arm matches. Returns the steps that end the arms, which are yet to lead somewhere. */
  #tryEach(arms: readonly Expr[]): number[] {
    return arms.map((arm) => {
      const attempt = this.#test(STEP_TRY, arm);
      this.#expr(arm, []);
      const commit = this.out.add(STEP_COMMIT);
      this.out.land(attempt);
      return commit;
    });
  }

  #repeat(expr: ExprOf<"repeat">): void {
    const set = this.#tightClassOf(expr.body);
    if (set) {
      if (expr.min === 1) this.#expr(expr.body, []);
      this.#span(set);
    } else if (this.#inWord) this.#rounds(expr, false);
    else {
      const guard = expr.min === 0 ? this.#test(STEP_GUARD, expr.body) : null;
      this.out.add(
        STEP_CALL,
        this.jobs.push({ owner: this.#job.owner, body: expr, is: "loop", mode: MODE_SYNTAX }) - 1,
      );
      this.out.land(guard);
    }
  }

  #span(set: CharSet): void {
    this.out.add(STEP_SPAN, 0, { set, site: { role: "text", kind: "$text" } });
  }

  #rounds({ body, min }: ExprOf<"repeat">, isRoutine: boolean): void {
    let entry: number | null = null;
    if (min === 1) {
      const attempt = this.out.add(STEP_TRY);
      entry = this.out.add(STEP_JUMP);
      this.out.land(attempt);
      this.out.add(STEP_FAIL);
    }
    const head = isRoutine ? this.out.add(STEP_ROUND) : this.out.here;
    const [first = body] = armsOf(body);
    const run = this.#inWord ? this.#tightClassOf(first) : null;
    if (run) this.#span(run);
    const attempt = this.#test(STEP_TRY, body);
    this.out.land(entry);
    this.#expr(body, []);
    this.out.add(STEP_AGAIN, head);
    this.out.land(attempt);
  }

  #lookahead({ body, negated }: ExprOf<"lookahead">): void {
    const guard = negated ? this.#test(STEP_GUARD, body) : null;
    const look = this.out.add(STEP_LOOK);
    this.#expr(body, []);
    const back = this.out.add(STEP_BACK);
    this.out.land(negated ? back : look);
    this.out.add(STEP_FAIL, 0, { skips: this.#skips });
    this.out.land(guard, negated ? look : back);
  }
}
