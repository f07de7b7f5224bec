import { exprBuilders, type RuntimeExpr, type RuntimeExprOf } from "../exprs.ts";
import { type RuleParser, type RuntimeGrammar, ruleAt } from "../grammar.ts";
import { type ArmTrail, Matcher, matchesFragment } from "../matcher.ts";
import type { DerivationTree } from "./generator.ts";
import type { GrammarGraph } from "./grammar-graph.ts";
import type { DerivationRenderer } from "./render.ts";

interface Rejection {
  readonly offset: number;
  readonly message: string;
}

/** Tells what the grammar makes of a text: by the real parser if there is one, and otherwise by matching. */
export class SentenceValidator {
  private readonly grammar: RuntimeGrammar;
  private readonly parse: RuleParser | null;
  private readonly renderer: DerivationRenderer;

  constructor(grammar: RuntimeGrammar, parse: RuleParser | null, renderer: DerivationRenderer) {
    this.grammar = grammar;
    this.parse = parse;
    this.renderer = renderer;
  }

  /** Adds the arms that ordered choice takes in the text. */
  addArmsTaken(root: RuntimeExprOf<"call">, text: string, reached: Set<RuntimeExpr>): void {
    const matcher = new Matcher(this.grammar, text, this.parse, false);
    try {
      matcher.enter(root.rule);
    } catch {
      // A function of the externs threw, which whoever parses the sentence finds out too.
      return;
    }
    const trails = new Set<ArmTrail>([matcher.trail]);
    for (const trail of trails) {
      for (const entry of trail) {
        if (Array.isArray(entry)) trails.add(entry);
        else if (typeof entry !== "number") reached.add(entry);
      }
    }
  }

  rejectionOf(rule: number, text: string): Rejection | null {
    const { name, skips } = ruleAt(this.grammar, rule);
    if (this.parse) {
      try {
        const result = this.parse(name, text, false);
        return result.ok === false ? result.error : null;
      } catch (error) {
        return { offset: 0, message: `a function of the externs threw: ${String(error)}` };
      }
    }
    const matcher = new Matcher(this.grammar, text, null, false);
    const end = matcher.enter(rule);
    const last = skips ? exprBuilders.skip(exprBuilders.end()) : exprBuilders.end();
    return end < 0 || matcher.match(last, end) < 0 ? { offset: matcher.farthest, message: "it does not parse" } : null;
  }

  /** Whether the text of a call is one that its rule takes. */
  isValid(rule: number, call: DerivationTree, graph: GrammarGraph): boolean {
    const text = this.renderer.render(call, false);
    // A word may end in a lookahead, which only the matcher can leave open.
    const isPhrase = !graph.isWord(rule) && this.parse !== null;
    return isPhrase ? this.rejectionOf(rule, text) === null : this.matchesWhole(exprBuilders.call(rule), text);
  }

  private matchesWhole(expr: RuntimeExpr, text: string): boolean {
    try {
      return this.grammar.lexer !== null || matchesFragment(this.grammar, expr, text, this.parse);
    } catch {
      // A check that throws has not passed.
      return false;
    }
  }

  /** The items after a lookahead as it allows them, or null if it does not. `witness` is a match of its body. */
  satisfy(
    lookahead: RuntimeExprOf<"lookahead">,
    rest: DerivationTree,
    witness: (() => DerivationTree) | null,
  ): DerivationTree | null {
    const { chars, repeat, sequence, skip } = exprBuilders;
    const skipped = (expr: RuntimeExpr): RuntimeExpr => (lookahead.skipsFirst ? skip(expr) : expr);
    const anyText = repeat(skipped(chars([0, 0x10ffff])));
    const fits = (text: string): boolean => this.matchesWhole(sequence([lookahead, anyText]), text);
    const drafted = this.renderer.render(rest, false);
    if (fits(drafted)) return rest;
    if (lookahead.negated || !witness) return null;
    const witnessed = this.renderer.render(witness(), false);
    const texts = [witnessed, witnessed + drafted.slice(witnessed.length), witnessed + drafted];
    const text = texts.find((it) => this.matchesWhole(rest.expr, it) && fits(it));
    return text === undefined ? null : { expr: skipped(rest.expr), parts: [], text };
  }
}
