import { remembered } from "../../remembered.ts";
import { numberOfRule, type RuleParser } from "../blueprint.ts";
import { firstDifference, isRecord, type ValuePath } from "../compare.ts";
import { Joiner } from "../joiner.ts";
import { type Lexis, TokenLexis } from "../lexis.ts";
import type { PutStep } from "./arm-paths.ts";
import { Binding, plainValue } from "./binding.ts";
import { blame, missingHook } from "./blame.ts";
import { Detours, type PrintSite } from "./detours.ts";
import { type Draft, locateFlaw } from "./flaws.ts";
import type { Goal, Goals } from "./goals.ts";
import { Planner, type PrintSetting } from "./planner.ts";
import { describeValue, PrintError } from "./print-error.ts";
import { repairDraft } from "./repair.ts";
import type { Speller } from "./speller.ts";
import { type PrintFiller, type PrintVisit, type WriterHost, writeValue } from "./writer.ts";

export interface PrintHelpers<Rule = string> {
  /** The text of each literal and sub-rule that the rule would write. Empty where only the hook can give a text. */
  readonly parts: string[];
  /** The text of a value within this one, as the rule would have it. */
  print(value: unknown, rule: Rule): string;
}

/** Returns the whole text of a rule's value, or nothing to leave it as it is. */
export type PrintHook<Value, Rule = string> = (value: Value, helpers: PrintHelpers<Rule>) => string | undefined;

/** What is worked out once for a grammar. */
export interface PrinterParts {
  readonly goals: Goals;
  readonly speller: Speller;
  readonly newLexis: () => Lexis;
}

/** One call of `print`. */
export class PrintJob {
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
    const hasty = this.draft(goal, value, this.hostOf(this.hasty), [], false);
    if (hasty && !hasty.flaw) return hasty.text;
    const draft = (detours: Detours): Draft | null => {
      const fillers: PrintFiller[] = [];
      return this.draft(goal, value, this.hostWithDetours(detours, fillers), fillers, detours.isRoomy);
    };
    const first = draft(new Detours());
    if (!first) throw blame(this.thorough, goal, value);
    if (!first.flaw) return first.text;
    const mended = repairDraft(first, {
      draft,
      siteOf: (suspect) =>
        "visit" in suspect
          ? this.siteWithin(suspect.visit, suspect.step)
          : this.siteOf(suspect.goal, suspect.value, suspect.step),
      hasWay: (suspect, rank) =>
        "visit" in suspect
          ? rank < this.parts.speller.spellings.allOf(suspect.form).length
          : this.thorough.alternative(suspect.goal, suspect.value, rank) !== null,
    });
    if (mended) return mended.text;
    throw this.explain(first);
  }

  private draft(goal: Goal, value: unknown, host: WriterHost, fillers: PrintFiller[], isRoomy: boolean): Draft | null {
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
    return { text, chunks: joiner.chunks ?? [], visits: host.visits ?? [], fillers, flaw };
  }

  private hostOf(planner: Planner): WriterHost {
    const { goals, speller, newLexis } = this.parts;
    const print = (value: unknown, rule: string): string => {
      const goal = goals.of(numberOfRule(goals.blueprint, rule));
      const joiner = new Joiner(newLexis(), true, false);
      if (writeValue(goals, speller, this.hostOf(this.thorough), joiner, goal, value)) return joiner.toString();
      throw blame(this.thorough, goal, value);
    };
    return {
      visits: null,
      plan: (goal, value) => planner.plan(goal, value),
      spell: (form) => speller.spellings.usualOf(form),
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

  private hostWithDetours(detours: Detours, fillers: PrintFiller[]): WriterHost {
    const { thorough } = this;
    const { spellings } = this.parts.speller;
    const hasAny = detours.list.length > 0;
    return {
      ...this.hostOf(thorough),
      visits: [],
      plan: (goal, value, step) => {
        const rank = hasAny ? detours.rankAt(this.siteOf(goal, value, step)) : 0;
        return (rank > 0 && thorough.alternative(goal, value, rank)) || thorough.plan(goal, value);
      },
      spell: (form, visit, step, chunk) => {
        const all = spellings.allOf(form);
        if (all.length > 1) fillers.push({ visit, step, form, chunk });
        return all[hasAny && all.length > 1 ? detours.rankAt(this.siteWithin(visit, step)) : 0] ?? [];
      },
    };
  }

  /** The best plan stands for the value. Its arm, with the step that the value fills, stands for the kind of place. */
  private siteOf(goal: Goal, value: unknown, step: PutStep | null): PrintSite {
    const plan = this.thorough.plan(goal, value);
    const arms = remembered(this.places, step, () => new Map());
    return { kind: remembered(arms, plan?.candidate.arm, () => ({})), node: plan };
  }

  private siteWithin({ goal, value }: PrintVisit, step: PutStep): PrintSite {
    return { kind: step, node: this.thorough.plan(goal, value) };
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
    const visit = locateFlaw(draft).centre;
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
      paths.push([...(binding.itemsOf(step.slot).paths?.[index] ?? []), ...(step.wrapper === null ? [] : ["value"])]);
    }
    return paths.reverse().flat();
  }
}
