import {
  type Analysis,
  codeIn,
  type ExprOf,
  getShape,
  memoize,
  type Reporter,
  type Rule,
  type Slot,
  testInputsOf,
} from "@tbnf/core";
import { remembered } from "@tbnf/runtime";
import type { Settings } from "./options.ts";
import { type Renamer, renamerOf } from "./renamer.ts";
import { Schema } from "./schema/schema.ts";
import { BOOL } from "./schema/types.ts";
import { build } from "./tree/build.ts";
import type { Expression, Snippet } from "./tree/tree.ts";
import { type LoweredAction, lowerAction } from "./values/actions.ts";
import { Externs } from "./values/externs.ts";
import { snippetOf } from "./values/snippets.ts";

/** What the lowering of either engine works with. */
export class LoweringContext {
  readonly analysis: Analysis;
  readonly settings: Settings;
  readonly rename: Renamer;
  readonly schema: Schema;
  readonly externs: Externs = new Externs();
  /** The empty list or absent optional. One for all arms, since each spells out every field of its node. */
  readonly emptyValueOf: (slot: Slot) => Expression = memoize((slot) => build(this.schema.ofSlot(slot)));
  readonly #actions = new Map<ExprOf<"action">, LoweredAction>();
  readonly #tests = new Map<ExprOf<"test">, Snippet>();

  constructor(analysis: Analysis, settings: Settings, report: Reporter) {
    this.analysis = analysis;
    this.settings = settings;
    this.rename = renamerOf(settings.config, report);
    this.schema = new Schema(analysis, this.rename, report);
  }

  actionOf(rule: Rule, action: ExprOf<"action">): LoweredAction {
    const shape = getShape(this.analysis, rule.name);
    if (!this.#actions.has(action) && shape.kind === "actions")
      for (const arm of shape.arms) this.#actions.set(arm.action, lowerAction(rule, arm, this));
    const lowered = this.#actions.get(action);
    if (!lowered) throw new Error(`the action is not one of ${rule.name}`);
    return lowered;
  }

  testOf(rule: Rule, test: ExprOf<"test">, inputs: readonly Slot[]): Snippet {
    const parameters = inputs.map((slot) => ({ name: slot.name, type: this.schema.ofSlot(slot) }));
    return remembered(this.#tests, test, () => snippetOf(`test ${rule.tag}`, test.code, parameters, BOOL, "test"));
  }

  /** Those of every rule, whether or not the parser needs it. */
  get snippets(): Snippet[] {
    return [...this.snippetsByRule().values()].flat().filter((snippet) => snippet !== undefined);
  }

  /** By rule name, one for each of `codeIn`. */
  snippetsByRule(): Map<string, (Snippet | undefined)[]> {
    const { grammar, shapes } = this.analysis;
    const inputs = testInputsOf(grammar, shapes);
    const snippetsOf = (rule: Rule): (Snippet | undefined)[] =>
      codeIn(rule).map((expr) =>
        expr.kind === "test" ? this.testOf(rule, expr, inputs.get(expr) ?? []) : this.actionOf(rule, expr).snippet,
      );
    return new Map(grammar.rules.map((rule) => [rule.name, snippetsOf(rule)]));
  }
}
