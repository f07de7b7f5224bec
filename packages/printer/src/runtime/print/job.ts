import { isRecord, lastOf, remembered, type ValuePath } from "@tbnf/runtime";
import { numberOfRule, type RuleParser } from "../grammar.ts";
import { createJoiner } from "../scoped-joiner.ts";
import { type Spacer, TokenSpacer } from "../spacer.ts";
import type { PutState } from "./arm-states.ts";
import { Binding, plainValue } from "./binding.ts";
import { blame, missingHook } from "./blame.ts";
import { differenceIn } from "./difference.ts";
import type { Goal, Goals } from "./goals.ts";
import { type Draft, locateMismatch } from "./mismatches.ts";
import { SourceOffsets } from "./offsets.ts";
import { Overrides, type PrintSite } from "./overrides.ts";
import { Planner, type PrintSetting } from "./planner.ts";
import { describeValue, PrintError } from "./print-error.ts";
import { repairDraft } from "./repair.ts";
import type { Spellings } from "./spellings.ts";
import { type PrintFiller, type PrintVisit, type WriterHost, writeValue } from "./writer.ts";

export interface PrintHelpers<Rule = string> {
  /** The text of each literal and sub-rule that the rule would write. Empty where only the hook can give a text. */
  readonly parts: string[];
  /** The indentation of the block that the value stands in, for the lines that the hook starts. */
  readonly indent: string;
  /** The text of a value within this one, as the rule would have it. */
  print(value: unknown, rule: Rule): string;
}

/** Returns the whole text of a rule's value, or nothing to leave it as it is. */
export type PrintHook<Value, Rule = string> = (value: Value, helpers: PrintHelpers<Rule>) => string | undefined;

/** What is worked out once for a grammar. */
export interface PrinterParts {
  readonly goals: Goals;
  readonly spellings: Spellings;
  readonly newSpacer: () => Spacer;
}

/** One call of `print`. */
export class PrintJob {
  private readonly parts: PrinterParts;
  private readonly hooks: ReadonlyMap<string, unknown>;
  private readonly unit: string | undefined;
  private readonly setting: PrintSetting;
  private readonly greedy: Planner;
  private readonly exhaustive: Planner;
  private readonly places = new Map<unknown, Map<unknown, object>>();

  constructor(parts: PrinterParts, parse: RuleParser, hooks: ReadonlyMap<string, unknown>, unit: string | undefined) {
    const spacer = parts.newSpacer();
    const tokens = spacer instanceof TokenSpacer ? spacer : null;
    this.parts = parts;
    this.hooks = hooks;
    this.unit = unit;
    const offsets = new SourceOffsets(parts.goals.grammar.positionKeys ?? []);
    this.setting = { goals: parts.goals, parse, tokens, offsets, hasHook: (rule) => hooks.size > 0 && hooks.has(rule) };
    this.greedy = new Planner(this.setting, false);
    this.exhaustive = new Planner(this.setting, true);
  }

  /** The start rule, or for a node that it cannot give, the first rule that builds such nodes. */
  likeliestRule(start: number, value: unknown): number {
    const { goals } = this.parts;
    if (!isRecord(value) || goals.candidatesFor(goals.of(start), value).length > 0) return start;
    const builders = goals.grammar.rules.flatMap(({ patterns, table }, rule) => {
      const builds = patterns.some((pattern) => pattern.kind === "object" && pattern.tag === value.$type);
      return builds ? [table < 0 ? rule : table] : [];
    });
    return builders.find((rule) => this.exhaustive.plan(goals.of(rule), value)) ?? builders[0] ?? start;
  }

  print(rule: number, value: unknown): string {
    const goal = this.parts.goals.of(rule);
    const greedy = this.draft(goal, value, this.hostOf(this.greedy), [], false);
    if (greedy && !greedy.mismatch) return greedy.text;
    const draft = (overrides: Overrides): Draft | null => {
      const fillers: PrintFiller[] = [];
      return this.draft(goal, value, this.hostWithOverrides(overrides, fillers), fillers, overrides.isSpaced);
    };
    const first = draft(new Overrides());
    if (!first) throw blame(this.exhaustive, goal, value);
    if (!first.mismatch) return first.text;
    const repaired = repairDraft(first, {
      draft,
      siteOf: (suspect) =>
        "visit" in suspect
          ? this.siteWithin(suspect.visit, suspect.state)
          : this.siteOf(suspect.goal, suspect.value, suspect.state),
      hasWay: (suspect, rank) =>
        "visit" in suspect
          ? rank < this.parts.spellings.allOf(suspect.expr).length
          : this.exhaustive.alternative(suspect.goal, suspect.value, rank) !== null,
    });
    if (repaired) return repaired.text;
    throw this.explain(first);
  }

  private draft(goal: Goal, value: unknown, host: WriterHost, fillers: PrintFiller[], isSpaced: boolean): Draft | null {
    const { goals, spellings, newSpacer } = this.parts;
    const { rules } = goals.grammar;
    const keepsChunks = host.visits !== null || this.hooks.size > 0;
    const joiner = createJoiner(newSpacer(), { keepsChunks, isSpaced, unit: this.unit });
    if (!writeValue(goals, spellings, host, joiner, goal, value)) return null;
    const text = joiner.toString();
    const result = this.setting.parse(rules[goal.rule]?.name ?? "", text, false);
    if (result.ok === false && result.error.code === "too-deep") {
      throw new PrintError([], value, "it nests too deeply for the parser to read its text");
    }
    const mismatch = result.ok === false ? result.error : differenceIn(goals.grammar, value, result.value);
    return { text, chunks: joiner.chunks ?? [], visits: host.visits ?? [], fillers, mismatch };
  }

  private hostOf(planner: Planner): WriterHost {
    const { goals, spellings, newSpacer } = this.parts;
    const print = (value: unknown, rule: string, within: string): string => {
      const goal = goals.of(numberOfRule(goals.grammar, rule));
      const joiner = createJoiner(newSpacer(), { keepsChunks: true, isSpaced: false, unit: this.unit, within });
      if (writeValue(goals, spellings, this.hostOf(this.exhaustive), joiner, goal, value)) return joiner.toString();
      throw blame(this.exhaustive, goal, value);
    };
    return {
      visits: null,
      plan: (goal, value) => planner.plan(goal, value),
      spell: (expr) => spellings.usualOf(expr),
      hasHook: this.setting.hasHook,
      callHook: ({ name }, visit, parts, indent) => {
        const hook = this.hooks.get(name);
        let known: string[] | undefined;
        const helpers: PrintHelpers = {
          indent,
          print: (value, rule) => print(value, rule, indent),
          get parts() {
            known ??= parts?.() ?? [];
            return known;
          },
        };
        const text: unknown = typeof hook === "function" ? hook(plainValue(visit.value), helpers) : null;
        if (typeof text === "string") return text;
        if (text === undefined) return undefined;
        throw new TypeError(`the hook for ${name} must be a function that returns a string or nothing`);
      },
      lacksText: (visit) => {
        throw missingHook(this.pathTo(visit), visit.value, visit.plan.candidate.arm.rule);
      },
    };
  }

  private hostWithOverrides(overrides: Overrides, fillers: PrintFiller[]): WriterHost {
    const { exhaustive } = this;
    const { spellings } = this.parts;
    const hasAny = overrides.list.length > 0;
    return {
      ...this.hostOf(exhaustive),
      visits: [],
      plan: (goal, value, state) => {
        const rank = hasAny ? overrides.rankAt(this.siteOf(goal, value, state)) : 0;
        return (rank > 0 && exhaustive.alternative(goal, value, rank)) || exhaustive.plan(goal, value);
      },
      spell: (expr, visit, state, chunk) => {
        const all = spellings.allOf(expr);
        if (all.length > 1) fillers.push({ visit, state, expr, chunk });
        return all[hasAny && all.length > 1 ? overrides.rankAt(this.siteWithin(visit, state)) : 0] ?? [];
      },
    };
  }

  /** The best plan stands for the value. Its arm, with the state that the value fills, stands for the kind of place. */
  private siteOf(goal: Goal, value: unknown, state: PutState | null): PrintSite {
    const plan = this.exhaustive.plan(goal, value);
    const arms = remembered(this.places, state, () => new Map());
    return { kind: remembered(arms, plan?.candidate.arm, () => ({})), node: plan };
  }

  private siteWithin({ goal, value }: PrintVisit, state: PutState): PrintSite {
    return { kind: state, node: this.exhaustive.plan(goal, value) };
  }

  private explain(draft: Draft): PrintError {
    const { mismatch, text } = draft;
    const shown = text.length <= 60 ? `the text ${JSON.stringify(text)}` : "its text";
    if (mismatch && "owners" in mismatch) {
      const value = lastOf(mismatch.owners);
      const reason = `${shown} has ${describeValue(mismatch.found)} in place of ${describeValue(value)}`;
      return new PrintError(mismatch.path, value, reason);
    }
    const visit = locateMismatch(draft).centre;
    const path = visit ? this.pathTo(visit) : [];
    const message = mismatch && "message" in mismatch ? mismatch.message : "";
    return new PrintError(path, plainValue(visit?.value), `${shown} does not parse: ${message}`);
  }

  private pathTo(visit: PrintVisit): ValuePath {
    const paths: ValuePath[] = [];
    for (let { parent, state, value } = visit; parent && state; { parent, state, value } = parent) {
      const { candidate, states, values } = parent.plan;
      const binding = new Binding(this.exhaustive.views);
      binding.bind(candidate.arm.pattern, parent.value, []);
      const place = states.findIndex((it, at) => it === state && values[at] === value);
      const index = states.slice(0, place).filter(({ slot }) => slot === state?.slot).length;
      paths.push([...(binding.itemsOf(state.slot).paths?.[index] ?? []), ...(state.wrapper === null ? [] : ["value"])]);
    }
    return paths.reverse().flat();
  }
}
