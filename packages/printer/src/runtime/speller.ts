import type { Fixity, RuntimeExpr, RuntimeExprOf } from "./exprs.ts";
import type { RuntimeGrammar, RuntimeRule } from "./grammar.ts";
import { type Joiner, OPERAND_ROLE, roleOfLiteral } from "./joiner.ts";

/** Keywords can have many spellings, where case does not matter. */
const MOST_KEPT_ROLES = 4000;

/** Hands literals, tokens and other texts to a joiner, each with its role. */
export class Speller {
  private readonly whitespace: RuntimeRule | undefined;
  private readonly openKinds: ReadonlySet<string>;
  private readonly roles = new Map<Fixity, Map<string, number>>();

  constructor(grammar: RuntimeGrammar) {
    this.whitespace = grammar.rules[grammar.chars?.whitespace ?? -1];
    this.openKinds = new Set(grammar.lexer?.openKinds);
  }

  /** Before the text of a rule. A call of the whitespace rule is a gap even where nothing is skipped. */
  enter(rule: RuntimeRule, skips: boolean, joiner: Joiner): void {
    if (skips || rule === this.whitespace) joiner.gap();
    joiner.enter(rule);
  }

  roleOfToken(text: string, kind: string, fixity: Fixity): number {
    return this.openKinds.has(kind) ? OPERAND_ROLE : this.roleOf(text, fixity);
  }

  /** `token` is the kind, in a grammar that has a lexer. */
  put(expr: RuntimeExpr, text: string, token: string | null, joiner: Joiner): void {
    if (expr.kind !== "literal" && expr.kind !== "token") joiner.put(text, OPERAND_ROLE);
    else if (token === null) joiner.put(text, this.roleOf(text, expr.fixity));
    else joiner.putToken(text, this.roleOfToken(text, token, expr.fixity), token);
  }

  /** A part that has no text of its own. */
  mark(expr: RuntimeExprOf<"edge"> | RuntimeExprOf<"same">, joiner: Joiner): void {
    if (expr.skips) joiner.gap();
    if (expr.kind === "same") joiner.putSame(expr.subject);
    else if (expr.scope === null) joiner.close();
    else joiner.open(expr.scope, expr.subject);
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
