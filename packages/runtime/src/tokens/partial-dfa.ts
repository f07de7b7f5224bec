import { Dfa, type ScanTest, UNKNOWN_EDGE } from "./dfa.ts";
import type { RuleMatch } from "./rule-match.ts";
import { Scanner } from "./scanner.ts";
import type { CharClasses, ScannerTables } from "./tables.ts";
import type { TokenList } from "./token-list.ts";

/** After so many tokens have been read twice, the scanner reads them all. */
const MOST_OVERFLOWS = 1000;

export type AutomatonLoader = (chars: CharClasses) => ScannerTables;

/** A DFA that lacks some states. A token that needs one is read again by a scanner, which makes its own. */
export class PartialDfa extends Dfa {
  private readonly loadAutomaton: AutomatonLoader;
  private scanner: Scanner | null = null;
  private overflows = 0;

  /** `load` is called for the first such token. */
  constructor(chars: CharClasses, load: AutomatonLoader) {
    super(chars);
    this.loadAutomaton = load;
  }

  override match(text: string, offset: number, mode: number, test: ScanTest): RuleMatch | null {
    const { overflows } = this;
    if (overflows < MOST_OVERFLOWS) {
      const match = super.match(text, offset, mode, test);
      if (this.overflows === overflows) return match;
    }
    this.scanner ??= this.loadScanner();
    const { scanner } = this;
    scanner.steps = this.steps;
    scanner.mostSteps = this.mostSteps;
    const match = scanner.match(text, offset, mode, test);
    this.steps = scanner.steps;
    this.end = scanner.end;
    this.reach = scanner.reach;
    return match;
  }

  override addPlainTokens(text: string, offset: number, mode: number, tokens: TokenList): number {
    return this.scanner && this.overflows >= MOST_OVERFLOWS
      ? this.scanner.addPlainTokens(text, offset, mode, tokens)
      : super.addPlainTokens(text, offset, mode, tokens);
  }

  override beginText(): void {
    super.beginText();
    this.scanner?.beginText();
  }

  override endText(): void {
    super.endText();
    this.scanner?.endText();
  }

  private loadScanner(): Scanner {
    const scanner = new Scanner(this.loadAutomaton(this.chars));
    if (this.deadEnds) scanner.beginText();
    return scanner;
  }

  protected override follow(
    edge: number,
    row: number,
    column: number,
    before: number,
    after: number,
    test: ScanTest,
  ): number {
    const next = super.follow(edge, row, column, before, after, test);
    if (next === UNKNOWN_EDGE) this.overflows++;
    return next;
  }
}
