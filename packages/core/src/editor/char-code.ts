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
  STEP_SIZE,
  STEP_SKIP,
  STEP_SPAN,
  STEP_TRY,
  STEP_WRAP,
  type Terminal,
} from "../../../runtime/src/editor/tables.ts";
import { type CharSet, charsOf, overlaps } from "../model/char-set.ts";
import { type Expr, type ExprOf, type ExternName, getRule, OWN_VALUE, type Rule } from "../model/grammar.ts";
import { armsOf, descendantsOf } from "../model/traverse.ts";
import { foldCase } from "../model/unicode.ts";
import { END_OF_INPUT, labelOfTerminal } from "../ordered/expectations.ts";
import type { Facts } from "../ordered/plan/facts.ts";
import { type First, firstSetsOf } from "../ordered/plan/first.ts";
import type { LeftLoop } from "../ordered/plan/left-loops.ts";
import { memberOf } from "../shapes/infer.ts";
import { wrapperTagOf } from "../shapes/unions.ts";
import { Numbering } from "../tokens/numbering.ts";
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

type Field = ExprOf<"field">;

/** Writes the steps of routines over characters. */
export class CharCode {
  readonly steps: number[] = [];
  readonly sets = new Numbering<readonly number[]>();
  readonly sites = new Numbering<Site>(JSON.stringify);
  readonly terminals = new Numbering<Terminal>(JSON.stringify);
  readonly externs = new Numbering<ExternName>(({ path }) => path.join("."));
  /** Writing one may add others. */
  readonly jobs: Job[];
  readonly firstOf: (expr: Expr) => First;
  readonly #facts: Facts;
  readonly #classes: RuleClasses;
  readonly #numbers: ReadonlyMap<Rule, number>;
  #job: Job;

  constructor(facts: Facts, classes: RuleClasses) {
    const rules = [...new Set([...facts.grammar.rules, facts.whitespace])];
    const modeOf = (rule: Rule): number =>
      classes.quiet.has(rule) ? MODE_QUIET : classes.words.has(rule) ? MODE_WORD : MODE_SYNTAX;
    this.#facts = facts;
    this.#classes = classes;
    this.#numbers = new Map(rules.map((rule, number) => [rule, number]));
    this.firstOf = firstSetsOf(facts);
    this.jobs = rules.map((rule) => ({ owner: rule, body: rule.body, is: "rule", mode: modeOf(rule) }));
    this.#job = { owner: facts.whitespace, body: facts.whitespace.body, is: "rule", mode: MODE_WORD };
  }

  numberOf(rule: Rule): number {
    return this.#numbers.get(rule) ?? 0;
  }

  setOf(set: CharSet): number {
    return this.sets.of(set.flat());
  }

  /** Returns its first step. */
  write(job: Job): number {
    const start = this.#here;
    const loop = job.is === "rule" ? this.#classes.loops.get(job.owner) : undefined;
    this.#job = job;
    if (job.is === "loop" && job.body.kind === "repeat") this.#rounds(job.body, true);
    else if (loop) this.#leftLoop(loop);
    else this.#expr(job.body, []);
    this.#add(STEP_RETURN);
    return start;
  }

  get #here(): number {
    return this.steps.length / STEP_SIZE;
  }

  get #skips(): boolean {
    return this.#job.owner.skipsWhitespace;
  }

  get #inWord(): boolean {
    return this.#job.mode !== MODE_SYNTAX;
  }

  #add(
    operation: number,
    argument = 0,
    more: { skips?: boolean; set?: CharSet | undefined; site?: Site } = {},
  ): number {
    const { skips = false, set, site } = more;
    this.steps.push(
      operation,
      Number(skips),
      argument,
      set ? this.setOf(set) + 1 : 0,
      site ? this.sites.of(site) + 1 : 0,
    );
    return this.#here - 1;
  }

  /** Makes the steps lead to the next one that is written. */
  #land(...steps: readonly (number | null)[]): void {
    for (const step of steps) if (step !== null) this.steps[step * STEP_SIZE + 2] = this.#here;
  }

  /** The tables number terminals after routines, whose count is not known yet, so these are complemented for now. */
  #terminal(terminal: Terminal): number {
    return ~this.terminals.of(terminal);
  }

  #expr(expr: Expr, fields: readonly Field[]): void {
    const skips = this.#skips;
    const set =
      expr.kind === "chars" ? expr.set : expr.kind === "literal" || fields.length > 0 ? null : this.#tightClassOf(expr);
    if (set) {
      const terminal = this.#terminal({ expected: this.firstOf(expr).expected });
      this.#add(STEP_CHAR, terminal, { skips, set, site: this.#site({ role: "text", kind: "$text" }, fields) });
      return;
    }
    switch (expr.kind) {
      case "literal":
        this.#literal(expr, fields);
        break;
      case "end":
        this.#add(STEP_END, this.#terminal({ expected: [END_OF_INPUT] }), { skips });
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
        this.#add(STEP_EXTERN, this.externs.of(expr.parser));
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

  #site(site: Site, fields: readonly Field[], constant?: string): Site {
    const { analysis } = this.#facts;
    const { owner } = this.#job;
    const field = fields.findLast(({ name }) => name !== OWN_VALUE)?.name;
    const named = field === undefined ? site : { ...site, field };
    const shape = analysis.shapes.get(owner.name);
    if (fields.length === 0 || !this.#classes.valued.has(owner)) return named;
    const slots = shape?.kind === "node" ? shape.node.slots : shape?.kind === "alias" ? [shape.slot] : [];
    const stores = fields.flatMap((it) =>
      slots
        .filter(({ name }) => name === it.name)
        .map((slot) => [slot.name, wrapperTagOf(slot, memberOf(it), analysis)] as const),
    );
    return { ...named, stores, ...(constant === undefined ? {} : { constant }) };
  }

  #literal(expr: ExprOf<"literal">, fields: readonly Field[]): void {
    const { wordChars } = this.#facts;
    const chars = Array.from(expr.text, charsOf);
    const isPlain = !expr.ignoreCase && !/[\ud800-\udfff]/u.test(expr.text);
    const sets = isPlain ? {} : { sets: chars.map((set) => this.setOf(expr.ignoreCase ? foldCase(set) : set)) };
    this.#add(STEP_LITERAL, this.#terminal({ expected: [labelOfTerminal(expr)], literal: expr.text, ...sets }), {
      skips: this.#skips,
      set: this.#skips && overlaps(chars.at(-1) ?? [], wordChars) ? wordChars : undefined,
      site: this.#site({ role: "literal", kind: JSON.stringify(expr.text) }, fields, expr.text),
    });
  }

  #call(rule: Rule, expr: Expr, fields: readonly Field[]): void {
    const { leftCycles, dropsSkips, canBeEmpty } = this.#facts;
    const calleeSkips = rule.skipsWhitespace && rule.body.kind !== "extern";
    const skipsOnEntry = calleeSkips && rule.allowsLeftRecursion && leftCycles.has(rule);
    if (skipsOnEntry && this.#skips && !dropsSkips) this.#add(STEP_SKIP, 0, { skips: true });
    // Whitespace that the rule would skip first is kept out of its node.
    const skips =
      this.#skips ||
      skipsOnEntry ||
      (calleeSkips && dropsSkips && !canBeEmpty(expr) && !this.#classes.valued.has(rule));
    this.#add(STEP_CALL, this.numberOf(rule), { skips, site: this.#siteOfCall(rule, fields) });
  }

  #siteOfCall(rule: Rule, fields: readonly Field[]): Site {
    const shape = this.#facts.analysis.shapes.get(rule.name)?.kind;
    const role = shape === "alias" ? "alias" : shape === "text" || shape === "extern" ? "leaf" : "node";
    return this.#site(
      { role: rule === this.#facts.whitespace ? "trivia" : role, kind: rule.tag, rule: this.numberOf(rule) },
      fields,
    );
  }

  /** Leaves the tree that growing a seed would: each round wraps what has been matched so far. */
  #leftLoop({ early, base, tails }: LeftLoop): void {
    const job = this.#job;
    const ends = this.#tryEach(early);
    this.#choice(base, true);
    const head = this.#here;
    for (const { owner, seed, rest, via } of tails) {
      const attempt = this.#test(STEP_TRY, rest);
      this.#job = { ...job, owner };
      const fields = descendantsOf(seed).filter((part) => part.kind === "field");
      this.#add(STEP_WRAP, 0, { site: this.#siteOfCall(job.owner, fields) });
      this.#expr(rest, []);
      for (const { rule, field } of via) {
        const helper = this.#job.owner;
        this.#job = { ...job, owner: rule };
        this.#add(STEP_WRAP, 0, { site: this.#siteOfCall(helper, [field]) });
      }
      this.#add(STEP_COMMIT, head);
      this.#land(attempt);
    }
    this.#land(...ends);
  }

  #capture(body: Expr, fields: readonly Field[]): void {
    const { dropsSkips, canBeEmpty } = this.#facts;
    const mode = this.#skips || descendantsOf(body).some(({ kind }) => kind === "call") ? MODE_WORD : MODE_QUIET;
    const routine =
      this.jobs.push({ owner: this.#job.owner, body, is: "capture", mode, expected: this.firstOf(body).expected }) - 1;
    const skips = this.#skips && dropsSkips && !canBeEmpty(body);
    this.#add(STEP_CALL, routine, { skips, site: this.#site({ role: "text", kind: "$text" }, fields) });
  }

  /** A step that leads elsewhere if the expression cannot match. A guard is left out where nothing is known. */
  #test(operation: number, expr: Expr): number | null {
    const first = this.firstOf(expr);
    const meetsWhitespace = this.#skips ? !this.#facts.dropsSkips : first.callsSkipping;
    const isKnown = !first.opaque && !meetsWhitespace && !this.#facts.canBeEmpty(expr);
    if (!isKnown) return operation === STEP_GUARD ? null : this.#add(operation);
    return this.#add(operation, 0, { skips: this.#skips, set: first.chars });
  }

  #choice(arms: readonly Expr[], mustMatch: boolean): void {
    const last = mustMatch ? arms.at(-1) : undefined;
    const commits = this.#tryEach(last ? arms.slice(0, -1) : arms);
    if (last) this.#expr(last, []);
    this.#land(...commits);
  }

  /** Goes on if no arm matches. Returns the steps that end the arms, which are yet to lead somewhere. */
  #tryEach(arms: readonly Expr[]): number[] {
    return arms.map((arm) => {
      const attempt = this.#test(STEP_TRY, arm);
      this.#expr(arm, []);
      const commit = this.#add(STEP_COMMIT);
      this.#land(attempt);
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
      this.#add(STEP_CALL, this.jobs.push({ owner: this.#job.owner, body: expr, is: "loop", mode: MODE_SYNTAX }) - 1);
      this.#land(guard);
    }
  }

  #span(set: CharSet): void {
    this.#add(STEP_SPAN, 0, { set, site: { role: "text", kind: "$text" } });
  }

  #rounds({ body, min }: ExprOf<"repeat">, isRoutine: boolean): void {
    let entry: number | null = null;
    if (min === 1) {
      const attempt = this.#add(STEP_TRY);
      entry = this.#add(STEP_JUMP);
      this.#land(attempt);
      this.#add(STEP_FAIL);
    }
    const head = isRoutine ? this.#add(STEP_ROUND) : this.#here;
    const [first = body] = armsOf(body);
    const run = this.#inWord ? this.#tightClassOf(first) : null;
    if (run) this.#span(run);
    const attempt = this.#test(STEP_TRY, body);
    this.#land(entry);
    this.#expr(body, []);
    this.#add(STEP_AGAIN, head);
    this.#land(attempt);
  }

  #lookahead({ body, negated }: ExprOf<"lookahead">): void {
    const guard = negated ? this.#test(STEP_GUARD, body) : null;
    const look = this.#add(STEP_LOOK);
    this.#expr(body, []);
    const back = this.#add(STEP_BACK);
    this.#land(negated ? back : look);
    this.#add(STEP_FAIL, 0, { skips: this.#skips });
    this.#land(guard, negated ? look : back);
  }
}
