import { isStackOverflow } from "../../errors.ts";
import { remembered } from "../../remembered.ts";
import {
  type Blueprint,
  type Form,
  formsWithin,
  type LiteralPlace,
  numberOfRule,
  type ParsersByRule,
  type RuleParser,
  ruleAt,
  ruleParserOf,
} from "../blueprint.ts";
import { firstDifference, isRecord } from "../compare.ts";
import { Joiner } from "../joiner.ts";
import { lexisMaker } from "../lexis.ts";
import { Matcher } from "../matcher.ts";
import { Goals } from "./goals.ts";
import { type PrinterParts, PrintJob } from "./job.ts";
import { CyclicValue } from "./planner.ts";
import { PrintError } from "./print-error.ts";
import { Speller } from "./speller.ts";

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

  /** For the shortcut. */
  kindOf(token: unknown): unknown {
    return isRecord(token) ? token.kind : null;
  }

  /** For the shortcut. */
  roleOf(text: string, kind: string, place: LiteralPlace): number {
    return this.prepare().speller.roleOfToken(text, kind, place);
  }

  private prepare(): PrinterParts {
    if (this.parts) return this.parts;
    const goals = new Goals(this.load());
    this.parts = { goals, speller: new Speller(goals.blueprint, goals.costs), newLexis: lexisMaker(goals.blueprint) };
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
