import { type RuntimeGrammar, ruleAt } from "../grammar.ts";
import { Joiner, OPERAND_ROLE, roleOfLiteral } from "../joiner.ts";
import { type Spacer, spacerFactory, TokenSpacer } from "../spacer.ts";
import type { DerivationTree } from "./generator.ts";
import type { TokenTexts } from "./token-texts.ts";

/** Turns derivations into text, spaced as the printer would. */
export class DerivationRenderer {
  private readonly grammar: RuntimeGrammar;
  private readonly tokens: TokenTexts | null;
  private readonly newSpacer: () => Spacer;
  private readonly openKinds: ReadonlySet<string>;
  private readonly made = new WeakMap<DerivationTree, { mode: number; text: string }>();

  constructor(grammar: RuntimeGrammar, tokens: TokenTexts | null) {
    this.grammar = grammar;
    this.tokens = tokens;
    this.newSpacer = tokens ? () => tokens.spacer.fork(0) : spacerFactory(grammar);
    this.openKinds = new Set(grammar.lexer?.openKinds);
  }

  /** `ends` gets the offset at which each part ends. */
  render(root: DerivationTree, isSpaced: boolean, ends: Map<DerivationTree, number> | null = null): string {
    const spacer = this.newSpacer();
    const joiner = new Joiner(spacer, ends !== null, isSpaced);
    let [length, counted] = [0, 0];
    const write = (tree: DerivationTree): void => {
      const { expr, supplied } = tree;
      const isLeaf = supplied !== undefined || tree.text !== undefined;
      if (expr.kind === "call" && expr.rule === this.grammar.chars?.whitespace) joiner.gap();
      else if ((expr.skips || this.tokens !== null) && (isLeaf || expr.kind === "call")) joiner.gap();
      if (expr.kind === "call") joiner.enter(ruleAt(this.grammar, expr.rule));
      if (isLeaf) {
        const text =
          supplied?.text ?? (spacer instanceof TokenSpacer ? this.tokenText(tree, spacer) : (tree.text ?? ""));
        const isFixed = expr.kind === "literal" || (expr.kind === "token" && !this.openKinds.has(tree.text ?? ""));
        const role = isFixed ? roleOfLiteral(text, expr.fixity) : OPERAND_ROLE;
        if (expr.kind === "token") joiner.putToken(text, role, tree.text ?? "");
        else joiner.put(text, role);
      } else if (expr.kind === "call" && ruleAt(this.grammar, expr.rule).yields === "text") {
        // The printer has such a text as one piece.
        joiner.put(tree.parts.map((part) => this.render(part, isSpaced)).join(""), OPERAND_ROLE);
      } else for (const part of tree.parts) write(part);
      for (const { chunks } = joiner; chunks && counted < chunks.length; ) length += chunks[counted++]?.length ?? 0;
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
