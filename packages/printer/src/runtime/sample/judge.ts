import { type Blueprint, blueprintForms, type Form, type RuleParser, ruleAt } from "../blueprint.ts";
import { type ArmTrail, Matcher } from "../matcher.ts";
import type { SketchRenderer } from "./render.ts";
import type { Sketch } from "./sketcher.ts";
import type { Terrain } from "./terrain.ts";

interface Rejection {
  readonly offset: number;
  readonly message: string;
}

const ANY_CHAR_FORM: Form = { kind: "chars", ranges: [0, 0x10ffff] };

/** Tells what the grammar makes of a text: by the real parser if there is one, and otherwise by matching. */
export class SketchJudge {
  private readonly blueprint: Blueprint;
  private readonly parse: RuleParser | null;
  private readonly renderer: SketchRenderer;

  constructor(blueprint: Blueprint, parse: RuleParser | null, renderer: SketchRenderer) {
    this.blueprint = blueprint;
    this.parse = parse;
    this.renderer = renderer;
  }

  /** Adds the arms that ordered choice takes in the text. */
  addArmsTaken(root: Form & { kind: "call" }, text: string, reached: Set<Form>): void {
    const matcher = new Matcher(this.blueprint, text, this.parse, false);
    try {
      matcher.match(root, 0, ruleAt(this.blueprint, root.rule).skips);
    } catch {
      // A function of the externs threw, which whoever parses the sentence finds out too.
      return;
    }
    const trails = new Set<ArmTrail>([matcher.trail]);
    for (const trail of trails) {
      for (const entry of trail) {
        if (Array.isArray(entry)) trails.add(entry);
        else reached.add(entry);
      }
    }
  }

  rejectionOf(rule: number, text: string): Rejection | null {
    const { name, skips } = ruleAt(this.blueprint, rule);
    if (this.parse) {
      try {
        const result = this.parse(name, text, false);
        return result.ok ? null : result.error;
      } catch (error) {
        return { offset: 0, message: `a function of the externs threw: ${String(error)}` };
      }
    }
    const matcher = new Matcher(this.blueprint, text, null, false);
    const whole = blueprintForms.seq(blueprintForms.call(rule), blueprintForms.end());
    return matcher.match(whole, 0, skips) < 0 ? { offset: matcher.farthest, message: "it does not parse" } : null;
  }

  /** Whether the text of a call is one that its rule takes. */
  isSound(call: Sketch, terrain: Terrain): boolean {
    const { form } = call;
    const text = this.renderer.render(call, false);
    // A word may end in a lookahead, which only the matcher can leave open.
    const isPhrase = form.kind === "call" && !terrain.isWord(form.rule) && this.parse !== null;
    return isPhrase ? this.rejectionOf(form.rule, text) === null : this.matchesWhole(form, text, false);
  }

  private matchesWhole(form: Form, text: string, skips: boolean): boolean {
    try {
      return (
        this.blueprint.lexer !== null ||
        new Matcher(this.blueprint, text, this.parse, true).match(form, 0, skips) === text.length
      );
    } catch {
      // A check that throws has not passed.
      return false;
    }
  }

  /** The items after a lookahead as it allows them, or null if it does not. `wish` is a match of its body. */
  honour(lookahead: Form & { kind: "lookahead" }, rest: Sketch, wish: (() => Sketch) | null): Sketch | null {
    const { form, skips } = rest;
    const fits = (text: string): boolean =>
      this.matchesWhole(blueprintForms.seq(lookahead, blueprintForms.many(ANY_CHAR_FORM)), text, skips);
    const drafted = this.renderer.render(rest, false);
    if (fits(drafted)) return rest;
    if (lookahead.negated || !wish) return null;
    const wished = this.renderer.render(wish(), false);
    const texts = [wished, wished + drafted.slice(wished.length), wished + drafted];
    const text = texts.find((it) => this.matchesWhole(form, it, skips) && fits(it));
    return text === undefined ? null : { form, skips, parts: [], text };
  }
}
