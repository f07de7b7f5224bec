import { isStackOverflow } from "../../errors.ts";
import {
  type Blueprint,
  type Form,
  formsWithin,
  numberOfRule,
  type ParsersByRule,
  type RuleParser,
  remembered,
  ruleAt,
  ruleParserOf,
} from "../blueprint.ts";
import { firstDifference, isRecord, type ValuePath } from "../compare.ts";
import { Joiner } from "../joiner.ts";
import { type Lexis, lexisMaker, TokenLexis } from "../lexis.ts";
import { Matcher } from "../matcher.ts";
import { Binding, plainValue } from "./binding.ts";
import { blame, missingHook } from "./blame.ts";
import { type Goal, Goals } from "./goals.ts";
import { CyclicValue, Planner, type PrintSetting } from "./planner.ts";
import { describeValue, PrintError } from "./print-error.ts";
import { type Detours, type Draft, repairDraft, suspectsOf } from "./repair.ts";
import { type PrintVisit, Speller, type WriterHost, writeValue } from "./writer.ts";

export interface PrintHelpers<Rule = string> {
  /** The text of each literal and sub-rule that the rule would write. Empty where only the hook can give a text. */
  readonly parts: string[];
  /** The text of a value within this one, as the rule would have it. */
  print(value: unknown, rule: Rule): string;
}

/** Returns the whole text of a rule's value, or nothing to leave it as it is. */
export type PrintHook<Value, Rule = string> = (value: Value, helpers: PrintHelpers<Rule>) => string | undefined;

export interface PrintRequest<Context> {
  readonly rule?: string | undefined;
  readonly rules?: object | undefined;
  readonly context?: Context | undefined;
}

/** Code that prints the usual values of a grammar as the general method would, only faster. */
export interface Shortcut {
  /** False if it has no way to write the value. */
  write(rule: number, value: unknown, joiner: Joiner): boolean;
  agree(value: unknown, parsed: unknown): boolean;
}

/** What is worked out once for a grammar. */
interface PrinterParts {
  readonly goals: Goals;
  readonly speller: Speller;
  readonly newLexis: () => Lexis;
}

/** Turns values into text, and parses that text to make sure that it means the value. */
export class Printer<Context> {
  private readonly load: () => Blueprint;
  private readonly parsers: ParsersByRule<Context>;
  private readonly shortcut: Shortcut | null;
  private parts: PrinterParts | null = null;
  private readonly forms = new Map<number, Form[]>();

  constructor(load: () => Blueprint, parsers: ParsersByRule<Context>, shortcut: Shortcut | null = null) {
    this.load = load;
    this.parsers = parsers;
    this.shortcut = shortcut;
  }

  print(value: unknown, request: PrintRequest<Context>): string {
    const parts = this.prepare();
    const { blueprint } = parts.goals;
    const hooks = new Map<string, unknown>(
      Object.entries(request.rules ?? {}).filter(([, hook]) => hook !== undefined),
    );
    for (const name of hooks.keys()) numberOfRule(blueprint, name);
    const parse = ruleParserOf(this.parsers, request.context);
    const rule = numberOfRule(blueprint, request.rule ?? blueprint.start);
    const quick = hooks.size === 0 ? this.takeShortcut(rule, value, parse) : null;
    if (quick !== null) return quick;
    try {
      const job = new PrintJob(parts, parse, hooks);
      return job.print(request.rule === undefined ? job.likeliestRule(rule, value) : rule, value);
    } catch (error) {
      throw error instanceof CyclicValue ? new PrintError([], value, "it contains itself") : error;
    }
  }

  /** Whether two values are the same but for where they were parsed. */
  isSame(a: unknown, b: unknown): boolean {
    return firstDifference(a, b, this.prepare().goals.blueprint.positionKeys ?? []) === null;
  }

  /** For the shortcut: whether a text fits the field with this number among the rule's forms. */
  fits(rule: number, field: number, text: unknown): boolean {
    const { blueprint } = this.prepare().goals;
    const { arms, skips } = ruleAt(blueprint, rule);
    const form = remembered(this.forms, rule, () => arms.flatMap((arm) => formsWithin(arm)))[field];
    return (
      form !== undefined &&
      typeof text === "string" &&
      new Matcher(blueprint, text, null, true).match(form, 0, skips) === text.length
    );
  }

  private prepare(): PrinterParts {
    if (this.parts) return this.parts;
    const goals = new Goals(this.load());
    this.parts = { goals, speller: new Speller(goals), newLexis: lexisMaker(goals.blueprint) };
    return this.parts;
  }

  private takeShortcut(rule: number, value: unknown, parse: RuleParser): string | null {
    const { goals, newLexis } = this.prepare();
    const joiner = new Joiner(newLexis(), false, false);
    try {
      if (!this.shortcut?.write(rule, value, joiner)) return null;
      const text = joiner.toString();
      const result = parse(goals.blueprint.rules[rule]?.name ?? "", text, false);
      return result.ok && this.shortcut.agree(value, result.value) ? text : null;
    } catch (error) {
      // It trusts the types and recurses. The general method explains a malformed value, and copes with a deep one.
      if (error instanceof TypeError || isStackOverflow(error)) return null;
      throw error;
    }
  }
}

/** One call of `print`. */
class PrintJob {
  private readonly parts: PrinterParts;
  private readonly hooks: ReadonlyMap<string, unknown>;
  private readonly setting: PrintSetting;
  private readonly hasty: Planner;
  private readonly thorough: Planner;
  private readonly places = new Map<unknown, Map<unknown, object>>();

  constructor(parts: PrinterParts, parse: RuleParser, hooks: ReadonlyMap<string, unknown>) {
    const lexis = parts.newLexis();
    const tokens = lexis instanceof TokenLexis ? lexis : null;
    this.parts = parts;
    this.hooks = hooks;
    this.setting = { goals: parts.goals, parse, tokens, hasHook: (rule) => hooks.size > 0 && hooks.has(rule) };
    this.hasty = new Planner(this.setting, false);
    this.thorough = new Planner(this.setting, true);
  }

  /** The start rule, or for a node that it cannot give, the first rule that builds such nodes. */
  likeliestRule(start: number, value: unknown): number {
    const { goals } = this.parts;
    if (!isRecord(value) || goals.candidatesFor(goals.of(start), value).length > 0) return start;
    const builders = [...goals.blueprint.rules.entries()].filter(([, { patterns }]) =>
      patterns.some((pattern) => pattern.kind === "object" && pattern.tag === value.$type),
    );
    const [number = start] = builders.find(([rule]) => this.thorough.plan(goals.of(rule), value)) ?? builders[0] ?? [];
    return number;
  }

  print(rule: number, value: unknown): string {
    const goal = this.parts.goals.of(rule);
    const hasty = this.draft(goal, value, this.hostOf(this.hasty, null), false);
    if (hasty && !hasty.flaw) return hasty.text;
    const attempt = (detours: Detours, isByNode: boolean, isRoomy = false): Draft | null =>
      this.draft(goal, value, this.hostWithDetours(detours, isByNode), isRoomy);
    const first = attempt(new Map(), true);
    if (!first) throw blame(this.thorough, goal, value);
    const roomy = first.flaw ? attempt(new Map(), true, true) : first;
    if (roomy && !roomy.flaw) return roomy.text;
    const mended = repairDraft(first, {
      draft: attempt,
      keyOf: ({ goal, value, parent, step }, isByNode) => this.keyOf(goal, value, parent, step, isByNode),
      hasAlternative: ({ goal, value }, rank) => this.thorough.alternative(goal, value, rank) !== null,
    });
    if (mended) return mended.text;
    throw this.explain(first);
  }

  private draft(goal: Goal, value: unknown, host: WriterHost, isRoomy: boolean): Draft | null {
    const { goals, speller, newLexis } = this.parts;
    const { rules, positionKeys } = goals.blueprint;
    const joiner = new Joiner(newLexis(), host.visits !== null || this.hooks.size > 0, isRoomy);
    if (!writeValue(goals, speller, host, joiner, goal, value)) return null;
    const text = joiner.toString();
    const result = this.setting.parse(rules[goal.rule]?.name ?? "", text, false);
    if (!result.ok && result.error.code === "too-deep") {
      throw new PrintError([], value, "it nests too deeply for the parser to read its text");
    }
    const flaw = result.ok ? firstDifference(value, result.value, positionKeys ?? []) : result.error;
    return { text, chunks: joiner.chunks ?? [], visits: host.visits ?? [], flaw };
  }

  private hostOf(planner: Planner, visits: PrintVisit[] | null): WriterHost {
    const { goals, speller, newLexis } = this.parts;
    const print = (value: unknown, rule: string): string => {
      const goal = goals.of(numberOfRule(goals.blueprint, rule));
      const joiner = new Joiner(newLexis(), true, false);
      if (writeValue(goals, speller, this.hostOf(this.thorough, null), joiner, goal, value)) return joiner.toString();
      throw blame(this.thorough, goal, value);
    };
    return {
      visits,
      plan: (goal, value) => planner.plan(goal, value),
      hasHook: this.setting.hasHook,
      callHook: ({ name }, visit, parts) => {
        const hook = this.hooks.get(name);
        let known: string[] | undefined;
        const helpers: PrintHelpers = {
          print,
          get parts() {
            known ??= parts?.() ?? [];
            return known;
          },
        };
        const text: unknown = typeof hook === "function" ? hook(plainValue(visit.value), helpers) : null;
        if (text === undefined || typeof text === "string") return text;
        throw new TypeError(`the hook for ${name} must be a function that returns a string or nothing`);
      },
      lacksText: (visit) => {
        throw missingHook(this.pathTo(visit), visit.value, visit.plan.candidate.arm.rule);
      },
    };
  }

  private hostWithDetours(detours: Detours, isByNode: boolean): WriterHost {
    const { thorough } = this;
    return {
      ...this.hostOf(thorough, []),
      plan: (goal, value, parent, step) => {
        const rank = detours.size > 0 ? detours.get(this.keyOf(goal, value, parent, step, isByNode)) : undefined;
        return (rank === undefined ? null : thorough.alternative(goal, value, rank)) ?? thorough.plan(goal, value);
      },
    };
  }

  /** The best plan stands for the node. Its arm, with the step that the node fills, stands for the kind of place. */
  private keyOf(goal: Goal, value: unknown, parent: PrintVisit | null, step: unknown, isByNode: boolean): unknown {
    const plan = this.thorough.plan(goal, value);
    if (isByNode || !parent) return plan;
    const arms = remembered(this.places, step, () => new Map());
    return remembered(arms, plan?.candidate.arm, () => ({}));
  }

  private explain(draft: Draft): PrintError {
    const { flaw, text } = draft;
    const shown = text.length <= 60 ? `the text ${JSON.stringify(text)}` : "its text";
    if (flaw && "owners" in flaw) {
      const value = flaw.owners.at(-1);
      return new PrintError(
        flaw.path,
        value,
        `${shown} has ${describeValue(flaw.found)} in place of ${describeValue(value)}`,
      );
    }
    const [visit] = suspectsOf(draft);
    const path = visit ? this.pathTo(visit) : [];
    return new PrintError(path, plainValue(visit?.value), `${shown} does not parse: ${flaw?.message}`);
  }

  private pathTo(visit: PrintVisit): ValuePath {
    const paths: ValuePath[] = [];
    for (let { parent, step, value } = visit; parent && step; { parent, step, value } = parent) {
      const { candidate, steps, values } = parent.plan;
      const binding = new Binding(this.thorough.views);
      binding.bind(candidate.arm.pattern, parent.value, []);
      const place = steps.findIndex((it, at) => it === step && values[at] === value);
      const index = steps.slice(0, place).filter(({ slot }) => slot === step?.slot).length;
      paths.push([...(binding.paths[step.slot]?.[index] ?? []), ...(step.wrapper === null ? [] : ["value"])]);
    }
    return paths.reverse().flat();
  }
}
