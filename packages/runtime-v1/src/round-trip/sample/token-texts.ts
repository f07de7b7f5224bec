import { remembered } from "../../remembered.ts";
import { type Blueprint, type LexerForm, ruleAt, type TokenSource } from "../blueprint.ts";
import { Costs } from "../costs.ts";
import { TokenLexis } from "../lexis.ts";
import { type Dice, drawOne, seededDice } from "./dice.ts";
import { NO_SUPPLIED_TEXT, type Sketch, Sketcher, startRun } from "./sketcher.ts";

/** The text of a sketch, without any separators. */
function bareText({ text, supplied, parts }: Sketch): string {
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

  /** Null for a kind that the parser can never see. */
  shortestOf(kind: string): string | null {
    return remembered(this.shortest, kind, () => this.inAnyMode(kind, 0));
  }

  inAnyMode(kind: string, seed: number): string | null {
    const makers = this.sources.get(kind) ?? [];
    // A token may be begun in one mode and ended in another, and is only whole if it starts in the first.
    const openers = (this.sources.get(null) ?? []).filter((opener) => makers.some((maker) => maker[2] === opener[4]));
    for (const mode of new Set([...openers, ...makers].map((source) => source[2]))) {
      const text = this.make(kind, seed, this.lexis.fork(mode));
      if (text !== null) return text;
    }
    return null;
  }

  /** The shortest text of each arm that is skipped and changes the mode. */
  bridges(): [mode: number, text: string][] {
    return (this.sources.get(null) ?? []).flatMap((source): [number, string][] => {
      const text = this.textOf(source, 0, seededDice(0), true);
      return this.lexis.fork(source[2]).read(text)?.length === 0 && text !== "" ? [[source[2], text]] : [];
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
      const longest = seed === 0 ? tries / 2 : 10;
      text = way.map((source) => this.textOf(source, 1 + dice() ** 2 * longest, dice, isMinimal)).join("");
      const kinds = lexis.fork().read(text);
      if (kinds?.length === 1 && kinds[0] === kind) return text;
    }
    return this.lexer.hasExterns ? text : null;
  }

  private textOf([rule, arm]: TokenSource, length: number, dice: Dice, isMinimal: boolean): string {
    const form = ruleAt(this.blueprint, rule).arms[arm] ?? { kind: "end" };
    const run = startRun(dice, () => NO_SUPPLIED_TEXT, isMinimal);
    return bareText(this.sketcher.make(form, false, length, null, run));
  }
}
