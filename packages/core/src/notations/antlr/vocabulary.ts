import { didYouMean, type Reporter } from "../../diagnostics.ts";
import { type LexerRule, literalRule } from "../../model/lexer.ts";
import { commandsOf, effectOf } from "../../model/lexer-commands.ts";
import type { Span } from "../../model/source.ts";
import { itemsOf } from "../../model/traverse.ts";
import type * as Syntax from "./parser.generated.ts";
import { type Definition, optionOf } from "./units.ts";

/** The literal that the rule is a name for. To ANTLR, `A : ('a')` and a rule with options are tokens of their own. */
export function literalSpelledBy({ modifiers, clauses, body }: Syntax.Rule): Syntax.Literal | null {
  const [alternative, second] = body.alternatives;
  const [only, code, more] = alternative?.elements ?? [];
  if (second || more || code?.$type === "Part" || modifiers.includes("fragment")) return null;
  const isBare = only?.$type === "Part" && !only.suffix && !optionOf(clauses, "caseInsensitive");
  return isBare && only.atom.$type === "Text" ? only.atom.literal : null;
}

/** The token kinds that parser rules mean by their literals and names. */
export class Vocabulary {
  /** The rules for literals that no lexer rule spells. They come before all others. */
  readonly implicitRules: LexerRule[] = [];
  readonly #report: Reporter;
  readonly #kinds: ReadonlySet<string>;
  readonly #fragments: ReadonlySet<string>;
  readonly #literals = new Map<string, string>();
  readonly #implicit: { readonly ignoreCase: boolean } | null;

  /** `implicit` is null for a parser grammar, which cannot add to its lexer, so it takes any rule that will do. */
  constructor(
    rules: readonly LexerRule[],
    kinds: ReadonlySet<string>,
    implicit: { ignoreCase: boolean; definitions: ReadonlyMap<string, Definition> } | null,
    report: Reporter,
  ) {
    this.#report = report;
    this.#kinds = kinds;
    this.#implicit = implicit;
    this.#fragments = new Set(rules.filter((rule) => rule.isFragment).map((rule) => rule.name));
    const claims = rules.map((rule) => {
      const { kind, outcome } = effectOf(commandsOf(rule, 0));
      const isPart = outcome === "more";
      return { rule, kind: isPart ? null : kind, rank: isPart || kind !== null ? 1 : 0 };
    });
    for (const { rule, kind } of claims.sort((a, b) => a.rank - b.rank)) {
      const [literal, code, more] = itemsOf(rule.body);
      if (rule.isFragment || literal?.kind !== "literal" || more || (code && code.kind !== "predicate")) continue;
      const syntax = implicit?.definitions.get(rule.name)?.syntax;
      if (syntax && !literalSpelledBy(syntax)) continue;
      if (!this.#literals.has(literal.text)) this.#literals.set(literal.text, kind ?? rule.name);
    }
  }

  ofLiteral(text: string, span: Span): string {
    const known = this.#literals.get(text);
    if (known) return known;
    const name = JSON.stringify(text);
    if (text === "") this.#report.error("empty-literal", span, "an empty literal is not a token", "leave it out");
    else if (this.#implicit) {
      this.implicitRules.push(literalRule(text, this.#implicit.ignoreCase, span));
      this.#literals.set(text, name);
    } else {
      const hint = "a parser grammar can use only the literals that its lexer has a rule for";
      this.#report.error("unknown-token", span, `no lexer rule is just ${name}`, hint);
    }
    return name;
  }

  ofName(name: string, span: Span): string {
    if (this.#kinds.has(name)) return name;
    // ANTLR accepts these with a warning, and many grammars have some.
    const reason = this.#fragments.has(name) ? `${name} is a fragment` : `no lexer rule makes ${name}`;
    const suggestion = this.#fragments.has(name) ? "" : didYouMean(name, this.#kinds);
    this.#report.warning("unknown-token", span, `${reason}, so it never matches here${suggestion}`);
    return name;
  }
}
