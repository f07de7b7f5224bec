import {
  allStepsOf,
  armsOf,
  canRefuse,
  type Destination,
  type Expr,
  type ExternName,
  getRule,
  type LeftLoop,
  Numbering,
  type Rule,
  type Step,
  type StepOf,
  sequence,
  splitGuard,
  startsWithOwnSkip,
  stepArmsOf,
} from "@tbnf/core";
import { MODE_QUIET, MODE_SYNTAX, MODE_WORD, type Terminal } from "../runtime/tables.ts";
import { type CharGrammar, classOf } from "./char-grammar.ts";
import { isAlignedLine, writeLayout, writeMisplacedLines } from "./char-layout-code.ts";
import { CharPlans } from "./char-plans.ts";
import { type Owner, ownerOf, siteOfCall, siteOfOperator, siteOfText, TEXT } from "./char-sites.ts";
import { InstructionList } from "./instruction-list.ts";

/** A routine whose instructions are yet to be written. `owner` is the rule that it is, or is part of. */
export type PendingRoutine = {
  readonly owner: Owner;
  readonly mode: number;
  readonly isLocal?: boolean;
} /** With a `leader`, the rule as an entry point within that one's left loop. */ & (
  | { readonly is: "rule"; readonly leader?: Rule }
  | { readonly is: "loop"; readonly loop: StepOf<"repeat"> }
  | { readonly is: "part"; readonly body: Expr }
  | { readonly is: "pattern"; readonly body: Step }
);

/** Turns the plain steps of rules over characters into instructions. */
export class CharCode {
  readonly out = new InstructionList();
  readonly externs = new Numbering<ExternName>(({ path }) => path.join("."));
  readonly plans: CharPlans;
  /** By number. Writing one may add others. */
  readonly routines: PendingRoutine[];
  readonly #grammar: CharGrammar;
  readonly #remembered = new Numbering<string>();
  #owner: Owner;
  #callee: number | undefined;
  #inWord = false;
  /** A skip has been passed, which the next instruction is to make. */
  #skips = false;
  /** The next instruction is a token under a margin. */
  #isOnside = false;

  constructor(grammar: CharGrammar) {
    this.#grammar = grammar;
    this.#owner = ownerOf(grammar, grammar.whitespace);
    this.plans = new CharPlans(grammar);
    this.routines = grammar.allRules.map((rule) => {
      return { owner: ownerOf(grammar, rule), mode: grammar.modeOf(rule), is: "rule" };
    });
  }

  /** Returns its number. */
  add(routine: PendingRoutine): number {
    return this.routines.push(routine) - 1;
  }

  /** Returns its first address. With `callee`, its calls all go to that routine. */
  write(routine: PendingRoutine, callee?: number): number {
    const start = this.out.here;
    this.#callee = callee;
    this.#owner = routine.owner;
    this.#inWord = routine.mode !== MODE_SYNTAX;
    if (routine.is === "loop") this.#rounds(routine.loop, routine);
    else if (routine.is === "part") this.#step(this.#stepsOf(routine.body));
    else if (routine.is === "pattern") this.#step(routine.body);
    else if (routine.leader) this.#innerEntry(routine.owner.rule, routine.leader);
    else this.#rule(routine.owner.rule);
    this.out.add("return");
    return start;
  }

  #rule(rule: Rule): void {
    const leftLoop = this.#grammar.loops.get(rule);
    const arms = armsOf(rule.body);
    if (rule.body.kind === "extern") this.out.add("extern", { argument: this.externs.of(rule.body.parser) });
    else if (leftLoop) this.#leftLoop(rule, leftLoop);
    else if (isPatternRule(rule))
      this.#step(allStepsOf(this.#stepsOf(rule.body)).find((it) => it.kind === "atom")?.body ?? sequence());
    else if (arms.some((arm) => arm.kind === "action")) this.#arms(rule, arms);
    else this.#step(this.#stepsOf(rule.body));
  }

  #arms(rule: Rule, arms: readonly Expr[]): void {
    const commits = arms.slice(0, -1).map((arm) => this.#tryArm(rule, arm));
    for (const last of arms.slice(-1)) this.#arm(rule, last, this.#stepsOf(last));
    this.out.patch(...commits);
  }

  #tryArm(rule: Rule, arm: Expr): number {
    const steps = this.#stepsOf(arm);
    return this.#try(steps, () => this.#arm(rule, arm, steps));
  }

  /** The steps of a top-level arm, and then what its action leaves. */
  #arm(rule: Rule, arm: Expr, steps: Step): void {
    const owner = this.#ownerOf(rule, arm);
    this.#owner = owner;
    this.#step(steps);
    if (arm.kind !== "action" || owner.arm === undefined) return;
    const site = { role: "trivia", kind: TEXT.kind, arm: owner.arm } as const;
    this.out.add("act", { argument: canRefuse(arm) ? this.#grammar.numberOf(rule) + 1 : 0, site });
    if (arm.operator === undefined) return;
    this.out.add("wrap", {
      argument: 1,
      site: siteOfOperator(this.#grammar, rule, arm.operator, this.plans.passingOn()),
    });
  }

  #ownerOf(rule: Rule, arm: Expr): Owner {
    const owner = ownerOf(this.#grammar, rule, arm);
    return arm.kind === "action" ? { ...owner, arm: this.plans.ofAction(rule, arm, owner.slots) } : owner;
  }

  #stepsOf(expr: Expr): Step {
    return this.#grammar.stepsOf(this.#owner.rule, expr, this.#inWord);
  }

  #takePlace(): { skips: boolean; isOnside: boolean } {
    const place = { skips: this.#skips, isOnside: this.#isOnside };
    this.#skips = this.#isOnside = false;
    return place;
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
        return this.out.add("end", { ...this.#takePlace(), terminal: { expected: step.expected ?? [] } });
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
        return this.#pattern(step, []);
      case "count":
        return this.#count(step);
      case "commit":
        return this.#commit(step);
      case "layout":
        return writeLayout(this.out, step, this.#takePlace().skips, () => this.#step(step.body));
      case "onside":
        return this.#onside(step, () => this.#step(step.body));
      case "skipping":
        this.out.add("skipping", { argument: step.whitespace });
        this.#step(step.body);
        return this.out.add("endSkipping");
      case "remember":
        return this.#since(() => this.#step(step.body), "remember", this.#remembered.of(step.field));
      case "same": {
        const argument = this.#remembered.of(step.field);
        return this.out.add("same", { ...this.#takePlace(), argument, terminal: { expected: [] }, site: TEXT });
      }
      case "test":
        this.out.add("test", { argument: this.plans.ofTest(this.#owner.rule, step.source, step.inputs) });
        return this.out.add("fail", { skips: step.skipsFirst });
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
    const common = { ...this.#takePlace(), site: siteOfText(this.#grammar, this.#owner, into, literal) };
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
      ...(this.#grammar.openingQuotes.has(source) && { opensText: true }),
      ...(needsSets && { sets: sets.map((set) => this.out.setOf(set)) }),
    };
    this.out.add("literal", { ...common, terminal, set: notBefore.length > 0 ? notBefore : undefined });
  }

  #call(step: StepOf<"call">): void {
    const grammar = this.#grammar;
    const rule = getRule(grammar.grammar, step.rule);
    const { skips: callerSkips, isOnside } = this.#takePlace();
    const skipsOnEntry = grammar.skipsOnEntry(rule);
    if (skipsOnEntry && callerSkips && !grammar.dropsSkips) this.out.add("skip", { skips: true });
    const hoistsSkip =
      rule.body.kind !== "extern" && !grammar.valued.has(rule) && this.#startsWithSkip(rule, rule.body);
    this.out.add("call", {
      skips: callerSkips || skipsOnEntry || hoistsSkip,
      isOnside,
      argument: this.#callee ?? grammar.numberOf(rule),
      terminal: grammar.modeOf(rule) === MODE_SYNTAX ? undefined : this.#wordOfRule(rule),
      site: siteOfCall(grammar, this.#owner, step),
    });
  }

  #wordOfRule(rule: Rule): Terminal {
    const { labelOf, firstOf, isNullable, numberOf } = this.#grammar;
    const [label, first] = [labelOf(rule), firstOf(rule.body).expected];
    const expected = label !== null ? [label].filter(Boolean) : first.length > 0 ? first : [rule.tag];
    const canBeEmpty = rule.body.kind !== "extern" && isNullable(rule.body);
    return { routine: numberOf(rule), expected, ...(canBeEmpty && { canBeEmpty }) };
  }

  /** Text that a field stores is one leaf. Unless it is a single terminal, it is read as a word of its own. */
  #capture(step: StepOf<"capture">): void {
    const { body, into, source } = step;
    const { firstOf, isNullable } = this.#grammar;
    const owner = this.#owner;
    const isTerminal = source.kind === "literal" || source.kind === "chars" || source.kind === "pattern";
    if (isTerminal && body.kind === "onside") this.#onside(body, () => this.#capture({ ...step, body: body.body }));
    else if (isTerminal && body.kind === "chars") this.#chars(body, into);
    else if (isTerminal && body.kind === "atom") this.#pattern(body, into);
    else {
      const needsCells = allStepsOf(body).some(({ kind }) => kind === "skip" || kind === "call" || kind === "test");
      const mode = needsCells ? MODE_WORD : MODE_QUIET;
      const routine = this.add({ owner, mode, is: "part", body: source, isLocal: sharesFields(body) });
      this.out.add("call", {
        skips: this.#startsWithSkip(owner.rule, source),
        argument: routine,
        terminal: { routine, expected: firstOf(source).expected, ...(isNullable(source) && { canBeEmpty: true }) },
        site: siteOfText(this.#grammar, owner, into),
      });
    }
  }

  #pattern({ body, source, expected }: StepOf<"atom">, into: readonly Destination[]): void {
    const routine = this.add({ owner: this.#owner, mode: MODE_QUIET, is: "pattern", body });
    this.out.add("call", {
      ...this.#takePlace(),
      argument: routine,
      terminal: { expected: expected ?? [], ...(this.#grammar.isNullable(source) && { canBeEmpty: true }) },
      site: siteOfText(this.#grammar, this.#owner, into),
    });
  }

  /** If so, the caller may skip in its place, which keeps that whitespace out of the node. */
  #startsWithSkip(owner: Rule, body: Expr): boolean {
    const { dropsSkips, isNullable } = this.#grammar;
    return owner.skipsWhitespace && dropsSkips && !isNullable(body) && !startsWithOwnSkip(body, this.#grammar);
  }

  /** Leaves the tree that growing a seed would: each round wraps what has been matched so far. */
  #leftLoop(rule: Rule, { seed: first, early, base, tails }: LeftLoop, afterRound?: Step): void {
    const commits = early.map((arm) => this.#tryArm(rule, arm));
    this.#arms(rule, base);
    const head = this.out.here;
    for (const tail of tails) {
      const test = this.#tryTail(tail);
      if (afterRound) this.#step(afterRound);
      const commit = this.out.add("commit", { argument: head });
      if (first !== rule) commits.push(commit);
      this.out.patch(test);
    }
    this.out.patch(...commits);
  }

  /** Returns the instruction that leads elsewhere if it fails. */
  #tryTail({ owner, arm, seed, rest, via }: LeftLoop["tails"][number]): number | null {
    this.#owner = this.#ownerOf(owner, arm);
    const steps = this.#stepsOf(rest);
    const test = this.#test("try", steps);
    this.#wrap(this.#owner, seed);
    this.#arm(owner, arm, steps);
    for (const { rule, field } of via) this.#wrap(ownerOf(this.#grammar, rule), field, owner.part === "operator");
    return test;
  }

  /** The leader's loop stops short of the end of the text, which leaves the last round to the rule. */
  #innerEntry(rule: Rule, leader: Rule): void {
    const [loop, { span }] = [this.#grammar.loops.get(leader), rule];
    if (!loop) return;
    this.#owner = ownerOf(this.#grammar, leader);
    this.#leftLoop(
      leader,
      loop,
      this.#stepsOf({ kind: "lookahead", negated: true, body: { kind: "end", span }, span }),
    );
    const commits = loop.tails.flatMap((tail) => {
      const depth = [tail.owner, ...tail.via.map((it) => it.rule)].indexOf(rule);
      if (depth < 0) return [];
      const test = this.#tryTail({ ...tail, via: tail.via.slice(0, depth) });
      const commit = this.out.add("commit");
      this.out.patch(test);
      return commit;
    });
    this.out.add("fail");
    this.out.patch(...commits);
  }

  /** Makes the node that the call would have made. */
  #wrap(owner: Owner, call: Expr, isOperator = false): void {
    for (const step of allStepsOf(this.#grammar.stepsOf(owner.rule, call, false))) {
      if (step.kind !== "call") continue;
      this.out.add("wrap", { argument: Number(isOperator), site: siteOfCall(this.#grammar, owner, step) });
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
  #try(arm: Step, writeArm: () => void = () => this.#step(arm)): number {
    const test = this.#test("try", arm);
    writeArm();
    const commit = this.out.add("commit");
    this.out.patch(test);
    return commit;
  }

  #repeat(loop: StepOf<"repeat">): void {
    const set = classOf(loop.body, this.#inWord);
    if (set) {
      if (loop.min === 1) this.#step(loop.body);
      this.out.add("span", { set, site: TEXT });
    } else if (this.#inWord) this.#rounds(loop, null);
    else {
      const guard = loop.min === 0 ? this.#test("guard", loop.body) : null;
      const routine = this.add({
        owner: this.#owner,
        mode: MODE_SYNTAX,
        is: "loop",
        loop,
        isLocal: sharesFields(loop),
      });
      this.out.add("call", { argument: routine });
      this.out.patch(guard);
    }
  }

  #rounds({ body, min }: StepOf<"repeat">, routine: PendingRoutine | null): void {
    let entry: number | null = null;
    if (min === 1) {
      const first = this.out.add("try");
      entry = this.out.add("jump");
      this.out.patch(first);
      this.out.add("fail");
    }
    const head = routine && !routine.isLocal ? this.out.add("round") : this.out.here;
    const block = routine && isAlignedLine(body) ? this.routines.indexOf(routine) : null;
    if (block !== null) writeMisplacedLines(this.out, body, ["nearest", "innermost"], head, block);
    const [firstArm = body] = stepArmsOf(splitGuard(body)[1]);
    const run = this.#inWord ? classOf(firstArm, true) : null;
    if (run) this.out.add("span", { set: run, site: TEXT });
    const test = this.#test("try", body);
    this.out.patch(entry);
    this.#step(body);
    this.out.add("again", { argument: head });
    this.out.patch(test);
    if (block !== null) writeMisplacedLines(this.out, body, ["orphaned"], head, block);
  }

  #count({ body, min, max }: StepOf<"count">): void {
    this.out.add("count");
    const head = this.out.add("try");
    this.out.add("tally", { argument: max });
    this.#step(body);
    this.out.add("commit", { argument: head });
    this.out.patch(head);
    this.out.add("restore", { argument: min });
  }

  #commit({ body, label, skipsFirst, expected }: StepOf<"commit">): void {
    const test = this.out.add("try");
    this.#step(body);
    const commit = this.out.add("commit");
    this.out.patch(test);
    this.out.add("stop", { skips: skipsFirst, terminal: { expected, ...(label && { label }) } });
    this.out.patch(commit);
  }

  /** A token that can be empty has to be matched before its place can be judged. */
  #onside({ mayBeEmpty }: StepOf<"onside">, writeToken: () => void): void {
    if (!mayBeEmpty) {
      this.#isOnside = true;
      writeToken();
      return;
    }
    if (this.#takePlace().skips) this.out.add("skip", { skips: true });
    this.#since(writeToken, "onside");
  }

  /** Ends the body with an operation that looks back to where that began. */
  #since(writeBody: () => void, operation: "remember" | "onside", argument = 0): void {
    const mark = this.out.add("try");
    writeBody();
    this.out.add(operation, { argument });
    const commit = this.out.add("commit");
    this.out.patch(mark);
    this.out.add("fail");
    this.out.patch(commit);
  }

  #lookahead({ body, negated, skipsFirst, muffles, retells, expected }: StepOf<"lookahead">): void {
    const guard = negated ? this.#test("guard", body) : null;
    const look = this.out.add("look");
    if (muffles) this.out.add("muffle");
    this.#step(body);
    const back = this.out.add("back");
    this.out.patch(negated ? back : look);
    const terminal = negated ? undefined : this.out.soleLiteralAfter(look);
    if (retells && !terminal) this.#retell(body, muffles);
    // A refusal has a label for messages, but is no terminal that a repair could insert.
    const refusal = negated && expected?.length ? this.out.terminals.of({ expected }) + 1 : 0;
    this.out.add("fail", { skips: skipsFirst, terminal, argument: refusal });
    this.out.patch(guard, negated ? look : back);
  }

  /** Runs what a lookahead has failed to find once more, where its failures count. */
  #retell(body: Step, muffles: boolean): void {
    const attempt = this.out.add("try");
    if (muffles) this.out.add("muffle");
    this.#step(body);
    this.out.add("fail");
    this.out.patch(attempt);
  }
}

/** Such a rule's routine is the pattern's own. */
export function isPatternRule({ body, skipsWhitespace, yields }: Rule): boolean {
  return body.kind === "pattern" && !skipsWhitespace && yields !== "structure";
}

function sharesFields(steps: Step): boolean {
  const shares = (step: Step): boolean =>
    step.kind === "same" || step.kind === "remember" || (step.kind === "test" && step.inputs.length > 0);
  return allStepsOf(steps).some(shares);
}
