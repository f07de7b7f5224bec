import {
  allStepsOf,
  branchesOf,
  type Destination,
  type Expected,
  getRule,
  joinExpected,
  mainLineOf,
  type Step,
  type StepOf,
  sequence,
  splitGuard,
  stepsBeforeFailure,
  withQuietGuards,
} from "@tbnf/core";
import { BOOL, INT, STR } from "../schema/types.ts";
import {
  all,
  any,
  assign,
  bind,
  build,
  call,
  compare,
  conditional,
  convert,
  declare,
  expression,
  jump,
  not,
  type Operand,
  operation,
  perform,
  plus,
  when,
  widen,
} from "../tree/build.ts";
import { type Expression, Label, type LoopHead, type Statement, Variable } from "../tree/tree.ts";
import { variableNameOf } from "../values/actions.ts";
import { asItem, type Matched, SlotValues } from "../values/slots.ts";
import { callSnippet } from "../values/snippets.ts";
import { isInSet } from "./char-tests.ts";
import type { ParserParts } from "./parser-parts.ts";
import { writeScope } from "./scopes.ts";
import { checkpoint, type Measure, plainSpan, Spans, trimmedSpan } from "./spans.ts";
import { CONTENT_FROM, CONTENT_TO, END, LISTEN_FROM, LOOKING, MEMO, POS, SILENT, silenced } from "./state.ts";
import { AFTER_SKIP, advance, type Fail, type Peek, Terminals } from "./terminals.ts";

/** Whether a step can leave `pos` changed, apart from what the steps within it do. */
const MOVES_BY_ITSELF: Record<Step["kind"], boolean> = {
  ...{ skip: true, chars: true, unit: true, call: true, same: true },
  ...{ atom: false, remember: false, test: false, count: false, commit: false },
  ...{ layout: false, onside: false, skipping: false },
  ...{ guard: false, end: false, seed: false, lookahead: false, probe: false, capture: false, content: false },
  ...{ sequence: false, choice: false, optional: false, repeat: false, outcome: false },
};

/** What a function does with the outcomes of its steps. */
export interface Delivery {
  readonly start: Variable;
  /** What has been matched when an outcome is reached. */
  readonly matched: Matched;
  /** In a left-recursive loop, the value so far. */
  readonly seed?: { readonly value: Operand; readonly position: Expression };
  deliver(value: Expression, out: Statement[]): void;
}

/** Writes the steps of one function. They move `pos` as they match, and jump away when they do not. */
export class StepWriter {
  readonly spans: Spans = new Spans();
  readonly #parts: ParserParts;
  readonly #terminals: Terminals;
  #delivery: Delivery | null = null;
  /** Those of the current outcome. */
  #values: SlotValues | null = null;
  /** By field, where the text for `@same` starts and ends. */
  #texts = new Map<string, Measure>();

  constructor(parts: ParserParts) {
    this.#parts = parts;
    this.#terminals = new Terminals(parts);
  }

  /** A way to fail that ends with these statements. */
  failing(...exit: readonly Statement[]): Fail {
    return (expected, at) => [...this.#parts.miss(expected, at), ...exit];
  }

  /** The statements of a step that starts where nothing is known about the next character, or only `peek`. */
  write(step: Step, fail: Fail, delivery: Delivery | null = null, peek: Peek | null = null): Statement[] {
    const out: Statement[] = [];
    this.#delivery = delivery;
    this.#terminals.peek = peek;
    const fields = new Set(allStepsOf(step).flatMap((it) => (it.kind === "remember" ? [it.field] : [])));
    const offset = (name: string): Variable => new Variable(name, INT, "mutable");
    this.#texts = new Map(Array.from(fields, (name) => [name, [offset(`${name}From`), offset(`${name}To`)]]));
    out.push(...[...this.#texts.values()].flat().map((end) => declare(end, -1)));
    this.#write(step, fail, out);
    return out;
  }

  #write(step: Step, fail: Fail, out: Statement[]): void {
    const keepsPeek =
      step.kind === "guard" || step.kind === "seed" || step.kind === "sequence" || step.kind === "lookahead";
    this.#writeStep(step, fail, out);
    if (!keepsPeek) this.#terminals.peek = step.kind === "skip" ? AFTER_SKIP : null;
  }

  #writeStep(step: Step, fail: Fail, out: Statement[]): void {
    switch (step.kind) {
      case "skip":
        out.push(assign(POS, call(this.#parts.skip, POS)));
        break;
      case "guard":
        this.#terminals.requireUnit(step.units, () => fail(step.expected), out);
        break;
      case "chars":
        this.#terminals.chars(step, fail, out);
        break;
      case "unit":
        out.push(advance(1));
        break;
      case "end":
        out.push(...when(compare(POS, "<", operation("inputLength", INT)), fail(step.expected)));
        break;
      case "call":
        this.#call(step, fail, out);
        break;
      case "seed": {
        const seed = this.#delivery?.seed;
        if (seed) out.push(...this.#store(step.into, seed.value, seed.position));
        break;
      }
      case "capture":
        this.#capture(step, fail, out);
        break;
      case "remember":
        this.#remember(step, fail, out);
        break;
      case "same":
        this.#same(step, fail, out);
        break;
      case "test":
        this.#test(step, fail, out);
        break;
      case "atom":
      case "commit":
      case "layout":
      case "onside":
      case "skipping":
        writeScope(step, (within) => this.#write(step.body, within, out), fail, this.#parts, out);
        break;
      case "count":
        this.#count(step, fail, out);
        break;
      case "content":
        this.#content(step, fail, out);
        break;
      case "sequence":
        for (const item of step.steps) this.#write(item, fail, out);
        break;
      case "choice":
        this.#choice(step.arms, fail, out);
        break;
      case "optional":
        this.#choice([step.body, sequence()], fail, out);
        break;
      case "repeat":
        this.#repeat(step, fail, out);
        break;
      case "lookahead":
      case "probe":
        this.#lookahead(step, fail, out);
        break;
      case "outcome":
        this.#outcome(step, fail, out);
        break;
      default:
        step satisfies never;
    }
  }

  #outcome({ body, slots, result, via }: StepOf<"outcome">, fail: Fail, out: Statement[]): void {
    const { context } = this.#parts;
    const certain = new Set(mainLineOf(body));
    const stores = allStepsOf(body).flatMap((step) =>
      storesOf(step).map(({ slot }) => [slot.name, certain.has(step)] as const),
    );
    const values = new SlotValues(context, result, slots, stores);
    this.#values = values;
    out.push(...values.declarations);
    this.#write(body, fail, out);
    if (!this.#delivery) return;
    // Each arm spells out all the fields of its node.
    if (result.kind === "node")
      this.#parts.count(result.node.slots.reduce((sum, { name }) => sum + name.length + 8, 0) - 6 * slots.length);
    const { start, matched, deliver } = this.#delivery;
    let own = values.result(matched);
    if (own.type.kind === "result") {
      const verdict = bind("verdict", own, out);
      const [given, armStart] = [
        operation("refusalOffset", INT),
        result.rule.skipsWhitespace ? call(this.#parts.skip, start) : start,
      ];
      const at = conditional(compare(given, "<", 0), armStart, given);
      const stop = this.#parts.stop(at, [], operation("refusalReason", STR));
      out.push(...when(operation("failed", BOOL, verdict), [stop, ...fail(null)]));
      own = widen(convert("matched", verdict, own.type.value), context.schema.ofRule(result.rule.name));
    }
    deliver(
      via.reduce((value, alias) => asItem(context, alias, value, matched.position), own),
      out,
    );
  }

  #test({ source, inputs, skipsFirst, expected }: StepOf<"test">, fail: Fail, out: Statement[]): void {
    const values = inputs.flatMap((slot) => this.#values?.soFar(slot) ?? []);
    const holds = callSnippet(this.#parts.context.testOf(this.#parts.current, source, inputs), values);
    out.push(
      ...when(source.negated ? holds : not(holds), fail(expected, skipsFirst ? call(this.#parts.skip, POS) : POS)),
    );
  }

  #remember({ body, field, trimmed }: StepOf<"remember">, fail: Fail, out: Statement[]): void {
    const span = trimmed ? this.spans.measure(out) : [bind("from", POS, out), POS];
    this.#write(body, fail, out);
    if (trimmed) this.spans.open.pop();
    out.push(...(this.#texts.get(field) ?? []).map((end, index) => assign(end, span[index] ?? POS)));
  }

  #same({ field, silent }: StepOf<"same">, fail: Fail, out: Statement[]): void {
    const text = this.#texts.get(field) ?? [];
    const next = bind("next", operation("sameEnd", INT, ...text, POS), out);
    const missed = silent ? [] : [perform("missSame", POS, ...text)];
    out.push(...when(compare(next, "<", 0), [...missed, ...fail(null)]), assign(POS, next));
  }

  #store(into: readonly Destination[], value: Operand, position: Expression): Statement[] {
    return into.flatMap((destination) => this.#values?.store(destination, value, position) ?? []);
  }

  #call(step: StepOf<"call">, fail: Fail, out: Statement[]): void {
    const invocation = this.#parts.callOf(step.rule, step.mode);
    const { type } = invocation;
    const slot = step.into[0]?.slot;
    const result = new Variable(
      type.kind !== "result" ? "next" : slot?.arity === "one" ? variableNameOf(slot) : "item",
      type,
    );
    if (step.silent) silenced([declare(result, invocation)], out);
    else out.push(declare(result, invocation));
    if (type.kind !== "result") {
      out.push(...when(compare(result, "<", 0), fail(step.expected)), assign(POS, result));
      return;
    }
    const { position } = this.#isTrimmed(step) ? trimmedSpan([CONTENT_FROM, CONTENT_TO], POS) : plainSpan(POS, END);
    out.push(...when(operation("failed", BOOL, result), fail(step.expected)));
    out.push(...this.#store(step.into, convert("matched", result, type.value), position), assign(POS, END));
  }

  #isTrimmed(step: Step): boolean {
    return (
      step.kind === "call" && this.#parts.isTrimmed(getRule(this.#parts.context.analysis.grammar, step.rule), step.mode)
    );
  }

  #capture(step: StepOf<"capture">, fail: Fail, out: Statement[]): void {
    const from = bind("from", POS, out);
    const { text, position } = step.trimmed ? trimmedSpan(this.spans.measure(out), from) : plainSpan(from, POS);
    this.#write(step.body, fail, out);
    if (step.trimmed) this.spans.open.pop();
    out.push(...this.#store(step.into, step.constant ?? text, position));
  }

  #content({ body }: StepOf<"content">, fail: Fail, out: Statement[]): void {
    const from = bind("from", POS, out);
    this.#write(body, fail, out);
    if (this.#isTrimmed(body))
      out.push(...this.spans.addContent(compare(CONTENT_TO, ">=", 0), CONTENT_FROM, CONTENT_TO));
    else out.push(...this.spans.addContent(compare(POS, ">", from), from, POS));
  }

  /** Runs `success` if the step matches. If not, goes on below with everything as it was at `mark`. */
  #attempt(step: Step, mark: Variable, success: readonly Statement[]): Statement[] {
    const label = new Label("attempt");
    const done = stepsBeforeFailure(step);
    const moves = done.some(({ kind }) => MOVES_BY_ITSELF[kind]);
    const out: Statement[] = [];
    const undo = [
      ...(moves ? [assign(POS, mark)] : []),
      ...checkpoint(done.some(({ kind }) => kind === "content") ? this.spans.open.flat() : [], out),
      // An outcome's locals go out of scope with it.
      ...(allStepsOf(step).some(({ kind }) => kind === "outcome") ? [] : this.#undoStores(done, out)),
    ];
    const body: Statement[] = [];
    this.#write(step, this.failing(jump("break", label)), body);
    return [...out, { kind: "block", label, body: [...body, ...success] }, ...undo];
  }

  /** Saves what it needs at the end of `out`. */
  #undoStores(done: readonly Step[], out: Statement[]): Statement[] {
    const slots = new Map(done.flatMap(storesOf).map(({ slot }) => [slot.name, slot]));
    return [...slots.values()].flatMap((slot) => {
      const variable = this.#values?.variableOf(slot);
      if (!variable || slot.arity === "one") return [];
      if (slot.arity === "optional") return assign(variable, build(this.#parts.context.schema.ofSlot(slot)));
      return perform("truncate", variable, bind(`${variable.name}Count`, operation("length", INT, variable), out));
    });
  }

  #choice(arms: readonly Step[], fail: Fail, out: Statement[]): void {
    const label = new Label("choice");
    const mark = bind("mark", POS, out);
    if (arms.some((arm) => splitGuard(arm)[0])) this.#terminals.readUnit(out);
    let peek = this.#terminals.lastingPeek;
    const body: Statement[] = [];
    // What the arms that dispatch passes over would have expected.
    const passed: Expected[] = [];
    for (const { guard, attempts } of branchesOf(arms)) {
      const tried = attempts.flatMap((attempt) => {
        this.#terminals.peek = peek && guard ? { unit: peek.unit, known: guard.units } : peek;
        return this.#attempt(attempt, mark, [jump("break", label)]);
      });
      if (peek && guard) {
        body.push(...when(isInSet(guard.units, peek.unit, "unit", this.#parts), tried));
        passed.push(guard.expected);
        peek = this.#terminals.afterTest(peek, guard.units, body);
      } else {
        body.push(...this.#parts.miss(joinExpected(passed.splice(0))), ...tried);
      }
    }
    out.push({ kind: "block", label, body: [...body, ...fail(joinExpected(passed))] });
  }

  #repeat(step: StepOf<"repeat">, fail: Fail, out: Statement[]): void {
    const label = new Label("loop");
    const from = bind("from", POS, out);
    const matched = new Variable("matched", BOOL, "mutable");
    const body: Statement[] = [];
    const remember = step.memoized ? this.#recallRounds(label, out, body) : [];
    const mark = bind("mark", POS, body);
    const stop = step.mayStall
      ? [assign(matched, true), ...when(compare(POS, "==", mark), [jump("break", label)])]
      : [];
    // Guards refuse the end of the input, so the loop can test for that itself and read without a call.
    const guarded = step.memoized ? null : withQuietGuards(step.body);
    const head: LoopHead = guarded ? { kind: "scan", offset: POS } : { kind: "forever" };
    this.#terminals.peek = guarded && { unit: bind("c", operation("unitInScan", INT, POS), body), known: null };
    body.push(
      ...this.#attempt(guarded?.step ?? step.body, mark, [...stop, jump("continue", label)]),
      jump("break", label),
    );
    out.push(
      declare(matched, false),
      { kind: "loop", label, head, body },
      ...this.#parts.miss(guarded?.expected ?? null),
      ...remember,
    );
    if (step.min === 1)
      out.push(...when(all([compare(POS, "==", from), ...(step.mayStall ? [not(matched)] : [])]), fail(null)));
  }

  #count({ body, min, max }: StepOf<"count">, fail: Fail, out: Statement[]): void {
    const [label, rounds] = [new Label("loop"), new Variable("rounds", INT, "mutable")];
    const [round, counted]: [Statement[], Statement] = [[], assign(rounds, plus(rounds, 1))];
    this.#terminals.peek = null;
    if (min === max) {
      this.#write(body, fail, round);
      round.push(counted);
    } else {
      const mark = bind("mark", POS, round);
      round.push(...this.#attempt(body, mark, [counted, jump("continue", label)]), jump("break", label));
    }
    const head: LoopHead = { kind: "while", test: compare(rounds, "<", max) };
    out.push(declare(rounds, 0), { kind: "loop", label, head, body: round });
    if (min > 0 && min < max) out.push(...when(compare(rounds, "<", min), fail(null)));
  }

  /** A loop ends at the same place from wherever one of its rounds starts. Returns what goes after the loop. */
  #recallRounds(label: Label, before: Statement[], round: Statement[]): Statement[] {
    const key = this.#parts.newMemoKey();
    const starts = bind("starts", build({ kind: "list", item: INT }), before);
    const entry = bind("entry", operation("findEntry", INT, MEMO, key, this.#parts.scope, POS, LISTEN_FROM), round);
    const leave = [assign(POS, operation("entryEnd", INT, MEMO, entry)), jump("break", label)];
    round.push(...when(compare(entry, "!=", 0), leave), perform("push", starts, POS));
    return [perform("addRounds", MEMO, key, this.#parts.scope, starts, LISTEN_FROM, POS)];
  }

  #lookahead(step: StepOf<"lookahead"> | StepOf<"probe">, fail: Fail, out: Statement[]): void {
    const peek = this.#terminals.lastingPeek;
    const label = new Label("ahead");
    const found = new Variable("found", BOOL, "mutable");
    const mark = bind("mark", POS, out);
    const retells = step.kind === "lookahead" && step.retells;
    if (retells) this.#terminals.peek = peek;
    const body: Statement[] = [];
    this.#write(step.body, this.failing(jump("break", label)), body);
    const test: Statement = { kind: "block", label, body: [...body, assign(found, true)] };
    out.push(declare(found, false));
    const muffles = step.kind === "lookahead" && step.muffles;
    const unmuffle = checkpoint(muffles ? [LOOKING] : [], out);
    if (muffles) out.push(assign(LOOKING, 1));
    if (retells) out.push(...retelling(test, found, mark));
    else if (step.kind === "lookahead" && makesCalls(step.body, this.#parts)) silenced([test], out);
    else out.push(test);
    out.push(...unmuffle);
    out.push(assign(POS, mark));
    if (step.kind === "probe") out.push(...when(not(found), fail(null)));
    else
      out.push(
        ...when(
          step.negated ? expression(found) : not(found),
          fail(step.expected, step.skipsFirst ? call(this.#parts.skip, POS) : POS),
        ),
      );
    this.#terminals.peek = peek;
  }
}

/** Runs the test with no failure recorded. If it fails while they are, it runs again to record its own. */
function retelling(test: Statement, found: Variable, mark: Variable): Statement[] {
  const out: Statement[] = [];
  const label = new Label("telling");
  const listening = bind("listening", LISTEN_FROM, out);
  const isTold = any([expression(found), compare(LISTEN_FROM, "==", listening)]);
  const body = [test, ...when(isTold, [jump("break", label)]), assign(LISTEN_FROM, listening), assign(POS, mark)];
  out.push(assign(LISTEN_FROM, SILENT), { kind: "loop", label, head: { kind: "forever" }, body });
  return [...out, assign(LISTEN_FROM, listening)];
}

/** Whether something other than the steps themselves could record a failure. */
export function makesCalls(step: Step, { plan }: ParserParts): boolean {
  return allStepsOf(step).some(({ kind }) => kind === "call" || (kind === "commit" && plan.hasLayout));
}

function storesOf(step: Step): readonly Destination[] {
  return step.kind === "call" || step.kind === "seed" || step.kind === "capture" ? step.into : [];
}
