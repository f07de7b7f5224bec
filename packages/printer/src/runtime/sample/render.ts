import { edgesOf } from "../exprs.ts";
import { type RuntimeGrammar, ruleAt } from "../grammar.ts";
import { OPERAND_ROLE } from "../joiner.ts";
import { createJoiner } from "../scoped-joiner.ts";
import { type Spacer, spacerFactory, TokenSpacer } from "../spacer.ts";
import { Speller } from "../speller.ts";
import type { DerivationTree } from "./generator.ts";
import type { TokenTexts } from "./token-texts.ts";

/** Turns derivations into text, spaced as the printer would. */
export class DerivationRenderer {
  private readonly grammar: RuntimeGrammar;
  private readonly tokens: TokenTexts | null;
  private readonly newSpacer: () => Spacer;
  private readonly speller: Speller;
  private readonly made = new WeakMap<DerivationTree, { mode: number; text: string }>();

  constructor(grammar: RuntimeGrammar, tokens: TokenTexts | null) {
    this.grammar = grammar;
    this.tokens = tokens;
    this.newSpacer = tokens ? () => tokens.spacer.fork(0) : spacerFactory(grammar);
    this.speller = new Speller(grammar);
  }

  /** `ends` gets the offset at which each part ends. */
  render(root: DerivationTree, isSpaced: boolean, ends: Map<DerivationTree, number> | null = null): string {
    const spacer = this.newSpacer();
    const joiner = createJoiner(spacer, { keepsChunks: ends !== null, isSpaced });
    let [length, counted] = [0, 0];
    const write = (tree: DerivationTree): void => {
      const { expr, supplied } = tree;
      const skips = expr.skips === true || this.tokens !== null;
      const rule = expr.kind === "call" ? ruleAt(this.grammar, expr.rule) : null;
      if (rule) this.speller.enter(rule, skips, joiner);
      if (supplied || tree.text !== undefined) {
        if (skips && !rule) joiner.gap();
        const text = supplied?.text ?? (spacer instanceof TokenSpacer ? this.tokenText(tree, spacer) : tree.text);
        this.speller.put(expr, text ?? "", expr.kind === "token" ? (tree.text ?? "") : null, joiner);
      } else if (rule?.yields === "text") {
        // The printer has such a text as one piece.
        joiner.put(tree.parts.map((part) => this.render(part, isSpaced)).join(""), OPERAND_ROLE);
      } else if (expr.kind === "same") this.speller.mark(expr, joiner);
      else if (expr.kind === "scope") {
        const [open, close] = edgesOf(expr);
        this.speller.mark(open, joiner);
        for (const part of tree.parts) write(part);
        this.speller.mark(close, joiner);
      } else for (const part of tree.parts) write(part);
      for (const { chunks } = joiner; ends && chunks && counted < chunks.length; )
        length += chunks[counted++]?.length ?? 0;
      ends?.set(tree, length);
    };
    write(root);
    return joiner.toString();
  }

  private tokenText(tree: DerivationTree, spacer: TokenSpacer): string {
    const known = this.made.get(tree);
    if (known?.mode === spacer.mode) return known.text;
    const { text: kind = "", seed = 0 } = tree;
    const text = this.tokens?.make(kind, seed, spacer) ?? this.tokens?.inAnyMode(kind, seed) ?? "";
    this.made.set(tree, { mode: spacer.mode, text });
    return text;
  }
}
