import {
  allStepsOf,
  branchesOf,
  type Expected,
  getRule,
  joinExpected,
  type Step,
  type StepOf,
  sequence,
  splitGuard,
  stepsBeforeFailure,
  withQuietGuards,
} from "@tbnf/core";
import type { NamePool } from "../module/names.ts";
import { quote } from "../module/syntax.ts";
import { assign, define, defineMutable, effect, type Flow, jump, onlyIf, UNIT_IN_SCAN } from "./flow.ts";
import type { ParserParts } from "./parser-parts.ts";
import { AFTER_SKIP, type Fail, type Peek, Terminals } from "./terminals.ts";
import { plainSpan, trimmedSpan, Values } from "./values.ts";

export const GROWN = "grown";
const MOVING: readonly Step["kind"][] = ["skip", "chars", "unit", "call"];

/** Writes the steps of one function. They move `pos` as they match, and jump away when they do not. */
export class StepWriter {
  readonly locals: NamePool;
  readonly values: Values;
  /** Hands on the value of an outcome. */
  deliver: (outcome: StepOf<"outcome">, out: Flow[]) => void = () => {};
  /** Code for the value so far in a left-recursive loop, and for its position. */
  seed: { value: string; position: string } = { value: GROWN, position: "" };
  readonly #parts: ParserParts;
  readonly #terminals: Terminals;
  /** How many scanning loops are open. */
  #scans = 0;

  constructor(parts: ParserParts) {
    this.#parts = parts;
    this.locals = parts.names.nested();
    for (const name of [GROWN, "grownEnd", "start", "early", "base", "growth", "level", "loosest", "operator"])
      this.locals.fresh(name);
    this.values = new Values(parts, this.locals);
    this.#terminals = new Terminals(parts, this.locals);
  }

  /** A way to fail that ends with these statements. */
  failing(...exit: readonly Flow[]): Fail {
    return (expected, at = "pos") => [...this.#miss(expected, at), ...exit];
  }

  #miss(expected: Expected, at: string): Flow[] {
    return expected ? [effect(`miss(${at}, ${this.#parts.groupOf(expected)});`)] : [];
  }

  /** The statements of a step that starts where nothing is known about the next character, or only `peek`. */
  writeApart(step: Step, fail: Fail, peek: Peek | null = null): Flow[] {
    const out: Flow[] = [];
    this.#terminals.peek = peek;
    this.#write(step, fail, out);
    this.#terminals.peek = null;
    return out;
  }

  #write(step: Step, fail: Fail, out: Flow[]): void {
    const keepsPeek =
      step.kind === "guard" || step.kind === "seed" || step.kind === "sequence" || step.kind === "lookahead";
    this.#writeStep(step, fail, out);
    if (!keepsPeek) this.#terminals.peek = step.kind === "skip" ? AFTER_SKIP : null;
  }

  #writeStep(step: Step, fail: Fail, out: Flow[]): unknown {
    switch (step.kind) {
      case "skip":
        return out.push(assign("pos", "skip(pos)"));
      case "guard":
        return this.#terminals.requireUnit(step.units, () => fail(step.expected), out);
      case "chars":
        return this.#terminals.chars(step, fail, out);
      case "unit":
        return out.push(effect("pos++;"));
      case "end":
        return out.push(...onlyIf("pos < input.length", fail(step.expected)));
      case "call":
        return this.#call(step, fail, out);
      case "seed":
        return out.push(...this.values.store(step.into, this.seed.value, this.seed.position));
      case "capture":
        return this.#capture(step, fail, out);
      case "content":
        return this.#content(step, fail, out);
      case "sequence":
        return step.steps.map((item) => this.#write(item, fail, out));
      case "choice":
        return this.#choice(step.arms, fail, out);
      case "optional":
        return this.#choice([step.body, sequence()], fail, out);
      case "repeat":
        return this.#repeat(step, fail, out);
      case "lookahead":
      case "probe":
        return this.#lookahead(step, fail, out);
      case "outcome":
        out.push(...this.values.declare(step));
        this.#write(step.body, fail, out);
        return this.deliver(step, out);
    }
  }

  #call(step: StepOf<"call">, fail: Fail, out: Flow[]): void {
    const direct = this.values.directVariable(step.into);
    const result = direct ?? this.locals.fresh(step.mode === "value" ? "item" : "next");
    const invocation = this.#parts.invoke(
      result,
      this.#parts.callOf(step.rule, step.mode),
      step.mode === "value" ? step.rule : null,
    );
    const [mute, unmute] = step.silent ? this.muting() : [[], []];
    out.push(...mute, invocation, ...unmute);
    out.push(
      ...onlyIf(step.mode === "value" ? this.#parts.failed(result, step.rule) : `${result} < 0`, fail(step.expected)),
    );
    const span = this.#isTrimmed(step)
      ? trimmedSpan({ from: "contentFrom", to: "contentTo" }, "pos")
      : plainSpan("pos", "end");
    if (!direct) out.push(...this.values.store(step.into, result, span.position));
    const end = step.mode === "value" ? "end" : result;
    out.push(assign("pos", this.#scans > 0 ? `${end} | 0` : end));
  }

  #isTrimmed(step: Step): boolean {
    return (
      step.kind === "call" && this.#parts.isTrimmed(getRule(this.#parts.context.analysis.grammar, step.rule), step.mode)
    );
  }

  /** Stops the recording of failures, and starts it again. */
  muting(): [mute: Flow[], unmute: Flow[]] {
    const saved = this.locals.fresh("heard");
    return [
      [define(saved, "listenFrom", "number"), effect("listenFrom = SILENT;")],
      [effect(`listenFrom = ${saved};`)],
    ];
  }

  #capture(step: StepOf<"capture">, fail: Fail, out: Flow[]): void {
    const from = this.#mark("from", out);
    const span = step.trimmed ? trimmedSpan(this.values.openMeasure(out), from) : plainSpan(from, "pos");
    this.#write(step.body, fail, out);
    if (step.trimmed) this.values.measures.pop();
    out.push(...this.values.store(step.into, step.constant === null ? span.text : quote(step.constant), span.position));
  }

  #content({ body }: StepOf<"content">, fail: Fail, out: Flow[]): void {
    const from = this.#mark("from", out);
    this.#write(body, fail, out);
    if (this.#isTrimmed(body)) out.push(...this.values.addContent("contentTo >= 0", "contentFrom", "contentTo"));
    else out.push(...this.values.addContent(`pos > ${from}`, from, "pos"));
  }

  #mark(wish: string, out: Flow[]): string {
    const name = this.locals.fresh(wish);
    out.push(define(name, "pos", "number"));
    return name;
  }

  /** Runs `success` if the step matches. If not, goes on below with everything as it was at `mark`. */
  attempt(step: Step, mark: string, success: readonly Flow[]): Flow[] {
    const label = this.locals.fresh("attempt");
    const { save, undo } = this.values.checkpoint(step);
    const body: Flow[] = [];
    this.#write(step, this.failing(jump("break", label)), body);
    const rewind = stepsBeforeFailure(step).some(({ kind }) => MOVING.includes(kind)) ? [assign("pos", mark)] : [];
    return [...save, { kind: "block", label, body: [...body, ...success] }, ...rewind, ...undo];
  }

  #choice(arms: readonly Step[], fail: Fail, out: Flow[]): void {
    const label = this.locals.fresh("choice");
    const mark = this.#mark("mark", out);
    if (arms.some((arm) => splitGuard(arm)[0])) this.#terminals.readUnit(out);
    let peek = this.#terminals.lastingPeek;
    const body: Flow[] = [];
    // What the arms that dispatch passes over would have expected.
    const passed: Expected[] = [];
    for (const { guard, attempts } of branchesOf(arms)) {
      const tried = attempts.flatMap((attempt) => {
        this.#terminals.peek = peek && guard ? { name: peek.name, known: guard.units } : peek;
        return this.attempt(attempt, mark, [jump("break", label)]);
      });
      if (peek && guard) {
        body.push(...onlyIf(this.#parts.tests.test(guard.units, peek.name, "unit", true), tried));
        passed.push(guard.expected);
        peek = this.#terminals.afterTest(peek, guard.units, body);
      } else {
        body.push(...this.#miss(joinExpected(passed.splice(0)), "pos"), ...tried);
      }
    }
    out.push({ kind: "block", label, body: [...body, ...fail(joinExpected(passed))] });
  }

  #repeat(step: StepOf<"repeat">, fail: Fail, out: Flow[]): void {
    const label = this.locals.fresh("loop");
    const from = this.#mark("from", out);
    const matched = this.locals.fresh("matched");
    const body: Flow[] = [];
    const remember = step.memoized ? this.#recallRounds(label, out, body) : [];
    const mark = this.#mark("mark", body);
    const stop = step.mayStall ? [assign(matched, "true"), ...onlyIf(`pos === ${mark}`, [jump("break", label)])] : [];
    // Guards refuse the end of the input, so the loop can test for that itself and read without a call.
    const guarded = step.memoized ? null : withQuietGuards(step.body);
    const unit = guarded && this.locals.fresh("c");
    this.#terminals.peek = unit ? { name: unit, known: null } : null;
    if (unit) body.push(define(unit, UNIT_IN_SCAN));
    if (guarded) this.#scans++;
    body.push(
      ...this.attempt(guarded?.step ?? step.body, mark, [...stop, jump("continue", label)]),
      jump("break", label),
    );
    if (guarded) this.#scans--;
    out.push(
      defineMutable(matched, "false", "boolean"),
      { kind: "loop", label, body, scans: guarded !== null },
      ...this.#miss(guarded?.expected ?? null, "pos"),
      ...remember,
    );
    if (step.min === 1)
      out.push(...onlyIf(step.mayStall ? `pos === ${from} && !${matched}` : `pos === ${from}`, fail(null)));
  }

  /** A loop ends at the same place from wherever one of its rounds starts. Returns what goes after the loop. */
  #recallRounds(label: string, before: Flow[], round: Flow[]): Flow[] {
    const key = this.#parts.newMemoKey();
    const [starts, entry] = [this.locals.fresh("starts"), this.locals.fresh("entry")];
    before.push(define(starts, "[]", "number[]"));
    round.push(define(entry, `memo.find(${key}, pos, listenFrom)`, "number"));
    round.push(
      ...onlyIf(`${entry} !== 0`, [assign("pos", `memo.endOf(${entry})`), jump("break", label)]),
      effect(`${starts}.push(pos);`),
    );
    return [effect(`memo.addRounds(${key}, ${starts}, listenFrom, pos);`)];
  }

  #lookahead(step: StepOf<"lookahead"> | StepOf<"probe">, fail: Fail, out: Flow[]): void {
    const peek = this.#terminals.lastingPeek;
    const label = this.locals.fresh("ahead");
    const found = this.locals.fresh("found");
    const mark = this.#mark("mark", out);
    const isMuted = step.kind === "lookahead" && allStepsOf(step.body).some(({ kind }) => kind === "call");
    const [mute, unmute] = isMuted ? this.muting() : [[], []];
    const body: Flow[] = [];
    this.#write(step.body, this.failing(jump("break", label)), body);
    out.push(...mute, defineMutable(found, "false"), { kind: "block", label, body: [...body, assign(found, "true")] });
    out.push(...unmute, assign("pos", mark));
    if (step.kind === "probe") out.push(...onlyIf(`!${found}`, fail(null)));
    else
      out.push(
        ...onlyIf(step.negated ? found : `!${found}`, fail(step.expected, step.skipsFirst ? "skip(pos)" : "pos")),
      );
    this.#terminals.peek = peek;
  }
}
