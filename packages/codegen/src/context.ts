import { type Analysis, type ExprOf, getShape, memoize, type Reporter, type Rule, type Slot } from "@tbnf/core";
import type { Settings } from "./options.ts";
import { type Renamer, renamerOf } from "./renamer.ts";
import { Schema } from "./schema/schema.ts";
import { build } from "./tree/build.ts";
import type { Expression } from "./tree/tree.ts";
import { type LoweredAction, lowerAction } from "./values/actions.ts";
import { Externs } from "./values/externs.ts";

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
}
