import { isRecord, isStackOverflow, remembered } from "@tbnf/runtime";
import { type Fixity, fieldsWithin, type RuntimeExpr } from "../exprs.ts";
import {
  numberOfRule,
  type ParsersByRule,
  type RuleParser,
  type RuntimeGrammar,
  ruleAt,
  ruleParserOf,
} from "../grammar.ts";
import type { Joiner } from "../joiner.ts";
import { matchesFragment } from "../matcher.ts";
import { createJoiner } from "../scoped-joiner.ts";
import { spacerFactory } from "../spacer.ts";
import { differenceIn } from "./difference.ts";
import { Goals } from "./goals.ts";
import { type PrinterParts, PrintJob } from "./job.ts";
import { CyclicValue } from "./planner.ts";
import { PrintError } from "./print-error.ts";
import { Spellings } from "./spellings.ts";

export interface PrintRequest<Context> {
  readonly rule?: string | undefined;
  readonly rules?: object | undefined;
  readonly indent?: string | undefined;
  readonly context?: Context | undefined;
}

/** Code that prints the usual values of a grammar as the general method would, only faster. */
export interface FastPath {
  /** False if it has no way to write the value. */
  write(rule: number, value: unknown, joiner: Joiner): boolean;
  isEqual(value: unknown, parsed: unknown): boolean;
}

/** Turns values into text, and parses that text to make sure that it means the value. */
export class Printer<Context> {
  private readonly load: () => RuntimeGrammar;
  private readonly parsers: ParsersByRule<Context>;
  private readonly fastPath: FastPath | null;
  private parts: PrinterParts | null = null;
  private readonly fields = new Map<number, RuntimeExpr[]>();

  constructor(load: () => RuntimeGrammar, parsers: ParsersByRule<Context>, fastPath: FastPath | null = null) {
    this.load = load;
    this.parsers = parsers;
    this.fastPath = fastPath;
  }

  print(value: unknown, request: PrintRequest<Context>): string {
    const parts = this.prepare();
    const { grammar } = parts.goals;
    const hooks = new Map<string, unknown>(
      Object.entries(request.rules ?? {}).filter(([, hook]) => hook !== undefined),
    );
    for (const name of hooks.keys()) {
      if (!grammar.rules.some((it) => it.part === "operator" && it.name === name)) numberOfRule(grammar, name);
    }
    const { indent } = request;
    if (indent !== undefined && !/^(?: {2,}|\t)$/.test(indent)) {
      throw new RangeError("the indent must be two or more spaces, or a tab");
    }
    const parse = ruleParserOf(this.parsers, request.context);
    const rule = numberOfRule(grammar, request.rule ?? grammar.start);
    const quick = hooks.size === 0 ? this.tryFastPath(rule, value, parse, indent) : null;
    if (quick !== null) return quick;
    try {
      const job = new PrintJob(parts, parse, hooks, indent);
      return job.print(request.rule === undefined ? job.likeliestRule(rule, value) : rule, value);
    } catch (error) {
      throw error instanceof CyclicValue ? new PrintError([], value, "it contains itself") : error;
    }
  }

  /** Whether two values are the same but for where they were parsed. */
  isSame(a: unknown, b: unknown): boolean {
    return differenceIn(this.prepare().goals.grammar, a, b) === null;
  }

  /** For the fast path: whether a text fits the field with this number among the rule's fields. */
  fits(rule: number, number: number, text: unknown): boolean {
    const { grammar } = this.prepare().goals;
    const field = remembered(this.fields, rule, () => fieldsWithin(ruleAt(grammar, rule).arms))[number];
    return field !== undefined && matchesFragment(grammar, field, text, null);
  }

  /** For the fast path. */
  kindOf(token: unknown): unknown {
    return isRecord(token) ? token.kind : null;
  }

  /** For the fast path. */
  roleOf(text: string, kind: string, fixity: Fixity): number {
    return this.prepare().spellings.speller.roleOfToken(text, kind, fixity);
  }

  private prepare(): PrinterParts {
    if (this.parts) return this.parts;
    const goals = new Goals(this.load());
    this.parts = {
      goals,
      spellings: new Spellings(goals.grammar, goals.costs),
      newSpacer: spacerFactory(goals.grammar),
    };
    return this.parts;
  }

  private tryFastPath(rule: number, value: unknown, parse: RuleParser, unit: string | undefined): string | null {
    const { goals, newSpacer } = this.prepare();
    const joiner = createJoiner(newSpacer(), { keepsChunks: false, isSpaced: false, unit });
    try {
      if (!this.fastPath?.write(rule, value, joiner)) return null;
      const text = joiner.toString();
      const result = parse(goals.grammar.rules[rule]?.name ?? "", text, false);
      return result.ok && this.fastPath.isEqual(value, result.value) ? text : null;
    } catch (error) {
      // It trusts the types and recurses. The general method explains a malformed value, and copes with a deep one.
      if (error instanceof TypeError || isStackOverflow(error)) return null;
      throw error;
    }
  }
}
