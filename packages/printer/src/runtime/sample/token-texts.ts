import { remembered } from "@tbnf/runtime";
import { Costs } from "../costs.ts";
import type { RuntimeExpr } from "../exprs.ts";
import { type RuntimeGrammar, type RuntimeLexer, ruleAt } from "../grammar.ts";
import { TokenSpacer } from "../spacer.ts";
import { DerivationGenerator, type DerivationTree, NO_SUPPLIED_TEXT, startRun } from "./generator.ts";
import { drawOne, type RandomSource, seededRandom } from "./random.ts";

/** The text of a derivation, without any separators. */
function bareText({ text, supplied, parts }: DerivationTree): string {
  return supplied?.text ?? text ?? parts.map(bareText).join("");
}

type LexerArm = { readonly expr: RuntimeExpr; readonly mode: number; readonly nextMode: number };

/** Finds texts that the lexer turns into tokens of a given kind. */
export class TokenTexts {
  readonly spacer: TokenSpacer;
  private readonly lexer: RuntimeLexer;
  private readonly generator: DerivationGenerator;
  private readonly arms = new Map<string | null, LexerArm[]>();
  private readonly shortest = new Map<string, string | null>();

  constructor(grammar: RuntimeGrammar, lexer: RuntimeLexer) {
    this.lexer = lexer;
    this.spacer = new TokenSpacer(lexer);
    const costs = new Costs(grammar);
    this.generator = new DerivationGenerator({
      grammar,
      costs,
      weights: new Map(),
      depth: 3,
      isSupplied: () => false,
      kindsOf: () => [],
      isValid: () => true,
      satisfy: (_, rest) => rest,
    });
    for (const [rule, arm, mode, kind, nextMode] of lexer.sources) {
      const expr = ruleAt(grammar, rule).arms[arm];
      if (expr && Number.isFinite(costs.of(expr))) remembered(this.arms, kind, () => []).push({ expr, mode, nextMode });
    }
  }

  /** Null for a kind that the parser can never see. */
  shortestOf(kind: string): string | null {
    return remembered(this.shortest, kind, () => this.inAnyMode(kind, 0));
  }

  inAnyMode(kind: string, seed: number): string | null {
    const makers = this.arms.get(kind) ?? [];
    // A token may be begun in one mode and ended in another, and is only whole if it starts in the first.
    const openers = (this.arms.get(null) ?? []).filter(({ nextMode }) => makers.some((it) => it.mode === nextMode));
    for (const mode of new Set([...openers, ...makers].map(({ mode }) => mode))) {
      const text = this.make(kind, seed, this.spacer.fork(mode));
      if (text !== null) return text;
    }
    return null;
  }

  /** The shortest text of each arm that is skipped and changes the mode. */
  modeSwitches(): [mode: number, text: string][] {
    return (this.arms.get(null) ?? []).flatMap(({ expr, mode }): [number, string][] => {
      const text = this.textOf(expr, 0, seededRandom(0), true);
      return this.spacer.fork(mode).read(text)?.length === 0 && text !== "" ? [[mode, text]] : [];
    });
  }

  /** A text for the lexer in that state. The seed 0 gives the shortest. */
  make(kind: string, seed: number, spacer: TokenSpacer): string | null {
    const random = seededRandom(seed);
    const makers = this.arms.get(kind) ?? [];
    const modeSwitches = (this.arms.get(null) ?? []).filter(({ mode }) => mode === spacer.mode);
    const ways = makers.filter(({ mode }) => mode === spacer.mode).map((maker) => [maker]);
    for (const modeSwitch of modeSwitches)
      for (const maker of makers) if (maker.mode === modeSwitch.nextMode) ways.push([modeSwitch, maker]);
    let text: string | null = null;
    for (let tries = 0; tries < 40 && ways.length > 0; tries++) {
      const isMinimal = seed === 0 && tries < ways.length;
      const way = (isMinimal ? ways[tries] : drawOne(random, ways)) ?? [];
      const longest = seed === 0 ? tries / 2 : 10;
      text = way.map(({ expr }) => this.textOf(expr, 1 + random() ** 2 * longest, random, isMinimal)).join("");
      const kinds = spacer.fork().read(text);
      if (kinds?.length === 1 && kinds[0] === kind) return text;
    }
    return this.lexer.hasExterns ? text : null;
  }

  private textOf(expr: RuntimeExpr, length: number, random: RandomSource, isMinimal: boolean): string {
    const run = startRun(random, () => NO_SUPPLIED_TEXT, isMinimal);
    return bareText(this.generator.make(expr, length, null, run));
  }
}
