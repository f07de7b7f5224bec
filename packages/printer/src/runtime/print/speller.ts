import { isRecord } from "@tbnf/runtime";
import type { Costs } from "../costs.ts";
import type { Fixity, RuntimeExpr } from "../exprs.ts";
import type { RuntimeGrammar, RuntimeRule } from "../grammar.ts";
import { type Joiner, OPERAND_ROLE, roleOfLiteral } from "../joiner.ts";
import { TokenText } from "./binding.ts";
import { Spellings, type SpeltPart } from "./spellings.ts";

/** Keywords can have many spellings, where case does not matter. */
const MOST_KEPT_ROLES = 4000;

/** Hands literals, tokens and other texts to a joiner, each with its role. */
export class Speller {
  readonly spellings: Spellings;
  private readonly whitespace: RuntimeRule | undefined;
  private readonly openKinds: ReadonlySet<string>;
  private readonly roles = new Map<Fixity, Map<string, number>>();

  constructor(grammar: RuntimeGrammar, costs: Costs) {
    this.spellings = new Spellings(grammar, costs);
    this.whitespace = grammar.rules[grammar.chars?.whitespace ?? -1];
    this.openKinds = new Set(grammar.lexer?.openKinds);
  }

  /** Writes what a field stores of a literal, a token or other text. */
  stored(expr: RuntimeExpr, item: unknown, joiner: Joiner): void {
    if (expr.kind !== "token" || !isRecord(item)) this.put(expr, String(item), null, joiner);
    else this.put(expr, String(item.text), String(item instanceof TokenText ? expr.kinds[0] : item.kind), joiner);
  }

  /** Writes an expression whose text no value keeps, each item of a sequence in its usual spelling. */
  usual(expr: RuntimeExpr, skips: boolean, joiner: Joiner): void {
    if (expr.kind === "sequence") for (const item of expr.items) this.usual(item, skips, joiner);
    else for (const part of this.spellings.usualOf(expr)) this.spelt(part, skips, joiner);
  }

  spelt(part: SpeltPart, skips: boolean, joiner: Joiner): void {
    switch (part.kind) {
      case "text":
        if (skips) joiner.gap();
        this.put(part.expr, part.text, part.token, joiner);
        break;
      case "call":
        if (skips || part.rule === this.whitespace) joiner.gap();
        joiner.enter(part.rule);
        for (const inner of part.inner) this.spelt(inner, part.rule.skips, joiner);
        break;
      case "blank":
        joiner.allowsSpace = true;
        break;
      case "condition":
        break;
    }
  }

  roleOfToken(text: string, kind: string, fixity: Fixity): number {
    return this.openKinds.has(kind) ? OPERAND_ROLE : this.roleOf(text, fixity);
  }

  private put(expr: RuntimeExpr, text: string, token: string | null, joiner: Joiner): void {
    if (expr.kind !== "literal" && expr.kind !== "token") joiner.put(text, OPERAND_ROLE);
    else if (token === null) joiner.put(text, this.roleOf(text, expr.fixity));
    else joiner.putToken(text, this.roleOfToken(text, token, expr.fixity), token);
  }

  private roleOf(text: string, fixity: Fixity): number {
    const roles = this.roles.get(fixity) ?? new Map<string, number>();
    const known = roles.get(text);
    if (known !== undefined) return known;
    const role = roleOfLiteral(text, fixity);
    if (roles.size < MOST_KEPT_ROLES) this.roles.set(fixity, roles.set(text, role));
    return role;
  }
}
