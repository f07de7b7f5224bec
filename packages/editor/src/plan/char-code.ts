import {
  allStepsOf,
  type Destination,
  type Expr,
  type ExternName,
  getRule,
  type LeftLoop,
  Numbering,
  type Rule,
  type Step,
  type StepOf,
  splitGuard,
  stepArmsOf,
} from "@tbnf/core";
import { MODE_QUIET, MODE_SYNTAX, MODE_WORD, type Terminal } from "../runtime/tables.ts";
import { type CharGrammar, classOf } from "./char-grammar.ts";
import { siteOfCall, siteOfText, TEXT } from "./char-sites.ts";
import { InstructionList } from "./instruction-list.ts";

/** A routine whose instructions are yet to be written. `owner` is the rule that it is, or is part of. */
export type PendingRoutine = { readonly owner: Rule; readonly mode: number } & (
  | { readonly is: "rule" }
  | { readonly is: "loop"; readonly loop: StepOf<"repeat"> }
  | { readonly is: "part"; readonly body: Expr }
);

/** Turns the plain steps of rules over characters into instructions. */
export class CharCode {
  readonly out = new InstructionList();
  readonly externs = new Numbering<ExternName>(({ path }) => path.join("."));
  /** By number. Writing one may add others. */
  readonly routines: PendingRoutine[];
  readonly #grammar: CharGrammar;
  #owner: Rule;
  #inWord = false;
  /** A skip has been passed, which the next instruction is to make. */
  #skips = false;

  constructor(grammar: CharGrammar) {
    this.#grammar = grammar;
    this.#owner = grammar.whitespace;
    this.routines = grammar.allRules.map((owner) => ({ owner, mode: grammar.modeOf(owner), is: "rule" }));
  }

  /** Returns its number. */
  add(routine: PendingRoutine): number {
    return this.routines.push(routine) - 1;
  }

  /** Returns its first address. */
  write(routine: PendingRoutine): number {
    const start = this.out.here;
    const { owner, mode } = routine;
    const leftLoop = this.#grammar.loops.get(owner);
    this.#owner = owner;
    this.#inWord = mode !== MODE_SYNTAX;
    if (routine.is === "loop") this.#rounds(routine.loop, true);
    else if (routine.is === "part") this.#step(this.#stepsOf(routine.body));
    else if (owner.body.kind === "extern") this.out.add("extern", { argument: this.externs.of(owner.body.parser) });
    else if (leftLoop) this.#leftLoop(leftLoop);
    else this.#step(this.#stepsOf(owner.body));
    this.out.add("return");
    return start;
  }

  #stepsOf(expr: Expr): Step {
    return this.#grammar.stepsOf(this.#owner, expr, this.#inWord);
  }

  #takeSkip(): boolean {
    const skips = this.#skips;
    this.#skips = false;
    return skips;
  }

  #step(step: Step): unknown {
    switch (step.kind) {
      case "skip":
        this.#skips = true;
        return null;
      // With nothing else to try, a guard would only repeat the first test after it.
      case "guard":
        return null;
      case "chars":
        return this.#chars(step, []);
      case "end":
        return this.out.add("end", { skips: this.#takeSkip(), terminal: { expected: step.expected ?? [] } });
      case "call":
        return this.#call(step);
      case "capture":
        return this.#capture(step);
      case "content":
        return this.#step(step.body);
      case "sequence":
        return step.steps.map((item) => this.#step(item));
      case "choice":
        return this.#choice(step.arms);
      case "optional":
        return this.out.patch(this.#try(step.body));
      case "repeat":
        return this.#repeat(step);
      case "lookahead":
        return this.#lookahead(step);
      case "atom":
      case "count":
      case "commit":
      case "layout":
      case "onside":
      case "skipping":
      case "remember":
      case "same":
      case "test":
        throw new Error(`TODO: ${step.kind}`);
      case "unit":
      case "seed":
      case "probe":
      case "outcome":
        throw new Error(`plain steps have no ${step.kind}`);
      default:
        return step satisfies never;
    }
  }

  #chars({ source, sets, notBefore, expected }: StepOf<"chars">, into: readonly Destination[]): void {
    const literal = source.kind === "literal" ? source.text : undefined;
    const common = { skips: this.#takeSkip(), site: siteOfText(this.#grammar, this.#owner, into, literal) };
    if (source.kind !== "literal") {
      this.out.add("char", { ...common, terminal: { expected: expected ?? [] }, set: sets[0] });
      return;
    }
    // Half of a surrogate pair must not match within a whole one.
    const needsSets = source.ignoreCase || /[\ud800-\udfff]/u.test(source.text);
    const terminal: Terminal = {
      expected: expected ?? [],
      literal: source.text,
      ...(source.text === "" && { canBeEmpty: true }),
      ...(needsSets && { sets: sets.map((set) => this.out.setOf(set)) }),
    };
    this.out.add("literal", { ...common, terminal, set: notBefore.length > 0 ? notBefore : undefined });
  }

  #call(step: StepOf<"call">): void {
    const grammar = this.#grammar;
    const rule = getRule(grammar.grammar, step.rule);
    const callerSkips = this.#takeSkip();
    const skipsOnEntry = grammar.skipsOnEntry(rule);
    if (skipsOnEntry && callerSkips && !grammar.dropsSkips) this.out.add("skip", { skips: true });
    const hoistsSkip =
      rule.body.kind !== "extern" && !grammar.valued.has(rule) && this.#startsWithSkip(rule, rule.body);
    this.out.add("call", {
      skips: callerSkips || skipsOnEntry || hoistsSkip,
      argument: grammar.numberOf(rule),
      terminal: grammar.modeOf(rule) === MODE_SYNTAX ? undefined : this.#wordOfRule(rule),
      site: siteOfCall(grammar, this.#owner, step),
    });
  }

  #wordOfRule(rule: Rule): Terminal {
    const { labelOf, firstOf, isNullable, numberOf } = this.#grammar;
    const [label, first] = [labelOf(rule), firstOf(rule.body).expected];
    const expected = label !== null ? [label] : first.length > 0 ? first : [rule.tag];
    const canBeEmpty = rule.body.kind !== "extern" && isNullable(rule.body);
    return { routine: numberOf(rule), expected, ...(canBeEmpty && { canBeEmpty }) };
  }

  /** Text that a field stores is one leaf. Unless it is a single terminal, it is read as a word of its own. */
  #capture({ body, into, source }: StepOf<"capture">): void {
    const { firstOf, isNullable } = this.#grammar;
    const owner = this.#owner;
    if (body.kind === "chars" && (source.kind === "literal" || source.kind === "chars")) {
      this.#chars(body, into);
      return;
    }
    const needsCells = allStepsOf(body).some(({ kind }) => kind === "skip" || kind === "call");
    const routine = this.add({ owner, mode: needsCells ? MODE_WORD : MODE_QUIET, is: "part", body: source });
    this.out.add("call", {
      skips: this.#startsWithSkip(owner, source),
      argument: routine,
      terminal: { routine, expected: firstOf(source).expected, ...(isNullable(source) && { canBeEmpty: true }) },
      site: siteOfText(this.#grammar, owner, into),
    });
  }

  /** If so, the caller may skip in its place, which keeps that whitespace out of the node. */
  #startsWithSkip(owner: Rule, body: Expr): boolean {
    return owner.skipsWhitespace && this.#grammar.dropsSkips && !this.#grammar.isNullable(body);
  }

  /** Leaves the tree that growing a seed would: each round wraps what has been matched so far. */
  #leftLoop({ early, base, tails }: LeftLoop): void {
    const commits = early.map((arm) => this.#try(this.#stepsOf(arm)));
    this.#choice(base.map((arm) => this.#stepsOf(arm)));
    const head = this.out.here;
    for (const { owner, seed, rest, via } of tails) {
      this.#owner = owner;
      const steps = this.#stepsOf(rest);
      const test = this.#test("try", steps);
      this.#wrap(owner, seed);
      this.#step(steps);
      for (const { rule, field } of via) this.#wrap(rule, field);
      this.out.add("commit", { argument: head });
      this.out.patch(test);
    }
    this.out.patch(...commits);
  }

  /** Makes the node that the call would have made. */
  #wrap(owner: Rule, call: Expr): void {
    for (const step of allStepsOf(this.#grammar.stepsOf(owner, call, false))) {
      if (step.kind === "call") this.out.add("wrap", { site: siteOfCall(this.#grammar, owner, step) });
    }
  }

  /** An instruction that leads elsewhere if the steps cannot match. A guard is left out where they have none. */
  #test(operation: "try" | "guard", steps: Step): number | null {
    const [guard] = splitGuard(steps);
    if (!guard && operation === "guard") return null;
    return this.out.add(operation, { skips: guard?.skipsFirst, set: guard?.units });
  }

  #choice(arms: readonly Step[]): void {
    const commits = arms.slice(0, -1).map((arm) => this.#try(arm));
    for (const last of arms.slice(-1)) this.#step(last);
    this.out.patch(...commits);
  }

  /** Goes on if the arm fails. Returns the instruction that ends it otherwise, which is yet to lead somewhere. */
  #try(arm: Step): number {
    const test = this.#test("try", arm);
    this.#step(arm);
    const commit = this.out.add("commit");
    this.out.patch(test);
    return commit;
  }

  #repeat(loop: StepOf<"repeat">): void {
    const set = classOf(loop.body, this.#inWord);
    if (set) {
      if (loop.min === 1) this.#step(loop.body);
      this.out.add("span", { set, site: TEXT });
    } else if (this.#inWord) this.#rounds(loop, false);
    else {
      const guard = loop.min === 0 ? this.#test("guard", loop.body) : null;
      this.out.add("call", { argument: this.add({ owner: this.#owner, mode: MODE_SYNTAX, is: "loop", loop }) });
      this.out.patch(guard);
    }
  }

  #rounds({ body, min }: StepOf<"repeat">, isRoutine: boolean): void {
    let entry: number | null = null;
    if (min === 1) {
      const first = this.out.add("try");
      entry = this.out.add("jump");
      this.out.patch(first);
      this.out.add("fail");
    }
    const head = isRoutine ? this.out.add("round") : this.out.here;
    const [firstArm = body] = stepArmsOf(splitGuard(body)[1]);
    const run = this.#inWord ? classOf(firstArm, true) : null;
    if (run) this.out.add("span", { set: run, site: TEXT });
    const test = this.#test("try", body);
    this.out.patch(entry);
    this.#step(body);
    this.out.add("again", { argument: head });
    this.out.patch(test);
  }

  #lookahead({ body, negated, skipsFirst }: StepOf<"lookahead">): void {
    const guard = negated ? this.#test("guard", body) : null;
    const look = this.out.add("look");
    this.#step(body);
    const back = this.out.add("back");
    this.out.patch(negated ? back : look);
    this.out.add("fail", { skips: skipsFirst });
    this.out.patch(guard, negated ? look : back);
  }
}
