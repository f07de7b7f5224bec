import { type Blueprint, ruleAt } from "../blueprint.ts";
import { Joiner, OPERAND_ROLE, roleOfLiteral } from "../joiner.ts";
import { type Lexis, lexisMaker, TokenLexis } from "../lexis.ts";
import type { Sketch } from "./sketcher.ts";
import type { TokenTexts } from "./token-texts.ts";

/** Turns sketches into text, spaced as the printer would. */
export class SketchRenderer {
  private readonly blueprint: Blueprint;
  private readonly tokens: TokenTexts | null;
  private readonly newLexis: () => Lexis;
  private readonly openKinds: ReadonlySet<string>;
  private readonly made = new WeakMap<Sketch, { mode: number; text: string }>();

  constructor(blueprint: Blueprint, tokens: TokenTexts | null) {
    this.blueprint = blueprint;
    this.tokens = tokens;
    this.newLexis = tokens ? () => tokens.lexis.fork(0) : lexisMaker(blueprint);
    this.openKinds = new Set(blueprint.lexer?.openKinds);
  }

  /** `ends` gets the offset at which each part ends. */
  render(root: Sketch, isRoomy: boolean, ends: Map<Sketch, number> | null = null): string {
    const lexis = this.newLexis();
    const joiner = new Joiner(lexis, ends !== null, isRoomy);
    let [length, counted] = [0, 0];
    const write = (sketch: Sketch): void => {
      const { form, supplied } = sketch;
      const isLeaf = supplied !== undefined || sketch.text !== undefined;
      if (form.kind === "call" && form.rule === this.blueprint.chars?.whitespace) joiner.gap();
      else if (sketch.skips && (isLeaf || form.kind === "call")) joiner.gap();
      if (form.kind === "call") joiner.enter(ruleAt(this.blueprint, form.rule));
      if (isLeaf) {
        const text =
          supplied?.text ?? (lexis instanceof TokenLexis ? this.tokenText(sketch, lexis) : (sketch.text ?? ""));
        const isFixed = form.kind === "literal" || (form.kind === "token" && !this.openKinds.has(sketch.text ?? ""));
        const role = isFixed ? roleOfLiteral(text, form.place) : OPERAND_ROLE;
        if (form.kind === "token") joiner.putToken(text, role, sketch.text ?? "");
        else joiner.put(text, role);
      } else if (form.kind === "call" && ruleAt(this.blueprint, form.rule).yields === "text") {
        // The printer has such a text as one piece.
        joiner.put(sketch.parts.map((part) => this.render(part, isRoomy)).join(""), OPERAND_ROLE);
      } else for (const part of sketch.parts) write(part);
      for (const { chunks } = joiner; chunks && counted < chunks.length; ) length += chunks[counted++]?.length ?? 0;
      ends?.set(sketch, length);
    };
    write(root);
    return joiner.toString();
  }

  private tokenText(sketch: Sketch, lexis: TokenLexis): string {
    const known = this.made.get(sketch);
    if (known?.mode === lexis.mode) return known.text;
    const { text: kind = "", seed = 0 } = sketch;
    const text = this.tokens?.make(kind, seed, lexis) ?? this.tokens?.inAnyMode(kind, seed) ?? "";
    this.made.set(sketch, { mode: lexis.mode, text });
    return text;
  }
}
