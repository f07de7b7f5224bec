import { type Blueprint, type LexerForm, remembered, ruleAt, type TokenSource } from "../blueprint.ts";
import { Costs } from "../costs.ts";
import { TokenLexis } from "../lexis.ts";
import { drawOne, seededDice } from "./dice.ts";
import { type Sketch, Sketcher, startRun } from "./sketcher.ts";

/** The text of a sketch, without any separators. */
export function bareText({ text, supplied, parts }: Sketch): string {
  return supplied?.text ?? text ?? parts.map(bareText).join("");
}

/** Finds texts that the lexer turns into tokens of a given kind. */
export class TokenTexts {
  readonly lexis: TokenLexis;
  private readonly blueprint: Blueprint;
  private readonly lexer: LexerForm;
  private readonly sketcher: Sketcher;
  private readonly sources = new Map<string | null, TokenSource[]>();
  private readonly shortest = new Map<string, string | null>();

  constructor(blueprint: Blueprint, lexer: LexerForm) {
    this.blueprint = blueprint;
    this.lexer = lexer;
    this.lexis = new TokenLexis(lexer);
    const costs = new Costs(blueprint);
    this.sketcher = new Sketcher({
      blueprint,
      costs,
      weights: new Map(),
      depth: 3,
      isSupplied: () => false,
      kindsOf: () => [],
      isSound: () => true,
      honour: (_, rest) => rest,
    });
    for (const source of lexer.sources) {
      const arm = ruleAt(blueprint, source[0]).arms[source[1]];
      if (Number.isFinite(costs.of(arm))) remembered(this.sources, source[3], () => []).push(source);
    }
  }

  /** A short text in the first mode that has one. Null for a kind that the parser can never see. */
  shortestOf(kind: string): string | null {
    return remembered(this.shortest, kind, () => {
      for (const mode of new Set(this.sources.get(kind)?.map((source) => source[2]))) {
        const text = this.make(kind, 0, this.lexis.fork(mode));
        if (text !== null) return text;
      }
      return null;
    });
  }

  /** A text for the lexer in that state. The seed 0 gives the shortest. */
  make(kind: string, seed: number, lexis: TokenLexis): string | null {
    const dice = seededDice(seed);
    const makers = this.sources.get(kind) ?? [];
    const bridges = (this.sources.get(null) ?? []).filter(([, , mode]) => mode === lexis.mode);
    const ways = makers.filter(([, , mode]) => mode === lexis.mode).map((maker) => [maker]);
    for (const bridge of bridges) for (const maker of makers) if (maker[2] === bridge[4]) ways.push([bridge, maker]);
    let text: string | null = null;
    for (let tries = 0; tries < 40 && ways.length > 0; tries++) {
      const isMinimal = seed === 0 && tries < ways.length;
      const way = (isMinimal ? ways[tries] : drawOne(dice, ways)) ?? [];
      text = way
        .map(([rule, arm]) => {
          const form = ruleAt(this.blueprint, rule).arms[arm] ?? { kind: "end" };
          const run = startRun(dice, () => ({ text: "", smaller: () => [] }), isMinimal);
          return bareText(this.sketcher.make(form, false, 1 + dice() ** 2 * (seed === 0 ? tries / 2 : 10), null, run));
        })
        .join("");
      const kinds = lexis.fork().read(text);
      if (kinds?.length === 1 && kinds[0] === kind) return text;
    }
    return this.lexer.hasExterns ? text : null;
  }
}
